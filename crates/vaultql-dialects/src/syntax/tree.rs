//! tree-sitter's trees, with each node's text and its span in what the user wrote.

use std::cell::RefCell;

use tree_sitter::{Language, Parser, Tree};
use vaultql_core::{Diagnostic, Span};

use super::Snippet;

/// One of the four grammars.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Grammar {
    Bases,
    Dataview,
    SilverBullet,
    Search,
}

thread_local! {
    static PARSERS: RefCell<[Option<Parser>; 4]> = RefCell::default();
}

impl Grammar {
    /// The language for tree-sitter.
    pub fn language(self) -> Language {
        [
            tree_sitter_bases::LANGUAGE,
            tree_sitter_dataview::LANGUAGE,
            tree_sitter_silverbullet::LANGUAGE,
            tree_sitter_note_search::LANGUAGE,
        ][self as usize]
            .into()
    }

    /// Parses a snippet behind the marker that chooses the grammar's entry point.
    pub(crate) fn parse<'s>(self, marker: &str, snippet: &'s Snippet) -> Result<Parsed<'s>, Diagnostic> {
        let tree = PARSERS.with_borrow_mut(|parsers| {
            let parser = parsers[self as usize].get_or_insert_with(Parser::new);
            if parser.language().is_none() {
                parser.set_language(&self.language()).ok()?;
            }
            parser.parse([marker, snippet.text()].concat(), None)
        });
        let tree =
            tree.ok_or_else(|| Diagnostic::error("syntax_error", snippet.span(), "the text cannot be parsed"))?;
        Ok(Parsed { tree, snippet, marker: marker.len() })
    }
}

/// A syntax tree and its text.
pub(crate) struct Parsed<'s> {
    tree: Tree,
    pub(super) snippet: &'s Snippet,
    marker: usize,
}

impl Parsed<'_> {
    pub fn root(&self) -> Node<'_> {
        Node { node: self.tree.root_node(), parsed: self }
    }
}

/// A node of a syntax tree.
#[derive(Clone, Copy)]
pub(crate) struct Node<'t> {
    pub(super) node: tree_sitter::Node<'t>,
    parsed: &'t Parsed<'t>,
}

impl<'t> Node<'t> {
    pub fn kind(self) -> &'t str {
        self.node.kind()
    }

    /// Its bytes in the snippet.
    pub fn range(self) -> std::ops::Range<usize> {
        self.node.start_byte().saturating_sub(self.parsed.marker)
            ..self.node.end_byte().saturating_sub(self.parsed.marker)
    }

    pub fn text(self) -> &'t str {
        self.parsed.snippet.text().get(self.range()).unwrap_or_default()
    }

    /// Its text without so many bytes at each end.
    pub fn inside(self, delimiter: usize) -> &'t str {
        self.text().get(delimiter..self.text().len().saturating_sub(delimiter)).unwrap_or_default()
    }

    /// The snippet's text before it and after it.
    pub fn around(self) -> (&'t str, &'t str) {
        let text = self.parsed.snippet.text();
        (text.get(..self.range().start).unwrap_or_default(), text.get(self.range().end..).unwrap_or_default())
    }

    pub fn span(self) -> Span {
        self.parsed.snippet.place(self.range().start, self.range().end)
    }

    pub fn optional(self, field: &str) -> Option<Self> {
        self.node.child_by_field_name(field).map(|node| Self { node, ..self })
    }

    /// A field that the grammar promises.
    pub fn field(self, field: &str) -> Result<Self, Diagnostic> {
        self.optional(field).ok_or_else(|| self.unexpected())
    }

    /// Its named children, without comments.
    pub fn children(self) -> Vec<Self> {
        self.all_children().into_iter().filter(|child| child.node.is_named() && child.kind() != "comment").collect()
    }

    pub(super) fn all_children(self) -> Vec<Self> {
        self.node.children(&mut self.node.walk()).map(|node| Self { node, ..self }).collect()
    }

    /// The one child that the grammar promises.
    pub fn child(self) -> Result<Self, Diagnostic> {
        self.children().first().copied().ok_or_else(|| self.unexpected())
    }

    /// The error for a node that has no place where it stands.
    pub fn unexpected(self) -> Diagnostic {
        Diagnostic::error(
            "syntax_error",
            self.span(),
            format!("`{}` is not expected here", super::faults::excerpt(self.text())),
        )
    }
}
