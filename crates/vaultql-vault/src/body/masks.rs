//! Hides from the Markdown parser what it must not see, keeping every offset.

use std::borrow::Cow;

use vaultql_core::Span;

use super::Lines;
use super::structure::covers;
use crate::limits::MAX_MARKDOWN_NESTING;

/// Overwrites the markers of lines that nest past the limit, which would make parsing quadratic. Also gives the
/// first such line.
pub(super) fn flatten_deep_lines<'t>(text: &'t str, start: usize, lines: &Lines) -> (Cow<'t, str>, Option<u32>) {
    let (mut flattened, mut first) = (Cow::Borrowed(text), None);
    for line in lines.at(start)..lines.count() {
        if let Some(length) = excessive_prefix(lines.text(line).as_bytes()) {
            let at = lines.span(line).start;
            flattened.to_mut().replace_range(at..at + length, &format!("{:1$}", ".", length));
            first.get_or_insert(line);
        }
    }
    (flattened, first)
}

/// The length of a line's indentation and markers, if they pass the limit.
fn excessive_prefix(line: &[u8]) -> Option<usize> {
    let (mut at, mut columns) = (0, 0);
    loop {
        let digits = line[at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        let (length, width, is_marker) = match (digits, &line[at + digits..]) {
            (0, [b' ', ..]) => (1, 1, false),
            (0, [b'\t', ..]) => (1, 4, false),
            (0, [b'>', b' ', ..]) => (2, 2, true),
            (0, [b'>', ..] | [b'-' | b'*' | b'+']) => (1, 2, true),
            (0, [b'-' | b'*' | b'+', b' ' | b'\t', ..]) => (2, 2, true),
            (1.., [b'.' | b')']) => (digits + 1, 2, true),
            (1.., [b'.' | b')', b' ' | b'\t', ..]) => (digits + 2, 2, true),
            _ => return None,
        };
        at += length;
        columns += width;
        if is_marker && columns > 2 * MAX_MARKDOWN_NESTING {
            return Some(at);
        }
    }
}

/// The text with spaces for each comment that opens a line with `%%` and spans lines, if there is one. Obsidian
/// finds no list items or headings in those.
pub(super) fn blank_comment_blocks(text: &str, start: usize, verbatim: &[Span]) -> Option<String> {
    let mut blanked: Option<String> = None;
    let mut marks = memchr::memmem::find_iter(&text.as_bytes()[start..], "%%").map(|at| start + at);
    while let Some(open) = marks.next() {
        let before = text[..open].trim_end_matches(' ');
        if covers(verbatim, open) || !(before.is_empty() || before.ends_with('\n')) {
            continue;
        }
        let comment = open..marks.next().map_or(text.len(), |close| close + 2);
        if text[comment.clone()].contains('\n') {
            let blank = |byte| if byte == b'\n' { '\n' } else { ' ' };
            let spaces: String = text[comment.clone()].bytes().map(blank).collect();
            blanked.get_or_insert_with(|| text.to_owned()).replace_range(comment, &spaces);
        }
    }
    blanked
}
