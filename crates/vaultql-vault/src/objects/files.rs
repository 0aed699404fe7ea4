//! The object of a whole file: a page or an attachment.

use vaultql_core::time::{Date, Zone};
use vaultql_core::{Object, Value};

use super::document::Document;
use super::{Draft, entries, tags};
use crate::Note;

pub(super) fn attachment(note: Note, zone: Zone) -> Object {
    metadata(note, note.path(), "attachment", zone)
}

/// The file's own attributes win over the frontmatter's and the text's.
pub(super) fn page(note: Note, document: &Document, zone: Zone) -> Object {
    if document.yaml.is_some() && document.frontmatter().is_none() {
        // The note's own reader warns of it, with the line and the cause.
        note.frontmatter();
    }
    let metadata = metadata(note, document.name, "page", zone);
    let leaves = if may_have_attributes(document.body()) { document.blocks().leaves.as_slice() } else { &[] };
    let inlines = leaves.iter().filter(|leaf| leaf.item.is_none()).flat_map(|leaf| &leaf.inlines);
    let attributes = Object::from(document.attributes(inlines));
    let tags = tags::distinct(document.page_tags().iter().cloned().chain(tags::spread(attributes.get("tags"))));
    let draft = Draft::default()
        .with_all(entries(&metadata))
        .with("tags", Value::Null)
        .with_all(document.frontmatter().into_iter().flat_map(entries))
        .with_all(entries(&attributes))
        .with_all(entries(&metadata))
        .with("tags", tags::list(&tags));
    let mut page = tags::inheriting(draft, document);
    if page.get("aliases").is_some_and(is_truthy_scalar_or_object) {
        page.insert("aliases", Value::list([]));
    }
    page
}

fn may_have_attributes(body: &str) -> bool {
    let is_in_name = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '$';
    body.split('[').skip(1).any(|rest| rest.trim_start_matches(is_in_name).starts_with(':'))
}

fn is_truthy_scalar_or_object(value: &Value) -> bool {
    match value {
        Value::Text(text) => !text.is_empty(),
        Value::Number(number) => *number != 0.0,
        Value::Bool(truth) => *truth,
        other => matches!(other, Value::Object(_)),
    }
}

fn metadata(note: Note, name: &str, tag: &str, zone: Zone) -> Object {
    let stat = note.stat();
    let local = |millis: i64| {
        Date::from_millis(millis, zone).map(|date| format!("{}.{:03}", date.local_iso(), millis.rem_euclid(1000)))
    };
    let content_type = mime_guess::from_ext(note.extension()).first_raw().unwrap_or("application/octet-stream");
    Draft::default()
        .with("name", name)
        .with("size", stat.size as f64)
        .with("contentType", content_type)
        .with("created", local(stat.created))
        .with("lastModified", local(stat.modified))
        .with("perm", "rw")
        .with("ref", name)
        .with("tag", tag)
        .finish()
}
