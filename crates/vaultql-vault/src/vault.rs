//! The list of a vault's files, and the reading of their text.

use std::cell::Cell;
use std::collections::BTreeSet;
use std::ops::Range;
use std::path::Path;
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};
use std::{fmt, io};

use rustc_hash::{FxHashMap, FxHashSet};
use vaultql_core::{FileId, Text};

use crate::backlinks::Backlinks;
use crate::cache::Cache;
use crate::characters::composed;
use crate::encoding::{decode_borrowed, normalize_line_endings};
use crate::limits::MAX_FILE_BYTES;
use crate::resolve::Names;
use crate::update::Overlay;
use crate::{Folder, Listing, Memory, Note, Source, Stat, Warning};

/// Each thread reads into a buffer of this size, and gives back what a larger file made it grow by.
const BUFFER_BYTES: usize = 64 * 1024;

/// Files in the order of their paths' bytes. Adding or removing one changes the ids of those after it.
pub struct Vault {
    pub(crate) source: Box<dyn Source>,
    pub(crate) files: Vec<File>,
    /// The source's spelling of each path that it does not give with composed accents.
    pub(crate) spellings: FxHashMap<Text, Text>,
    /// What `update` put in place of the source's files. None hides one.
    pub(crate) overlays: FxHashMap<Text, Option<Overlay>>,
    pub(crate) names: OnceLock<Names>,
    pub(crate) backlinks: OnceLock<Backlinks>,
    pub(crate) bookmarks: OnceLock<FxHashSet<Text>>,
    warnings: Mutex<BTreeSet<Warning>>,
}

pub(crate) struct File {
    pub(crate) path: Text,
    /// Boxed, so that a file which no query touches costs little.
    pub(crate) cache: OnceLock<Box<Cache>>,
}

impl File {
    pub(crate) fn new(path: Text) -> Self {
        Self { path, cache: OnceLock::new() }
    }
}

impl Vault {
    /// Lists the folder at `root`.
    pub fn open(root: &Path) -> io::Result<Self> {
        Self::new(Folder::new(root)?)
    }

    /// Lists `source`.
    pub fn new(source: impl Source + 'static) -> io::Result<Self> {
        let listing = source.list()?;
        let mut vault = Self { source: Box::new(source), ..Self::empty() };
        vault.files = vault.adopt(listing).into_iter().map(File::new).collect();
        Ok(vault)
    }

    /// A vault with no files.
    pub fn empty() -> Self {
        Self {
            source: Box::new(Memory::new()),
            files: Vec::new(),
            spellings: FxHashMap::default(),
            overlays: FxHashMap::default(),
            names: OnceLock::new(),
            backlinks: OnceLock::new(),
            bookmarks: OnceLock::new(),
            warnings: Mutex::default(),
        }
    }

    /// How many files there are, attachments included.
    pub fn len(&self) -> usize {
        self.files.len()
    }

    /// Whether there are no files.
    pub fn is_empty(&self) -> bool {
        self.files.is_empty()
    }

    /// Every file.
    pub fn ids(&self) -> impl ExactSizeIterator<Item = FileId> + DoubleEndedIterator + Clone + use<> {
        (0..self.files.len() as u32).map(FileId)
    }

    /// The file with exactly this path.
    pub fn find(&self, path: &str) -> Option<FileId> {
        self.position(&composed(path)).ok().map(|index| FileId(index as u32))
    }

    /// The ids of the files under `folder` at any depth. The empty path is the whole vault.
    pub fn folder(&self, folder: &str) -> Range<u32> {
        let folder = composed(folder.trim_matches('/'));
        if folder.is_empty() {
            return 0..self.files.len() as u32;
        }
        // `0` is the character after `/`.
        let [start, end] = ['/', '0'].map(|next| self.position(&format!("{folder}{next}")).unwrap_or_else(|at| at));
        start as u32..end as u32
    }

