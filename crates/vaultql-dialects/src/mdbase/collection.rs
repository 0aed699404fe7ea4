//! What mdbase sees of a vault: records with their types, defaults and coerced values.

use std::sync::OnceLock;

use vaultql_core::builtin::FileField;
use vaultql_core::ir::{Expr, Reads, Rows};
use vaultql_core::semantics::Semantics;
use vaultql_core::time::{DateSyntax, Zone};
use vaultql_core::value::{Part, Record};
use vaultql_core::{Diagnostic, Fault, FileId, Kind, Link, Object, Text, Value, number};
use vaultql_eval::{Reader, View};
use vaultql_vault::{Note, Vault, WrittenLink};

use super::RULES;
use super::config::{Config, texts};
use super::links::{LinkIndex, parse_link};
use super::types::{self, Type, entry};

pub(crate) struct Collection<'v> {
    pub(super) reader: Reader<'v>,
    pub(super) config: Config,
    pub(super) index: LinkIndex,
    semantics: Semantics,
    types: Vec<Type>,
    /// The names of each file's types.
    matched: Vec<OnceLock<Box<[Text]>>>,
}

impl<'v> Collection<'v> {
    pub fn open(vault: &'v Vault, reads: &Reads, zone: Zone) -> Result<Self, Diagnostic> {
        let config = Config::read(vault)?;
        let semantics = Semantics { rules: &RULES, zone: config.zone.unwrap_or(zone) };
        let (types, matched) = (types::read(vault, &config)?, vault.ids().map(|_| OnceLock::new()).collect());
        let mut reader = Reader::new(vault, reads, false);
        reader.extensions.clone_from(&config.extensions);
        Ok(Self { reader, config, index: LinkIndex::default(), semantics, types, matched })
    }

    pub fn zone(&self) -> Zone {
        self.semantics.zone
    }

    /// An explicit key decides alone, and a later one wins. Otherwise every type whose rules match applies.
    pub(super) fn type_names(&self, file: FileId) -> &[Text] {
        self.matched[file.0 as usize].get_or_init(|| {
            let note = self.reader.note(file);
            let written = |key: &str| note.frontmatter().get(key);
            if let Some(named) =
                self.config.type_keys.iter().rev().find_map(|key| written(key).filter(|value| !value.is_null()))
            {
                return texts(named).iter().map(|name| name.to_lowercase().into()).collect();
            }
            let matches = |kind: &&Type| {
                let field = |name: &str| written(name).or_else(|| entry(kind.fields.get(name)?, "default"));
                kind.matcher.as_ref().is_some_and(|matcher| matcher.matches(note.path(), field, self.semantics))
            };
            self.types.iter().filter(matches).map(|kind| kind.name.clone()).collect()
        })
    }

    fn types_of(&self, file: FileId) -> impl Iterator<Item = &Type> {
        let names = if self.types.is_empty() { &[] } else { self.type_names(file) };
        names.iter().filter_map(|name| self.types.iter().find(|kind| kind.name == *name))
    }

    pub(super) fn definition(&self, file: FileId, name: &str) -> Option<&Value> {
        self.types_of(file).find_map(|kind| kind.fields.get(name))
    }

    /// The value as written, or the default if the key is absent, in its declared type.
    pub(super) fn effective(&self, file: FileId, name: &str) -> Option<Value> {
        let written = self.reader.note(file).frontmatter().get(name);
        let written =
            written.or_else(|| self.types_of(file).find_map(|kind| entry(kind.fields.get(name)?, "default")))?;
        Some(self.interpret(name, written, Some(file)))
    }

