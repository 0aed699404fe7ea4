//! Building blocks for rewriting what only one language has in terms that any emitter can take.

use std::sync::LazyLock;

use vaultql_core::builtin::{AnyFn, Builtin, FileField, LinkFn, ListFn};
use vaultql_core::function::{Form, Table, row};
use vaultql_core::ir::{Expr, ExprKind, Operator};
use vaultql_core::limits::MAX_NESTING;
use vaultql_core::{Diagnostic, Kinds, Span, Value};
use vaultql_eval::Context;

use crate::lower;

static TABLE: LazyLock<Table> = LazyLock::new(|| {
    use FileField::{Created, Extension, Modified, PageName, Path, Size, Tags};
    let fields = [Created, Extension, Modified, PageName, Path, Size, Tags].map(Builtin::from);
    let tests = [LinkFn::HasTag, LinkFn::HasProperty, LinkFn::InFolder].map(Builtin::from);
    Table::new(
        fields
            .into_iter()
            .chain(tests)
            .chain([ListFn::Wrap.into()])
            .map(|builtin| row(Form::Hidden, "file", builtin).optional("arguments", Kinds::ANY).repeated())
            .collect(),
    )
});

/// What a rewrite may consult and report.
pub(crate) struct Rewriting<'r> {
    /// The original's language on the real vault, if there is one.
    pub vault: Option<&'r Context<'r>>,
    pub diagnostics: &'r mut Vec<Diagnostic>,
}

/// A call of a function that the original's table may lack.
pub(crate) fn call(builtin: impl Into<Builtin>, arguments: Vec<Expr>, span: Span) -> Expr {
    lower::implied(&TABLE, builtin, arguments, span)
}

/// A field of the row's file.
pub(crate) fn of_file(field: FileField, span: Span) -> Expr {
    call(field, vec![ExprKind::File.at(span)], span)
}

/// A test of the row's file against a text.
pub(crate) fn test(function: LinkFn, text: &str, span: Span) -> Expr {
    call(function, vec![ExprKind::File.at(span), Expr::literal(text, span)], span)
}

/// A lookup in an object literal as a chain of tests of the key, for a language without such literals.
pub(super) fn lookup(object: &Expr, key: &Expr, table: &'static Table) -> Option<Expr> {
    let (ExprKind::Object(entries), span) = (&object.kind, object.span.to(key.span)) else { return None };
    // A number would find a key that spells it.
    if entries.len() > MAX_NESTING / 2 || entries.iter().any(|(name, _)| name.parse::<f64>().is_ok()) {
        return None;
    }
    Some(entries.iter().rev().fold(Expr::literal(Value::Null, span), |otherwise, (name, value)| {
        let is_it = key.clone().then(Operator::Equal, Expr::literal(name.clone(), key.span));
        lower::implied(table, AnyFn::If, vec![is_it, value.clone(), otherwise], span)
    }))
}

/// Replaces each outermost node for which `change` gives another.
pub(crate) fn rewrite(expr: &mut Expr, change: &mut impl FnMut(&Expr) -> Option<Expr>) {
    match change(expr) {
        Some(changed) => *expr = Expr { span: expr.span, ..changed },
        None => expr.children_mut().into_iter().for_each(|child| rewrite(child, change)),
    }
}
