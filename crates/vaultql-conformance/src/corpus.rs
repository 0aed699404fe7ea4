//! Finding and reading a corpus's files.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::{fmt, fs};

use serde::de::DeserializeOwned;
use unicode_normalization::UnicodeNormalization;
use vaultql_vault::encoding;
use walkdir::WalkDir;

use crate::format::{self, Manifest, Unique};
use crate::resolve::{self, Scope};
use crate::{Case, Feature, Notes};

const MANIFEST: &str = "corpus.yaml";
const VAULTS: &str = "vaults";
const SNAPSHOTS: &str = "snapshots";

/// The cases of a corpus, or of a part of one.
#[derive(Debug)]
pub struct Corpus {
    /// The folder with `corpus.yaml` and the vaults.
    pub root: PathBuf,
    /// The declared features, if there is a `corpus.yaml`.
    pub features: Option<BTreeMap<String, Feature>>,
    /// The files, by path.
    pub suites: Vec<Suite>,
}

/// One file of cases.
#[derive(Debug)]
pub struct Suite {
    /// Its path from the root, without the extension.
    pub name: String,
    /// Whether it asks for a snapshot.
    pub snapshot: bool,
    /// Its cases.
    pub cases: Vec<Case>,
}

/// A file that cannot be read, or that breaks the format.
#[derive(Debug)]
pub struct CorpusError {
    /// The file.
    pub path: PathBuf,
    /// The line, from 1.
    pub line: Option<usize>,
    /// The cause.
    pub message: String,
}

impl CorpusError {
    pub(crate) fn new(path: &Path, line: Option<usize>, message: impl ToString) -> Self {
        Self { path: path.to_owned(), line, message: message.to_string() }
    }
}

impl fmt::Display for CorpusError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = self.line.map(|line| format!(":{line}")).unwrap_or_default();
        write!(formatter, "{}{line}: {}", self.path.display(), self.message)
    }
}

impl std::error::Error for CorpusError {}

impl Corpus {
    /// Reads a file of cases, or all those in a folder. The root is the nearest folder at or above it that has a
    /// `corpus.yaml`, or else its own.
    pub fn load(path: &Path) -> Result<Self, CorpusError> {
        let absolute = path.canonicalize().map_err(|error| CorpusError::new(path, None, error))?;
        let folder = absolute.parent().filter(|_| absolute.is_file()).unwrap_or(&absolute);
        let marked = folder.ancestors().find(|folder| folder.join(MANIFEST).is_file());
        let root = marked.unwrap_or(folder);
        let manifest = marked.map(|root| read_yaml::<Manifest>(&root.join(MANIFEST))).transpose()?;
        let features = manifest.map(|(manifest, _)| manifest.features.0);
        let mut corpus = Self { root: root.to_owned(), features, suites: Vec::new() };
        let vaults = read_vaults(&root.join(VAULTS))?;
        for file in files_in(path)? {
            let below = file.strip_prefix(path).unwrap_or(&file);
            let inside = relative(&absolute.join(below), root);
            let reserved = [MANIFEST, VAULTS, SNAPSHOTS].contains(&inside.split('/').next().unwrap_or_default());
            let hidden = inside.split('/').any(|part| part.starts_with('.'));
            if let Some(name) = yaml_stem(&inside).filter(|_| !reserved && !hidden) {
                corpus.suites.push(corpus.read_suite(file, name, &vaults)?);
            }
        }
        Ok(corpus)
    }

    /// Every case, in the order of the files.
    pub fn cases(&self) -> impl Iterator<Item = &Case> {
        self.suites.iter().flat_map(|suite| &suite.cases)
    }

