//! What a search sees of a vault: frontmatter as written, the text, and tags.

use std::sync::LazyLock;

use globset::{GlobBuilder, GlobSet, GlobSetBuilder};
use regex::Regex;
use rustc_hash::FxHashSet;
use vaultql_core::builtin::FileField;
use vaultql_core::ir::{Reads, Rows};
use vaultql_core::value::Record;
use vaultql_core::{FileId, Text, Value};
use vaultql_eval::{Reader, View};
use vaultql_vault::{Note, Vault};

/// Whose rules decide what is a tag, and which files are left out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tagging {
    /// The extension's: `#` and ASCII letters anywhere in the file, code and links too.
    Anywhere,
    /// Obsidian's.
    Obsidian,
}

pub(crate) struct Searched<'v> {
    reader: Reader<'v>,
    tagging: Tagging,
    /// Obsidian's excluded files, as globs and as `/regexes/`.
    excluded: (GlobSet, Vec<vaultql_core::regex::Regex>),
}

impl<'v> Searched<'v> {
    pub fn new(vault: &'v Vault, reads: &Reads, tagging: Tagging) -> Self {
        let config = vault
            .config(".obsidian/app.json")
            .and_then(|text| serde_json::from_str::<serde_json::Value>(&text).ok())
            .unwrap_or_default();
        let (mut globs, mut patterns) = (GlobSetBuilder::new(), Vec::new());
        for filter in config["userIgnoreFilters"].as_array().into_iter().flatten().filter_map(serde_json::Value::as_str)
        {
            match filter
                .strip_prefix('/')
                .and_then(|rest| rest.strip_suffix('/'))
                .filter(|_| tagging == Tagging::Obsidian)
            {
                Some(pattern) => patterns.extend(vaultql_core::regex::Regex::new(pattern, "i")),
                None => {
                    let path = filter.trim_start_matches("./").trim_matches('/');
                    let built = ["", "/**"]
                        .map(|inside| GlobBuilder::new(&format!("{path}{inside}")).literal_separator(true).build());
                    built.into_iter().flatten().for_each(|glob| _ = globs.add(glob));
                }
            }
        }
        Self {
            reader: Reader::new(vault, reads, false),
            tagging,
            excluded: (globs.build().unwrap_or_default(), patterns),
        }
    }

    fn tags(&self, note: Note<'_>) -> Vec<Text> {
        static TAG: LazyLock<Option<Regex>> = LazyLock::new(|| Regex::new("#[a-zA-Z_0-9/-]+").ok());
        if self.tagging == Tagging::Obsidian {
            return note
                .body_tags()
                .iter()
                .map(|tag| tag.name.clone())
                .chain(note.frontmatter_tags())
                .map(|tag| format!("#{tag}").into())
                .collect();
        }
        let (contents, frontmatter) = (note.contents(), note.frontmatter());
        let written =
            frontmatter.get("tag").filter(|tag| !tag.is_null() && tag.as_str() != Some("")).or(frontmatter.get("tags"));
        let listed: Vec<&str> = match written {
            Some(Value::Text(text)) => text.split(',').collect(),
            _ => written.and_then(Value::as_list).unwrap_or_default().iter().filter_map(Value::as_str).collect(),
        };
        let all = TAG.iter().flat_map(|tag| tag.find_iter(&contents.text)).map(|found| found.as_str()).chain(listed);
        let mut seen = FxHashSet::default();
        all.map(|tag| tag.trim().trim_start_matches('#'))
            .filter(|tag| !tag.is_empty() && seen.insert(*tag))
            .map(Text::from)
            .collect()
    }
}

impl View for Searched<'_> {
    fn reader(&self) -> &Reader<'_> {
        &self.reader
    }

    fn admits(&self, file: Note<'_>, rows: &Rows) -> bool {
        let searched = match self.tagging {
            Tagging::Anywhere => file.is_markdown() && !file.name().contains(".excalidraw"),
            Tagging::Obsidian => *rows == Rows::Files || file.is_markdown() || file.extension() == "canvas",
        };
        searched
            && !self.excluded.0.is_match(file.path().as_str())
            && !self.excluded.1.iter().any(|pattern| pattern.is_match(file.path()) == Ok(true))
    }

    fn field(&self, record: Record, name: &str) -> Option<Value> {
        self.reader.note(record.file).frontmatter().get(name).cloned()
    }

    fn read(&self, record: Record) -> Value {
        Value::Object(self.reader.note(record.file).frontmatter().clone())
    }

    fn file_field(&self, file: FileId, field: FileField) -> Option<Value> {
        let note = self.reader.vault.note(file);
        match field {
            FileField::Tags => Some(Value::list(self.tags(self.reader.note(file)).into_iter().map(Value::Text))),
            FileField::Contents if !note.is_markdown() && note.extension() != "canvas" => Some(Value::Null),
            FileField::Contents if self.tagging == Tagging::Anywhere => Some(note.contents().text.trim().into()),
            _ => None,
        }
    }

    fn interpret(&self, _key: &str, written: &Value, _file: Option<FileId>) -> Value {
        written.clone()
    }
}
