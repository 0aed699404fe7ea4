//! Places in the user's text.

use std::ops::Range;

/// A range of bytes in the text that the user wrote.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    /// The first byte.
    pub start: usize,
    /// The byte after the last.
    pub end: usize,
}

impl Span {
    /// The bytes from `start` up to `end`.
    pub const fn new(start: usize, end: usize) -> Self {
        Self { start, end }
    }

    /// The smallest span that covers both.
    pub fn to(self, other: Self) -> Self {
        Self::new(self.start.min(other.start), self.end.max(other.end))
    }

    /// The same bytes, as a range.
    pub const fn range(self) -> Range<usize> {
        self.start..self.end
    }

    /// The span cut back to lie inside `text`, on character boundaries.
    pub fn within(self, text: &str) -> Self {
        let start = text.floor_char_boundary(self.start);
        Self::new(start, text.floor_char_boundary(self.end).max(start))
    }

    /// The line and the column, in characters, at which the span starts. Both count from 1.
    pub fn line_and_column(self, text: &str) -> (usize, usize) {
        let before = &text[..text.floor_char_boundary(self.start)];
        let line_start = before.rfind('\n').map_or(0, |at| at + 1);
        (before.bytes().filter(|&byte| byte == b'\n').count() + 1, before[line_start..].chars().count() + 1)
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        Self::new(range.start, range.end)
    }
}
