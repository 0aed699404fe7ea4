//! The names that a vault gives: properties, tags, folders and files.

use std::collections::{BTreeMap, BTreeSet};

use lsp_types::CompletionItemKind as ItemKind;
use rayon::prelude::*;
use vaultql::Dialect;
use vaultql_core::ir::Reads;
use vaultql_core::time::{Clock, Date, Zone};
use vaultql_core::{Kinds, Text};
use vaultql_vault::{Note, objects};

use super::{Offer, Site};

/// A property, over all the notes that have it.
#[derive(Clone, Copy, Default)]
pub struct Usage {
    /// None of its values' types is null. Empty if they are not known.
    pub kinds: Kinds,
    notes: usize,
}

impl Usage {
    pub fn offer(self, name: &str) -> Offer {
        let kinds = if self.kinds == Kinds::NONE { Kinds::ANY } else { self.kinds };
        let notes = if self.notes == 1 { "1 note".to_owned() } else { format!("{} notes", self.notes) };
        Offer::new(ItemKind::PROPERTY, name).described(format!("{name}: {kinds}"), format!("A property of {notes}."))
    }
}

impl Site<'_, '_> {
    fn notes(&self) -> Vec<Note<'_>> {
        let vault = self.context.vault().inner();
        vault.ids().map(|file| vault.note(file)).collect()
    }

    /// The properties that the dialect sees, by their names as written. Only Dataview has inline fields.
    pub(super) fn properties(&self) -> BTreeMap<Text, Usage> {
        let (dialect, vault) = (self.block.dialect, self.context.vault().inner());
        let viewed = dialect.inner().view(vault, &Reads::default(), Clock { now: Date::EPOCH }).ok();
        let of_note = |note: &Note<'_>| {
            let fields = if dialect == Dialect::Dataview { note.fields() } else { &[] };
            let written = note.frontmatter().iter().map(|(key, value)| {
                let seen = viewed.as_ref().map(|viewed| viewed.view.interpret(key, value, Some(note.id())).kind());
                (key.clone(), seen.map_or(Kinds::NONE, Kinds::of).without(Kinds::NULL))
            });
            fields.iter().map(|field| (field.key.clone(), Kinds::NONE)).chain(written).collect::<BTreeMap<_, _>>()
        };
        let mut properties = BTreeMap::<Text, Usage>::new();
        for (key, kinds) in self.notes().par_iter().flat_map_iter(of_note).collect::<Vec<_>>() {
            let usage = properties.entry(key).or_default();
            *usage = Usage { kinds: usage.kinds | kinds, notes: usage.notes + 1 };
        }
        properties
    }

    /// Every tag and its parents, each behind `mark`.
    pub(super) fn tags(&self, mark: &str) -> Vec<Offer> {
        let of_note = |note: &Note<'_>| {
            let mut tags = note.frontmatter_tags();
            tags.extend(note.body_tags().iter().map(|tag| tag.name.clone()));
            tags
        };
        let tags: BTreeSet<Text> = self.notes().par_iter().flat_map_iter(of_note).collect();
        let with_parents: BTreeSet<_> = tags.iter().flat_map(|tag| parents(tag).chain([tag.as_str()])).collect();
        with_parents.into_iter().map(|tag| Offer::new(ItemKind::ENUM_MEMBER, [mark, tag].concat())).collect()
    }

    pub(super) fn folders(&self) -> Vec<Offer> {
        let folders: BTreeSet<_> = self.context.vault().paths().flat_map(parents).collect();
        folders.into_iter().map(|folder| Offer::new(ItemKind::FOLDER, folder)).collect()
    }

    pub(super) fn files(&self, extension: &str) -> Vec<Offer> {
        let chosen = self.notes().into_iter().filter(|note| note.extension().eq_ignore_ascii_case(extension));
        chosen.map(|note| Offer::new(ItemKind::FILE, note.path().as_str())).collect()
    }

    /// Each note by its name, or by its path where a name would not do.
    pub(super) fn link_targets(&self) -> Vec<Offer> {
        let notes: Vec<_> = self.notes().into_iter().filter(|note| note.is_markdown()).collect();
        let mut namesakes = BTreeMap::<&str, usize>::new();
        notes.iter().for_each(|note| *namesakes.entry(note.stem()).or_default() += 1);
        let offer = |note: &Note<'_>| {
            let needs_path = namesakes[note.stem()] > 1 || self.block.dialect == Dialect::SilverBullet;
            let target = if needs_path { &note.path()[..note.path().len() - ".md".len()] } else { note.stem() };
            Offer::new(ItemKind::FILE, target).described(note.path().as_str(), "")
        };
        notes.iter().map(offer).collect()
    }

    /// The attributes of SilverBullet's objects with a tag. Objects are not cached, so only a sample is read.
    pub(super) fn attributes(&self, tag: &str) -> Vec<Offer> {
        const SAMPLE: usize = 200;
        let (vault, notes) = (self.context.vault().inner(), self.notes());
        let of_note = |note: &Note<'_>| objects::tagged(vault, note.id(), tag, Zone::UTC);
        let sample: Vec<_> = notes.par_iter().step_by(notes.len() / SAMPLE + 1).flat_map_iter(of_note).collect();
        let names: BTreeSet<_> = sample.iter().flat_map(|object| object.keys()).collect();
        names.into_iter().map(|name| Offer::new(ItemKind::FIELD, name.as_str())).collect()
    }
}

fn parents(path: &str) -> impl Iterator<Item = &str> {
    path.match_indices('/').map(|(end, _)| &path[..end])
}
