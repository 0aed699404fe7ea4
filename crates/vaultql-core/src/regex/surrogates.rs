//! Without the `u` flag JavaScript matches UTF-16 units. Rust's text cannot hold half a pair, so each half is
//! given a stand-in from a private plane while matching.

use std::borrow::Cow;

const SURROGATES: std::ops::RangeInclusive<u32> = 0xD800..=0xDFFF;
const SHIFT: u32 = 0xF_0000 - 0xD800;

/// The character that stands for a UTF-16 unit.
pub(super) fn stand_in(unit: u32) -> char {
    char::from_u32(if SURROGATES.contains(&unit) { unit + SHIFT } else { unit }).unwrap_or(char::REPLACEMENT_CHARACTER)
}

fn has_pairs(text: &str) -> bool {
    !text.is_ascii() && text.bytes().any(|byte| byte >= 0xF0)
}

/// The text with one character for each UTF-16 unit.
pub(super) fn split(text: &str) -> Cow<'_, str> {
    if has_pairs(text) { text.encode_utf16().map(|unit| stand_in(unit.into())).collect() } else { text.into() }
}

/// The inverse of [`split`].
pub(super) fn join(text: &str) -> String {
    if !has_pairs(text) {
        return text.to_owned();
    }
    let units =
        text.chars().map(u32::from).map(|code| if code > 0xFFFF { code.wrapping_sub(SHIFT) } else { code } as u16);
    String::from_utf16_lossy(&units.collect::<Vec<_>>())
}
