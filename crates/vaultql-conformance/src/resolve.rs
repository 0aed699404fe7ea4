//! From an entry as it is written to its cases: defaults filled in, and contradictions refused.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use serde_json::{Map, Value as Json, json};
use vaultql::{Clock, Dialect, Fidelity};
use vaultql_core::diagnostic::nearest;

use crate::format::{ExpectedError, Keys, Target, TextOr, Translated};
use crate::{Case, Command, Expected, Feature, Kind, Notes};

const DEFAULT_NOW: &str = "2026-06-10T09:30:00";
const DEFAULT_ZONE: &str = "UTC";

/// What the entries of one file share.
pub struct Scope<'c> {
    pub suite: &'c str,
    pub path: &'c Path,
    pub defaults: &'c Keys,
    pub features: Option<&'c BTreeMap<String, Feature>>,
    pub vaults: &'c BTreeMap<String, Notes>,
}

impl Scope<'_> {
    /// One case for each dialect of an entry, and for each target of its translations.
    pub fn cases(&self, entry: &Keys, line: usize) -> Result<Vec<Case>, String> {
        let name = entry.name.as_deref().filter(|name| !name.trim().is_empty()).ok_or("the case has no `name`")?;
        if name.contains(['\n', '\r']) {
            return Err("a case's `name` is one line".to_owned());
        }
        check_sections(entry)?;
        let (sections, default_sections) = (entry.sections(), self.defaults.sections());
        let listed = entry.dialect.as_ref().or(self.defaults.dialect.as_ref().filter(|_| sections.is_empty()));
        let dialects: BTreeSet<_> = listed.into_iter().flat_map(|listed| &listed.0).chain(sections.keys()).collect();
        if dialects.is_empty() {
            return Err("the case has no `dialect`".to_owned());
        }
        let mut cases = Vec::new();
        for dialect in dialects {
            let layers = [default_sections.get(dialect).copied(), Some(entry), sections.get(dialect).copied()];
            let keys = layers.into_iter().flatten().fold(self.defaults.clone(), Keys::under);
            let question = self.question(&keys, name, line, *dialect)?;
            cases.extend(answers(&keys, &question)?);
        }
        Ok(cases)
    }

    fn question(&self, keys: &Keys, name: &str, line: usize, dialect: Dialect) -> Result<Case, String> {
        let missing = |key: &str| format!("the case has no `{key}` for {dialect}");
        let feature = keys.feature.clone().ok_or_else(|| missing("feature"))?;
        self.features.map(|features| declared("feature", &feature, features)).transpose()?;
        let named = keys.vault.as_ref().map(|name| declared("vault", name, self.vaults)).transpose()?;
        let mut notes = named.cloned().unwrap_or_default();
        notes.extend(&keys.files.0)?;
        let note = keys.note.as_ref().map(|note| place(note, "Note.md", &mut notes)).transpose()?;
        let this = keys.this.as_ref().map(|this| place(this, "This.md", &mut notes)).transpose()?;
        if let Some(absent) = [&note, &this, &keys.query_file].into_iter().flatten().find(|path| !notes.contains(path))
        {
            return Err(format!("the case's vault has no file `{absent}`"));
        }
        let (now, tz) = (keys.now.as_deref().unwrap_or(DEFAULT_NOW), keys.tz.as_deref().unwrap_or(DEFAULT_ZONE));
        Ok(Case {
            suite: self.suite.to_owned(),
            path: self.path.to_owned(),
            line,
            name: name.to_owned(),
            feature,
            origin: keys.origin.clone().ok_or_else(|| missing("origin"))?,
            comment: keys.comment.clone(),
            dialect,
            source: keys.source.clone().ok_or_else(|| missing("source"))?,
            kind: kind(keys)?,
            command: Command::Execute,
            notes,
            note,
            this,
            query_file: keys.query_file.clone(),
            view: keys.view.clone(),
            clock: Clock::new(Some(now), Some(tz)).map_err(|error| error.to_string())?,
            now: now.to_owned(),
            tz: tz.parse().map_err(|_| format!("`{tz}` is no IANA time zone"))?,
            default_field: keys.default_field.clone(),
            expected: Expected::default(),
        })
    }
}

/// Refuses keys that mean nothing in a dialect's section.
pub fn check_sections(keys: &Keys) -> Result<(), String> {
    let misplaced =
        |section: &Keys| section.name.is_some() || section.dialect.is_some() || !section.sections().is_empty();
    match keys.sections().into_iter().find(|(_, section)| misplaced(section)) {
        Some((dialect, _)) => Err(format!("the section `{dialect}` cannot hold `name`, `dialect` or another section")),
        None => Ok(()),
    }
}

