//! Errors and warnings, placed in the text of a query.

use std::fmt;

use serde::{Deserialize, Serialize};
use vaultql_core as core;

/// Whether a diagnostic stops the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// Something is wrong.
    Error,
    /// There is a result, and something to know about it.
    Warning,
}

/// A place in a query's text. A diagnostic about something else, such as a note, has an empty span at the start.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Span {
    /// The first byte.
    pub start: usize,
    /// The byte after the last.
    pub end: usize,
    /// The line of the first byte, from 1.
    pub line: usize,
    /// Its column in characters, from 1.
    pub column: usize,
}

impl Span {
    /// The place of a range of bytes in a text.
    pub fn in_text(text: &str, bytes: std::ops::Range<usize>) -> Self {
        let span = core::Span::from(bytes).within(text);
        let (line, column) = span.line_and_column(text);
        Self { start: span.start, end: span.end, line, column }
    }
}

/// An error or a warning.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether it stops the work.
    pub severity: Severity,
    /// A stable name for its kind, such as `unknown_function`.
    pub code: String,
    /// The cause, and after a semicolon the way out if there is one.
    pub message: String,
    /// The place in the query's text.
    pub span: Span,
    /// The way out, on its own.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub help: Option<String>,
    /// The file of the vault that it is about, if it is not about the query.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub path: Option<String>,
}

impl Diagnostic {
    /// The message without the way out.
    pub fn cause(&self) -> &str {
        let without_help =
            self.help.as_ref().and_then(|help| self.message.strip_suffix(help.as_str())?.strip_suffix("; "));
        without_help.unwrap_or(&self.message)
    }

    /// Whether it is an error.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// For vaultql's own tools; not part of the stable interface.
    #[doc(hidden)]
    pub fn placed(inner: core::Diagnostic, text: &str) -> Self {
        Self {
            severity: if inner.is_error() { Severity::Error } else { Severity::Warning },
            code: inner.code.to_owned(),
            message: inner
                .help
                .as_ref()
                .map_or_else(|| inner.message.clone(), |help| format!("{}; {help}", inner.message)),
            span: Span::in_text(text, inner.span.range()),
            help: inner.help,
            path: None,
        }
    }

    /// Finding a line takes a pass over the text, so a flood of diagnostics is cut, errors last.
    pub(crate) fn all_placed(inner: impl IntoIterator<Item = core::Diagnostic>, text: &str) -> Vec<Self> {
        const MOST: usize = 200;
        let mut counts = [0; 2];
        let kept = inner.into_iter().filter(|diagnostic| {
            counts[usize::from(diagnostic.is_error())] += 1;
            counts[usize::from(diagnostic.is_error())] <= MOST
        });
        kept.map(|diagnostic| Self::placed(diagnostic, text)).collect()
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.span.end > 0 {
            write!(formatter, "{}:{}: ", self.span.line, self.span.column)?;
        }
        formatter.write_str(&self.message)
    }
}

/// What is at fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The query: it does not compile, or its evaluation fails.
    Query,
    /// Something else that the caller gave: a path, a view's name, a time or a zone.
    Input,
}

/// A failure, with at least one diagnostic that is an error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    diagnostics: Vec<Diagnostic>,
}

impl Error {
    pub(crate) fn query(diagnostics: impl IntoIterator<Item = core::Diagnostic>, text: &str) -> Self {
        Self { kind: ErrorKind::Query, diagnostics: Diagnostic::all_placed(diagnostics, text) }
    }

    pub(crate) fn input(code: &'static str, message: String, help: Option<String>) -> Self {
        let inner = core::Diagnostic { help, ..core::Diagnostic::error(code, core::Span::default(), message) };
        Self { kind: ErrorKind::Input, diagnostics: vec![Diagnostic::placed(inner, "")] }
    }

    /// What is at fault.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The errors, and the warnings that came before them.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }
}

/// The first error.
impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.diagnostics.iter().find(|diagnostic| diagnostic.is_error()).map_or(Ok(()), |error| error.fmt(formatter))
    }
}

impl std::error::Error for Error {}
