//! Warns of a filter such as `due < date(today)`, which selects the rows without a value where null is lowest.

use vaultql_core::builtin::{Builtin, FileField};
use vaultql_core::ir::{Expr, ExprKind, Operator, Query, StepKind};
use vaultql_core::rules::NullComparison;
use vaultql_core::{Diagnostic, Rules};

use super::written;

/// What the filters of a query do with fields. A field is a path such as `task.due.`, each name ending in a dot.
#[derive(Default)]
struct Uses<'e> {
    /// Each comparison that holds for a missing field, with that field.
    upper_bounds: Vec<(&'e Expr, &'e Expr, String)>,
    /// The fields that are tested in any other way, which shows that their absence is dealt with.
    tested: Vec<String>,
}

pub(super) fn selected(query: &Query, rules: &Rules, text: &str) -> Vec<Diagnostic> {
    if rules.null_comparison != NullComparison::Lowest {
        return Vec::new();
    }
    let (mut uses, mut bound) = (Uses::default(), vec!["key.".to_owned()]);
    for step in &query.steps {
        match &step.kind {
            StepKind::Filter(condition) => uses.add(condition, false),
            StepKind::Flatten(name, _) | StepKind::Group(name, _) => bound.push(format!("{name}.")),
            _ => {}
        }
    }
    let Uses { upper_bounds, mut tested } = uses;
    tested.sort();
    let is_guarded = |path: &String| {
        let first_within = tested.get(tested.partition_point(|other| other < path));
        let mut owners = path.match_indices('.').map(|(at, _)| &path[..=at]);
        first_within.is_some_and(|other| other.starts_with(path))
            || owners.any(|owner| tested.binary_search_by(|other| other.as_str().cmp(owner)).is_ok())
    };
    let unguarded = upper_bounds.into_iter().filter(|(.., path)| !bound.contains(path) && !is_guarded(path));
    let warning = |(comparison, field, _): (&Expr, &Expr, String)| {
        let (test, field) = (written(comparison, text), written(field, text));
        Diagnostic::warning(
            "selects_missing",
            comparison.span,
            format!("`{test}` also holds where `{field}` is missing"),
        )
        .help(format!("write `{field} != null AND {test}`"))
    };
    unguarded.map(warning).collect()
}

impl<'e> Uses<'e> {
    fn add(&mut self, expr: &'e Expr, negated: bool) {
        if let Some(path) = path(expr) {
            return self.tested.push(path);
        }
        match comparison(expr) {
            Some((Operator::Less | Operator::LessOrEqual, field, path)) if !negated => {
                self.upper_bounds.push((expr, field, path));
            }
            // A missing field differs from every value, so this is no guard.
            Some((Operator::NotEqual, ..)) if !negated => {}
            _ => {
                let negated = negated != matches!(expr.kind, ExprKind::Not(_));
                expr.children().into_iter().for_each(|child| self.add(child, negated));
            }
        }
    }
}

/// The comparison of a field with a value that is one for all rows, turned so that the field is on the left.
fn comparison(expr: &Expr) -> Option<(Operator, &Expr, String)> {
    let ExprKind::Chain(left, rest) = &expr.kind else { return None };
    let [(operator, right)] = &rest[..] else { return None };
    let turned = match operator {
        Operator::Greater => Operator::Less,
        Operator::GreaterOrEqual => Operator::LessOrEqual,
        Operator::Less => Operator::Greater,
        Operator::LessOrEqual => Operator::GreaterOrEqual,
        other => *other,
    };
    let varies = |expr: &Expr| {
        matches!(expr.kind, ExprKind::Property(_) | ExprKind::File | ExprKind::Row | ExprKind::Local(_))
            || expr.as_literal().is_some_and(|value| value.is_null())
    };
    [(*operator, &**left, right), (turned, right, &**left)].into_iter().find_map(|(operator, side, limit)| {
        let field = match &side.kind {
            ExprKind::Call(call) if matches!(call.builtin(), Builtin::Time(_)) => call.arguments.first()?,
            _ => side,
        };
        Some((operator, field, path(field)?)).filter(|_| !limit.any(&varies))
    })
}

/// The path of a field that a row may lack.
fn path(expr: &Expr) -> Option<String> {
    let ExprKind::Member(object, name, rows) = &expr.kind else {
        return if let ExprKind::Property(name) = &expr.kind { Some(format!("{name}.")) } else { None };
    };
    let owner = match object.kind {
        ExprKind::File if rows.iter().any(|row| row.builtin == Builtin::File(FileField::Day)) => "file.".to_owned(),
        ExprKind::Local(index) => format!("{index}."),
        _ => path(object)?,
    };
    Some(format!("{owner}{name}."))
}
