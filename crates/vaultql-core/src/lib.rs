//! Values, semantic rules and the IR that vaultql's dialects share. No I/O.
//!
//! This crate is internal: its interface may change in any release. Use the `vaultql` crate.

pub mod builtin;
pub mod diagnostic;
pub mod fault;
pub mod function;
pub mod ir;
pub mod limits;
pub mod number;
pub mod regex;
pub mod rules;
pub mod semantics;
pub mod span;
pub mod time;
pub mod utf16;
pub mod value;

pub use diagnostic::{Diagnostic, Severity};
pub use fault::{Fault, Outcome};
pub use rules::Rules;
pub use span::Span;
pub use value::{FileId, Kind, Kinds, Link, Object, Subpath, Text, Value};
