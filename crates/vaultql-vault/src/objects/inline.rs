//! Finds the inline syntax of one block. SilverBullet's own forms outrank CommonMark's, so this is one scan for both.

use std::cmp::Reverse;
use std::collections::VecDeque;
use std::ops::Range;

use super::emphasis::{self, Delimiter};
use super::lookahead::Lookahead;

/// How deep links and images may nest. Each has its whole text as an attribute.
const DEEPEST_LINKS: usize = 32;

pub(super) struct Inline {
    pub kind: InlineKind,
    pub range: Range<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum InlineKind {
    Hashtag,
    Attribute,
    Anchor,
    Deadline,
    Wikilink,
    /// A Markdown link or image whose destination begins so many bytes into it.
    Link(usize),
    /// Anything else that is not plain text.
    Markup,
}

/// A `[` or `![` that waits for its `]`.
struct Bracket {
    range: Range<usize>,
    /// False once a link has formed inside it: links do not nest.
    is_live: bool,
}

struct Scanner<'t> {
    ahead: Lookahead<'t>,
    found: Vec<Inline>,
    delimiters: Vec<Delimiter>,
    brackets: VecDeque<Bracket>,
}

/// The inlines of `range` in order of their starts, an outer one before those inside it.
pub(super) fn scan(text: &str, range: Range<usize>) -> Vec<Inline> {
    let content = text.get(range.clone()).unwrap_or_default();
    let mut scanner = Scanner {
        ahead: Lookahead::new(content),
        found: Vec::new(),
        delimiters: Vec::new(),
        brackets: VecDeque::new(),
    };
    let mut at = 0;
    while let Some(&byte) = content.as_bytes().get(at) {
        at = scanner.step(at, byte).unwrap_or(at + 1);
    }
    scanner.pair_delimiters(0);
    let mut found = scanner.found;
    found.sort_by_key(|inline| (inline.range.start, Reverse(inline.range.end)));
    for inline in &mut found {
        inline.range = range.start + inline.range.start..range.start + inline.range.end;
    }
    found
}

impl Scanner<'_> {
    /// Takes what begins at `at`, if anything does, and gives its end.
    fn step(&mut self, at: usize, byte: u8) -> Option<usize> {
        use InlineKind::{Anchor, Attribute, Deadline, Hashtag, Markup, Wikilink};
        let ahead = &mut self.ahead;
        let next = ahead.text.as_bytes().get(at + 1).copied();
        let (kind, end) = match byte {
            b'\\' if next.is_some_and(|next| next.is_ascii_punctuation() || next == b'\n') => (Markup, at + 2),
            b' ' if next == Some(b' ') => match ahead.run_end(at) {
                end if ahead.rest(end).starts_with('\n') => (Markup, end + 1),
                end => return Some(end),
            },
            b'`' => match ahead.code_end(at) {
                Some(end) => (Markup, end),
                None => return Some(ahead.run_end(at)),
            },
            b'&' => (Markup, ahead.entity(at)?),
            b'<' => (Markup, ahead.angled(at)?),
            b'{' => (Markup, ahead.braced(at)?),
            b'h' if next == Some(b't') => (Markup, ahead.web_address(at)?),
            b'#' => (Hashtag, ahead.hashtag(at)?),
            b'$' => ahead.lua(at).map(|end| (Markup, end)).or_else(|| Some((Anchor, ahead.anchor(at)?)))?,
            0xf0 => (Deadline, ahead.deadline(at)?),
            b'*' | b'_' => return Some(self.delimiter(at..self.ahead.run_end(at))),
            b'~' if ahead.rest(at).starts_with("~~~") => return None,
            b'~' | b'=' if next == Some(byte) => return Some(self.delimiter(at..at + 2)),
            b'~' | b'^' => (Markup, ahead.script(at, byte.into())?),
            b'[' => match (ahead.attribute(at), ahead.wikilink(at)) {
                (Some(end), _) => (Attribute, end),
                (None, Some(end)) => (Wikilink, end),
                (None, None) => return Some(self.open(at..at + 1)),
            },
            b'!' if next == Some(b'[') => match ahead.wikilink(at) {
                Some(end) => (Wikilink, end),
                None => return Some(self.open(at..at + 2)),
            },
            b']' => return self.close(at),
            _ => return None,
        };
        self.found.push(Inline { kind, range: at..end });
        Some(end)
    }

    fn delimiter(&mut self, range: Range<usize>) -> usize {
        self.delimiters.push(Delimiter::new(self.ahead.text, range.clone()));
        range.end
    }

    fn pair_delimiters(&mut self, from: usize) {
        let first = self.delimiters.partition_point(|delimiter| delimiter.range.start < from);
        let spans = emphasis::pair(self.delimiters.drain(first..));
        self.found.extend(spans.into_iter().map(|range| Inline { kind: InlineKind::Markup, range }));
    }

    fn open(&mut self, range: Range<usize>) -> usize {
        if self.brackets.len() == DEEPEST_LINKS {
            self.brackets.pop_front();
        }
        self.brackets.push_back(Bracket { range: range.clone(), is_live: true });
        range.end
    }

    /// Any text in brackets is a link to this parser, with or without a destination.
    fn close(&mut self, at: usize) -> Option<usize> {
        let opener = self.brackets.pop_back().filter(|bracket| bracket.is_live)?.range;
        if self.ahead.text[opener.end..at].trim_start().is_empty() && !self.ahead.rest(at + 1).starts_with(['(', '[']) {
            return None;
        }
        let (destination, end) =
            self.ahead.destination(at + 1).unwrap_or_else(|| (None, self.ahead.label(at + 1).unwrap_or(at + 1)));
        self.pair_delimiters(opener.start);
        if opener.len() == 1 {
            self.brackets.iter_mut().for_each(|outer| outer.is_live &= outer.range.len() > 1);
        }
        let kind = destination.map_or(InlineKind::Markup, |start| InlineKind::Link(start - opener.start));
        self.found.push(Inline { kind, range: opener.start..end });
        Some(end)
    }
}