    /// The file with this id, which must be one of [`ids`](Self::ids).
    pub fn note(&self, id: FileId) -> Note<'_> {
        Note { vault: self, file: &self.files[id.0 as usize], id, is_taken_as_markdown: false }
    }

    /// The text of a file that may be unlisted, such as `.obsidian/types.json`. One that is missing costs no warning.
    pub fn config(&self, path: &str) -> Option<String> {
        let path = composed(path);
        let confirmed = match self.overlays.get(&*path) {
            Some(overlay) => overlay.as_ref().map(|_| Ok(()))?,
            None => self.source.confirm(self.spelling(&path)),
        };
        match confirmed.and_then(|()| self.with_text(&path, str::to_owned)) {
            Ok(text) => Some(text),
            Err(error) if matches!(error.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory) => None,
            Err(error) => {
                self.warn_unreadable(&path, &error);
                None
            }
        }
    }

    /// The trouble met so far, in the order of the paths.
    pub fn warnings(&self) -> Vec<Warning> {
        self.warning_set().iter().cloned().collect()
    }

    pub(crate) fn warning_set(&self) -> MutexGuard<'_, BTreeSet<Warning>> {
        self.warnings.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn warn(&self, code: &'static str, path: &str, message: String) {
        self.warning_set().insert(Warning::new(code, path, message));
    }

    pub(crate) fn warn_unreadable(&self, path: &str, error: &io::Error) {
        let code = if error.kind() == io::ErrorKind::FileTooLarge { "file_too_large" } else { "unreadable_file" };
        self.warn(code, path, format!("the file cannot be read: {error}"));
    }

    /// The index of the file at a composed `path`, or where it would stand.
    pub(crate) fn position(&self, path: &str) -> Result<usize, usize> {
        self.files.binary_search_by(|file| file.path.as_str().cmp(path))
    }

    pub(crate) fn spelling<'p>(&'p self, path: &'p str) -> &'p str {
        self.spellings.get(path).map_or(path, Text::as_str)
    }

    /// Takes over a listing's warnings and spellings, and gives its paths composed and in order.
    pub(crate) fn adopt(&mut self, Listing { mut paths, warnings }: Listing) -> Vec<Text> {
        self.warning_set().extend(warnings);
        self.spellings.clear();
        paths.sort();
        paths.dedup();
        let decomposed: Vec<Text> = paths.extract_if(.., |path| !path.is_ascii() && composed(path) != **path).collect();
        for spelling in decomposed {
            let path = Text::from(composed(&spelling));
            if paths.binary_search(&path).is_ok() || self.spellings.contains_key(&path) {
                self.warn(
                    "duplicate_path",
                    &path,
                    "a second file is skipped: its name differs only in how accents are stored".into(),
                );
            } else {
                self.spellings.insert(path, spelling);
            }
        }
        if !self.spellings.is_empty() {
            paths.extend(self.spellings.keys().cloned());
            paths.sort();
        }
        paths
    }

    pub(crate) fn stat(&self, path: &str) -> Stat {
        match self.overlays.get(path) {
            Some(Some(overlay)) => overlay.stat,
            _ => self
                .source
                .stat(self.spelling(path))
                .inspect_err(|error| self.warn_unreadable(path, error))
                .unwrap_or_default(),
        }
    }

    /// Lends a file's decoded text, with `\n` for every line ending, to `read`.
    pub(crate) fn with_text<Out>(&self, path: &str, read: impl FnOnce(&str) -> Out) -> io::Result<Out> {
        thread_local!(static BUFFER: Cell<Vec<u8>> = const { Cell::new(Vec::new()) });
        let mut buffer = BUFFER.take();
        buffer.reserve(BUFFER_BYTES);
        let bytes = match self.overlays.get(path) {
            Some(Some(overlay)) => overlay.text.as_bytes(),
            _ => self.source.read(self.spelling(path), &mut buffer).map(|()| &*buffer)?,
        };
        if bytes.len() > MAX_FILE_BYTES {
            let message = format!("it is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20);
            return Err(io::Error::new(io::ErrorKind::FileTooLarge, message));
        }
        let (text, encoding) = decode_borrowed(bytes);
        if let Some(doubt) = encoding.doubt() {
            self.warn("guessed_encoding", path, doubt.into());
        }
        let out = read(&normalize_line_endings(text));
        buffer.clear();
        buffer.shrink_to(BUFFER_BYTES);
        BUFFER.set(buffer);
        Ok(out)
    }

    /// The same, where a file that cannot be read costs a warning and counts as empty.
    pub(crate) fn with_text_or_empty<Out>(&self, path: &str, read: impl Fn(&str) -> Out) -> Out {
        self.with_text(path, &read).unwrap_or_else(|error| {
            self.warn_unreadable(path, &error);
            read("")
        })
    }
}

impl fmt::Debug for Vault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Vault").field("files", &self.files.len()).finish_non_exhaustive()
    }
}
