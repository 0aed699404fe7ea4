//! What SilverBullet sees of a vault: the objects that it indexes, and templates.

use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;
use vaultql_core::builtin::FileField;
use vaultql_core::ir::{Expr, Reads, Rows};
use vaultql_core::time::Zone;
use vaultql_core::value::Record;
use vaultql_core::{Diagnostic, Fault, FileId, Outcome, Value};
use vaultql_eval::{Reader, TemplateUse, View};
use vaultql_vault::{Note, Vault, objects};

use super::template::lower_template;

type Templates = FxHashMap<(String, TemplateUse), Outcome<Arc<Expr>>>;

pub(crate) struct Space<'v> {
    reader: Reader<'v>,
    zone: Zone,
    templates: Mutex<Templates>,
}

impl<'v> Space<'v> {
    pub fn new(vault: &'v Vault, reads: &Reads, zone: Zone) -> Self {
        Self { reader: Reader::new(vault, reads, false), zone, templates: Mutex::default() }
    }
}

impl View for Space<'_> {
    fn reader(&self) -> &Reader<'_> {
        &self.reader
    }

    fn admits(&self, _file: Note<'_>, _rows: &Rows) -> bool {
        true
    }

    fn parts(&self, file: FileId, rows: &Rows) -> Vec<Value> {
        let Rows::Tagged(tag) = rows else { return Vec::new() };
        objects::tagged(self.reader.vault, file, tag, self.zone).into_iter().map(Value::from).collect()
    }

    fn field(&self, record: Record, name: &str) -> Option<Value> {
        objects::page(self.reader.vault, record.file, self.zone).get(name).cloned()
    }

    fn read(&self, record: Record) -> Value {
        objects::page(self.reader.vault, record.file, self.zone).into()
    }

    fn file_field(&self, file: FileId, field: FileField) -> Option<Value> {
        let attributes =
            [(FileField::Tags, "tags"), (FileField::Created, "created"), (FileField::Modified, "lastModified")];
        self.field(Record::note(file), attributes.iter().find(|entry| entry.0 == field)?.1)
    }

    fn has_tag(&self, file: FileId, tag: &str) -> bool {
        self.file_field(file, FileField::Tags)
            .is_some_and(|tags| tags.items().iter().any(|own| own.as_str() == Some(tag)))
    }

    fn interpret(&self, _key: &str, written: &Value, _file: Option<FileId>) -> Value {
        written.clone()
    }

    fn template(&self, text: &str, usage: TemplateUse) -> Outcome<Arc<Expr>> {
        const KEPT: usize = 256;
        let mut templates = self.templates.lock().unwrap_or_else(PoisonError::into_inner);
        if templates.len() >= KEPT {
            templates.clear();
        }
        let in_template = |error: Diagnostic| {
            Fault::from(Diagnostic { message: format!("in the template: {}", error.message), ..error }).unplaced()
        };
        templates
            .entry((text.to_owned(), usage))
            .or_insert_with(|| lower_template(text, usage).map(Arc::new).map_err(in_template))
            .clone()
    }
}
