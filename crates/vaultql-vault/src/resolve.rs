//! Finds the file that a link's target names, as Obsidian does.

use rustc_hash::FxHashMap;
use vaultql_core::{FileId, Link, Text};

use crate::characters::composed;
use crate::{Vault, WrittenLink};

/// The files by their names in lower case.
pub(crate) struct Names {
    /// None where several files have the name.
    unique: FxHashMap<Text, Option<FileId>>,
    /// Those files, under each ending of their paths: `c.md`, `b/c.md`, and `/b/c.md` if that is the whole path.
    shared: FxHashMap<Text, Namesakes>,
}

/// Files whose paths end alike.
#[derive(Default)]
struct Namesakes {
    /// In the order of their paths in lower case, so that those under a folder are neighbours.
    files: Vec<(Text, FileId)>,
    /// The index of the first with the shortest path.
    shortest: usize,
}

impl Vault {
    /// The file that `target` names in a link in the note `from`. The empty target is that note.
    pub fn resolve(&self, target: &str, from: Option<FileId>) -> Option<FileId> {
        if target.is_empty() {
            return from;
        }
        let folder = || from.map_or("", |from| self.note(from).folder());
        let mut target = composed(target);
        if target.split('/').any(|part| matches!(part, "." | "..")) {
            target = absolute(&target, folder())?.into();
        }
        let names = self.names.get_or_init(|| Names::new(self));
        let has_extension = last_part(&target).contains('.');
        let as_written = has_extension.then(|| names.find(self, &target, folder)).flatten();
        as_written.or_else(|| names.find(self, &[&target, ".md"].concat(), folder))
    }

    /// A written link with its target resolved.
    pub fn link(&self, written: &WrittenLink, from: Option<FileId>) -> Link {
        let file = self.resolve(&written.target, from);
        Link {
            path: file.map_or(&written.target, |file| self.note(file).path()).clone(),
            written: written.target.clone(),
            file,
            subpath: written.subpath.clone(),
            display: written.display.clone(),
            embed: written.embed,
        }
    }
}

/// The path, with a leading `/`, that `target` names from `folder`; nothing if it climbs out of the vault.
fn absolute(target: &str, folder: &str) -> Option<String> {
    let mut path = String::new();
    let base = if target.starts_with('/') { "" } else { folder };
    for part in base.split('/').chain(target.split('/')) {
        match part {
            "" | "." => {}
            ".." => path.truncate(path.rfind('/')?),
            _ => path.extend(["/", part]),
        }
    }
    Some(path)
}

fn last_part(path: &str) -> &str {
    path.rsplit_once('/').map_or(path, |(_, name)| name)
}

/// Whether `path` is `ending` or ends with it after a `/`. An ending that starts with `/` must be the whole path.
fn ends_with_parts(path: &str, ending: &str) -> bool {
    match ending.strip_prefix('/') {
        Some(whole) => path == whole,
        None => path.strip_suffix(ending).is_some_and(|before| before.is_empty() || before.ends_with('/')),
    }
}

impl Names {
    fn new(vault: &Vault) -> Self {
        let mut unique = FxHashMap::with_capacity_and_hasher(vault.len(), rustc_hash::FxBuildHasher);
        let mut namesakes = Vec::new();
        for id in vault.ids() {
            let holder: &mut Option<FileId> =
                unique.entry(vault.note(id).name().to_lowercase().into()).or_insert(Some(id));
            if *holder != Some(id) {
                namesakes.extend(holder.take().into_iter().chain([id]));
            }
        }
        let lowered = |id| (Text::from(format!("/{}", vault.note(id).path().to_lowercase())), id);
        let mut namesakes: Vec<_> = namesakes.into_iter().map(lowered).collect();
        namesakes.sort_unstable();
        let mut shared: FxHashMap<Text, Namesakes> = FxHashMap::default();
        for (path, id) in namesakes {
            for start in path.match_indices('/').map(|(at, _)| at + 1).chain([0]) {
                shared.entry(path[start..].into()).or_default().push(&path, id);
            }
        }
        Self { unique, shared }
    }

    /// Prefers the file at exactly that path, then those under the linking note's folder, then the shortest path.
    fn find<'v>(&self, vault: &'v Vault, target: &str, folder: impl Fn() -> &'v str) -> Option<FileId> {
        let lower = target.to_lowercase();
        if let Some(only) = *self.unique.get(last_part(&lower))? {
            let fits = !lower.contains('/') || ends_with_parts(&vault.note(only).path().to_lowercase(), &lower);
            return fits.then_some(only);
        }
        let whole = format!("/{}", lower.strip_prefix('/').unwrap_or(&lower));
        let namesakes = self.shared.get(&*whole).or_else(|| self.shared.get(&*lower))?;
        let (path, nearest) = namesakes.nearest(&folder().to_lowercase());
        // Where case tells paths apart, the one that is spelled like the target wins.
        let mut variants = self.shared.get(path)?.files.iter().map(|(_, id)| *id);
        Some(variants.find(|&id| ends_with_parts(vault.note(id).path(), target)).unwrap_or(*nearest))
    }
}

impl Namesakes {
    fn push(&mut self, path: &Text, id: FileId) {
        if self.files.get(self.shortest).is_some_and(|(shortest, _)| length(path) < length(shortest)) {
            self.shortest = self.files.len();
        }
        self.files.push((path.clone(), id));
    }

    fn nearest(&self, folder: &str) -> &(Text, FileId) {
        let prefix = format!("/{folder}/");
        let from_folder = &self.files[self.files.partition_point(|(path, _)| **path < *prefix)..];
        let inside = from_folder.iter().take_while(|(path, _)| path.starts_with(&prefix));
        inside.min_by_key(|(path, _)| length(path)).unwrap_or(&self.files[self.shortest])
    }
}

fn length(path: &str) -> usize {
    path.chars().count()
}