fn declared<'m, T>(what: &str, name: &str, known: &'m BTreeMap<String, T>) -> Result<&'m T, String> {
    known.get(name).ok_or_else(|| {
        let near = nearest(name, known.keys().map(String::as_str));
        let help = near.map(|near| format!("; did you mean `{near}`?")).unwrap_or_default();
        format!("the corpus has no {what} `{name}`{help}")
    })
}

/// The path of a note, which is first added to the vault if it is given by its properties.
fn place(note: &TextOr<serde_yaml::Mapping>, path: &str, notes: &mut Notes) -> Result<String, String> {
    match note {
        TextOr::Text(own) => Ok(own.clone()),
        TextOr::Map(_) if notes.contains(path) => Err(format!("the inline note would replace the vault's `{path}`")),
        TextOr::Map(properties) => {
            let yaml = serde_yaml::to_string(properties).map_err(|error| error.to_string())?;
            let text = if properties.is_empty() { String::new() } else { format!("---\n{yaml}---\n") };
            notes.insert(path.to_owned(), text.as_bytes());
            Ok(path.to_owned())
        }
    }
}

fn table(keys: &Keys) -> Map<String, Json> {
    stated([
        ("paths", json!(keys.paths)),
        ("columns", json!(keys.columns)),
        ("rows", json!(keys.rows)),
        ("groups", json!(keys.groups)),
        ("summaries", json!(keys.summaries)),
        ("group_summaries", json!(keys.group_summaries)),
        ("text", json!(keys.text)),
    ])
}

fn stated<const N: usize>(keys: [(&str, Json); N]) -> Map<String, Json> {
    keys.into_iter().filter(|(_, value)| !value.is_null()).map(|(key, value)| (key.to_owned(), value)).collect()
}

fn kind(keys: &Keys) -> Result<Kind, &'static str> {
    match (keys.value.is_some(), !table(keys).is_empty()) {
        (true, true) => Err("a case states a `value` or a table, not both"),
        (true, false) => Ok(Kind::Expression),
        (false, true) => Ok(Kind::Query),
        // A guess would let an expression pass as a faulty query.
        (false, false) => {
            keys.kind.ok_or("the case states no value or table, so it needs `kind: expression` or `kind: query`")
        }
    }
}

fn answers(keys: &Keys, question: &Case) -> Result<Vec<Case>, String> {
    let mut result = table(keys);
    result.extend(keys.value.iter().map(|value| ("value".to_owned(), value.0.clone())));
    if !result.is_empty() && (keys.error.is_some() || keys.valid.is_some()) {
        return Err("a case with a result has no `error` or `valid`".to_owned());
    }
    if keys.valid == Some(true) && keys.error.is_some() {
        return Err("a case with `valid: true` has no `error`".to_owned());
    }
    let mut cases = Vec::new();
    if !result.is_empty() || keys.error.is_some() || keys.valid.is_some() || keys.warnings.is_some() {
        let expected = Expected {
            keys: result,
            unordered: keys.unordered.unwrap_or(false),
            error: keys.error.clone().or((keys.valid == Some(false)).then_some(ExpectedError::Any)),
            warnings: keys.warnings.clone(),
            matches: None,
        };
        let command = if keys.valid.is_some() { Command::Check } else { Command::Execute };
        cases.push(Case { command, expected, ..question.clone() });
    }
    for (to, Target(target)) in keys.translate.iter().flat_map(|targets| &targets.0) {
        cases.push(translation(question, *to, target).map_err(|cause| format!("the translation to {to} {cause}"))?);
    }
    if cases.is_empty() {
        return Err(format!("the case expects nothing of {}", question.dialect));
    }
    Ok(cases)
}

fn translation(question: &Case, to: Dialect, target: &Translated) -> Result<Case, &'static str> {
    let refused = target.fidelity == Fidelity::Unsupported;
    let verifiable = !question.notes.is_empty() || question.kind == Kind::Expression;
    if target.error.is_some() && !refused {
        return Err("has an `error`, so its fidelity is `unsupported`");
    }
    if refused && target.output.is_some() {
        return Err("is unsupported, so it has no `output`");
    }
    if target.matches.is_some() && (target.fidelity != Fidelity::Differs || !verifiable) {
        return Err("has `matches`, which needs the fidelity `differs` and notes to run on");
    }
    let expected = Expected {
        keys: stated([
            ("fidelity", json!(target.fidelity)),
            ("output", json!(target.output.as_deref().map(str::trim))),
        ]),
        unordered: false,
        error: target.error.clone().or(refused.then_some(ExpectedError::Any)),
        warnings: target.warnings.clone(),
        matches: target.matches.or((verifiable && target.fidelity == Fidelity::Exact).then_some(true)),
    };
    let command = Command::Translate { to, idiomatic: target.idiomatic, from_text: target.from_text };
    Ok(Case { command, expected, ..question.clone() })
}
