//! Checks the colours. `tree-sitter test` cannot: it reads assertions from comments, and a search has none.

use std::collections::BTreeMap;

use tree_sitter::{Parser, Query, QueryCursor, StreamingIterator};
use tree_sitter_note_search::{HIGHLIGHTS_QUERY, LANGUAGE, SEARCH_MARKER};

/// Checks each coloured token, in order, against its text and capture.
fn assert_colours(source: &str, expected: &[(&str, &str)]) {
    let language = LANGUAGE.into();
    let query = Query::new(&language, HIGHLIGHTS_QUERY).unwrap();
    let mut parser = Parser::new();
    parser.set_language(&language).unwrap();
    let tree = parser.parse(source, None).unwrap();

    let mut captures = Vec::new();
    let mut cursor = QueryCursor::new();
    let mut matches = cursor.matches(&query, tree.root_node(), source.as_bytes());
    while let Some(found) = matches.next() {
        let pattern = found.pattern_index;
        captures.extend(found.captures().iter().map(|capture| (pattern, *capture)));
    }
    // The later pattern wins.
    captures.sort_by_key(|(pattern, _)| *pattern);
    let mut colours = BTreeMap::new();
    for (_, capture) in captures {
        let range = capture.node.byte_range();
        let name = query.capture_names()[capture.index as usize];
        colours.insert(range.start, (&source[range], name));
    }
    assert_eq!(colours.into_values().collect::<Vec<_>>(), expected);
}

#[test]
fn operators_and_terms() {
    assert_colours(
        r#"-tag:#work OR "a b" /c/ [[Home]]"#,
        &[
            ("-", "operator"),
            ("tag", "keyword"),
            (":", "punctuation.delimiter"),
            ("#work", "tag"),
            ("OR", "keyword.operator"),
            (r#""a b""#, "string"),
            ("/c/", "string.regexp"),
            ("[[Home]]", "markup.link"),
        ],
    );
}

#[test]
fn properties() {
    assert_colours(
        "[days:<5 OR null]",
        &[
            ("[", "punctuation.bracket"),
            ("days", "property"),
            (":", "punctuation.delimiter"),
            ("<", "operator"),
            ("5", "string"),
            ("OR", "keyword.operator"),
            ("null", "constant.builtin"),
            ("]", "punctuation.bracket"),
        ],
    );
}

#[test]
fn a_half_typed_search_keeps_its_colours() {
    assert_colours(
        &format!("{SEARCH_MARKER}and (/^a status:dne~ OR"),
        &[
            ("and", "keyword.operator"),
            ("(", "punctuation.bracket"),
            ("/^a", "string.regexp"),
            ("status", "keyword"),
            (":", "punctuation.delimiter"),
            ("dne", "string"),
            ("~", "operator"),
            ("OR", "keyword.operator"),
        ],
    );
}
