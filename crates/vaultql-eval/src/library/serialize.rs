//! Values written out as SilverBullet writes them: JSON, YAML, and the Markdown of templates.

use vaultql_core::semantics::Semantics;
use vaultql_core::{Kind, Object, Text, Value, number};

fn defined(object: &Object) -> impl Iterator<Item = (&Text, &Value)> {
    object.iter().filter(|(_, value)| **value != Value::Undefined)
}

fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

/// Compact JSON; nothing for undefined.
pub(crate) fn json(value: &Value) -> Option<String> {
    let inner = |value: &Value| json(value).unwrap_or_else(|| "null".to_owned());
    Some(match value {
        Value::Undefined => return None,
        Value::Bool(flag) => flag.to_string(),
        Value::Number(number) if number.is_finite() => number::to_text(*number),
        Value::Text(text) => quoted(text),
        Value::Regex(regex) => format!("[{},{}]", quoted(regex.pattern()), quoted(regex.flags())),
        Value::List(items) => format!("[{}]", items.iter().map(inner).collect::<Vec<_>>().join(",")),
        Value::Object(object) => {
            format!(
                "{{{}}}",
                defined(object)
                    .map(|(key, value)| format!("{}:{}", quoted(key), inner(value)))
                    .collect::<Vec<_>>()
                    .join(",")
            )
        }
        _ => "null".to_owned(),
    })
}

/// Block YAML, indented by two.
pub(super) fn yaml(value: &Value) -> String {
    if *value == Value::Undefined { String::new() } else { yaml_lines(value).join("\n") + "\n" }
}

fn yaml_lines(value: &Value) -> Vec<String> {
    let is_block = |value: &Value| {
        value.as_list().is_some_and(|items| !items.is_empty())
            || matches!(value, Value::Object(object) if !object.is_empty())
    };
    let under = |head: String, inline: bool, value: &Value| {
        let mut lines = yaml_lines(value).into_iter();
        let head = if inline { format!("{head} {}", lines.next().unwrap_or_default()) } else { head };
        std::iter::once(head)
            .chain(lines.map(|line| if is_block(value) { format!("  {line}") } else { line }))
            .collect::<Vec<_>>()
    };
    match value {
        Value::List(items) if is_block(value) => {
            items.iter().flat_map(|item| under("-".to_owned(), true, item)).collect()
        }
        Value::Object(object) if is_block(value) => defined(object)
            .flat_map(|(key, value)| under(format!("{}:", yaml_text(key)), !is_block(value), value))
            .collect(),
        Value::Text(text) if text.contains('\n') && !text.starts_with(' ') => {
            let head = if text.ends_with('\n') { "|" } else { "|-" };
            std::iter::once(head.to_owned()).chain(text.lines().map(|line| format!("  {line}"))).collect()
        }
        Value::Text(text) => vec![yaml_text(text)],
        Value::Number(number) if number.is_nan() => vec![".nan".to_owned()],
        Value::Number(number) if number.is_infinite() => vec![if *number < 0.0 { "-.inf" } else { ".inf" }.to_owned()],
        _ => vec![json(value).unwrap_or_else(|| "null".to_owned())],
    }
}

/// Text is plain unless it would read back as something else.
fn yaml_text(text: &str) -> String {
    let is_date = vaultql_core::time::DateSyntax::Offset.parse(text, vaultql_core::time::Zone::UTC).is_some();
    let reads_back = vaultql_vault::yaml::parse(text).is_ok_and(|value| value.as_str() == Some(text));
    if reads_back && !is_date && !text.starts_with(['-', '?', ':', '=']) { text.to_owned() } else { quoted(text) }
}

/// What a template shows: objects as a table, other lists as items.
pub(super) fn shown(value: &Value, semantics: Semantics) -> String {
    match value.items().first().map(Value::kind) {
        Some(Kind::Object) => table(value.items(), semantics),
        _ if value.kind() == Kind::List => {
            value.items().iter().map(|item| format!("- {}", semantics.text(item))).collect::<Vec<_>>().join("\n")
        }
        _ => semantics.text(value).into_owned(),
    }
}

fn table(rows: &[Value], semantics: Semantics) -> String {
    let objects = || rows.iter().filter_map(|row| if let Value::Object(object) = row { Some(object) } else { None });
    let headings: Object = objects().flat_map(|object| object.keys()).map(|key| (key.clone(), Value::Null)).collect();
    let line =
        |cell: &dyn Fn(&Text) -> String| format!("|{}|", headings.keys().map(cell).collect::<Vec<_>>().join("|"));
    let cell = |value: Option<&Value>| match value {
        None | Some(Value::Undefined) => String::new(),
        Some(Value::Text(text)) => text.replace('\n', " ").replace('|', r"\|"),
        Some(Value::Null) => "null".to_owned(),
        Some(value) => nested(value, semantics),
    };
    let head = [line(&|key| key.to_string()), line(&|_| "--".to_owned())];
    head.into_iter().chain(objects().map(|object| line(&|key| cell(object.get(key))))).collect::<Vec<_>>().join("\n")
}

/// A list or an object inside a cell, in Lua's notation.
fn nested(value: &Value, semantics: Semantics) -> String {
    let parts: Vec<String> = match value {
        Value::List(items) => items.iter().map(|item| nested(item, semantics)).collect(),
        Value::Object(object) => {
            let bare = |key: &str| {
                !key.starts_with(|c: char| c.is_ascii_digit())
                    && key.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
            };
            let key = |key: &str| if bare(key) { key.to_owned() } else { format!("[\"{key}\"]") };
            object.iter().map(|(name, value)| format!("{} = {}", key(name), nested(value, semantics))).collect()
        }
        _ if value.is_null() => return "nil".to_owned(),
        _ => return semantics.text(value).into_owned(),
    };
    format!("{{{}}}", parts.join(", "))
}
