//! Writes a Dataview query.

use vaultql_core::builtin::{Builtin, LinkFn};
use vaultql_core::ir::{ExprKind, Layout, Operator};
use vaultql_core::time::Unit;
use vaultql_core::{Diagnostic, Link, Text, Value};

use super::idioms;
use crate::bases::spelling::{numeral, written_date};
use crate::translate::plan::{Cell, Definition, Plan};
use crate::translate::target::{Abilities, Definitions, Grouping, Op, Probe, Shown, Target};
use crate::translate::term::Printed;

pub(crate) struct Emitter;

/// A backslash is kept as it is unless a quote or a backslash follows, so patterns stay readable.
fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for (at, c) in text.char_indices() {
        quoted.extend(
            (c == '"' || c == '\\' && text[at + 1..].chars().next().is_none_or(|next| "\\\"".contains(next)))
                .then_some('\\'),
        );
        quoted.push(c);
    }
    quoted + "\""
}

fn is_name(name: &str) -> bool {
    name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphabetic() || c.is_ascii_digit() || "_-".contains(c))
}

/// Dataview's parser also trips over a name that only starts with `true`, `false` or `null`.
fn is_variable(name: &str) -> bool {
    let keywords = ["from", "where", "limit", "group", "flatten", "sort", "and", "or", "as", "row", "this", "without"];
    let lower = name.to_lowercase();
    is_name(name)
        && !keywords.contains(&lower.as_str())
        && !["true", "false", "null"].iter().any(|word| lower.starts_with(word))
}

fn link(link: &Link) -> String {
    match (&link.display, link.target()) {
        (display, target)
            if target.contains(['[', ']', '|'])
                || display.as_ref().is_some_and(|display| display.contains(['[', ']'])) =>
        {
            format!("link({})", quoted(&target))
        }
        (Some(display), target) => format!("[[{target}|{display}]]"),
        (None, target) => format!("[[{target}]]"),
    }
}

fn titled(text: &str, title: Option<&Text>) -> String {
    title.map_or_else(|| text.to_owned(), |title| format!("{text} AS {}", quoted(title)))
}

/// A list is wrapped in another, which the flattening takes off again.
fn binding(name: &str, text: &str, list: bool) -> String {
    if list { format!("FLATTEN list({text}) AS {name}") } else { format!("FLATTEN {text} AS {name}") }
}

fn header(plan: &Plan) -> String {
    let shows_id = plan.cells.first().is_some_and(|cell| cell.value.is_none() && cell.title.is_none());
    let cells = &plan.cells[usize::from(shows_id)..];
    let text = |cell: &Cell| cell.value.as_ref().map_or("file.link", |value| &value.printed.text).to_owned();
    let (kind, fields): (&str, Vec<String>) = match plan.layout {
        Layout::List | Layout::Table if cells.is_empty() => ("LIST", Vec::new()),
        Layout::List if cells.len() == 1 => ("LIST", cells.iter().map(text).collect()),
        _ => ("TABLE", cells.iter().map(|cell| titled(&text(cell), cell.title.as_ref())).collect()),
    };
    let separator = if fields.iter().map(String::len).sum::<usize>() > 72 { "\n  " } else { " " };
    format!(
        "{kind}{}{}",
        if shows_id { "" } else { " WITHOUT ID" },
        fields.iter().map(|field| format!("{separator}{field}")).collect::<Vec<_>>().join(",")
    )
}

/// The header over groups, and the bindings that let it read computed cells of their rows.
fn grouped_header(plan: &Plan) -> (String, Vec<String>) {
    let mut bindings = Vec::new();
    let fields = plan.cells.iter().enumerate().map(|(at, cell)| {
        let text = cell.value.as_ref().map_or("file.link", |value| &value.printed.text);
        let path = if text.split('.').all(is_name) { text.to_owned() } else { format!("cell-{at}") };
        bindings.extend((path != text).then(|| binding(&path, text, true)));
        titled(&format!("rows.{path}"), Some(cell.title.as_ref().unwrap_or(&text.into())))
    });
    (format!("TABLE {}", fields.collect::<Vec<_>>().join(", ")), bindings)
}

impl Target for Emitter {
    fn abilities(&self) -> Abilities {
        Abilities {
            definitions: Definitions::Bindings,
            grouping: Grouping::Rows,
            shown: Shown::Columns,
            layouts: &[Layout::Table, Layout::List],
            attachments: false,
            caps_rows: false,
            renders_markdown: true,
            skips: false,
            eager: true,
            implicit_parameters: false,
        }
    }

