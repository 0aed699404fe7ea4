//! Diagnostics, positions, semantic tokens, hover and signature help.

use serde_json::{Value, json};

use crate::editor::{Editor, range};

const MISSPELLED: &str = "# 📚\r\n\r\n> ```dataview\r\n> LIST \"😀漢\" + lenght(a)\r\n> ```\r\n";

#[test]
fn columns_count_utf16_unless_utf8_is_offered() {
    for (offered, agreed, start) in [(json!(null), "utf-16", 15), (json!(["utf-16", "utf-8"]), "utf-8", 19)] {
        let mut editor = Editor::with(&json!({ "general": { "positionEncodings": offered } }));
        assert_eq!(editor.greeting["capabilities"]["positionEncoding"], agreed);
        editor.open("a.md", MISSPELLED);
        let found = editor.diagnostics("a.md");
        assert_eq!((&found[0]["code"], &found[0]["range"]), (&json!("unknown_function"), &range(3, start, start + 6)));

        let changes = [(start + 4, ""), (start + 5, "h")]
            .map(|(at, text)| json!({ "range": range(3, at, at + 1 - text.len()), "text": text }));
        let document = json!({ "uri": editor.uri("a.md"), "version": 2 });
        editor.notify("textDocument/didChange", json!({ "textDocument": document, "contentChanges": changes }));
        assert!(editor.diagnostics("a.md").iter().all(|found| found["severity"] != 1));
    }
}

#[test]
fn diagnostics_come_unasked_and_go_with_the_document() {
    let mut editor = Editor::new();
    editor.open("a.base", "formulas:\n  書: '\"😀\" + nope(1)'\n");
    assert_eq!(editor.receive()["params"]["diagnostics"][0]["range"], range(1, 13, 17));
    editor.close("a.base");
    assert_eq!(editor.diagnostics("a.base"), [] as [Value; 0]);
}

#[test]
fn every_kind_of_query_is_checked_and_nothing_else() {
    let mut editor = Editor::new();
    let note =
        "`= 1 +`\n```base\nviews: 1\n```\n```query\n(a\n```\n```dataviewjs\n(\n```\n```dataview\nLIST WHERE\n```\n";
    editor.open("a.md", note);
    let lines: Vec<_> = editor.diagnostics("a.md").iter().map(|found| found["range"]["end"]["line"].clone()).collect();
    assert_eq!(lines, [0, 2, 5, 11]);
    editor.open("a.yaml", "views: 1");
    assert_eq!(editor.diagnostics("a.yaml"), [] as [Value; 0]);
}

#[test]
fn a_query_block_is_silverbullets_in_a_space() {
    let mut editor = Editor::in_space();
    editor.open("a.md", "```query\npage where\n```\n");
    assert_eq!(editor.diagnostics("a.md")[0]["code"], "syntax_error");
}

#[test]
fn tokens_stop_at_the_ends_of_lines_and_skip_prefixes() {
    let mut editor = Editor::new();
    let tokens = editor.ask("semanticTokens/full", "a.md", "‸> ```dataview\n> LIST \"😀\n> 漢\" + 1\n> ```\n");
    let legend = editor.greeting["capabilities"]["semanticTokensProvider"]["legend"]["tokenTypes"].clone();
    let named = |token: &[Value]| json!([token[0], token[1], token[2], legend[token[3].as_u64().unwrap() as usize]]);
    let found: Value = tokens["data"].as_array().unwrap().chunks(5).map(named).collect();
    let expected = json!([
        [1, 2, 4, "keyword"],
        [0, 5, 3, "string"],
        [1, 2, 2, "string"],
        [0, 3, 1, "operator"],
        [0, 2, 1, "number"]
    ]);
    assert_eq!(found, expected);
}

#[test]
fn hover_explains_the_name_under_the_cursor() {
    let mut editor = Editor::new();
    let cases = [
        ("a.dql", "LIST \"😀\" + len‸gth(a)", "length("),
        ("a.dql", "LIST file.mt‸ime", "file.mtime"),
        ("a.dql", "LIST\n‸flatten a", "FLATTEN"),
        ("a.base", "filters: '!file.has‸Tag(\"a\")'", "file.hasTag("),
        ("a.base", "filters: rat‸ing > 1", "rating: number"),
        ("a.base", "filters: formula.‸a\nformulas:\n  a: 1 + 2", "1 + 2"),
        ("a.base", "views:\n  - summaries:\n      a: Su‸m", "The sum"),
    ];
    for (path, marked, expected) in cases {
        let hover = editor.ask("hover", path, marked);
        assert!(hover["contents"]["value"].as_str().is_some_and(|text| text.contains(expected)), "{marked}: {hover}");
    }
    assert_eq!(editor.ask("hover", "a.dql", cases[0].1)["range"], range(0, 12, 18));
    assert_eq!(editor.ask("hover", "a.dql", "LIST \"len‸gth(\""), Value::Null);
    assert_eq!(editor.ask("hover", "a.md", "len‸gth(a)"), Value::Null);
}

#[test]
fn signature_help_follows_the_arguments() {
    let mut editor = Editor::new();
    let cases = [
        ("a.dql", "LIST choice(a, \"b, (\", ‸", "choice(", 2),
        ("a.dql", "LIST choice(lower(a), [1, 2‸", "choice(", 1),
        ("a.base", "filters: 'if(a, author.slice(1, ‸", ".slice(", 1),
        ("a.base", "filters: if(/,(/.matches(a), ‸)", "if(", 1),
        ("a.base", "filters: file.hasTag('a', 'b', ‸", ".hasTag(", 0),
    ];
    for (path, marked, name, parameter) in cases {
        let help = editor.ask("signatureHelp", path, marked);
        let active = &help["signatures"][help["activeSignature"].as_u64().expect(marked) as usize];
        assert!(active["label"].as_str().unwrap().contains(name), "{marked}: {help}");
        assert_eq!(help["activeParameter"], parameter, "{marked}");
    }
    assert_eq!(editor.ask("signatureHelp", "a.dql", "LIST lower(a)‸"), Value::Null);
}
