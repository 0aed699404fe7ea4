//! Translates a grouping step that only lists or totals its rows into headings with summaries.

use vaultql_core::builtin::{AnyFn, Builtin, ListFn};
use vaultql_core::ir::{Column, Expr, ExprKind, Query, SortKey, Step, StepKind};
use vaultql_core::{Diagnostic, Text};

use super::leaf::Leaf;
use super::output::file_field;
use super::plan::{Cell, Figure, Plan};
use super::planner::refusal;
use super::target::Grouping;
use super::writer::Writer;
use crate::lower::Lowered;

fn is_rows(expr: &Expr) -> bool {
    matches!(&expr.kind, ExprKind::Property(name) if name == "rows")
}

/// For `rows.a.b`, the `a.b` of one row.
fn per_row(expr: &Expr) -> Option<Expr> {
    let ExprKind::Member(object, name, fields) = &expr.kind else { return None };
    let kind = match (is_rows(object), name.as_str()) {
        (true, "file") => ExprKind::File,
        (true, _) => ExprKind::Property(name.clone()),
        _ => ExprKind::Member(Box::new(per_row(object)?), name.clone(), fields),
    };
    Some(kind.at(expr.span))
}

/// Makes each use of the rows the first variable, and collects what of a row each reads; none for the rows whole.
fn abstract_rows(expr: &mut Expr, read: &mut Vec<Option<Expr>>) {
    match (per_row(expr), is_rows(expr), &mut expr.kind) {
        (None, false, ExprKind::Local(slot)) => *slot += 1,
        (None, false, _) => expr.children_mut().into_iter().for_each(|child| abstract_rows(child, read)),
        (value, _, kind) => {
            read.push(value);
            *kind = ExprKind::Local(0);
        }
    }
}

/// What is known of the groups at some step.
struct Groups<'g> {
    name: &'g Text,
    key: &'g Expr,
    /// The names that later steps bound, each with its value in terms of the key and the rows.
    bound: Vec<(Text, Expr)>,
}

impl Groups<'_> {
    /// The expression with the bound names written out, and the key's own expression for the key.
    fn expanded(&self, expr: &Expr) -> Expr {
        let mut expr = expr.clone();
        self.expand(&mut expr);
        expr
    }

    fn expand(&self, expr: &mut Expr) {
        let ExprKind::Property(name) = &expr.kind else {
            return expr.children_mut().into_iter().for_each(|child| self.expand(child));
        };
        match self.bound.iter().rev().find(|bound| bound.0 == *name) {
            Some((_, value)) => *expr = value.clone(),
            None if name == "key" || name == self.name => *expr = self.key.clone(),
            // A group has no other fields.
            None if name != "rows" => expr.kind = ExprKind::Literal(Default::default()),
            None => {}
        }
    }
}

