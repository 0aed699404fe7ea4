//! Compiling one expression, and evaluating it for a note or a record.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use vaultql_core::ir::Body;
use vaultql_core::{self as core, Fault};
use vaultql_eval::{Context, Row};

use crate::query::Unit;
use crate::{Compiler, Diagnostic, Dialect, Error, Object, Options, Property, Value, Vault};

/// A compiled expression. It is cheap to clone, and may be shared between threads.
#[derive(Clone, Debug)]
pub struct Expression(pub(crate) Arc<Unit>);

/// The value of an expression. As JSON it is what `vaultql eval --format json` prints.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Evaluation {
    /// The value.
    pub value: Value,
    /// The warnings of the compiler, the evaluation and the vault.
    pub diagnostics: Vec<Diagnostic>,
}

impl Expression {
    /// Compiles an expression.
    pub fn compile(text: &str, dialect: Dialect) -> Result<Self, Error> {
        Compiler::new(dialect).expression(text)
    }

    /// Its dialect.
    pub fn dialect(&self) -> Dialect {
        self.0.dialect
    }

    /// Its text.
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// The compiler's warnings.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        self.0.diagnostics()
    }

    /// The properties that it reads, in the order of the text.
    pub fn properties(&self) -> Vec<Property> {
        self.0.properties()
    }

    /// The names of the functions and methods that it calls, sorted.
    pub fn functions(&self) -> Vec<String> {
        self.0.functions()
    }

    /// Evaluates it in a vault. Bare names read the note that [`Options::note`] names, if any.
    pub fn evaluate(&self, vault: &Vault, options: &Options) -> Result<Evaluation, Error> {
        let note = options.note_file(vault)?;
        self.evaluate_for(vault, options, |_| note.map_or_else(Row::empty, Row::note))
    }

    /// Evaluates it for one record, with no vault. The record is read as frontmatter would be, so in Dataview and
    /// Bases the text `2025-01-31` is a date.
    pub fn evaluate_record(&self, record: &Object, options: &Options) -> Result<Evaluation, Error> {
        self.evaluate_for(&Vault::default(), options, |context| {
            let fields = record.iter().map(|(key, value)| {
                (key, context.view.interpret(key, &value.to_core(Some(context.clock.zone())), None))
            });
            Row::detached(fields.collect::<core::Object>().into())
        })
    }

    fn evaluate_for(
        &self,
        vault: &Vault,
        options: &Options,
        row: impl FnOnce(&Context<'_>) -> Row,
    ) -> Result<Evaluation, Error> {
        let evaluate = |context: &Context<'_>| match &self.0.compiled.program.body {
            Body::Expression(expr) => context.evaluate(expr, &row(context)),
            Body::Queries(_) => Err(Fault::mismatch("this is a query, not an expression")),
        };
        let (value, diagnostics) = self.0.execute(vault, options, &self.0.reads([]), evaluate)?;
        Ok(Evaluation { value: Value::from_core(&value), diagnostics })
    }

    /// For vaultql's own tools; not part of the stable interface.
    #[doc(hidden)]
    pub fn program(&self) -> &core::ir::Program {
        &self.0.compiled.program
    }
}
