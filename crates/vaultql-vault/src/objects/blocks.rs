//! The blocks and list items of a note, with the extents that SilverBullet's parser gives them.

use std::borrow::Cow;
use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag, TagEnd};

use super::inline::{self, Inline};
use super::tables::{self, Row};
use crate::limits::MAX_MARKDOWN_NESTING;

#[derive(Default)]
pub(super) struct Blocks {
    /// The blocks that hold no others, in order.
    pub leaves: Vec<Leaf>,
    /// The list items in order, so that a parent comes before its children.
    pub items: Vec<Item>,
}

pub(super) struct Leaf {
    pub kind: LeafKind,
    pub range: Range<usize>,
    /// The innermost list item around it.
    pub item: Option<usize>,
    /// Whether no list or quote is around it.
    pub is_top_level: bool,
    pub inlines: Vec<Inline>,
}

pub(super) enum LeafKind {
    Paragraph,
    /// A paragraph of a list item that opens with a state in brackets.
    Task {
        state: Range<usize>,
    },
    /// A heading that opens with `level` number signs.
    Header {
        level: usize,
    },
    /// The first row holds the labels.
    Table(Vec<Row>),
    Fence(Fence),
    /// An underlined heading or a `%%` comment: no object, though its links and attributes count.
    Other,
}

pub(super) struct Fence {
    pub info: String,
    /// The code without the indentation and quote marks of the blocks around it.
    pub code: String,
    /// Where the code is written.
    pub written: Range<usize>,
}

pub(super) struct Item {
    /// Where the content of the block around it begins on its line, which may be before its marker.
    pub start: usize,
    /// Its own text, up to its first sublist.
    pub text: Range<usize>,
    pub parent: Option<usize>,
    /// Its leaves, without those of its sublists.
    pub leaves: Vec<usize>,
    content_column: usize,
    has_sublist: bool,
    /// Whether it is in a numbered list at any depth.
    is_numbered: bool,
}

#[derive(Clone, Copy)]
enum Container {
    /// A quote, with the innermost item around it.
    Quote(Option<usize>),
    Item(usize),
}

#[derive(Default)]
struct Builder<'t> {
    text: &'t str,
    blocks: Blocks,
    open: Vec<Container>,
    /// The inline content seen since the last block began or ended. A tight list marks no paragraphs.
    run: Option<Range<usize>>,
    /// The end of the last paragraph, if no numbered list is around it.
    unnumbered_end: Option<usize>,
    /// The numbers that begin an item in CommonMark but go on with a paragraph in SilverBullet.
    false_markers: Vec<usize>,
}

impl Blocks {
    /// The blocks of `text` from `start` on.
    pub fn parse(text: &str, start: usize) -> Self {
        let mut body = within_nesting_limit(&text[start..]);
        let first = Builder::build(text, start, &body);
        if first.false_markers.is_empty() {
            return first.blocks;
        }
        for marker in first.false_markers {
            body.to_mut().replace_range(marker - start..=marker - start, ".");
        }
        Builder::build(text, start, &body).blocks
    }
}

impl<'t> Builder<'t> {
    /// Takes the structure from `body`, a copy of `text` from `start` on with some markers overwritten.
    fn build(text: &'t str, start: usize, body: &str) -> Self {
        let mut builder = Self { text, ..Self::default() };
        let mut events =
            Parser::new(body).into_offset_iter().map(|(event, range)| (event, range.start + start..range.end + start));
        while let Some((event, range)) = events.next() {
            if is_inline(&event) {
                let run = builder.run.get_or_insert(range.clone());
                run.end = run.end.max(range.end);
                continue;
            }
            builder.end_run();
            match event {
                Event::Start(Tag::Item) => builder.start_item(range.start),
                Event::Start(Tag::BlockQuote(_)) => builder.open.push(Container::Quote(builder.item())),
                Event::End(TagEnd::Item | TagEnd::BlockQuote(_)) => drop(builder.open.pop()),
                Event::Start(Tag::Heading { .. }) => {
                    events.find(|(event, _)| matches!(event, Event::End(TagEnd::Heading(_))));
                    builder.heading(range);
                }
                Event::Start(Tag::CodeBlock(kind)) => builder.code(&kind, range, &mut events),
                Event::Html(_) | Event::Rule => builder.extend_item(range.end),
                _ => {}
            }
        }
        builder
    }
}

