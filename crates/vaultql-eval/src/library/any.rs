//! Functions of any value, and of objects.

use vaultql_core::builtin::{AnyFn, Case, Containment, Quantifier};
use vaultql_core::value::Widget;
use vaultql_core::{Fault, Kind, Object, Outcome, Text, Value, utf16};
use vaultql_vault::TagKey;

use super::{Arguments, markup};
use crate::Frame;

pub(super) fn call(frame: &mut Frame<'_>, function: AnyFn, arguments: Arguments<'_>) -> Outcome {
    let value = arguments.get(0);
    Ok(match function {
        AnyFn::Identity => value.clone(),
        AnyFn::If => arguments.get(if frame.semantics.is_true(value) { 1 } else { 2 }).clone(),
        AnyFn::Default => arguments.get(usize::from(value.is_null())).clone(),
        AnyFn::IsEmpty => (length(&frame.opened(value)?) == Some(0)).into(),
        AnyFn::IsTruthy => frame.semantics.is_true(value).into(),
        AnyFn::IsType => is_type(value, &arguments.text(1)?.to_lowercase()).into(),
        AnyFn::TypeName => type_name(value).into(),
        AnyFn::ToText => Value::text(frame.text(value)?),
        AnyFn::ToPlainText => plain_text(frame, value)?.into(),
        AnyFn::Length => length(&frame.opened(value)?).into(),
        AnyFn::Contains(containment, quantifier) => {
            quantify(quantifier, arguments.after(0).iter().map(|wanted| contains(frame, containment, value, wanted)))?
                .into()
        }
        AnyFn::Reverse => match value.as_str() {
            Some(text) => text.chars().rev().collect::<String>().into(),
            None => value.as_list().map_or_else(|| value.clone(), |items| Value::list(items.iter().rev().cloned())),
        },
        AnyFn::Slice => slice(arguments),
        AnyFn::Object => frame.made(object(arguments)?)?,
        AnyFn::Extract => extract(frame, value, arguments)?,
        AnyFn::Keys | AnyFn::Values => match frame.opened(value)? {
            Value::Object(object) if function == AnyFn::Keys => Value::list(object.keys().cloned().map(Value::Text)),
            Value::Object(object) => Value::list(object.values().cloned()),
            _ => return Err(arguments.wrong(0, Kind::Object)),
        },
        AnyFn::Image => match &*frame.plain(value)? {
            Value::Link(link) => Widget::Image(link.path.clone()).into(),
            Value::Widget(_) => value.clone(),
            _ => Widget::Image(arguments.text(0)?.into()).into(),
        },
        AnyFn::Icon => Widget::Icon(arguments.text(0)?.into()).into(),
        AnyFn::Html => Widget::Html(arguments.text(0)?.into()).into(),
        AnyFn::Url => Widget::Url(arguments.text(0)?.into(), arguments.text(1).or(arguments.text(0))?.into()).into(),
    })
}

/// Whether so many of the tests hold. It stops at the first that decides.
pub(super) fn quantify(quantifier: Quantifier, tests: impl Iterator<Item = Outcome<bool>>) -> Outcome<bool> {
    for holds in tests {
        if holds? == (quantifier != Quantifier::All) {
            return Ok(quantifier == Quantifier::Any);
        }
    }
    Ok(quantifier != Quantifier::Any)
}

pub(super) fn length(value: &Value) -> Option<usize> {
    match value {
        Value::Null | Value::Undefined => Some(0),
        Value::List(items) => Some(items.len()),
        Value::Object(object) => Some(object.len()),
        _ => value.as_str().map(utf16::length),
    }
}

fn type_name(value: &Value) -> &'static str {
    match value.kind() {
        Kind::List => "array",
        Kind::Text => "string",
        Kind::File => "object",
        kind => kind.name(),
    }
}

fn is_type(value: &Value, name: &str) -> bool {
    match (value, name) {
        (_, "any") | (Value::Tag(_), "tag") | (Value::Regex(_), "regexp") => true,
        (Value::Date(date), "datetime") => date.has_time(),
        (Value::Widget(widget), _) => matches!(
            (&**widget, name),
            (Widget::Url(..), "url")
                | (Widget::Image(_), "image")
                | (Widget::Icon(_), "icon")
                | (Widget::Html(_), "html")
        ),
        _ if value.kind() == Kind::Text => name == "string",
        _ => name == value.kind().name(),
    }
}

