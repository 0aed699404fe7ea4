//! Reading SOURCE, and finding its dialect and its vault.

use serde_json::json;

use crate::{VAULT, answer, command, folder_of, vaultql, vaultql_in};

#[test]
fn a_search_may_start_with_a_hyphen() {
    let answer = vaultql("run '-tag:project path:People' --dialect obsidian-search --format json");
    assert_eq!(answer.json()["paths"], json!(["People/Ada Lovelace.md"]));
    assert_eq!(vaultql("eval -1 --dialect dataview").out, "-1\n");
    assert_eq!(vaultql("eval --dialect bases -- --1").out, "1\n");
}

#[test]
fn a_mistyped_option_is_not_taken_for_the_source() {
    let answer = vaultql("run --vualt . LIST");
    assert_eq!(answer.status, 2);
    assert!(answer.err.contains("'--vault'"), "{}", answer.err);
}

#[test]
fn spans_count_the_bytes_as_they_were_given() {
    let text = "```dataview\r\nLIST \"é\"\r\nWHERE lenght(x)\r\n```\r\n";
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let plain = b"lenght".to_vec();
    let variants = [
        (text.into(), plain.clone()),
        (format!("\u{feff}{text}").into(), plain.clone()),
        (text.replace("\r\n", "\r").into(), plain.clone()),
        (text.chars().map(|character| character as u8).collect(), plain),
        (utf16(&format!("\u{feff}{text}")), utf16("lenght")),
    ];
    for (bytes, name) in variants {
        let object = answer(command(VAULT, "check - --format json").write_stdin(bytes.clone())).json();
        let span = &object["diagnostics"].as_array().unwrap().last().unwrap()["span"];
        let offset = |key: &str| span[key].as_u64().unwrap() as usize;
        assert_eq!(bytes[offset("start")..offset("end")], name);
        assert_eq!((offset("line"), offset("column")), (3, 7));
    }
}

#[test]
fn a_guessed_encoding_is_a_warning() {
    let answer = answer(command(VAULT, "eval - --dialect bases --format json").write_stdin(b"\"Caf\xe9\"".to_vec()));
    assert_eq!(answer.json()["value"], "Café");
    assert_eq!(answer.codes(), ["guessed_encoding"]);
}

#[test]
fn a_fence_names_the_dialect() {
    let count = |block: &str| vaultql(&format!("run '{block}' --format json")).json()["rows"].as_array().unwrap().len();
    assert_eq!(count("```dataview\nlist from #project\n```"), 3);
    assert_eq!(count("\n~~~~base\nfilters: status == \"done\"\n~~~~\n"), 1);
    assert_eq!(count("```query\ntag:project\n```"), 3);
    assert_eq!(count("```query\npage where status = \"active\"\n```"), 2);
}

#[test]
fn a_query_block_is_read_as_its_vault_reads_it() {
    let line = "run '```query\npage\n```' --format json";
    let obsidian = folder_of([(".obsidian/app.json", "{}"), ("A.md", "a page"), ("B.md", "")]);
    assert_eq!(vaultql_in(&obsidian, line).json()["paths"], json!(["A.md"]));
    let space = folder_of([("SETTINGS.md", ""), ("B.md", "")]);
    assert_eq!(vaultql_in(&space, line).json()["paths"], json!(["B.md", "SETTINGS.md"]));
}

#[test]
fn javascript_is_refused() {
    let answer = vaultql("run '```dataviewjs\ndv.list([])\n```' --format json");
    assert_eq!((answer.status, answer.codes()), (1, vec!["dataviewjs".to_owned()]));
}

#[test]
fn two_fitting_dialects_are_both_named() {
    let answer = vaultql("run tag:project");
    assert_eq!(answer.status, 2);
    assert!(answer.err.contains("`search` or `obsidian-search`"), "{}", answer.err);
    assert!(vaultql("run Projects.base").err.contains("--file Projects.base"));
}

#[test]
fn the_nearest_enclosing_vault_is_the_default() {
    for (marker, text) in
        [(".obsidian/app.json", "{}"), ("mdbase.yaml", "spec_version: \"0.2.1\""), (".silverbullet.db", "")]
    {
        let folder = folder_of([(marker, text), ("A.md", ""), ("deep/er/B.md", "")]);
        let answer = vaultql_in(folder.path().join("deep/er"), "run 'LIST this.file.path' --this B.md --format json");
        assert_eq!(answer.json()["paths"], json!(["A.md", "deep/er/B.md"]));
        assert_eq!(answer.json()["rows"][0][1], "deep/er/B.md");
    }
}

#[test]
fn a_base_is_its_own_this_and_finds_its_vault() {
    let folder = folder_of([
        ("v/.obsidian/app.json", "{}"),
        ("v/b/Self.base", "filters: file.path == this.file.path"),
        ("v/A.md", ""),
    ]);
    assert_eq!(vaultql_in(&folder, "run --file v/b/Self.base --format json").json()["paths"], json!(["b/Self.base"]));
    assert_eq!(vaultql_in(&folder, "run --file v/b/Self.base --this A --format json").json()["paths"], json!(["A.md"]));
}

#[test]
fn the_clock_the_note_and_the_default_field_are_options() {
    let now = vaultql("eval 'now()' --dialect bases --now 2026-06-10T09:30:00 --tz Europe/Berlin --format json");
    assert_eq!(now.json()["value"], json!({"$date": "2026-06-10T09:30:00+02:00"}));
    assert_eq!(
        vaultql("eval 'budget * this.rating' --dialect dataview --note Projects/Boat --this Home.md").out,
        "1200\n"
    );
    assert_eq!(vaultql("eval '[[Boat]].budget' --dialect dataview").out, "300\n");
    assert_eq!(vaultql("eval 'file(\"Projects/Boat.md\").name' --dialect bases").out, "Boat\n");
    let found = vaultql("run solder --dialect search --default-field content --format json");
    assert_eq!(found.json()["paths"], json!(["Projects/Lantern.md"]));
}

#[test]
fn a_text_that_is_no_query_is_told_why() {
    let folder = folder_of([("empty.txt", "\n"), ("pasted.txt", "\u{1b}[1mLIST\u{1b}[0m")]);
    assert!(vaultql_in(&folder, "run --file empty.txt").err.contains("empty.txt is empty"));
    assert!(vaultql_in(&folder, "run --file pasted.txt").err.contains("colour codes"));
}
