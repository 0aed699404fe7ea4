//! Dataview's pages: frontmatter and inline fields under their written and sanitised keys.

use std::sync::LazyLock;

use chrono::NaiveDate;
use regex::Regex;
use rustc_hash::FxHashSet;
use vaultql_core::builtin::FileField;
use vaultql_core::ir::{Reads, Rows};
use vaultql_core::time::{Date, Zone};
use vaultql_core::value::{Part, Record};
use vaultql_core::{Fault, FileId, Object, Outcome, Text, Value};
use vaultql_eval::{Reader, View};
use vaultql_vault::{InlineField, Note, Vault, sanitize_key};

use super::items::Item;
use super::values::Values;

/// What Dataview sees of a vault.
pub(crate) struct Pages<'v> {
    reader: Reader<'v>,
    zone: Zone,
}

/// One value of a key that is written several times is a list.
pub(super) fn gathered(mut values: impl Iterator<Item = Value>) -> Option<Value> {
    let first = values.next()?;
    Some(values.next().map_or(first.clone(), |second| Value::list([first, second].into_iter().chain(values))))
}

impl<'v> Pages<'v> {
    pub fn new(vault: &'v Vault, reads: &Reads, zone: Zone) -> Self {
        Self { reader: Reader::new(vault, reads, true), zone }
    }

    fn values(&self, note: Option<FileId>) -> Values<'v> {
        Values { vault: self.reader.vault, zone: self.zone, note }
    }

    fn item(&self, file: FileId, index: u32) -> Option<Item<'v>> {
        Item::new(self.reader.note(file), index, self.values(Some(file)))
    }

    /// Dataview leaves out `position`, which Obsidian once added to every frontmatter.
    fn written(note: Note<'v>) -> impl Iterator<Item = (&'v Text, &'v Value)> + Clone {
        note.frontmatter().iter().filter(|(key, _)| *key != "position")
    }

    /// The values under the keys that `matches` picks.
    fn lookup(&self, note: Note<'v>, inline: &[InlineField], matches: impl Fn(&str) -> bool) -> Option<Value> {
        let values = self.values(Some(note.id()));
        let written = Self::written(note).filter(|(key, _)| matches(key)).map(|(_, value)| values.frontmatter(value));
        gathered(
            written.chain(inline.iter().filter(|field| matches(&field.key)).map(|field| values.inline(&field.value))),
        )
    }

    fn page_field(&self, file: FileId, name: &str) -> Option<Value> {
        if name == "file" {
            return Some(Value::File(file));
        }
        let note = self.reader.note(file);
        let inline = if self.reader.may_have_field(note, name) { note.fields() } else { &[] };
        let is_sanitized = |key: &str| key.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-' | b'_'));
        self.lookup(note, inline, |key| key == name).or_else(|| {
            self.lookup(note, inline, |key| !is_sanitized(key) && !name.is_empty() && sanitize_key(key) == name)
        })
    }

    fn keys(&self, file: FileId) -> Vec<Text> {
        let note = self.reader.note(file);
        let written = || Self::written(note).map(|(key, _)| key).chain(note.fields().iter().map(|field| &field.key));
        distinct(std::iter::once("file".into()).chain(written().cloned()).chain(written().map(|key| sanitize_key(key))))
    }

    fn day(&self, file: FileId) -> Option<Date> {
        let note = self.reader.note(file);
        let inline =
            if ["date", "day"].iter().any(|name| self.reader.may_have_field(note, name)) { note.fields() } else { &[] };
        let keys = Self::written(note).map(|(key, _)| key).chain(inline.iter().map(|field| &field.key));
        let values = self.values(Some(file));
        let first = |key: &Text| match note.frontmatter().get(key) {
            Some(written) => Some(values.frontmatter(written)),
            None => inline.iter().find(|field| field.key == *key).map(|field| values.inline(&field.value)),
        };
        let mut dated =
            keys.filter(|key| key.eq_ignore_ascii_case("date") || key.eq_ignore_ascii_case("day")).filter_map(first);
        dated
            .find_map(|value| if let Value::Date(date) = value { Some(date) } else { None })
            .or_else(|| date_in(note.stem(), self.zone))
    }

    fn tags(&self, file: FileId, with_parents: bool) -> Value {
        let note = self.reader.note(file);
        let written = note.body_tags().iter().map(|tag| tag.name.clone()).chain(note.frontmatter_tags());
        let lineage = |tag: Text| {
            let parents = tag.rmatch_indices('/').filter(|_| with_parents).map(|(end, _)| end);
            std::iter::once(tag.len())
                .chain(parents)
                .map(|end| Text::from(format!("#{}", &tag[..end])))
                .collect::<Vec<_>>()
        };
        Value::list(distinct(written.flat_map(lineage)).into_iter().map(Value::Text))
    }

    fn items(&self, file: FileId, tasks_only: bool, part: fn(u32) -> Part) -> Vec<Value> {
        let items = (0..).zip(self.reader.note(file).items()).filter(|(_, item)| !tasks_only || item.status.is_some());
        items.map(|(index, _)| Record { file, part: part(index) }.into()).collect()
    }
}

