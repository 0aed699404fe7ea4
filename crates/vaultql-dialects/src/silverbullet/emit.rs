//! Writes a SilverBullet query over pages.

use vaultql_core::ir::{Layout, Operator};
use vaultql_core::{Diagnostic, Text, Value};

use super::idioms;
use crate::bases::spelling::{between_slashes, numeral};
use crate::translate::plan::{Definition, Plan};
use crate::translate::target::{Abilities, Definitions, Grouping, Op, Shown, Target};
use crate::translate::term::{Printed, Strength};

pub(crate) struct Emitter;

const KEYWORDS: [&str; 18] = [
    "all", "and", "as", "asc", "by", "desc", "each", "false", "in", "limit", "not", "null", "or", "order", "render",
    "select", "true", "where",
];

/// Text has no escapes, and a query is rendered as a template first, so some texts are joined from parts.
fn quoted(text: &str) -> Printed {
    let whole = |part: &str| if part.contains('"') { format!("'{part}'") } else { format!("\"{part}\"") };
    if !(text.contains('"') && text.contains('\'') || text.contains("{{")) {
        return Printed::atom(whole(text));
    }
    let parts = text.split_inclusive(['"', '\'', '{']).map(whole);
    Printed::new(parts.collect::<Vec<_>>().join(" + "), Strength::Sum)
}

fn name(name: &str) -> String {
    let is_bare = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || "_-".contains(c));
    if is_bare && !KEYWORDS.contains(&name) { name.to_owned() } else { format!("`{}`", name.replace('`', "'")) }
}

impl Target for Emitter {
    fn abilities(&self) -> Abilities {
        Abilities {
            definitions: Definitions::Inline,
            grouping: Grouping::None,
            shown: Shown::Columns,
            layouts: &[Layout::Table],
            attachments: false,
            caps_rows: true,
            renders_markdown: true,
            skips: false,
            eager: true,
            implicit_parameters: false,
        }
    }

    fn operator(&self, operator: Operator) -> &'static str {
        operator.symbol()
    }

    fn idioms(&self, op: Op) -> &'static [&'static str] {
        idioms::idioms(op)
    }

    fn conditional(&self) -> &'static str {
        "@0 ? @1 : @2"
    }

    fn fallback(&self, _lists: bool) -> &'static str {
        "@0 ?? @1"
    }

    fn literals(&self, value: &Value) -> Vec<Printed> {
        vec![match value {
            Value::Null | Value::Undefined => Printed::atom("null"),
            Value::Bool(flag) => Printed::atom(flag.to_string()),
            Value::Number(number) => numeral(*number),
            Value::Text(text) => quoted(text),
            Value::Date(date) => quoted(&date.local_iso()),
            Value::Link(link) => quoted(&format!("[[{}]]", link.target())),
            Value::Duration(duration) => quoted(&duration.in_words()),
            // A regex between slashes always ignores case.
            Value::Regex(regex) if regex.flags().replace('g', "") == "i" && !regex.pattern().contains("{{") => {
                Printed::atom(format!("/{}/", between_slashes(regex)))
            }
            Value::Regex(regex) => Printed::atom(format!(
                "[{}, {}]",
                quoted(regex.pattern()).text,
                quoted(&regex.flags().replace('g', "")).text
            )),
            _ => return Vec::new(),
        }]
    }

    /// Two brackets would start a page reference.
    fn list(&self, items: &[String]) -> String {
        let space = if items.first().is_some_and(|first| first.starts_with('[')) { " " } else { "" };
        format!("[{space}{}{space}]", items.join(", "))
    }

    /// A missing attribute with a function's name would call that function.
    fn property(&self, key: &str) -> String {
        let shadowed =
            !super::TABLE.find(vaultql_core::function::Form::Global, key).is_empty() && key != "count" && key != "at";
        if shadowed || key.contains('`') { format!("at(., {})", quoted(key).text) } else { name(key) }
    }

    fn member(&self, key: &str) -> String {
        format!(".{}", name(key))
    }

    fn file(&self) -> (&'static str, bool) {
        (".", true)
    }

    fn this(&self) -> (&'static str, &'static str) {
        ("@page", "@page")
    }

    fn parameters(&self, _original: &[Text], _folds: bool, _depth: usize) -> Option<Vec<Text>> {
        None
    }

    fn write(&self, plans: &[Plan], _definitions: &[Definition]) -> Result<String, Diagnostic> {
        let plan = &plans[0];
        let mut clauses = vec!["page".to_owned()];
        clauses.extend(plan.filter.as_ref().map(|filter| format!("where {filter}")));
        let keys: Vec<String> = plan
            .order
            .iter()
            .map(|(key, descending)| format!("{}{}", key.printed.text, if *descending { " desc" } else { "" }))
            .collect();
        clauses.extend((!keys.is_empty()).then(|| format!("order by {}", keys.join(", "))));
        clauses.extend(plan.limit.map(|limit| format!("limit {limit}")));
        let mut titles = rustc_hash::FxHashSet::default();
        let columns = plan.cells.iter().enumerate().map(|(at, cell)| {
            let text = cell.value.as_ref().map_or("name", |value| &value.printed.text);
            let title = cell
                .title
                .as_deref()
                .or(cell.value.as_ref().and_then(|value| value.property.as_deref()))
                .unwrap_or(text);
            // A repeated name would be one column.
            let title = name(&if titles.insert(title) { title.to_owned() } else { format!("{title} {}", at + 1) });
            if title == text { title } else { format!("{text} as {title}") }
        });
        clauses.push(format!("select {}", columns.collect::<Vec<_>>().join(", ")));
        Ok(clauses.join("\n") + "\n")
    }

    fn heading(&self, name: &str) -> Option<String> {
        Some(format!("# {name}\n"))
    }
}
