//! The corpus format, runner and reports of vaultql's conformance suite.
//!
//! [`Corpus::load`] reads YAML into [`Case`]s, [`run`] puts each to an [`Implementation`] and judges the answer, and a
//! [`Report`] writes the outcomes.
//!
//! This crate is internal: its interface may change in any release. The corpus format does not.

mod adapter;
mod case;
mod compare;
mod corpus;
mod engine;
mod filter;
mod format;
mod judge;
mod known;
mod notes;
mod report;
mod resolve;
mod runner;
mod snapshot;
mod verify;

pub use adapter::Adapter;
pub use case::{Case, Command, Expected};
pub use corpus::{Corpus, CorpusError, Suite};
pub use engine::Engine;
pub use filter::Filter;
pub use format::{Feature, Kind, Origin};
pub use judge::{Codes, Failure};
pub use known::KnownFailures;
pub use notes::Notes;
pub use report::Report;
pub use runner::{Answer, Implementation, Outcome, run};
pub use snapshot::snapshot;
