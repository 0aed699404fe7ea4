//! What an idiom may make of a literal operand before it is written.

use vaultql_core::regex::Regex;
use vaultql_core::time::{DateFormat, DateSyntax, DurationSyntax, FormatTokens, Zone};
use vaultql_core::{Link, Value};
use vaultql_vault::WrittenLink;

/// The literal after an adapter; none if the adapter does not apply to it.
pub(super) fn adapt(adapter: &str, value: &Value, zone: Zone) -> Option<Value> {
    match value {
        Value::Regex(regex) => of_regex(adapter, regex),
        Value::Link(link) if adapter == "page" => {
            Some(link.written.strip_suffix(".md").unwrap_or(&link.written).into())
        }
        Value::Number(number) if adapter == "scale" => Some(10_f64.powi(*number as i32).into()),
        _ => of_text(adapter, value.as_str()?, zone),
    }
}

fn of_text(adapter: &str, text: &str, zone: Zone) -> Option<Value> {
    let regex = |pattern: &str, flags: &str| Regex::new(pattern, flags).ok().map(Value::from);
    let format = |from, to| DateFormat::parse(text, from).spell(to).map(Value::from);
    let whole = || if text.starts_with('^') || text.ends_with('$') { text.to_owned() } else { format!("^{text}$") };
    let folder = text.trim_matches('/');
    match adapter {
        "text" => Some(text.into()),
        "lower" => Some(text.to_lowercase().into()),
        "escaped" => Some(Regex::escape(text).into()),
        "whole" => Some(whole().into()),
        "starting" => Some(format!("^{text}").into()),
        "ending" => Some(format!("{text}$").into()),
        "word" => Some(format!(r"\b{text}\b").into()),
        "listed" => Some(format!(r",{text}[,\/]").into()),
        "nested" => Some(format!("{text}/").into()),
        "number" => Some(vaultql_core::number::coerce(text))
            .filter(|number| number.is_finite() && !text.trim().is_empty())
            .map(Value::from),
        "regex" => regex(text, ""),
        "global" => regex(text, "g"),
        "caseless" => regex(text, "i"),
        // A pattern with nothing special in it is its own text.
        "literal" => (!text.is_empty() && Regex::escape(text).replace(r"\/", "/") == text).then(|| text.into()),
        "moment" => format(FormatTokens::Luxon, FormatTokens::Moment),
        "luxon" => format(FormatTokens::Moment, FormatTokens::Luxon),
        "tag" => Some(format!("#{}", text.trim_start_matches('#')).into()),
        "bare" => Some(text.trim_start_matches('#').into()),
        "folder" => Some(folder.into()),
        "inside" => Some(if folder.is_empty() { String::new() } else { format!("{folder}/") }.into()),
        "date" => DateSyntax::Offset.parse(text, zone).map(Value::Date),
        "duration" => DurationSyntax::Letters.parse(text).map(Value::from),
        "link" => WrittenLink::wiki(text)
            .map(|link| Link { path: link.target.clone(), written: link.target, ..Link::default() }.into()),
        "array" => Some(
            if text == "list" {
                "array"
            } else if text == "datetime" {
                "date"
            } else {
                text
            }
            .into(),
        ),
        _ => None,
    }
}

fn of_regex(adapter: &str, regex: &Regex) -> Option<Value> {
    let pattern = regex.pattern().replace(r"\/", "/");
    let modes = regex.flags().replace(['g', 'd'], "");
    // `m` changes only the anchors.
    let modes = if pattern.contains(['^', '$']) { modes } else { modes.replace('m', "") };
    let changes_with_case =
        pattern.split('\\').skip(1).any(|escaped| escaped.starts_with(|c: char| c.is_ascii_uppercase()))
            || pattern.contains("(?<");
    match adapter {
        "pattern" if modes.is_empty() || modes == "i" && pattern.to_uppercase() == pattern.to_lowercase() => {
            Some(pattern.into())
        }
        "lowered" if modes == "i" && !changes_with_case => Some(pattern.to_lowercase().into()),
        "every" if regex.flags() == "g" => Some(pattern.into()),
        "itself" => Some(regex.clone().into()),
        "source" => Some(pattern.into()),
        _ => None,
    }
}
