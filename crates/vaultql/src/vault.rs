//! The notes that queries run on: a folder, notes in memory, or the caller's own source.

use std::io;
use std::path::Path;

use vaultql_core::{FileId, diagnostic};
use vaultql_vault as inner;

use crate::{Diagnostic, Error};

/// A collection of notes. Files are listed at once, and each is read when a query first needs it.
pub struct Vault(inner::Vault);

/// The caller's own store of notes.
pub trait Source: Send + Sync {
    /// The path of every file, with `/` between folders.
    fn paths(&self) -> io::Result<Vec<String>>;

    /// The bytes of a file. Configuration such as `.obsidian/types.json` is asked for even if it is not listed.
    fn read(&self, path: &str) -> io::Result<Vec<u8>>;

    /// The size and times of a file. By default it is read for its size, and both times are the epoch.
    fn metadata(&self, path: &str) -> io::Result<Metadata> {
        Ok(Metadata::new(self.read(path)?.len() as u64, 0, 0))
    }
}

/// The size and times of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Metadata {
    size: u64,
    created: i64,
    modified: i64,
}

impl Metadata {
    /// A size in bytes, and two times in milliseconds since the epoch.
    pub fn new(size: u64, created: i64, modified: i64) -> Self {
        Self { size, created, modified }
    }
}

struct Adapter<S>(S);

impl<S: Source> inner::Source for Adapter<S> {
    fn list(&self) -> io::Result<inner::Listing> {
        let visible = self.0.paths()?.into_iter().filter(|path| !path.split('/').any(|part| part.starts_with('.')));
        Ok(inner::Listing { paths: visible.map(Into::into).collect(), warnings: Vec::new() })
    }

    fn read(&self, path: &str, into: &mut Vec<u8>) -> io::Result<()> {
        self.0.read(path).map(|bytes| *into = bytes)
    }

    fn stat(&self, path: &str) -> io::Result<inner::Stat> {
        self.0.metadata(path).map(|Metadata { size, created, modified }| inner::Stat { size, created, modified })
    }
}

fn unreadable(what: impl std::fmt::Display, error: &io::Error) -> Error {
    Error::input("unreadable_path", format!("cannot read {what}: {error}"), None)
}

impl Vault {
    /// The files in a folder and below it, without those whose names start with a dot.
    pub fn open(folder: impl AsRef<Path>) -> Result<Self, Error> {
        inner::Vault::open(folder.as_ref()).map(Self).map_err(|error| unreadable(folder.as_ref().display(), &error))
    }

    /// Notes in memory, each a path and a text.
    pub fn from_notes<P: AsRef<str>, T: Into<Vec<u8>>>(notes: impl IntoIterator<Item = (P, T)>) -> Self {
        let mut memory = inner::Memory::new();
        notes.into_iter().for_each(|(path, text)| memory.insert(path.as_ref(), text));
        inner::Vault::new(memory).map(Self).unwrap_or_default()
    }

    /// The notes of the caller's own source.
    pub fn from_source(source: impl Source + 'static) -> Result<Self, Error> {
        inner::Vault::new(Adapter(source)).map(Self).map_err(|error| unreadable("the source of notes", &error))
    }

    /// The path of every file, in the order of their bytes.
    pub fn paths(&self) -> impl Iterator<Item = &str> {
        self.0.ids().map(|file| self.0.note(file).path().as_str())
    }

    /// Sets the text of a note, which may be new, without reading the others again. Nothing is written.
    pub fn update(&mut self, path: &str, text: impl Into<String>) {
        self.0.update(path, Some(text.into()));
    }

    /// Forgets a note. Nothing is deleted.
    pub fn remove(&mut self, path: &str) {
        self.0.update(path, None);
    }

    /// Reads one path again from the folder or the source, where it may have changed, appeared or gone.
    pub fn refresh(&mut self, path: &str) {
        self.0.refresh(path);
    }

    /// What was wrong with the files read so far, such as broken frontmatter. Results carry these too.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        let placed = self.0.warnings().into_iter().map(|warning| {
            let inner = vaultql_core::Diagnostic::warning(
                warning.code,
                Default::default(),
                format!("{}: {}", warning.path, warning.message),
            );
            Diagnostic { path: Some(warning.path.to_string()), ..Diagnostic::placed(inner, "") }
        });
        placed.collect()
    }

    /// For vaultql's own tools; not part of the stable interface.
    #[doc(hidden)]
    pub fn inner(&self) -> &inner::Vault {
        &self.0
    }

    /// For vaultql's own tools; not part of the stable interface.
    #[doc(hidden)]
    pub fn inner_mut(&mut self) -> &mut inner::Vault {
        &mut self.0
    }

    /// The file at a path, which may lack `.md`.
    pub(crate) fn locate(&self, path: &str) -> Result<FileId, Error> {
        let wanted = path.trim_start_matches("./");
        self.0.find(wanted).or_else(|| self.0.find(&format!("{wanted}.md"))).ok_or_else(|| {
            let linked = self.0.resolve(wanted, None).map(|file| self.0.note(file).path().as_str());
            let near = linked.or_else(|| diagnostic::nearest(wanted, self.paths()));
            Error::input(
                "unreadable_path",
                format!("the vault has no file `{path}`"),
                near.map(|near| format!("did you mean `{near}`?")),
            )
        })
    }
}

/// A vault with no notes.
impl Default for Vault {
    fn default() -> Self {
        Self(inner::Vault::empty())
    }
}

impl std::fmt::Debug for Vault {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Vault").field("files", &self.0.len()).finish()
    }
}
