//! A tree-sitter grammar for the note searches of Obsidian and Raycast.
//!
//! ```
//! let mut parser = tree_sitter::Parser::new();
//! parser.set_language(&tree_sitter_note_search::LANGUAGE.into())?;
//! let tree = parser.parse("tag:#work -[status:done]", None).unwrap();
//! assert!(!tree.root_node().has_error());
//! # Ok::<(), tree_sitter::LanguageError>(())
//! ```

use tree_sitter_language::LanguageFn;

unsafe extern "C" {
    fn tree_sitter_note_search() -> *const ();
}

/// The grammar, for `tree_sitter::Parser::set_language`.
// SAFETY: the function is the one that the tree-sitter CLI generated in `src/parser.c`.
pub const LANGUAGE: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_note_search) };

/// The query that colours a syntax tree.
pub const HIGHLIGHTS_QUERY: &str = include_str!("../../queries/highlights.scm");

/// The grammar's nodes and their fields, as JSON.
pub const NODE_TYPES: &str = include_str!("../../src/node-types.json");

/// Put before a text to read it as Raycast's search.
pub const SEARCH_MARKER: &str = "⌕";

/// Put before a text to read it as Obsidian's search even if it begins with [`SEARCH_MARKER`].
pub const OBSIDIAN_MARKER: &str = " ";
