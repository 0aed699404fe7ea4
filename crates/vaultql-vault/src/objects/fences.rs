//! Fenced blocks that are objects: data, and a space's scripts, styles and settings.

use vaultql_core::{Text, Value};

use super::blocks::{Fence, LeafKind};
use super::document::Document;
use super::{Draft, Placed, entries, properties, tags};

fn fences<'d>(document: &'d Document) -> impl Iterator<Item = (usize, &'d Fence)> {
    let may_have_any = document.body().contains("```") || document.body().contains("~~~");
    let leaves = if may_have_any { document.blocks().leaves.as_slice() } else { &[] };
    leaves.iter().filter_map(|leaf| match &leaf.kind {
        LeafKind::Fence(fence) => Some((leaf.range.start, fence)),
        _ => None,
    })
}

/// The tag of a block whose language is `data` or a hashtag.
fn data_tag(fence: &Fence) -> Option<&str> {
    if fence.info == "data" { Some("data") } else { fence.info.strip_prefix('#') }
}

/// A block's YAML documents, with none for a fault. Three dashes divide them wherever they stand.
fn records(fence: &Fence) -> impl Iterator<Item = Option<Value>> {
    fence.code.split("---").map(properties::read_verbatim)
}

/// The tags of the data blocks that are free of faults.
pub(super) fn data_tags<'d>(document: &'d Document) -> impl Iterator<Item = &'d str> {
    fences(document).filter_map(|(_, fence)| data_tag(fence).filter(|_| records(fence).all(|record| record.is_some())))
}

/// One object for each record of a data block, up to the first fault.
pub(super) fn data(document: &Document) -> Vec<Placed> {
    let mut found = Vec::new();
    for (start, fence) in fences(document) {
        let Some(tag) = data_tag(fence) else { continue };
        for (index, record) in records(fence).map_while(|record| record).enumerate() {
            let attributes: Vec<(Text, Value)> = match &record {
                Value::Null => continue,
                Value::Object(record) => entries(record).collect(),
                Value::List(items) => (0..).map(|at: usize| at.to_string().into()).zip(items.to_vec()).collect(),
                _ => Vec::new(),
            };
            // A record's position is the block's plus its number.
            let position = document.position(start) + index;
            let draft = Draft::default()
                .with("ref", format!("{}@{position}", document.name))
                .with("tag", tag)
                .with_all(attributes)
                .with("pos", position)
                .with("page", document.name);
            found.push((start, tags::inheriting(draft, document)));
        }
    }
    found
}

/// The `space-script`, `space-lua` and `space-style` blocks.
pub(super) fn scripts(document: &Document) -> Vec<Placed> {
    let script = |(start, fence): (usize, &Fence)| {
        let (draft, code) = (document.draft(&fence.info, start), fence.code.as_str());
        let origin = if document.name.starts_with("Library/") { "library" } else { "user" };
        let draft = match fence.info.as_str() {
            "space-script" => draft.with("script", code),
            "space-lua" => draft.with("script", code).with_some("priority", priority(code)),
            "space-style" => draft.with("style", code).with("origin", origin),
            _ => return None,
        };
        Some((start, draft.finish()))
    };
    fences(document).filter_map(script).collect()
}

/// The number in a `-- priority: 10` comment.
fn priority(lua: &str) -> Option<f64> {
    lua.match_indices("priority:").find_map(|(at, word)| {
        lua[..at].trim_end().strip_suffix("--")?;
        let rest = lua[at + word.len()..].trim_start();
        let after = rest.strip_prefix('-').unwrap_or(rest).trim_start_matches(|c: char| c.is_ascii_digit());
        rest[..rest.len() - after.len()].parse().ok()
    })
}

/// One object for each key of a `space-config` block, or of a `yaml` block on the page `SETTINGS`.
pub(super) fn settings(document: &Document) -> Vec<Placed> {
    let mut found = Vec::new();
    for (start, fence) in fences(document) {
        if fence.info != "space-config" && (fence.info != "yaml" || document.name != "SETTINGS") {
            continue;
        }
        let Some(Value::Object(settings)) = properties::read_verbatim(&fence.code) else { continue };
        for (key, value) in entries(&settings) {
            let draft = Draft::default().with("ref", format!("{}:{key}", document.reference(start)));
            found.push((start, draft.with("tag", "space-config").with("key", key).with("value", value).finish()));
        }
    }
    found
}
