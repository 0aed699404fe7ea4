//! The vaults behind the open documents, kept in step with the editor's buffers and the disk.

use std::cell::{Ref, RefCell};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use vaultql::Vault;
use vaultql_vault::finder::is_silverbullet_space;

/// A vault with at most so many files is scanned whenever it is used, unless the editor reports changes.
const SMALL_VAULT: usize = 1_000;
/// A larger one is scanned at most so often.
const SCAN_INTERVAL: Duration = Duration::from_secs(5);

/// The path behind a `file:` URI.
pub fn file_path(uri: &str) -> Option<PathBuf> {
    let rest = percent_encoding::percent_decode_str(uri.strip_prefix("file:")?).decode_utf8().ok()?;
    let local = ["//localhost/", "///"].iter().find(|start| rest.starts_with(*start));
    let path = local.map_or(&*rest, |start| &rest[start.len() - 1..]);
    let has_drive = cfg!(windows) && path.as_bytes().get(2) == Some(&b':');
    Some(path.get(usize::from(has_drive)..)?.into())
}

/// Where a file lies.
#[derive(Clone, Debug)]
pub struct Place {
    root: PathBuf,
    /// Its path in the vault.
    pub path: String,
    /// Whether the vault is SilverBullet's.
    pub is_space: bool,
}

impl Place {
    /// In the nearest vault around the file, else in the nearest of the editor's folders, else in its own folder.
    pub fn of(file: &Path, folders: &[PathBuf]) -> Option<Self> {
        let around = || file.ancestors().skip(1);
        let is_vault = |folder: &&Path| {
            [".obsidian", "mdbase.yaml"].iter().any(|sign| folder.join(sign).exists()) || is_silverbullet_space(folder)
        };
        let is_open = |folder: &&Path| folders.iter().any(|open| open == folder);
        let root = around().find(is_vault).or_else(|| around().find(is_open)).or(file.parent())?;
        let parts: Vec<_> = file.strip_prefix(root).ok()?.iter().map(|part| part.to_string_lossy()).collect();
        Some(Self { root: root.to_owned(), path: parts.join("/"), is_space: is_silverbullet_space(root) })
    }
}

#[derive(Default)]
struct Mirror {
    vault: Vault,
    /// Whether `vault` is the folder. It is opened only when a query needs it.
    is_open: bool,
    /// When it was scanned, unless it is known to have changed since.
    scanned: Option<Instant>,
    /// The editor's text for each open file.
    buffers: BTreeMap<String, String>,
}

impl Mirror {
    fn catch_up(&mut self, root: &Path, is_watched: bool) {
        let is_spared = |at: Instant| self.vault.inner().len() > SMALL_VAULT && at.elapsed() < SCAN_INTERVAL;
        if self.is_open && self.scanned.is_some_and(|at| is_watched || is_spared(at)) {
            return;
        }
        if !self.is_open || self.vault.inner_mut().rescan().is_err() {
            // A folder that cannot be read, or is not there yet, still has its buffers.
            let opened = Vault::open(root);
            (self.is_open, self.vault) = (opened.is_ok(), opened.unwrap_or_default());
            self.buffers.iter().for_each(|(path, text)| self.vault.update(path, text));
        }
        self.scanned = Some(Instant::now());
    }
}

#[derive(Default)]
pub struct Workspace {
    mirrors: RefCell<BTreeMap<PathBuf, Mirror>>,
    /// Whether the editor has agreed to report changes to the files in its folders.
    pub is_watched: bool,
}

impl Workspace {
    /// Lets a buffer's text stand for its file or, without one, the file stand for itself again.
    pub fn set_buffer(&mut self, place: &Place, text: Option<&str>) {
        let mirror = self.mirrors.get_mut().entry(place.root.clone()).or_default();
        if let Some(text) = text {
            mirror.buffers.insert(place.path.clone(), text.to_owned());
            mirror.vault.update(&place.path, text);
        } else {
            mirror.buffers.remove(&place.path);
            mirror.vault.refresh(&place.path);
        }
    }

    /// Notes that files have changed. An event may stand for a whole folder, so the next use scans the vault.
    pub fn outdate(&mut self) {
        self.mirrors.get_mut().values_mut().for_each(|mirror| mirror.scanned = None);
    }

    /// The vault of a place, up to date. Without a place it is empty.
    pub fn vault(&self, place: Option<&Place>, folders: &[PathBuf]) -> Ref<'_, Vault> {
        let root = place.map(|place| place.root.clone()).unwrap_or_default();
        let is_watched = self.is_watched && folders.iter().any(|folder| root.starts_with(folder));
        let mut mirrors = self.mirrors.borrow_mut();
        let mirror = mirrors.entry(root.clone()).or_default();
        if place.is_some() {
            mirror.catch_up(&root, is_watched);
        }
        drop(mirrors);
        Ref::map(self.mirrors.borrow(), |mirrors| &mirrors[&root].vault)
    }
}
