//! Following changes to the vault.

use serde_json::json;

use crate::editor::Editor;

fn has_tag(editor: &mut Editor, tag: &str) -> bool {
    editor.labels("a.dql", "LIST FROM #‸").iter().any(|label| label == tag)
}

#[test]
fn a_buffer_stands_for_its_file_until_it_is_closed() {
    let mut editor = Editor::new();
    editor.open("Books/Dune.md", "#unsaved");
    assert!(has_tag(&mut editor, "#unsaved") && !has_tag(&mut editor, "#book"));
    editor.close("Books/Dune.md");
    assert!(!has_tag(&mut editor, "#unsaved") && has_tag(&mut editor, "#book"));
}

#[test]
fn changes_are_seen_without_events() {
    let mut editor = Editor::new();
    assert!(has_tag(&mut editor, "#book"));
    editor.write("New/Note.md", "#fresh");
    editor.write("Books/Dune.md", "#changed");
    assert!(has_tag(&mut editor, "#fresh") && has_tag(&mut editor, "#changed") && !has_tag(&mut editor, "#book"));
}

#[test]
fn an_editor_that_watches_is_asked_to_and_heeded() {
    let mut editor =
        Editor::with(&json!({ "workspace": { "didChangeWatchedFiles": { "dynamicRegistration": true } } }));
    let request = editor.receive();
    assert_eq!(request["params"]["registrations"][0]["method"], "workspace/didChangeWatchedFiles");
    editor.send(json!({ "jsonrpc": "2.0", "id": request["id"], "result": null }));
    assert!(has_tag(&mut editor, "#book"));
    std::fs::remove_dir_all(editor.folder.path().join("Books")).unwrap();
    editor.notify("workspace/didChangeWatchedFiles", json!({ "changes": [{ "uri": editor.uri("Books"), "type": 3 }] }));
    assert!(!has_tag(&mut editor, "#book"));
}

#[test]
fn a_document_that_is_no_file_is_served_without_a_vault() {
    let mut editor = Editor::new();
    let document = json!({ "uri": "untitled:1", "languageId": "markdown", "version": 1, "text": "`= low`" });
    editor.notify("textDocument/didOpen", json!({ "textDocument": document }));
    let params = json!({ "textDocument": document, "position": { "line": 0, "character": 6 } });
    let items = editor.result("textDocument/completion", params).to_string();
    assert!(items.contains("\"lower\"") && !items.contains("\"rating\""));
}

#[test]
fn a_warning_about_the_vault_goes_when_its_cause_does() {
    let mut editor = Editor::new();
    let codes = |editor: &mut Editor| -> Vec<_> {
        editor.diagnostics("a.md").iter().map(|found| found["code"].clone()).collect()
    };
    editor.open("a.md", "```dataview\nTABLE pages FROM #film\n```\n![[Films.base]]\n");
    assert_eq!(codes(&mut editor), ["unknown_property", "unknown_tag", "missing_base"]);
    editor.write("Films.base", "");
    editor.open("Alien.md", "pages:: 0\n#film");
    editor.notify("textDocument/didSave", json!({ "textDocument": { "uri": editor.uri("Alien.md") } }));
    assert_eq!(codes(&mut editor), [""; 0]);
}

#[test]
fn a_file_with_no_notes_around_it_is_warned_only_of_traps() {
    let mut editor = Editor::new();
    editor.write("Alone/.obsidian/app.json", "{}");
    editor.open("Alone/a.dql", "LIST FROM #film WHERE a OR b AND c");
    let found = editor.diagnostics("Alone/a.dql");
    assert!(found.len() == 1 && found[0]["severity"] == 2 && found[0]["code"] != "unknown_tag", "{found:?}");
}
