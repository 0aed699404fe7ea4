//! Listing, link resolution, caching and updates.

use std::io;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};

use rayon::prelude::*;
use vaultql_core::FileId;
use vaultql_vault::{FieldKey, Listing, Memory, Needs, Source, Stat, TagKey, Vault};

/// A source that counts its readings and can change under an open vault.
#[derive(Clone, Default)]
struct Watched {
    files: Arc<Mutex<Memory>>,
    reads: Arc<AtomicUsize>,
}

impl Watched {
    fn set(&self, files: &[(&str, &str)]) -> Self {
        *self.files.lock().unwrap() = files.iter().copied().collect();
        self.clone()
    }

    fn take_reads(&self) -> usize {
        self.reads.swap(0, Ordering::Relaxed)
    }
}

impl Source for Watched {
    fn list(&self) -> io::Result<Listing> {
        self.files.lock().unwrap().list()
    }

    fn read(&self, path: &str, into: &mut Vec<u8>) -> io::Result<()> {
        self.reads.fetch_add(1, Ordering::Relaxed);
        self.files.lock().unwrap().read(path, into)
    }

    fn stat(&self, path: &str) -> io::Result<Stat> {
        self.files.lock().unwrap().stat(path)
    }
}

fn vault(files: &[(&str, &str)]) -> Vault {
    Vault::new(Watched::default().set(files)).unwrap()
}

fn paths(vault: &Vault, ids: impl IntoIterator<Item = FileId>) -> Vec<&str> {
    ids.into_iter().map(|id| vault.note(id).path().as_str()).collect()
}

fn backlinks<'v>(vault: &'v Vault, path: &str) -> Vec<&'v str> {
    paths(vault, vault.backlinks(vault.find(path).unwrap()).iter().copied())
}

#[test]
fn files_are_in_byte_order_without_dot_files() {
    let vault =
        vault(&["a/z.tar.gz", "a b/x.md", "a.md", "a/b/c.md", "a0", ".git/x", "a/.y.md"].map(|path| (path, "#x")));
    assert_eq!(paths(&vault, vault.ids()), ["a b/x.md", "a.md", "a/b/c.md", "a/z.tar.gz", "a0"]);
    assert_eq!(["a", "a/b/", "", "a.md"].map(|folder| vault.folder(folder).len()), [2, 1, 5, 0]);
    let archive = vault.note(FileId(3));
    assert_eq!(
        [archive.folder(), archive.name(), archive.stem(), archive.extension()],
        ["a", "z.tar.gz", "z.tar", "gz"]
    );
    assert!(archive.body_tags().is_empty() && archive.frontmatter().is_empty());
    assert_eq!((archive.contents().text.as_str(), archive.stat().size), ("#x", 2));
}

#[test]
fn decomposed_accents_are_composed() {
    let vault = vault(&[("Cafe\u{301}.md", "#open"), ("e\u{301}.md", ""), ("é.md", "")]);
    assert_eq!(paths(&vault, vault.ids()), ["Café.md", "é.md"]);
    assert_eq!([vault.resolve("café", None), vault.find("Cafe\u{301}.md")], [Some(FileId(0)); 2]);
    assert!(vault.note(FileId(0)).has_tag(&TagKey::new("open")));
    assert_eq!(vault.warnings().iter().map(|warning| warning.code).collect::<Vec<_>>(), ["duplicate_path"]);
}

#[test]
fn links_resolve_as_in_obsidian() {
    let files = [
        "Top.md",
        "a/Top.md",
        "a/From.md",
        "a/deep/Twin.md",
        "b/Twin.md",
        "b/From.md",
        "b/v1.2.md",
        "b/pic.png",
        "c/case.md",
        "c/Case.md",
    ];
    let vault = vault(&files.map(|path| (path, "")));
    for (target, from, expected) in [
        ("", "a/From.md", Some("a/From.md")),
        ("top", "a/From.md", Some("Top.md")),
        ("./Top", "a/From.md", Some("a/Top.md")),
        ("../Top.md", "a/From.md", Some("Top.md")),
        ("../../Top", "a/From.md", None),
        ("Twin", "a/From.md", Some("a/deep/Twin.md")),
        ("Twin", "c/case.md", Some("b/Twin.md")),
        ("Twin", "Top.md", Some("b/Twin.md")),
        ("DEEP/twin.md", "b/From.md", Some("a/deep/Twin.md")),
        ("/b/Twin", "a/From.md", Some("b/Twin.md")),
        ("/Twin", "a/From.md", None),
        ("a/pic.png", "Top.md", None),
        ("pic", "Top.md", None),
        ("Pic.PNG", "Top.md", Some("b/pic.png")),
        ("v1.2", "Top.md", Some("b/v1.2.md")),
        ("case", "Top.md", Some("c/case.md")),
        ("Case", "Top.md", Some("c/Case.md")),
    ] {
        assert_eq!(paths(&vault, vault.resolve(target, vault.find(from))).pop(), expected, "{target} from {from}");
    }
}

