//! `vaultql migrate`.

use std::fs;

use serde_json::Value;
use vaultql_vault::encoding::{Encoding, decode, encode};
use vaultql_vault::finder::{Kind, find};

use crate::{BASE, Folder, block};

const QUERY: &str = "TABLE rating FROM #book WHERE rating > 7";

pub fn verdicts(report: &Value) -> Vec<(&str, bool)> {
    let queries = report["queries"].as_array().unwrap().iter();
    queries.map(|query| (query["verdict"].as_str().unwrap(), query["replaced"].as_bool().unwrap())).collect()
}

pub fn kinds(note: &str) -> Vec<Kind> {
    find(note).into_iter().map(|found| found.kind).collect()
}

/// The paths that the first query of a note selects.
fn selected(folder: &Folder, note: &str, dialect: &str) -> Value {
    folder.write("query", find(note)[0].text());
    folder.json(&format!("run --file query --dialect {dialect} --vault v")).1["paths"].take()
}

#[test]
fn by_default_it_prints_a_diff_and_the_reasons_and_writes_nothing() {
    let note = [block("dataview", QUERY), block("dataview", "TASK"), block("dataviewjs", "dv.x"), "`= 1`\n".into()];
    let folder = Folder::with(&[("a.md", &note.concat())]);
    let before = folder.files("v");
    let run = folder.run("migrate v --to bases");
    assert!(run.stdout.starts_with("--- a/a.md\n+++ b/a.md\n@@ -1,"), "{}", run.stdout);
    assert!(run.stdout.contains(&format!("-{QUERY}\n")) && run.stdout.contains("+```base\n"));
    for expected in
        ["a.md:4\n", "JavaScript", "Bases has no inline queries", "3 stays", "would replace 1 query in 1 note"]
    {
        assert!(run.stderr.contains(expected), "{expected} in {}", run.stderr);
    }
    assert_eq!((run.status, folder.files("v")), (1, before));
}

#[test]
fn only_the_query_changes_and_a_second_run_changes_nothing() {
    let (head, tail) = ("---\r\nx:   'é'\r\n---\r\nmixed\n\r\n> [!tip]\r\n> - ", "  \r\n> end\t");
    let note = format!("{head}~~~~dataview\r\n>   {QUERY}\r\n>   ~~~~{tail}");
    for encoding in [Encoding::Utf8 { bom: true }, Encoding::Utf16Le { bom: true }, Encoding::Windows1252] {
        let folder = Folder::with(&[]);
        folder.write("v/a.md", encode(&note, encoding).unwrap());
        assert_eq!(folder.run("migrate v --to bases --write").status, 0);
        let new = decode(&fs::read(folder.path("v/a.md")).unwrap());
        let middle = new.text.strip_prefix(head).unwrap().strip_suffix(tail).unwrap();
        assert!(middle.starts_with("~~~~base\r\n") && middle.ends_with("~~~~"), "{middle}");
        assert_eq!(middle.matches('\n').count(), middle.matches("\r\n>   ").count());
        assert_eq!(new.encoding, encoding);
        assert_eq!(selected(&folder, &new.text, "bases"), serde_json::json!(["Books/Dune.md"]));
        let once = folder.files("v");
        assert_eq!(folder.run("migrate v --to bases --write").status, 0);
        assert_eq!((once.len(), &once), (3, &folder.files("v")));
    }
}

#[test]
fn a_query_that_gives_another_result_needs_the_flag() {
    let note = block("dataview", "LIST WHERE mood > 3");
    let folder = Folder::with(&[("a.md", &note), ("day.md", "mood:: 4\n")]);
    let (status, report) = folder.json("migrate v --to bases --write");
    assert_eq!((status, verdicts(&report), folder.read("v/a.md")), (1, vec![("differs", false)], note));
    assert_eq!(report["queries"][0]["reasons"][0]["message"], "the translation loses 1 row (day.md)");
    assert_eq!(folder.run("migrate v --to bases --write --allow-differences").status, 0);
    assert_eq!(kinds(&folder.read("v/a.md")), [Kind::Base]);
}

#[test]
fn the_same_rows_without_their_calendar_or_their_columns_differ() {
    for (query, to) in [("CALENDAR file.mday FROM #book", "bases"), ("TABLE rating FROM #book", "obsidian-search")] {
        let (_, report) = Folder::with(&[("a.md", &block("dataview", query))]).json(&format!("migrate v --to {to}"));
        assert!(!verdicts(&report)[0].1, "{report}");
    }
}

