//! The code action that translates a block.

use serde_json::{Value, json};

use crate::editor::{Editor, apply, unmarked};

/// The title of the action for a dialect, and the note after it.
fn translate(editor: &mut Editor, marked: &str, to: &str) -> (String, String) {
    let actions = editor.ask("codeAction", "a.md", marked);
    let is_meant = |action: &&Value| action["title"].as_str().unwrap().starts_with(&format!("Translate to {to} ("));
    let action = actions.as_array().unwrap().iter().find(is_meant).unwrap_or_else(|| panic!("{actions}"));
    let note = apply(&unmarked(marked).0, &action["edit"]["changes"][editor.uri("a.md")][0]);
    (action["title"].as_str().unwrap().to_owned(), note)
}

#[test]
fn a_block_in_a_callout_keeps_its_prefix_fence_and_line_endings() {
    let mut editor = Editor::new();
    let marked = "😀\r\n> [!note]\r\n> ~~~~dataview\r\n> TABLE rating‸\r\n> FROM \"Books\"\r\n> ~~~~\r\n\r\nafter\r\n";
    let (title, note) = translate(&mut editor, marked, "Bases");
    assert_eq!(title, "Translate to Bases (exact)");
    let inside = note.strip_prefix("😀\r\n> [!note]\r\n> ~~~~base\r\n").expect(&note);
    let inside = inside.strip_suffix("> ~~~~\r\n\r\nafter\r\n").expect(&note);
    assert!(inside.contains("rating"));
    assert!(inside.split_inclusive('\n').all(|line| line.starts_with("> ") && line.ends_with("\r\n")), "{note}");
    editor.open("a.md", &note);
    assert_eq!(editor.diagnostics("a.md"), [] as [Value; 0]);
}

#[test]
fn each_view_of_a_base_becomes_a_block() {
    let marked = "- ```ba‸se\n  views:\n    - {type: table, name: A}\n    - {type: table, name: B}\n  ```\n";
    let (_, note) = translate(&mut Editor::new(), marked, "Dataview");
    assert!(
        note.starts_with("- **A**\n\n  ```dataview\n  ") && note.contains("\n  ```\n\n  **B**\n\n  ```dataview\n  "),
        "{note}"
    );
}

#[test]
fn a_difference_is_named() {
    // `mood` is an inline field, which Bases cannot see.
    let (title, _) = translate(&mut Editor::new(), "```dataview\nTABLE mood‸\n```", "Bases");
    assert!(title.starts_with("Translate to Bases (differs: "), "{title}");
}

#[test]
fn a_refusal_is_shown_only_to_an_editor_that_can_disable_an_action() {
    let tasks = "```dataview\nTASK‸\n```";
    assert!(!Editor::new().ask("codeAction", "a.md", tasks).to_string().contains("Bases"));
    let mut editor = Editor::with(&json!({ "textDocument": { "codeAction": { "disabledSupport": true } } }));
    let action = &editor.ask("codeAction", "a.md", tasks)[0];
    assert_eq!(action["title"], "Translate to Bases (unsupported)");
    assert!(action["disabled"]["reason"].is_string() && action["edit"].is_null());
}

#[test]
fn prose_and_faulty_blocks_have_no_action() {
    for marked in ["‸prose\n```dataview\nLIST\n```", "```dataview\nLIST WHERE‸\n```"] {
        assert_eq!(Editor::new().ask("codeAction", "a.md", marked), json!([]));
    }
}
