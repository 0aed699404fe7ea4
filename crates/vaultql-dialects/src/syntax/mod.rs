//! Reading text: tree-sitter's trees and YAML's, both with spans in what the user wrote.

mod faults;
mod snippet;
mod tree;
pub mod yaml;

pub(crate) use faults::Hint;
pub use snippet::Snippet;
pub use tree::Grammar;
pub(crate) use tree::{Node, Parsed};
