//! Comparing and sorting.

use std::cmp::Ordering;

use super::{Semantics, collation};
use crate::ir::Operator;
use crate::rules::{Comparison, NullComparison, NullOrder, Sorting};
use crate::{Fault, Kind, Link, Object, Outcome, Subpath, Value};

impl Semantics {
    /// `<` and its kin.
    pub(super) fn compare(self, operator: Operator, left: &Value, right: &Value) -> Outcome {
        if self.rules.null_comparison == NullComparison::Unknown && (left.is_null() || right.is_null()) {
            return Ok(Value::Null);
        }
        let ordering = match self.rules.comparison {
            Comparison::Sorted => Some(by_type(left, right)),
            Comparison::Coercing => self.coercing(left, right),
            Comparison::SameType => match (self.measures(left, right), left.as_str().zip(right.as_str())) {
                (Some((left, right)), _) => left.partial_cmp(&right),
                (_, Some((left, right))) => Some(left.cmp(right)),
                _ => return Err(Fault::mismatch(format!("cannot compare {} with {}", left.kind(), right.kind()))),
            },
        };
        let holds = |ordering: Ordering| match operator {
            Operator::Less => ordering.is_lt(),
            Operator::LessOrEqual => ordering.is_le(),
            Operator::Greater => ordering.is_gt(),
            _ => ordering.is_ge(),
        };
        Ok(ordering.is_some_and(holds).into())
    }

    /// Two numbers, dates or durations as numbers. Text beside a date or a duration is read as one.
    pub(super) fn measures(self, left: &Value, right: &Value) -> Option<(f64, f64)> {
        let measure = |value: &Value, other: &Value| match (value, other) {
            (Value::Number(number), Value::Number(_) | Value::Duration(_)) => Some(*number),
            (Value::Date(date), Value::Date(_) | Value::Text(_)) => Some(date.millis() as f64),
            (Value::Duration(duration), Value::Duration(_) | Value::Number(_) | Value::Text(_)) => {
                Some(duration.millis())
            }
            (Value::Text(text), Value::Date(_)) => Some(self.rules.date_syntax.parse(text, self.zone)?.millis() as f64),
            (Value::Text(text), Value::Duration(_)) => Some(self.rules.duration_syntax.parse(text)?.millis()),
            (Value::Bool(flag), Value::Bool(_)) => Some(f64::from(*flag)),
            _ => None,
        };
        Some((measure(left, right)?, measure(right, left)?))
    }

    fn coercing(self, left: &Value, right: &Value) -> Option<Ordering> {
        if let Some((left, right)) = self.measures(left, right) {
            return left.partial_cmp(&right);
        }
        let textual =
            |value: &Value| matches!(value.kind(), Kind::Text | Kind::List | Kind::Object | Kind::Link | Kind::Regex);
        if textual(left) && textual(right) {
            return Some(collation::by_units(&self.text(left), &self.text(right)));
        }
        self.to_number(left).partial_cmp(&self.to_number(right))
    }

    /// The order of two sort keys in one direction.
    pub fn sort_order(self, left: &Value, right: &Value, descending: bool) -> Ordering {
        let null_order = self.rules.null_order;
        let missing = |value: &Value| match null_order {
            NullOrder::UndefinedLowest => matches!(value, Value::Undefined),
            _ => value.kind() == Kind::Null,
        };
        let ascending = match (missing(left), missing(right)) {
            (false, false) => self.present_order(left, right),
            (left, right) if null_order == NullOrder::Last => return left.cmp(&right),
            (left, right) if null_order == NullOrder::Highest => left.cmp(&right),
            (left, right) => right.cmp(&left),
        };
        if descending { ascending.reverse() } else { ascending }
    }

