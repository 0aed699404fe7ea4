//! The corpus format, runner and reports of vaultql's conformance suite.
//!
//! [`Corpus::load`] reads YAML into [`Case`]s, [`run`] puts each to an [`Implementation`] and judges the answer.
//!
//! This crate is internal: its interface may change in any release. The corpus format does not.

mod case;
mod compare;
mod corpus;
mod engine;
mod format;
mod judge;
mod notes;
mod resolve;
mod runner;
mod snapshot;
mod verify;

pub use case::{Case, Command, Expected};
pub use corpus::{Corpus, CorpusError, Suite};
pub use engine::Engine;
pub use format::{Feature, Kind, Origin};
pub use judge::{Codes, Failure};
pub use notes::Notes;
pub use runner::{Answer, Implementation, Outcome, run};
pub use snapshot::snapshot;
