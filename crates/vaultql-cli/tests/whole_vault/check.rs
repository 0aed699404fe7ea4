//! `vaultql check --vault`.

use crate::{BASE, Folder, block, places};

#[test]
fn every_kind_of_query_is_reported_at_its_place_in_the_note() {
    let note = "> [!tip]\r\n> ```dataview\r\n> LIST\r\n> WHERE lenght(rating)\r\n> ```\r\n\r\n\
                - ```base\r\n  filters: nope(1)\r\n  ```\r\n\r\nSo `= nope(1)`.\r\n\r\n\
                ````md\r\n```dataview\r\nquoted\r\n```\r\n````\r\n```dataviewjs\r\ndv.x\r\n```\r\n";
    let folder = Folder::with(&[("a.md", note), ("b.base", "views: []\nfilters: nope(1)\n")]);
    let (status, report) = folder.json("check --vault v");
    let expected = ["a.md:4:9", "a.md:8:12", "a.md:11:7", "b.base:2:10"].map(|at| format!("{at} unknown_function"));
    assert_eq!((status, places(&report)), (1, expected.into()));
    assert_eq!(report["diagnostics"][0]["span"]["start"], note.find("lenght").unwrap());
    assert_eq!((&report["queries"], &report["scripts"]), (&4.into(), &1.into()));

    let text = folder.run("check --vault v");
    assert!(text.stderr.contains("a.md:4:9") && text.stderr.contains("> WHERE lenght(rating)"), "{}", text.stderr);
    assert!(!text.stderr.contains(['\r', '\u{1b}']), "progress or colour in a pipe: {:?}", text.stderr);
}

#[test]
fn warnings_alone_exit_with_zero() {
    let note = block("dataview", "LIST FROM #boook\nWHERE ratng AND rating < 5") + "![[Nope.base]]\n![[B.base#Bets]]\n";
    let (status, report) = Folder::with(&[("a.md", &note), ("B.base", BASE)]).json("check --vault v");
    let expected =
        ["2:11 unknown_tag", "3:7 unknown_property", "3:17 selects_missing", "5:1 missing_base", "6:1 missing_view"];
    assert_eq!((status, places(&report)), (0, expected.map(|rest| format!("a.md:{rest}")).into()));
    assert_eq!(report["diagnostics"][1]["help"], "did you mean `rating`?");
    assert_eq!(report["diagnostics"][4]["help"], "did you mean `Best`?");
}

#[test]
fn the_syntax_of_the_beta_is_an_error_only_in_the_first_view() {
    let (old, new) = ("  - name: Old\n    filters: not(empty(rating))\n", "  - name: New\n");
    for (views, expected) in [([new, old], 0), ([old, new], 1)] {
        let folder = Folder::with(&[("B.base", &format!("views:\n{}", views.concat()))]);
        let (status, report) = folder.json("check --vault v");
        assert_eq!((status, places(&report).len()), (expected, 1), "{report}");
    }
}

#[test]
fn each_query_runs_with_its_own_note_as_this() {
    let note = |value: &str| format!("---\nn: {value}\n---\n`= this.n - 1`\n");
    let (status, report) = Folder::with(&[("a.md", &note("2")), ("b.md", &note("two"))]).json("check --vault v");
    assert_eq!(status, 1);
    assert!(matches!(&places(&report)[..], [only] if only.starts_with("b.md:4:")), "{report}");
}

#[test]
fn a_query_block_is_silverbullet_only_in_a_space() {
    let folder = Folder::with(&[("a.md", &block("query", "tag:#book"))]);
    assert_eq!(folder.run("check --vault v").status, 0);
    folder.write("v/SETTINGS.md", "");
    assert_eq!(folder.run("check --vault v").status, 1);
    folder.write("v/a.md", block("query", "page where rating > 7"));
    assert_eq!(places(&folder.json("check --vault v").1), [""; 0]);
}

#[test]
fn annotations_name_the_file_from_the_current_folder() {
    let run = Folder::with(&[("a, b.md", "\n`= nope(1)`")]).run("check --vault ./v --format github");
    assert_eq!(run.status, 1);
    assert!(run.stdout.starts_with("::error file=v/a%2C b.md,line=2,col=4,title=unknown_function::"), "{}", run.stdout);
    assert_eq!(run.stdout.lines().count(), 1);
}

#[test]
fn a_broken_note_is_told_once_and_a_missing_vault_is_wrong_usage() {
    let query = block("dataview", "LIST WHERE rating");
    let folder = Folder::with(&[("a.md", &query), ("b.md", &query), ("c.md", "---\na: [\n---\n")]);
    assert_eq!(places(&folder.json("check --vault v").1), ["c.md:1:1 broken_frontmatter"]);
    for command in ["check --vault none", "migrate none --to bases", "render none --out out"] {
        let (status, report) = folder.json(command);
        assert_eq!((status, &report["diagnostics"][0]["code"]), (2, &"unreadable_path".into()), "{command}");
    }
}