    /// A value that does not fit its type stays as it is.
    fn coerce(&self, value: &Value, definition: &Value, file: Option<FileId>) -> Value {
        let date = |text: &str| DateSyntax::Offset.parse(text, self.zone());
        let inner = |item: &Value, definition: Option<&Value>| {
            definition.map_or_else(|| item.clone(), |definition| self.coerce(item, definition, file))
        };
        let coerced = match (entry(definition, "type").and_then(Value::as_str).unwrap_or_default(), value) {
            ("string", _) if matches!(value.kind(), Kind::Number | Kind::Bool) => {
                Some(Value::text(self.semantics.text(value)))
            }
            ("integer" | "number", Value::Text(text)) => {
                number::parse_float_start(text).filter(|(_, rest)| rest.is_empty()).map(|(number, _)| number.into())
            }
            ("boolean", Value::Text(text)) => ["false", "true", "no", "yes", "off", "on"]
                .iter()
                .position(|word| text.eq_ignore_ascii_case(word))
                .map(|at| (at % 2 == 1).into()),
            ("date", Value::Text(text)) => date(text).map(Value::Date),
            ("datetime", Value::Text(text)) => date(text).map(|date| date.with_time().into()),
            ("link", Value::Text(text)) => {
                Some(self.locate(&parse_link(text), file, entry(definition, "target").and_then(Value::as_str)).into())
            }
            ("list", Value::List(items)) => {
                Some(Value::list(items.iter().map(|item| inner(item, entry(definition, "items")))))
            }
            ("object", Value::Object(object)) => {
                let fields = object.iter().map(|(key, value)| {
                    (key.clone(), inner(value, entry(definition, "fields").and_then(|fields| entry(fields, key))))
                });
                Some(fields.collect::<Object>().into())
            }
            _ => None,
        };
        coerced.unwrap_or_else(|| value.clone())
    }
}

impl View for Collection<'_> {
    fn reader(&self) -> &Reader<'_> {
        &self.reader
    }

    fn admits(&self, file: Note<'_>, _rows: &Rows) -> bool {
        self.config.holds(file.path())
    }

    fn field(&self, Record { file, part }: Record, name: &str) -> Option<Value> {
        match (part, name) {
            (Part::Properties, _) => self.reader.note(file).frontmatter().get(name).cloned(),
            (_, "file") => Some(Value::File(file)),
            (_, "note") if self.effective(file, name).is_none() => Some(Record { file, part: Part::Properties }.into()),
            (_, "types") => Some(Value::list(self.type_names(file).iter().cloned().map(Value::Text))),
            _ => self.effective(file, name),
        }
    }

    fn read(&self, Record { file, part }: Record) -> Value {
        let written = self.reader.note(file).frontmatter();
        if part == Part::Properties {
            return Value::Object(written.clone());
        }
        let names = written.keys().chain(self.types_of(file).flat_map(|kind| kind.fields.keys()));
        names.filter_map(|name| Some((name.clone(), self.effective(file, name)?))).collect::<Object>().into()
    }

    fn file_field(&self, file: FileId, field: FileField) -> Option<Value> {
        Some(match field {
            FileField::DisplayName => {
                let key = self.types_of(file).find_map(|kind| kind.display_key.as_ref())?;
                self.effective(file, key).filter(|name| self.semantics.is_true(name))?
            }
            FileField::Tags => Value::list(self.tags(file).into_iter().map(Value::Text)),
            FileField::Links | FileField::Embeds => self.listed_links(file, field == FileField::Embeds),
            FileField::Backlinks => Value::list(self.backlinks(file).iter().map(|&source| Record::note(source).into())),
            _ => return None,
        })
    }

    fn interpret(&self, key: &str, written: &Value, file: Option<FileId>) -> Value {
        file.and_then(|file| self.definition(file, key))
            .map_or_else(|| written.clone(), |definition| self.coerce(written, definition, file))
    }

    fn computed(&self, record: Record, name: &str) -> Option<&Expr> {
        self.types_of(record.file)
            .filter(|_| record.part == Part::Note)
            .flat_map(|kind| &kind.computed)
            .find(|field| field.0 == name)
            .map(|field| &field.1)
    }

    fn rank(&self, record: Record, name: &str, value: &Value) -> Option<usize> {
        entry(self.definition(record.file, name)?, "values")?.as_list()?.iter().position(|listed| listed == value)
    }

    fn link(&self, written: &WrittenLink, from: Option<FileId>) -> Link {
        self.locate(written, from, None)
    }

    fn link_fault(&self, link: &Link) -> Option<Fault> {
        self.unresolvable(link)
    }

    fn has_tag(&self, file: FileId, wanted: &str) -> bool {
        let wanted = wanted.trim_start_matches('#');
        self.tags(file)
            .iter()
            .any(|tag| tag.strip_prefix(wanted).is_some_and(|rest| rest.is_empty() || rest.starts_with('/')))
    }

    fn has_link(&self, file: FileId, target: &Link) -> bool {
        self.links(file).iter().any(|link| link.same_file(target) || self.same_missing_file(link, target, file))
    }
}
