//! Literals and names as Bases and mdbase write them.

use vaultql_core::ir::Operator;
use vaultql_core::regex::Regex;
use vaultql_core::time::{Duration, Unit};
use vaultql_core::{Text, Value, number};

use crate::translate::term::{Printed, Strength};

pub(crate) fn operator(operator: Operator) -> &'static str {
    match operator {
        Operator::Or => "||",
        Operator::And => "&&",
        Operator::Equal => "==",
        _ => operator.symbol(),
    }
}

pub(crate) fn quoted(text: &str) -> String {
    format!(
        "\"{}\"",
        text.replace('\\', r"\\").replace('"', "\\\"").replace('\n', r"\n").replace('\r', r"\r").replace('\t', r"\t")
    )
}

/// Only ASCII names are written bare, since the specifications promise no more.
fn is_name(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}

pub(crate) fn member(name: &str) -> String {
    if is_name(name) && !["true", "false", "null"].contains(&name) {
        format!(".{name}")
    } else {
        format!("[{}]", quoted(name))
    }
}

pub(crate) fn property(name: &str, reserved: &[&str]) -> String {
    let keywords = ["true", "false", "null", "if", "file", "note", "formula", "this"];
    if is_name(name) && !keywords.contains(&name) && !reserved.contains(&name) {
        name.to_owned()
    } else {
        format!("note{}", member(name))
    }
}

pub(crate) fn parameters(folds: bool) -> Vec<Text> {
    ["acc", "value", "index"].into_iter().skip(usize::from(!folds)).map(Text::new_static).collect()
}

/// A number as every language reads it: no exponent, and arithmetic for what has no digits.
pub(crate) fn numeral(value: f64) -> Printed {
    match value {
        _ if value.is_nan() => Printed::new("0 / 0", Strength::Product),
        _ if value.is_infinite() => Printed::new(format!("{} / 0", value.signum()), Strength::Product),
        _ => Printed::new((value + 0.0).to_string(), Strength::Unary),
    }
}

/// The pattern with its slashes and line breaks escaped, for use between slashes.
pub(crate) fn between_slashes(regex: &Regex) -> String {
    let (mut text, mut escaped) = (String::new(), false);
    for c in regex.pattern().chars() {
        match c {
            '/' if !escaped => text += r"\/",
            '\n' | '\r' => text += &format!("{}{}", if escaped { "" } else { "\\" }, if c == '\n' { 'n' } else { 'r' }),
            _ => text.push(c),
        }
        escaped = c == '\\' && !escaped;
    }
    if text.is_empty() { "(?:)".to_owned() } else { text }
}

/// Each unit's whole amount as `"7d"`, with a fraction handed down to seconds.
fn duration_texts(duration: &Duration) -> Vec<String> {
    let fractions = duration.map(|amount, unit| if unit == Unit::Milliseconds { amount } else { amount.fract() });
    let whole = duration.plus(&fractions.scaled(-1.0)).plus(&fractions.shifted_to(&[
        Unit::Hours,
        Unit::Minutes,
        Unit::Seconds,
    ]));
    let texts: Vec<String> = whole
        .parts()
        .map(|(amount, unit)| quoted(&format!("{}{}", number::round(amount), char::from(b"yMwdhmss"[unit as usize]))))
        .collect();
    if texts.is_empty() { vec![quoted("0s")] } else { texts }
}

/// `timed` is the function that reads a date with a time.
pub(crate) fn literals(value: &Value, timed: &str) -> Vec<Printed> {
    let atom = |text: String| vec![Printed::atom(text)];
    match value {
        Value::Null | Value::Undefined => atom("null".to_owned()),
        Value::Bool(flag) => atom(flag.to_string()),
        Value::Number(value) => vec![numeral(*value)],
        Value::Text(text) => atom(quoted(text)),
        Value::Date(date) if date.has_time() => atom(format!("{timed}({})", quoted(&written_date(*date)))),
        Value::Date(date) => atom(format!("date({})", quoted(&date.local_iso()))),
        Value::Duration(duration) => match &duration_texts(duration)[..] {
            [only] => vec![Printed::atom(only), Printed::atom(format!("duration({only})"))],
            several => vec![Printed::new(
                several.iter().map(|text| format!("duration({text})")).collect::<Vec<_>>().join(" + "),
                Strength::Sum,
            )],
        },
        Value::Link(link) => atom(format!(
            "link({}{})",
            quoted(&link.target()),
            link.display.as_ref().map(|display| format!(", {}", quoted(display))).unwrap_or_default()
        )),
        Value::Regex(regex) => atom(format!("/{}/{}", between_slashes(regex), regex.flags())),
        _ => Vec::new(),
    }
}

/// A date keeps an offset only if it was written with one.
pub(crate) fn written_date(date: vaultql_core::time::Date) -> String {
    let iso = date.iso();
    let is_local = date.has_time() && date.zone() == crate::translate::witness_zone();
    if is_local { iso[..iso.len() - "+01:00".len()].to_owned() } else { iso }
}
