//! What a run takes beside the query and the vault.

use vaultql_core::FileId;

use crate::{Clock, Dialect, Error, Vault};

/// The clock, and the notes and the view that a query is run for. Paths are the vault's, such as `People/Ada.md`.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub(crate) clock: Option<Clock>,
    pub(crate) view: Option<String>,
    pub(crate) this: Option<String>,
    pub(crate) note: Option<String>,
    pub(crate) file: Option<String>,
}

impl Options {
    /// The system's clock, the first view, and no notes.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the clock.
    #[must_use]
    pub fn clock(self, clock: Clock) -> Self {
        Self { clock: Some(clock), ..self }
    }

    /// Sets the note that holds or embeds the query: `this`, or `@page`.
    #[must_use]
    pub fn this(self, path: impl Into<String>) -> Self {
        Self { this: Some(path.into()), ..self }
    }

    /// Sets the note whose properties an expression's bare names read.
    #[must_use]
    pub fn note(self, path: impl Into<String>) -> Self {
        Self { note: Some(path.into()), ..self }
    }

    /// Sets the `.base` file that the query came from, which Obsidian takes for `this` unless a note embeds it.
    #[must_use]
    pub fn file(self, path: impl Into<String>) -> Self {
        Self { file: Some(path.into()), ..self }
    }

    /// Chooses a view of a base by its name.
    #[must_use]
    pub fn view(self, name: impl Into<String>) -> Self {
        Self { view: Some(name.into()), ..self }
    }

    pub(crate) fn now(&self) -> vaultql_core::time::Clock {
        self.clock.unwrap_or_else(Clock::system).0
    }

    pub(crate) fn this_file(&self, vault: &Vault, dialect: Dialect) -> Result<Option<FileId>, Error> {
        let own_file =
            self.file.as_ref().filter(|_| dialect == Dialect::Bases).and_then(|path| vault.inner().find(path));
        Ok(self.this.as_ref().map(|path| vault.locate(path)).transpose()?.or(own_file))
    }

    /// The options with `this` fixed to what it is in one dialect, so that a translation sees the same note.
    pub(crate) fn seen_from(&self, vault: &Vault, dialect: Dialect) -> Self {
        let this =
            self.this_file(vault, dialect).ok().flatten().map(|file| vault.inner().note(file).path().to_string());
        Self { this: self.this.clone().or(this), file: None, ..self.clone() }
    }

    pub(crate) fn note_file(&self, vault: &Vault) -> Result<Option<FileId>, Error> {
        self.note.as_ref().map(|path| vault.locate(path)).transpose()
    }
}
