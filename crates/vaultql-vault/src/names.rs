//! The canonical spellings that Dataview gives to keys and headings.

use vaultql_core::Text;

use crate::characters::{is_letter_or_digit, leading_emoji};

enum Piece<'t> {
    Word(&'t str),
    Emoji(&'t str),
    Space,
    Punctuation,
}

fn pieces(mut rest: &str) -> impl Iterator<Item = Piece<'_>> {
    let is_word = |c: char| is_letter_or_digit(c) || matches!(c, '_' | '-');
    std::iter::from_fn(move || {
        let first = rest.chars().next()?;
        let (piece, after) = if let Some(emoji) = leading_emoji(rest) {
            (Piece::Emoji(emoji), &rest[emoji.len()..])
        } else if is_word(first) {
            let (word, after) = rest.split_at(rest.find(|c| !is_word(c)).unwrap_or(rest.len()));
            (Piece::Word(word), after)
        } else if first.is_whitespace() {
            (Piece::Space, rest.trim_start())
        } else {
            (Piece::Punctuation, &rest[first.len_utf8()..])
        };
        rest = after;
        Some(piece)
    })
}

/// Dataview's second name for a field: lower case, with `-` for white space and no punctuation.
pub fn sanitize_key(key: &str) -> Text {
    if key.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_' | b'-')) {
        return key.into();
    }
    let mut sanitized = String::with_capacity(key.len());
    for piece in pieces(key) {
        match piece {
            Piece::Word(word) => sanitized.push_str(&word.to_lowercase()),
            Piece::Emoji(emoji) => sanitized.push_str(emoji),
            Piece::Space => sanitized.push('-'),
            Piece::Punctuation => {}
        }
    }
    sanitized.into()
}

/// A heading as Dataview writes it in a link: words and emoji, with single spaces for everything else.
pub fn normalize_heading(heading: &str) -> Text {
    let mut normal = String::with_capacity(heading.len());
    for piece in pieces(heading) {
        match piece {
            Piece::Word(kept) | Piece::Emoji(kept) => normal.push_str(kept),
            _ if normal.ends_with(' ') => {}
            _ => normal.push(' '),
        }
    }
    normal.trim().into()
}
