//! What a vault has, asked of a dialect's own view and remembered across queries.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;
use vaultql_core::ir::{Reads, Rows};
use vaultql_core::time::Clock;
use vaultql_core::value::Record;
use vaultql_core::{Text, Value};
use vaultql_eval::View;
use vaultql_vault::Vault;

use crate::Dialect;

type Names = Arc<BTreeSet<Text>>;

/// The names in use in a vault. Each kind is gathered when it is first wanted.
pub struct Inventory<'v> {
    pub(super) vault: &'v Vault,
    clock: Clock,
    gathered: Mutex<FxHashMap<String, Names>>,
}

impl<'v> Inventory<'v> {
    /// An inventory that has read nothing yet.
    pub fn new(vault: &'v Vault, clock: Clock) -> Self {
        Self { vault, clock, gathered: Mutex::default() }
    }

    /// The lock is not held while gathering, which may wait for other threads.
    fn remembered(&self, key: String, gather: impl FnOnce() -> BTreeSet<Text>) -> Names {
        let gathered = || self.gathered.lock().unwrap_or_else(PoisonError::into_inner);
        let known = gathered().get(&key).cloned();
        known.unwrap_or_else(|| {
            let names = Arc::new(gather());
            gathered().insert(key, Arc::clone(&names));
            names
        })
    }

    fn view(&self, dialect: Dialect) -> Option<Box<dyn View + 'v>> {
        dialect.view(self.vault, &Reads::default(), self.clock).ok().map(|viewed| viewed.view)
    }

    fn rows<'a>(&'a self, view: &'a dyn View, rows: &'a Rows) -> impl Iterator<Item = Value> + 'a {
        let files = self.vault.ids().filter(move |&file| view.admits(self.vault.note(file), rows));
        files.flat_map(move |file| match rows {
            Rows::Notes | Rows::Files => vec![Record::note(file).into()],
            Rows::Tasks | Rows::Tagged(_) => view.parts(file, rows),
        })
    }

    /// Whether there are such rows, and none has the property.
    pub(super) fn lacks(&self, dialect: Dialect, rows: &Rows, name: &Text) -> bool {
        let lacking = self.remembered(format!("{dialect} {rows:?} lacks {name}"), || {
            let Some(view) = self.view(dialect) else { return BTreeSet::new() };
            let has = |row: Value| match row {
                Value::Record(record) => view.field(record, name).is_some() || view.computed(record, name).is_some(),
                Value::Object(fields) => fields.get(name).is_some(),
                _ => true,
            };
            let mut rows = self.rows(&*view, rows).peekable();
            (rows.peek().is_some() && !rows.any(has)).then(|| name.clone()).into_iter().collect()
        });
        !lacking.is_empty()
    }

    /// The names of the rows' properties.
    pub(super) fn properties(&self, dialect: Dialect, rows: &Rows) -> Names {
        self.remembered(format!("{dialect} {rows:?}"), || {
            let mut names = BTreeSet::new();
            let Some(view) = self.view(dialect) else { return names };
            for row in self.rows(&*view, rows) {
                let fields = match row {
                    Value::Record(record) => match view.read(record) {
                        Value::File(file) => Value::Object(self.vault.note(file).frontmatter().clone()),
                        fields => fields,
                    },
                    fields => fields,
                };
                if let Value::Object(fields) = fields {
                    names.extend(fields.iter().map(|(name, _)| name.clone()));
                }
            }
            names
        })
    }

    pub(super) fn inline_keys(&self) -> Names {
        let fields = self.vault.ids().flat_map(|file| self.vault.note(file).fields());
        self.remembered("inline keys".to_owned(), || fields.map(|field| field.key.clone()).collect())
    }

    pub(super) fn has_tag(&self, dialect: Dialect, tag: &str) -> bool {
        self.view(dialect).is_none_or(|view| self.vault.ids().any(|file| view.has_tag(file, tag)))
    }

    pub(super) fn tags(&self) -> Names {
        let tags = self
            .vault
            .ids()
            .map(|file| self.vault.note(file))
            .flat_map(|note| note.body_tags().iter().map(|tag| tag.name.clone()).chain(note.frontmatter_tags()));
        self.remembered("tags".to_owned(), || tags.collect())
    }

    pub(super) fn folders(&self) -> Names {
        let paths = self.vault.ids().map(|file| self.vault.note(file).path());
        let folders = paths.flat_map(|path| path.match_indices('/').map(|(end, _)| Text::from(&path[..end])));
        self.remembered("folders".to_owned(), || folders.collect())
    }
}
