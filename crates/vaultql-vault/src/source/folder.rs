//! Files in a folder on disk.

use std::fs::{self, DirEntry, File};
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};

use super::{Listing, Source, Stat, milliseconds};
use crate::Warning;
use crate::limits::{MAX_FILE_BYTES, MAX_FOLDER_LINKS};
use crate::threads::in_batches;

/// How many folders a thread lists at a time. No more than these are not worth a thread.
const BATCH: usize = 16;

/// A folder on disk. Symbolic links are followed as long as they stay inside it: `list` and `confirm` check that, so
/// that `read` need not.
#[derive(Clone, Debug)]
pub struct Folder {
    root: PathBuf,
}

/// A folder that is yet to be listed.
struct Subfolder {
    /// Its vault path, ending in `/` unless it is the root.
    prefix: String,
    /// Its place on disk, free of links.
    real: PathBuf,
    /// The places of the links that were followed to reach it.
    links: Vec<PathBuf>,
}

impl Folder {
    /// The folder at `root`, which must exist.
    pub fn new(root: &Path) -> io::Result<Self> {
        Ok(Self { root: root.canonicalize()? })
    }

    fn locate(&self, path: &str) -> io::Result<PathBuf> {
        if !Path::new(path).components().all(|part| matches!(part, Component::Normal(_))) {
            return Err(outside());
        }
        let mut place = PathBuf::with_capacity(self.root.as_os_str().len() + 1 + path.len());
        place.push(&self.root);
        place.push(path);
        Ok(place)
    }

    /// Lists one folder, without what is in its subfolders.
    fn scan(&self, folder: &Subfolder) -> io::Result<(Listing, Vec<Subfolder>)> {
        let (mut listing, mut subfolders) = (Listing::default(), Vec::new());
        let mut path = folder.prefix.clone();
        for entry in fs::read_dir(&folder.real)? {
            let entry = entry?;
            let name = entry.file_name();
            if name.as_encoded_bytes().starts_with(b".") {
                continue;
            }
            path.truncate(folder.prefix.len());
            path.push_str(&name.to_string_lossy());
            match self.classify(folder, &entry, &path) {
                Ok(_) if name.to_str().is_none() => {
                    listing.warnings.push(Warning::new("unreadable_file", &*path, "skipped: the name is not Unicode"));
                }
                Ok(None) => listing.paths.push(path.as_str().into()),
                Ok(Some(subfolder)) => subfolders.push(subfolder),
                Err(warning) => listing.warnings.push(warning),
            }
        }
        // The vault sorts all paths on one thread, which is quick if they come in sorted runs.
        listing.paths.sort_unstable();
        subfolders.sort_unstable_by(|left, right| left.prefix.cmp(&right.prefix));
        Ok((listing, subfolders))
    }

    /// The subfolder that an entry is, or nothing if it is a file.
    fn classify(&self, parent: &Subfolder, entry: &DirEntry, path: &str) -> Result<Option<Subfolder>, Warning> {
        let kind = entry.file_type().map_err(|error| unreadable(path, &error))?;
        if kind.is_file() {
            Ok(None)
        } else if kind.is_dir() {
            Ok(Some(Subfolder { prefix: format!("{path}/"), real: entry.path(), links: parent.links.clone() }))
        } else if kind.is_symlink() {
            self.follow(parent, entry.path(), path)
        } else {
            Err(unreadable(path, &irregular()))
        }
    }

    fn follow(&self, parent: &Subfolder, link: PathBuf, path: &str) -> Result<Option<Subfolder>, Warning> {
        let skipped = |code, cause: &str| Warning::new(code, path, format!("skipped: the symbolic link {cause}"));
        let real = link.canonicalize().map_err(|error| match error.kind() {
            io::ErrorKind::NotFound | io::ErrorKind::PermissionDenied | io::ErrorKind::NotADirectory => {
                skipped("unreadable_file", &format!("leads nowhere: {error}"))
            }
            _ => skipped("symlink_loop", &format!("cannot be followed: {error}")),
        })?;
        if !real.starts_with(&self.root) {
            return Err(skipped("outside_vault", "leads outside the vault"));
        }
        if !real.is_dir() {
            return if real.is_file() { Ok(None) } else { Err(unreadable(path, &irregular())) };
        }
        let mut links = parent.links.clone();
        links.push(link);
        if links.iter().any(|link| link.starts_with(&real)) {
            return Err(skipped("symlink_loop", "leads back to a folder that contains it"));
        }
        if links.len() > MAX_FOLDER_LINKS {
            return Err(skipped("symlinks_too_deep", &format!("lies behind {MAX_FOLDER_LINKS} other links")));
        }
        Ok(Some(Subfolder { prefix: format!("{path}/"), real, links }))
    }
}

impl Source for Folder {
    fn list(&self) -> io::Result<Listing> {
        let root = Subfolder { prefix: String::new(), real: self.root.clone(), links: Vec::new() };
        let (mut all, mut level) = self.scan(&root)?;
        while !level.is_empty() {
            let scans = in_batches(level.len(), BATCH, |batch| {
                level[batch].iter().map(|folder| self.scan(folder)).collect::<Vec<_>>()
            });
            for (folder, scan) in std::mem::take(&mut level).into_iter().zip(scans.into_iter().flatten()) {
                match scan {
                    Ok((listing, subfolders)) => {
                        all.paths.extend(listing.paths);
                        all.warnings.extend(listing.warnings);
                        level.extend(subfolders);
                    }
                    Err(error) => all.warnings.push(unreadable(folder.prefix.trim_end_matches('/'), &error)),
                }
            }
        }
        Ok(all)
    }

    /// Stops one byte past [`MAX_FILE_BYTES`].
    fn read(&self, path: &str, into: &mut Vec<u8>) -> io::Result<()> {
        // `take` also spares the two system calls with which `File::read_to_end` asks for the size.
        File::open(self.locate(path)?)?.take(MAX_FILE_BYTES as u64 + 1).read_to_end(into).map(drop)
    }

    fn stat(&self, path: &str) -> io::Result<Stat> {
        let metadata = fs::metadata(self.locate(path)?)?;
        let modified = metadata.modified().map_or(0, milliseconds);
        Ok(Stat { size: metadata.len(), created: metadata.created().map_or(modified, milliseconds), modified })
    }

    fn confirm(&self, path: &str) -> io::Result<()> {
        match self.locate(path)?.canonicalize()? {
            real if !real.starts_with(&self.root) => Err(outside()),
            real if !real.is_file() => Err(irregular()),
            _ => Ok(()),
        }
    }
}

fn outside() -> io::Error {
    io::Error::new(io::ErrorKind::PermissionDenied, "the path leads outside the vault")
}

fn irregular() -> io::Error {
    io::Error::new(io::ErrorKind::InvalidInput, "not a regular file")
}

fn unreadable(path: &str, error: &io::Error) -> Warning {
    Warning::new("unreadable_file", path, format!("skipped: {error}"))
}
