//! How a command ends: its exit status, and the errors that stopped it.

use std::fmt::Display;
use std::io;

use serde_json::json;
use vaultql::{Diagnostic, Error, ErrorKind};

use crate::formats;
use crate::source::Source;

/// The exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// The work is done, perhaps with warnings.
    Done = 0,
    /// A query is at fault.
    Fault = 1,
    /// The usage is wrong, or a path cannot be read or written.
    Usage = 2,
}

impl Status {
    /// `Fault` if `faulty`, else `Done`.
    pub fn fault_if(faulty: bool) -> Self {
        if faulty { Self::Fault } else { Self::Done }
    }
}

/// What a command returns.
pub type Outcome = Result<Status, Failure>;

/// Why a command stopped.
#[derive(Debug)]
pub struct Failure {
    status: Status,
    diagnostics: Vec<Diagnostic>,
    source: Option<Box<Source>>,
}

impl Failure {
    /// An error that has no place in a query.
    pub fn new(status: Status, code: &'static str, message: impl Into<String>) -> Self {
        let error = vaultql_core::Diagnostic::error(code, Default::default(), message.into());
        Self { status, diagnostics: vec![Diagnostic::placed(error, "")], source: None }
    }

    /// Wrong usage.
    pub fn usage(code: &'static str, message: impl Into<String>) -> Self {
        Self::new(Status::Usage, code, message)
    }

    /// A path or a stream that cannot be read.
    pub fn unreadable(what: impl Display, error: &io::Error) -> Self {
        Self::usage("unreadable_path", format!("cannot read {what}: {error}"))
    }

    /// A path or a stream that cannot be written.
    pub fn unwritable(what: impl Display, error: &io::Error) -> Self {
        Self::usage("unwritable_path", format!("cannot write {what}: {error}"))
    }

    /// A failure of which the user has been told.
    pub fn reported(status: Status) -> Self {
        Self { status, diagnostics: Vec::new(), source: None }
    }

    /// Adds the way out.
    #[must_use]
    pub fn help(mut self, help: impl Into<String>) -> Self {
        if let Some(last) = self.diagnostics.last_mut() {
            let help = help.into();
            last.message = format!("{}; {help}", last.cause());
            last.help = Some(help);
        }
        self
    }

    /// Names the text in which the diagnostics' spans lie.
    #[must_use]
    pub fn within(self, source: Source) -> Self {
        Self { source: Some(Box::new(source)), ..self }
    }

    /// Tells the user: as an object on standard output, or as text on standard error.
    pub fn report(self, as_json: bool) -> Status {
        let source = self.source.map_or_else(Source::default, |source| *source);
        let told = self.diagnostics.is_empty()
            || as_json && formats::json::print(&json!({ "diagnostics": source.in_bytes(&self.diagnostics) })).is_ok();
        if !told {
            source.report(&self.diagnostics);
        }
        self.status
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = if error.kind() == ErrorKind::Query { Status::Fault } else { Status::Usage };
        Self { status, diagnostics: error.diagnostics().to_vec(), source: None }
    }
}
