//! Translating a query or an expression into another dialect.

use serde::{Deserialize, Serialize};
use vaultql_core as core;
use vaultql_dialects::translate::{self, Emitted, Request, Translated};

use crate::query::Unit;
use crate::verification::Strictness;
use crate::{Diagnostic, Dialect, Error, Expression, Options, Query, Vault};

/// A translator into one dialect.
#[derive(Clone, Debug)]
pub struct Translator<'v> {
    pub(crate) to: Dialect,
    pub(crate) vault: Option<&'v Vault>,
    pub(crate) options: Options,
    idiomatic: bool,
}

/// What a translation promises.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Fidelity {
    /// The same notes, in the same order, with the same cells.
    Exact,
    /// Each known difference is a warning.
    Differs,
    /// There is no output, and an error says why.
    Unsupported,
}

/// The outcome of a translation. As JSON it is what `vaultql translate --format json` prints.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Translation {
    /// What it promises.
    pub fidelity: Fidelity,
    /// The text, unless it is unsupported.
    pub output: Option<String>,
    /// Each query of the output on its own: one, or one for each view of a base.
    #[serde(default)]
    pub views: Vec<TranslatedView>,
    /// The keys, as the notes write them, of the inline fields that the query reads and the target cannot see.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub inline_fields: Vec<String>,
    /// Each difference as a warning, and each refusal as an error. Spans lie in the original's text.
    pub diagnostics: Vec<Diagnostic>,
}

/// One query of a translation.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TranslatedView {
    /// The name of the view that it came from, if it has one.
    pub name: Option<String>,
    /// Its text.
    pub output: String,
    /// The columns that show the same, as pairs of a position in the original and one in the translation.
    pub columns: Vec<(usize, usize)>,
}

impl<'v> Translator<'v> {
    /// A translator that goes by the text alone.
    pub fn new(to: Dialect) -> Self {
        Self { to, vault: None, options: Options::new(), idiomatic: false }
    }

    /// Learns each property's types, spelling and place from a vault. Its values never enter the output.
    #[must_use]
    pub fn vault(self, vault: &'v Vault) -> Self {
        Self { vault: Some(vault), ..self }
    }

    /// Sets the clock, the note that holds the query, and the view. Without a view, every view is translated.
    #[must_use]
    pub fn options(self, options: Options) -> Self {
        Self { options, ..self }
    }

    /// Leaves out the guards that matter only at the edges, such as for a missing value, and warns instead.
    #[must_use]
    pub fn idiomatic(self, idiomatic: bool) -> Self {
        Self { idiomatic, ..self }
    }

    /// Translates a query. One that cannot be translated is no `Err`, but [`Fidelity::Unsupported`].
    pub fn query(&self, query: &Query) -> Result<Translation, Error> {
        let mut translation = self.translate(&query.0)?;
        // The claim rests on reasoning about types. Where there is a vault, it is also put to the test.
        if translation.fidelity == Fidelity::Exact && self.vault.is_some() && query.dialect() != self.to {
            let compared = self.compare(query, &translation, None, Strictness::Typed);
            if compared.is_ok_and(|views| views.iter().any(|view| !view.matches())) {
                let help =
                    "verify it to see the rows; the apps may read those notes differently, as they do `tags: a, b`";
                let warning = core::Diagnostic::warning(
                    "vault_mismatch",
                    core::Span::default(),
                    "on this vault the translation gives another result",
                );
                translation.diagnostics.push(Diagnostic::placed(warning.help(help), ""));
                translation.fidelity = Fidelity::Differs;
            }
        }
        Ok(translation)
    }

    /// Translates an expression.
    pub fn expression(&self, expression: &Expression) -> Result<Translation, Error> {
        self.translate(&expression.0)
    }

    fn translate(&self, unit: &Unit) -> Result<Translation, Error> {
        let program = &unit.compiled.program;
        let queries = match self.options.view.as_deref() {
            Some(name) => Vec::from_iter(unit.view(Some(name))?),
            None => program.queries().iter().collect(),
        };
        let this = self.vault.map(|vault| self.options.this_file(vault, unit.dialect)).transpose()?.flatten();
        let (from, to, vault) = (unit.dialect.inner(), self.to.inner(), self.vault.map(Vault::inner));
        let request = Request {
            program,
            text: &unit.text,
            queries: &queries,
            from,
            to,
            vault,
            this,
            clock: self.options.now(),
            idiomatic: self.idiomatic,
        };
        let is_whole = queries.len() == program.queries().len();
        let translated = if from == to && is_whole && !unit.uses_only_specified() {
            unchanged(unit, &request)
        } else {
            translate::translate(&request)
        };
        let fidelity = match &translated.output {
            None => Fidelity::Unsupported,
            Some(_) if translated.diagnostics.is_empty() => Fidelity::Exact,
            Some(_) => Fidelity::Differs,
        };
        let view = |part: Emitted| TranslatedView {
            name: part.view.map(|name| name.to_string()),
            output: part.text,
            columns: part.columns,
        };
        Ok(Translation {
            fidelity,
            output: translated.output,
            views: translated.parts.into_iter().map(view).collect(),
            inline_fields: translated.inline_fields.iter().map(ToString::to_string).collect(),
            diagnostics: Diagnostic::all_placed(translated.diagnostics, &unit.text),
        })
    }
}

impl Unit {
    /// Whether it is a base that Obsidian would not accept, which is then rewritten even into its own dialect.
    fn uses_only_specified(&self) -> bool {
        self.compiled.diagnostics.iter().any(|diagnostic| diagnostic.code == "not_in_obsidian")
    }
}

/// Into its own dialect a text stays as it is, with its comments and its plugins' keys.
fn unchanged(unit: &Unit, request: &Request<'_>) -> Translated {
    let part = |query: Option<&core::ir::Query>| Emitted {
        view: query.and_then(|query| query.name.clone()),
        text: unit.text.clone(),
        columns: (0..query.map_or(1, |query| query.output.columns.listed().len())).map(|at| (at, at)).collect(),
    };
    let parts = if request.queries.is_empty() {
        vec![part(None)]
    } else {
        request.queries.iter().map(|query| part(Some(query))).collect()
    };
    Translated { output: Some(unit.text.clone()), parts, ..Translated::default() }
}
