//! A vault with other text in some notes, which exists only in memory.

use std::collections::BTreeMap;
use std::io;

use vaultql::{Metadata, Source, Vault};
use vaultql_vault::{Folder, Source as _, Stat};

use crate::failure::Failure;
use crate::survey::Survey;

/// Unlike `Vault::update`, it keeps each file's size and times, so a query that reads them compares fairly.
struct Draft {
    folder: Folder,
    paths: Vec<String>,
    texts: BTreeMap<String, String>,
}

/// The surveyed vault with new texts, by the paths as the disk spells them. Without any there is no draft.
pub fn draft(survey: &Survey, texts: BTreeMap<String, String>) -> Result<Option<Vault>, Failure> {
    if texts.is_empty() {
        return Ok(None);
    }
    let folder = Folder::new(&survey.root).map_err(|error| Failure::unreadable(survey.root.display(), &error))?;
    let vault = survey.vault.inner();
    let paths = vault.ids().map(|file| vault.note(file).source_path().to_owned()).collect();
    Ok(Some(Vault::from_source(Draft { folder, paths, texts })?))
}

impl Source for Draft {
    fn paths(&self) -> io::Result<Vec<String>> {
        Ok(self.paths.clone())
    }

    fn read(&self, path: &str) -> io::Result<Vec<u8>> {
        if let Some(text) = self.texts.get(path) {
            return Ok(text.clone().into_bytes());
        }
        let mut bytes = Vec::new();
        self.folder.read(path, &mut bytes).map(|()| bytes)
    }

    /// This is also how the vault asks whether an unlisted path belongs to it.
    fn metadata(&self, path: &str) -> io::Result<Metadata> {
        self.folder.confirm(path)?;
        self.folder.stat(path).map(|Stat { size, created, modified }| Metadata::new(size, created, modified))
    }
}
