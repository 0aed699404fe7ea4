//! What is coloured how, in each dialect and through YAML's quoting.

use vaultql::Dialect;
use vaultql_highlight::{Capture, Highlighted, expression, query};

#[track_caller]
fn assert_has(text: &str, coloured: &Highlighted<'_>, expected: &[(&str, Capture)]) {
    let found: Vec<_> = coloured.spans().iter().map(|span| (&text[span.bytes.clone()], span.capture)).collect();
    for wanted in expected {
        assert!(found.contains(wanted), "{wanted:?} is not in {found:?}");
    }
}

#[track_caller]
fn assert_query(dialect: Dialect, text: &str, expected: &[(&str, Capture)]) {
    assert_has(text, &query(text, dialect), expected);
}

#[test]
fn every_grammar_colours_its_queries() {
    use Capture::*;
    let dataview = [("TABLE", Keyword), ("length", Function), ("file", Builtin), ("#書", Tag), ("today", Time)];
    assert_query(Dialect::Dataview, "TABLE length(file.tags) FROM #書 WHERE due < date(today)", &dataview);
    assert_query(Dialect::SilverBullet, "task where done = false", &[("task", Type), ("false", Boolean)]);
    assert_query(Dialect::ObsidianSearch, "tag:#a OR /b/", &[("tag", Keyword), ("#a", Tag), ("/b/", Regex)]);
    assert_query(Dialect::Search, "author:ada~", &[("author", Keyword), ("~", Operator)]);
}

#[test]
fn an_expression_needs_no_query_around_it() {
    for dialect in [Dialect::Dataview, Dialect::Bases, Dialect::Mdbase, Dialect::SilverBullet] {
        let text = "date(due) > 12";
        assert_has(text, &expression(text, dialect), &[("date", Capture::Function), ("12", Capture::Number)]);
    }
}

#[test]
fn expressions_are_found_through_quoting_and_folding() {
    use Capture::*;
    let base = "# 📚\nfilters:\n  or: [a > 1, \"b == \\\"#é\\\"\"]\nformulas:\n  c: >\n    if(d,\n      'e')\n";
    let expected =
        [("# 📚", Comment), ("or", Keyword), ("1", Number), ("\\\"#é\\\"", String), ("if", Function), ("'e'", String)];
    assert_query(Dialect::Bases, base, &expected);
    assert_query(Dialect::Mdbase, "query:\n  where: a.isEmpty()\n", &[("isEmpty", Method)]);
}

#[test]
fn names_are_not_read_as_expressions() {
    let base = "views:\n  - name: a + b\n    order: [Date Added, note.x-y]\n    summaries: {price: Sum}\n";
    let expected = [
        ("a + b", Capture::String),
        ("Date Added", Capture::Variable),
        ("x-y", Capture::Property),
        ("Sum", Capture::Function),
    ];
    assert_query(Dialect::Bases, base, &expected);
}

#[test]
fn a_malformed_line_costs_no_colours() {
    let base = "filters:\n  and:\n    - 'a.isEmpty() && \n    - b > 2\nformulas\nviews:\n  - limit: 3\n";
    assert_query(Dialect::Bases, base, &[("isEmpty", Capture::Method), ("2", Capture::Number), ("3", Capture::Number)]);
}

#[test]
fn every_prefix_keeps_its_text() {
    let texts =
        ["\u{feff}filters: &a\n  or: ['é''s' , \"😀\\n\"]\r\nviews: [{filters: *a}]", "LIST \"😀\" FROM [[é]] // x"];
    for (text, &dialect) in texts.iter().flat_map(|text| Dialect::ALL.iter().map(move |dialect| (text, dialect))) {
        for (end, _) in text.char_indices() {
            let painted = query(&text[..end], dialect).ansi();
            let mut parts = painted.split('\u{1b}');
            let first = parts.next().unwrap();
            let plain: String = [first].into_iter().chain(parts.map(|part| part.split_once('m').unwrap().1)).collect();
            assert_eq!(plain, text[..end]);
        }
    }
}

#[test]
fn html_is_escaped() {
    assert_eq!(expression("'<b>&'", Dialect::Bases).html(), "<span class=\"string\">'&lt;b&gt;&amp;'</span>");
}
