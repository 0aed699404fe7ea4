//! Copies a vault's files into another folder, without following a link out of either.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Component, Path, PathBuf};

use vaultql::{Diagnostic, Vault};
use walkdir::WalkDir;

use crate::failure::Failure;
use crate::survey::{file_error, in_parallel, temporary_beside};

/// A vault's folder and one apart from it, both free of links.
pub struct Destination {
    source: PathBuf,
    out: PathBuf,
}

impl Destination {
    /// Fails if either folder lies in the other.
    pub fn new(source: &Path, out: &Path) -> Result<Self, Failure> {
        let real_source = source.canonicalize().map_err(|error| Failure::unreadable(source.display(), &error))?;
        let real_out = resolved(out).map_err(|error| Failure::unwritable(out.display(), &error))?;
        let relation = match (real_out.starts_with(&real_source), real_source.starts_with(&real_out)) {
            (false, false) => return Ok(Self { source: real_source, out: real_out }),
            (true, true) => "is",
            (true, false) => "lies inside",
            (false, true) => "contains",
        };
        let message = format!("`--out {}` {relation} the vault, which is never written", out.display());
        Err(Failure::usage("wrong_usage", message).help("choose a folder beside it"))
    }

    /// Writes every file, with the bytes in `notes` where it has some. Gives how many were written, and an error for
    /// each of the others.
    pub fn fill(&self, vault: &Vault, notes: &BTreeMap<&Path, Vec<u8>>) -> Result<(usize, Vec<Diagnostic>), Failure> {
        fs::create_dir_all(&self.out).map_err(|error| Failure::unwritable(self.out.display(), &error))?;
        let files = Vec::from_iter(self.files(vault));
        let failures = in_parallel("Writing", &files, |file| {
            let error = self.write(file, notes.get(&**file)).err()?;
            Some(file_error(&file.to_string_lossy(), format!("cannot be copied: {error}")))
        });
        let failures: Vec<_> = failures.into_iter().flatten().collect();
        Ok((files.len() - failures.len(), failures))
    }

    /// The vault's files, which include those behind links that stay inside it, and the hidden ones. A repository's
    /// `.git` would overwrite that of the destination.
    fn files(&self, vault: &Vault) -> BTreeSet<PathBuf> {
        let listed = vault.inner().ids().map(|file| PathBuf::from(vault.inner().note(file).source_path()));
        let entries = WalkDir::new(&self.source).min_depth(1).into_iter();
        let regular = entries.filter_entry(|entry| entry.file_name() != ".git").flatten();
        let regular = regular.filter(|entry| entry.file_type().is_file());
        listed
            .chain(regular.filter_map(|entry| Some(entry.path().strip_prefix(&self.source).ok()?.to_owned())))
            .collect()
    }

    /// Renaming replaces a link that stands in the file's place, where opening would write through it.
    fn write(&self, file: &Path, bytes: Option<&Vec<u8>>) -> io::Result<()> {
        let mut original = File::open(self.source.join(file))?;
        self.make_folders(file.parent().unwrap_or(Path::new("")))?;
        let (place, metadata) = (self.out.join(file), original.metadata()?);
        let mut copy = temporary_beside(&place)?;
        match bytes {
            Some(bytes) => copy.write_all(bytes)?,
            None => drop(io::copy(&mut original, copy.as_file_mut())?),
        }
        // Site generators date a page by its file.
        copy.as_file().set_modified(metadata.modified()?)?;
        copy.as_file().set_permissions(metadata.permissions())?;
        copy.persist(place).map(drop).map_err(|failure| failure.error)
    }

    fn make_folders(&self, folder: &Path) -> io::Result<()> {
        let mut place = self.out.clone();
        for part in folder {
            place.push(part);
            if let Err(error) = fs::create_dir(&place) {
                match fs::symlink_metadata(&place) {
                    Ok(metadata) if metadata.is_dir() => {}
                    Ok(_) => return Err(io::Error::other(format!("{} is a link or a file", place.display()))),
                    Err(_) => return Err(error),
                }
            }
        }
        Ok(())
    }
}

/// Where a path leads, though its end may not exist yet.
fn resolved(path: &Path) -> io::Result<PathBuf> {
    let mut real = PathBuf::new();
    for part in std::path::absolute(path)?.components() {
        match part {
            Component::ParentDir => drop(real.pop()),
            _ => real.push(part),
        }
        if real.has_root() && real.symlink_metadata().is_ok() {
            real = real.canonicalize()?;
        }
    }
    Ok(real)
}
