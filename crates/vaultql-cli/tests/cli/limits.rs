//! Each limit in docs/limits.md, and what a user sees past it.

use std::path::Path;

use serde_json::json;

use crate::{Answer, answer, command, folder_of};

const LIMIT: &str = "limit_exceeded";

/// The source goes through standard input, since some are too long for an argument.
fn ask_in(folder: impl AsRef<Path>, line: &str, source: &str) -> Answer {
    answer(command(&folder, &format!("{line} - --vault . --format json")).write_stdin(source))
}

fn ask(line: &str, source: &str) -> Answer {
    ask_in(folder_of([("A.md", "---\na: 1\n---\n")]), line, source)
}

#[track_caller]
fn assert_says(answer: &Answer, status: i32, code: &str, words: &str) {
    let diagnostics = answer.json()["diagnostics"].as_array().unwrap().clone();
    let says = |found: &serde_json::Value| found["code"] == code && found["message"].as_str().unwrap().contains(words);
    assert!(answer.status == status && diagnostics.iter().any(says), "status {}: {diagnostics:?}", answer.status);
}

fn nested(open: &str, inner: &str, close: &str, depth: usize) -> String {
    [&open.repeat(depth), inner, &close.repeat(depth)].concat()
}

/// YAML in which each line holds ten of the line before.
fn aliases(lines: usize) -> String {
    let line = |at: usize| format!("a{at}: &a{at} [{}]\n", vec![format!("*a{}", at - 1); 10].join(", "));
    "a0: &a0 x\n".to_owned() + &(1..=lines).map(line).collect::<String>()
}

