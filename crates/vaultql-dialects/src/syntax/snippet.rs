//! A piece of text that knows where each of its bytes stands in what the user wrote.

use std::sync::Arc;

use vaultql_core::Span;

/// Text, perhaps unquoted or unfolded from the user's.
#[derive(Clone, Debug, Default)]
pub struct Snippet {
    text: Arc<str>,
    /// The user's offset for each byte and for the end; `None` where they only differ by `shift`.
    places: Option<Arc<[usize]>>,
    shift: usize,
}

impl Snippet {
    /// The user's whole text.
    pub fn whole(text: &str) -> Self {
        Self::at(text, 0)
    }

    /// Text that stands at an offset as it is.
    pub fn at(text: &str, offset: usize) -> Self {
        Self { text: text.into(), places: None, shift: offset }
    }

    /// `text`, which was decoded from `written` at an offset: whitespace was folded, and quotes or escapes removed.
    pub fn decoded(text: &str, written: &str, offset: usize, escapes: bool) -> Self {
        if let Some(start) = written.find(text).filter(|_| !escapes || !written.contains('\\')) {
            return Self::at(text, offset + start);
        }
        let (mut places, mut at) = (Vec::with_capacity(text.len() + 1), 0);
        for wanted in text.chars() {
            let (start, end) =
                find_source(&written[at..], wanted, escapes).map_or((at, at), |(start, end)| (at + start, at + end));
            places.extend(std::iter::repeat_n(offset + start, wanted.len_utf8()));
            at = end;
        }
        places.push(offset + at);
        Self { text: text.into(), places: Some(places.into()), shift: 0 }
    }

    /// The text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Where a range of the text stands in the user's.
    pub fn place(&self, start: usize, end: usize) -> Span {
        let locate = |at: usize| {
            self.places.as_ref().map_or(self.shift + at.min(self.text.len()), |places| places[at.min(self.text.len())])
        };
        Span::new(locate(start), locate(end.max(start)))
    }

    /// Where all of it stands.
    pub fn span(&self) -> Span {
        self.place(0, self.text.trim_end().len())
    }

    /// The text without a prefix, if it has that.
    pub fn without_prefix(&self, prefix: &str) -> Self {
        let cut = if self.text.starts_with(prefix) { prefix.len() } else { 0 };
        Self {
            text: self.text[cut..].into(),
            places: self.places.as_ref().map(|places| places[cut..].into()),
            shift: self.shift + cut,
        }
    }
}

/// The next stretch of `written` that gives the character. Only what decoding drops is passed over.
fn find_source(written: &str, wanted: char, escapes: bool) -> Option<(usize, usize)> {
    for (at, found) in written.char_indices() {
        match (found, written[at + found.len_utf8()..].chars().next()) {
            ('\\', Some('\n' | '\r')) if escapes => {}
            ('\\', Some(kind)) if escapes => {
                let digits =
                    [('x', 2), ('u', 4), ('U', 8)].iter().find(|entry| entry.0 == kind).map_or(0, |entry| entry.1);
                return Some((at, written.ceil_char_boundary(at + 1 + kind.len_utf8() + digits)));
            }
            _ if found == wanted || found.is_whitespace() && wanted.is_whitespace() => {
                return Some((at, at + found.len_utf8()));
            }
            _ if found.is_whitespace() || found == '\'' => {}
            _ => return None,
        }
    }
    None
}
