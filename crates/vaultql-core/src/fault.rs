//! Why an evaluation failed.

use crate::regex::RegexError;
use crate::{Diagnostic, Span, Value};

/// A value, or why there is none.
pub type Outcome<T = Value> = Result<T, Fault>;

/// A failed evaluation. It takes the span of the innermost expression that it passes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault(Box<Diagnostic>);

const LIMIT: &str = "limit_exceeded";

impl Fault {
    /// A failure with a stable code.
    pub fn new(code: &'static str, message: impl Into<String>) -> Self {
        Self(Box::new(Diagnostic::error(code, Span::default(), message)))
    }

    /// An operand or argument of the wrong type or value.
    pub fn mismatch(message: impl Into<String>) -> Self {
        Self::new("type_error", message)
    }

    /// A limit was passed, which stops the query in every dialect.
    pub fn limit(message: impl Into<String>) -> Self {
        Self::new(LIMIT, message)
    }

    /// A date that is too far from the present.
    pub fn date_out_of_range() -> Self {
        Self::new("date_out_of_range", format!("the date lies more than {} years from 1970", crate::limits::MAX_YEAR))
    }

    /// Places it at `span`, unless it has a place.
    pub fn at(mut self, span: Span) -> Self {
        if self.0.span == Span::default() {
            self.0.span = span;
        }
        self
    }

    /// Forgets its place, which lies in another text than the query's.
    pub fn unplaced(mut self) -> Self {
        self.0.span = Span::default();
        self
    }

    /// Whether it stops the query whatever the rules.
    pub fn is_fatal(&self) -> bool {
        self.0.code == LIMIT
    }

    /// The cause and the place.
    pub fn diagnostic(&self) -> &Diagnostic {
        &self.0
    }
}

impl From<Diagnostic> for Fault {
    fn from(diagnostic: Diagnostic) -> Self {
        Self(Box::new(diagnostic))
    }
}

impl From<Fault> for Diagnostic {
    fn from(fault: Fault) -> Self {
        *fault.0
    }
}

impl From<RegexError> for Fault {
    fn from(error: RegexError) -> Self {
        match error {
            RegexError::Invalid(message) => Self::new("invalid_regex", message),
            RegexError::Limit(message) => Self::limit(message),
        }
    }
}
