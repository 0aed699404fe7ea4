//! `vaultql render`.

use crate::{BASE, Folder, block, places};

#[test]
fn each_query_becomes_its_result_in_its_own_place() {
    let query = "> [!tip]\n> ```dataview\n> LIST FROM #book WHERE rating > this.least\n> ```\n> after\n";
    let note = format!("---\nleast: 7\n---\nAbove `= this.least`:\n\n{query}\n- see ![[B.base#Best]] too\n");
    let folder = Folder::with(&[("Notes/a.md", &note.replace('\n', "\r\n")), ("B.base", BASE)]);
    assert_eq!(folder.run("render v --out out").status, 0);
    let expected = "---\nleast: 7\n---\nAbove 7:\n\n> [!tip]\n> \n> - [Dune](../Books/Dune.md)\n>\n> after\n\n\
                    - see \n\n  | rating |\n  | --- |\n  | 9 |\n\n  too\n";
    assert_eq!(folder.read("out/Notes/a.md"), expected.replace('\n', "\r\n"));
}

#[test]
fn every_other_file_is_copied_and_the_source_is_untouched() {
    let folder =
        Folder::with(&[("a.md", "`= 1 + 1`"), ("B.base", BASE), (".obsidian/app.json", "{}"), (".git/HEAD", "x")]);
    folder.write("v/picture.png", [0, 159, 146, 150]);
    let source = folder.files("v");
    let (status, report) = folder.json("render v --out new/out");
    assert_eq!((status, &report["rendered"], &report["files"]), (0, &1.into(), &6.into()));
    assert_eq!(folder.files("v"), source);
    let mut expected = source;
    expected.retain(|path, _| !path.starts_with(".git"));
    expected.insert("a.md".into(), b"2".into());
    assert_eq!(folder.files("new/out"), expected);
}

#[test]
fn a_failing_query_stays_and_is_reported() {
    let staying = block("dataview", "LIST WHERE nope(1)") + &block("dataviewjs", "dv.x") + "![[None.base]]\n\n";
    let folder = Folder::with(&[("a.md", &format!("{staying}`= 1`"))]);
    let (status, report) = folder.json("render v --out out");
    assert_eq!(places(&report), ["a.md:2:12 unknown_function", "a.md:4:1 dataviewjs", "a.md:7:1 missing_base"]);
    assert_eq!((status, folder.read("out/a.md")), (1, format!("{staying}1")));
}

#[test]
fn the_copy_must_lie_apart_from_the_vault() {
    let folder = Folder::with(&[]);
    let before = folder.files("");
    for out in ["v", "v/site", ".", "new/../v/site"] {
        assert_eq!(folder.run(&format!("render v --out {out}")).status, 2, "{out}");
    }
    assert_eq!(folder.files(""), before);
}

#[cfg(unix)]
#[test]
fn no_link_is_followed_out_of_either_folder() {
    let folder = Folder::with(&[("a.md", "`= 1`")]);
    folder.write("private/key.md", "private");
    folder.write("out/kept.txt", "kept");
    let links = [
        ("private", "v/in"),
        ("private/key.md", "v/.key"),
        ("v/a.md", "out/a.md"),
        ("private", "out/Books"),
        ("v", "door"),
    ];
    for (target, link) in links {
        std::os::unix::fs::symlink(folder.path(target), folder.path(link)).unwrap();
    }
    let untouched = (folder.files("v"), folder.files("private"));
    assert_eq!(folder.run("render v --out door/site").status, 2);
    let (status, report) = folder.json("render v --out out");
    assert_eq!(status, 2);
    assert!(places(&report).contains(&"Books/Dune.md:1:1 unwritable_path".to_owned()), "{report}");
    assert_eq!((folder.files("v"), folder.files("private")), untouched);
    assert_eq!(folder.files("out"), [("a.md".into(), b"1".into()), ("kept.txt".into(), b"kept".into())].into());
}
