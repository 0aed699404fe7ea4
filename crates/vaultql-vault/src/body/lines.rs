//! Converts between offsets and line numbers.

use vaultql_core::Span;

pub(super) struct Lines<'t> {
    text: &'t str,
    /// The offset of each line's end, before its `\n`.
    ends: Vec<usize>,
}

impl<'t> Lines<'t> {
    pub(super) fn new(text: &'t str) -> Self {
        let mut ends = Vec::with_capacity(64);
        ends.extend(memchr::memchr_iter(b'\n', text.as_bytes()));
        ends.push(text.len());
        Self { text, ends }
    }

    pub(super) fn count(&self) -> u32 {
        self.ends.len() as u32
    }

    /// The line that holds the byte at `offset`.
    pub(super) fn at(&self, offset: usize) -> u32 {
        self.ends.partition_point(|&end| end < offset) as u32
    }

    pub(super) fn span(&self, line: u32) -> Span {
        let line = line as usize;
        Span::new(line.checked_sub(1).map_or(0, |previous| self.ends[previous] + 1), self.ends[line])
    }

    pub(super) fn text(&self, line: u32) -> &'t str {
        &self.text[self.span(line).range()]
    }
}