#[test]
fn backlinks_are_distinct_and_ordered() {
    let vault = vault(&[("c.md", "---\nup: '[[a]]'\n---"), ("b.md", "[[a]] ![[a#x]] `[[c]]`"), ("a.md", "[x](b.md)")]);
    assert_eq!(
        ["a.md", "b.md", "c.md"].map(|path| backlinks(&vault, path)),
        [vec!["b.md", "c.md"], vec!["a.md"], vec![]]
    );
}

#[test]
fn backlinks_can_be_first_asked_for_inside_rayon() {
    let ring: Memory = (0..1000).map(|n| (format!("{n}.md"), format!("[[{}]]", (n + 1) % 1000))).collect();
    let vault = Vault::new(ring).unwrap();
    assert!(vault.folder("").into_par_iter().all(|id| vault.backlinks(FileId(id)).len() == 1));
}

#[test]
fn a_loaded_note_is_not_read_again() {
    let source = Watched::default().set(&[("a.md", "---\nk: 1\n---\nCost Price:: 2 #t [[a]]\n- [ ] x [due:: 3]")]);
    let vault = Vault::new(source.clone()).unwrap();
    let note = vault.note(FileId(0));
    note.load(&Needs::default());
    assert_eq!(source.take_reads(), 0);

    let (cost, tag) = (FieldKey::new("cost-price"), TagKey::new("t"));
    let needs = Needs { fields: vec![cost.clone()], tags: vec![tag.clone()], ..Needs::default() };
    vault.prepare_backlinks(&needs);
    note.load(&needs);
    assert!(note.may_have_field(&cost) && note.has_tag(&tag) && !note.may_have_field(&FieldKey::new("due")));
    assert_eq!([note.fields().len(), note.frontmatter().len(), note.links().len()], [1; 3]);
    assert_eq!(source.take_reads(), 1);
}

#[test]
fn an_update_overlays_the_source_until_a_refresh() {
    let source = Watched::default().set(&[("b.md", "---\n[\n---\n"), ("c.md", "[[a]] [[b]]")]);
    let mut vault = Vault::new(source.clone()).unwrap();
    assert_eq!((backlinks(&vault, "b.md"), vault.warnings().len()), (vec!["c.md"], 1));
    source.take_reads();

    vault.update("a.md", Some("[[b]]".into()));
    vault.update("b.md", Some("fixed".into()));
    assert_eq!([backlinks(&vault, "a.md"), backlinks(&vault, "b.md")], [vec!["c.md"], vec!["a.md", "c.md"]]);
    assert_eq!((source.take_reads(), vault.warnings().len()), (0, 0));

    vault.update("c.md", None);
    vault.rescan().unwrap();
    assert_eq!(paths(&vault, vault.ids()), ["a.md", "b.md"]);
    ["a.md", "b.md", "c.md"].into_iter().for_each(|path| vault.refresh(path));
    assert_eq!(paths(&vault, vault.ids()), ["b.md", "c.md"]);
    assert!(vault.note(FileId(0)).frontmatter_is_broken());
}

#[test]
fn a_rescan_drops_only_what_changed() {
    let source = Watched::default().set(&[("edited.md", "#one"), ("gone.md", "[[same]]"), ("same.md", "#kept")]);
    let mut vault = Vault::new(source.clone()).unwrap();
    vault.prepare_backlinks(&Needs::everything());
    source.set(&[("edited.md", "#two"), ("new.md", "[[same]]"), ("same.md", "#kept")]);
    vault.rescan().unwrap();
    source.take_reads();
    assert_eq!([0, 2].map(|id| vault.note(FileId(id)).body_tags()[0].name.as_str()), ["two", "kept"]);
    assert_eq!(source.take_reads(), 1);
    assert_eq!(backlinks(&vault, "same.md"), ["new.md"]);
}

#[test]
fn bookmarks_may_be_in_groups() {
    let bookmarks = r#"{"items": [{"type": "group", "items": [{"type": "file", "path": "a.md"}]}, 3]}"#;
    let mut vault = vault(&[("a.md", ""), ("b.md", ""), (".obsidian/bookmarks.json", bookmarks)]);
    assert_eq!([0, 1].map(|id| vault.is_bookmarked(FileId(id))), [true, false]);
    vault.update(".obsidian/bookmarks.json", Some("{".into()));
    assert!(!vault.is_bookmarked(FileId(0)));
    assert_eq!(vault.warnings()[0].code, "broken_config");
}
