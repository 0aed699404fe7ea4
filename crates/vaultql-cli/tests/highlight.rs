//! `vaultql highlight`, and where `translate` leaves colours out.

use std::process::Command;

fn stdout(arguments: &[&str]) -> String {
    let output =
        Command::new(env!("CARGO_BIN_EXE_vaultql")).args(arguments).env("CLICOLOR_FORCE", "1").output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn a_query_is_coloured_even_if_it_is_unfinished() {
    assert_eq!(stdout(&["highlight", "LIST"]), "\u{1b}[35mLIST\u{1b}[0m\n");
    assert!(stdout(&["highlight", "LIST WHERE length("]).contains("\u{1b}[35mWHERE"));
}

#[test]
fn html_has_classes_and_their_styles() {
    let html = stdout(&["highlight", "filters: a.contains('<b>')", "--format", "html"]);
    assert!(html.contains(r#"<span class="function-method">contains</span>"#), "{html}");
    assert!(html.contains(".vaultql .function-method {") && html.contains("&lt;b&gt;"), "{html}");
}

#[test]
fn a_query_cannot_command_the_terminal() {
    assert!(!stdout(&["highlight", "LIST \"\u{1b}[2J\""]).contains("\u{1b}[2J"));
}

#[test]
fn a_translation_into_a_pipe_is_plain() {
    assert_eq!(stdout(&["translate", "LIST FROM #a", "--to", "dataview"]), "LIST FROM #a\n");
}
