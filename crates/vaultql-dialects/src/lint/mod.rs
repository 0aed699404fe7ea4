//! Warnings about queries that compile, and likely do not mean what their author thinks.

mod dates;
mod embed;
mod inventory;
mod missing_values;
mod names;
mod precedence;

pub use embed::embedded_base;
pub use inventory::Inventory;
use vaultql_core::Diagnostic;
use vaultql_core::ir::{Body, Expr, Program};

use crate::Dialect;

/// The traps that a program, compiled from `text`, falls into on any vault.
pub fn traps(program: &Program, text: &str) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    for root in expressions(program) {
        root.walk(&mut |expr| {
            found.extend(precedence::mixed_logic(expr, text));
            found.extend(dates::foreign_tokens(expr));
            found.extend(dates::undated_operand(expr, program.rules, text));
        });
    }
    found.extend(program.queries().iter().flat_map(|query| missing_values::selected(query, program.rules, text)));
    ordered(found)
}

/// The properties, folders and tags that a program names and the vault lacks, as `dialect` sees it.
pub fn unknown_names(program: &Program, dialect: Dialect, inventory: &Inventory<'_>) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    for query in program.queries() {
        found.extend(names::properties(program, query, dialect, inventory));
    }
    for root in expressions(program) {
        names::places(root, false, dialect, inventory, &mut found);
    }
    ordered(found)
}

fn expressions(program: &Program) -> Vec<&Expr> {
    let mut all: Vec<_> = program.formulas.iter().map(|formula| &formula.value).collect();
    match &program.body {
        Body::Expression(expr) => all.push(expr),
        Body::Queries(queries) => all.extend(queries.iter().flat_map(|query| query.expressions())),
    }
    all
}

/// In the order of the text, and each message once: the views of a base repeat one another.
fn ordered(mut found: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let mut seen = rustc_hash::FxHashSet::default();
    found.sort_by_key(|diagnostic| diagnostic.span);
    found.retain(|diagnostic| seen.insert(diagnostic.message.clone()));
    found
}

/// An expression as its author wrote it.
fn written<'t>(expr: &Expr, text: &'t str) -> &'t str {
    &text[expr.span.within(text).range()]
}