    fn read_suite(&self, path: PathBuf, name: &str, vaults: &BTreeMap<String, Notes>) -> Result<Suite, CorpusError> {
        let (file, text) = read_yaml::<format::File>(&path)?;
        let in_defaults = |cause| CorpusError::new(&path, None, format!("defaults: {cause}"));
        resolve::check_sections(&file.defaults).map_err(in_defaults)?;
        if file.defaults.name.is_some() {
            return Err(in_defaults("each case has a `name` of its own".to_owned()));
        }
        let scope =
            Scope { suite: name, path: &path, defaults: &file.defaults, features: self.features.as_ref(), vaults };
        let (mut cases, mut named) = (Vec::new(), HashMap::new());
        for (entry, line) in file.cases.iter().zip(format::case_lines(&text).into_iter().chain(std::iter::repeat(1))) {
            let at_line = |cause| CorpusError::new(&path, Some(line), cause);
            cases.extend(scope.cases(entry, line).map_err(at_line)?);
            if let Some(earlier) = named.insert(&entry.name, line) {
                return Err(at_line(format!("the case on line {earlier} has the same name")));
            }
        }
        Ok(Suite { name: name.to_owned(), snapshot: file.snapshot, cases })
    }
}

fn yaml_stem(path: &str) -> Option<&str> {
    path.strip_suffix(".yaml").or_else(|| path.strip_suffix(".yml"))
}

/// A path below a folder, with `/` between its parts. It is composed, since macOS may list names decomposed.
fn relative(path: &Path, folder: &Path) -> String {
    let parts: Vec<_> = path.strip_prefix(folder).unwrap_or(path).iter().map(|part| part.to_string_lossy()).collect();
    parts.join("/").nfc().collect()
}

fn files_in(path: &Path) -> Result<Vec<PathBuf>, CorpusError> {
    let entries = WalkDir::new(path).follow_links(true).sort_by_file_name().into_iter();
    entries
        .filter(|entry| !entry.as_ref().is_ok_and(|entry| !entry.file_type().is_file()))
        .map(|entry| entry.map(walkdir::DirEntry::into_path).map_err(|error| CorpusError::new(path, None, error)))
        .collect()
}

fn read(path: &Path) -> Result<Vec<u8>, CorpusError> {
    fs::read(path).map_err(|error| CorpusError::new(path, None, error))
}

pub(crate) fn read_text(path: &Path) -> Result<String, CorpusError> {
    Ok(encoding::normalize_line_endings(encoding::decode(&read(path)?).text.into()).into_owned())
}

fn read_yaml<T: DeserializeOwned>(path: &Path) -> Result<(T, String), CorpusError> {
    let text = read_text(path)?;
    let parsed = serde_yaml::from_str(&text).map_err(|error| {
        CorpusError::new(path, error.location().map(|location| location.line()), with_suggestion(&error.to_string()))
    })?;
    Ok((parsed, text))
}

/// Replaces serde's list of every key with the nearest one.
fn with_suggestion(message: &str) -> String {
    let suggested = message.split_once("unknown field `").and_then(|(_, rest)| {
        let (key, known) = rest.split_once('`')?;
        let near = vaultql_core::diagnostic::nearest(key, known.split('`').skip(1).step_by(2))?;
        Some(format!("unknown key `{key}`; did you mean `{near}`?"))
    });
    suggested.unwrap_or_else(|| message.replace("unknown field", "unknown key"))
}

fn read_vaults(folder: &Path) -> Result<BTreeMap<String, Notes>, CorpusError> {
    let mut vaults = BTreeMap::<String, Notes>::new();
    for file in if folder.is_dir() { files_in(folder)? } else { Vec::new() } {
        let inside = relative(&file, folder);
        if let Some((name, path)) = inside.split_once('/') {
            vaults.entry(name.to_owned()).or_default().insert(path.to_owned(), &read(&file)?);
        } else if let Some(name) = yaml_stem(&inside) {
            let (Unique(files), _) = read_yaml(&file)?;
            let notes = vaults.entry(name.to_owned()).or_default();
            notes.extend(&files).map_err(|cause| CorpusError::new(&file, None, cause))?;
        }
    }
    Ok(vaults)
}
