//! The steps that filter, multiply, group, order and cut rows.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering as Memory};

use rustc_hash::FxHashSet;
use vaultql_core::ir::{Expr, ExprKind, SortKey, Step, StepKind};
use vaultql_core::limits::MAX_ROWS;
use vaultql_core::rules::{Failure, Operands};
use vaultql_core::semantics::stable_sort;
use vaultql_core::value::Overlay;
use vaultql_core::{Fault, Outcome, Text, Value};

use super::{PARALLEL_ROWS, Pipeline};
use crate::{Frame, Row, library};

impl Pipeline<'_> {
    pub(super) fn step(&self, at: usize, mut rows: Vec<Row>) -> Outcome<Vec<Row>> {
        let step = &self.query.steps[at];
        match &step.kind {
            StepKind::Filter(condition) => self.filter(rows, condition, self.query.steps.get(at + 1)),
            StepKind::Flatten(name, value) => self.flatten(rows, name, value),
            StepKind::Group(name, key) => {
                let keyed = self.each(rows, |frame| self.kept(frame, key))?;
                Ok(self
                    .grouped(keyed, false)
                    .into_iter()
                    .map(|(key, members)| Row::group(name, key, members))
                    .collect())
            }
            StepKind::Sort(keys) => self.sort(rows, keys),
            StepKind::Skip(count) => Ok(rows.split_off(rows.len().min(*count))),
            StepKind::Limit(count) => {
                rows.truncate(self.count(count, rows.len())?);
                Ok(rows)
            }
            StepKind::Distinct => self.distinct(rows),
        }
        .map_err(|fault| fault.at(step.span))
    }

    fn filter(&self, rows: Vec<Row>, condition: &Expr, next: Option<&Step>) -> Outcome<Vec<Row>> {
        let semantics = self.context.semantics;
        let mut verdicts = self.outcomes(&rows, |frame| Ok(semantics.is_true(&frame.evaluate(condition)?)))?;
        // Rows past a limit that follows at once are never looked at, so their failures stop nothing.
        if let (Failure::StopsQuery, Some(Step { kind: StepKind::Limit(count), .. })) = (semantics.rules.failure, next)
        {
            let passing =
                verdicts.iter().enumerate().filter(|(_, verdict)| **verdict == Ok(true)).map(|(at, _)| at + 1);
            let passing: Vec<usize> = std::iter::once(0).chain(passing).collect();
            verdicts.truncate(passing.get(self.count(count, usize::MAX)?).copied().unwrap_or(usize::MAX));
        }
        Ok(self.survivors(rows, verdicts)?.filter(|(_, holds)| *holds).map(|(row, _)| row).collect())
    }

    /// How many of `available` rows a limit keeps. A negative one leaves out so many at the end.
    fn count(&self, count: &Expr, available: usize) -> Outcome<usize> {
        let semantics = self.context.semantics;
        let number = match self.frame(&Row::empty()).evaluate(count)? {
            Value::Number(number) => number,
            other if semantics.rules.operands == Operands::Primitive => semantics.to_number(&other),
            other => {
                return Err(Fault::mismatch(format!("a limit must be a number, not {}", other.kind())).at(count.span));
            }
        };
        Ok(match number {
            ..=-1.0 => available.saturating_sub(-number as usize),
            _ if number.is_nan() && semantics.rules.operands == Operands::Primitive => available,
            _ => number as usize,
        })
    }

    fn flatten(&self, rows: Vec<Row>, name: &Text, value: &Expr) -> Outcome<Vec<Row>> {
        let made = AtomicUsize::new(0);
        let lists = self.each(rows, |frame| {
            let list = frame.evaluate(value)?;
            // Each row that is made of a group names all of the group's files again.
            let count = list.items().len().saturating_mul(frame.row.origin.size());
            if made.fetch_add(count, Memory::Relaxed).saturating_add(count) > MAX_ROWS {
                return Err(Fault::limit(format!("flattening makes more than {MAX_ROWS} rows")));
            }
            self.context.keep(list)
        })?;
        let bound = |row: &Row, item: &Value| Row {
            value: Value::Overlay(Arc::new(Overlay {
                base: row.value.clone(),
                name: name.clone(),
                value: item.clone(),
            })),
            origin: row.origin.clone(),
        };
        Ok(lists.iter().flat_map(|(row, list)| list.items().iter().map(|item| bound(row, item))).collect())
    }

    fn sort(&self, rows: Vec<Row>, keys: &[SortKey]) -> Outcome<Vec<Row>> {
        let semantics = self.context.semantics;
        let keyed = self.each(rows, |frame| {
            keys.iter().map(|key| self.sort_value(frame, &key.value)).collect::<Outcome<Vec<_>>>()
        })?;
        let (rows, values): (Vec<Row>, Vec<Vec<Value>>) = keyed.into_iter().unzip();
        let values: Vec<Value> = values.into_iter().flatten().collect();
        let order = self.order(rows.len(), |left, right| {
            let pairs = keys.iter().zip(&values[left * keys.len()..]).zip(&values[right * keys.len()..]);
            let mut orderings = pairs.map(|((key, left), right)| semantics.sort_order(left, right, key.descending));
            orderings.find(|ordering| ordering.is_ne()).unwrap_or(std::cmp::Ordering::Equal)
        });
        Ok(order.into_iter().map(|at| rows[at].clone()).collect())
    }

    fn sort_value(&self, frame: &mut Frame<'_>, key: &Expr) -> Outcome {
        let value = self.cell(frame, key)?;
        Ok(match (&key.kind, &frame.row.value) {
            (ExprKind::Property(name), Value::Record(record)) => {
                self.context.view.rank(*record, name, &value).map_or(value, Value::from)
            }
            _ => value,
        })
    }

    /// The positions up to `count` in a stable order.
    fn order(&self, count: usize, compare: impl Fn(usize, usize) -> std::cmp::Ordering + Sync) -> Vec<usize> {
        let mut order: Vec<usize> = (0..count).collect();
        if count >= 16 * PARALLEL_ROWS && self.outer.is_none() {
            let (left, right) = order.split_at_mut(count / 2);
            rayon::join(|| stable_sort(left, &compare), || stable_sort(right, &compare));
        }
        stable_sort(&mut order, &compare);
        order
    }

    /// The rows of each key, in the order of the keys.
    pub(super) fn grouped(&self, keyed: Vec<(Row, Value)>, descending: bool) -> Vec<(Value, Vec<Row>)> {
        let semantics = self.context.semantics;
        let compare = |left: &Value, right: &Value| semantics.sort_order(left, right, descending);
        let same = |left: &Value, right: &Value| {
            left.kind() == right.kind() && (left == right || semantics.equal(left, right))
        };
        let mut groups: Vec<(Value, Vec<Row>)> = Vec::new();
        // Keys that tie in the order may still differ, as `a` and `A` do in a natural one.
        let mut first_tied = 0;
        for at in self.order(keyed.len(), |left, right| compare(&keyed[left].1, &keyed[right].1)) {
            let (row, key) = &keyed[at];
            if groups.last().is_some_and(|group| compare(&group.0, key).is_ne()) {
                first_tied = groups.len();
            }
            match groups[first_tied..].iter_mut().find(|group| same(&group.0, key)) {
                Some(group) => group.1.push(row.clone()),
                None => groups.push((key.clone(), vec![row.clone()])),
            }
        }
        groups
    }

    fn distinct(&self, rows: Vec<Row>) -> Outcome<Vec<Row>> {
        let columns = self.query.output.columns.listed();
        let shown = self.each(rows, |frame| {
            let cells = columns.iter().map(|column| Ok(library::json(&self.kept(frame, &column.value)?)));
            if columns.is_empty() { Ok(vec![library::json(&frame.row.value)]) } else { cells.collect() }
        })?;
        let mut seen = FxHashSet::default();
        Ok(shown.into_iter().filter_map(|(row, cells)| seen.insert(cells).then_some(row)).collect())
    }
}
