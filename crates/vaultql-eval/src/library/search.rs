//! Functions that search the texts of a value: itself, or its items at any depth.

use std::borrow::Cow;
use std::cmp::Ordering;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;
use vaultql_core::builtin::{Case, Quantifier, SearchFn, Stretch};
use vaultql_core::{Kind, Outcome, Span, Value, number};

use super::any::quantify;
use super::{Arguments, fuzzy};
use crate::Frame;

pub(super) fn call(frame: &mut Frame<'_>, function: SearchFn, arguments: Arguments<'_>) -> Outcome {
    let mut texts = Vec::new();
    collect_texts(arguments.get(0), &mut texts);
    let wanted = arguments.get(1).as_str().unwrap_or_default();
    let distance = || fuzzy::distance(&texts.join(" \n "), wanted);
    Ok(match function {
        SearchFn::Includes(case) => {
            let wanted = folded(wanted, case);
            texts.iter().any(|text| folded(text, case).contains(&*wanted)).into()
        }
        SearchFn::Is(case) => texts.iter().any(|text| folded(text, case) == folded(wanted, case)).into(),
        SearchFn::Matches => match arguments.get(1) {
            Value::Regex(regex) => {
                quantify(Quantifier::Any, texts.iter().map(|text| Ok(regex.is_match(text)?)))?.into()
            }
            _ => return Err(arguments.wrong(1, Kind::Regex)),
        },
        SearchFn::Filled => texts.iter().any(|text| !text.trim().is_empty()).into(),
        SearchFn::Resembles => distance().is_some().into(),
        SearchFn::Distance => distance().unwrap_or(0.0).into(),
        SearchFn::Below => texts.iter().any(|text| compare(text, wanted) == Some(Ordering::Less)).into(),
        SearchFn::Above => texts.iter().any(|text| compare(text, wanted) == Some(Ordering::Greater)).into(),
        SearchFn::Stretches(stretch) => Value::list(texts.iter().flat_map(|text| stretches(text, stretch))),
        SearchFn::AnyField => {
            let (Value::Object(object), semantics) = (arguments.get(0), frame.semantics) else {
                return Ok(false.into());
            };
            let holds = object.iter().map(|(key, value)| {
                Ok(semantics.is_true(&frame.invoke(arguments.get(1), &[key.clone().into(), value.clone()])?))
            });
            quantify(Quantifier::Any, holds)?.into()
        }
    })
}

fn collect_texts<'v>(value: &'v Value, into: &mut Vec<Cow<'v, str>>) {
    match value {
        Value::List(items) => items.iter().for_each(|item| collect_texts(item, into)),
        Value::Number(number) => into.push(number::to_text(*number).into()),
        Value::Bool(flag) => into.push(flag.to_string().into()),
        Value::Date(date) => into.push(date.local_iso().into()),
        _ => into.extend(value.as_str().map(Cow::Borrowed)),
    }
}

fn folded(text: &str, case: Case) -> Cow<'_, str> {
    match case {
        Case::Matters => text.into(),
        _ if text.is_ascii() => text.to_ascii_lowercase().into(),
        Case::Ignored => text.to_lowercase().into(),
        Case::Folded => text.nfd().filter(|&c| !is_combining_mark(c)).collect::<String>().to_lowercase().into(),
    }
}

/// Numbers by value. Anything else as text, which puts ISO dates in order.
fn compare(text: &str, bound: &str) -> Option<Ordering> {
    match number::coerce(bound) {
        _ if text.trim().is_empty() => None,
        bound if !bound.is_nan() => number::coerce(text).partial_cmp(&bound),
        _ => Some(text.to_lowercase().cmp(&bound.to_lowercase())),
    }
}

fn stretches(text: &str, stretch: Stretch) -> Vec<Value> {
    if stretch == Stretch::Line {
        return text.lines().map(Value::from).collect();
    }
    let outline = vaultql_vault::outline(text, vaultql_vault::body_start(text));
    let spans: Vec<Span> = match stretch {
        Stretch::Section => outline.sections,
        Stretch::Block | Stretch::Line => outline.blocks,
        _ => {
            let wanted = |status: char| stretch == Stretch::Task || (status == ' ') == (stretch == Stretch::OpenTask);
            outline.tasks.into_iter().filter(|task| wanted(task.1)).map(|task| task.0).collect()
        }
    };
    spans.into_iter().map(|span| text[span.within(text).range()].into()).collect()
}
