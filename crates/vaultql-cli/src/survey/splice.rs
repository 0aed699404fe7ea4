//! Puts new text in a query's place, inside the same quotes and lists and with the same line endings.

use vaultql_core::Span;
use vaultql_vault::finder::{self, Found};

/// New text for a span of a document.
#[derive(Clone)]
pub struct Edit {
    /// What goes.
    pub span: Span,
    /// What comes.
    pub text: String,
}

/// The text with edits made. They must be in order and not overlap.
pub fn apply<'e>(text: &str, edits: impl IntoIterator<Item = &'e Edit>) -> String {
    let (mut edited, mut from) = (String::with_capacity(text.len()), 0);
    for edit in edits {
        edited.extend([&text[from..edit.span.start], &edit.text]);
        from = edit.span.end;
    }
    edited + &text[from..]
}

/// Replaces a construct by `lines`, which are separated by `\n`.
pub fn lines(note: &str, found: &Found, lines: &str) -> Edit {
    let ending = finder::line_ending(note, found.span.start);
    // The first space after `>` belongs to the quote, and would be taken from a line's indentation.
    let gap = if found.prefix.ends_with('>') { " " } else { "" };
    let mut lines = lines.split('\n');
    let mut text = lines.next().unwrap_or_default().to_owned();
    for line in lines {
        text.push_str(ending);
        if line.is_empty() { text.push_str(found.prefix.trim_end()) } else { text.extend([&found.prefix, gap, line]) }
    }
    Edit { span: found.span, text }
}

/// As [`lines`], with blank lines where the text around would otherwise run into the new text.
pub fn paragraphs(note: &str, found: &Found, text: &str) -> Edit {
    let is_blank = |line: &str| line.trim_matches([' ', '\t', '>']).is_empty();
    let (before, after) = (&note[..found.span.start], &note[found.span.end..]);
    let lead = &before[before.rfind(['\r', '\n']).map_or(0, |at| at + 1)..];
    let tail = &after[..after.find(['\r', '\n']).unwrap_or(after.len())];
    let ending = finder::line_ending(note, found.span.start);
    let previous = before[..before.len() - lead.len()].strip_suffix(ending).and_then(|text| text.rsplit(ending).next());
    let next = after[tail.len()..].split(ending).nth(1);
    let opening = match (is_blank(lead), lead.len() > found.prefix.len()) {
        (true, _) if !previous.is_none_or(is_blank) => "\n",
        (false, true) => "\n\n",
        _ => "",
    };
    let closing = match tail.trim() {
        "" if next.is_none_or(is_blank) => "",
        "" => "\n",
        _ => "\n\n",
    };
    let mut edit = lines(note, found, &[opening, text.trim_end_matches('\n'), closing].concat());
    if closing == "\n\n" {
        edit.text.push_str(&found.prefix[found.prefix.trim_end().len()..]);
        edit.span.end += tail.len() - tail.trim_start().len();
    }
    edit
}
