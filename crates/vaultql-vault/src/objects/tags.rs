//! The tags of a page, their inheritance as `itags`, and the objects that record each use of a tag.

use rustc_hash::FxHashSet;
use vaultql_core::{Object, Text, Value};

use super::blocks::{Leaf, LeafKind};
use super::document::Document;
use super::inline::{Inline, InlineKind};
use super::{Draft, Placed, fences};

pub(super) fn distinct(tags: impl IntoIterator<Item = Text>) -> Vec<Text> {
    let mut seen = FxHashSet::default();
    tags.into_iter().filter(|tag| seen.insert(tag.clone())).collect()
}

pub(super) fn list(tags: &[Text]) -> Value {
    Value::list(tags.iter().cloned().map(Value::Text))
}

/// The tags in an object's `tags`. SilverBullet spreads the value, so that text gives its characters.
pub(super) fn spread(tags: Option<&Value>) -> Vec<Text> {
    match tags {
        Some(Value::List(tags)) => tags.iter().map(as_text).collect(),
        Some(Value::Text(text)) => text.chars().map(|c| std::iter::once(c).collect()).collect(),
        _ => Vec::new(),
    }
}

fn as_text(value: &Value) -> Text {
    match value {
        Value::Text(text) => text.clone(),
        Value::Number(number) => number.to_string().into(),
        Value::Bool(truth) => truth.to_string().into(),
        Value::List(items) => items.iter().map(as_text).collect::<Vec<_>>().join(",").into(),
        Value::Object(_) => "[object Object]".into(),
        _ => "null".into(),
    }
}

/// The tags under which an object is indexed.
pub(super) fn of(object: &Object) -> impl Iterator<Item = Text> {
    object.get("tag").map(as_text).into_iter().chain(spread(object.get("tags")))
}

/// An object's `itags`: its kind, the page's tags even if one repeats the kind, then its own.
pub(super) fn inherited(object: &Object, document: &Document) -> Vec<Text> {
    let mut tags: Vec<Text> = object.get("tag").map(as_text).into_iter().collect();
    tags.extend_from_slice(document.page_tags());
    let own = spread(object.get("tags"));
    if !own.is_empty() {
        let mut seen: FxHashSet<Text> = tags.iter().cloned().collect();
        tags.extend(own.into_iter().filter(|tag| seen.insert(tag.clone())));
    }
    tags
}

/// The finished object with its `itags`.
pub(super) fn inheriting(draft: Draft, document: &Document) -> Object {
    let mut object = draft.finish();
    object.insert("itags", list(&inherited(&object, document)));
    object
}

/// Splits at each comma with the space after it, and at other space. Only a comma or an end leaves an empty name.
pub(super) fn split(mut names: &str) -> Vec<Text> {
    let mut split = Vec::new();
    while let Some(end) = names.find(|c: char| c == ',' || c.is_whitespace()) {
        split.push(names[..end].into());
        names = names[end..].strip_prefix(',').unwrap_or(&names[end..]).trim_start();
    }
    split.push(names.into());
    split
}

/// The tags of the frontmatter and of the paragraphs that open with a line of hashtags.
pub(super) fn of_page(document: &Document) -> Vec<Text> {
    let mut tags = match document.frontmatter().and_then(|frontmatter| frontmatter.get("tags")) {
        Some(Value::Text(names)) if !names.is_empty() => split(names),
        listed => spread(listed),
    };
    if document.body().split('#').skip(1).any(|rest| rest.starts_with(|c: char| !c.is_whitespace())) {
        for leaf in &document.blocks().leaves {
            if let (hashtags, true) = leading_hashtags(document, leaf) {
                tags.extend(document.hashtags(hashtags));
            }
        }
    }
    distinct(tags.iter().map(|tag| tag.strip_prefix('#').unwrap_or(tag).into()))
}

/// The hashtags that open a top-level paragraph, and whether they have their lines to themselves.
pub(super) fn leading_hashtags<'l>(document: &Document, leaf: &'l Leaf) -> (&'l [Inline], bool) {
    if !leaf.is_top_level || !matches!(leaf.kind, LeafKind::Paragraph) {
        return (&[], false);
    }
    let (mut at, mut count) = (leaf.range.start, 0);
    loop {
        let next = leaf.inlines.get(count);
        let gap = document.slice(&(at..next.map_or(leaf.range.end, |next| next.range.start)));
        let ends_line = gap.starts_with('\n') && gap != "\n";
        match next {
            Some(next) if next.kind == InlineKind::Hashtag && !ends_line && gap.trim().is_empty() => {
                (at, count) = (next.range.end, count + 1);
            }
            _ => return (&leaf.inlines[..count], ends_line || (next.is_none() && gap.trim().is_empty())),
        }
    }
}

/// One object for each tag and each kind of thing that carries it, in the order of their `ref`.
pub(super) fn objects(document: &Document) -> Vec<Placed> {
    let mut uses: Vec<(Text, &str)> = document.page_tags().iter().map(|tag| (tag.clone(), "page")).collect();
    for leaf in &document.blocks().leaves {
        let parent = match leaf.kind {
            LeafKind::Task { .. } => "task",
            _ if leaf.item.is_some() => "item",
            LeafKind::Paragraph => "page",
            _ => continue,
        };
        uses.extend(document.hashtags(&leaf.inlines).into_iter().map(|tag| (tag, parent)));
    }
    uses.extend(fences::data_tags(document).map(|tag| (tag.into(), "data")));
    let reference = |(tag, parent): &(Text, &str)| match *parent {
        "data" => tag.to_string(),
        _ => format!("{tag}:{parent}"),
    };
    uses.sort_by_cached_key(reference);
    uses.dedup();
    let object = |used: &(Text, &str)| {
        let draft = Draft::default().with("ref", reference(used)).with("tag", "tag").with("name", used.0.clone());
        (0, draft.with("page", document.name).with("parent", used.1).finish())
    };
    uses.iter().map(object).collect()
}
