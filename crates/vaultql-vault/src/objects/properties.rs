//! YAML as SilverBullet stores it: timestamps in one spelling, merge keys applied, and `a.b` keys nested.

use std::collections::VecDeque;

use chrono::{NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Timelike};
use rustc_hash::{FxHashMap, FxHashSet};
use saphyr_parser::{Event, Parser, ScalarStyle};
use vaultql_core::{Object, Text, Value};

use super::entries;
use super::tokens::has_shape;
use crate::yaml;

/// How many of a key's dots make it nest. Every level of a document may add as many.
const MOST_DOTS: usize = 8;

/// The value of frontmatter or an attribute, unless it has a fault. Dotted keys nest, and midnight is just a day.
pub(super) fn read(source: &str) -> Option<Value> {
    Some(Reader { source, tidies: true, quoting: None }.convert(&yaml::parse(source).ok()?))
}

/// The value of a fenced block, unless it has a fault. Keys stay as written, and a day is spelled as an instant.
pub(super) fn read_verbatim(source: &str) -> Option<Value> {
    Some(Reader { source, tidies: false, quoting: None }.convert(&yaml::parse(source).ok()?))
}

struct Reader<'t> {
    source: &'t str,
    tidies: bool,
    /// For each scalar, whether each of its remaining occurrences is unquoted. Values do not record that.
    quoting: Option<FxHashMap<Text, VecDeque<bool>>>,
}

impl Reader<'_> {
    fn convert(&mut self, value: &Value) -> Value {
        match value {
            Value::Text(text) => {
                let retyped = retyped(text, self.tidies).filter(|retyped| retyped != value && self.is_unquoted(text));
                retyped.unwrap_or_else(|| value.clone())
            }
            Value::List(items) => Value::list(items.iter().map(|item| self.convert(item))),
            Value::Object(object) => {
                let object = merged(object.map_values(|value| self.convert(value)));
                if self.tidies { nested(object, 0).into() } else { object.into() }
            }
            _ => value.clone(),
        }
    }

    /// Whether the next occurrence of `text` is unquoted. An alias has no occurrence of its own, and counts as such.
    fn is_unquoted(&mut self, text: &str) -> bool {
        let quoting = self.quoting.get_or_insert_with(|| {
            let mut quoting = FxHashMap::<Text, VecDeque<bool>>::default();
            for (event, _) in Parser::new_from_str(self.source).map_while(Result::ok) {
                if let Event::Scalar(text, style, _, tag) = event {
                    quoting.entry(text.into()).or_default().push_back(style == ScalarStyle::Plain && tag.is_none());
                }
            }
            quoting
        });
        quoting.get_mut(text).and_then(VecDeque::pop_front).unwrap_or(true)
    }
}

/// What js-yaml makes of an unquoted scalar that is text in the core schema, where that differs.
fn retyped(text: &str, shortens_days: bool) -> Option<Value> {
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
    let format = if shortens_days && instant.num_seconds_from_midnight() == 0 { "%F" } else { "%FT%T%.3fZ" };
    Some(instant.format(format).to_string().into())
}

/// A day, alone or with a time to the second, in UTC, which is also what a time without an offset means.
fn timestamp(text: &str) -> Option<NaiveDateTime> {
    let (day, time) = text.split_once(['T', 't', ' ']).or(has_shape(text, "9999-99-99").then_some((text, "0:00:00")))?;
    let day = NaiveDate::parse_from_str(day, "%F").ok().filter(|_| has_shape(day.get(..5).unwrap_or(""), "9999-"))?;
    let (time, offset) = NaiveTime::parse_and_remainder(time.trim_start(), "%T%.f").ok()?;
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
    if depth == MOST_DOTS || !object.keys().any(|key| key.contains('.') || is_index(key).is_some()) {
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
