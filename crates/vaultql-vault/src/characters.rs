//! The classes of characters that keys, headings and tags are made of.

use std::borrow::Cow;
use std::sync::LazyLock;

use regex_syntax::hir::{Class, ClassUnicodeRange, HirKind};
use unicode_normalization::{UnicodeNormalization, is_nfc};

static LETTERS: LazyLock<Vec<ClassUnicodeRange>> = LazyLock::new(|| ranges(r"\p{Letter}"));
static EMOJI: LazyLock<Vec<ClassUnicodeRange>> = LazyLock::new(|| ranges(r"\p{Emoji}"));

fn ranges(class: &str) -> Vec<ClassUnicodeRange> {
    match regex_syntax::parse(class).map(|pattern| pattern.into_kind()) {
        Ok(HirKind::Class(Class::Unicode(class))) => class.ranges().to_vec(),
        _ => unreachable!("`{class}` is a Unicode class"),
    }
}

fn contains(ranges: &[ClassUnicodeRange], c: char) -> bool {
    ranges.get(ranges.partition_point(|range| range.end() < c)).is_some_and(|range| range.start() <= c)
}

/// A letter of any script, or an ASCII digit. Unlike `char::is_alphanumeric`, no combining marks.
pub(crate) fn is_letter_or_digit(c: char) -> bool {
    if c.is_ascii() { c.is_ascii_alphanumeric() } else { contains(&LETTERS, c) }
}

/// Whether `c` may stand in a tag: anything but white space and punctuation, though `-`, `_` and `/` may.
pub(crate) fn is_tag_character(c: char) -> bool {
    if c.is_ascii() {
        return c.is_ascii_alphanumeric() || matches!(c, '-' | '_' | '/');
    }
    !c.is_whitespace() && !matches!(c, '\u{2000}'..='\u{206f}' | '\u{2e00}'..='\u{2e7f}' | '\u{feff}')
}

/// The emoji that `text` starts with, together with its selectors and what is joined to it.
pub(crate) fn leading_emoji(text: &str) -> Option<&str> {
    let is_pictograph = |c: char| !c.is_ascii() && contains(&EMOJI, c);
    let mut rest = match text.strip_prefix(|c| matches!(c, '#' | '*' | '0'..='9')) {
        Some(keycap) => keycap.strip_prefix('\u{fe0f}').unwrap_or(keycap).strip_prefix('\u{20e3}')?,
        None => text.strip_prefix(is_pictograph)?,
    };
    loop {
        rest = rest.trim_start_matches(|c| matches!(c, '\u{fe0f}' | '\u{e0020}'..='\u{e007f}'));
        match rest.strip_prefix('\u{200d}').and_then(|joined| joined.strip_prefix(is_pictograph)) {
            Some(after) => rest = after,
            None => return Some(&text[..text.len() - rest.len()]),
        }
    }
}

/// The characters in lower case, each whatever its neighbours: a final sigma is a sigma.
pub(crate) fn fold_case(characters: impl Iterator<Item = char>) -> impl Iterator<Item = char> {
    characters.flat_map(char::to_lowercase).map(|c| if c == 'ς' { 'σ' } else { c })
}

/// The text with its accents composed (NFC), as Obsidian has paths.
pub(crate) fn composed(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || is_nfc(text) { text.into() } else { text.nfc().collect::<String>().into() }
}
