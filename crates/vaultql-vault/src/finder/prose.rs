//! What Obsidian adds to Markdown's prose, embeds and comments, and the markers at the start of a line.

use memchr::memmem;
use vaultql_core::{Span, Subpath};

use super::{Excerpt, Found, Kind, covers};
use crate::WrittenLink;

/// Each `![[x.base]]`.
pub(super) fn embeds(text: &str, start: usize, verbatim: &[Span]) -> Vec<Found> {
    let bytes = text.as_bytes();
    let (mut found, mut open) = (Vec::new(), None);
    for at in memchr::memchr3_iter(b'!', b']', b'\n', &bytes[start..]).map(|at| start + at) {
        match bytes[at..] {
            [b'\n', ..] => open = None,
            [b'!', b'[', b'[', ..] if !text[..at].ends_with('\\') && !covers(verbatim, at) => open = Some(at),
            [b']', b']', ..] => {
                let span = open.take().map(|open| Span::new(open, at + 2));
                found.extend(span.and_then(|span| embed(&WrittenLink::wiki(&text[span.range()])?, span)));
            }
            _ => {}
        }
    }
    found
}

/// The query that an embed is, if it shows a base.
pub(super) fn embed(link: &WrittenLink, span: Span) -> Option<Found> {
    link.target.rsplit_once('.').filter(|(_, extension)| extension.eq_ignore_ascii_case("base"))?;
    let view = link.subpath.as_ref().map(|subpath| match subpath {
        Subpath::Heading(name) => name.to_string(),
        Subpath::Block(name) => format!("^{name}"),
    });
    Some(Found::new(Kind::Embed { target: link.target.to_string(), view }, span, Excerpt::empty(span.start)))
}

/// Each `%% comment %%`. One that opens a line may span paragraphs, and runs to the end if it is not closed.
pub(super) fn comments(text: &str, start: usize, verbatim: &[Span]) -> Vec<Span> {
    let all = memmem::find_iter(&text.as_bytes()[start..], "%%").map(|at| start + at);
    let mut marks = all.filter(|&at| !covers(verbatim, at)).peekable();
    let mut comments = Vec::new();
    while let Some(open) = marks.next() {
        let before = text[start..open].trim_end_matches(|c: char| " \t>-*+.)".contains(c) || c.is_ascii_digit());
        let lead = &text[start + before.len()..open];
        let opens_line = (before.is_empty() || before.ends_with('\n')) && markers(lead) == lead;
        let is_blank = |line: &str| line.trim_start_matches([' ', '\t', '>']).is_empty();
        match marks.next_if(|&close| opens_line || !text[open..close + 2].lines().any(is_blank)) {
            Some(close) => comments.push(Span::new(open, close + 2)),
            None if opens_line => comments.push(Span::new(open, text.len())),
            None => {}
        }
    }
    comments
}

/// Notes how each of the ordered queries stands in its line.
pub(super) fn place(text: &str, start: usize, tables: &[Span], found: &mut [Found]) {
    let (mut searched, mut line_start) = (start, start);
    for query in found {
        line_start = text[searched..query.span.start].rfind('\n').map_or(line_start, |at| searched + at + 1);
        searched = query.span.start;
        let before = &text[line_start..query.span.start];
        let markers = if query.fence.is_some() { before } else { markers(before) };
        let after = text[query.span.end..].trim_start_matches([' ', '\t', '\r']);
        query.prefix = markers.chars().map(|c| if matches!(c, '>' | '\t') { c } else { ' ' }).collect();
        query.in_table = covers(tables, query.span.start);
        query.stands_alone =
            !query.in_table && markers.len() == before.len() && (after.is_empty() || after.starts_with('\n'));
    }
}

/// The indentation, quote markers and list markers with which a line starts.
pub(super) fn markers(line: &str) -> &str {
    let mut at = 0;
    loop {
        let rest = &line.as_bytes()[at..];
        let digits = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
        at += match (digits, &rest[digits..]) {
            (0, [b' ' | b'\t' | b'>', ..]) => 1,
            (0, [b'-' | b'*' | b'+', b' ' | b'\t', ..]) | (1..=9, [b'.' | b')', b' ' | b'\t', ..]) => digits + 2,
            _ => return &line[..at],
        };
    }
}
