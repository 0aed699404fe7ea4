//! List items, tasks and the custom states of tasks.

use std::ops::Range;

use rustc_hash::FxHashMap;
use vaultql_core::{Object, Text, Value};

use super::blocks::{Item, Leaf, LeafKind};
use super::document::Document;
use super::inline::{Inline, InlineKind};
use super::{Placed, tags};

/// What an item passes down to those nested in it.
struct Heritage {
    reference: Value,
    tags: Vec<Text>,
}

/// The items that are neither tasks nor nested in one.
pub(super) fn items(document: &Document) -> Vec<Placed> {
    let blocks = document.blocks();
    let heritages = heritages(document);
    let (mut found, mut is_skipped) = (Vec::new(), Vec::new());
    for item in &blocks.items {
        let is_task = item.leaves.iter().any(|&leaf| state(document, &blocks.leaves[leaf]).is_some());
        let skips = is_task || item.parent.is_some_and(|parent| is_skipped[parent]);
        is_skipped.push(skips);
        if !skips {
            found.push((item.start, inherit(bare_item(document, item), item, &heritages)));
        }
    }
    found
}

pub(super) fn tasks(document: &Document) -> Vec<Placed> {
    if !document.body().contains(']') {
        return Vec::new();
    }
    let blocks = document.blocks();
    let heritages = heritages(document);
    let task = |leaf: &Leaf| {
        let task = bare_task(document, leaf, state(document, leaf)?);
        Some((leaf.range.start, inherit(task, &blocks.items[leaf.item?], &heritages)))
    };
    blocks.leaves.iter().filter_map(task).collect()
}

/// One object for each state other than open and done, with how many tasks are in it.
pub(super) fn task_states(document: &Document) -> Vec<Placed> {
    let mut counts: FxHashMap<&str, (usize, usize)> = FxHashMap::default();
    for leaf in &document.blocks().leaves {
        if let Some(state) = state(document, leaf).filter(|state| !matches!(*state, " " | "x" | "X")) {
            counts.entry(state).or_insert((leaf.range.start, 0)).1 += 1;
        }
    }
    let object = |(state, (first, count)): (&str, (usize, usize))| {
        let draft = document.draft("taskstate", first).with("state", state).with("count", count);
        (first, draft.with("page", document.name).finish())
    };
    counts.into_iter().map(object).collect()
}

fn state<'t>(document: &Document<'t>, leaf: &Leaf) -> Option<&'t str> {
    if let LeafKind::Task { state } = &leaf.kind { Some(document.slice(state)) } else { None }
}

/// The heritage of each item that has children.
fn heritages(document: &Document) -> FxHashMap<usize, Heritage> {
    let items = &document.blocks().items;
    let mut heritages: FxHashMap<usize, Heritage> = FxHashMap::default();
    for index in items.iter().filter_map(|item| item.parent) {
        if !heritages.contains_key(&index) {
            let parent = inherit(bare_item(document, &items[index]), &items[index], &heritages);
            let mut tags = tags::spread(parent.get("itags"));
            tags.retain(|tag| tag != "item" && tag != "task");
            heritages.insert(index, Heritage { reference: parent.get("ref").cloned().into(), tags });
        }
    }
    heritages
}

fn inherit(mut object: Object, item: &Item, heritages: &FxHashMap<usize, Heritage>) -> Object {
    if let Some(heritage) = item.parent.and_then(|parent| heritages.get(&parent)) {
        let own = tags::spread(object.get("itags"));
        object.insert("itags", tags::list(&tags::distinct(own.into_iter().chain(heritage.tags.iter().cloned()))));
        object.insert("parent", heritage.reference.clone());
    }
    object
}

fn is_metadata(inline: &Inline) -> bool {
    matches!(inline.kind, InlineKind::Hashtag | InlineKind::Attribute)
}

/// An item before it inherits from its parents.
fn bare_item(document: &Document, item: &Item) -> Object {
    let inlines = || item.leaves.iter().flat_map(|&leaf| &document.blocks().leaves[leaf].inlines);
    let hashtags = document.hashtags(inlines());
    let draft = document
        .draft("item", item.start)
        .with("name", document.without(&item.text, inlines().filter(|inline| is_metadata(inline))))
        .with("text", document.slice(&item.text).trim())
        .with("page", document.name)
        .with("pos", document.position(item.start))
        .with_some("tags", (!hashtags.is_empty()).then(|| tags::list(&hashtags)))
        .with_all(document.attributes(inlines()));
    tags::inheriting(draft, document)
}

/// A task before it inherits from its parents.
fn bare_task(document: &Document, leaf: &Leaf, state: &str) -> Object {
    let text: Range<usize> = leaf.range.start + state.len() + "[]".len()..leaf.range.end;
    let is_deadline = |inline: &&Inline| inline.kind == InlineKind::Deadline;
    let deadline = leaf.inlines.iter().rfind(is_deadline).map(|deadline| document.slice(&deadline.range));
    let omitted = leaf.inlines.iter().filter(|inline| is_metadata(inline) || is_deadline(inline));
    let draft = document
        .draft("task", leaf.range.start)
        .with("name", document.without(&text, omitted))
        .with("text", document.slice(&text).trim())
        .with("done", matches!(state, "x" | "X"))
        .with("page", document.name)
        .with("pos", document.position(leaf.range.start))
        .with("state", state)
        .with_some("deadline", deadline.map(|written| written.trim_start_matches('📅').trim_start()))
        .with("tags", tags::list(&document.hashtags(&leaf.inlines)))
        .with_all(document.attributes(&leaf.inlines));
    tags::inheriting(draft, document)
}
