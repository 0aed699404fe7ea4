//! How the result of a translation parts from the original's.

use std::collections::HashMap;

use vaultql::{Layout, Origin, Table, Value, Verification};

use crate::survey::count;

/// The rows on which two results part, each by its file.
#[derive(Default)]
pub struct Mismatch {
    lost: Vec<Option<String>>,
    gained: Vec<Option<String>>,
    changed: Vec<Option<String>>,
    reordered: bool,
    /// What the reader loses even where the rows agree.
    unshown: Option<String>,
}

/// A file's row, or its share in a group's row.
struct Row<'t> {
    /// The file, and how many of its rows come before.
    key: (Option<&'t str>, usize),
    group: usize,
    cells: &'t [Value],
}

impl Mismatch {
    /// Between two results from one vault.
    pub fn of(view: &Verification) -> Self {
        let mut mismatch = Self { reordered: view.reordered, ..Self::in_form(&view.original, &view.translated) };
        for row in &view.differences {
            match (&row.original, &row.translated) {
                (Some(_), Some(_)) => mismatch.changed.push(row.path.clone()),
                (Some(_), None) => mismatch.lost.push(row.path.clone()),
                (None, _) => mismatch.gained.push(row.path.clone()),
            }
        }
        mismatch
    }

    /// Between results from two states of a vault, which a [`Verification`] cannot hold. `columns` pairs their cells.
    pub fn across(original: &Table, translated: &Table, columns: &[(usize, usize)]) -> Self {
        let (left, right) = (rows(original), rows(translated));
        let mut unmatched: HashMap<_, _> = right.iter().enumerate().map(|(at, row)| (row.key, at)).collect();
        let path = |row: &Row<'_>| row.key.0.map(str::to_owned);
        let (mut mismatch, mut previous) = (Self::in_form(original, translated), None);
        for row in &left {
            let Some(at) = unmatched.remove(&row.key) else {
                mismatch.lost.push(path(row));
                continue;
            };
            let pair = |&(from, to): &(usize, usize)| row.cells.get(from).zip(right[at].cells.get(to));
            if !columns.iter().map(pair).all(|cells| cells.is_some_and(|(left, right)| alike(left, right))) {
                mismatch.changed.push(path(row));
            }
            if let Some((group, earlier)) = previous.replace((row.group, at)) {
                let regrouped = (group == row.group) != (right[earlier].group == right[at].group);
                mismatch.reordered |= earlier > at || regrouped && translated.groups.is_some();
            }
        }
        mismatch.gained = right.iter().filter(|row| unmatched.contains_key(&row.key)).map(path).collect();
        mismatch
    }

    fn in_form(original: &Table, translated: &Table) -> Self {
        let is_grouped = matches!(original.paths.first(), Some(Origin::Group(_)));
        let dropped = original.columns.len().saturating_sub(translated.columns.len());
        let unshown = match original.layout {
            Layout::Calendar if translated.layout != Layout::Calendar => Some("the calendar".to_owned()),
            Layout::Map if translated.layout != Layout::Map => Some("the map".to_owned()),
            // A group's key moves from a column into a heading.
            Layout::Table if dropped > usize::from(is_grouped || translated.groups.is_some()) => {
                Some(count(dropped, "column"))
            }
            _ => None,
        };
        Self { unshown, ..Self::default() }
    }

    /// One line, unless the results agree.
    pub fn describe(&self) -> Option<String> {
        let tally = |what: &str, rows: &[Option<String>]| {
            let more = if rows.len() > 1 { ", …" } else { "" };
            let example = rows.first()?.as_ref().map(|path| format!(" ({path}{more})"));
            Some(format!("{what} {}{}", count(rows.len(), "row"), example.unwrap_or_default()))
        };
        let parts = [
            tally("loses", &self.lost),
            tally("gains", &self.gained),
            tally("changes cells in", &self.changed),
            self.unshown.as_ref().map(|part| format!("does not show {part}")),
            self.reordered.then(|| "orders or groups the rows otherwise".to_owned()),
        ];
        let parts: Vec<_> = parts.into_iter().flatten().collect();
        (!parts.is_empty()).then(|| format!("the translation {}", parts.join(" and ")))
    }
}

fn rows(table: &Table) -> Vec<Row<'_>> {
    let mut sections =
        table.groups.iter().flatten().enumerate().flat_map(|(at, group)| std::iter::repeat_n(at, group.count));
    let (mut counts, mut rows) = (HashMap::<_, usize>::new(), Vec::new());
    for (at, (origin, cells)) in table.paths.iter().zip(&table.rows).enumerate() {
        let section = sections.next().unwrap_or_default();
        let group = if matches!(origin, Origin::Group(_)) { at } else { section };
        let files = origin.files();
        for path in files.iter().copied().map(Some).chain(files.is_empty().then_some(None)) {
            let earlier = counts.entry(path).and_modify(|count| *count += 1).or_default();
            rows.push(Row { key: (path, *earlier), group, cells });
        }
    }
    rows
}

/// Whether two cells show the same. A lifted duration is text, and a link may gain the text that it showed anyway.
fn alike(left: &Value, right: &Value) -> bool {
    match (left, right) {
        (Value::List(left), Value::List(right)) => {
            left.len() == right.len() && left.iter().zip(right).all(|(left, right)| alike(left, right))
        }
        (Value::Link(left), Value::Link(right)) => {
            (&left.path, &left.subpath) == (&right.path, &right.subpath)
                && (left.display.is_none() || left.display == right.display)
        }
        (Value::Duration(_), Value::Text(text)) => left.to_string() == *text,
        _ => left == right,
    }
}
