//! Replaces notes on disk, each at once or not at all.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};

use vaultql_vault::encoding;

use super::plan::{Change, Plan};
use crate::survey::{file_error, in_parallel, temporary_beside};

/// Writes the notes that gain properties first, so that a run which stops early leaves few queries without them.
pub fn all(plan: &mut Plan<'_>) {
    let stage = |change: &Change| usize::from(change.needs_lifts) + usize::from(change.lifted.is_empty());
    let mut lacks_lifts = false;
    for current in 0..=2 {
        let mut changes: Vec<_> = plan.changes.iter_mut().filter(|change| stage(change) == current).collect();
        let outcomes = in_parallel("Writing", &changes, |change| match lacks_lifts && change.needs_lifts {
            true => Err(io::Error::other("its queries may need fields that could not be lifted")),
            false => replace(change),
        });
        for (change, outcome) in changes.iter_mut().zip(outcomes) {
            change.is_written = outcome.is_ok();
            lacks_lifts |= !change.is_written && !change.lifted.is_empty();
            plan.notices.extend(outcome.err().map(|error| file_error(change.path, format!("skipped: {error}"))));
        }
    }
}

fn replace(change: &Change) -> io::Result<()> {
    let bytes = encoding::encode(&change.new, change.encoding).map_err(io::Error::other)?;
    let mut new = temporary_beside(&change.place)?;
    new.write_all(&bytes)?;
    inherit(new.as_file(), &fs::metadata(&change.place)?)?;
    new.as_file().sync_all()?;
    // This comes last, to leave an editor the least time to save in between.
    let current = encoding::decode(&fs::read(&change.place)?);
    if current.text != change.old || current.encoding != change.encoding {
        return Err(io::Error::other("it changed while vaultql was at work; run the command again"));
    }
    new.persist(&change.place).map(drop).map_err(|failure| failure.error)
}

/// Gives a file the owner, the creation time and the permissions of the one it replaces, as far as the system lets it.
fn inherit(file: &File, old: &Metadata) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        drop(fchown(file, Some(old.uid()), Some(old.gid())).or_else(|_| fchown(file, None, Some(old.gid()))));
    }
    #[cfg(any(target_os = "macos", windows))]
    if let Ok(created) = old.created() {
        #[cfg(target_os = "macos")]
        use std::os::macos::fs::FileTimesExt;
        #[cfg(windows)]
        use std::os::windows::fs::FileTimesExt;
        drop(file.set_times(fs::FileTimes::new().set_created(created)));
    }
    file.set_permissions(old.permissions())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_note_that_changed_meanwhile_is_skipped_with_the_queries_that_need_its_fields() {
        let folder = tempfile::tempdir().unwrap();
        let change = |path: &'static str, on_disk: &str, lifted: &[&str], needs_lifts| {
            fs::write(folder.path().join(path), on_disk).unwrap();
            Change {
                path,
                place: folder.path().join(path),
                encoding: encoding::Encoding::Utf8 { bom: false },
                old: "old".to_owned(),
                new: "new".to_owned(),
                lifted: lifted.iter().map(|&key| key.into()).collect(),
                needs_lifts,
                is_written: false,
            }
        };
        let changes =
            vec![change("a", "old", &[], true), change("b", "edited", &["due"], false), change("c", "old", &[], false)];
        let mut plan = Plan { cases: Vec::new(), changes, notices: Vec::new() };
        all(&mut plan);
        let texts = ["a", "b", "c"].map(|path| fs::read_to_string(folder.path().join(path)).unwrap());
        assert_eq!(texts, ["old", "edited", "new"]);
        assert!(plan.notices[0].message.starts_with("b: skipped: it changed"));
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3);
    }
}
