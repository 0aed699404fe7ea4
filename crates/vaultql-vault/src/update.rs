//! Keeps an open vault in step with changes to its files.

use std::io;
use std::time::SystemTime;

use rayon::prelude::*;
use vaultql_core::Text;

use crate::cache::fingerprint;
use crate::characters::composed;
use crate::source::{is_listable, milliseconds};
use crate::vault::File;
use crate::{Stat, Vault};

/// Text that stands in for the source's.
pub(crate) struct Overlay {
    pub(crate) text: String,
    pub(crate) stat: Stat,
}

impl Vault {
    /// Puts `text` in place of the source's file at `path`, or hides that file, until [`refresh`](Self::refresh).
    pub fn update(&mut self, path: &str, text: Option<String>) {
        let path = self.learn_spelling(path);
        let overlay = text.map(|text| {
            let modified = milliseconds(SystemTime::now());
            let created = match self.overlays.get(&path) {
                Some(Some(earlier)) => earlier.stat.created,
                _ => self.source.stat(self.spelling(&path)).map_or(modified, |stat| stat.created),
            };
            Overlay { stat: Stat { size: text.len() as u64, created, modified }, text }
        });
        self.reset(&path, overlay.is_some());
        self.overlays.insert(path, overlay);
    }

    /// Takes the file at `path` from the source again, where it may have changed, appeared or gone.
    pub fn refresh(&mut self, path: &str) {
        let path = self.learn_spelling(path);
        self.overlays.remove(&path);
        let exists = self.source.confirm(self.spelling(&path)).is_ok();
        self.reset(&path, exists);
    }

    /// Lists the source again, and forgets what was parsed of the notes whose text has changed. What
    /// [`update`](Self::update) put in place stays.
    pub fn rescan(&mut self) -> io::Result<()> {
        let listing = self.source.list()?;
        let mut earlier_warnings = std::mem::take(&mut *self.warning_set());
        let mut paths = self.adopt(listing);
        paths.retain(|path| !self.overlays.contains_key(path));
        let overlaid = self.overlays.iter().filter(|(path, overlay)| overlay.is_some() && is_listable(path));
        paths.extend(overlaid.map(|(path, _)| path.clone()));
        paths.sort();

        let mut files: Vec<File> = paths.into_iter().map(File::new).collect();
        let survivor = |file: &File| self.position(&file.path).ok().filter(|&old| self.is_current(&self.files[old]));
        let survivors: Vec<Option<usize>> = files.par_iter().map(survivor).collect();
        for (file, old) in files.iter_mut().zip(survivors) {
            if let Some(mut cache) = old.and_then(|old| self.files[old].cache.take()) {
                cache.stat.take();
                file.cache = cache.into();
            }
        }
        self.files = files;
        let is_kept = |path: &str| self.position(path).is_ok_and(|index| self.files[index].cache.get().is_some());
        earlier_warnings.retain(|warning| is_kept(&warning.path));
        self.warning_set().extend(earlier_warnings);
        self.names.take();
        self.backlinks.take();
        self.bookmarks.take();
        Ok(())
    }

    /// Whether a file was parsed and still has that text. Times would miss a file that is moved into place, and
    /// cost the first reading a system call.
    fn is_current(&self, file: &File) -> bool {
        let digest = file.cache.get().and_then(|cache| cache.digest.get());
        // A file that could not be read was taken as empty, and its warning must not outlive the cause.
        let is_same = |was| was != fingerprint("") && self.with_text(&file.path, fingerprint).is_ok_and(|is| is == was);
        digest.is_some_and(|digest| is_same(digest.fingerprint))
    }

    /// The composed form of a path, whose other spelling is kept if the source knows the file by it.
    fn learn_spelling(&mut self, spelling: &str) -> Text {
        let path = Text::from(composed(spelling));
        if path != spelling && self.source.confirm(&path).is_err() {
            self.spellings.insert(path.clone(), spelling.into());
        }
        path
    }

    /// Forgets all that depends on the file at `path`, and lists it or not.
    fn reset(&mut self, path: &Text, exists: bool) {
        match (self.position(path), exists && is_listable(path)) {
            (Ok(index), true) => self.files[index] = File::new(path.clone()),
            (Ok(index), false) => {
                self.files.remove(index);
                self.names.take();
            }
            (Err(index), true) => {
                self.files.insert(index, File::new(path.clone()));
                self.names.take();
            }
            (Err(_), false) => drop(self.bookmarks.take()),
        }
        self.backlinks.take();
        self.warning_set().retain(|warning| warning.path != *path);
    }
}
