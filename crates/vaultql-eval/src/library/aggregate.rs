//! Figures about a list, which pass over the items of other types.

use vaultql_core::builtin::Aggregate;
use vaultql_core::ir::Operator;
use vaultql_core::{Outcome, Value};

use super::{any, list, number};
use crate::Frame;

pub(super) fn call(frame: &mut Frame<'_>, function: Aggregate, items: &[Value]) -> Outcome {
    let mut numbers: Vec<f64> = items.iter().filter_map(Value::as_number).collect();
    let dates = || items.iter().filter_map(|item| if let Value::Date(date) = item { Some(*date) } else { None });
    let (earliest, latest) = (dates().min_by_key(|date| date.millis()), dates().max_by_key(|date| date.millis()));
    let sum = numbers.iter().copied().reduce(|sum, number| sum + number);
    let mean = sum.map(|sum| sum / numbers.len() as f64);
    let (min, max) = (numbers.iter().copied().reduce(f64::min), numbers.iter().copied().reduce(f64::max));
    let deviation =
        |mean: f64| (numbers.iter().map(|number| (number - mean).powi(2)).sum::<f64>() / numbers.len() as f64).sqrt();
    let count = |test: &dyn Fn(&Value) -> bool| Value::from(items.iter().filter(|item| test(item)).count());
    let is_empty = |item: &Value| any::length(item) == Some(0);
    Ok(match function {
        Aggregate::Sum => sum.into(),
        Aggregate::Mean => mean.into(),
        Aggregate::MeanOfAll => sum.map(|sum| sum / items.len() as f64).into(),
        Aggregate::RoundedMeanOfAll => sum.map(|sum| number::rounded(sum / items.len() as f64, 2.0)).into(),
        Aggregate::Deviation => mean.map(deviation).into(),
        Aggregate::RoundedDeviation => mean.map(|mean| number::rounded(deviation(mean), 2.0)).into(),
        Aggregate::Median => {
            numbers.sort_by(f64::total_cmp);
            sum.map(|_| f64::midpoint(numbers[(numbers.len() - 1) / 2], numbers[numbers.len() / 2])).into()
        }
        Aggregate::Min => min.into(),
        Aggregate::Max => max.into(),
        Aggregate::Range => match (min.zip(max), earliest.zip(latest)) {
            (None, Some((earliest, latest))) => frame.operate(Operator::Subtract, &latest.into(), &earliest.into())?,
            (bounds, _) => bounds.map(|(min, max)| max - min).into(),
        },
        Aggregate::Earliest => earliest.into(),
        Aggregate::Latest => latest.into(),
        Aggregate::Checked => count(&|item| *item == Value::Bool(true)),
        Aggregate::Unchecked => count(&|item| *item == Value::Bool(false)),
        Aggregate::Empty => count(&is_empty),
        Aggregate::Filled => count(&|item| !is_empty(item)),
        Aggregate::Distinct => list::unique(frame, items)?.len().into(),
        Aggregate::DistinctFilled => list::unique(frame, items)?.iter().filter(|item| !is_empty(item)).count().into(),
    })
}
