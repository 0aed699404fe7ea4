//! Runs a grammar's `highlights.scm` over a snippet.

use std::sync::OnceLock;

use tree_sitter_highlight::{HighlightConfiguration, HighlightEvent, Highlighter};
use vaultql_dialects::syntax::{Grammar, Snippet};

use crate::Span;
use crate::capture::NAMED;

fn configuration(grammar: Grammar) -> Option<&'static HighlightConfiguration> {
    static CONFIGURATIONS: [OnceLock<Option<HighlightConfiguration>>; 4] = [const { OnceLock::new() }; 4];
    let configure = || {
        let (name, query) = match grammar {
            Grammar::Bases => ("bases", tree_sitter_bases::HIGHLIGHTS_QUERY),
            Grammar::Dataview => ("dataview", tree_sitter_dataview::HIGHLIGHTS_QUERY),
            Grammar::SilverBullet => ("silverbullet", tree_sitter_silverbullet::HIGHLIGHTS_QUERY),
            Grammar::Search => ("note_search", tree_sitter_note_search::HIGHLIGHTS_QUERY),
        };
        let mut configuration = HighlightConfiguration::new(grammar.language(), name, query, "", "").ok()?;
        configuration.configure(&NAMED.map(|(_, name)| name));
        Some(configuration)
    };
    CONFIGURATIONS[grammar as usize].get_or_init(configure).as_ref()
}

/// The colours of a snippet, parsed behind the marker that chooses the grammar's entry point.
pub(crate) fn spans(grammar: Grammar, marker: &str, snippet: &Snippet) -> Vec<Span> {
    // Error recovery takes ever longer on ever longer text, and the compiler refuses such a query anyway.
    let is_compiled = snippet.text().len() <= vaultql_core::limits::MAX_QUERY_BYTES;
    let Some(configuration) = configuration(grammar).filter(|_| is_compiled) else { return Vec::new() };
    let source = [marker, snippet.text()].concat();
    let mut highlighter = Highlighter::new();
    let events = highlighter.highlight(configuration, source.as_bytes(), None, None, |_| None);
    let (mut spans, mut open) = (Vec::new(), Vec::new());
    for event in events.into_iter().flatten().map_while(Result::ok) {
        match event {
            HighlightEvent::HighlightStart(highlight) => open.push(NAMED[highlight.0].0),
            HighlightEvent::HighlightEnd => drop(open.pop()),
            HighlightEvent::Source { start, end } => {
                let place = snippet.place(start.saturating_sub(marker.len()), end.saturating_sub(marker.len()));
                spans.extend(open.last().map(|&capture| Span { bytes: place.range(), capture }));
            }
        }
    }
    spans
}
