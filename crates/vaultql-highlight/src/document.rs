//! What each scalar of a base or an mdbase query is for, even while its YAML is unfinished.

use std::ops::Range;

use vaultql::Dialect;
use vaultql_dialects::syntax::Snippet;
use vaultql_dialects::syntax::yaml::{self, Yaml, YamlKind};

/// What a scalar is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A condition.
    Filter,
    /// A formula's expression.
    Formula,
    /// A summary's expression over `values`.
    Aggregate,
    /// The name of a property, such as `file.name` or `Date Added`.
    Property,
    /// The name of a summary.
    Summary,
    /// Any other key.
    Key,
    /// Any other value.
    Setting,
}

impl Role {
    /// Whether the scalar is an expression.
    pub fn is_expression(self) -> bool {
        matches!(self, Self::Filter | Self::Formula | Self::Aggregate)
    }

    fn of_value(path: &[&str], dialect: Dialect) -> Self {
        match (path, dialect == Dialect::Mdbase) {
            (["formulas", _], _) => Self::Formula,
            (["summaries", _], _) => Self::Aggregate,
            (["filters", ..] | ["views", "filters", ..], false) | (["where", ..], true) => Self::Filter,
            (["views", "summaries", _], false) | (["property_summaries", _], true) => Self::Summary,
            (["views", "order" | "group_by" | "image" | "coordinates" | "lat" | "long" | "title"], false)
            | (["views", "sort" | "groupBy" | "group_by", "property" | "column"], false)
            | (["order_by", "field"] | ["groupBy", "property"], true) => Self::Property,
            _ => Self::Setting,
        }
    }

    fn of_key(path: &[&str]) -> Self {
        match path {
            ["properties" | "property_summaries"] | ["views", "summaries" | "columnSize"] => Self::Property,
            _ => Self::Key,
        }
    }
}

/// A key or a value.
#[derive(Clone, Debug)]
pub struct Scalar<'y> {
    /// The keys that lead to it, without mdbase's optional `query`. Lists add nothing.
    pub path: Vec<&'y str>,
    /// What it is for.
    pub role: Role,
    /// Its text and place.
    pub snippet: &'y Snippet,
}

/// The keys and values of a document, in order.
pub fn scalars(document: &Yaml, dialect: Dialect) -> Vec<Scalar<'_>> {
    let mut found = Vec::new();
    gather(document, dialect, &[], &mut found);
    found
}

fn gather<'y>(value: &'y Yaml, dialect: Dialect, path: &[&'y str], found: &mut Vec<Scalar<'y>>) {
    match &value.kind {
        YamlKind::Null => {}
        YamlKind::Scalar(snippet) => {
            found.push(Scalar { path: path.to_vec(), role: Role::of_value(path, dialect), snippet });
        }
        YamlKind::List(items) => items.iter().for_each(|item| gather(item, dialect, path, found)),
        YamlKind::Map(entries) => {
            for (key, value) in entries.iter() {
                found.push(Scalar { path: path.to_vec(), role: Role::of_key(path), snippet: key });
                let is_wrapper = dialect == Dialect::Mdbase && path.is_empty() && key.text() == "query";
                let inner = if is_wrapper { Vec::new() } else { [path, &[key.text()]].concat() };
                gather(value, dialect, &inner, found);
            }
        }
    }
}

/// A document without the lines that keep it from being read.
#[derive(Clone, Debug, Default)]
pub struct Repaired {
    /// The text, with spaces for those lines.
    pub text: String,
    /// What it holds; null if too much is wrong.
    pub document: Yaml,
    /// The bytes of those lines.
    pub faulty_lines: Vec<Range<usize>>,
}

/// Reads a document, passing over a few malformed lines.
pub fn repair(text: &str) -> Repaired {
    const MOST_FAULTS: usize = 8;
    /// The parser notices an unclosed quote or a missing colon only on a later line.
    const SUSPECTS: usize = 6;
    let parse = |text: &str| yaml::parse(&Snippet::whole(text).without_prefix("\u{feff}"));
    let mut repaired = Repaired { text: text.to_owned(), ..Repaired::default() };
    for _ in 0..=MOST_FAULTS {
        let fault = match parse(&repaired.text) {
            Ok(document) => return Repaired { document, ..repaired },
            Err(error) => error.span.start,
        };
        let mut suspects: Vec<_> = filled_lines(&repaired.text).take_while(|line| line.start <= fault).collect();
        suspects.reverse();
        let is_cause = |line: &&Range<usize>| parse(&blanked(&repaired.text, line)).is_ok();
        let Some(line) = suspects.iter().take(SUSPECTS).find(is_cause).or(suspects.first()) else { break };
        repaired.text = blanked(&repaired.text, line);
        repaired.faulty_lines.push(line.clone());
    }
    repaired
}

fn filled_lines(text: &str) -> impl Iterator<Item = Range<usize>> {
    let lines = text.split_inclusive('\n').scan(0, |end, line| {
        let start = std::mem::replace(end, *end + line.len());
        Some(start..start + line.trim_end().len())
    });
    lines.filter(|line| !line.is_empty())
}

fn blanked(text: &str, line: &Range<usize>) -> String {
    [&text[..line.start], &" ".repeat(line.len()), &text[line.end..]].concat()
}
