//! The files that are bookmarked in Obsidian.

use rustc_hash::FxHashSet;
use serde_json::Value as Json;
use vaultql_core::{FileId, Text};

use crate::Vault;
use crate::characters::composed;

const BOOKMARKS: &str = ".obsidian/bookmarks.json";

impl Vault {
    /// Whether `.obsidian/bookmarks.json` has the file, in any group.
    pub fn is_bookmarked(&self, id: FileId) -> bool {
        self.bookmarks.get_or_init(|| self.read_bookmarks()).contains(self.note(id).path())
    }

    fn read_bookmarks(&self) -> FxHashSet<Text> {
        let mut paths = FxHashSet::default();
        match self.config(BOOKMARKS).map(|text| serde_json::from_str(&text)) {
            Some(Ok(root)) => collect(&root, &mut paths),
            Some(Err(error)) => self.warn("broken_config", BOOKMARKS, format!("the bookmarks are ignored: {error}")),
            None => {}
        }
        paths
    }
}

fn collect(group: &Json, paths: &mut FxHashSet<Text>) {
    for item in group["items"].as_array().into_iter().flatten() {
        match item["path"].as_str() {
            Some(path) if item["type"] == "file" => drop(paths.insert(composed(path).into())),
            _ => collect(item, paths),
        }
    }
}