    fn present_order(self, left: &Value, right: &Value) -> Ordering {
        match (self.rules.sorting, left, right) {
            (Sorting::Coercing, ..) => self.coercing(left, right).unwrap_or(Ordering::Equal),
            (_, Value::Number(_), Value::Number(_))
            | (_, Value::Date(_), Value::Date(_))
            | (_, Value::Duration(_), Value::Duration(_))
            | (Sorting::ByType, ..) => by_type(left, right),
            (Sorting::Natural, ..) => collation::natural(&self.text(left), &self.text(right)),
            (Sorting::BySize, Value::List(left), Value::List(right)) => left.len().cmp(&right.len()),
            (Sorting::BySize, Value::Object(left), Value::Object(right)) => left.len().cmp(&right.len()),
            (Sorting::BySize, Value::Text(left), Value::Text(right)) => left.cmp(right),
            (Sorting::BySize, ..) => by_type(left, right),
        }
    }
}

/// A total order: by type, then by value.
pub(super) fn by_type(left: &Value, right: &Value) -> Ordering {
    // Dataview puts NaN above everything, itself too.
    let numbers = |left: f64, right: f64| left.partial_cmp(&right).unwrap_or(Ordering::Greater);
    match (left, right) {
        (Value::Number(left), Value::Number(right)) => numbers(*left, *right),
        (Value::Bool(left), Value::Bool(right)) => left.cmp(right),
        (Value::Date(left), Value::Date(right)) => left.millis().cmp(&right.millis()),
        (Value::Duration(left), Value::Duration(right)) => numbers(left.millis(), right.millis()),
        (Value::Link(left), Value::Link(right)) => links(left, right),
        (Value::List(left), Value::List(right)) => {
            first_difference(left.iter().zip(right.iter()).map(|(left, right)| by_type(left, right)))
                .then(left.len().cmp(&right.len()))
        }
        (Value::Object(left), Value::Object(right)) => objects(left, right),
        _ => match left.as_str().zip(right.as_str()) {
            Some((left, right)) => collation::collated(left, right),
            None => left.kind().cmp(&right.kind()),
        },
    }
}

fn first_difference(mut orderings: impl Iterator<Item = Ordering>) -> Ordering {
    orderings.find(|ordering| ordering.is_ne()).unwrap_or(Ordering::Equal)
}

fn links(left: &Link, right: &Link) -> Ordering {
    fn part(link: &Link) -> (u8, &str) {
        match &link.subpath {
            Some(Subpath::Block(id)) => (0, id),
            None => (1, ""),
            Some(Subpath::Heading(heading)) => (2, heading),
        }
    }
    let (left_part, right_part) = (part(left), part(right));
    let same_file = left.file.is_some() && left.file == right.file;
    if same_file { Ordering::Equal } else { collation::collated(&left.path, &right.path) }
        .then(left_part.0.cmp(&right_part.0))
        .then_with(|| collation::collated(left_part.1, right_part.1))
}

fn objects(left: &Object, right: &Object) -> Ordering {
    let [left, right] = [left, right].map(|object| {
        let mut entries: Vec<_> = object.iter().collect();
        entries.sort_by_key(|entry| entry.0);
        entries
    });
    let pairs = || left.iter().zip(&right);
    first_difference(pairs().map(|(left, right)| collation::collated(left.0, right.0)))
        .then(left.len().cmp(&right.len()))
        .then_with(|| first_difference(pairs().map(|(left, right)| by_type(left.1, right.1))))
}

/// A stable merge sort. The standard one may panic on an order that is not total, and the engines' orders of mixed
/// types are not.
pub fn stable_sort<T: Copy>(items: &mut [T], order: &impl Fn(T, T) -> Ordering) {
    fn sort<T: Copy>(items: &mut [T], scratch: &mut Vec<T>, order: &impl Fn(T, T) -> Ordering) {
        let middle = items.len() / 2;
        if middle == 0 {
            return;
        }
        sort(&mut items[..middle], scratch, order);
        sort(&mut items[middle..], scratch, order);
        if order(items[middle], items[middle - 1]).is_ge() {
            return;
        }
        scratch.clear();
        scratch.extend_from_slice(&items[..middle]);
        let (mut left, mut right) = (0, middle);
        while left < middle {
            let takes_right = right < items.len() && order(items[right], scratch[left]).is_lt();
            items[left + right - middle] = if takes_right { items[right] } else { scratch[left] };
            *(if takes_right { &mut right } else { &mut left }) += 1;
        }
    }
    sort(items, &mut Vec::new(), order);
}
