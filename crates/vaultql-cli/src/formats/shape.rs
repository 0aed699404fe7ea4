//! The structure that a result's flat rows stand for: sections, summaries, task trees and days.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

use vaultql::{Link, Object, Origin, Table, Value};

/// Rows that are shown together.
pub struct Section<'t> {
    /// Their heading, if the result is grouped.
    pub key: Option<&'t Value>,
    /// Their positions.
    pub rows: Range<usize>,
    /// Their own summaries, if the result is grouped and has some.
    pub summaries: Option<&'t Object>,
}

/// One section for each group, or one for all rows.
pub fn sections(table: &Table) -> Vec<Section<'_>> {
    let Some(groups) = &table.groups else {
        return vec![Section { key: None, rows: 0..table.rows.len(), summaries: None }];
    };
    let mut end = 0;
    let sections = groups.iter().enumerate().map(|(at, group)| {
        end += group.count;
        Section { key: Some(&group.key), rows: end - group.count..end, summaries: table.group_summaries.get(at) }
    });
    sections.collect()
}

/// The heading of the group whose rows have no key.
pub const NO_KEY: &str = "(none)";

/// Whether a value shows as nothing.
pub fn is_blank(value: &Value) -> bool {
    match value {
        Value::Null => true,
        Value::Text(text) => text.trim().is_empty(),
        Value::List(items) => items.iter().all(is_blank),
        _ => false,
    }
}

/// One summary.
pub struct Summary<'t> {
    /// The column that it stands under, if its property is shown.
    pub column: Option<usize>,
    /// Its name, such as `Sum`.
    pub name: String,
    /// Its name with what it is of.
    pub title: String,
    /// Its value.
    pub value: &'t Value,
}

/// The summaries of a table or of one of its groups.
pub fn summaries<'t>(table: &Table, values: Option<&'t Object>) -> Vec<Summary<'t>> {
    let summaries = values.into_iter().flat_map(Object::iter).map(|(key, value)| {
        let column = table.summary_keys.iter().position(|other| other.as_deref() == Some(key));
        let name = table.summary_names.get(key).map(Value::to_string).unwrap_or_default();
        let title = format!("{name} of {}", column.and_then(|at| table.columns.get(at)).map_or(key, String::as_str));
        Summary { column, name, title, value }
    });
    summaries.collect()
}

/// The path of the one file behind a row.
pub fn file(table: &Table, row: usize) -> Option<&str> {
    match table.paths.get(row)? {
        Origin::File(path) => Some(path),
        _ => None,
    }
}

/// A row's cells, for a format that has links: a first cell that names the row's file leads to it, as in Obsidian.
pub fn linked(table: &Table, row: usize) -> Cow<'_, [Value]> {
    let cells = &table.rows[row];
    let (Some(Value::Text(text)), Some(path)) = (cells.first(), file(table, row)) else { return cells.into() };
    let name = path.rsplit('/').next().unwrap_or(path);
    if ![path, name].iter().any(|whole| whole == text || whole.rsplit_once('.').is_some_and(|(stem, _)| stem == text)) {
        return cells.into();
    }
    [link(path, text)].into_iter().chain(cells[1..].iter().cloned()).collect()
}

/// A link with its own text.
pub fn link(path: &str, text: &str) -> Value {
    let mut link = Link::new(path);
    link.display = Some(text.to_owned());
    link.into()
}

/// A task in its tree.
pub struct Task<'t> {
    /// How many of the tasks shown hold it.
    pub depth: usize,
    /// The character between its brackets; none for a list item that is no task.
    pub status: Option<char>,
    /// Its Markdown.
    pub text: &'t str,
    /// Its note.
    pub path: Option<&'t str>,
}

/// The tasks of some rows, each followed by those of its children that are among them.
pub fn tasks(table: &Table, rows: Range<usize>) -> Vec<Task<'_>> {
    let text = |row: usize, column: usize| match table.rows[row].get(column) {
        Some(Value::Text(text)) => text.as_str(),
        _ => "",
    };
    let line = |row: usize| match table.rows[row].first() {
        Some(Value::Number(line)) => Some(*line as usize),
        _ => None,
    };
    let positions: HashMap<_, usize> =
        rows.clone().filter_map(|row| Some(((file(table, row), line(row)?), row))).collect();
    let (mut children, mut pending) = (HashMap::<usize, Vec<usize>>::new(), Vec::new());
    for row in rows.rev() {
        let parent = table.parents.get(row).copied().flatten().filter(|&parent| Some(parent) < line(row));
        match parent.and_then(|parent| positions.get(&(file(table, row), parent))) {
            Some(&parent) => children.entry(parent).or_default().push(row),
            None => pending.push((row, 0)),
        }
    }
    let mut tasks = Vec::new();
    while let Some((row, depth)) = pending.pop() {
        tasks.push(Task { depth, status: text(row, 1).chars().next(), text: text(row, 2), path: file(table, row) });
        pending.extend(children.remove(&row).into_iter().flatten().map(|child| (child, depth + 1)));
    }
    tasks
}

/// A calendar's links by their day, such as `2025-01-31`.
pub fn days(table: &Table) -> BTreeMap<String, Vec<&Value>> {
    let mut days = BTreeMap::<_, Vec<_>>::new();
    for row in &table.rows {
        if let [link, date] = &row[..] {
            days.entry(date.to_string().split(' ').next().unwrap_or_default().to_owned()).or_default().push(link);
        }
    }
    days
}

/// Whether a column holds numbers and nothing else, and so aligns to the right.
pub fn is_numeric(table: &Table, column: usize) -> bool {
    let mut values =
        table.rows.iter().filter_map(|cells| cells.get(column)).filter(|value| !is_blank(value)).peekable();
    values.peek().is_some() && values.all(|value| matches!(value, Value::Number(_)))
}

/// A count with its noun, such as `1 row` or `2 rows`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A row on a map.
pub struct Place {
    /// Its position among the rows.
    pub row: usize,
    /// What to call it.
    pub title: String,
    /// Degrees north.
    pub latitude: f64,
    /// Degrees east.
    pub longitude: f64,
}

/// The rows that have coordinates. Without a title of its own, each takes its file's name.
pub fn places(table: &Table) -> impl Iterator<Item = Place> {
    table.coordinates.iter().enumerate().filter_map(|(row, coordinates)| {
        let [latitude, longitude] = (*coordinates)?;
        let title = table.titles.get(row).filter(|title| !is_blank(title)).map(Value::to_string);
        let title = title.or_else(|| Some(Link::new(file(table, row)?).label())).unwrap_or_default();
        Some(Place { row, title, latitude, longitude })
    })
}
