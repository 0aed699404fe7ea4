//! Text to IR, in any dialect.

use std::collections::BTreeMap;

use vaultql_core::ir::{Body, Formula, Program};
use vaultql_core::limits::MAX_QUERY_BYTES;
use vaultql_core::value::Native;
use vaultql_core::{Diagnostic, Span};

use crate::syntax::Snippet;
use crate::{Dialect, bases, dataview, mdbase, search, silverbullet};

/// What a text is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    /// A whole query.
    Query,
    /// One expression.
    Expression,
}

/// The host's functions, by the name after `ext::`.
pub type Extensions = BTreeMap<String, Native>;

/// What a compilation takes beside the text.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// The functions that mdbase may call.
    pub extensions: Extensions,
    /// The field that a search term without one searches, if that is not the title.
    pub default_field: Option<String>,
}

/// A program, and what was found on the way to it.
#[derive(Clone, Debug)]
pub struct Compiled {
    /// The program.
    pub program: Program,
    /// Warnings, and the errors in those parts of a base that fail only their own cells.
    pub diagnostics: Vec<Diagnostic>,
}

/// What a lowerer gathers beside its result.
#[derive(Default)]
pub(crate) struct Findings {
    pub diagnostics: Vec<Diagnostic>,
    pub formulas: Vec<Formula>,
}

impl Dialect {
    /// Compiles a text. On failure the diagnostics hold at least one error.
    pub fn compile(self, text: &str, entry: Entry, settings: &Settings) -> Result<Compiled, Vec<Diagnostic>> {
        let mut findings = Findings::default();
        let body = self.lower(text, entry, settings, &mut findings);
        let Findings { mut diagnostics, formulas } = findings;
        diagnostics.extend(body.as_ref().err().cloned());
        diagnostics.sort_by_key(|diagnostic| diagnostic.span);
        diagnostics.dedup();
        match body {
            Ok(body) => Ok(Compiled {
                program: Program { rules: self.rules(), table: self.table(), formulas, body },
                diagnostics,
            }),
            Err(_) => Err(diagnostics),
        }
    }

    fn lower(self, text: &str, entry: Entry, settings: &Settings, findings: &mut Findings) -> Result<Body, Diagnostic> {
        if text.len() > MAX_QUERY_BYTES {
            return Err(Diagnostic::error(
                "limit_exceeded",
                Span::default(),
                format!("the query is longer than {MAX_QUERY_BYTES} bytes"),
            ));
        }
        let snippet = Snippet::whole(text).without_prefix("\u{feff}");
        let one = |query| Body::Queries(vec![query]);
        match (self, entry) {
            (Self::Bases | Self::BasesSpec | Self::Mdbase, Entry::Expression) => {
                bases::Lowerer::new(self, &settings.extensions, &[], findings)
                    .whole(&snippet, &[])
                    .map(Body::Expression)
            }
            (Self::Bases | Self::BasesSpec, Entry::Query) => {
                bases::lower_base(self, &snippet, findings).map(Body::Queries)
            }
            (Self::Mdbase, Entry::Query) => mdbase::lower_query(&snippet, &settings.extensions, findings).map(one),
            (Self::Dataview, _) => dataview::lower(&snippet, entry),
            (Self::SilverBullet, Entry::Query) => silverbullet::lower_query(&snippet).map(one),
            (Self::SilverBullet, Entry::Expression) => silverbullet::lower_expression(&snippet).map(Body::Expression),
            (Self::Search | Self::ObsidianSearch, _) => {
                search::lower(self, &snippet, entry, settings.default_field.as_deref(), findings)
            }
        }
    }
}
