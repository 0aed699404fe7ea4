//! A result as GitHub-flavoured Markdown, in which a note's text stays text.

use std::io::{self, Write};

use vaultql::{Layout, Link, Table, Value};

use super::links::{self, Links};
use super::shape::{self, Section, Summary};
use crate::output::neutralize;

/// Writes a result as whole lines.
pub fn write(out: &mut impl Write, table: &Table, links: &Links<'_>) -> io::Result<()> {
    match (&table.text, table.layout) {
        (Some(text), _) => return writeln!(out, "{}", neutralize(text.trim_end())),
        (None, Layout::Inline) => {
            return table.rows.iter().flatten().try_for_each(|value| writeln!(out, "{}", inline(value, links)));
        }
        _ if table.rows.is_empty() => return writeln!(out, "*No results.*"),
        (None, Layout::Calendar) => return calendar(out, table, links),
        _ => {}
    }
    let totals = shape::summaries(table, Some(&table.summaries));
    for (at, section) in shape::sections(table).iter().enumerate() {
        if let Some(key) = section.key {
            let heading = if shape::is_blank(key) { shape::NO_KEY.to_owned() } else { inline(key, links) };
            writeln!(out, "{}#### {heading}\n", if at == 0 { "" } else { "\n" })?;
        }
        let own = shape::summaries(table, section.summaries);
        let summaries = if section.key.is_some() { &own } else { &totals };
        match table.layout {
            Layout::List => list(out, table, section, links)?,
            Layout::Tasks => tasks(out, table, section, links)?,
            _ => grid(out, table, section, summaries, links)?,
        }
        let in_grid = !matches!(table.layout, Layout::List | Layout::Tasks);
        paragraph(out, summaries.iter().filter(|summary| !in_grid || summary.column.is_none()), "", links)?;
    }
    paragraph(out, totals.iter().filter(|_| table.groups.is_some()), "All groups. ", links)
}

/// A value on one line, fit for a cell or for the middle of a sentence.
pub fn inline(value: &Value, links: &Links<'_>) -> String {
    let mut line = String::new();
    push_value(&mut line, value, links);
    line
}

fn grid(
    out: &mut impl Write,
    table: &Table,
    section: &Section<'_>,
    summaries: &[Summary<'_>],
    links: &Links<'_>,
) -> io::Result<()> {
    let mut line = String::new();
    let mut row = |cell: &dyn Fn(&mut String, usize)| {
        line.clear();
        for column in 0..table.columns.len().max(1) {
            line.push_str("| ");
            cell(&mut line, column);
            line.push(' ');
        }
        writeln!(out, "{line}|")
    };
    row(&|line, column| push_text(line, table.columns.get(column).map_or("", String::as_str)))?;
    row(&|line, _| line.push_str("---"))?;
    for cells in section.rows.clone().map(|row| shape::linked(table, row)) {
        row(&|line, column| push_value(line, cells.get(column).unwrap_or(&Value::Null), links))?;
    }
    if summaries.iter().any(|summary| summary.column.is_some()) {
        row(&|line, column| {
            if let Some(summary) = summaries.iter().find(|summary| summary.column == Some(column)) {
                push_summary(line, &summary.name, summary.value, links);
            }
        })?;
    }
    Ok(())
}

fn paragraph<'s>(
    out: &mut impl Write,
    summaries: impl Iterator<Item = &'s Summary<'s>>,
    lead: &str,
    links: &Links<'_>,
) -> io::Result<()> {
    let mut line = String::new();
    for summary in summaries {
        line.push_str(if line.is_empty() { "" } else { "; " });
        push_summary(&mut line, &summary.title, summary.value, links);
    }
    if line.is_empty() { Ok(()) } else { writeln!(out, "\n{lead}{line}") }
}

fn push_summary(line: &mut String, name: &str, value: &Value, links: &Links<'_>) {
    line.push_str("**");
    push_text(line, name);
    line.push_str(":** ");
    push_value(line, value, links);
}

fn list(out: &mut impl Write, table: &Table, section: &Section<'_>, links: &Links<'_>) -> io::Result<()> {
    for cells in section.rows.clone().map(|row| shape::linked(table, row)) {
        if let [first, Value::List(items)] = &cells[..] {
            writeln!(out, "- {}", inline(first, links))?;
            items.iter().try_for_each(|item| writeln!(out, "  - {}", inline(item, links)))?;
            continue;
        }
        let shown: Vec<_> =
            cells.iter().filter(|cell| !shape::is_blank(cell)).map(|cell| inline(cell, links)).collect();
        match shown.split_first() {
            Some((first, [])) => writeln!(out, "- {first}")?,
            Some((first, others)) => writeln!(out, "- {first}: {}", others.join(", "))?,
            None => writeln!(out, "- \\-")?,
        }
    }
    Ok(())
}

