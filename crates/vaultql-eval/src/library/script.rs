//! Functions with JavaScript's conversions, over dates that are text.

use chrono::Datelike;
use vaultql_core::builtin::{Quantifier, ScriptFn};
use vaultql_core::regex::Regex;
use vaultql_core::time::{Date, DateSyntax, FormatTokens, NamedDate, Zone};
use vaultql_core::value::check_text_length;
use vaultql_core::{Fault, Kind, Outcome, Value};

use super::{Arguments, cache, page, serialize};
use crate::{Frame, TemplateUse};

pub(super) fn call(frame: &mut Frame<'_>, function: ScriptFn, arguments: Arguments<'_>) -> Outcome {
    let (clock, semantics) = (frame.context.clock, frame.semantics);
    let (first, second) = (&*frame.plain(arguments.get(0))?, arguments.get(1));
    let day = |date: Option<Date>| Value::from(date.map(|date| date.in_zone(clock.zone()).wall().date().to_string()));
    Ok(match function {
        ScriptFn::In => match second {
            Value::List(items) => items.iter().any(|item| semantics.identical(item, first)).into(),
            Value::Text(text) => text.contains(&*semantics.text(first)).into(),
            _ => return Err(Fault::mismatch(format!("`in` needs a list or text on its right, not {}", second.kind()))),
        },
        ScriptFn::Matches(wanted) => {
            (with_regex(second, |regex| Ok(regex.is_match(&semantics.text(first))?))? == wanted).into()
        }
        ScriptFn::ReplacePairs => replace_pairs(arguments)?.into(),
        ScriptFn::Count | ScriptFn::At if first.is_null() => return Err(Fault::mismatch("the value is missing")),
        ScriptFn::Count if first.as_str() == Some("") => 0.0.into(),
        ScriptFn::Count | ScriptFn::At if !semantics.is_true(first) => Value::Undefined,
        ScriptFn::Count => frame.member(first, "length", &[])?,
        ScriptFn::At => frame.member(first, &semantics.text(second), &[])?,
        ScriptFn::OrElse => arguments.get(usize::from(*first == Value::Undefined)).clone(),
        ScriptFn::Json => serialize::json(first).map_or(Value::Undefined, Value::from),
        ScriptFn::Yaml => serialize::yaml(first).into(),
        ScriptFn::Directive => format!("{{{{{}}}}}", semantics.text(first)).into(),
        ScriptFn::Day => day(Some(
            instant(first, clock.zone())
                .ok_or_else(|| Fault::mismatch(format!("{:?} is not a date", semantics.text(first))))?,
        )),
        ScriptFn::DayFromToday(days) => day(clock.date(NamedDate::Day(days))),
        ScriptFn::WeekStart => {
            let weekday = clock.now.wall().weekday();
            let from_monday = *first == Value::Undefined || semantics.is_true(first);
            day(clock.date(NamedDate::Day(
                -(if from_monday { weekday.num_days_from_monday() } else { weekday.num_days_from_sunday() } as i8),
            )))
        }
        ScriptFn::Time(separator) => {
            cache::date_format(&format!("HH{separator}mm{separator}ss"), FormatTokens::Luxon).write(clock.now).into()
        }
        ScriptFn::PageExists => page::exists(frame.context.vault(), arguments.text(0)?).into(),
        ScriptFn::ReadPage => page::read(frame.context.vault(), arguments.text(0)?)?.into(),
        ScriptFn::Template if *second == Value::Undefined => {
            render(frame, arguments.text(0)?, TemplateUse::Value, &vaultql_core::Object::new().into())?
        }
        ScriptFn::Template => render(frame, arguments.text(0)?, TemplateUse::Value, second)?,
        ScriptFn::Render(Quantifier::Any) if second.items().is_empty() => "No results".into(),
        ScriptFn::Render(quantifier) => {
            let usage = if quantifier == Quantifier::All { TemplateUse::AllRows } else { TemplateUse::EachRow };
            let template = page::read(frame.context.vault(), arguments.text(0)?)?;
            semantics.text(&render(frame, &template, usage, second)?).trim().into()
        }
        ScriptFn::Show => serialize::shown(first, semantics).into(),
        ScriptFn::Holds => (semantics.is_true(first) && first.as_list().is_none_or(|items| !items.is_empty())).into(),
        ScriptFn::Each => {
            let mut text = String::new();
            for item in
                first.as_list().ok_or_else(|| Fault::mismatch(format!("`#each` needs a list, not {}", first.kind())))?
            {
                text += &semantics.text(&frame.invoke(second, std::slice::from_ref(item))?);
                check_text_length(text.len())?;
            }
            text.into()
        }
    })
}

/// Calls `apply` with a regex, a pattern that ignores case, or a list of a pattern and its flags.
fn with_regex<T>(pattern: &Value, apply: impl FnOnce(&Regex) -> Outcome<T>) -> Outcome<T> {
    match (pattern, pattern.items()) {
        (Value::Regex(regex), _) => apply(regex),
        (Value::Text(pattern), _) => apply(&*cache::regex(pattern, "i")?),
        (_, [Value::Text(pattern), flags @ ..]) => {
            apply(&*cache::regex(pattern, flags.first().and_then(Value::as_str).unwrap_or_default())?)
        }
        _ => Err(Fault::mismatch(format!("a pattern must be a regex or text, not {}", pattern.kind()))),
    }
}

fn replace_pairs(arguments: Arguments<'_>) -> Outcome<String> {
    (1..arguments.0.len()).step_by(2).try_fold(arguments.text(0)?.to_owned(), |text, at| {
        let replace = |regex: &Regex| Ok(regex.replace(&text, arguments.text(at + 1)?, true)?);
        match arguments.get(at) {
            Value::Text(literal) => replace(&*cache::regex(&Regex::escape(literal), "")?),
            pattern => with_regex(pattern, replace),
        }
    })
}

/// JavaScript reads a day without a time as midnight in UTC, and a time without an offset as local.
fn instant(value: &Value, zone: Zone) -> Option<Date> {
    if value.kind() == Kind::Number {
        return Date::from_millis(value.as_number().filter(|millis| millis.is_finite())? as i64, zone);
    }
    let text = value.as_str()?;
    let day = text.to_owned() + "-01-01".get(text.len().checked_sub(4)?..).unwrap_or_default();
    DateSyntax::Offset.parse(&day, if day.len() == 10 { Zone::UTC } else { zone })
}

/// A fault in a template has no place in the query, so it takes that of the call.
fn render(frame: &mut Frame<'_>, template: &str, usage: TemplateUse, value: &Value) -> Outcome {
    const TEMPLATE_DEPTH: usize = 4;
    let function = frame.context.view.template(template, usage)?;
    let outer = std::mem::take(&mut frame.locals);
    let function = frame.evaluate(&function);
    frame.locals = outer;
    frame.depth += TEMPLATE_DEPTH;
    let text = frame.invoke(&function?, std::slice::from_ref(value));
    frame.depth -= TEMPLATE_DEPTH;
    text.map_err(Fault::unplaced)
}
