//! Conditions: truth, "not", "and" and "or".

use super::Semantics;
use crate::Value;
use crate::ir::Operator;
use crate::rules::{Logic, NullNegation, Truth};

impl Semantics {
    /// Whether the value holds as a condition.
    pub fn is_true(self, value: &Value) -> bool {
        let truth = self.rules.truth;
        match value {
            Value::Bool(flag) => *flag,
            Value::Null | Value::Undefined | Value::Error(_) => false,
            Value::Number(number) => *number != 0.0 && (truth == Truth::EmptyOrZero || !number.is_nan()),
            Value::Text(text) => !text.is_empty(),
            Value::List(items) => truth == Truth::Scalars || !items.is_empty(),
            Value::Object(object) => truth == Truth::Scalars || !object.is_empty(),
            Value::Link(link) => !link.path.is_empty(),
            Value::Date(date) => truth != Truth::EmptyOrZero || date.millis() != 0,
            Value::Duration(duration) => truth != Truth::EmptyOrZero || duration.millis() != 0.0,
            _ => true,
        }
    }

    /// "Not".
    pub fn not(self, value: &Value) -> Value {
        match self.rules.null_negation {
            NullNegation::Unknown if value.is_null() => Value::Null,
            _ => (!self.is_true(value)).into(),
        }
    }

    /// The result of "and" or "or" if the left operand alone decides it.
    pub fn decided(self, operator: Operator, left: &Value) -> Option<Value> {
        (operator.is_logical() && self.is_true(left) == (operator == Operator::Or)).then(|| self.logical(left))
    }

    pub(super) fn logical(self, deciding: &Value) -> Value {
        if self.rules.logic == Logic::Operand { deciding.clone() } else { self.is_true(deciding).into() }
    }
}