fn tasks(out: &mut impl Write, table: &Table, section: &Section<'_>, links: &Links<'_>) -> io::Result<()> {
    for task in shape::tasks(table, section.rows.clone()) {
        let mut line = "  ".repeat(task.depth) + "- ";
        if let Some(status) = task.status {
            line.push_str(&neutralize(&format!("[{status}] ")));
        }
        links.pieces(task.text, task.path).iter().for_each(|piece| push_value(&mut line, piece, links));
        writeln!(out, "{line}")?;
    }
    Ok(())
}

fn calendar(out: &mut impl Write, table: &Table, links: &Links<'_>) -> io::Result<()> {
    for (day, notes) in shape::days(table) {
        let notes: Vec<_> = notes.into_iter().map(|note| inline(note, links)).collect();
        writeln!(out, "- {}: {}", inline(&day.into(), links), notes.join(", "))?;
    }
    Ok(())
}

fn push_value(line: &mut String, value: &Value, links: &Links<'_>) {
    match value {
        Value::Null => {}
        Value::Text(text) => push_text(line, text),
        Value::Link(link) => {
            push_link(line, &link.label(), links.address(link), link.embed && links::is_picture(&link.path))
        }
        Value::Url(link) => push_link(line, &value.to_string(), links::external(&link.path), false),
        Value::Image(source) => {
            let address = links::external(source).or_else(|| links.address(&Link::new(source)));
            push_link(line, if address.is_some() { "" } else { source }, address, true);
        }
        Value::List(items) => {
            for (at, item) in items.iter().enumerate() {
                line.push_str(if at == 0 { "" } else { ", " });
                push_value(line, item, links);
            }
        }
        Value::Object(object) => {
            line.push('{');
            for (at, (key, value)) in object.iter().enumerate() {
                line.push_str(if at == 0 { "" } else { ", " });
                push_text(line, key);
                line.push_str(": ");
                push_value(line, value, links);
            }
            line.push('}');
        }
        Value::Error(cause) => push_text(line, &format!("error: {cause}")),
        Value::Number(_) | Value::Date(_) | Value::Bool(_) => line.push_str(&value.to_string()),
        other => push_text(line, &other.to_string()),
    }
}

fn push_link(line: &mut String, label: &str, address: Option<String>, is_picture: bool) {
    let Some(address) = address else { return push_text(line, label) };
    if line.ends_with('!') {
        line.insert(line.len() - 1, '\\');
    }
    line.push_str(if is_picture { "![" } else { "[" });
    push_text(line, label);
    line.extend(["](", &address, ")"]);
}

/// Escapes what Markdown, Obsidian or a site generator's templates would read as markup, and no more.
fn push_text(line: &mut String, text: &str) {
    let text = neutralize(text);
    let may_open_block = line.is_empty() || line.ends_with("- ");
    let text = if may_open_block { text.trim_start() } else { &text };
    let digits = text.len() - text.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    let mut previous = ' ';
    for (at, character) in text.char_indices() {
        let next = || text[at + character.len_utf8()..].chars().next().unwrap_or(' ');
        let is_markup = match character {
            '\\' | '`' | '*' | '[' | ']' | '<' | '|' | '~' | '$' => true,
            '_' => !(previous.is_alphanumeric() && next().is_alphanumeric()),
            '&' => next().is_alphanumeric() || next() == '#',
            '=' | '%' => previous == character || next() == character,
            '{' => matches!(previous, '{') || matches!(next(), '{' | '%'),
            '#' => previous == ' ' && matches!(next(), ' ' | '#'),
            '>' => may_open_block && at == 0,
            '-' | '+' => may_open_block && at == 0 && !next().is_alphanumeric(),
            '.' | ')' => may_open_block && digits > 0 && at == digits && next().is_whitespace(),
            _ => false,
        };
        match character {
            '\n' => line.push_str("<br>"),
            _ if is_markup => line.extend(['\\', character]),
            _ => line.push(character),
        }
        previous = character;
    }
}
