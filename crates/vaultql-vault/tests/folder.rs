//! Vaults on disk.

use std::fs;
use std::path::Path;

use vaultql_core::FileId;
use vaultql_vault::Vault;
use vaultql_vault::limits::MAX_FILE_BYTES;

fn write(root: &Path, path: &str, text: &str) {
    fs::create_dir_all(root.join(path).parent().unwrap()).unwrap();
    fs::write(root.join(path), text).unwrap();
}

fn paths(vault: &Vault) -> Vec<&str> {
    vault.ids().map(|id| vault.note(id).path().as_str()).collect()
}

fn warnings(vault: &Vault) -> Vec<String> {
    vault.warnings().iter().map(|warning| format!("{} {}", warning.path, warning.code)).collect()
}

#[test]
fn dot_folders_are_unlisted_but_readable() {
    let root = tempfile::tempdir().unwrap();
    ["a/b/c.md", "d.png", ".obsidian/types.json"].into_iter().for_each(|path| write(root.path(), path, "{}"));
    let vault = Vault::open(root.path()).unwrap();
    assert_eq!(paths(&vault), ["a/b/c.md", "d.png"]);
    assert_eq!([vault.config(".obsidian/types.json"), vault.config(".obsidian/app.json")], [Some("{}".into()), None]);
    let stat = vault.note(FileId(0)).stat();
    assert!(stat.size == 2 && stat.created > 0 && stat.modified > 0);
    assert!(vault.warnings().is_empty());
    assert!(Vault::open(&root.path().join("missing")).is_err() && Vault::open(&root.path().join("d.png")).is_err());
}

#[test]
fn a_huge_or_vanished_note_is_empty_with_a_warning() {
    let root = tempfile::tempdir().unwrap();
    write(root.path(), "gone.md", "#tag");
    fs::File::create(root.path().join("huge.md")).unwrap().set_len(MAX_FILE_BYTES as u64 + 1).unwrap();
    let vault = Vault::open(root.path()).unwrap();
    fs::remove_file(root.path().join("gone.md")).unwrap();
    assert!(vault.ids().all(|id| vault.note(id).body_tags().is_empty()));
    assert_eq!(warnings(&vault), ["gone.md unreadable_file", "huge.md file_too_large"]);
}

#[cfg(unix)]
#[test]
fn links_inside_the_vault_are_followed_and_loops_are_not() {
    let root = tempfile::tempdir().unwrap();
    write(root.path(), "a/n.md", "");
    fs::create_dir(root.path().join("b")).unwrap();
    for (link, target) in
        [("m.md", "a/n.md"), ("a/to", "../b"), ("b/to", "../a"), ("up", "."), ("me", "me"), ("x", "y")]
    {
        std::os::unix::fs::symlink(target, root.path().join(link)).unwrap();
    }
    let vault = Vault::open(root.path()).unwrap();
    assert_eq!(paths(&vault), ["a/n.md", "b/to/n.md", "m.md"]);
    let loops = ["a/to/to symlink_loop", "b/to/to symlink_loop", "me symlink_loop", "up symlink_loop"];
    assert_eq!(warnings(&vault), [&loops[..], &["x unreadable_file"]].concat());
}

#[cfg(unix)]
#[test]
fn nothing_outside_the_vault_is_read() {
    let home = tempfile::tempdir().unwrap();
    let (root, outside) = (home.path().join("vault"), home.path().join("outside.md"));
    write(home.path(), "outside.md", "text");
    write(&root, "n.md", "");
    std::os::unix::fs::symlink(&outside, root.join("file.md")).unwrap();
    std::os::unix::fs::symlink(home.path(), root.join("folder")).unwrap();
    let mut vault = Vault::open(&root).unwrap();
    assert_eq!(warnings(&vault), ["file.md outside_vault", "folder outside_vault"]);
    for path in ["../outside.md", outside.to_str().unwrap(), "file.md", "folder/outside.md"] {
        vault.refresh(path);
        assert_eq!((vault.config(path), vault.resolve(path, Some(FileId(0)))), (None, None), "{path}");
    }
    assert_eq!(paths(&vault), ["n.md"]);
}
