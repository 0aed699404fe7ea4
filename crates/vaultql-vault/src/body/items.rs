//! List items and tasks, and the headings that they stand under.

use std::borrow::Cow;

use vaultql_core::{Span, Text};

use super::structure::ItemPlace;
use super::{Body, InlineField, fields};

/// A list item or task, without its sublists. Lines count from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ListItem {
    /// Its first line.
    pub line: u32,
    /// The last line of its own text.
    pub last_line: u32,
    /// The first line of the outermost list that holds it.
    pub list_line: u32,
    /// Whether that list is inside a quote, callout or footnote. Dataview's `list` is then -1.
    pub quoted: bool,
    /// The index of the item that holds it.
    pub parent: Option<u32>,
    /// The indexes of the items directly under it.
    pub children: Vec<u32>,
    /// Its bullet or number: `-`, `1.`.
    pub symbol: Text,
    /// The character in its checkbox, if it is a task.
    pub status: Option<char>,
    /// What follows the checkbox, block id included, with each line trimmed.
    pub text: Text,
    /// The id after the `^` at its end.
    pub block_id: Option<Text>,
    /// The index of the last heading before it.
    pub heading: Option<u32>,
    /// Its inline fields, emoji dates included.
    pub fields: Vec<InlineField>,
    /// Its bytes in the note's contents, from the symbol to the end of the last line.
    pub span: Span,
    /// The column at which it starts, from 0, in UTF-16 units. Obsidian starts it no later than its parent's text.
    pub column: u32,
    /// The column at which its last line ends, likewise.
    pub end_column: u32,
}

/// A heading that is not inside a quote or list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Heading {
    /// From 1 to 6.
    pub level: u8,
    /// Its Markdown, without the marks that make it a heading.
    pub text: Text,
    /// Its line, from 0.
    pub line: u32,
}

impl<'t> Body<'t> {
    pub(crate) fn items(&self) -> Box<[ListItem]> {
        let mut items: Vec<ListItem> = Vec::with_capacity(self.structure.items.len());
        for (index, place) in self.structure.items.iter().enumerate() {
            let mut item = self.item(place);
            if let Some(parent) = place.parent {
                items[parent as usize].children.push(index as u32);
                item.column = item.column.min(self.text_column(&self.structure.items[parent as usize]));
            }
            items.push(item);
        }
        items.into()
    }

    pub(crate) fn headings(&self) -> Box<[Heading]> {
        let heading = |&(span, level): &(Span, u8)| Heading {
            level,
            text: heading_text(&self.text[span.range()]).into(),
            line: self.lines.at(span.start),
        };
        self.structure.headings.iter().map(heading).collect()
    }

    fn item(&self, place: &ItemPlace) -> ListItem {
        let (span, status) = (self.item_span(place), self.status(place));
        let (symbol, text) = self.item_text(place).unwrap_or_default();
        let last_line = self.lines.at(span.end);
        let column = |line, offset| self.text[self.lines.span(line).start..offset].encode_utf16().count() as u32;
        let headings_before = self.structure.headings.partition_point(|(heading, _)| heading.start < span.start);
        ListItem {
            line: place.line,
            last_line,
            list_line: place.list_line,
            quoted: place.is_quoted,
            parent: place.parent,
            children: Vec::new(),
            symbol: symbol.into(),
            status,
            block_id: block_id(&text).map(Text::from),
            heading: (headings_before as u32).checked_sub(1),
            fields: fields::of_item(&text, status.is_some(), place.line),
            text: text.into(),
            span,
            column: column(place.line, span.start),
            end_column: column(last_line, span.end),
        }
    }

    /// The column after an item's symbol and the spaces that belong to it.
    fn text_column(&self, place: &ItemPlace) -> u32 {
        let rest = &self.text.as_bytes()[place.marker..];
        let symbol = rest.iter().take_while(|byte| byte.is_ascii_digit()).count() + 1;
        let spaces = rest.iter().skip(symbol).take(4).take_while(|&&byte| byte == b' ').count();
        (place.marker - self.lines.span(place.line).start + symbol + spaces.max(1)) as u32
    }

    pub(super) fn item_span(&self, place: &ItemPlace) -> Span {
        Span::new(place.marker, self.lines.span(self.lines.at(place.last_byte)).end)
    }

    /// The symbol, and the rest of the first line.
    fn split_symbol(&self, place: &ItemPlace) -> Option<(&'t str, &'t str)> {
        let line = self.text.get(place.marker..self.lines.span(place.line).end)?;
        let (symbol, rest) = line.split_at_checked(line.bytes().take_while(u8::is_ascii_digit).count() + 1)?;
        Some((symbol, rest.trim_start()))
    }

    pub(super) fn status(&self, place: &ItemPlace) -> Option<char> {
        let (status, rest) = checkbox(self.split_symbol(place)?.1)?;
        rest.chars().next().is_none_or(char::is_whitespace).then_some(status)
    }

    /// The symbol and the text. Dataview cuts a leading `[]` or `[x]` even where it makes no task, as in `[1](url)`.
    pub(super) fn item_text(&self, place: &ItemPlace) -> Option<(&'t str, Cow<'t, str>)> {
        let (symbol, rest) = self.split_symbol(place)?;
        let rest = checkbox(rest).map(|(_, rest)| rest).or(rest.strip_prefix("[]")).unwrap_or(rest);
        let mut text = Cow::Borrowed(rest.trim());
        for line in place.line + 1..=self.lines.at(place.last_byte) {
            text.to_mut().extend(["\n", self.lines.text(line).trim()]);
        }
        Some((symbol, text))
    }
}

/// The character in a leading `[x]`, and what follows.
fn checkbox(text: &str) -> Option<(char, &str)> {
    let mut inside = text.strip_prefix('[')?.chars();
    Some((inside.next()?, inside.as_str().strip_prefix(']')?))
}

fn block_id(text: &str) -> Option<&str> {
    let before_id = text.trim_end_matches(|c: char| c.is_ascii_alphanumeric() || c == '-');
    let starts_word = before_id.strip_suffix('^')?.chars().next_back().is_none_or(char::is_whitespace);
    Some(&text[before_id.len()..]).filter(|id| starts_word && !id.is_empty())
}

fn heading_text(source: &str) -> &str {
    if let Some((underlined, _)) = source.trim().rsplit_once('\n') {
        return underlined.trim();
    }
    let text = source.trim().trim_start_matches('#');
    let unclosed = text.trim_end_matches('#');
    if unclosed.ends_with([' ', '\t']) { unclosed.trim() } else { text.trim() }
}