fn distinct(texts: impl Iterator<Item = Text>) -> Vec<Text> {
    let mut seen = FxHashSet::default();
    texts.filter(|text| seen.insert(text.clone())).collect()
}

/// The first `2025-01-31` in a name, else the first `20250131`.
fn date_in(name: &str, zone: Zone) -> Option<Date> {
    static DAYS: LazyLock<[Option<Regex>; 2]> = LazyLock::new(|| {
        ["-", ""].map(|dash| Regex::new(&format!("([0-9]{{4}}){dash}([0-9]{{2}}){dash}([0-9]{{2}})")).ok())
    });
    let found = DAYS.iter().flatten().find_map(|pattern| pattern.captures(name))?;
    Date::on(NaiveDate::from_ymd_opt(found[1].parse().ok()?, found[2].parse().ok()?, found[3].parse().ok()?)?, zone)
}

impl View for Pages<'_> {
    fn reader(&self) -> &Reader<'_> {
        &self.reader
    }

    fn field(&self, Record { file, part }: Record, name: &str) -> Option<Value> {
        match part {
            Part::Note | Part::Properties => self.page_field(file, name),
            Part::Item(index) => self.item(file, index)?.field(name),
            Part::InheritingItem(index) => self.item(file, index)?.field(name).or_else(|| self.page_field(file, name)),
        }
    }

    fn read(&self, record: Record) -> Value {
        let item_keys = |index| self.item(record.file, index).map(Item::keys).unwrap_or_default();
        let keys = match record.part {
            Part::Note | Part::Properties => self.keys(record.file),
            Part::Item(index) => item_keys(index),
            Part::InheritingItem(index) => [item_keys(index), self.keys(record.file)].concat(),
        };
        keys.into_iter().filter_map(|key| Some((key.clone(), self.field(record, &key)?))).collect::<Object>().into()
    }

    fn file_field(&self, file: FileId, field: FileField) -> Option<Value> {
        let values = self.values(Some(file));
        Some(match field {
            FileField::Frontmatter => {
                let written = Self::written(self.reader.note(file));
                written.map(|(key, value)| (key.clone(), value.clone())).collect::<Object>().into()
            }
            FileField::Day => self.day(file).into(),
            FileField::Tags | FileField::TagsWithParents => self.tags(file, field == FileField::TagsWithParents),
            FileField::Links => {
                Value::list(self.reader.links(file).iter().map(|link| values.located(values.outlink(link)).into()))
            }
            FileField::Items | FileField::Tasks => self.items(file, field == FileField::Tasks, Part::Item).into(),
            _ => return None,
        })
    }

    fn interpret(&self, _key: &str, written: &Value, file: Option<FileId>) -> Value {
        self.values(file).frontmatter(written)
    }

    fn parts(&self, file: FileId, _rows: &Rows) -> Vec<Value> {
        self.items(file, true, Part::InheritingItem)
    }

    fn records(&self, file: FileId) -> Outcome<Vec<Value>> {
        let vault = self.reader.vault;
        let csv = vault
            .csv(file)
            .map_err(|cause| Fault::new("invalid_csv", format!("{}: {cause}", vault.note(file).path())))?;
        let keys: Vec<[Text; 2]> = csv.headers.iter().map(|header| [header.clone(), sanitize_key(header)]).collect();
        let values = self.values(None);
        let record = |cells: &Vec<Text>| {
            keys.iter()
                .zip(cells)
                .flat_map(|(keys, cell)| keys.clone().map(|key| (key, values.cell(cell))))
                .collect::<Object>()
                .into()
        };
        Ok(csv.records.iter().map(record).collect())
    }
}
