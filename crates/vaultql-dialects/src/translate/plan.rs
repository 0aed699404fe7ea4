//! A translated query, in the order in which every language applies its clauses.

use vaultql_core::Text;
use vaultql_core::ir::{Decoration, Layout, Operator};

use super::term::{Printed, Spelling, Strength};

/// A named expression.
#[derive(Clone, Debug)]
pub(crate) struct Definition {
    pub name: Text,
    pub printed: Printed,
    /// Whether its value may be a list.
    pub list: bool,
}

/// A filter, with its "and" and "or" still apart.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Condition {
    Test(Printed),
    Joined(Operator, Vec<Condition>),
    Not(Box<Condition>),
}

impl Condition {
    /// The operands under one operator, without needless levels.
    pub fn joined(operator: Operator, operands: Vec<Self>) -> Self {
        let own = |operand: Self| match operand {
            Self::Joined(inner, operands) if inner == operator => operands,
            operand => vec![operand],
        };
        let mut operands: Vec<Self> = operands.into_iter().flat_map(own).collect();
        operands.dedup();
        if operands.len() == 1 { operands.remove(0) } else { Self::Joined(operator, operands) }
    }

    /// It as one text, where `join` writes the operands of an operator. Only a search keeps "not" apart.
    pub fn print(&self, join: &impl Fn(Operator, &[Printed]) -> Printed) -> Printed {
        match self {
            Self::Test(printed) => printed.clone(),
            Self::Joined(operator, operands) => {
                join(*operator, &operands.iter().map(|operand| operand.print(join)).collect::<Vec<_>>())
            }
            Self::Not(operand) => Printed::atom(format!("-{}", operand.print(join).within(Strength::Atom))),
        }
    }
}

/// A column.
#[derive(Clone, Debug)]
pub(crate) struct Cell {
    /// The heading, if it is worth keeping.
    pub title: Option<Text>,
    /// Its value; none for what names the row.
    pub value: Option<Spelling>,
}

/// A figure about a column.
#[derive(Clone, Debug)]
pub(crate) struct Figure {
    /// The column's value; none for what names the row.
    pub value: Option<Spelling>,
    pub name: Text,
    /// Its expression over `values`, unless it is built in.
    pub expression: Option<String>,
}

/// A translated query.
#[derive(Clone, Debug, Default)]
pub(crate) struct Plan {
    pub name: Option<Text>,
    pub layout: Layout,
    /// The conditions on files that the language writes as its source.
    pub sources: Vec<String>,
    pub filters: Vec<Condition>,
    /// The filters as one expression.
    pub filter: Option<String>,
    /// Each key, and whether it descends.
    pub order: Vec<(Spelling, bool)>,
    pub skip: usize,
    pub limit: Option<usize>,
    pub grouping: Option<(Spelling, bool)>,
    pub cells: Vec<Cell>,
    pub figures: Vec<Figure>,
    pub decorations: Vec<(Decoration, Spelling)>,
}
