//! The lowerers, emitters and function tables of vaultql's dialects: one folder for each language.
//!
//! This crate is internal: its interface may change in any release. Use the `vaultql` crate.

mod bases;
mod compile;
mod dataview;
mod detect;
mod dialect;
pub mod lint;
mod lower;
mod mdbase;
mod search;
mod silverbullet;
pub mod syntax;
pub mod translate;

pub use compile::{Compiled, Entry, Extensions, Settings};
pub use detect::candidates;
pub use dialect::{Dialect, Viewed};
