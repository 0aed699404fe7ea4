//! Which notes link to each file.

use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use vaultql_core::FileId;

use crate::{Needs, Vault};

/// How many notes a thread takes at a time.
const BATCH: usize = 128;

pub(crate) struct Backlinks {
    /// The sources of every file, one file after another.
    sources: Vec<FileId>,
    /// Where each file's sources start, and where the last file's end.
    starts: Vec<usize>,
}

impl Vault {
    /// The distinct notes that link to or embed a file, from their frontmatter or body, in the order of their ids.
    pub fn backlinks(&self, id: FileId) -> &[FileId] {
        let Backlinks { sources, starts } = self.backlinks.get_or_init(|| self.build_backlinks(&Needs::default()));
        &sources[starts[id.0 as usize]..starts[id.0 as usize + 1]]
    }

    /// Builds the backlinks now, parsing what `needs` asks for from the same reading of each note.
    pub fn prepare_backlinks(&self, needs: &Needs) {
        self.backlinks.get_or_init(|| self.build_backlinks(needs));
    }

    fn build_backlinks(&self, needs: &Needs) -> Backlinks {
        let needs = Needs { links: true, ..needs.clone() };
        let next = AtomicUsize::new(0);
        let work = || {
            let mut edges = Vec::new();
            while let start = next.fetch_add(BATCH, Ordering::Relaxed)
                && start < self.len()
            {
                for source in start..self.len().min(start + BATCH) {
                    self.collect_edges(FileId(source as u32), &needs, &mut edges);
                }
            }
            edges
        };
        // Plain threads, not rayon's: a rayon thread that waits here could steal a task that asks for backlinks,
        // and so wait for itself.
        let threads = thread::available_parallelism().map_or(1, NonZero::get).min(self.len().div_ceil(BATCH));
        let mut edges = thread::scope(|scope| {
            let others: Vec<_> = (1..threads).flat_map(|_| thread::Builder::new().spawn_scoped(scope, work)).collect();
            let mut edges = work();
            for other in others {
                edges.extend(other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            }
            edges
        });
        edges.sort_unstable_by_key(|(target, source)| u64::from(target.0) << 32 | u64::from(source.0));
        edges.dedup();
        let mut starts = vec![0; self.len() + 1];
        edges.iter().for_each(|(target, _)| starts[target.0 as usize + 1] += 1);
        (1..starts.len()).for_each(|index| starts[index] += starts[index - 1]);
        Backlinks { sources: edges.into_iter().map(|(_, source)| source).collect(), starts }
    }

    /// Adds a pair of target and source for each link of `source` that resolves.
    fn collect_edges(&self, source: FileId, needs: &Needs, edges: &mut Vec<(FileId, FileId)>) {
        let note = self.note(source);
        if !note.is_markdown() {
            return;
        }
        note.load(needs);
        let in_frontmatter = note.frontmatter_links();
        let links = in_frontmatter.iter().chain(note.links().iter().map(|found| &found.link));
        edges.extend(links.filter_map(|link| Some((self.resolve(&link.target, Some(source))?, source))));
    }
}