impl Writer<'_> {
    pub(super) fn groups(&mut self, query: &Query, steps: &[Step], plan: &mut Plan) -> Lowered<()> {
        let (from, to) = (self.request.from, self.request.to);
        let Some((Step { kind: StepKind::Group(name, key), span }, later)) = steps.split_first() else { return Ok(()) };
        if self.abilities.grouping != Grouping::Headings {
            return Err(refusal(*span, format!("{to} cannot group rows"), "sort by the key instead"));
        }
        self.warn(Diagnostic::warning(
            "grouped_rows",
            *span,
            format!("{from} shows a group as one row of lists and totals, and {to} as a heading over its rows"),
        ));
        let (mut groups, mut descending) = (Groups { name, key, bound: Vec::new() }, false);
        for step in later {
            let is_key = |expr: &Expr| groups.expanded(expr).to_string() == key.to_string();
            match &step.kind {
                StepKind::Filter(condition) if !groups.expanded(condition).any(&is_rows) && plan.limit.is_none() => {
                    self.add_filter(&groups.expanded(condition), plan)?
                }
                StepKind::Sort(keys) if is_key(&keys[0].value) => descending = keys[0].descending,
                StepKind::Sort(_) => self.warn(Diagnostic::warning(
                    "sort_order",
                    step.span,
                    format!("{to} sorts groups only by their key"),
                )),
                StepKind::Flatten(name, value)
                    if self.is_one_value(&groups.expanded(value)) && groups.bound.len() < 8 =>
                {
                    groups.bound.push((name.clone(), groups.expanded(value)))
                }
                _ => {
                    return Err(refusal(
                        step.span,
                        format!(
                            "{to} has only headings for groups, so nothing like {} can follow",
                            self.quote(step.span)
                        ),
                        "apply it before the grouping, if that is what is meant",
                    ));
                }
            }
        }
        self.group_by(&SortKey { value: key.clone(), descending }, plan)?;
        plan.cells.push(Cell { title: None, value: None });
        query
            .output
            .columns
            .listed()
            .iter()
            .filter(|column| column.value.kind != ExprKind::RowId)
            .try_for_each(|column| self.group_column(column, &groups, plan))
    }

    /// Whether an expression over a group surely gives no list.
    fn is_one_value(&self, value: &Expr) -> bool {
        match &value.kind {
            ExprKind::Call(call) => {
                matches!(
                    call.builtin(),
                    Builtin::Any(AnyFn::Length)
                        | Builtin::List(
                            ListFn::Add | ListFn::Average | ListFn::Least | ListFn::Greatest | ListFn::Join
                        )
                ) || matches!(call.builtin(), Builtin::Number(_)) && self.is_one_value(&call.arguments[0])
            }
            ExprKind::Chain(..) => value.children().into_iter().all(|operand| self.is_one_value(operand)),
            kind => matches!(kind, ExprKind::Literal(_)),
        }
    }

    fn group_column(&mut self, column: &Column, groups: &Groups<'_>, plan: &mut Plan) -> Lowered<()> {
        let (mut body, mut read) = (groups.expanded(&column.value), Vec::new());
        let title = column.titled.then(|| column.title.clone());
        if body.to_string() == groups.key.to_string() {
            return Ok(());
        }
        if !body.any(&is_rows) {
            let value = self.requiring(plan, |writer| writer.shown(&body, &column.title))?;
            plan.cells.push(Cell { title: Some(column.title.clone()), value: Some(value) });
            return Ok(());
        }
        abstract_rows(&mut body, &mut read);
        let mut values: Vec<&Expr> = read.iter().flatten().collect();
        values.dedup_by_key(|value| value.to_string());
        let mut others = Vec::new();
        Leaf::all_in(&body, &mut others);
        if values.len() > 1 || others.iter().any(|leaf| leaf.name().is_some()) || super::leaf::touches_files(&body) {
            let message = format!(
                "a summary in {} reads one column, and {} reads more",
                self.request.to,
                self.quote(column.value.span)
            );
            return Err(refusal(column.value.span, message, "show each part as a column of its own"));
        }
        let names_row = |value: &&Expr| {
            matches!(
                file_field(value),
                Some(vaultql_core::builtin::FileField::Link | vaultql_core::builtin::FileField::Title)
            )
        };
        let shown = values.first().copied().filter(|value| !names_row(value));
        let hint = title.as_deref().unwrap_or(column.title.trim_start_matches("rows.")).to_owned();
        let value = shown.map(|value| self.shown(value, &hint)).transpose()?;
        let printed = |value: &Option<super::term::Spelling>| value.as_ref().map(|value| value.printed.clone());
        let lists = body.kind == ExprKind::Local(0)
            || matches!(&body.kind, ExprKind::Call(call) if call.builtin() == Builtin::List(ListFn::Join) && call.arguments[0].kind == ExprKind::Local(0));
        match plan.cells.iter_mut().find(|cell| printed(&cell.value) == printed(&value)) {
            Some(cell) => cell.title = cell.title.take().or(title.filter(|_| lists)),
            None => plan.cells.push(Cell { title, value: value.clone() }),
        }
        if lists {
            return Ok(());
        }
        if plan.figures.iter().any(|figure| printed(&figure.value) == printed(&value)) {
            self.drop_decoration(column.value.span, "a second summary of one column");
            return Ok(());
        }
        let figure = self.figure(&body, values.first().copied(), &hint)?;
        plan.figures.push(Figure { value, ..figure });
        Ok(())
    }

    /// A built-in summary if one does the same, else an expression over the column's values.
    fn figure(&mut self, body: &Expr, column: Option<&Expr>, hint: &str) -> Lowered<Figure> {
        let file = super::neutral::of_file(vaultql_core::builtin::FileField::Path, body.span);
        let column = column.unwrap_or(&file);
        let term = self.root(column, super::term::Need::Value)?;
        let only = |kind| term.values().all(|value| value.is_null() || value.kind() == kind);
        let (numbers, dates) = (only(vaultql_core::Kind::Number), only(vaultql_core::Kind::Date));
        let built_in = match &body.kind {
            ExprKind::Call(call) if matches!(&call.arguments[..], [only] if only.kind == ExprKind::Local(0)) => {
                match call.builtin() {
                    Builtin::Any(AnyFn::Length) if !term.values().any(vaultql_core::Value::is_null) => Some("Filled"),
                    Builtin::List(ListFn::Add) if numbers => Some("Sum"),
                    Builtin::List(ListFn::Least) if numbers || dates => Some(if numbers { "Min" } else { "Earliest" }),
                    Builtin::List(ListFn::Greatest) if numbers || dates => Some(if numbers { "Max" } else { "Latest" }),
                    _ => None,
                }
            }
            _ => None,
        };
        Ok(match built_in {
            Some(name) => Figure { value: None, name: name.into(), expression: None },
            None => Figure { value: None, name: hint.into(), expression: Some(self.over_values(column, body)?) },
        })
    }
}
