//! Finding the vault, and the place of a file in it.

use std::path::{Path, PathBuf};

use vaultql::{Options, Vault};
use vaultql_vault::finder::is_silverbullet_space;

use crate::failure::Failure;
use crate::source::Source;
use crate::threads;

/// The program that a folder of notes is kept for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Host {
    Obsidian,
    Mdbase,
    SilverBullet,
}

impl Host {
    /// The program whose files lie at the top of a folder.
    pub fn of(folder: &Path) -> Option<Self> {
        if is_silverbullet_space(folder) {
            Some(Self::SilverBullet)
        } else if folder.join(".obsidian").exists() {
            Some(Self::Obsidian)
        } else {
            folder.join("mdbase.yaml").exists().then_some(Self::Mdbase)
        }
    }
}

/// The folder of a vault.
pub struct Location {
    /// The folder.
    pub root: PathBuf,
}

impl Location {
    /// The folder given; else the nearest vault around the source's file or the current folder; else the current folder.
    pub fn find(given: Option<&Path>, source: &Source) -> Self {
        let enclosing = |start: &Path| {
            start.canonicalize().ok()?.ancestors().find(|folder| Host::of(folder).is_some()).map(Path::to_owned)
        };
        let found = || source.path().and_then(enclosing).or_else(|| enclosing(Path::new(".")));
        Self { root: given.map(Path::to_owned).or_else(found).unwrap_or_else(|| ".".into()) }
    }

    /// Lists the vault's files. It is never freed, since the process ends sooner than that would.
    pub fn open(&self) -> Result<&'static Vault, Failure> {
        let vault = Box::leak(Box::new(Vault::open(&self.root)?));
        threads::start_pool_for(vault.inner().len());
        Ok(vault)
    }

    /// The vault path of a file on disk, if it lies in the vault.
    pub fn path_of(&self, file: &Path) -> Option<String> {
        let (root, file) = (self.root.canonicalize().ok()?, file.canonicalize().ok()?);
        let parts: Option<Vec<&str>> = file.strip_prefix(root).ok()?.iter().map(|part| part.to_str()).collect();
        Some(parts?.join("/"))
    }

    /// The vault path of a note that the user names by that path, or by its path on disk.
    pub fn note(&self, name: &str) -> String {
        let is_vault_path = Path::new(name).is_relative() && !name.starts_with("..") && self.root.join(name).exists();
        let on_disk = (!is_vault_path).then(|| self.path_of(Path::new(name))).flatten();
        on_disk.unwrap_or_else(|| name.replace(std::path::MAIN_SEPARATOR, "/"))
    }

    /// Adds the note that holds the query, and the source's own file if that lies in the vault.
    pub fn place(&self, options: Options, source: &Source, this: Option<&str>) -> Options {
        let options = source.path().and_then(|file| self.path_of(file)).into_iter().fold(options, Options::file);
        this.map(|name| self.note(name)).into_iter().fold(options, Options::this)
    }
}
