//! The tags in a body.

use rustc_hash::FxHashSet;
use vaultql_core::{Span, Text};

use super::Body;
use super::structure::covers;
use crate::characters::is_tag_character;

/// A tag in a note's body.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tag {
    /// Its name as written, without `#`.
    pub name: Text,
    /// Its line, from 0.
    pub line: u32,
}

/// The name of the tag whose `#` precedes `rest`. A number is not a tag.
pub(crate) fn tag_name(rest: &str) -> Option<&str> {
    let name = &rest[..rest.find(|c| !is_tag_character(c)).unwrap_or(rest.len())];
    name.bytes().any(|byte| !byte.is_ascii_digit()).then_some(name)
}

/// The distinct tags, without `#`, that Dataview finds in a list item's text. Unlike Obsidian it takes numbers, and
/// looks into code and into the middle of words.
pub fn tags_in(text: &str) -> Vec<Text> {
    let ends_candidate = |c: char| c.is_whitespace() || ",;.:!?'\"`()[]{}".contains(c);
    let mut seen = FxHashSet::default();
    let candidates = text.split(ends_candidate).filter_map(|word| Some(word.split_once('#')?.1));
    let names = candidates.filter(|name| !name.is_empty() && name.chars().all(is_tag_character));
    names.filter(|name| seen.insert(*name)).map(Text::from).collect()
}

impl Body<'_> {
    pub(crate) fn tags(&self) -> Box<[Tag]> {
        let (wikilinks, markdown_links) = (self.wikilinks(), self.outermost_markdown_links());
        let hidden = [&self.structure.verbatim, &wikilinks, &markdown_links];
        memchr::memchr_iter(b'#', &self.text.as_bytes()[self.start..])
            .map(|at| self.start + at)
            .filter(|&at| self.starts_word(at) && !hidden.iter().any(|spans| covers(spans, at)))
            .filter_map(|at| Some(Tag { name: tag_name(&self.text[at + 1..])?.into(), line: self.lines.at(at) }))
            .collect()
    }

    fn starts_word(&self, at: usize) -> bool {
        let before = &self.text[..at];
        before.chars().next_back().is_none_or(char::is_whitespace)
            || matches!(before.as_bytes(), [.., b'\\', escaped] if escaped.is_ascii_punctuation())
            || ["==", "~~", "%%"].iter().any(|markup| before.ends_with(markup))
            || (!before.ends_with('\\') && self.structure.leading_hashes.binary_search(&at).is_ok())
    }

    fn outermost_markdown_links(&self) -> Vec<Span> {
        let mut spans: Vec<Span> = self.structure.markdown_links.iter().map(|(span, _)| *span).collect();
        spans.dedup_by(|next, kept| next.start < kept.end);
        spans
    }
}
