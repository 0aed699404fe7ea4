//! Rewrites Obsidian's `[name:value]`, which searches every property, as a test of one.

use vaultql_core::Diagnostic;
use vaultql_core::builtin::{Builtin, LinkFn, SearchFn};
use vaultql_core::ir::{Expr, ExprKind, Operator, Program};

use crate::translate::neutral::{self, Rewriting};

fn rewritten(expr: &Expr, rewriting: &mut Rewriting<'_>) -> Option<Expr> {
    let ExprKind::Call(call) = &expr.kind else { return None };
    let (Builtin::Search(SearchFn::AnyField), [_, Expr { kind: ExprKind::Lambda(test), .. }]) =
        (call.builtin(), &call.arguments[..])
    else {
        return None;
    };
    let tests = test.body.operands(Operator::And);
    let ExprKind::Call(of_name) = &tests.first()?.kind else { return None };
    let [Expr { kind: ExprKind::Local(slot), .. }, name] = &of_name.arguments[..] else { return None };
    let (key, value) = (name.as_literal()?.as_str()?, ExprKind::Local(slot + 1));
    if tests[1..].iter().any(|test| test.any(&|inner| inner.kind == ExprKind::Local(*slot))) {
        return None;
    }
    let how = if matches!(of_name.builtin(), Builtin::Search(SearchFn::Is(_))) {
        "in another case"
    } else {
        "in another case or as part of a longer one"
    };
    rewriting.diagnostics.push(Diagnostic::warning(
        "property_spelling",
        name.span,
        format!("Obsidian's search also finds the name `{key}` {how}"),
    ));
    let present = neutral::test(LinkFn::HasProperty, key, name.span);
    let Some(mut of_value) = Expr::joined(Operator::And, tests[1..].iter().map(|&test| test.clone())) else {
        return Some(present);
    };
    let holds_if_absent = of_value.any(&|inner| {
        matches!(inner.kind, ExprKind::Not(_)) || inner.as_literal().is_some_and(|literal| literal.is_null())
    });
    neutral::rewrite(&mut of_value, &mut |inner| {
        (inner.kind == value).then(|| ExprKind::Property(key.into()).at(inner.span))
    });
    Some(if holds_if_absent { present.then(Operator::And, of_value) } else { of_value })
}

pub(crate) fn neutralize(program: &mut Program, rewriting: &mut Rewriting<'_>) {
    program
        .expressions_mut()
        .into_iter()
        .for_each(|expr| neutral::rewrite(expr, &mut |inner| rewritten(inner, rewriting)));
}
