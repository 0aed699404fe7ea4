//! Files held in memory.

use std::io;

use rustc_hash::FxHashMap;
use vaultql_core::Text;

use super::{Listing, Source, Stat, is_listable};

/// Files held in memory. Collect one from pairs of a path and its text or bytes.
#[derive(Clone, Debug, Default)]
pub struct Memory {
    files: FxHashMap<Text, (Vec<u8>, Stat)>,
}

impl Memory {
    /// A source with no files.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds or replaces a file, dated at the epoch.
    pub fn insert(&mut self, path: impl Into<Text>, contents: impl Into<Vec<u8>>) {
        self.insert_dated(path, contents, 0, 0);
    }

    /// Adds or replaces a file, with its times in milliseconds since the epoch.
    pub fn insert_dated(&mut self, path: impl Into<Text>, contents: impl Into<Vec<u8>>, created: i64, modified: i64) {
        let contents = contents.into();
        let stat = Stat { size: contents.len() as u64, created, modified };
        self.files.insert(path.into(), (contents, stat));
    }

    fn file(&self, path: &str) -> io::Result<&(Vec<u8>, Stat)> {
        self.files.get(path).ok_or_else(|| io::ErrorKind::NotFound.into())
    }
}

impl<Path: Into<Text>, Bytes: Into<Vec<u8>>> FromIterator<(Path, Bytes)> for Memory {
    fn from_iter<I: IntoIterator<Item = (Path, Bytes)>>(files: I) -> Self {
        let mut memory = Self::new();
        files.into_iter().for_each(|(path, contents)| memory.insert(path, contents));
        memory
    }
}

impl Source for Memory {
    fn list(&self) -> io::Result<Listing> {
        let paths = self.files.keys().filter(|path| is_listable(path)).cloned().collect();
        Ok(Listing { paths, warnings: Vec::new() })
    }

    fn read(&self, path: &str, into: &mut Vec<u8>) -> io::Result<()> {
        self.file(path).map(|(contents, _)| into.extend_from_slice(contents))
    }

    fn stat(&self, path: &str) -> io::Result<Stat> {
        self.file(path).map(|(_, stat)| *stat)
    }
}
