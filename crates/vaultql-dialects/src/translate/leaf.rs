//! The named values that an expression reads, and the literals beside them.

use vaultql_core::ir::{Expr, ExprKind, Formula, Operator};
use vaultql_core::{Text, Value};

/// A value that an expression reads by name.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Leaf {
    /// A property of the row, or a name that a step has bound.
    Property(Text),
    /// A property of the row as it is written, without defaults or conversions.
    Written(Text),
    /// A property of the query's note.
    This(Text),
    /// A property of whatever note a link leads to.
    Linked(Text),
    Formula(usize),
    Local(usize),
}

impl Leaf {
    pub fn of(expr: &Expr) -> Option<Self> {
        let is_this = |object: &Expr| match &object.kind {
            ExprKind::Member(inner, name, _) => name == "note" && inner.kind == ExprKind::This,
            kind => *kind == ExprKind::This,
        };
        Some(match &expr.kind {
            ExprKind::Property(name) => Self::Property(name.clone()),
            ExprKind::Member(object, name, _) if object.kind == ExprKind::Properties => Self::Written(name.clone()),
            ExprKind::Member(object, name, _)
                if is_this(object) && (object.kind != ExprKind::This || name != "file" && name != "note") =>
            {
                Self::This(name.clone())
            }
            ExprKind::Formula(index) => Self::Formula(*index),
            ExprKind::Local(slot) => Self::Local(*slot),
            _ => return None,
        })
    }

    /// The property's name, if it is one.
    pub fn name(&self) -> Option<&Text> {
        match self {
            Self::Property(name) | Self::Written(name) | Self::This(name) | Self::Linked(name) => Some(name),
            Self::Formula(_) | Self::Local(_) => None,
        }
    }

    /// The leaves of an expression, each once.
    pub fn all_in(expr: &Expr, into: &mut Vec<Self>) {
        match Self::of(expr) {
            Some(leaf) => into.extend((!into.contains(&leaf)).then_some(leaf)),
            None => expr.children().into_iter().for_each(|child| Self::all_in(child, into)),
        }
    }

    /// Replaces it by a value throughout an expression.
    pub fn substitute(&self, expr: &mut Expr, value: &ExprKind) {
        match Self::of(expr) {
            Some(leaf) if leaf == *self => expr.kind = value.clone(),
            Some(_) => {}
            None => expr.children_mut().into_iter().for_each(|child| self.substitute(child, value)),
        }
    }
}

/// Whether an expression reads the row's file or the query's note as a whole.
pub(super) fn touches_files(expr: &Expr) -> bool {
    Leaf::of(expr).is_none()
        && (matches!(
            expr.kind,
            ExprKind::File | ExprKind::This | ExprKind::Row | ExprKind::RowId | ExprKind::Properties
        ) || expr.children().into_iter().any(touches_files))
}

/// The conditions that "and", "or" and "not" join, at any depth.
pub(super) fn atoms(expr: &Expr) -> Vec<&Expr> {
    match &expr.kind {
        ExprKind::Chain(_, rest) if rest[0].0.is_logical() => expr.children().into_iter().flat_map(atoms).collect(),
        ExprKind::Not(operand) => atoms(operand),
        _ => vec![expr],
    }
}

/// The first few literals of an expression and of the formulas that it names: samples are drawn near them.
pub(super) fn literals(expr: &Expr, formulas: &[Formula]) -> Vec<Value> {
    const MOST: usize = 8;
    const LONGEST: usize = 200;
    let mut found = Vec::new();
    let mut note = |inner: &Expr| {
        let mut add = |value: Value| found.extend((found.len() < MOST && !found.contains(&value)).then_some(value));
        match &inner.kind {
            ExprKind::Literal(Value::Regex(regex)) => {
                regex
                    .pattern()
                    .split(|c: char| !c.is_alphanumeric() && c != ' ')
                    .filter(|word| (2..LONGEST).contains(&word.len()))
                    .take(2)
                    .for_each(|word| add(word.into()));
            }
            ExprKind::Literal(Value::Text(text)) | ExprKind::Date(text) if text.len() < LONGEST => {
                add(text.clone().into())
            }
            ExprKind::Literal(number @ Value::Number(_)) => add(number.clone()),
            ExprKind::Link(link) if !link.written.is_empty() => add(Value::Link(link.clone())),
            _ => {}
        }
    };
    expr.walk(&mut |inner| match inner.kind {
        ExprKind::Formula(index) => {
            formulas.get(index).iter().for_each(|formula| formula.value.walk(&mut |inner| note(inner)))
        }
        _ => note(inner),
    });
    found
}

/// A chain of "and" and "or" as its last operator with that one's operands.
pub(super) fn logical_operands(expr: &Expr) -> Option<(Operator, Vec<std::borrow::Cow<'_, Expr>>)> {
    use std::borrow::Cow;
    let ExprKind::Chain(first, rest) = &expr.kind else { return None };
    let operator = rest.last().map(|link| link.0).filter(|operator| operator.is_logical())?;
    let (before, run) = rest.split_at(rest.iter().rposition(|link| link.0 != operator).map_or(0, |at| at + 1));
    let head = match before.last() {
        Some((_, last)) => Cow::Owned(ExprKind::Chain(first.clone(), before.to_vec()).at(first.span.to(last.span))),
        None => Cow::Borrowed(&**first),
    };
    Some((operator, std::iter::once(head).chain(run.iter().map(|link| Cow::Borrowed(&link.1))).collect()))
}
