//! YAML 1.2 with the core schema, as Obsidian reads it: dates stay text, and a repeated key is an error.

mod flat;
mod scalar;
mod spacing;
mod tree;

use std::fmt;

pub use spacing::misplaced_no_break_space;
use vaultql_core::{Span, Value};

/// Why text is not YAML, or passes a limit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct YamlError {
    /// The cause.
    pub message: String,
    /// The place, in bytes of the text.
    pub span: Span,
}

impl fmt::Display for YamlError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for YamlError {}

/// Reads one document of decoded text. An empty one is null.
pub fn parse(text: &str) -> Result<Value, YamlError> {
    let parsed = flat::parse(text).map_or_else(|| tree::parse(text), Ok);
    parsed.map_err(|error| misplaced_no_break_space(text, error.span.start).unwrap_or(error))
}
