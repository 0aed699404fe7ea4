//! A result for a terminal: aligned columns, a list, or a tree of tasks.

use std::borrow::Cow;
use std::io::{self, Write};

use anstyle::{AnsiColor, Style};
use vaultql::{Layout, Table, Value};

use super::Links;
use super::grid::Grid;
use super::shape::{self, Section, Summary};
use crate::output::{self, neutralize};

/// What a stream can show.
#[derive(Clone, Copy)]
pub struct Screen {
    /// Its columns, if it has a limit.
    pub width: Option<usize>,
    /// Whether it takes styles.
    pub is_colored: bool,
}

impl Screen {
    /// Standard output.
    pub fn standard() -> Self {
        Self { width: output::width(), is_colored: output::is_colored() }
    }

    fn style(self, style: Style) -> Style {
        if self.is_colored { style } else { Style::new() }
    }

    /// Writes text after a mark, with its further lines indented to match.
    fn item(self, out: &mut impl Write, mark: &str, text: &str, style: Style) -> io::Result<()> {
        let style = self.style(style);
        let indent = mark.chars().count();
        let width = self.width.map_or(usize::MAX, |width| width.saturating_sub(indent).max(20));
        for (at, line) in textwrap::wrap(text, width).iter().enumerate() {
            writeln!(out, "{:indent$}{style}{line}{style:#}", if at == 0 { mark } else { "" })?;
        }
        Ok(())
    }
}

const PLAIN: Style = Style::new();
const BOLD: Style = Style::new().bold();
const FAINT: Style = Style::new().dimmed();
const HEADING: Style = AnsiColor::Cyan.on_default().bold();

/// Writes a result in the layout that its query asks for.
pub fn write(out: &mut impl Write, table: &Table, links: &Links<'_>, screen: Screen) -> io::Result<()> {
    match (&table.text, table.layout) {
        (Some(text), _) => writeln!(out, "{}", neutralize(text.trim_end())),
        (None, Layout::Inline) => table.rows.iter().flatten().try_for_each(|value| writeln!(out, "{}", cell(value))),
        (None, Layout::Calendar) => calendar(out, table, screen),
        (None, Layout::List | Layout::Tasks) => items(out, table, links, screen),
        (None, _) => columns(out, table, screen),
    }
}

/// A value as text that a terminal shows and does not obey.
pub fn cell(value: &Value) -> Cow<'_, str> {
    match value {
        Value::Text(text) => printable(text),
        Value::Error(cause) => format!("error: {}", printable(cause)).into(),
        other => {
            let text = other.to_string();
            if let Cow::Owned(changed) = printable(&text) { changed.into() } else { text.into() }
        }
    }
}

/// Text that a terminal shows and does not obey, without the tabs that would break its columns.
pub fn printable(text: &str) -> Cow<'_, str> {
    if text.contains('\t') { neutralize(text).replace('\t', " ").into() } else { neutralize(text) }
}

fn columns(out: &mut impl Write, table: &Table, screen: Screen) -> io::Result<()> {
    let count = table.columns.len();
    let headings: Vec<_> = table.columns.iter().map(|heading| printable(heading)).collect();
    let rows: Vec<Vec<_>> = table.rows.iter().map(|cells| cells.iter().map(cell).collect()).collect();
    let sections = shape::sections(table);
    let summaries: Vec<_> = sections
        .iter()
        .map(|section| section.summaries)
        .chain([Some(&table.summaries)])
        .map(|values| shape::summaries(table, values))
        .collect();
    let footers: Vec<_> = summaries.iter().map(|summaries| footer(summaries, count)).collect();
    let all = [&headings].into_iter().chain(&rows).chain(&footers).map(Vec::as_slice);
    let grid = Grid::fit(all, (0..count).map(|column| shape::is_numeric(table, column)).collect(), screen.width);
    grid.row(out, &headings, screen.style(BOLD))?;
    grid.rule(out, screen.style(FAINT))?;
    for (at, (summaries, footer)) in summaries.iter().zip(&footers).enumerate() {
        match sections.get(at) {
            Some(section) => {
                heading(out, section, at, screen)?;
                rows[section.rows.clone()].iter().try_for_each(|cells| grid.row(out, cells, PLAIN))?;
            }
            None if summaries.is_empty() => {}
            None => grid.rule(out, screen.style(FAINT))?,
        }
        if !footer.is_empty() {
            grid.row(out, footer, screen.style(BOLD))?;
        }
        titled(out, summaries.iter().filter(|summary| summary.column.is_none()), screen)?;
    }
    Ok(())
}

