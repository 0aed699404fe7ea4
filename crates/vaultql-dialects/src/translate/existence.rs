//! Rewrites a flattening whose items are only tested as a test that some item passes.

use std::sync::Arc;

use vaultql_core::Text;
use vaultql_core::builtin::{ListFn, Quantifier};
use vaultql_core::function::Table;
use vaultql_core::ir::{Expr, ExprKind, Lambda, Operator, Query, StepKind};

use super::leaf::Leaf;
use super::neutral;
use crate::lower;

fn reads(expr: &Expr, name: &Text) -> bool {
    expr.any(&|inner| inner.kind == ExprKind::Row || matches!(&inner.kind, ExprKind::Property(read) if read == name))
}

/// Makes room for one more parameter around every function inside.
fn shift_locals(expr: &mut Expr) {
    if let ExprKind::Local(slot) = &mut expr.kind {
        *slot += 1;
    }
    expr.children_mut().into_iter().for_each(shift_locals);
}

/// The query with a filter in place of its flattening step `at`. It selects the same notes, but each only once. None
/// if anything shows, sorts, counts or groups the items.
pub(super) fn tested(query: &Query, at: usize, table: &'static Table) -> Option<Query> {
    let StepKind::Flatten(name, value) = &query.steps[at].kind else { return None };
    let (mut rewritten, mut tests) = (query.clone(), Vec::new());
    let mut later_names = Vec::new();
    for step in &mut rewritten.steps[at + 1..] {
        match &mut step.kind {
            StepKind::Filter(condition) => {
                let (on_items, others): (Vec<Expr>, Vec<Expr>) =
                    condition.operands(Operator::And).into_iter().cloned().partition(|test| reads(test, name));
                if on_items.iter().any(|test| later_names.iter().any(|later| reads(test, later))) {
                    return None;
                }
                tests.extend(on_items);
                *condition = Expr::joined(Operator::And, others).unwrap_or(Expr::literal(true, step.span));
            }
            StepKind::Flatten(later, _) => later_names.push(later.clone()),
            StepKind::Sort(_) => {}
            _ => return None,
        }
    }
    let after = Query { steps: rewritten.steps[at + 1..].to_vec(), ..rewritten.clone() };
    let mut body = Expr::joined(Operator::And, tests)?;
    if after.expressions().into_iter().any(|expr| reads(expr, name)) || body.any(&|inner| inner.kind == ExprKind::Row) {
        return None;
    }
    shift_locals(&mut body);
    Leaf::Property(name.clone()).substitute(&mut body, &ExprKind::Local(0));
    let span = query.steps[at].span;
    let items = neutral::call(ListFn::Wrap, vec![value.clone()], value.span);
    let test = ExprKind::Lambda(Arc::new(Lambda { parameters: vec![name.clone()], body })).at(span);
    rewritten.steps[at].kind =
        StepKind::Filter(lower::implied(table, ListFn::Test(Quantifier::Any), vec![items, test], span));
    Some(rewritten)
}
