//! `vaultql migrate --lift-fields`.

use vaultql_vault::finder::Kind;

use crate::migrate::{kinds, verdicts};
use crate::{Folder, block, places};

const LIFT: &str = "migrate v --to bases --write --lift-fields";

#[test]
fn needed_fields_are_typed_and_the_rest_of_the_note_stays() {
    let body = "mood:: 4\n[Due Date:: 2026-01-31T08:15] (done:: true)\nread:: [[Dune]]\nread:: [[Nope|no]]\n\
                word:: \"007\"\nunused:: 1\n";
    let query = block("dataview", "TABLE mood, due-date, done, read, word FROM \"Days\"");
    let with_frontmatter = format!("---\n# kept\nx:   'y'\n---\n{body}").replace('\n', "\r\n");
    let folder = Folder::with(&[("a.md", &query), ("Days/1.md", body), ("Days/2.md", &with_frontmatter)]);
    let (status, report) = folder.json(LIFT);
    assert_eq!((status, kinds(&folder.read("v/a.md"))), (0, vec![Kind::Base]), "{report}");
    let lifted = "mood: 4\nDue Date: 2026-01-31T08:15:00\ndone: true\nread:\n  - \"[[Dune]]\"\n  - \"[[Nope|no]]\"\n\
                  word: \"007\"\n";
    assert_eq!(folder.read("v/Days/1.md"), format!("---\n{lifted}---\n{body}"));
    assert_eq!(folder.read("v/Days/2.md"), format!("---\n# kept\nx:   'y'\n{lifted}---\n{body}").replace('\n', "\r\n"));
    let once = folder.files("v");
    folder.run(LIFT);
    assert_eq!(folder.files("v"), once);
}

#[test]
fn a_conflict_is_reported_and_never_overwritten() {
    let notes = [
        ("b.md", "---\nmood: 1\n---\nmood:: 2\n"),
        ("c.md", "---\n{x: 1}\n---\nmood:: 2\n"),
        ("d.md", "---\nmood: 2\n---\nmood:: 2\n"),
    ];
    let folder = Folder::with(&notes);
    folder.write("v/a.md", block("dataview", "TABLE mood"));
    let (_, report) = folder.json(&format!("{LIFT} --allow-differences"));
    assert_eq!(places(&report), ["b.md:1:1 field_conflict", "c.md:1:1 field_conflict"]);
    notes.iter().for_each(|(path, text)| assert_eq!(folder.read(&format!("v/{path}")), *text));
}

#[test]
fn nothing_is_lifted_for_a_query_that_is_not_replaced() {
    let query = block("dataview", "TABLE mood");
    let folder = Folder::with(&[("a.md", &query), ("b.md", "mood:: 2\n"), ("c.md", "---\nmood: 1\n---\nmood:: 2\n")]);
    let before = folder.files("v");
    let (_, report) = folder.json(LIFT);
    assert_eq!((verdicts(&report), folder.files("v")), (vec![("differs", false)], before));
}

#[test]
fn a_query_that_stays_and_would_see_a_value_twice_is_named() {
    let query = block("dataview", "LIST WHERE mood = 2");
    let (_, report) = Folder::with(&[("a.md", &query), ("b.md", "mood:: 2\n\n`= this.mood`\n")]).json(LIFT);
    assert_eq!(report["queries"][1]["reasons"][1]["code"], "changed_by_lift", "{report}");
}

#[test]
fn a_run_that_stopped_after_lifting_is_taken_up_again() {
    let notes = [("b.md", "---\nmood: 2\n---\nmood:: 2\n"), ("c.md", "mood:: 2\n")];
    let folder = Folder::with(&notes);
    folder.write("v/a.md", block("dataview", "LIST WHERE mood = 2"));
    assert_eq!(folder.run(LIFT).status, 0);
    assert_eq!([folder.read("v/b.md"), folder.read("v/c.md")], [notes[0].1; 2]);
}
