//! Colours a base or an mdbase query: its YAML, and the expressions inside it.

use std::ops::Range;

use vaultql::Dialect;
use vaultql_dialects::syntax::{Grammar, Snippet};

use crate::document::{self, Role, Scalar};
use crate::{Capture, Span, grammar};

pub(crate) fn spans(text: &str, dialect: Dialect) -> Vec<Span> {
    let repaired = document::repair(text);
    let (mut spans, mut end) = (Vec::new(), 0);
    for scalar in document::scalars(&repaired.document, dialect) {
        let place = scalar.snippet.span();
        spans.extend(comments(&repaired.text, end..place.start));
        spans.extend(of_scalar(&scalar));
        end = end.max(place.end);
    }
    spans.extend(comments(&repaired.text, end..text.len()));
    spans.extend(repaired.faulty_lines.into_iter().flat_map(|line| of_faulty_line(&text[line.clone()], line.start)));
    spans
}

fn of_scalar(&Scalar { role, snippet, .. }: &Scalar<'_>) -> Vec<Span> {
    let text = snippet.text();
    let capture = match role {
        Role::Filter | Role::Formula | Role::Aggregate => return grammar::spans(Grammar::Bases, "", snippet),
        Role::Property => return of_property(snippet),
        Role::Summary => Capture::Function,
        Role::Key if matches!(text, "and" | "or" | "not") => Capture::Keyword,
        Role::Key => Capture::Property,
        Role::Setting if matches!(text, "ASC" | "DESC" | "asc" | "desc") => Capture::Keyword,
        Role::Setting if matches!(text, "true" | "false") => Capture::Boolean,
        Role::Setting if text.parse::<f64>().is_ok_and(f64::is_finite) => Capture::Number,
        Role::Setting => Capture::String,
    };
    vec![Span { bytes: snippet.span().range(), capture }]
}

/// A property's name is no expression: it may hold spaces and operators.
fn of_property(snippet: &Snippet) -> Vec<Span> {
    let span = |start, end, capture| Span { bytes: snippet.place(start, end).range(), capture };
    let end = snippet.text().len();
    match snippet.text().split_once('.') {
        Some((owner @ ("file" | "note" | "formula"), _)) => {
            let dot = owner.len();
            vec![
                span(0, dot, Capture::Builtin),
                span(dot, dot + 1, Capture::Punctuation),
                span(dot + 1, end, Capture::Property),
            ]
        }
        _ => vec![span(0, end, Capture::Variable)],
    }
}

/// Between two scalars, every `#` starts a comment.
fn comments(text: &str, gap: Range<usize>) -> Vec<Span> {
    let lines = text.get(gap.clone()).unwrap_or_default().split_inclusive('\n').scan(gap.start, |end, line| {
        let start = std::mem::replace(end, *end + line.len());
        Some(line.find('#').map(|hash| start + hash..start + line.trim_end().len()))
    });
    lines.flatten().map(|bytes| Span { bytes, capture: Capture::Comment }).collect()
}

/// A line that is no YAML is most often an expression whose quote is still open, or is missing.
fn of_faulty_line(line: &str, offset: usize) -> Vec<Span> {
    let item = line.trim_start().trim_start_matches("- ");
    let is_key = |(key, _): &(&str, &str)| key.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | ' '));
    let (key, value) = item.split_once(": ").filter(is_key).unwrap_or(("", item));
    let value = value.trim_start();
    let value = value.strip_prefix(['\'', '"']).unwrap_or(value);
    let [key_start, value_start] = [item, value].map(|rest| offset + line.len() - rest.len());
    let mut spans = grammar::spans(Grammar::Bases, "", &Snippet::at(value, value_start));
    spans.push(Span { bytes: key_start..key_start + key.len(), capture: Capture::Property });
    spans
}
