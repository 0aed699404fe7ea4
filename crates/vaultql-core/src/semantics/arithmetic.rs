//! `+`, `-`, `*`, `/` and `%` for every pair of types.

use super::Semantics;
use crate::ir::Operator::{self, Add, Divide, Multiply, Subtract};
use crate::rules::{DateDifference, DivisionByZero, DurationArithmetic, NullArithmetic, Operands};
use crate::time::{Date, Duration, Unit};
use crate::value::check_text_length;
use crate::{Fault, Kind, Object, Outcome, Value, number};

impl Semantics {
    pub(super) fn calculate(self, operator: Operator, left: &Value, right: &Value) -> Outcome {
        if let (Value::Number(left), Value::Number(right)) = (left, right) {
            return self.numbers(operator, *left, *right);
        }
        let operands = self.rules.operands;
        let textual = |value: &Value| matches!(value.kind(), Kind::Text | Kind::List | Kind::Object | Kind::Regex);
        let result = match operands {
            Operands::Primitive if operator == Add && (textual(left) || textual(right)) => Some(self.join(left, right)),
            Operands::Primitive => Some(self.numbers(operator, self.to_number(left), self.to_number(right))),
            _ if left.is_null() || right.is_null() => self.with_null(operator, left, right),
            _ => self.times(operator, left, right).or_else(|| self.others(operator, left, right)),
        };
        result.unwrap_or_else(|| {
            Err(Fault::mismatch(format!("`{}` does not take {} and {}", operator.symbol(), left.kind(), right.kind())))
        })
    }

    /// Unary minus.
    pub fn negate(self, value: &Value) -> Outcome {
        match (value, self.rules.operands) {
            (Value::Number(number), _) => Ok((-number).into()),
            (_, Operands::Primitive) => Ok((-self.to_number(value)).into()),
            (Value::Null, _) => Ok(Value::Null),
            (_, Operands::Converting) => Ok((-self.to_number(value)).into()),
            _ => Err(Fault::mismatch(format!("`-` does not take {}", value.kind()))),
        }
    }

    /// The value as a number, as JavaScript converts it.
    pub fn to_number(self, value: &Value) -> f64 {
        match value {
            Value::Number(number) => *number,
            Value::Bool(flag) => f64::from(*flag),
            Value::Null if self.rules.operands == Operands::Primitive => 0.0,
            Value::Date(date) => date.millis() as f64,
            Value::Duration(duration) => duration.millis(),
            Value::List(_) if self.rules.operands != Operands::Primitive => f64::NAN,
            Value::Text(_) | Value::List(_) => number::coerce(&self.text(value)),
            _ => f64::NAN,
        }
    }

    fn numbers(self, operator: Operator, left: f64, right: f64) -> Outcome {
        Ok(Value::Number(match operator {
            Add => left + right,
            Subtract => left - right,
            Multiply => left * right,
            _ if right == 0.0 && self.rules.division_by_zero == DivisionByZero::Fails => {
                return Err(Fault::mismatch("division by zero"));
            }
            Divide => left / right,
            _ => left % right,
        }))
    }

    fn join(self, left: &Value, right: &Value) -> Outcome {
        let (left, right) = (self.text(left), self.text(right));
        check_text_length(left.len() + right.len())?;
        Ok([left, right].concat().into())
    }

    fn with_null(self, operator: Operator, left: &Value, right: &Value) -> Option<Outcome> {
        let other = if left.is_null() { right } else { left };
        match (self.rules.null_arithmetic, operator, other.kind()) {
            (NullArithmetic::Propagates, ..) => Some(Ok(Value::Null)),
            (_, Add, Kind::Text) => Some(self.join(left, right)),
            (NullArithmetic::Converts, _, kind) if !matches!(kind, Kind::Date | Kind::Duration) => {
                Some(Ok(f64::NAN.into()))
            }
            (NullArithmetic::Fails, _, Kind::Null) | (NullArithmetic::Fails, Add | Subtract, Kind::Date) => {
                Some(Ok(Value::Null))
            }
            (NullArithmetic::Fails, ..) => None,
            _ => Some(Ok(Value::Null)),
        }
    }

