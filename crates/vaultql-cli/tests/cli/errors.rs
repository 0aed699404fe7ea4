//! Diagnostics and exit statuses.

use std::process::{Command, Stdio};

use insta::assert_snapshot;

use crate::{VAULT, answer, command, folder_of, vaultql, vaultql_in};

#[test]
fn an_error_shows_the_place_the_cause_and_the_way_out() {
    let folder = folder_of([("late.dql", "TABLE team\r\nWHERE lenght(team) > 2\r\n")]);
    let answer = vaultql_in(&folder, "check --file late.dql");
    assert_eq!((answer.status, answer.out.as_str()), (1, ""));
    assert_snapshot!(answer.err, @r"
    error[unknown_function]: Dataview has no function `lenght`
     --> late.dql:2:7
      |
    2 | WHERE lenght(team) > 2
      |       ^^^^^^ did you mean `length`?
    ");
}

#[test]
fn a_help_of_many_lines_stands_below() {
    let err = vaultql("check 'views: 3'").err;
    assert!(err.contains("  = help: ") && err.contains("\n          views:\n            - type: table\n"), "{err}");
}

#[test]
fn a_long_line_is_cut_and_keeps_its_column() {
    let text = format!("LIST WHERE {}lenght(x){}", "a OR ".repeat(2000), " OR a".repeat(2000));
    let err = answer(command(VAULT, "check -").write_stdin(text)).err;
    assert!(err.contains("<stdin>:1:10012") && err.contains("lenght(x)") && err.len() < 600, "{err}");
}

#[test]
fn json_is_one_object_whatever_goes_wrong() {
    let cases = [
        ("run 'LIST WHERE' --dialect dataview", 1, "syntax_error"),
        ("eval '1 + null' --dialect dataview", 1, "type_error"),
        ("run LIST --vault nowhere", 2, "unreadable_path"),
        ("run --file nowhere.base", 2, "unreadable_path"),
        ("run LIST --dialect sql", 2, "wrong_usage"),
        ("run LIST --file Projects.base", 2, "wrong_usage"),
        ("translate LIST", 2, "wrong_usage"),
        ("eval", 2, "wrong_usage"),
        ("check LIST --tz Mars", 2, "invalid_zone"),
    ];
    for (line, status, code) in cases {
        let answer = vaultql(&format!("{line} --format json"));
        assert_eq!((answer.status, answer.codes(), answer.err.as_str()), (status, vec![code.to_owned()], ""), "{line}");
    }
}

#[test]
fn a_faulty_formula_fails_check_but_not_run() {
    let base = "'{formulas: {a: lenght(1)}, views: [{type: table, order: [file.name, formula.a]}]}' --format json";
    assert_eq!(vaultql(&format!("check {base}")).status, 1);
    let run = vaultql(&format!("run {base}"));
    assert_eq!(run.status, 0);
    assert!(run.json()["rows"][0][1]["$error"].is_string());
}

#[test]
fn many_warnings_about_the_vault_are_summarised() {
    let folder = folder_of((0..25).map(|index| (format!("{index}.md"), "---\na: [\n---\n")));
    let answer = vaultql_in(&folder, "run 'TABLE a'");
    assert_eq!(answer.status, 0);
    assert_eq!(answer.err.matches("warning[broken_frontmatter]").count(), 10);
    assert!(answer.err.contains("15 more"), "{}", answer.err);
    assert_eq!(answer.err.matches("vaultql explain broken_frontmatter").count(), 1);
    assert_eq!(vaultql_in(&folder, "run 'TABLE a' --format json").codes().len(), 25);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let many = "TABLE padleft(\"\", 10000, \"x\")";
    let runs = ["table", "json", "markdown", "csv", "html"].map(|format| vec!["run", many, "--format", format]);
    for arguments in runs.into_iter().chain([vec!["completions", "bash"], vec!["man"], vec!["explain"], vec!["--help"]])
    {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut call = Command::new(env!("CARGO_BIN_EXE_vaultql"));
        let output = call.args(&arguments).current_dir(VAULT).stdout(writer).stderr(Stdio::piped()).output().unwrap();
        assert_eq!(
            (output.status.code(), String::from_utf8_lossy(&output.stderr).as_ref()),
            (Some(0), ""),
            "{arguments:?}"
        );
    }
}

#[test]
fn the_deepest_queries_fit_the_stack_of_every_thread() {
    let folder = folder_of((0..600).map(|index| (format!("{index}.md"), "")));
    let formulas: String = (1..380).map(|index| format!("  f{index}: formula.f{}\n", index - 1)).collect();
    let base = format!("formulas:\n  f0: file.name\n{formulas}filters: formula.f379 == \"7\"\n");
    let nested = format!("LIST WHERE {}file.name{} = \"7\"", "lower(".repeat(95), ")".repeat(95));
    for text in [base, nested] {
        let answer = answer(command(&folder, "run - --format json").write_stdin(text));
        assert_eq!(answer.json()["paths"], serde_json::json!(["7.md"]), "{}", answer.out);
    }
}
