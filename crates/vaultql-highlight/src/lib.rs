//! Colours queries with the grammars' own `highlights.scm`, for a terminal, HTML or an editor.
//!
//! ```
//! use vaultql::Dialect;
//!
//! let coloured = vaultql_highlight::query("LIST", Dialect::Dataview);
//! assert_eq!(coloured.html(), r#"<span class="keyword">LIST</span>"#);
//! ```
//!
//! This crate is internal: its interface may change in any release.

mod capture;
pub mod document;
mod grammar;
mod render;
mod yaml;

use std::ops::Range;

pub use capture::Capture;
pub use render::stylesheet;
use vaultql::Dialect;
use vaultql_dialects::syntax::{Grammar, Snippet};

/// A stretch of one colour.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Span {
    /// Its bytes in the text.
    pub bytes: Range<usize>,
    /// What it is.
    pub capture: Capture,
}

/// A text and its colours.
#[derive(Clone, Debug)]
pub struct Highlighted<'t> {
    text: &'t str,
    spans: Vec<Span>,
}

impl<'t> Highlighted<'t> {
    /// A YAML alias gives its anchor's spans a second time, so those that overlap an earlier one are dropped.
    fn new(text: &'t str, mut spans: Vec<Span>) -> Self {
        spans.sort_by_key(|span| span.bytes.start);
        let mut end = 0;
        spans.retain(|span| {
            let is_kept = span.bytes.start >= end && text.get(span.bytes.clone()).is_some_and(|text| !text.is_empty());
            if is_kept {
                end = span.bytes.end;
            }
            is_kept
        });
        Self { text, spans }
    }

    /// The coloured stretches in order. None is empty or overlaps another.
    pub fn spans(&self) -> &[Span] {
        &self.spans
    }
}

/// Colours a query, which may be faulty or unfinished.
pub fn query(text: &str, dialect: Dialect) -> Highlighted<'_> {
    let parsed = |grammar, marker| grammar::spans(grammar, marker, &Snippet::whole(text).without_prefix("\u{feff}"));
    let spans = match dialect {
        Dialect::Bases | Dialect::BasesSpec | Dialect::Mdbase => yaml::spans(text, dialect),
        Dialect::Dataview => parsed(Grammar::Dataview, ""),
        Dialect::SilverBullet => parsed(Grammar::SilverBullet, ""),
        Dialect::Search => parsed(Grammar::Search, tree_sitter_note_search::SEARCH_MARKER),
        _ => parsed(Grammar::Search, tree_sitter_note_search::OBSIDIAN_MARKER),
    };
    Highlighted::new(text, spans)
}

/// Colours one expression, which may be faulty or unfinished.
pub fn expression(text: &str, dialect: Dialect) -> Highlighted<'_> {
    let (grammar, marker) = match dialect {
        Dialect::Bases | Dialect::BasesSpec | Dialect::Mdbase => (Grammar::Bases, ""),
        Dialect::Dataview if !text.trim_start().starts_with('=') => (Grammar::Dataview, "="),
        Dialect::SilverBullet => (Grammar::SilverBullet, tree_sitter_silverbullet::EXPRESSION_MARKER),
        _ => return query(text, dialect),
    };
    Highlighted::new(text, grammar::spans(grammar, marker, &Snippet::whole(text).without_prefix("\u{feff}")))
}
