//! What Bases sees of a vault: every file, with the properties of its frontmatter.

use std::sync::OnceLock;

use rustc_hash::{FxHashMap, FxHashSet};
use vaultql_core::builtin::FileField;
use vaultql_core::ir::Reads;
use vaultql_core::time::{DateSyntax, Zone};
use vaultql_core::value::{Part, Record};
use vaultql_core::{FileId, Kind, Link, Object, Text, Value, number};
use vaultql_eval::{Reader, View};
use vaultql_vault::{TagKey, Vault, WrittenLink};

/// What the property types in `.obsidian/types.json` do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Typing {
    /// They decide which text is a date. Other values stay as YAML has them.
    Recognised,
    /// They also convert: text to numbers and checkboxes, scalars to text, and a lone value to a list.
    Declared,
}

pub(crate) struct Files<'v> {
    reader: Reader<'v>,
    zone: Zone,
    typing: Typing,
    types: OnceLock<FxHashMap<String, String>>,
}

/// The text that Obsidian shows for a link: the one given, else the target with ` > ` before each subpath.
pub(crate) fn shown_text(written: &WrittenLink) -> Text {
    written.display.clone().unwrap_or_else(|| {
        let target =
            Link { written: written.target.clone(), subpath: written.subpath.clone(), ..Link::default() }.target();
        target.split('#').filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" > ").into()
    })
}

fn tag(name: &str) -> Value {
    Value::Tag(format!("#{}", name.trim_start_matches('#')).into())
}

impl<'v> Files<'v> {
    pub fn new(vault: &'v Vault, reads: &Reads, zone: Zone, typing: Typing) -> Self {
        Self { reader: Reader::new(vault, reads, false), zone, typing, types: OnceLock::new() }
    }

    fn declared(&self, key: &str) -> Option<&str> {
        let types = self.types.get_or_init(|| {
            let config = self
                .reader
                .vault
                .config(".obsidian/types.json")
                .and_then(|text| serde_json::from_str::<serde_json::Value>(&text).ok());
            let entries = config.as_ref().and_then(|config| config["types"].as_object()).into_iter().flatten();
            entries.filter_map(|(name, kind)| Some((name.to_lowercase(), kind.as_str()?.to_owned()))).collect()
        });
        if types.is_empty() {
            None
        } else {
            types.get(key).or_else(|| types.get(&key.to_lowercase())).map(String::as_str)
        }
    }

    fn recognise(&self, key: &str, leaf: &Value, file: Option<FileId>) -> Value {
        let Value::Text(text) = leaf else { return leaf.clone() };
        if let Some(written) = WrittenLink::wiki(text).filter(|written| !written.embed) {
            return self.link(&written, file).into();
        }
        match DateSyntax::Local
            .parse(text, self.zone)
            .filter(|_| text.contains('-'))
            .map(|date| (date, self.declared(key)))
        {
            None | Some((_, Some("text" | "multitext" | "aliases"))) => leaf.clone(),
            Some((date, Some("datetime"))) => date.with_time().into(),
            Some((date, _)) => date.into(),
        }
    }

    fn convert(&self, key: &str, value: Value) -> Value {
        let declared = self.declared(key).or(["aliases", "cssclasses"].contains(&key).then_some("multitext"));
        match (declared, &value) {
            (_, Value::Null) => value,
            (Some("multitext" | "aliases"), _) => Value::list(value.items().iter().cloned()),
            (Some("number"), Value::Text(text)) => number::parse_float_start(text)
                .filter(|(_, rest)| rest.trim().is_empty())
                .map_or(value.clone(), |(number, _)| number.into()),
            (Some("checkbox"), Value::Text(text)) => text.parse::<bool>().map_or(value.clone(), Value::Bool),
            (Some("text"), Value::Number(number)) => number::to_text(*number).into(),
            (Some("text"), Value::Bool(flag)) => flag.to_string().into(),
            _ => value,
        }
    }

    fn properties(&self, file: FileId) -> Value {
        let frontmatter = self.reader.note(file).frontmatter();
        frontmatter
            .iter()
            .map(|(key, value)| (key.clone(), self.interpret(key, value, Some(file))))
            .collect::<Object>()
            .into()
    }

    /// Obsidian does not split the text under `tags`, so one with a space in it is no tag.
    fn frontmatter_tags(&self, file: FileId) -> impl Iterator<Item = &str> {
        let written = self.reader.note(file).frontmatter().iter().filter(|(key, _)| key.eq_ignore_ascii_case("tags"));
        written
            .flat_map(|(_, tags)| tags.items())
            .filter_map(Value::as_str)
            .map(|tag| tag.trim().trim_start_matches('#'))
            .filter(|tag| !tag.is_empty() && !tag.contains(' '))
    }

    fn tags(&self, file: FileId) -> impl Iterator<Item = &str> {
        self.reader.note(file).body_tags().iter().map(|tag| tag.name.as_str()).chain(self.frontmatter_tags(file))
    }

    fn links(&self, file: FileId, wanted: impl Fn(&WrittenLink) -> bool) -> Value {
        let link = |written: &WrittenLink| {
            Link { display: Some(shown_text(written)), embed: false, ..self.link(written, Some(file)) }.into()
        };
        Value::list(self.reader.links(file).iter().filter(|written| wanted(written)).map(link))
    }
}

impl View for Files<'_> {
    fn reader(&self) -> &Reader<'_> {
        &self.reader
    }

    fn field(&self, Record { file, part }: Record, name: &str) -> Option<Value> {
        match (part, name) {
            (Part::Note, "file") => Some(Value::File(file)),
            (Part::Note, "note") => Some(Record { file, part: Part::Properties }.into()),
            _ => {
                self.reader.note(file).frontmatter().get(name).map(|written| self.interpret(name, written, Some(file)))
            }
        }
    }

    fn read(&self, record: Record) -> Value {
        if record.part == Part::Note { Value::File(record.file) } else { self.properties(record.file) }
    }

    fn file_field(&self, file: FileId, field: FileField) -> Option<Value> {
        let vault = self.reader.vault;
        Some(match field {
            FileField::Properties => self.properties(file),
            FileField::Tags => {
                let mut seen = FxHashSet::default();
                Value::list(self.tags(file).filter(|name| seen.insert(*name)).map(tag))
            }
            FileField::Links => self.links(file, |_| true),
            FileField::Embeds => self.links(file, |written| written.embed),
            FileField::Backlinks => Value::list(vault.backlinks(file).iter().map(|&source| {
                Link {
                    display: Some(vault.note(source).stem().into()),
                    ..Link::to_file(source, vault.note(source).path())
                }
                .into()
            })),
            _ => return None,
        })
    }

    fn interpret(&self, key: &str, written: &Value, file: Option<FileId>) -> Value {
        if key.eq_ignore_ascii_case("tags") && matches!(written.kind(), Kind::Text | Kind::List) {
            let named = |item: &Value| {
                item.as_str().map_or_else(
                    || item.clone(),
                    |name| if self.typing == Typing::Declared { name.into() } else { tag(name) },
                )
            };
            return Value::list(written.items().iter().map(named));
        }
        let value = written.map_leaves(&|leaf| self.recognise(key, leaf, file));
        if self.typing == Typing::Declared { self.convert(key, value) } else { value }
    }

    fn has_tag(&self, file: FileId, name: &str) -> bool {
        self.reader.has_tag(file, name) && {
            let key = TagKey::new(name.trim_start_matches('#'));
            self.frontmatter_tags(file).any(|tag| key.matches(tag)) || self.tags(file).any(|tag| key.matches(tag))
        }
    }
}