    fn operator(&self, operator: Operator) -> &'static str {
        match operator {
            Operator::And => "AND",
            Operator::Or => "OR",
            _ => operator.symbol(),
        }
    }

    fn idioms(&self, op: Op) -> &'static [&'static str] {
        idioms::idioms(op)
    }

    fn conditional(&self) -> &'static str {
        "choice(@0, @1, @2)"
    }

    fn fallback(&self, lists: bool) -> &'static str {
        if lists { "ldefault(@0, @1)" } else { "default(@0, @1)" }
    }

    fn literals(&self, value: &Value) -> Vec<Printed> {
        vec![Printed::atom(match value {
            Value::Null | Value::Undefined => "null".to_owned(),
            Value::Bool(flag) => flag.to_string(),
            Value::Number(number) => return vec![numeral(*number)],
            Value::Text(text) => quoted(text),
            Value::Regex(regex) => quoted(regex.pattern()),
            Value::Date(date) => format!("date({})", written_date(*date)),
            Value::Duration(duration) => {
                let seconds = duration.map(|amount, unit| {
                    if unit == Unit::Seconds { amount + duration[Unit::Milliseconds] / 1000.0 } else { amount }
                });
                let parts = seconds.parts().filter(|(_, unit)| *unit != Unit::Milliseconds);
                let words: Vec<String> = parts
                    .map(|(amount, unit)| format!("{amount} {}{}", unit.name(), if amount == 1.0 { "" } else { "s" }))
                    .collect();
                format!("dur({})", if words.is_empty() { "0 s".to_owned() } else { words.join(", ") })
            }
            Value::Link(target) => link(target),
            _ => return Vec::new(),
        })]
    }

    /// Two brackets would start a link.
    fn list(&self, items: &[String]) -> String {
        format!("list({})", items.join(", "))
    }

    fn object(&self, entries: &[(Text, String)]) -> Option<String> {
        Some(format!(
            "{{{}}}",
            entries.iter().map(|(key, value)| format!("{}: {value}", quoted(key))).collect::<Vec<_>>().join(", ")
        ))
    }

    fn property(&self, name: &str) -> String {
        if is_variable(name) { name.to_owned() } else { format!("row[{}]", quoted(name)) }
    }

    fn member(&self, name: &str) -> String {
        if is_name(name) { format!(".{name}") } else { format!("[{}]", quoted(name)) }
    }

    fn parameters(&self, _original: &[Text], folds: bool, depth: usize) -> Option<Vec<Text>> {
        let named = |name: &str| Text::from(if depth == 0 { name.to_owned() } else { format!("{name}{depth}") });
        Some(folds.then(|| named("acc")).into_iter().chain([named("value")]).collect())
    }

    fn lambda(&self, parameters: &[Text], body: &str) -> String {
        format!("({}) => {body}", parameters.join(", "))
    }

    fn sources(&self, probe: &Probe<'_>) -> Vec<String> {
        let ExprKind::Call(call) = &probe.condition.kind else { return Vec::new() };
        let each = |spell: &dyn Fn(&Value) -> Option<String>| {
            let sources: Vec<String> = probe.literals.iter().map(spell).collect::<Option<_>>()?;
            (sources.len() + 1 == call.arguments.len())
                .then(|| if sources.len() == 1 { sources.concat() } else { format!("({})", sources.join(" OR ")) })
        };
        let source = match call.builtin() {
            _ if call.arguments.first().is_none_or(|file| file.kind != ExprKind::File) => None,
            Builtin::Link(LinkFn::HasTag) => each(&|tag| Some(format!("#{}", tag.as_str()?.trim_start_matches('#')))),
            Builtin::Link(LinkFn::InFolder) => each(&|folder| Some(quoted(folder.as_str()?.trim_matches('/')))),
            Builtin::Link(LinkFn::HasLink) if probe.literals.is_empty() => {
                probe.condition.any(&|inner| inner.kind == ExprKind::This).then(|| "[[]]".to_owned())
            }
            Builtin::Link(LinkFn::HasLink) => {
                each(&|target| Some(format!("[[{}]]", target.as_str()?.trim_matches(['[', ']']))))
            }
            _ => None,
        };
        Vec::from_iter(source)
    }

    fn source_query(&self, source: &str) -> String {
        format!("LIST FROM {source}")
    }

    fn write(&self, plans: &[Plan], definitions: &[Definition]) -> Result<String, Diagnostic> {
        let plan = &plans[0];
        let (header, cell_bindings) =
            if plan.grouping.is_some() { grouped_header(plan) } else { (header(plan), Vec::new()) };
        let sources = match &plan.sources[..] {
            [only] if only.starts_with('(') => only[1..only.len() - 1].to_owned(),
            sources => sources.join(" AND "),
        };
        let mut clauses: Vec<String> = Vec::from_iter((!sources.is_empty()).then(|| format!("FROM {sources}")));
        clauses.extend(
            definitions.iter().map(|definition| binding(&definition.name, &definition.printed.text, definition.list)),
        );
        clauses.extend(plan.filter.as_ref().map(|filter| format!("WHERE {filter}")));
        let keys: Vec<String> = plan
            .order
            .iter()
            .map(|(key, descending)| format!("{} {}", key.printed.text, if *descending { "DESC" } else { "ASC" }))
            .collect();
        // Dataview would read a `SORT` right after `LIST` as a field.
        clauses.extend((clauses.is_empty() && header == "LIST" && !keys.is_empty()).then(|| "FROM \"\"".to_owned()));
        clauses.extend((!keys.is_empty()).then(|| format!("SORT {}", keys.join(", "))));
        clauses.extend(plan.limit.map(|limit| format!("LIMIT {limit}")));
        clauses.extend(cell_bindings);
        if let Some((key, descending)) = &plan.grouping {
            clauses.push(format!("GROUP BY {}", key.printed.text));
            clauses.extend(descending.then(|| "SORT key DESC".to_owned()));
        }
        Ok(std::iter::once(header).chain(clauses).map(|line| line + "\n").collect())
    }

    fn heading(&self, name: &str) -> Option<String> {
        Some(format!("// {name}\n"))
    }
}
