//! The intermediate representation: what every lowerer writes, and the evaluator and every emitter read.

mod dump;
mod expr;
mod query;
mod reads;

pub use expr::{Call, Expr, ExprKind, Lambda, Operator};
pub use query::{
    Column, Columns, Decoration, Layout, Output, Query, Rows, Sections, SortKey, Source, Step, StepKind, Summary,
};
pub use reads::Reads;

use crate::function::Table;
use crate::{Rules, Span, Text};

/// A query or an expression, with what gives it meaning.
#[derive(Clone, Debug, PartialEq)]
pub struct Program {
    /// What its operators mean.
    pub rules: &'static Rules,
    /// The functions and fields that it may name at run time.
    pub table: &'static Table,
    /// Named expressions over a row, each evaluated at most once for a step and a row.
    pub formulas: Vec<Formula>,
    /// What it computes.
    pub body: Body,
}

/// What a program computes.
#[derive(Clone, Debug, PartialEq)]
pub enum Body {
    /// One value.
    Expression(Expr),
    /// Rows: one query, or one for each view.
    Queries(Vec<Query>),
}

/// A named expression over a row.
#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    /// Its name.
    pub name: Text,
    /// Where the name stands.
    pub span: Span,
    /// Its value.
    pub value: Expr,
}

impl Program {
    /// The queries, to change.
    pub fn queries_mut(&mut self) -> &mut [Query] {
        match &mut self.body {
            Body::Expression(_) => &mut [],
            Body::Queries(queries) => queries,
        }
    }

    /// Every outermost expression, those of the formulas too, to change.
    pub fn expressions_mut(&mut self) -> Vec<&mut Expr> {
        let own = match &mut self.body {
            Body::Expression(expr) => vec![expr],
            Body::Queries(queries) => queries.iter_mut().flat_map(Query::expressions_mut).collect(),
        };
        self.formulas.iter_mut().map(|formula| &mut formula.value).chain(own).collect()
    }

    /// The queries; none if it is an expression.
    pub fn queries(&self) -> &[Query] {
        match &self.body {
            Body::Expression(_) => &[],
            Body::Queries(queries) => queries,
        }
    }
}
