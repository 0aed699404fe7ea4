//! The evaluator and function library of vaultql. It knows rules, never which language chose them.
//!
//! This crate is internal: its interface may change in any release. Use the `vaultql` crate.

mod call;
mod context;
mod fold;
mod frame;
mod library;
mod member;
mod pipeline;
mod row;
mod view;

pub use context::Context;
pub use frame::Frame;
pub use pipeline::{Section, Table};
pub use row::{Group, Origin, Row};
pub use view::{Reader, TemplateUse, View};
