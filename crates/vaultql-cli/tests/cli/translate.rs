//! What `translate` prints where, and its exit statuses.

use serde_json::json;

use crate::vaultql;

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
