//! Notes as SilverBullet 0.10.4 indexes them: pages, tasks, items, links and the rest, each an object with a tag.
//!
//! Values are plain: null, booleans, numbers, text, lists and objects. Positions count UTF-16 units.

mod attributes;
mod blocks;
mod document;
mod emphasis;
mod fences;
mod files;
mod inline;
mod links;
mod lists;
mod lookahead;
mod properties;
mod prose;
mod snippet;
mod tables;
mod tags;
mod templates;
mod tokens;

use rustc_hash::FxHashSet;
use vaultql_core::time::Zone;
use vaultql_core::{FileId, Object, Text, Value};

use crate::Vault;
use document::Document;
pub use templates::template_body;

/// An object with the byte offset at which it is written; zero for one that has no place.
type Placed = (usize, Object);

/// Finds the objects of some kinds in a note.
struct Reader {
    /// The tags that it gives.
    kinds: &'static [&'static str],
    /// Whether the note can give its objects other tags.
    takes_tags: bool,
    read: fn(&Document) -> Vec<Placed>,
}

const READERS: &[Reader] = &[
    Reader { kinds: &["paragraph"], takes_tags: true, read: prose::paragraphs },
    Reader { kinds: &["link"], takes_tags: false, read: links::links },
    Reader { kinds: &["item"], takes_tags: true, read: lists::items },
    Reader { kinds: &["anchor"], takes_tags: false, read: prose::anchors },
    Reader { kinds: &["table"], takes_tags: true, read: tables::rows },
    Reader { kinds: &["header"], takes_tags: true, read: prose::headers },
    Reader { kinds: &["data"], takes_tags: true, read: fences::data },
    Reader { kinds: &["space-script", "space-lua", "space-style"], takes_tags: false, read: fences::scripts },
    Reader { kinds: &["space-config"], takes_tags: false, read: fences::settings },
    Reader { kinds: &["tag"], takes_tags: false, read: tags::objects },
    Reader { kinds: &["task"], takes_tags: true, read: lists::tasks },
    Reader { kinds: &["taskstate"], takes_tags: false, read: lists::task_states },
];

/// The objects of one file whose `tag` is `tag` or whose `tags` hold it, in the order of their position.
pub fn tagged(vault: &Vault, file: FileId, tag: &str, zone: Zone) -> Vec<Object> {
    let note = vault.note(file);
    // SilverBullet keeps its compiled plug-ins there.
    if note.path().starts_with("_plug/") {
        return Vec::new();
    }
    let Some(name) = note.path().strip_suffix(".md") else {
        return if tag == "attachment" { vec![files::attachment(note, zone)] } else { Vec::new() };
    };
    let text = note.contents().text;
    let document = Document::new(name, &text);
    let wants_all = tag == attributes::TAG;
    let is_written = wants_all || text.contains(tag);
    let mut found = Vec::new();
    if (tag == "page" || is_written) && !name.starts_with('_') {
        found.push((0, files::page(note, &document, zone)));
    }
    if !templates::is_template(&text) {
        let is_needed = |reader: &&Reader| wants_all || reader.kinds.contains(&tag) || reader.takes_tags && is_written;
        found.extend(READERS.iter().filter(is_needed).flat_map(|reader| (reader.read)(&document)));
        if tag == "aspiring-page" {
            found.extend(links::aspiring_pages(&document, vault));
        }
    }
    if wants_all {
        return attributes::objects(name, found.iter().map(|(_, object)| object));
    }
    found.retain(|(_, object)| tags::of(object).any(|own| own == tag));
    last_of_each_ref(found)
}

/// The page object of a note.
pub fn page(vault: &Vault, file: FileId, zone: Zone) -> Object {
    let note = vault.note(file);
    match note.path().strip_suffix(".md") {
        Some(name) => files::page(note, &Document::new(name, &note.contents().text), zone),
        None => files::attachment(note, zone),
    }
}

/// The index is keyed by `ref`, so of two objects with the same one only the later stays.
fn last_of_each_ref(mut found: Vec<Placed>) -> Vec<Object> {
    if found.len() > 1 {
        let mut seen = FxHashSet::default();
        found.reverse();
        found.retain(|(_, object)| match object.get("ref") {
            Some(Value::Text(reference)) => seen.insert(reference.clone()),
            _ => true,
        });
        found.reverse();
        found.sort_by_key(|&(at, _)| at);
    }
    found.into_iter().map(|(_, object)| object).collect()
}

/// An object's attributes while they are gathered. A repeated name keeps its first place and its last value.
#[derive(Default)]
struct Draft(Vec<(Text, Value)>);

impl Draft {
    fn with(mut self, name: &str, value: impl Into<Value>) -> Self {
        self.0.push((name.into(), value.into()));
        self
    }

    fn with_some(self, name: &str, value: Option<impl Into<Value>>) -> Self {
        match value {
            Some(value) => self.with(name, value),
            None => self,
        }
    }

    fn with_all(mut self, attributes: impl IntoIterator<Item = (Text, Value)>) -> Self {
        self.0.extend(attributes);
        self
    }

    fn finish(self) -> Object {
        self.0.into()
    }
}

fn entries(object: &Object) -> impl Iterator<Item = (Text, Value)> {
    object.iter().map(|(name, value)| (name.clone(), value.clone()))
}