/// A Dataview list.
fn list_of(items: usize) -> String {
    format!(r#"split(padleft("", {items}, "a"), "")"#)
}

#[test]
fn a_long_query() {
    let query = format!("LIST{}", " ".repeat(1 << 20));
    assert_says(&ask("run --dialect dataview", &query), 1, LIMIT, "longer than 1048576 bytes");
}

#[test]
fn a_deep_query() {
    let starts = [
        ("dataview", "LIST WHERE "),
        ("bases", "filters: "),
        ("silverbullet", "page where "),
        ("search", ""),
        ("obsidian-search", ""),
    ];
    for (dialect, start) in starts {
        let run = |depth| ask(&format!("run --dialect {dialect}"), &(start.to_owned() + &nested("(", "a", ")", depth)));
        assert_eq!(run(90).status, 0, "{dialect}");
        assert_says(&run(101), 1, LIMIT, "nested more than 100 deep");
        assert_says(&run(20_000), 1, LIMIT, "nested more than 100 deep");
    }
    let in_mdbase = ask("eval --dialect mdbase", &nested("(", "1", ")", 65));
    assert_says(&in_mdbase, 1, "expression_depth_exceeded", "more than 64 deep");
}

#[test]
fn a_flat_chain_is_not_nesting() {
    let chains = [
        ("dataview", "LIST WHERE ", "a = ", " OR "),
        ("bases", "filters: ", "a == ", " || "),
        ("mdbase", "where: ", "a == ", " || "),
        ("silverbullet", "page where ", "a = ", " or "),
        ("search", "", "a:", " OR "),
        ("obsidian-search", "", "", " OR "),
    ];
    for (dialect, start, test, or) in chains {
        let terms: Vec<_> = (1..=5000).rev().map(|number| format!("{test}{number}")).collect();
        let answer = ask(&format!("run --dialect {dialect}"), &(start.to_owned() + &terms.join(or)));
        assert_eq!(answer.json()["paths"], json!(["A.md"]), "{dialect}");
    }
}

#[test]
fn the_yaml_of_a_query() {
    for line in ["run --dialect bases", "run --dialect mdbase"] {
        assert_says(&ask(line, &format!("a: {}", nested("[", "", "]", 201))), 1, LIMIT, "more than 200 deep");
        assert_says(&ask(line, &aliases(10)), 1, LIMIT, "expand to more than 2097152 bytes");
    }
}

#[test]
fn formulas_that_call_one_another() {
    let formulas: String = (1..500).map(|at| format!("  f{at}: formula.f{} + 1\n", at - 1)).collect();
    let base = format!("formulas:\n  f0: a\n{formulas}views: [{{type: table, order: [formula.f499]}}]");
    assert_says(&ask("run --dialect bases", &base), 1, LIMIT, "more than 400 levels deep");
}

#[test]
fn computed_values() {
    let expressions = [
        (r#""a".repeat(20000000)"#, "text is longer than 16777216 bytes"),
        (r#""a".repeat(500).split("").reduce([acc], 0)"#, "nested more than 400 deep"),
        (r#""a".repeat(2000).split("").reduce(acc + "a".repeat(1000), "").length"#, "more than 10000000 steps"),
    ];
    for (expression, words) in expressions {
        assert_says(&ask("eval --dialect bases", expression), 1, LIMIT, words);
    }
    let square = format!("map([{}], (list) => map(list, (item) => list))", list_of(1500));
    assert_says(&ask("eval --dialect dataview", &square), 1, LIMIT, "more than 2000000 items");
}

#[test]
fn what_flatten_makes() {
    let rows = format!("LIST FLATTEN {0} AS x FLATTEN {0} AS y", list_of(1500));
    assert_says(&ask("run --dialect dataview", &rows), 1, LIMIT, "more than 2000000 rows");
    let cells = format!(r#"TABLE long FLATTEN padleft("", 1000000) AS long FLATTEN {} AS x"#, list_of(600));
    assert_says(&ask("run --dialect dataview", &cells), 1, LIMIT, "more than 8000000 items");
}

#[test]
fn many_groupings() {
    let query = format!("LIST{}", " GROUP BY 1".repeat(101));
    assert_says(&ask("run --dialect dataview", &query), 1, LIMIT, "more than 100 `GROUP BY` and `FLATTEN`");
}

#[test]
fn a_lookahead_at_each_character() {
    let answer = ask("eval --dialect dataview", r#"regexreplace(padleft("", 1000000, "a"), "a(?=a)", "")"#);
    assert_says(&answer, 1, LIMIT, "look ahead over more than 1073741824 bytes");
}

#[test]
fn regular_expressions() {
    let test = |pattern: &str| ask("eval --dialect dataview", &format!(r#"regextest("{pattern}", "{:a<40}")"#, ""));
    assert_eq!(test("^(a+)+b$").json()["value"], false);
    assert_says(&test(r"^(a+)+\1b$"), 1, LIMIT, "backtracks more than 1000000 times");
    assert_says(&test("(.{1000}){1000}"), 1, LIMIT, "more than 8388608 bytes");
    assert_says(&test(&nested("(", "a", ")", 101)), 1, "invalid_regex", "more than 100 deep");
}

#[test]
fn a_distant_date() {
    let answer = ask("eval --dialect dataview", "date(today) + dur(300000 years)");
    assert_says(&answer, 1, "date_out_of_range", "250000 years");
}

#[test]
fn a_translation_that_doubles_with_each_formula() {
    let formulas: String = (1..30).map(|at| format!("  f{at}: formula.f{0} * formula.f{0}\n", at - 1)).collect();
    let base = format!("formulas:\n  f0: a\n{formulas}views: [{{type: table, order: [formula.f29]}}]");
    assert_says(&ask("translate --from bases --to silverbullet", &base), 1, LIMIT, "too long");
}

#[test]
fn a_note_past_a_limit_costs_only_a_warning() {
    let notes = [
        ("a".repeat((16 << 20) + 1), "file_too_large"),
        (format!("---\na: {}\n---\n", nested("[", "", "]", 101)), "broken_frontmatter"),
        (format!("---\n{}---\n", aliases(10)), "broken_frontmatter"),
        (format!("{}[ ] deep", "> - ".repeat(101)), "nesting_too_deep"),
    ];
    for (text, code) in notes {
        let folder = folder_of([("Bad.md", text.as_str()), ("Good.md", "- [ ] sweep")]);
        let answer = ask_in(&folder, "run --dialect dataview", "TASK WHERE !a");
        assert_says(&answer, 0, code, "Bad.md");
        assert_eq!(answer.json()["paths"], json!(["Good.md"]));
    }
}

#[cfg(unix)]
#[test]
fn a_path_through_many_symbolic_links() {
    let folder = folder_of((0..5).map(|at| (format!("{at}/Note.md"), "")));
    for at in 0..4 {
        std::os::unix::fs::symlink(format!("../{}", at + 1), folder.path().join(format!("{at}/next"))).unwrap();
    }
    let answer = ask_in(&folder, "run --dialect dataview", r#"LIST FROM "0""#);
    assert_says(&answer, 0, "symlinks_too_deep", "0/next/next/next/next");
    assert_eq!(answer.json()["paths"].as_array().unwrap().len(), 4);
}

#[test]
fn nothing_outside_the_vault_is_read() {
    const MARK: &str = "periwinkle";
    let (note, csv) = (format!("---\na: {MARK}\n---\n{MARK}"), format!("a\n{MARK}\n"));
    let folder = folder_of([("Out.md", &note), ("Out.csv", &csv), ("vault/In.md", &note), ("vault/In.csv", &csv)]);
    let vault = folder.path().join("vault");
    let absolute = format!("{}/Out", folder.path().display());
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("..", vault.join("up")).unwrap();
        assert_says(&ask_in(&vault, "run --dialect dataview", "LIST"), 0, "outside_vault", "up");
    }
    let readers = [
        ("run --dialect dataview", r#"TABLE a FROM csv("PATH.csv")"#),
        ("eval --dialect dataview", "[[PATH]].a"),
        ("eval --dialect bases", r#"file("PATH.md").properties"#),
        ("eval --dialect mdbase --note In.md", r#"link("PATH.md").asFile().a"#),
        ("eval --dialect silverbullet", "[[PATH]]"),
        ("eval --dialect silverbullet", r#"readPage("PATH")"#),
        ("run --dialect silverbullet", "page select name render [[PATH]]"),
    ];
    for (line, source) in readers {
        let shown = |path: &str| ask_in(&vault, line, &source.replace("PATH", path)).out;
        assert!(shown("In").contains(MARK), "{source}: {}", shown("In"));
        for path in ["../Out", "x/../../Out", "up/Out", &absolute] {
            assert!(!shown(path).contains(MARK), "{source} read {path}");
        }
    }
}
