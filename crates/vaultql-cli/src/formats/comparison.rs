//! The outcome of running a query beside its translation, for a terminal.

use std::borrow::Cow;
use std::io::{self, Write};

use anstyle::{AnsiColor, Style};
use vaultql::{Origin, Table, Value, Verification};

use super::Links;
use super::grid::Grid;
use super::shape::counted;
use super::table::{self, Screen, cell, printable};
use crate::output;

/// How many differing rows are shown before the rest are counted.
const SHOWN: usize = 50;

const GOOD: Style = AnsiColor::Green.on_default().bold();
const BAD: Style = AnsiColor::Red.on_default().bold();

/// The rows that both give, or else those on which they part, with styles.
pub fn render(verification: &Verification, links: &Links<'_>) -> String {
    let mut text = Vec::new();
    // Memory takes every write.
    drop(write(&mut text, verification, links));
    String::from_utf8_lossy(&text).into_owned()
}

fn write(out: &mut impl Write, verification: &Verification, links: &Links<'_>) -> io::Result<()> {
    let Verification { original, translated, differences, .. } = verification;
    let view = verification.view.as_ref().map(|name| format!(" (view {})", printable(name))).unwrap_or_default();
    let screen = Screen { width: output::width(), is_colored: true };
    if verification.matches() {
        writeln!(out, "{GOOD}verified{GOOD:#}{view}: both give the same {}\n", counted(original.rows.len(), "row"))?;
        return if original.rows.is_empty() { Ok(()) } else { table::write(out, original, links, screen) };
    }
    let counts = format!(
        "the original gives {}, the translation {}",
        counted(original.rows.len(), "row"),
        translated.rows.len()
    );
    writeln!(out, "{BAD}mismatch{BAD:#}{view}: {counts}\n")?;
    let mut rows = Vec::new();
    for difference in differences.iter().take(SHOWN) {
        let path = printable(difference.path.as_deref().unwrap_or_default());
        match (&difference.original, &difference.translated) {
            (Some(left), Some(right)) => {
                rows.extend([row("original", path, left), row("translation", "".into(), right)])
            }
            (Some(left), None) => rows.push(row("only original", path, left)),
            (None, right) => rows.push(row("only translation", path, right.as_deref().unwrap_or_default())),
        }
    }
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let grid = Grid::fit(rows.iter().map(Vec::as_slice), vec![false; columns], screen.width);
    rows.iter().try_for_each(|cells| grid.row(out, cells, Style::new()))?;
    if differences.len() > SHOWN {
        writeln!(out, "… and {} more; `--format json` lists all", differences.len() - SHOWN)?;
    }
    if verification.reordered { order(out, original, translated, differences.is_empty()) } else { Ok(()) }
}

/// Cells that look alike may differ in type, so text is quoted and null is spelled.
fn row<'a>(side: &'a str, path: Cow<'a, str>, cells: &'a [Value]) -> Vec<Cow<'a, str>> {
    let shown = cells.iter().map(|value| match value {
        Value::Null => "null".into(),
        Value::Text(_) => format!("\"{}\"", cell(value)).into(),
        Value::List(_) => format!("[{}]", cell(value)).into(),
        _ => cell(value),
    });
    [path, side.into()].into_iter().chain(shown).collect()
}

fn order(out: &mut impl Write, original: &Table, translated: &Table, same_rows: bool) -> io::Result<()> {
    writeln!(out, "The rows that both have come in another order or in other groups.")?;
    let mut pairs =
        original.paths.iter().flat_map(Origin::files).zip(translated.paths.iter().flat_map(Origin::files)).enumerate();
    match pairs.find(|(_, (left, right))| left != right).filter(|_| same_rows) {
        Some((at, (left, right))) => {
            writeln!(
                out,
                "Row {} is {} in the original and {} in the translation.",
                at + 1,
                printable(left),
                printable(right)
            )
        }
        None => Ok(()),
    }
}
