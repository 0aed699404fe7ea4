//! A case's vault, held in memory so that its names and times are the same on every system.

use std::collections::BTreeMap;
use std::fs;
use std::io::{self, Write};
use std::path::Path;
use std::sync::Arc;
use std::time::SystemTime;

use vaultql::{Metadata, Source, Vault};

use crate::format::{DatedFile, TextOr};

/// The files of a case's vault. It is cheap to clone.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Notes(Arc<BTreeMap<String, Stored>>);

/// A file's bytes, and its times in milliseconds since the epoch.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Stored {
    bytes: Arc<[u8]>,
    created: i64,
    modified: i64,
}

impl Notes {
    /// Whether there are no files.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// A vault of these files, with nothing read yet.
    pub fn vault(&self) -> Vault {
        Vault::from_source(self.clone()).unwrap_or_default()
    }

    /// The time at which each file was created, where that is not the epoch.
    pub(crate) fn created(&self) -> BTreeMap<&str, String> {
        let dated = self.0.iter().filter(|(_, stored)| stored.created != 0);
        let time = |stored: &Stored| chrono::DateTime::from_timestamp_millis(stored.created).unwrap_or_default();
        dated.map(|(path, stored)| (path.as_str(), time(stored).to_rfc3339())).collect()
    }

    /// Writes the files into an empty folder. Their times of creation cannot be set.
    pub(crate) fn write_to(&self, folder: &Path) -> io::Result<()> {
        self.0.iter().try_for_each(|(path, stored)| {
            // On Windows a colon would name a drive or a hidden stream.
            if cfg!(windows) && path.contains(':') {
                return Err(io::ErrorKind::InvalidFilename.into());
            }
            let path = folder.join(path);
            path.parent().map(fs::create_dir_all).transpose()?;
            let mut file = fs::File::create_new(path)?;
            file.write_all(&stored.bytes)?;
            let modified = chrono::DateTime::from_timestamp_millis(stored.modified).unwrap_or_default();
            file.set_modified(SystemTime::from(modified))
        })
    }

    pub(crate) fn contains(&self, path: &str) -> bool {
        self.0.contains_key(path)
    }

    pub(crate) fn insert(&mut self, path: String, bytes: &[u8]) {
        Arc::make_mut(&mut self.0).insert(path, Stored { bytes: bytes.into(), created: 0, modified: 0 });
    }

    /// Adds the files that a corpus spells out.
    pub(crate) fn extend(&mut self, files: &BTreeMap<String, TextOr<DatedFile>>) -> Result<(), String> {
        for (path, file) in files {
            if path.split(['/', '\\']).any(|part| matches!(part, "" | "." | "..")) {
                return Err(format!("`{path}` is no path inside a vault"));
            }
            let (text, created, modified) = match file {
                TextOr::Text(text) => (text, 0, 0),
                TextOr::Map(file) => (&file.text, millis(&file.created)?, millis(&file.modified)?),
            };
            Arc::make_mut(&mut self.0)
                .insert(path.clone(), Stored { bytes: text.as_bytes().into(), created, modified });
        }
        Ok(())
    }

    fn stored(&self, path: &str) -> io::Result<&Stored> {
        self.0.get(path).ok_or_else(|| io::ErrorKind::NotFound.into())
    }
}

fn millis(time: &Option<String>) -> Result<i64, String> {
    let Some(time) = time else { return Ok(0) };
    chrono::DateTime::parse_from_rfc3339(time)
        .map(|instant| instant.timestamp_millis())
        .map_err(|_| format!("`{time}` is no instant; write it as 2026-01-31T08:00:00Z"))
}

impl Source for Notes {
    fn paths(&self) -> io::Result<Vec<String>> {
        Ok(self.0.keys().cloned().collect())
    }

    fn read(&self, path: &str) -> io::Result<Vec<u8>> {
        self.stored(path).map(|file| file.bytes.to_vec())
    }

    fn metadata(&self, path: &str) -> io::Result<Metadata> {
        self.stored(path).map(|file| Metadata::new(file.bytes.len() as u64, file.created, file.modified))
    }
}
