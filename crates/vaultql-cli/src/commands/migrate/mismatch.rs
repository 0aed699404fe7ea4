//! How the result of a translation parts from the original's.

use vaultql::{Layout, Origin, Table, Verification};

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

impl Mismatch {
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