/// Makes plain text of each line whose indentation and markers pass the limit, which would make parsing quadratic.
fn within_nesting_limit(text: &str) -> Cow<'_, str> {
    let (mut limited, mut start) = (Cow::Borrowed(text), 0);
    for line in text.split_inclusive('\n') {
        let prefix = || line.bytes().take_while(|byte| b" \t>-*+.)0123456789".contains(byte));
        let columns: usize = prefix().map(|byte| if byte == b'\t' { 4 } else { 1 }).sum();
        if columns > 2 * MAX_MARKDOWN_NESTING && prefix().any(|byte| b" \t>".contains(&byte)) {
            limited.to_mut().replace_range(start..=start, ".");
        }
        start += line.len();
    }
    limited
}

fn is_inline(event: &Event) -> bool {
    let is_span = |tag| matches!(tag, TagEnd::Emphasis | TagEnd::Strong | TagEnd::Link | TagEnd::Image);
    match event {
        Event::Start(tag) => is_span(tag.to_end()),
        Event::End(tag) => is_span(*tag),
        Event::Html(_) | Event::Rule => false,
        _ => true,
    }
}

impl Builder<'_> {
    fn item(&self) -> Option<usize> {
        match *self.open.last()? {
            Container::Quote(item) => item,
            Container::Item(item) => Some(item),
        }
    }

    fn extend_item(&mut self, end: usize) {
        if let Some(item) = self.item().map(|item| &mut self.blocks.items[item]).filter(|item| !item.has_sublist) {
            item.text.end = end;
        }
    }

    fn add(&mut self, kind: LeafKind, range: Range<usize>, inlines: Vec<Inline>) {
        let item = self.item();
        self.extend_item(range.end);
        if let Some(item) = item {
            self.blocks.items[item].leaves.push(self.blocks.leaves.len());
        }
        self.blocks.leaves.push(Leaf { kind, range, item, is_top_level: self.open.is_empty(), inlines });
    }

    fn skip(&self, at: usize, skipped: &[u8]) -> usize {
        at + self.text.as_bytes()[at..].iter().take_while(|byte| skipped.contains(byte)).count()
    }

    fn start_item(&mut self, near: usize) {
        let bytes = self.text.as_bytes();
        let marker = self.skip(near, b" \t\n>");
        let marker_end = (self.skip(marker, b"0123456789") + 1).min(bytes.len());
        let line = memchr::memrchr(b'\n', &bytes[..marker]).map_or(0, |at| at + 1);
        let columns = || {
            bytes[line..].iter().scan(0, |column, &byte| {
                Some(std::mem::replace(column, *column + if byte == b'\t' { 4 - *column % 4 } else { 1 }))
            })
        };
        let column_at = |at: usize| columns().take(at - line + 1).last().unwrap_or(0);
        let start = match self.open.last() {
            None => line,
            Some(Container::Quote(_)) => {
                memchr::memrchr(b'>', &bytes[line..marker]).map_or(line, |at| line + at + "> ".len())
            }
            Some(&Container::Item(parent)) => {
                line + columns().take_while(|&column| column < self.blocks.items[parent].content_column).count()
            }
        };
        let start = start.min(marker);
        let (after_marker, content) = (column_at(marker_end), column_at(self.skip(marker_end, b" \t")));
        let content_column = if content >= after_marker + 5 { after_marker + 1 } else { content };
        // SilverBullet drops an item's first part, which is the marker unless spare indentation comes before it.
        let text = if start < marker { marker } else { marker_end }..marker_end;
        let parent = self.item();
        self.extend_item(start);
        if let Some(parent) = parent {
            self.blocks.items[parent].has_sublist = true;
        }
        let is_numbered = self.take_number(line, marker..marker_end) || self.is_in_numbered_list();
        self.open.push(Container::Item(self.blocks.items.len()));
        let (leaves, has_sublist) = (Vec::new(), false);
        self.blocks.items.push(Item { start, text, parent, leaves, content_column, has_sublist, is_numbered });
    }

    fn is_in_numbered_list(&self) -> bool {
        self.item().is_some_and(|item| self.blocks.items[item].is_numbered)
    }

    /// Whether a marker is a number that begins an item. Outside numbered lists only 1 interrupts a paragraph.
    fn take_number(&mut self, line: usize, marker: Range<usize>) -> bool {
        let number = &self.text.as_bytes()[marker.start..marker.end.saturating_sub(1).max(marker.start)];
        if !matches!(number, b"" | b"1") && self.unnumbered_end.is_some_and(|end| end + 1 == line) {
            self.false_markers.push(marker.start);
            return false;
        }
        !number.is_empty()
    }

    fn heading(&mut self, range: Range<usize>) {
        let start = self.skip(range.start, b" \t");
        let written = self.text.get(start..range.end).unwrap_or_default().trim_end_matches('\n');
        let (kind, content) = match written.rfind('\n') {
            Some(underline) => (LeafKind::Other, start..start + underline),
            None => {
                let level = self.skip(start, b"#") - start;
                (LeafKind::Header { level }, start + level..start + written.len())
            }
        };
        self.add(kind, start..start + written.len(), inline::scan(self.text, content));
    }

    fn code<'e>(
        &mut self,
        kind: &CodeBlockKind,
        range: Range<usize>,
        events: &mut impl Iterator<Item = (Event<'e>, Range<usize>)>,
    ) {
        let (mut code, mut written) = (String::new(), None);
        while let Some((Event::Text(text), part)) = events.next() {
            code.push_str(&text);
            written.get_or_insert(part.clone()).end = part.end;
        }
        match (kind, written) {
            (CodeBlockKind::Fenced(info), Some(written)) => {
                code.truncate(code.strip_suffix('\n').unwrap_or(&code).len());
                let fence = Fence { info: info.to_string(), code, written };
                self.add(LeafKind::Fence(fence), self.skip(range.start, b" \t")..range.end, Vec::new());
            }
            _ => self.extend_item(range.end),
        }
    }

    fn end_run(&mut self) {
        let Some(run) = self.run.take() else { return };
        let bytes = self.text.as_bytes();
        // The text of an escape begins after its backslash.
        let start = run.start - usize::from(bytes[..run.start].ends_with(b"\\"));
        let last = run.end.saturating_sub(1).max(start);
        let end = memchr::memchr(b'\n', &bytes[last..]).map_or(bytes.len(), |length| last + length);
        self.unnumbered_end = Some(end).filter(|_| !self.is_in_numbered_list());
        let Some((before, rows)) = tables::split(self.text, start..end) else { return self.paragraph(start..end) };
        if !before.is_empty() {
            self.paragraph(before);
        }
        let range = rows.first().map_or(start, |labels| labels.start)..end;
        let cells = rows.iter().flat_map(|row| &row.cells);
        let inlines = cells.flat_map(|cell| inline::scan(self.text, cell.clone())).collect();
        // A table at the margin is outside the list or quote that it follows.
        let around = bytes[..range.start].ends_with(b"\n").then(|| std::mem::take(&mut self.open));
        self.add(LeafKind::Table(rows), range, inlines);
        self.open.extend(around.into_iter().flatten());
    }

    fn paragraph(&mut self, range: Range<usize>) {
        let written = self.text.get(range.clone()).unwrap_or_default();
        let is_in_item = matches!(self.open.last(), Some(Container::Item(_)));
        let (kind, content) = match task_state(written).filter(|_| is_in_item) {
            Some(state) => {
                let state = range.start + 1..range.start + 1 + state.len();
                let content = state.end + 1;
                (LeafKind::Task { state }, content)
            }
            None if written.strip_prefix("%%").is_some_and(|rest| rest.starts_with(char::is_whitespace)) => {
                (LeafKind::Other, range.start)
            }
            None => (LeafKind::Paragraph, range.start),
        };
        self.add(kind, range.clone(), inline::scan(self.text, content..range.end));
    }
}

fn task_state(paragraph: &str) -> Option<&str> {
    let (state, rest) = paragraph.strip_prefix('[')?.split_once(']')?;
    (!state.is_empty() && rest.starts_with([' ', '\t'])).then_some(state)
}
