//! Checks on the shape of a YAML document, whose errors show the right one.

use vaultql_core::{Diagnostic, Span};

use crate::lower::Lowered;
use crate::syntax::Snippet;
use crate::syntax::yaml::Yaml;

/// An example of the right shape.
#[derive(Clone, Copy)]
pub(crate) struct Shape(pub &'static str);

impl Shape {
    pub fn error(self, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error("invalid_shape", span, message).help(format!("write it like this:\n{}", self.0))
    }

    pub fn scalar<'y>(self, value: &'y Yaml, what: &str) -> Lowered<&'y Snippet> {
        value.scalar().ok_or_else(|| self.error(value.span, format!("{what} must be text")))
    }

    pub fn items<'y>(self, value: &'y Yaml, key: &str) -> Lowered<&'y [Yaml]> {
        value.items().ok_or_else(|| self.error(value.span, format!("`{key}` must be a list")))
    }

    pub fn entries<'y>(self, value: &'y Yaml, key: &str) -> Lowered<&'y [(Snippet, Yaml)]> {
        value.entries().ok_or_else(|| self.error(value.span, format!("`{key}` must be a mapping")))
    }

    pub fn count(self, value: &Yaml, key: &str) -> Lowered<usize> {
        let count = value.scalar().and_then(|count| count.text().parse().ok());
        count.ok_or_else(|| self.error(value.span, format!("`{key}` must be a whole number, 0 or more")))
    }
}