fn plain_text(frame: &mut Frame<'_>, value: &Value) -> Outcome<String> {
    Ok(match value {
        Value::Null => String::new(),
        Value::List(items) => items.iter().map(|item| plain_text(frame, item)).collect::<Outcome<Vec<_>>>()?.join(", "),
        Value::Text(text) => markup::strip(text),
        Value::Link(link) if link.display.is_some() => markup::strip(&link.label()),
        Value::Link(link) => format!("{}{}", if link.embed { "!" } else { "" }, link.label()),
        _ => frame.text(value)?.into_owned(),
    })
}

fn contains(frame: &mut Frame<'_>, containment: Containment, within: &Value, wanted: &Value) -> Outcome<bool> {
    use Containment::{Deep, Exact, Loose, Shallow};
    if let Some(items) = within.as_list() {
        frame.spend(items.len() / 8)?;
        let holds = |item: &Value| match (containment, item, wanted.as_str()) {
            (Deep(_), ..) => contains(frame, containment, item, wanted),
            (Loose, Value::Tag(tag), Some(wanted)) => {
                Ok(TagKey::new(wanted.trim_start_matches('#')).matches(tag.trim_start_matches('#')))
            }
            _ => frame.equal(item, wanted),
        };
        return quantify(Quantifier::Any, items.iter().map(holds));
    }
    Ok(match (containment, within.as_str(), wanted.as_str()) {
        (Deep(Case::Matters) | Shallow | Exact, Some(text), Some(part)) => text.contains(part),
        (Deep(_), Some(text), Some(part)) => text.to_lowercase().contains(&part.to_lowercase()),
        (Deep(_) | Shallow, _, Some(key)) if matches!(within.kind(), Kind::Object | Kind::File) => {
            matches!(frame.opened(within)?, Value::Object(object) if object.get(key).is_some())
        }
        (Deep(_) | Shallow, ..) => frame.equal(within, wanted)?,
        (Exact, ..) => false,
        // In Obsidian a link is text too, so a single link finds itself.
        (Loose, ..) if within.kind() == Kind::Link && wanted.kind() != Kind::Text => frame.equal(within, wanted)?,
        (Loose, ..) => {
            let part = frame.text(wanted)?.to_lowercase();
            !part.is_empty() && frame.text(within)?.to_lowercase().contains(&part)
        }
    })
}

fn slice(arguments: Arguments<'_>) -> Value {
    let value = arguments.get(0);
    let length = length(value).unwrap_or_default();
    let position = |at: usize| {
        let number = arguments.get(at).as_number()?.trunc();
        Some((if number < 0.0 { number + length as f64 } else { number } as usize).min(length))
    };
    let (start, end) = (position(1).unwrap_or(0), position(2).unwrap_or(length));
    match value.as_str() {
        Some(text) => utf16::slice(text, start, end).into(),
        None => Value::list(value.items().get(start..end).unwrap_or_default().iter().cloned()),
    }
}

fn object(arguments: Arguments<'_>) -> Outcome {
    if !arguments.0.len().is_multiple_of(2) {
        return Err(Fault::mismatch("an object needs a value for each key"));
    }
    let entries = (0..arguments.0.len()).step_by(2).map(|at| Ok((arguments.text(at)?, arguments.get(at + 1).clone())));
    entries.collect::<Outcome<Object>>().map(Value::from)
}

fn extract(frame: &mut Frame<'_>, from: &Value, arguments: Arguments<'_>) -> Outcome {
    if let Some(items) = from.as_list() {
        return items.iter().map(|item| extract(frame, item, arguments)).collect::<Outcome<Vec<_>>>().map(Value::from);
    }
    let entries =
        (1..arguments.0.len()).map(|at| Ok((Text::from(arguments.text(at)?), frame.index(from, arguments.get(at))?)));
    entries.collect::<Outcome<Object>>().map(Value::from)
}