/// The summaries under their columns; nothing if none has one.
fn footer(summaries: &[Summary<'_>], count: usize) -> Vec<Cow<'static, str>> {
    let shown = |column| {
        let summary = summaries.iter().find(|summary| summary.column == Some(column));
        summary
            .map(|summary| format!("{}: {}", printable(&summary.name), cell(summary.value)))
            .unwrap_or_default()
            .into()
    };
    if summaries.iter().all(|summary| summary.column.is_none()) { Vec::new() } else { (0..count).map(shown).collect() }
}

fn titled<'s>(
    out: &mut impl Write,
    mut summaries: impl Iterator<Item = &'s Summary<'s>>,
    screen: Screen,
) -> io::Result<()> {
    summaries.try_for_each(|summary| {
        screen.item(out, "", &format!("{}: {}", printable(&summary.title), cell(summary.value)), BOLD)
    })
}

fn heading(out: &mut impl Write, section: &Section<'_>, position: usize, screen: Screen) -> io::Result<()> {
    let Some(key) = section.key else { return Ok(()) };
    if position > 0 {
        writeln!(out)?;
    }
    let key = if shape::is_blank(key) { shape::NO_KEY.into() } else { cell(key) };
    screen.item(out, "▸ ", &format!("{key} ({})", section.rows.len()), HEADING)
}

fn items(out: &mut impl Write, table: &Table, links: &Links<'_>, screen: Screen) -> io::Result<()> {
    for (at, section) in shape::sections(table).iter().enumerate() {
        heading(out, section, at, screen)?;
        if table.layout == Layout::Tasks {
            tasks(out, table, section, links, screen)?;
        } else {
            table.rows[section.rows.clone()].iter().try_for_each(|cells| list_item(out, cells, screen))?;
        }
        titled(out, shape::summaries(table, section.summaries).iter(), screen)?;
    }
    if !table.summaries.is_empty() {
        writeln!(out)?;
    }
    titled(out, shape::summaries(table, Some(&table.summaries)).iter(), screen)
}

fn list_item(out: &mut impl Write, cells: &[Value], screen: Screen) -> io::Result<()> {
    if let [first, Value::List(items)] = cells {
        screen.item(out, "- ", &cell(first), PLAIN)?;
        return items.iter().try_for_each(|item| screen.item(out, "  - ", &cell(item), PLAIN));
    }
    let shown: Vec<_> = cells.iter().filter(|value| !shape::is_blank(value)).map(cell).collect();
    match shown.split_first() {
        Some((first, [])) => screen.item(out, "- ", first, PLAIN),
        Some((first, others)) => screen.item(out, "- ", &format!("{first}: {}", others.join(", ")), PLAIN),
        None => writeln!(out, "-"),
    }
}

/// Without groups, a note's path stands over each run of its tasks.
fn tasks(
    out: &mut impl Write,
    table: &Table,
    section: &Section<'_>,
    links: &Links<'_>,
    screen: Screen,
) -> io::Result<()> {
    let mut note = None;
    for task in shape::tasks(table, section.rows.clone()) {
        if section.key.is_none() && task.path != note {
            if note.is_some() {
                writeln!(out)?;
            }
            note = task.path;
            screen.item(out, "▸ ", &printable(note.unwrap_or(shape::NO_KEY)), HEADING)?;
        }
        let status = task.status.map_or("-".to_owned(), |status| format!("[{status}]"));
        let mark = format!("{}{} ", "  ".repeat(task.depth + 1), printable(&status));
        let text: String = links.pieces(task.text, task.path).iter().map(cell).collect();
        screen.item(out, &mark, &text, if matches!(task.status, Some('x' | 'X')) { FAINT } else { PLAIN })?;
    }
    Ok(())
}

fn calendar(out: &mut impl Write, table: &Table, screen: Screen) -> io::Result<()> {
    shape::days(table).into_iter().try_for_each(|(day, notes)| {
        let notes: Vec<_> = notes.into_iter().map(cell).collect();
        screen.item(out, &format!("{}  ", printable(&day)), &notes.join(", "), PLAIN)
    })
}
