//! Highlight tests. `tree-sitter test` reads its assertions from comments, which Bases does not have.

use std::collections::BTreeMap;

use tree_sitter::{Parser, Query, QueryCursor, StreamingIterator};

/// Each token but the punctuation, as `text@capture`. The last pattern to capture a token wins.
fn highlights(source: &str) -> String {
    let language = tree_sitter_bases::LANGUAGE.into();
    let query = Query::new(&language, tree_sitter_bases::HIGHLIGHTS_QUERY).unwrap();
    let mut parser = Parser::new();
    parser.set_language(&language).unwrap();
    let tree = parser.parse(source, None).unwrap();

    let mut winners = BTreeMap::new();
    QueryCursor::new().matches(&query, tree.root_node(), source.as_bytes()).for_each(|found| {
        for capture in found.captures().iter().filter(|capture| !capture.node.is_missing()) {
            let candidate = (found.pattern_index, query.capture_names()[capture.index as usize]);
            let winner = winners.entry((capture.node.start_byte(), capture.node.end_byte())).or_insert(candidate);
            *winner = candidate.max(*winner);
        }
    });
    let tokens: Vec<_> = winners
        .into_iter()
        .filter(|(_, (_, name))| !name.starts_with("punctuation"))
        .map(|((start, end), (_, name))| format!("{}@{name}", &source[start..end]))
        .collect();
    tokens.join(" ")
}

#[test]
fn names_are_coloured_by_their_role() {
    assert_eq!(highlights("list(tags).length"), "list@function tags@variable length@property");
    assert_eq!(highlights("this.file.hasTag()"), "this@variable.builtin file@property hasTag@function.method");
    assert_eq!(highlights("file(note)"), "file@function note@variable.builtin");
    assert_eq!(
        highlights("ext::f(t => {k: t})"),
        "ext@module f@function t@variable.parameter =>@operator k@property t@variable"
    );
}

#[test]
fn literals_are_coloured_by_their_type() {
    assert_eq!(
        highlights("[1e6, 'a', /b/i, true, null]"),
        "1e6@number 'a'@string /b/i@string.regexp true@boolean null@constant.builtin"
    );
    assert_eq!(highlights("1 /2/ 3"), "1@number /@operator 2@number /@operator 3@number");
}

#[test]
fn an_unfinished_expression_keeps_its_colours() {
    assert_eq!(highlights("file.hasTag('a'"), "file@variable.builtin hasTag@function.method 'a'@string");
    assert_eq!(highlights("now() > due &&"), "now@function >@operator due@variable &&@operator");
}
