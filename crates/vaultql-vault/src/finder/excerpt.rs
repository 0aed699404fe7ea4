//! A query's text, pieced together from a note, with the way there and back.

use vaultql_core::Span;

/// Text made of pieces of a note.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Excerpt {
    text: String,
    /// Never empty, and ordered by both offsets.
    pieces: Vec<Piece>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Piece {
    /// Where it starts in the excerpt.
    at: usize,
    /// Its bytes in the note. There are none behind the spaces that stand for the rest of a tab.
    source: Span,
}

impl Excerpt {
    /// All of a text, such as a `.base` file.
    pub fn whole(text: &str) -> Self {
        Self { text: text.to_owned(), pieces: vec![Piece { at: 0, source: Span::new(0, text.len()) }] }
    }

    pub(super) fn empty(offset: usize) -> Self {
        Self { text: String::new(), pieces: vec![Piece { at: 0, source: Span::new(offset, offset) }] }
    }

    pub(super) fn push(&mut self, text: &str, source: Span) {
        if self.text.is_empty() {
            self.pieces.clear();
        }
        self.pieces.push(Piece { at: self.text.len(), source });
        self.text.push_str(text);
    }

    /// The text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The note's offset for an offset in the text. One past the end is taken as the end.
    pub fn to_note(&self, offset: usize) -> usize {
        self.pieces[self.pieces.partition_point(|piece| piece.at <= offset) - 1].place(offset)
    }

    /// The note's span for a span of the text. It never ends with the next line's prefix.
    pub fn span_in_note(&self, span: Span) -> Span {
        let start = self.to_note(span.start);
        let last = self.pieces.partition_point(|piece| piece.at < span.end).saturating_sub(1);
        Span::new(start, self.pieces[last].place(span.end).max(start))
    }

    /// The text's offset for an offset in the note. One in a prefix gives the start of its line; one before or
    /// after the text gives nothing.
    pub fn from_note(&self, offset: usize) -> Option<usize> {
        let index = self.pieces.partition_point(|piece| piece.source.start <= offset).checked_sub(1)?;
        let Piece { at, source } = self.pieces[index];
        match self.pieces.get(index + 1) {
            _ if offset <= source.end => Some(at + offset - source.start),
            next => next.map(|next| next.at),
        }
    }
}

impl Piece {
    fn place(self, offset: usize) -> usize {
        self.source.start.saturating_add(offset - self.at).min(self.source.end)
    }
}