#[test]
fn a_kept_original_is_not_found_again() {
    for query in [QUERY, "LIST FROM #book WHERE file.name != \"%%\""] {
        let note = format!("5%% up\n\n> ```dataview\n> {query}\n> ```\n> ---\n`= 1`\n");
        let folder = Folder::with(&[("a.md", &note)]);
        folder.run("migrate v --to bases --write --keep-original");
        let once = folder.read("v/a.md");
        assert!(once.contains(&format!("> ```dataview\n> {query}\n> ```\n")), "{once}");
        assert_eq!(kinds(&once), [Kind::Base, Kind::Inline], "{once}");
        folder.run("migrate v --to bases --write --keep-original");
        assert_eq!(folder.read("v/a.md"), once);
    }
}

#[test]
fn a_fence_outgrows_the_backticks_in_its_text() {
    let folder = Folder::with(&[("a.md", &block("dataview", "LIST FROM #book WHERE file.name != \"```\""))]);
    assert_eq!(folder.run("migrate v --to bases --write").status, 0);
    assert!(folder.read("v/a.md").starts_with("````base\n") && folder.read("v/a.md").ends_with("\n````\n"));
}

#[test]
fn embeds_and_views_become_blocks_and_the_base_file_stays() {
    let files = [("a.md", "See ![[B.base#Best]] here.\n"), ("b.md", &block("base", BASE)), ("B.base", BASE)];
    let folder = Folder::with(&files);
    assert_eq!(folder.run("migrate v --to dataview --write").status, 0);
    let (embedding, views) = (folder.read("v/a.md"), folder.read("v/b.md"));
    assert!(embedding.starts_with("See \n\n```dataview\n") && embedding.ends_with("```\n\nhere.\n"), "{embedding}");
    assert_eq!(selected(&folder, &embedding, "dataview"), serde_json::json!(["Books/Dune.md"]));
    assert!(views.starts_with("**All**\n\n") && views.contains("\n**Best**\n"), "{views}");
    assert_eq!((kinds(&views), &*folder.read("v/B.base")), (vec![Kind::Dataview; 2], BASE));
}

#[test]
fn a_target_must_have_blocks_and_its_own_are_left_alone() {
    let folder = Folder::with(&[("a.md", &block("dataview", "LIST FROM #book"))]);
    assert_eq!(folder.run("migrate v --to mdbase").status, 2);
    folder.run("migrate v --to silverbullet --write --allow-differences");
    assert_eq!(kinds(&folder.read("v/a.md")), [Kind::Query]);
    assert_eq!(verdicts(&folder.json("migrate v --to silverbullet --allow-differences").1), []);
}

#[test]
fn a_query_on_sizes_is_verified_before_any_note_grows() {
    let note = block("dataview", "TABLE file.size WHERE file.size < 80");
    let (_, report) = Folder::with(&[("a.md", &note), ("b.md", &note)]).json("migrate v --to bases --write");
    assert!(verdicts(&report).iter().map(|verdict| verdict.1).eq([true; 2]), "{report}");
    assert_eq!(crate::places(&report), ["a.md:1:1 changes_file_times"]);
}

#[cfg(unix)]
#[test]
fn permissions_and_links_stay() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let note = block("dataview", QUERY);
    let folder = Folder::with(&[("b.md", &note), (".store/c.md", &note)]);
    fs::set_permissions(folder.path("v/b.md"), fs::Permissions::from_mode(0o640)).unwrap();
    folder.write("outside.md", &note);
    for (target, link) in [("b.md", "v/a.md"), (".store/c.md", "v/c.md"), ("../outside.md", "v/d.md")] {
        symlink(target, folder.path(link)).unwrap();
    }
    assert_eq!(folder.run("migrate v --to bases --write").status, 0);
    assert_eq!(fs::metadata(folder.path("v/b.md")).unwrap().permissions().mode() & 0o777, 0o640);
    for link in ["v/a.md", "v/c.md"] {
        assert!(folder.path(link).is_symlink() && kinds(&folder.read(link)) == [Kind::Base], "{link}");
    }
    assert_eq!(folder.read("outside.md"), note);
}

#[test]
fn a_killed_run_leaves_each_note_old_or_new() {
    let old = block("dataview", "LIST FROM \"Books\"") + &"text\n".repeat(2000);
    let paths: Vec<_> = (0..60).map(|number| format!("v/{number:02}.md")).collect();
    let folder = Folder::with(&[]);
    paths.iter().for_each(|path| folder.write(path, &old));
    let mut child = folder.command("migrate v --to bases --write").stderr(std::process::Stdio::null()).spawn().unwrap();
    while folder.read(&paths[0]) == old && child.try_wait().unwrap().is_none() {
        std::thread::yield_now();
    }
    child.kill().unwrap();
    child.wait().unwrap();
    let interrupted: Vec<_> = paths.iter().map(|path| folder.read(path)).collect();
    assert_eq!(folder.run("migrate v --to bases --write").status, 0);
    for (path, text) in paths.iter().zip(interrupted) {
        let new = folder.read(path);
        assert!(new != old && (text == old || text == new), "{path}");
    }
}
