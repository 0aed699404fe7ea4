//! Any bytes through each grammar and its external scanner, whole and then again after an edit, as an editor does.

#![no_main]

use tree_sitter::{InputEdit, Language, Parser, Point};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let entries = [
        (tree_sitter_bases::LANGUAGE, ""),
        (tree_sitter_dataview::LANGUAGE, ""),
        (tree_sitter_note_search::LANGUAGE, tree_sitter_note_search::SEARCH_MARKER),
        (tree_sitter_note_search::LANGUAGE, tree_sitter_note_search::OBSIDIAN_MARKER),
        (tree_sitter_silverbullet::LANGUAGE, ""),
        (tree_sitter_silverbullet::LANGUAGE, tree_sitter_silverbullet::EXPRESSION_MARKER),
        (tree_sitter_silverbullet::LANGUAGE, tree_sitter_silverbullet::TEMPLATE_MARKER),
    ];
    for (language, marker) in entries {
        parse_and_edit(&language.into(), [marker.as_bytes(), bytes].concat());
    }
});

/// The second parse restores the scanner's state from the first tree.
fn parse_and_edit(language: &Language, mut text: Vec<u8>) {
    let mut parser = Parser::new();
    parser.set_language(language).expect("the grammar fits this tree-sitter");
    let mut tree = parser.parse(&text, None).expect("nothing cancels the parse");
    assert!(tree.root_node().end_byte() <= text.len());

    let (start, end) = (text.len() / 2, text.len() * 2 / 3);
    tree.edit(&InputEdit {
        start_byte: start,
        old_end_byte: end,
        new_end_byte: start,
        start_position: end_of(&text[..start]),
        old_end_position: end_of(&text[..end]),
        new_end_position: end_of(&text[..start]),
    });
    text.drain(start..end);
    let tree = parser.parse(&text, Some(&tree)).expect("nothing cancels the parse");
    assert!(tree.root_node().end_byte() <= text.len());
}

fn end_of(text: &[u8]) -> Point {
    let lines = text.split(|byte| *byte == b'\n');
    Point { row: lines.clone().count() - 1, column: lines.last().map_or(0, <[u8]>::len) }
}
