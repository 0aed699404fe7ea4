//! Finding the queries in a note.

use proptest::prelude::*;
use vaultql_core::Span;
use vaultql_vault::finder::{Kind, find, is_silverbullet_space, line_ending};

fn texts(note: &str) -> Vec<String> {
    find(note).iter().map(|found| found.text().to_owned()).collect()
}

#[test]
fn every_kind_is_found_in_order() {
    let note = "```dataview\nLIST\n```\n~~~ base\nviews:\n~~~\n```query\nx\n```\n```dataviewjs\ny\n```\n\
                `= 1` `$= 2` ![[A.base#All|x]] ![](B%20c.base) ![[note]] [[C.base]] `code` `=` `==a==`\n";
    let embed = |target: &str, view: Option<&str>| Kind::Embed { target: target.into(), view: view.map(Into::into) };
    let kinds: Vec<_> = find(note).into_iter().map(|found| found.kind).collect();
    assert_eq!(kinds[..6], [Kind::Dataview, Kind::Base, Kind::Query, Kind::DataviewJs, Kind::Inline, Kind::InlineJs]);
    assert_eq!(kinds[6..], [embed("A.base", Some("All")), embed("B c.base", None)]);
    assert_eq!(texts(note), ["LIST\n", "views:\n", "x\n", "y\n", "1", "2", "", ""]);
}

#[test]
fn prefixes_are_removed_and_offsets_map_both_ways() {
    for ending in ["\n", "\r\n", "\r"] {
        let note = "é\n> [!tip]\n> 1. ```dataview\n>    LIST\n>      WHERE a\n>    ```\nafter".replace('\n', ending);
        let [found] = &find(&note)[..] else { panic!("one block in {note:?}") };
        assert_eq!((found.text(), &*found.prefix), ("LIST\n  WHERE a\n", ">    "));
        assert_eq!(found.span, Span::new(note.find("```").unwrap(), note.rfind("```").unwrap() + 3));
        let keyword = note.find("WHERE").unwrap();
        assert_eq!(found.excerpt.to_note(7), keyword);
        assert_eq!(found.excerpt.from_note(keyword), Some(7));
        assert_eq!(found.excerpt.from_note(keyword - 6), Some(5));
        assert_eq!(found.excerpt.from_note(0), None);
        assert_eq!(&note[found.excerpt.span_in_note(Span::new(0, 4)).range()], "LIST");
        assert_eq!(line_ending(&note, note.len()), ending);
    }
}

#[test]
fn quoted_and_hidden_queries_do_not_count() {
    for note in [
        "````md\n```dataview\nLIST\n```\n`= 1` ![[A.base]]\n````",
        "---\na: |\n  ```dataview\n  LIST\n  ```\nb: '`= 1` ![[A.base]]'\n---\n",
        "%%\n```dataview\nLIST\n```\n\n![[A.base]]\n%%",
        "> <!--\n> ```dataview\n> LIST\n> ```\n> -->",
        "a %% `= 1` %% `![[A.base]]` \\![[A.base]]",
    ] {
        assert_eq!(find(note), [], "{note}");
    }
    assert_eq!(texts("5%% up\n\n`= 1`\n\n`%%` `= 2` 7%%"), ["1", "2"]);
}

#[test]
fn an_unclosed_block_ends_with_its_container() {
    let found = find("> ```dataview\n> LIST\n\ntext\n\n```base\nviews");
    assert_eq!(found.iter().map(|found| found.text()).collect::<Vec<_>>(), ["LIST\n", "views"]);
    assert!(found.iter().all(|found| found.fence.unwrap().closing.is_none()));
    assert_eq!(find("```dataview\n")[0].excerpt.from_note(12), Some(0));
}

#[test]
fn inline_queries_lose_the_escapes_and_prefixes_of_their_place() {
    assert_eq!(texts("|a|\n|-|\n|`= [[a\\|b]]`|\n\n> `` = 1 +\r\n> 2 ``"), ["[[a|b]]", "1 +\n2"]);
    let found = find("- ![[A.base]]\n- see ![[A.base]]\n");
    assert_eq!(
        found.iter().map(|found| (&*found.prefix, found.stands_alone)).collect::<Vec<_>>(),
        [("  ", true), ("  ", false)]
    );
}

#[test]
fn a_space_is_known_by_its_files() {
    let folder = tempfile::tempdir().unwrap();
    for (file, is_space) in [("a.md", false), ("SETTINGS.md", true), (".obsidian", false), (".silverbullet.db", true)] {
        std::fs::write(folder.path().join(file), "").unwrap();
        assert_eq!(is_silverbullet_space(folder.path()), is_space, "after {file}");
    }
}

proptest! {
    #[test]
    fn every_offset_of_any_note_lies_in_its_query(
        note in r"(```|~~~|dataview|base|`|`=|\n|\r\n|\r|> |>|- |\t| |é|%%|!\[\[a.base|\]\]|\||\\|-|\x00){0,30}"
    ) {
        for found in find(&note) {
            prop_assert!(note.get(found.span.range()).is_some());
            for (offset, character) in found.text().char_indices().filter(|(_, c)| !c.is_whitespace()) {
                let at = found.excerpt.to_note(offset);
                prop_assert!(found.span.range().contains(&at) && note[at..].starts_with(character));
                prop_assert_eq!(found.excerpt.from_note(at), Some(offset));
            }
        }
    }
}
