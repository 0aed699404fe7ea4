//! Paragraphs, headers and anchors.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::blocks::{Leaf, LeafKind};
use super::document::Document;
use super::inline::{Inline, InlineKind};
use super::{Draft, Placed, tags};

fn without_hashtags(document: &Document, leaf: &Leaf, range: &Range<usize>) -> String {
    document.without(range, leaf.inlines.iter().filter(|inline| inline.kind == InlineKind::Hashtag))
}

/// The paragraphs outside lists that hold more than hashtags.
pub(super) fn paragraphs(document: &Document) -> Vec<Placed> {
    let is_indexed = |leaf: &&Leaf| {
        matches!(leaf.kind, LeafKind::Paragraph)
            && leaf.item.is_none()
            && !without_hashtags(document, leaf, &leaf.range).is_empty()
    };
    let paragraph = |leaf: &Leaf| {
        let (start, hashtags) = (leaf.range.start, document.hashtags(&leaf.inlines));
        let draft = Draft::default()
            .with("tag", "paragraph")
            .with("ref", document.reference(start))
            .with("text", document.slice(&leaf.range))
            .with("page", document.name)
            .with("pos", document.position(start))
            .with_all(document.attributes(&leaf.inlines))
            .with_some("tags", (!hashtags.is_empty()).then(|| tags::list(&hashtags)));
        (start, tags::inheriting(draft, document))
    };
    document.blocks().leaves.iter().filter(is_indexed).map(paragraph).collect()
}

/// The headings that open with `#`. They inherit no tags.
pub(super) fn headers(document: &Document) -> Vec<Placed> {
    let header = |leaf: &Leaf| {
        let LeafKind::Header { level } = leaf.kind else { return None };
        let name = without_hashtags(document, leaf, &(leaf.range.start + level..leaf.range.end));
        let position = document.position(leaf.range.start);
        let draft = Draft::default()
            .with("ref", format!("{}#{name}@{position}", document.name))
            .with("tag", "header")
            .with("tags", tags::list(&document.hashtags(&leaf.inlines)))
            .with("level", level)
            .with("name", name)
            .with("page", document.name)
            .with("pos", position)
            .with_all(document.attributes(&leaf.inlines));
        Some((leaf.range.start, draft.finish()))
    };
    document.blocks().leaves.iter().filter_map(header).collect()
}

/// The first `$name` of each name.
pub(super) fn anchors(document: &Document) -> Vec<Placed> {
    let mut seen = FxHashSet::default();
    let is_new = |inline: &&Inline| inline.kind == InlineKind::Anchor && seen.insert(document.slice(&inline.range));
    let anchor = |inline: &Inline| {
        let written = document.slice(&inline.range);
        let draft = Draft::default()
            .with("ref", format!("{}{written}", document.name))
            .with("tag", "anchor")
            .with("name", written.trim_start_matches('$'))
            .with("page", document.name)
            .with("pos", document.position(inline.range.start));
        (inline.range.start, draft.finish())
    };
    document.blocks().leaves.iter().flat_map(|leaf| &leaf.inlines).filter(is_new).map(anchor).collect()
}
