//! Compiling a query once, and running it as often as wanted.

use std::sync::Arc;

use vaultql_core::ir::{self, Body, ExprKind, Reads, StepKind};
use vaultql_core::value::Native;
use vaultql_core::{self as core, Fault, diagnostic};
use vaultql_dialects::{Compiled, Entry, Settings};
use vaultql_eval::Context;

use crate::{Diagnostic, Dialect, Error, Expression, Layout, Options, Origin, Span, Table, Value, Vault};

/// A compiler for one dialect, with settings that [`Query::compile`] and [`Expression::compile`] leave out.
#[derive(Clone, Debug)]
pub struct Compiler {
    dialect: Dialect,
    settings: Settings,
}

impl Compiler {
    /// A compiler with no extension functions.
    pub fn new(dialect: Dialect) -> Self {
        Self { dialect, settings: Settings::default() }
    }

    /// Registers a function that mdbase calls as `ext::name(…)` or `ext.name(…)`. An `Err` is a type error.
    #[must_use]
    pub fn function(
        mut self,
        name: impl Into<String>,
        body: impl Fn(&[Value]) -> Result<Value, String> + Send + Sync + 'static,
    ) -> Self {
        let native = Native::new(move |arguments| {
            body(&arguments.iter().map(Value::from_core).collect::<Vec<_>>())
                .map(|value| value.to_core(None))
                .map_err(Fault::mismatch)
        });
        self.settings.extensions.insert(name.into(), native);
        self
    }

    /// Sets the field that a term of the `search` dialect searches if it names none. By default it is `title`.
    #[must_use]
    pub fn default_field(mut self, field: impl Into<String>) -> Self {
        self.settings.default_field = Some(field.into());
        self
    }

    /// Compiles a query.
    pub fn query(&self, text: &str) -> Result<Query, Error> {
        self.compile(text, Entry::Query).map(Query)
    }

    /// Compiles an expression.
    pub fn expression(&self, text: &str) -> Result<Expression, Error> {
        self.compile(text, Entry::Expression).map(Expression)
    }

    fn compile(&self, text: &str, entry: Entry) -> Result<Arc<Unit>, Error> {
        let compiled = self
            .dialect
            .inner()
            .compile(text, entry, &self.settings)
            .map_err(|diagnostics| Error::query(diagnostics, text))?;
        Ok(Arc::new(Unit { dialect: self.dialect, text: text.to_owned(), compiled }))
    }
}

/// A text and its program.
#[derive(Debug)]
pub(crate) struct Unit {
    pub dialect: Dialect,
    pub text: String,
    pub compiled: Compiled,
}

/// A property that a query reads.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Property {
    /// Its name, as the query spells it.
    pub name: String,
    /// Where it is first named.
    pub span: Span,
}

impl Unit {
    pub fn reads<'q>(&'q self, queries: impl IntoIterator<Item = &'q ir::Query>) -> Reads {
        let (program, mut reads) = (&self.compiled.program, Reads::default());
        if let Body::Expression(expr) = &program.body {
            reads.add(expr, &program.formulas);
        }
        queries.into_iter().for_each(|query| reads.add_query(query, &program.formulas));
        reads
    }

    fn all_reads(&self) -> Reads {
        let program = &self.compiled.program;
        let mut reads = self.reads(program.queries());
        program.formulas.iter().for_each(|formula| reads.add(&formula.value, &program.formulas));
        reads
    }

    pub fn properties(&self) -> Vec<Property> {
        let mut properties = self.all_reads().properties;
        properties.sort_by_key(|(_, span)| *span);
        properties
            .into_iter()
            .map(|(name, span)| Property { name: name.to_string(), span: Span::in_text(&self.text, span.range()) })
            .collect()
    }

    pub fn functions(&self) -> Vec<String> {
        self.all_reads().functions.into_iter().map(str::to_owned).collect()
    }

    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        Diagnostic::all_placed(self.compiled.diagnostics.iter().cloned(), &self.text)
    }

    /// Calls `work` with a context, and gives its result with every warning. An error that the compiler tolerated
    /// has cost only cells by now, so it counts as a warning.
    pub fn execute<T>(
        &self,
        vault: &Vault,
        options: &Options,
        reads: &Reads,
        work: impl FnOnce(&Context<'_>) -> Result<T, Fault>,
    ) -> Result<(T, Vec<Diagnostic>), Error> {
        let this = options.this_file(vault, self.dialect)?;
        let viewed = self
            .dialect
            .inner()
            .view(vault.inner(), reads, options.now())
            .map_err(|error| Error::query([error], &self.text))?;
        let context = Context::of(&self.compiled.program, &*viewed.view, viewed.clock, this);
        let outcome = work(&context);
        let compiled = &self.compiled.diagnostics;
        let of_run = context
            .warnings()
            .into_iter()
            .filter(|warning| !compiled.iter().any(|known| known.is_error() && known.span == warning.span));
        let warnings = compiled
            .iter()
            .map(|found| core::Diagnostic { severity: core::Severity::Warning, ..found.clone() })
            .chain(of_run);
        match outcome {
            Ok(result) => Ok((result, [Diagnostic::all_placed(warnings, &self.text), vault.warnings()].concat())),
            Err(fault) => Err(Error::query(warnings.chain([fault.into()]), &self.text)),
        }
    }

    /// The view with a name, or else the first; none for an inline query.
    pub fn view(&self, name: Option<&str>) -> Result<Option<&ir::Query>, Error> {
        let queries = self.compiled.program.queries();
        let Some(name) = name else { return Ok(queries.first()) };
        queries.iter().find(|query| query.name.as_deref() == Some(name)).map(Some).ok_or_else(|| {
            let names: Vec<&str> = queries.iter().filter_map(|query| query.name.as_deref()).collect();
            let listed = || (!names.is_empty()).then(|| format!("the views are `{}`", names.join("`, `")));
            let help = diagnostic::nearest(name, names.iter().copied())
                .map(|near| format!("did you mean `{near}`?"))
                .or_else(listed);
            Error::input("unknown_view", format!("the query has no view `{name}`"), help)
        })
    }
}

