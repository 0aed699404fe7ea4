//! A tree-sitter grammar.
