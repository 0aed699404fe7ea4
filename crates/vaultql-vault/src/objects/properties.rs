//! YAML as SilverBullet stores it: timestamps in one spelling, merge keys applied, and `a.b` keys nested.

use std::cell::OnceCell;

use chrono::{NaiveDate, NaiveDateTime, TimeDelta, Timelike};
use rustc_hash::{FxHashMap, FxHashSet};
use saphyr_parser::{Event, Parser, ScalarStyle};
use vaultql_core::{Object, Text, Value};

use super::entries;
use super::tokens::has_shape;
use crate::limits::MAX_YAML_DEPTH;
use crate::yaml;

/// The value of a YAML document, unless it has a fault.
pub(super) fn read(source: &str) -> Option<Value> {
    Some(Cleaner { source, unquoted: OnceCell::new() }.clean(&yaml::parse(source).ok()?))
}

struct Cleaner<'t> {
    source: &'t str,
    unquoted: OnceCell<FxHashSet<Text>>,
}

impl Cleaner<'_> {
    fn clean(&self, value: &Value) -> Value {
        match value {
            Value::Text(text) => retyped(text).filter(|_| self.is_unquoted(text)).unwrap_or_else(|| value.clone()),
            Value::List(items) => Value::list(items.iter().map(|item| self.clean(item))),
            Value::Object(object) => nested(merged(object.map_values(|value| self.clean(value))), 0).into(),
            _ => value.clone(),
        }
    }

    fn is_unquoted(&self, text: &str) -> bool {
        let unquoted = self.unquoted.get_or_init(|| {
            let events = Parser::new_from_str(self.source).map_while(Result::ok);
            let scalars = events.filter_map(|(event, _)| match event {
                Event::Scalar(text, ScalarStyle::Plain, _, None) => Some(Text::from(&*text)),
                _ => None,
            });
            scalars.collect()
        });
        unquoted.contains(text)
    }
}

/// What js-yaml makes of an unquoted scalar that is text in the core schema, where that differs.
fn retyped(text: &str) -> Option<Value> {
    if !text.trim_start_matches(['-', '+']).starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    if let Some(bits) = text.strip_prefix("0b") {
        return u32::from_str_radix(bits, 2).ok().map(Value::from);
    }
    if text.contains('_') && !text.ends_with('_') {
        return text.replace('_', "").parse().ok().map(Value::Number);
    }
    let instant = timestamp(text)?;
    let format = if instant.num_seconds_from_midnight() == 0 { "%F" } else { "%FT%T%.3fZ" };
    Some(instant.format(format).to_string().into())
}

/// A day and a time with seconds, in UTC, which is also what one without an offset means.
fn timestamp(text: &str) -> Option<NaiveDateTime> {
    let (day, time) = text.split_once(['T', 't', ' '])?;
    let day = NaiveDate::parse_from_str(day, "%F").ok().filter(|_| has_shape(day.get(..5).unwrap_or(""), "9999-"))?;
    let (time, offset) = chrono::NaiveTime::parse_and_remainder(time.trim_start(), "%T%.f").ok()?;
    let minutes_east = match offset.trim_start().split_at_checked(1) {
        None | Some(("Z", "")) => 0,
        Some((sign @ ("+" | "-"), amount)) => {
            let (hours, minutes) = amount.split_once(':').unwrap_or((amount, "0"));
            let total = i64::from(hours.parse::<u8>().ok()?) * 60 + i64::from(minutes.parse::<u8>().ok()?);
            if sign == "-" { -total } else { total }
        }
        Some(_) => return None,
    };
    day.and_time(time).checked_sub_signed(TimeDelta::minutes(minutes_east))
}

/// Replaces a `<<` key by the keys of its mappings, where the object lacks them.
fn merged(object: Object) -> Object {
    let sources = object.get("<<").map(Value::items).unwrap_or_default();
    if sources.is_empty() || !sources.iter().all(|source| matches!(source, Value::Object(_))) {
        return object;
    }
    let (mut all, mut seen) = (Vec::new(), FxHashSet::default());
    for (key, value) in entries(&object) {
        if key != "<<" {
            seen.insert(key.clone());
            all.push((key, value));
            continue;
        }
        for source in sources {
            if let Value::Object(source) = source {
                all.extend(entries(source).filter(|(key, _)| seen.insert(key.clone())));
            }
        }
    }
    all.into()
}

/// Makes `a.b: 1` into `a: { b: 1 }`, and puts whole-number keys first as JavaScript does.
fn nested(object: Object, depth: usize) -> Object {
    let is_index = |key: &str| key.parse::<u32>().ok().filter(|index| index.to_string() == key);
    if depth == MAX_YAML_DEPTH || !object.keys().any(|key| key.contains('.') || is_index(key).is_some()) {
        return object;
    }
    // For each first part of a key: its own value, and the entries that go under it.
    let (mut order, mut parts) = (Vec::new(), FxHashMap::<&str, (Value, Vec<(Text, Value)>)>::default());
    for (key, value) in object.iter() {
        let (head, tail) = key.split_once('.').map_or((key.as_str(), None), |(head, tail)| (head, Some(tail)));
        let part = parts.entry(head).or_insert_with(|| {
            order.push(head);
            Default::default()
        });
        match tail {
            Some(tail) => part.1.push((tail.into(), value.clone())),
            None => *part = (value.clone(), Vec::new()),
        }
    }
    order.sort_by_key(|key| is_index(key).unwrap_or(u32::MAX));
    let entry = |key| match parts.remove(key).unwrap_or_default() {
        (own, under) if under.is_empty() => (key, own),
        (Value::Object(own), under) => (key, nested(entries(&own).chain(under).collect(), depth + 1).into()),
        (_, under) => (key, nested(under.into(), depth + 1).into()),
    };
    order.into_iter().map(entry).collect()
}