/// A compiled query. It is cheap to clone, and may be shared between threads.
#[derive(Clone, Debug)]
pub struct Query(pub(crate) Arc<Unit>);

impl Query {
    /// Compiles a query. A base compiles even with a faulty formula or filter, as Obsidian opens it: see
    /// [`diagnostics`](Self::diagnostics).
    pub fn compile(text: &str, dialect: Dialect) -> Result<Self, Error> {
        Compiler::new(dialect).query(text)
    }

    /// Its dialect.
    pub fn dialect(&self) -> Dialect {
        self.0.dialect
    }

    /// Its text.
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// The compiler's warnings, and the errors in those expressions of a base that fail only their own cells or views.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        self.0.diagnostics()
    }

    /// The names of a base's views.
    pub fn views(&self) -> Vec<&str> {
        self.0.compiled.program.queries().iter().filter_map(|query| query.name.as_deref()).collect()
    }

    /// The properties that it reads of its rows, in the order of the text.
    pub fn properties(&self) -> Vec<Property> {
        self.0.properties()
    }

    /// The names of the functions and methods that it calls, sorted.
    pub fn functions(&self) -> Vec<String> {
        self.0.functions()
    }

    /// Runs it on a vault.
    pub fn run(&self, vault: &Vault, options: &Options) -> Result<Table, Error> {
        match self.0.view(options.view.as_deref())? {
            Some(query) => self.run_view(query, vault, options),
            None => {
                let evaluation = Expression(Arc::clone(&self.0)).evaluate(vault, options)?;
                let (columns, rows) = (vec!["value".to_owned()], vec![vec![evaluation.value]]);
                Ok(Table {
                    columns,
                    rows,
                    paths: vec![Origin::None],
                    layout: Layout::Inline,
                    diagnostics: evaluation.diagnostics,
                    ..Table::default()
                })
            }
        }
    }

    pub(crate) fn run_view(&self, query: &ir::Query, vault: &Vault, options: &Options) -> Result<Table, Error> {
        if self.0.compiled.diagnostics.iter().any(core::Diagnostic::is_error) {
            let faults = faults_of_filters(query);
            if !faults.is_empty() {
                return Err(Error::query(faults, &self.0.text));
            }
        }
        let (table, diagnostics) =
            self.0.execute(vault, options, &self.0.reads([query]), |context| context.run(query))?;
        Ok(Table { diagnostics, ..Table::from_inner(table, &query.output, vault) })
    }

    /// For vaultql's own tools; not part of the stable interface.
    #[doc(hidden)]
    pub fn program(&self) -> &ir::Program {
        &self.0.compiled.program
    }
}

/// A filter that does not compile stops a run. One in the beta's syntax only selects nothing, as in Obsidian, since
/// old vaults keep such views unnoticed.
fn faults_of_filters(query: &ir::Query) -> Vec<core::Diagnostic> {
    let mut faults = Vec::new();
    for step in &query.steps {
        let StepKind::Filter(condition) = &step.kind else { continue };
        condition.walk(&mut |expr| match &expr.kind {
            ExprKind::Invalid(fault) if fault.diagnostic().code != "beta_syntax" => faults.push(fault.clone().into()),
            _ => {}
        });
    }
    faults
}
