//! What `translate` prints where, and its exit statuses.

use serde_json::json;

use crate::{VAULT, command, folder_of, vaultql, vaultql_in};

#[test]
fn standard_output_holds_the_translation_alone() {
    let answer = vaultql("translate 'LIST FROM #project' --to dataview --verify --strict");
    assert_eq!((answer.status, answer.out.as_str()), (0, "LIST FROM #project\n"));
    assert_eq!(
        answer.err,
        "fidelity: exact (dataview to dataview)\nverified: both give the same 3 rows\n\n- Boat\n- Garden\n- Lantern\n"
    );
}

#[test]
fn each_view_is_verified() {
    let object = vaultql("translate --file Projects.base --to bases --verify --format json").json();
    let views: Vec<_> =
        object["verification"].as_array().unwrap().iter().map(|view| (&view["view"], &view["matches"])).collect();
    assert_eq!(json!(views), json!([["By status", true], ["Cards", true]]));
}

#[test]
fn a_refusal_has_no_output() {
    for query in ["TASK", "LIST WHERE"] {
        let answer = vaultql(&format!("translate '{query}' --to bases --format json"));
        assert_eq!((answer.status, &answer.json()["fidelity"]), (1, &json!("unsupported")));
        assert_eq!(answer.json().get("output"), Some(&json!(null)));
        assert_eq!(vaultql(&format!("translate '{query}' --to bases")).out, "");
    }
}

const OVERDUE: &str =
    "translate 'TABLE due FROM #project WHERE due < date(today) SORT due' --to bases --now 2026-06-10";

#[test]
fn a_verified_translation_runs_as_printed() {
    let answer = vaultql(&format!("{OVERDUE} --verify --strict"));
    assert_eq!(answer.status, 0, "{}", answer.err);
    assert!(answer.err.contains("both give the same 2 rows"), "{}", answer.err);
    let rerun = crate::answer(command(VAULT, "run - --now 2026-06-10 --format json").write_stdin(answer.out));
    assert_eq!(rerun.json()["paths"], json!(["Projects/Boat.md", "Projects/Lantern.md"]));
}

#[test]
fn a_mismatch_shows_the_rows_and_fails() {
    let answer = vaultql(&format!("{OVERDUE} --idiomatic --verify"));
    assert_eq!(answer.status, 1);
    assert!(
        answer.err.contains("fidelity: differs") && answer.err.contains("Projects/Boat.md  only original"),
        "{}",
        answer.err
    );
    let object = vaultql(&format!("{OVERDUE} --idiomatic --verify --format json")).json();
    assert_eq!(object["verification"][0]["differences"][0]["path"], "Projects/Boat.md");
}

#[test]
fn a_difference_fails_only_under_strict() {
    let (lax, strict) =
        (vaultql(&format!("{OVERDUE} --idiomatic")), vaultql(&format!("{OVERDUE} --idiomatic --strict")));
    assert_eq!((lax.status, strict.status), (0, 1));
    assert_eq!(lax.out, strict.out);
    assert_eq!(lax.err.matches("vaultql explain").count(), 1);
}

#[test]
fn the_vault_is_read_only_when_asked_for() {
    let folder = folder_of([(".obsidian/app.json", "{}"), ("A.md", "---\nDate Added: 2026-01-01\n---\n")]);
    let line = "translate 'TABLE date-added' --to bases";
    assert!(!vaultql_in(&folder, line).out.contains("Date Added"));
    assert!(vaultql_in(&folder, &format!("{line} --vault .")).out.contains("Date Added"));
}
