//! What a language sees of a vault. Notes are read in a neutral form; a view presents them on demand.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use vaultql_core::builtin::FileField;
use vaultql_core::ir::{Expr, Reads, Rows};
use vaultql_core::value::Record;
use vaultql_core::{Fault, FileId, Link, Outcome, Text, Value};
use vaultql_vault::{FieldKey, Needs, Note, TagKey, Vault, WrittenLink};

/// How a template's text is applied.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TemplateUse {
    /// To one value, with no variables.
    Value,
    /// To each item of a list, with the query's note as a variable.
    EachRow,
    /// To a whole list, with the query's note as a variable.
    AllRows,
}

/// The rows and fields that a language finds in a vault.
pub trait View: Sync {
    /// Its access to the notes.
    fn reader(&self) -> &Reader<'_>;

    /// A field of a record, if it has one.
    fn field(&self, record: Record, name: &str) -> Option<Value>;

    /// The record as a plain value: an object of all its fields, or the file that it stands for.
    fn read(&self, record: Record) -> Value;

    /// A field of a file, where the view has its own idea of it.
    fn file_field(&self, file: FileId, field: FileField) -> Option<Value>;

    /// What a value written in frontmatter under `key` is to this language.
    fn interpret(&self, key: &str, written: &Value, file: Option<FileId>) -> Value;

    /// Whether a file may give rows, judged by its path alone.
    fn admits(&self, file: Note<'_>, rows: &Rows) -> bool {
        *rows == Rows::Files || file.is_markdown()
    }

    /// The rows of a file, where they are parts of it.
    fn parts(&self, _file: FileId, _rows: &Rows) -> Vec<Value> {
        Vec::new()
    }

    /// The records of a CSV file.
    fn records(&self, _file: FileId) -> Outcome<Vec<Value>> {
        Ok(Vec::new())
    }

    /// The expression behind a field that is computed from the record's other fields.
    fn computed(&self, _record: Record, _name: &str) -> Option<&Expr> {
        None
    }

    /// Where a field's value sorts, if the field declares an order.
    fn rank(&self, _record: Record, _name: &str, _value: &Value) -> Option<usize> {
        None
    }

    /// A link as written in the note `from`, with its target found.
    fn link(&self, written: &WrittenLink, from: Option<FileId>) -> Link {
        self.reader().vault.link(written, from)
    }

    /// Why a link leads nowhere, where that is a fault and not just a missing note.
    fn link_fault(&self, _link: &Link) -> Option<Fault> {
        None
    }

    /// Whether a file has a tag, or one nested in it.
    fn has_tag(&self, file: FileId, tag: &str) -> bool {
        self.reader().has_tag(file, tag)
    }

    /// Whether a file links to or embeds a link's target.
    fn has_link(&self, file: FileId, target: &Link) -> bool {
        self.reader().links(file).iter().any(|written| self.link(written, Some(file)).same_file(target))
    }

    /// A template as a function of one value.
    fn template(&self, _text: &str, _usage: TemplateUse) -> Outcome<Arc<Expr>> {
        Err(Fault::mismatch("this language has no templates"))
    }
}

/// Notes, each loaded when it is first touched with all that the query will ask of it.
pub struct Reader<'v> {
    /// The vault.
    pub vault: &'v Vault,
    needs: Needs,
    backlinks: bool,
    /// The extensions, beside `md`, of files that are read as notes.
    pub extensions: Vec<Text>,
    field_keys: FxHashMap<Text, FieldKey>,
    tag_keys: FxHashMap<Text, TagKey>,
}

impl<'v> Reader<'v> {
    /// A reader for a query that reads `reads`, in a language that sees inline fields or does not.
    pub fn new(vault: &'v Vault, reads: &Reads, inline_fields: bool) -> Self {
        let wants = |fields: &[FileField]| fields.iter().any(|field| reads.file_fields.contains(field));
        let day = wants(&[FileField::Day]).then(|| [Text::new_static("date"), Text::new_static("day")]);
        let names = reads.names.iter().cloned().chain(day.clone().into_iter().flatten()).filter(|_| inline_fields);
        let field_keys: FxHashMap<_, _> = names.map(|name| (name.clone(), FieldKey::new(&name))).collect();
        let tag_keys: FxHashMap<_, _> =
            reads.tags.iter().map(|tag| (tag.clone(), TagKey::new(tag.trim_start_matches('#')))).collect();
        let read_of_rows = reads.properties.iter().map(|property| &property.0).chain(day.iter().flatten());
        // Each key is checked whenever a note is touched, so beyond a few it is cheaper to load them all.
        const MOST_KEYS: usize = 32;
        let (many_fields, many_tags) = (field_keys.len() > MOST_KEYS, tag_keys.len() > MOST_KEYS);
        let needs = Needs {
            frontmatter: true,
            links: reads.links || wants(&[FileField::Links, FileField::Embeds]),
            all_tags: many_tags || wants(&[FileField::Tags, FileField::TagsWithParents]),
            all_fields: many_fields || inline_fields && reads.everything,
            items: wants(&[FileField::Items, FileField::Tasks]),
            fields: read_of_rows.filter(|_| !many_fields).filter_map(|name| field_keys.get(name).cloned()).collect(),
            tags: tag_keys.values().filter(|_| !many_tags).cloned().collect(),
        };
        Self { vault, needs, backlinks: wants(&[FileField::Backlinks]), extensions: Vec::new(), field_keys, tag_keys }
    }

    /// Builds what the query needs of the whole vault.
    pub(crate) fn prepare(&self) {
        if self.backlinks {
            self.vault.prepare_backlinks(&self.needs);
        }
    }

    /// The note, loaded.
    pub fn note(&self, file: FileId) -> Note<'v> {
        let note = self.vault.note(file);
        let note =
            if self.extensions.iter().any(|other| other == note.extension()) { note.as_markdown() } else { note };
        note.load(&self.needs);
        note
    }

    /// Whether the note may have an inline field of this name.
    pub fn may_have_field(&self, note: Note<'_>, name: &str) -> bool {
        self.field_keys
            .get(name)
            .map_or_else(|| note.may_have_field(&FieldKey::new(name)), |key| note.may_have_field(key))
    }

    /// Whether a file has a tag, or one nested in it, in any case.
    pub fn has_tag(&self, file: FileId, tag: &str) -> bool {
        let note = self.note(file);
        self.tag_keys
            .get(tag)
            .map_or_else(|| note.has_tag(&TagKey::new(tag.trim_start_matches('#'))), |key| note.has_tag(key))
    }

    /// A note's links: those of its frontmatter, those of its body, then its embeds.
    pub fn links(&self, file: FileId) -> Vec<WrittenLink> {
        let note = self.note(file);
        let mut links = note.frontmatter_links();
        for embeds in [false, true] {
            links
                .extend(note.links().iter().filter(|found| found.link.embed == embeds).map(|found| found.link.clone()));
        }
        links
    }
}
