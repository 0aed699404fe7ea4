//! Runs a query: its source, its steps, then what is shown.

mod present;
mod source;
mod steps;

use std::sync::Arc;

pub use present::{Section, Table};
use rayon::prelude::*;
use vaultql_core::ir::{Expr, Query};
use vaultql_core::rules::Failure;
use vaultql_core::{Object, Outcome, Value};

use crate::context::Loss;
use crate::{Context, Frame, Row};

/// Below this many rows, starting threads costs more than it saves.
const PARALLEL_ROWS: usize = 96;

/// One run of one query.
struct Pipeline<'p> {
    context: &'p Context<'p>,
    query: &'p Query,
    /// For a sub-query, the variables around it and how deep evaluation already is.
    outer: Option<(&'p [Value], usize)>,
}

impl Context<'_> {
    /// The result of a query.
    pub fn run(&self, query: &Query) -> Outcome<Table> {
        self.view.reader().prepare();
        let mut query = query.clone();
        query.expressions_mut().into_iter().for_each(|expr| self.fold(expr));
        Pipeline { context: self, query: &query, outer: None }.run()
    }
}

impl Frame<'_> {
    /// The rows of a sub-query as objects, or their text if it renders them.
    pub(crate) fn subquery(&mut self, query: &Arc<Query>) -> Outcome {
        const QUERY_DEPTH: usize = 4;
        self.spend(self.context.vault().len())?;
        let mut query = Query::clone(query);
        if self.locals.is_empty() {
            query.expressions_mut().into_iter().for_each(|expr| self.context.fold(expr));
        }
        let table =
            Pipeline { context: self.context, query: &query, outer: Some((&self.locals, self.depth + QUERY_DEPTH)) }
                .run()?;
        Ok(table.text.clone().unwrap_or_else(|| table.objects()))
    }
}

impl Table {
    fn objects(&self) -> Value {
        let object = |cells: &Vec<Value>| {
            let fields = self.columns.iter().cloned().zip(cells.iter().cloned());
            fields.filter(|(_, value)| self.chosen || *value != Value::Undefined).collect::<Object>().into()
        };
        Value::list(self.rows.iter().map(object))
    }
}

impl Pipeline<'_> {
    fn run(&self) -> Outcome<Table> {
        let rows = self.query.steps.iter().enumerate().try_fold(self.source()?, |rows, (at, _)| self.step(at, rows))?;
        self.present(rows)
    }

    fn frame<'f>(&'f self, row: &'f Row) -> Frame<'f> {
        let mut frame = Frame::new(self.context, row);
        if let Some((locals, depth)) = self.outer {
            (frame.locals, frame.depth) = (locals.to_vec(), depth);
        }
        frame
    }

    /// A value that the query keeps, with its records read.
    fn kept(&self, frame: &mut Frame<'_>, expr: &Expr) -> Outcome {
        let value = frame.evaluate(expr)?;
        let plain = frame.plain(&value).map(std::borrow::Cow::into_owned);
        plain.and_then(|plain| self.context.keep(plain)).map_err(|fault| fault.at(expr.span))
    }

    /// What `compute` makes of each item, in order. A sub-query stays on its thread: one that waited for others
    /// could be handed more of the outer query's rows, without end.
    fn map<I: Sync, T: Send>(&self, items: &[I], compute: impl Fn(&I) -> Outcome<T> + Sync + Send) -> Outcome<Vec<T>> {
        if items.len() < PARALLEL_ROWS || self.outer.is_some() {
            items.iter().map(compute).collect()
        } else {
            items.par_iter().map(compute).collect()
        }
    }

    /// What `compute` makes of each row. Only a fault that stops every query ends it early.
    fn outcomes<T: Send>(
        &self,
        rows: &[Row],
        compute: impl Fn(&mut Frame<'_>) -> Outcome<T> + Sync + Send,
    ) -> Outcome<Vec<Outcome<T>>> {
        self.map(rows, |row| match compute(&mut self.frame(row)) {
            Err(fault) if fault.is_fatal() => Err(self.context.blame(fault, row, "")),
            outcome => Ok(outcome),
        })
    }

    /// The rows that did not fail, with their results. What becomes of the others is up to the rules.
    fn survivors<T>(&self, rows: Vec<Row>, outcomes: Vec<Outcome<T>>) -> Outcome<impl Iterator<Item = (Row, T)>> {
        let failure = self.context.semantics.rules.failure;
        if let Some((at, Err(fault))) = outcomes.iter().enumerate().find(|(_, outcome)| outcome.is_err()) {
            if failure == Failure::StopsQuery {
                return Err(self.context.blame(fault.clone(), &rows[at], ""));
            }
            if failure == Failure::DropsRow && outcomes.iter().all(Result::is_err) {
                return Err(self.context.blame(fault.clone(), &rows[at], "every row failed; the first: "));
            }
        }
        let context = self.context;
        Ok(rows.into_iter().zip(outcomes).filter_map(move |(row, outcome)| match outcome {
            Ok(result) => Some((row, result)),
            Err(fault) => {
                context.lose(Loss::Row, fault, &row);
                None
            }
        }))
    }

    /// Each row that does not fail, with what `compute` makes of it.
    fn each<T: Send>(
        &self,
        rows: Vec<Row>,
        compute: impl Fn(&mut Frame<'_>) -> Outcome<T> + Sync + Send,
    ) -> Outcome<Vec<(Row, T)>> {
        let outcomes = self.outcomes(&rows, compute)?;
        Ok(self.survivors(rows, outcomes)?.collect())
    }

    /// The value of a cell or a key. Where a failure costs only its cell, it becomes an error value.
    fn cell(&self, frame: &mut Frame<'_>, expr: &Expr) -> Outcome {
        match self.kept(frame, expr) {
            Err(fault) if self.context.semantics.rules.failure == Failure::MarksCell && !fault.is_fatal() => {
                let error = Value::Error(fault.diagnostic().message.as_str().into());
                self.context.lose(Loss::Cell, fault, frame.row);
                Ok(error)
            }
            outcome => outcome,
        }
    }
}
