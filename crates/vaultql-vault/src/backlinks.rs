//! Which notes link to each file.

use vaultql_core::FileId;

use crate::threads::in_batches;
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
        let batches = in_batches(self.len(), BATCH, |sources| {
            let mut edges = Vec::new();
            sources.for_each(|source| self.collect_edges(FileId(source as u32), &needs, &mut edges));
            edges
        });
        // A counting sort by target, which keeps the sources in order.
        let mut starts = vec![0; self.len() + 1];
        batches.iter().flatten().for_each(|(target, _)| starts[target.0 as usize] += 1);
        (1..starts.len()).for_each(|index| starts[index] += starts[index - 1]);
        let mut sources = vec![FileId(0); starts[self.len()]];
        for (target, source) in batches.iter().flatten().rev() {
            starts[target.0 as usize] -= 1;
            sources[starts[target.0 as usize]] = *source;
        }
        Backlinks { sources, starts }
    }

    /// Adds a pair of target and source for each file that `source` links to.
    fn collect_edges(&self, source: FileId, needs: &Needs, edges: &mut Vec<(FileId, FileId)>) {
        let note = self.note(source);
        if !note.is_markdown() {
            return;
        }
        note.load(needs);
        let in_frontmatter = note.frontmatter_links();
        let links = in_frontmatter.iter().chain(note.links().iter().map(|found| &found.link));
        let mut targets: Vec<FileId> = links.filter_map(|link| self.resolve(&link.target, Some(source))).collect();
        targets.sort_unstable();
        targets.dedup();
        edges.extend(targets.into_iter().map(|target| (target, source)));
    }
}
