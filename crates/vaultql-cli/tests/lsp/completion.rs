//! What is offered where, and what accepting it writes.

use crate::editor::{Editor, apply, unmarked};

/// Each case is a text, labels that it must be offered, and labels that it must not, both separated by commas.
fn assert_offers(editor: &mut Editor, path: &str, cases: &[(&str, &str, &str)]) {
    for (marked, wanted, unwanted) in cases {
        let labels = editor.labels(path, marked);
        for (list, is_offered) in [(wanted, true), (unwanted, false)] {
            for label in list.split_terminator(',') {
                assert_eq!(
                    labels.iter().any(|found| found == label),
                    is_offered,
                    "`{label}` at {marked:?}: {labels:?}"
                );
            }
        }
    }
}

#[test]
fn dataview() {
    let cases = [
        ("TA‸", "TABLE,TASK", "WHERE,length"),
        ("TABLE ‸", "WITHOUT ID,rating,mood,date-added,length,file,FROM", "TABLE,rows"),
        ("TABLE rating ‸", "AS,FROM,WHERE", "length,DESC"),
        ("LIST FROM ‸", "#book,#book/scifi,Books,outgoing", "length,rating"),
        ("LIST FROM #book/‸", "#book/scifi,#project", "Books"),
        ("LIST FROM #book AND \"Bo‸", "Books", "#book"),
        ("LIST FROM [[D‸", "Dune", "Books"),
        ("LIST FROM #book\nWH‸", "WHERE,OR", "FROM,rating"),
        ("LIST WHERE a and (ra‸", "rating,lower", "WHERE"),
        ("LIST WHERE contains(file.tags, \"‸", "#book", "rating"),
        ("LIST WHERE due < date(‸", "today,sow", ""),
        ("LIST WHERE file.‸", "name,mtime,tasks", "rating,year"),
        ("LIST WHERE file.mtime.‸", "year", "mtime,rating"),
        ("LIST WHERE this.‸", "file,rating", "lower"),
        ("LIST SORT rating ‸", "DESC,LIMIT", "AS"),
        ("TABLE ‸ GROUP BY author", "rows,key", ""),
        ("TABLE a AS title FLATTEN b AS item WHERE ‸", "item", "title"),
        ("TASK WHERE !‸", "completed,rating", ""),
        ("LIST\n// ‸", "", "WHERE,rating"),
    ];
    assert_offers(&mut Editor::new(), "a.dql", &cases);
}

#[test]
fn bases() {
    let cases = [
        ("‸", "filters,views", "rating"),
        ("filters: a\nfor‸\nviews: []", "formulas", "rating"),
        ("filters:\n  ‸", "and,not,rating,if", "views"),
        ("filters:\n  and:\n    - ra‸", "rating,Date Added,today,file", "mood,value"),
        ("filters: rating ‸", "", "rating,and"),
        ("filters: file.‸", "hasTag,mtime", "lower,rating"),
        ("filters: rating.‸", "round,isEmpty", "lower,year"),
        ("filters: due.‸", "year,format", "round"),
        ("filters: author.lower().‸", "split", "round"),
        ("filters: unknown.‸", "split,round", ""),
        ("filters: '!file.hasTag(\"‸", "book,book/scifi", "Books"),
        ("filters: {or: [a, \"file.inFolder('‸", "Books", "book"),
        ("filters: file.tags.filter(‸", "value,index", "acc"),
        ("formulas:\n  a: |\n    if(b,\n      note.‸", "rating", "Date Added,if"),
        ("filters: 'formula.‸\nformulas:\n  cost: 1\n", "cost", "rating"),
        ("filters: 'broken\nsummaries:\n  a: ‸", "values", ""),
        ("views:\n  - ty‸", "type,name", "views"),
        ("views:\n  - type: ‸", "cards", "name"),
        ("views:\n  - name: ‸", "", "type,rating"),
        ("views:\n  - type: table\n    so‸", "sort,groupBy", "cards"),
        ("formulas: {cost: 1}\nviews:\n  - order:\n      - ‸", "file.name,formula.cost,Date Added", "if"),
        ("views:\n  - sort:\n      - property: a\n        direction: ‸", "DESC", ""),
        ("summaries: {own: 1}\nviews:\n  - summaries:\n      rating: ‸", "Sum,own", "rating"),
        ("filters: a # ‸", "", "rating"),
    ];
    assert_offers(&mut Editor::new(), "a.base", &cases);
}

#[test]
fn the_queries_of_a_note() {
    let cases = [
        ("prose ‸\n```dataview\nLIST\n```", "", "TABLE,WHERE"),
        ("```dataview\nLIST\n‸```", "", "WHERE"),
        ("```dataview\n‸\n```", "TABLE", ""),
        ("> ```base\n> filters:\n>   or:\n>     - file.‸\n> ```", "hasTag", ""),
        ("😀 `= this.‸`", "file,rating", ""),
        ("```query\nfoo -ta‸\n```", "tag,task-todo", ""),
        ("```query\ntag:‸\n```", "#book", "path"),
        ("```query\n[‸\n```", "rating", "path"),
    ];
    assert_offers(&mut Editor::new(), "a.md", &cases);
}

#[test]
fn silverbullet() {
    let cases = [
        ("```query\n‸", "page,task,project", "where"),
        ("```query\ntask ‸", "where,order by", "page"),
        ("```query\ntask where ‸", "done,today,@page", "limit"),
        ("```query\npage where @page.‸", "name,rating", "today"),
        ("```query\npage order by name ‸", "desc,limit", "name"),
        ("```query\npage render [[‸", "Books/Dune", ""),
    ];
    assert_offers(&mut Editor::in_space(), "a.md", &cases);
}

#[test]
fn accepting_replaces_what_was_typed_and_keeps_the_quoting_whole() {
    let mut editor = Editor::new();
    let cases = [
        ("a.md", "漢😀 `= \"😀\" + rat‸ + 1`", "rating", "漢😀 `= \"😀\" + rating + 1`"),
        ("a.dql", "LIST FROM #book/s‸", "#book/scifi", "LIST FROM #book/scifi"),
        ("a.dql", "LIST FROM Bo‸", "Books", "LIST FROM \"Books\""),
        ("a.base", "filters: \"Da‸\"", "Date Added", r#"filters: "note[\"Date Added\"]""#),
        (
            "a.base",
            "filters: '!file.inFolder(\"Ada''s‸\")'",
            "Ada's work",
            "filters: '!file.inFolder(\"Ada''s work\")'",
        ),
        ("a.base", "views:\n  - order: [file.na‸]", "file.name", "views:\n  - order: [file.name]"),
        ("a.base", "vi‸", "views", "views:"),
        ("a.md", "```query\npath:Ad‸", "Ada's work", "```query\npath:\"Ada's work\""),
    ];
    for (path, marked, label, expected) in cases {
        let items = editor.ask("completion", path, marked);
        let item = items.as_array().expect(marked).iter().find(|item| item["label"] == label).expect(marked);
        assert_eq!(apply(&unmarked(marked).0, &item["textEdit"]), expected);
    }
}
