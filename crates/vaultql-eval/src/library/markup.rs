//! Markdown as plain text.

use std::sync::LazyLock;

use pulldown_cmark::{Event, LinkType, Options, Parser, Tag, TagEnd};
use vaultql_core::regex::Regex;

/// The text that a reader sees, without its markup.
pub(super) fn strip(markdown: &str) -> String {
    // Dataview drops footnote marks and anything in angle brackets.
    static DROPPED: LazyLock<Option<Regex>> = LazyLock::new(|| Regex::new(r"\[\^[^\]]+\]|<[^>]*>", "").ok());
    let kept = DROPPED.as_ref().and_then(|dropped| dropped.replace(markdown, "", true).ok());
    let markdown = kept.as_deref().unwrap_or(markdown);
    let mut plain = String::new();
    let mut block_end = 0;
    for (event, range) in
        Parser::new_ext(markdown, Options::ENABLE_WIKILINKS | Options::ENABLE_STRIKETHROUGH).into_offset_iter()
    {
        match event {
            // An escaped character keeps its backslash, as it does in Dataview.
            Event::Text(text) if markdown[..range.start].ends_with('\\') && !plain.ends_with('\\') => {
                plain.extend(["\\", &text])
            }
            Event::Text(_) => plain += &markdown[range],
            Event::Code(text) => plain += &text,
            Event::Start(Tag::Image { link_type: LinkType::WikiLink { .. }, .. }) => plain.push('!'),
            Event::SoftBreak | Event::HardBreak => plain.push('\n'),
            Event::Start(Tag::Paragraph | Tag::Heading { .. } | Tag::Item) if !plain.is_empty() => {
                let before = markdown[..range.start].trim_end_matches([' ', '\t', '>']);
                let breaks = before.len() - before.trim_end_matches('\n').len();
                plain += &"\n".repeat(if block_end == plain.len() && plain.ends_with('\n') { 0 } else { breaks });
                block_end = plain.len();
            }
            Event::End(TagEnd::Paragraph) if range.end == markdown.len() => {
                plain += &markdown[markdown.trim_end().len()..]
            }
            Event::Start(Tag::Paragraph) => plain += &markdown[..markdown.len() - markdown.trim_start().len()],
            _ => {}
        }
    }
    if plain.is_empty() && markdown.trim().is_empty() { markdown.to_owned() } else { plain }
}
