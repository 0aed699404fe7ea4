//! The README's first command prints what the README shows.

use std::fs;
use std::path::Path;
use std::process::Command;

/// The text of the first fenced block in a language.
fn first_block<'t>(markdown: &'t str, language: &str) -> &'t str {
    let (_, rest) = markdown.split_once(&format!("```{language}\n")).unwrap();
    rest.split_once("```").unwrap().0
}

#[test]
fn the_first_command_prints_what_is_shown() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let readme = fs::read_to_string(root.join("README.md")).unwrap().replace("\r\n", "\n");
    let line = first_block(&readme, "sh").replace("\\\n", "");
    let arguments = line.strip_prefix("cargo run -q -p vaultql-cli -- ").unwrap();

    let output = Command::new(env!("CARGO_BIN_EXE_vaultql"))
        .args(shlex::split(arguments).unwrap())
        .current_dir(root)
        .env_remove("COLUMNS")
        .env_remove("CLICOLOR_FORCE")
        .output()
        .unwrap();

    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert_eq!(printed, first_block(&readme, "text"));
    assert!(output.status.success());
}
