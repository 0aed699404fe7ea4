//! Where a vault's files come from.

mod folder;
mod memory;

use std::io;

pub use folder::Folder;
pub use memory::Memory;
use vaultql_core::Text;

use crate::Warning;

/// A store of files: a folder, memory, or the caller's own. Paths are relative and separated by `/`.
pub trait Source: Send + Sync {
    /// Every file, in any order, except those with a part of their path that starts with a dot.
    fn list(&self) -> io::Result<Listing>;

    /// Appends a file's bytes to `into`. Also asked for unlisted files, such as `.obsidian/types.json`.
    fn read(&self, path: &str, into: &mut Vec<u8>) -> io::Result<()>;

    /// A file's size and times.
    fn stat(&self, path: &str) -> io::Result<Stat>;

    /// Fails unless `path` is a file that belongs to the vault. Asked before reading a path that `list` did not give.
    fn confirm(&self, path: &str) -> io::Result<()> {
        self.stat(path).map(drop)
    }
}

/// The files of a source.
#[derive(Clone, Debug, Default)]
pub struct Listing {
    /// Their paths.
    pub paths: Vec<Text>,
    /// What could not be listed.
    pub warnings: Vec<Warning>,
}

/// A file's size and times.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stat {
    /// The size in bytes.
    pub size: u64,
    /// When it was created, in milliseconds since the Unix epoch.
    pub created: i64,
    /// When it was last changed, likewise.
    pub modified: i64,
}

/// Whether a listing would show `path`: it is relative, and no part of it starts with a dot.
pub(crate) fn is_listable(path: &str) -> bool {
    path.split('/').all(|part| !part.is_empty() && !part.starts_with('.'))
}

/// Milliseconds since the Unix epoch.
pub(crate) fn milliseconds(time: std::time::SystemTime) -> i64 {
    let whole = |duration: std::time::Duration| i64::try_from(duration.as_millis()).unwrap_or(i64::MAX);
    time.duration_since(std::time::UNIX_EPOCH).map_or_else(|before| -whole(before.duration()), whole)
}
