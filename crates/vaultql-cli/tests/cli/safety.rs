//! A note's text stays text in every format.

use pulldown_cmark::{Event, Options, Parser, Tag};

use crate::{Answer, folder_of, vaultql, vaultql_in};

/// Runs a query on a vault whose one note has the text as its property `text`.
fn shown(text: &str, arguments: &str) -> Answer {
    let folder = folder_of([("Note.md", format!("---\ntext: {}\n---\n", serde_json::json!(text)))]);
    vaultql_in(&folder, &format!("run {arguments}"))
}

#[test]
fn markdown_reads_back_as_the_text() {
    let texts = [
        "a | b \\| c",
        "<img src=x onerror=y>",
        "*a* _b_ `c` ~~d~~ $e$",
        "[a](b) ![c](d) x[[e]]",
        "&amp; &#60;",
        "# a #",
        "1. a",
        "- a",
        "---",
        "> a",
        "a\n\n# b",
        "snake_case_name",
        "ends in \\",
    ];
    for text in texts {
        for query in ["TABLE WITHOUT ID text AS \"\"", "LIST WITHOUT ID text"] {
            let markdown = shown(text, &format!("'{query}' --format markdown")).out;
            let read =
                Parser::new_ext(&markdown, Options::all() - Options::ENABLE_SMART_PUNCTUATION).map(
                    |event| match event {
                        Event::Text(part) => part.to_string(),
                        Event::InlineHtml(tag) if &*tag == "<br>" => "\n".to_owned(),
                        Event::Start(
                            Tag::Table(_) | Tag::TableHead | Tag::TableRow | Tag::TableCell | Tag::List(_) | Tag::Item,
                        )
                        | Event::End(_) => String::new(),
                        other => panic!("{other:?} in {markdown}"),
                    },
                );
            assert_eq!(read.collect::<String>(), text, "{markdown}");
        }
    }
}

#[test]
fn html_escapes_text_and_headings() {
    let page = shown("<script>alert(\"1\")</script>", "'TABLE text AS \"<b>\" GROUP BY text' --format html").out;
    assert!(!page.contains("<script") && !page.contains("<b>") && page.contains("&lt;script&gt;"), "{page}");
}

#[test]
fn no_link_runs_a_script() {
    for address in ["javascript:alert(1)", " JavaScript:alert(1)", "java\tscript:alert(1)", "data:text/html,x"] {
        let query = "'TABLE WITHOUT ID elink(text, \"go\"), link(text)'";
        assert!(!shown(address, &format!("{query} --format html")).out.contains("href="), "{address}");
        assert!(!shown(address, &format!("{query} --format markdown")).out.contains("]("), "{address}");
    }
    let quoted = shown("https://example.com/\" onclick=\"x", "'LIST WITHOUT ID elink(text, \"go\")' --format html").out;
    assert!(quoted.contains("href=\"https://example.com/%22%20onclick=%22x\""), "{quoted}");
}

#[test]
fn html_values_are_sanitised() {
    let html =
        "<b onclick=x style='color:red;position:fixed'>hi</b><script>y</script><a href='javascript:z'>go</a></td>";
    let page =
        shown(html, "'{formulas: {h: html(text)}, views: [{type: table, order: [formula.h]}]}' --format html").out;
    assert!(
        page.contains("<td><b style=\"color:red\">hi</b><a rel=\"noopener noreferrer\">go</a></td></tr>"),
        "{page}"
    );
}

#[test]
fn a_picture_is_never_read_from_outside_the_vault() {
    let folder = folder_of([("secret.png", "secret"), ("v/A.md", "---\ncover: ../secret.png\n---\n")]);
    let page = vaultql_in(&folder, "run 'views: [{type: cards, image: note.cover}]' --vault v --format html").out;
    assert!(page.contains("<div class=\"cover\"></div>"), "{page}");
}

#[test]
fn a_terminal_obeys_nothing() {
    for arguments in ["'TABLE text'", "'LIST text'", "'LIST text' --format markdown"] {
        let out = shown("a\u{1b}]0;title\u{7}\rb\u{202e}", arguments).out;
        assert!(out.contains("a␛") && !out.contains(['\u{1b}', '\u{7}', '\r', '\u{202e}']), "{out:?}");
    }
    let err = vaultql("check 'LIST \"\u{1b}[2J\u{9b}\" + lenght(1)'").err;
    assert!(err.contains("␛[2J") && !err.contains(['\u{1b}', '\u{9b}']), "{err:?}");
}

#[test]
fn a_spreadsheet_runs_nothing() {
    for text in ["=1+1", "+A1", "-A1", "@SUM(A1)", " =1", "\t1"] {
        let out = shown(text, "'TABLE WITHOUT ID text, -5 AS \"=n\"' --format csv").out;
        assert_eq!(out, format!("text,'=n\n'{text},-5\n"));
    }
}
