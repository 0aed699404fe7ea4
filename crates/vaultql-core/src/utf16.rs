//! Text measured and cut in UTF-16 units, as JavaScript does it. Half a pair becomes U+FFFD.

/// The length in units.
pub fn length(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { text.chars().map(char::len_utf16).sum() }
}

/// The units from `start` up to `end`, which may lie past the text.
pub fn slice(text: &str, start: usize, end: usize) -> String {
    if text.is_ascii() {
        return text.get(start..end.min(text.len())).unwrap_or_default().to_owned();
    }
    String::from_utf16_lossy(&text.encode_utf16().take(end).skip(start).collect::<Vec<_>>())
}
