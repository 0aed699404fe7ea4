//! One walk over the Markdown parser's events, which notes where things are.

use pulldown_cmark::{Event, LinkType, Options, Parser, Tag, TagEnd};
use vaultql_core::Span;

use super::Lines;
use crate::WrittenLink;

/// Places in a note. Every list is in the order of the text.
#[derive(Default)]
pub(super) struct Structure {
    pub(super) blocks: Vec<Block>,
    pub(super) items: Vec<ItemPlace>,
    /// The top-level headings, with their levels.
    pub(super) headings: Vec<(Span, u8)>,
    /// Code, math and HTML, where nothing is a tag or a link. They do not overlap.
    pub(super) verbatim: Vec<Span>,
    /// Every `[x](y)`, with the link if it leads into the vault.
    pub(super) markdown_links: Vec<(Span, Option<WrittenLink>)>,
    /// Each `#` that directly follows markup, as in `**#tag**` or `|#tag|`.
    pub(super) leading_hashes: Vec<usize>,
}

/// A top-level block.
pub(super) struct Block {
    pub(super) span: Span,
    pub(super) is_list: bool,
}

/// A list item without its sublists. There is at most one on a line.
pub(super) struct ItemPlace {
    /// The offset of its bullet or number.
    pub(super) marker: usize,
    pub(super) line: u32,
    /// An offset in its last line.
    pub(super) last_byte: usize,
    pub(super) parent: Option<u32>,
    pub(super) list_line: u32,
    pub(super) is_quoted: bool,
}

/// Whether one of the ordered, disjoint `spans` holds `offset`.
pub(super) fn covers(spans: &[Span], offset: usize) -> bool {
    spans.get(spans.partition_point(|span| span.end <= offset)).is_some_and(|span| span.start <= offset)
}

struct Walk<'w> {
    text: &'w str,
    lines: &'w Lines<'w>,
    found: Structure,
    depth: usize,
    open_items: Vec<u32>,
    /// Whether the content being read is the newest item's own, before any sublist.
    is_in_own_text: bool,
    /// The first line of the outermost list, once its first item is met.
    list_line: Option<u32>,
    follows_text: bool,
    /// Where the last image ends. Up to there is its description, in which a link is only text.
    image_end: usize,
}

impl Structure {
    pub(super) fn parse(text: &str, start: usize, lines: &Lines) -> Self {
        let mut walk = Walk {
            text,
            lines,
            found: Self::default(),
            depth: 0,
            open_items: Vec::new(),
            is_in_own_text: false,
            list_line: None,
            follows_text: false,
            image_end: 0,
        };
        let options = Options::ENABLE_TABLES | Options::ENABLE_MATH | Options::ENABLE_OLD_FOOTNOTES;
        for (event, range) in Parser::new_ext(&text[start..], options).into_offset_iter() {
            walk.take(&event, Span::new(start + range.start, start + range.end));
        }
        walk.found
    }
}

impl Walk<'_> {
    fn take(&mut self, event: &Event, span: Span) {
        let byte_at = |offset: usize| self.text.as_bytes().get(offset).copied().unwrap_or_default();
        match event {
            Event::Start(tag) => self.enter(tag, span),
            Event::End(tag) => self.leave(*tag),
            Event::Text(_) if !self.follows_text && byte_at(span.start) == b'#' => {
                self.found.leading_hashes.push(span.start);
            }
            // Obsidian leaves `$5 or US$6` as text.
            Event::InlineMath(_) if byte_at(span.end).is_ascii_digit() => {}
            Event::Code(_) | Event::InlineMath(_) | Event::DisplayMath(_) | Event::InlineHtml(_) => {
                self.found.verbatim.push(span);
            }
            _ => {}
        }
        self.follows_text = matches!(event, Event::Text(_));
        // A container's range runs on over blank lines and sublists, so only its leaves extend an item.
        let is_container = |tag| matches!(tag, TagEnd::List(_) | TagEnd::Item | TagEnd::BlockQuote(_));
        let is_leaf = match event {
            Event::Start(_) => false,
            Event::End(tag) => !is_container(*tag) && *tag != TagEnd::FootnoteDefinition,
            _ => true,
        };
        if let Some(item) = self.found.items.last_mut().filter(|_| self.is_in_own_text && is_leaf) {
            item.last_byte = item.last_byte.max(span.end.saturating_sub(1));
        }
    }

    fn enter(&mut self, tag: &Tag, span: Span) {
        if self.depth == 0 {
            self.found.blocks.push(Block { span, is_list: matches!(tag, Tag::List(_)) });
        }
        match tag {
            Tag::Heading { level, .. } if self.depth == 0 => self.found.headings.push((span, *level as u8)),
            Tag::CodeBlock(_) | Tag::HtmlBlock => self.found.verbatim.push(span),
            Tag::List(_) if self.open_items.is_empty() => self.list_line = None,
            Tag::Item => self.enter_item(span),
            Tag::Link { link_type: LinkType::Inline, dest_url, .. }
            | Tag::Image { link_type: LinkType::Inline, dest_url, .. }
                if span.start >= self.image_end =>
            {
                if matches!(tag, Tag::Image { .. }) {
                    self.image_end = span.end;
                }
                let link = self.text.get(span.range()).and_then(|source| WrittenLink::from_markdown(source, dest_url));
                self.found.markdown_links.push((span, link));
            }
            _ => {}
        }
        self.depth += 1;
    }

    fn enter_item(&mut self, span: Span) {
        // The range of an indented item starts before its marker: after a tab, even on the previous line.
        let indentation = self.text.as_bytes()[span.range()].iter().take_while(|byte| b" \t\r\n>".contains(byte));
        let marker = span.start + indentation.count();
        let line = self.lines.at(marker);
        let items = &mut self.found.items;
        // Dataview keeps one item for a line such as `- - x`.
        if items.last().is_none_or(|previous| previous.line != line) {
            items.push(ItemPlace {
                marker,
                line,
                last_byte: marker,
                parent: self.open_items.last().copied(),
                list_line: *self.list_line.get_or_insert(line),
                is_quoted: !self.found.blocks.last().is_some_and(|block| block.is_list),
            });
        }
        self.open_items.push(items.len() as u32 - 1);
        self.is_in_own_text = true;
    }

    fn leave(&mut self, tag: TagEnd) {
        self.depth -= 1;
        if tag == TagEnd::Item {
            self.open_items.pop();
            self.is_in_own_text = false;
        }
    }
}
