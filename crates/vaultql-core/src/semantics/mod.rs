//! What the operators do to plain values under given rules. Records must be read into objects first.

mod arithmetic;
mod collation;
mod equality;
mod order;
mod text;
mod truth;

pub use order::stable_sort;

use crate::ir::Operator;
use crate::time::Zone;
use crate::{Outcome, Rules, Value};

/// Rules, with the zone in which they read dates that are written as text.
#[derive(Clone, Copy, Debug)]
pub struct Semantics {
    /// The rules.
    pub rules: &'static Rules,
    /// The local zone.
    pub zone: Zone,
}

impl Semantics {
    /// Applies an operator to two evaluated operands.
    pub fn apply(self, operator: Operator, left: &Value, right: &Value) -> Outcome {
        match operator {
            Operator::And | Operator::Or => Ok(self.decided(operator, left).unwrap_or_else(|| self.logical(right))),
            Operator::Equal => Ok(self.equal(left, right).into()),
            Operator::NotEqual => Ok((!self.equal(left, right)).into()),
            Operator::Less | Operator::LessOrEqual | Operator::Greater | Operator::GreaterOrEqual => {
                self.compare(operator, left, right)
            }
            _ => self.calculate(operator, left, right),
        }
    }
}
