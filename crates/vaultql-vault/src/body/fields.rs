//! Dataview's inline fields: `key:: value` lines, `[key:: value]`, `(key:: value)` and dates behind an emoji.

use vaultql_core::{Span, Text};

use super::Body;
use super::structure::covers;
use crate::characters::{is_letter_or_digit, leading_emoji};

/// Dataview finds no fields on a longer line outside a list, counting UTF-16 units.
const LONGEST_LINE: usize = 32_768;

/// The emoji that stand for the keys of dates in a list item.
const DATE_EMOJI: [(&str, &str); 9] = [
    ("➕", "created"),
    ("🛫", "start"),
    ("⏳", "scheduled"),
    ("⌛", "scheduled"),
    ("📅", "due"),
    ("📆", "due"),
    ("🗓\u{fe0f}", "due"),
    ("🗓", "due"),
    ("✅", "completion"),
];

/// A field in a note's text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InlineField {
    /// The key as written, without the markup around it.
    pub key: Text,
    /// The value as written, trimmed.
    pub value: Text,
    /// Its line, from 0; in a list item, the item's first line.
    pub line: u32,
}

/// A field in one line of text.
struct Found<'t> {
    span: Span,
    key: &'t str,
    value: &'t str,
}

impl Found<'_> {
    fn on_line(&self, line: u32) -> InlineField {
        InlineField { key: self.key.into(), value: self.value.trim().into(), line }
    }
}

impl Body<'_> {
    /// The page's fields. Dataview reads every line outside lists, those of code and frontmatter too.
    pub(crate) fn page_fields(&self) -> Box<[InlineField]> {
        let plain_items = self.structure.items.iter().filter(|place| self.status(place).is_none());
        let mut fields: Vec<_> = plain_items
            .filter_map(|place| Some(of_item(&self.item_text(place)?.1, false, place.line)))
            .flatten()
            .collect();
        let lists: Vec<_> = self.structure.blocks.iter().filter(|block| block.is_list).map(|list| list.span).collect();
        let items: Vec<_> = self.structure.items.iter().map(|place| self.item_span(place)).collect();
        let outside_lists = separators(self.text).filter(|&at| !covers(&lists, at) && !covers(&items, at));
        let mut lines: Vec<u32> = outside_lists.map(|at| self.lines.at(at)).collect();
        lines.dedup();
        for line in lines {
            let text = self.lines.text(line);
            if text.len() <= LONGEST_LINE || text.encode_utf16().count() <= LONGEST_LINE {
                fields.extend(choose(bracketed(text), Some(text), line));
            }
        }
        fields.into()
    }
}

/// The fields of a list item. A task's whole text is never a field.
pub(super) fn of_item(text: &str, is_task: bool, line: u32) -> Vec<InlineField> {
    if text.contains('\n') {
        return of_item(&text.replace('\n', " "), is_task, line);
    }
    let mut found = bracketed(text);
    let first_date = found.len();
    for (start, key, rest) in emoji_dates(text) {
        if let Some(value) = leading_date(rest).filter(|_| found[first_date..].iter().all(|date| date.key != key)) {
            found.push(Found { span: Span::new(start, text.len() - rest.len() + value.len()), key, value });
        }
    }
    choose(found, (!is_task).then_some(text), line)
}

/// The fields that do not overlap or touch an earlier one; failing any, the field that `whole` is.
fn choose(mut found: Vec<Found>, whole: Option<&str>, line: u32) -> Vec<InlineField> {
    found.sort_by_key(|field| field.span.start);
    found.dedup_by(|next, kept| next.span.start <= kept.span.end);
    match found.is_empty() {
        true => whole.and_then(whole_line).iter().map(|field| field.on_line(line)).collect(),
        false => found.iter().map(|field| field.on_line(line)).collect(),
    }
}

/// The offset of each `::`.
pub(crate) fn separators(text: &str) -> impl Iterator<Item = usize> {
    static FINDER: std::sync::LazyLock<memchr::memmem::Finder> =
        std::sync::LazyLock::new(|| memchr::memmem::Finder::new("::"));
    FINDER.find_iter(text.as_bytes())
}

/// Each emoji that may introduce a date: its offset, its key, and the text after it and any white space.
pub(crate) fn emoji_dates(text: &str) -> impl Iterator<Item = (usize, &'static str, &str)> {
    // These two bytes lead the UTF-8 of every emoji in the table.
    memchr::memchr2_iter(0xe2, 0xf0, text.as_bytes()).filter_map(|at| {
        DATE_EMOJI.iter().find_map(|(emoji, key)| Some((at, *key, text[at..].strip_prefix(emoji)?.trim_start())))
    })
}

fn leading_date(text: &str) -> Option<&str> {
    let fits = |(byte, shape): (u8, u8)| if shape == b'-' { byte == b'-' } else { byte.is_ascii_digit() };
    text.get(..10).filter(|date| date.bytes().zip(*b"0000-00-00").all(fits))
}

fn bracketed(text: &str) -> Vec<Found<'_>> {
    if separators(text).next().is_none() {
        return Vec::new();
    }
    let mut found = between(text, b'[', b']');
    found.append(&mut between(text, b'(', b')'));
    found
}

/// The outermost fields in one kind of bracket. A key holds no bracket; a value may hold pairs and escaped ones.
fn between(text: &str, open: u8, close: u8) -> Vec<Found<'_>> {
    let bytes = text.as_bytes();
    let mut found: Vec<Found> = Vec::new();
    // The start, the separator and the depth of each field whose closing bracket is still to come.
    let mut unclosed: Vec<(usize, usize, isize)> = Vec::new();
    let (mut opening, mut depth, mut is_escaped) = (None, 0, false);
    for (at, &byte) in bytes.iter().enumerate() {
        if matches!(byte, b'[' | b']' | b'(' | b')') {
            opening = (byte == open).then_some(at);
        } else if byte == b':' && bytes.get(at + 1) == Some(&b':') {
            unclosed.extend(opening.take().map(|start| (start, at, depth)));
        }
        if byte == open && !is_escaped {
            depth += 1;
        } else if byte == close && !is_escaped {
            while let Some((start, separator, _)) = unclosed.pop_if(|field| field.2 == depth) {
                while found.pop_if(|inner| inner.span.start > start).is_some() {}
                let (key, value) = (text[start + 1..separator].trim(), &text[separator + 2..at]);
                found.push(Found { span: Span::new(start, at + 1), key, value });
            }
            depth -= 1;
        }
        is_escaped = byte == b'\\' && !is_escaped;
    }
    found
}

/// The field that a whole line is. Anything but letters may precede the key, and emphasis may follow it.
fn whole_line(text: &str) -> Option<Found<'_>> {
    let separator = separators(text).next()?;
    let marked = text[..separator].trim_end().trim_start_matches(|c| !is_letter_or_digit(c) && c != '_');
    let is_key_character = |c: char| is_letter_or_digit(c) || c.is_whitespace() || matches!(c, '_' | '/' | '-');
    // Dataview's pattern for emoji never matches one that takes two UTF-16 units.
    let emoji = |text| leading_emoji(text).filter(|emoji| emoji.chars().all(|c| c.len_utf16() == 1));
    let mut rest = marked;
    while let Some(after) =
        emoji(rest).map(|emoji| &rest[emoji.len()..]).or_else(|| rest.strip_prefix(is_key_character))
    {
        rest = after;
    }
    let (key, value) = (&marked[..marked.len() - rest.len()], &text[separator + 2..]);
    rest.bytes().all(|byte| b"_*~`".contains(&byte)).then_some(Found { span: Span::new(0, text.len()), key, value })
}
