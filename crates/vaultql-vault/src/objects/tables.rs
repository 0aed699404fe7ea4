//! Tables, in which a bar inside a wikilink divides no cells, and their rows as objects.

use std::ops::Range;

use super::blocks::LeafKind;
use super::document::Document;
use super::inline::Inline;
use super::{Draft, Placed, tags};

pub(super) struct Row {
    pub start: usize,
    /// The cells that are not empty. SilverBullet skips the others, so later cells move under earlier labels.
    pub cells: Vec<Range<usize>>,
    /// How many cells there are, empty ones included.
    width: usize,
}

/// If a paragraph holds a table: the text before it, and its rows without the rule under the labels.
pub(super) fn split(text: &str, paragraph: Range<usize>) -> Option<(Range<usize>, Vec<Row>)> {
    let written = text.get(paragraph.clone()).filter(|written| written.contains('|'))?;
    let mut start = paragraph.start;
    let content = |line: &str| {
        let end = start + line.len();
        start = end + 1;
        end - line.trim_start_matches([' ', '\t', '>']).len()..end
    };
    let lines: Vec<Range<usize>> = written.split('\n').map(content).collect();
    let first = lines.windows(2).position(|pair| {
        // A table interrupts a paragraph only at the margin.
        (pair[0].start == paragraph.start || pair[1].start == pair[0].end + 1)
            && is_rule(&text[pair[1].clone()])
            && text[pair[0].clone()].contains('|')
            && row(text, &pair[0]).width == row(text, &pair[1]).width
    })?;
    let before = paragraph.start..lines[..first].last().map_or(paragraph.start, |line| line.end);
    Some((before, lines[first..=first].iter().chain(&lines[first + 2..]).map(|line| row(text, line)).collect()))
}

fn is_rule(line: &str) -> bool {
    let is_dashes = |cell: &str| {
        let cell = cell.trim();
        let cell = cell.strip_prefix(':').unwrap_or(cell);
        let cell = cell.strip_suffix(':').unwrap_or(cell);
        !cell.is_empty() && cell.bytes().all(|byte| byte == b'-')
    };
    let cells = line.strip_prefix('|').unwrap_or(line);
    cells.contains('|') && cells.strip_suffix('|').unwrap_or(cells).split('|').all(is_dashes)
}

fn row(text: &str, line: &Range<usize>) -> Row {
    let bytes = &text.as_bytes()[line.clone()];
    let (mut bars, mut is_in_link, mut is_escaped) = (Vec::new(), false, false);
    for (at, &byte) in bytes.iter().enumerate() {
        match byte {
            b'[' if bytes[at..].starts_with(b"[[") => is_in_link = true,
            b']' if bytes[..at].ends_with(b"]") => is_in_link = false,
            b'|' if !is_in_link && !is_escaped => bars.push(line.start + at),
            _ => {}
        }
        is_escaped = !is_escaped && byte == b'\\';
    }
    let (mut row, mut start) = (Row { start: line.start, cells: Vec::new(), width: 0 }, line.start);
    for end in bars.into_iter().chain([line.end]) {
        let padded = text[start..end].trim_start_matches([' ', '\t']);
        let cell = end - padded.len()..end - padded.len() + padded.trim_end_matches([' ', '\t']).len();
        row.width += usize::from(!cell.is_empty() || (start != line.start && end != line.end));
        row.cells.extend(Some(cell).filter(|cell| !cell.is_empty()));
        start = end + 1;
    }
    row
}

/// One object for each row, with an attribute for each cell.
pub(super) fn rows(document: &Document) -> Vec<Placed> {
    let mut found = Vec::new();
    for leaf in &document.blocks().leaves {
        let LeafKind::Table(rows) = &leaf.kind else { continue };
        let Some((labels, rows)) = rows.split_first() else { continue };
        let inlines = |cell: &Range<usize>| within(&leaf.inlines, cell);
        // Only a cell's plain text counts: links, code and emphasis drop out whole.
        let plain = |cell: &Range<usize>| document.without(cell, inlines(cell));
        let names: Vec<String> = labels.cells.iter().map(|cell| attribute_name(&plain(cell))).collect();
        for row in rows {
            let names = names.iter().map(String::as_str).chain(std::iter::repeat("undefined"));
            let draft = Draft::default()
                .with("tableref", document.reference(leaf.range.start))
                .with("ref", document.reference(row.start))
                .with("tag", "table")
                .with("tags", tags::list(&document.hashtags(row.cells.iter().flat_map(inlines))))
                .with("page", document.name)
                .with("pos", document.position(row.start))
                .with_all(names.zip(&row.cells).map(|(name, cell)| (name.into(), plain(cell).into())));
            found.push((row.start, draft.finish()));
        }
    }
    found
}

fn within<'i>(inlines: &'i [Inline], range: &Range<usize>) -> &'i [Inline] {
    let first_from = |at| inlines.partition_point(|inline| inline.range.start < at);
    &inlines[first_from(range.start)..first_from(range.end)]
}

/// Lower case, with one `_` for each run of anything but ASCII letters and digits.
fn attribute_name(label: &str) -> String {
    let mut name = String::new();
    for c in label.chars() {
        if c.is_ascii_alphanumeric() {
            name.push(c.to_ascii_lowercase());
        } else if !name.ends_with('_') {
            name.push('_');
        }
    }
    name
}
