//! The spellings of Bases' early beta, which old vaults still hold, and what each is today.

use vaultql_core::Diagnostic;
use vaultql_core::function::{Form, Table};

use crate::syntax::Node;

/// The functions of the early beta that took their subject first, with today's spelling. `0` and `1` are the first
/// argument and the rest.
const FUNCTIONS: &[(&str, &str)] = &[
    ("taggedWith", "file.hasTag(1)"),
    ("tag", "file.hasTag(0)"),
    ("linksTo", "file.hasLink(1)"),
    ("inFolder", "file.inFolder(1)"),
    ("containsNone", "!0.containsAny(1)"),
    ("empty", "0.isEmpty()"),
    ("notEmpty", "!0.isEmpty()"),
    ("not", "!(0)"),
    ("len", "0.length"),
    ("dateAfter", "0 > 1"),
    ("dateBefore", "0 < 1"),
    ("dateEquals", "0 == 1"),
    ("dateNotEquals", "0 != 1"),
    ("dateOnOrAfter", "0 >= 1"),
    ("dateOnOrBefore", "0 <= 1"),
    ("dateModify", "0 + 1"),
    ("dateDiff", "0 - 1"),
];

/// The error for a call in the beta's style, if it is one.
pub(super) fn call_error(call: Node<'_>, table: &Table) -> Option<Diagnostic> {
    let (name, spelling) = (call.optional("function")?, respelled_call(call, table)?);
    let message = format!("`{}(…)` is the syntax of Bases' early beta", name.text());
    Some(Diagnostic::error("beta_syntax", name.span(), message).help(format!("write `{spelling}`")))
}

/// Today's name for one of the beta's.
pub(super) fn respelled_name(name: &str) -> Option<String> {
    match name {
        "file.file" => Some("file".to_owned()),
        "file.extension" => Some("file.ext".to_owned()),
        _ => name.strip_prefix("property.").map(|name| format!("note.{name}")),
    }
}

fn respelled(node: Node<'_>, table: &Table) -> String {
    respelled_call(node, table).or_else(|| respelled_name(node.text())).unwrap_or_else(|| node.text().to_owned())
}

fn respelled_call(call: Node<'_>, table: &Table) -> Option<String> {
    let name = call.optional("function").filter(|name| name.kind() == "identifier")?.text();
    if !table.find(Form::Global, name).is_empty() {
        return None;
    }
    let arguments: Vec<String> =
        call.optional("arguments")?.children().into_iter().map(|argument| respelled(argument, table)).collect();
    let (first, rest) = arguments.split_first()?;
    let template = match FUNCTIONS.iter().find(|entry| entry.0 == name) {
        Some((_, template)) => (*template).to_owned(),
        None if name == "concat" => return Some(arguments.join(" + ")),
        None if table.find(Form::Method, name).is_empty() => return None,
        None => format!("0.{name}(1)"),
    };
    let fill = |c: char| match c {
        '0' => first.clone(),
        '1' => rest.join(", "),
        c => c.to_string(),
    };
    Some(template.chars().map(fill).collect())
}
