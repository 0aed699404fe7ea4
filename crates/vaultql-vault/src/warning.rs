//! Trouble with one file, which does not stop a query.

use std::fmt;

use vaultql_core::Text;

/// Trouble with one file. Warnings sort by path.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Warning {
    /// The file's vault path.
    pub path: Text,
    /// A stable name for the kind of trouble.
    pub code: &'static str,
    /// The cause and its effect, without the path.
    pub message: String,
}

impl Warning {
    /// A warning about the file at `path`.
    pub fn new(code: &'static str, path: impl Into<Text>, message: impl Into<String>) -> Self {
        Self { path: path.into(), code, message: message.into() }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}: {}", self.path, self.message)
    }
}