    /// Arithmetic on dates and durations.
    fn times(self, operator: Operator, left: &Value, right: &Value) -> Option<Outcome> {
        let overloaded = self.rules.operands == Operands::Overloaded;
        let sign = if operator == Subtract { -1.0 } else { 1.0 };
        let moved = |date: &Date, by: &Duration| {
            date.plus(&by.scaled(sign), self.rules.month_end).map(Value::Date).ok_or_else(Fault::date_out_of_range)
        };
        let duration = |duration: Duration| match self.rules.duration_arithmetic {
            DurationArithmetic::Normalizes => Ok(duration.normalized().into()),
            DurationArithmetic::KeepsUnits => Ok(duration.into()),
        };
        Some(match (left, operator, right) {
            (Value::Date(date), Add | Subtract, Value::Duration(by)) => moved(date, by),
            (Value::Duration(by), Add, Value::Date(date)) if overloaded => moved(date, by),
            (Value::Date(date), Add | Subtract, Value::Text(text)) if !overloaded => {
                moved(date, &self.rules.duration_syntax.parse(text)?)
            }
            (Value::Date(left), Subtract, Value::Date(right)) => {
                let elapsed = (left.millis() - right.millis()) as f64;
                match self.rules.date_difference {
                    DateDifference::Calendar => {
                        left.calendar_difference(*right).ok_or_else(Fault::date_out_of_range).and_then(duration)
                    }
                    DateDifference::Elapsed => Ok(Duration::of(elapsed, Unit::Milliseconds).into()),
                    DateDifference::Milliseconds => Ok(elapsed.into()),
                }
            }
            (Value::Duration(left), Add | Subtract, Value::Duration(right)) => duration(left.plus(&right.scaled(sign))),
            (Value::Duration(length), Multiply, Value::Number(factor)) => duration(length.scaled(*factor)),
            (Value::Number(factor), Multiply, Value::Duration(length)) if overloaded => {
                duration(length.scaled(*factor))
            }
            (Value::Duration(length), Divide, Value::Number(divisor)) => {
                duration(length.map(|amount, _| amount / divisor))
            }
            _ => return None,
        })
        .map(|result| match result {
            Ok(Value::Duration(length)) if !length.millis().is_finite() => {
                Err(Fault::mismatch("the duration has no finite length"))
            }
            result => result,
        })
    }

    /// Arithmetic on text, lists and objects.
    fn others(self, operator: Operator, left: &Value, right: &Value) -> Option<Outcome> {
        let operands = self.rules.operands;
        let texts = [left, right].iter().filter(|value| value.kind() == Kind::Text).count();
        let numeric = |value: &Value| {
            value.as_str().is_none_or(|text| !text.trim().is_empty()) && !self.to_number(value).is_nan()
        };
        let converts =
            operands == Operands::Converting && (operator != Add || texts < 2 && numeric(left) && numeric(right));
        Some(match (left, operator, right) {
            _ if converts => self.numbers(operator, self.to_number(left), self.to_number(right)),
            (_, Add, _) if texts == 2 || texts == 1 && operands != Operands::Strict => self.join(left, right),
            (Value::Link(_), Add, _) | (_, Add, Value::Link(_))
                if operands == Operands::Joining && left.kind() != Kind::List =>
            {
                self.join(left, right)
            }
            (Value::List(left), Add, Value::List(right)) if operands != Operands::Strict => {
                let joined = Value::list(left.iter().chain(right.iter()).cloned());
                joined.weight().map(|_| joined)
            }
            _ if operands != Operands::Overloaded => return None,
            (Value::Object(left), Add, Value::Object(right)) => Ok(left
                .iter()
                .chain(right.iter())
                .map(|(key, value)| (key.clone(), value.clone()))
                .collect::<Object>()
                .into()),
            (Value::Text(text), Multiply, Value::Number(count))
            | (Value::Number(count), Multiply, Value::Text(text)) => {
                check_text_length(text.len().saturating_mul(*count as usize))
                    .map(|()| text.repeat(*count as usize).into())
            }
            _ => return None,
        })
    }
}
