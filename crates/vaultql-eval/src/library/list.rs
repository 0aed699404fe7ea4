//! Functions of lists.

use std::cmp::Ordering;

use rustc_hash::FxHashSet;
use vaultql_core::builtin::ListFn;
use vaultql_core::ir::Operator;
use vaultql_core::rules::NullWrapping;
use vaultql_core::semantics::stable_sort;
use vaultql_core::value::check_text_length;
use vaultql_core::{Fault, Kind, Outcome, Value};

use super::Arguments;
use super::any::quantify;
use crate::Frame;

pub(super) fn call(frame: &mut Frame<'_>, function: ListFn, arguments: Arguments<'_>) -> Outcome {
    let first = arguments.get(0);
    let callback =
        arguments.0.get(1).filter(|argument| argument.kind() == Kind::Function && first.kind() == Kind::List);
    let items = if callback.is_some() { first.items() } else { arguments.items() };
    Ok(match function {
        ListFn::Of => frame.made(Value::list(arguments.0.iter().cloned()))?,
        ListFn::Wrap if first.is_null() && frame.semantics.rules.null_wrapping == NullWrapping::Empty => {
            Value::list([])
        }
        ListFn::Wrap if first.kind() == Kind::List => first.clone(),
        ListFn::Wrap => Value::list([first.clone()]),
        ListFn::Map => keys(frame, items, callback).and_then(|mapped| frame.made(mapped.into()))?,
        ListFn::Filter => {
            let verdicts = keys(frame, items, callback)?;
            Value::list(
                items
                    .iter()
                    .zip(&verdicts)
                    .filter(|(_, verdict)| frame.semantics.is_true(verdict))
                    .map(|(item, _)| item.clone()),
            )
        }
        ListFn::Test(quantifier) => {
            let semantics = frame.semantics;
            quantify(
                quantifier,
                items.iter().enumerate().map(|(at, item)| Ok(semantics.is_true(&key(frame, item, at, callback)?))),
            )?
            .into()
        }
        ListFn::Fold => items
            .iter()
            .enumerate()
            .try_fold(arguments.0.get(2).cloned().unwrap_or_default(), |result, (at, item)| {
                frame.invoke(arguments.get(1), &[result, item.clone(), at.into()])
            })?,
        ListFn::Reduce => reduce(frame, arguments.list(0)?, arguments.get(1))?,
        ListFn::Sort | ListFn::SortedUnique => sorted(frame, items, callback, function == ListFn::SortedUnique)?,
        ListFn::Unique => unique(frame, items)?.into(),
        ListFn::Flat => {
            let mut flat = Vec::new();
            flatten(arguments.list(0)?, arguments.get(1).as_number().unwrap_or(1.0), &mut flat);
            frame.made(flat.into())?
        }
        ListFn::Join => join(frame, first.items(), arguments.get(1).as_str().unwrap_or(", "))?,
        ListFn::NonNull => Value::list(items.iter().filter(|item| !item.is_null()).cloned()),
        ListFn::FirstValue => items.iter().find(|item| !item.is_null()).cloned().into(),
        ListFn::Least | ListFn::Greatest => extreme(frame, items, callback, function == ListFn::Greatest)?,
        ListFn::Add => combine(frame, items, Operator::Add)?,
        ListFn::Multiply => combine(frame, items, Operator::Multiply)?,
        ListFn::Average => match combine(frame, items, Operator::Add)? {
            Value::Null => Value::Null,
            sum => frame.operate(Operator::Divide, &sum, &items.len().into())?,
        },
    })
}

fn key(frame: &mut Frame<'_>, item: &Value, index: usize, callback: Option<&Value>) -> Outcome {
    callback.map_or_else(|| Ok(item.clone()), |callback| frame.invoke_for(callback, item, index))
}

fn keys(frame: &mut Frame<'_>, items: &[Value], callback: Option<&Value>) -> Outcome<Vec<Value>> {
    items.iter().enumerate().map(|(at, item)| key(frame, item, at, callback)).collect()
}

fn plain_keys(frame: &mut Frame<'_>, items: &[Value], callback: Option<&Value>) -> Outcome<Vec<Value>> {
    keys(frame, items, callback)?.iter().map(|key| Ok(frame.plain(key)?.into_owned())).collect()
}

fn combine(frame: &mut Frame<'_>, items: &[Value], operator: Operator) -> Outcome {
    let Some((first, rest)) = items.split_first() else { return Ok(Value::Null) };
    rest.iter().try_fold(first.clone(), |result, item| frame.operate(operator, &result, item))
}

fn reduce(frame: &mut Frame<'_>, items: &[Value], how: &Value) -> Outcome {
    let Some((first, rest)) = items.split_first() else { return Ok(Value::Null) };
    match how
        .as_str()
        .map(|symbol| Operator::parse(symbol).filter(|_| ["+", "-", "*", "/", "&", "|"].contains(&symbol)))
    {
        Some(Some(operator)) => combine(frame, items, operator),
        Some(None) => Err(Fault::mismatch("the operator must be one of + - * / & |")),
        None => rest
            .iter()
            .filter(|item| !item.is_null())
            .try_fold(first.clone(), |result, item| frame.invoke(how, &[result, item.clone()])),
    }
}

fn sorted(frame: &mut Frame<'_>, items: &[Value], callback: Option<&Value>, distinct: bool) -> Outcome {
    let (keys, semantics) = (plain_keys(frame, items, callback)?, frame.semantics);
    let mut order: Vec<usize> = (0..items.len()).collect();
    stable_sort(&mut order, &|left, right| semantics.sort_order(&keys[left], &keys[right], false));
    order.dedup_by(|later, earlier| distinct && semantics.equal(&keys[*later], &keys[*earlier]));
    Ok(Value::list(order.into_iter().map(|at| items[at].clone())))
}

pub(super) fn unique(frame: &mut Frame<'_>, items: &[Value]) -> Outcome<Vec<Value>> {
    let (mut seen, mut distinct) = (FxHashSet::default(), Vec::new());
    for item in items {
        let identity = match item {
            Value::Date(date) => date.millis().to_string(),
            Value::Duration(duration) => duration.millis().to_string(),
            _ => frame.text(item)?.into_owned(),
        };
        distinct.extend(seen.insert((item.kind(), identity)).then(|| item.clone()));
    }
    Ok(distinct)
}

fn flatten(items: &[Value], depth: f64, into: &mut Vec<Value>) {
    for item in items {
        match item {
            Value::List(inner) if depth >= 1.0 => flatten(inner, depth - 1.0, into),
            _ => into.push(item.clone()),
        }
    }
}

fn join(frame: &mut Frame<'_>, items: &[Value], separator: &str) -> Outcome {
    let mut joined = String::new();
    for (at, item) in items.iter().enumerate() {
        joined.extend([if at == 0 { "" } else { separator }, &frame.text(item)?]);
        check_text_length(joined.len())?;
    }
    Ok(joined.into())
}

/// Of equal keys the lowest is the first and the highest the last, as in Dataview.
fn extreme(frame: &mut Frame<'_>, items: &[Value], callback: Option<&Value>, highest: bool) -> Outcome {
    if let ([inner @ Value::List(_)], None) = (items, callback) {
        return extreme(frame, inner.items(), None, highest);
    }
    let (keys, semantics) = (plain_keys(frame, items, callback)?, frame.semantics);
    let best = (0..items.len()).filter(|&at| !keys[at].is_null()).reduce(|best, at| {
        if (semantics.sort_order(&keys[best], &keys[at], false) == Ordering::Greater) == highest { best } else { at }
    });
    Ok(items.get(best.unwrap_or(0)).cloned().into())
}
