//! Values, semantic rules and the IR that vaultql's dialects share. No I/O.
//!
//! This crate is internal: its interface may change in any release. Use the `vaultql` crate.

pub mod diagnostic;
pub mod span;
pub mod value;

pub use diagnostic::{Diagnostic, Severity};
pub use span::Span;
pub use value::{FileId, Link, Object, Subpath, Text, Value};
