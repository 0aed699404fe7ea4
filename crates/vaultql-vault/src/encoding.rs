//! Turns bytes into text, and text back into the same bytes.

use std::borrow::Cow;
use std::fmt;

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

const BYTE_ORDER_MARK: &str = "\u{feff}";

/// How many bytes are inspected to recognise UTF-16 that has no byte-order mark.
const SAMPLE_BYTES: usize = 1024;

/// How a file's text is stored. `bom` tells whether it opens with a byte-order mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "every variant's one field is `bom`")]
pub enum Encoding {
    /// UTF-8.
    Utf8 { bom: bool },
    /// UTF-16, low byte first.
    Utf16Le { bom: bool },
    /// UTF-16, high byte first.
    Utf16Be { bom: bool },
    /// The Western code page of Windows, assumed for what is not Unicode.
    Windows1252,
    /// Unicode with invalid bytes, each read as U+FFFD. The file cannot be restored from its text.
    Damaged,
}

impl Encoding {
    /// What to tell the user, if the text may not be what the file's author wrote.
    pub fn doubt(self) -> Option<&'static str> {
        match self {
            Self::Utf8 { .. } | Self::Utf16Le { bom: true } | Self::Utf16Be { bom: true } => None,
            Self::Utf16Le { bom: false } | Self::Utf16Be { bom: false } => {
                Some("the file is not UTF-8 and was read as UTF-16; save it as UTF-8")
            }
            Self::Windows1252 => Some("the file is not UTF-8 and was read as Windows-1252; save it as UTF-8"),
            Self::Damaged => Some("the file has bytes that are not valid Unicode; each was read as U+FFFD"),
        }
    }
}

/// A file's text, without its byte-order mark and with its line endings as they are.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    /// The text.
    pub text: String,
    /// How it was stored.
    pub encoding: Encoding,
}

/// Why text cannot be stored in an encoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EncodeError {
    /// Windows-1252 has no byte for this character.
    Unmappable(char),
    /// The original had invalid bytes, which writing would lose.
    Damaged,
}

impl fmt::Display for EncodeError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unmappable(character) => write!(formatter, "the file is in Windows-1252, which has no `{character}`"),
            Self::Damaged => formatter.write_str("the file has invalid bytes, which rewriting it would lose"),
        }
    }
}

impl std::error::Error for EncodeError {}

/// Reads bytes as UTF-8, UTF-16 or Windows-1252.
pub fn decode(bytes: &[u8]) -> Decoded {
    let (text, encoding) = decode_borrowed(bytes);
    Decoded { text: text.into_owned(), encoding }
}

/// The inverse of [`decode`].
pub fn encode(text: &str, encoding: Encoding) -> Result<Vec<u8>, EncodeError> {
    let mark = |bom| if bom { BYTE_ORDER_MARK } else { "" };
    let units = |bom| mark(bom).encode_utf16().chain(text.encode_utf16());
    match encoding {
        Encoding::Utf8 { bom } => Ok([mark(bom), text].concat().into_bytes()),
        Encoding::Utf16Le { bom } => Ok(units(bom).flat_map(u16::to_le_bytes).collect()),
        Encoding::Utf16Be { bom } => Ok(units(bom).flat_map(u16::to_be_bytes).collect()),
        Encoding::Windows1252 => {
            let is_unmappable = |c: &char| !c.is_ascii() && WINDOWS_1252.encode(c.encode_utf8(&mut [0; 4])).2;
            match text.chars().find(is_unmappable) {
                Some(character) => Err(EncodeError::Unmappable(character)),
                None => Ok(WINDOWS_1252.encode(text).0.into_owned()),
            }
        }
        Encoding::Damaged => Err(EncodeError::Damaged),
    }
}

/// The text with `\r\n` and `\r` made `\n`.
pub fn normalize_line_endings(text: Cow<'_, str>) -> Cow<'_, str> {
    match memchr::memchr(b'\r', text.as_bytes()) {
        Some(_) => text.replace("\r\n", "\n").replace('\r', "\n").into(),
        None => text,
    }
}

/// [`decode`] without a copy of what is already UTF-8.
pub(crate) fn decode_borrowed(bytes: &[u8]) -> (Cow<'_, str>, Encoding) {
    let (declared, mark_length) = match encoding_rs::Encoding::for_bom(bytes) {
        Some((declared, length)) => (Some(declared), length),
        None => (unmarked_utf16(bytes), 0),
    };
    let Some(declared) = declared else { return decode_unmarked(bytes) };
    let (text, had_errors) = declared.decode_without_bom_handling(&bytes[mark_length..]);
    let bom = mark_length > 0;
    let encoding = match declared {
        _ if had_errors => Encoding::Damaged,
        _ if declared == UTF_16LE => Encoding::Utf16Le { bom },
        _ if declared == UTF_16BE => Encoding::Utf16Be { bom },
        _ => Encoding::Utf8 { bom },
    };
    (text, encoding)
}

fn decode_unmarked(bytes: &[u8]) -> (Cow<'_, str>, Encoding) {
    if let Ok(text) = str::from_utf8(bytes) {
        return (text.into(), Encoding::Utf8 { bom: false });
    }
    // Text in a code page seldom forms valid UTF-8 sequences, so a file with more valid than invalid ones is UTF-8.
    let valid: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    let invalid = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    if valid > invalid {
        (String::from_utf8_lossy(bytes), Encoding::Damaged)
    } else {
        (WINDOWS_1252.decode_without_bom_handling(bytes).0, Encoding::Windows1252)
    }
}

/// Recognises UTF-16 by the zero half of its ASCII characters, which markup supplies in any language.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static encoding_rs::Encoding> {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    memchr::memchr(0, sample).filter(|_| bytes.len().is_multiple_of(2))?;
    let zeros = |half: usize| sample.iter().skip(half).step_by(2).filter(|&&byte| byte == 0).count();
    let prevails = |half: usize| zeros(half) * 16 >= sample.len() && zeros(half) > zeros(1 - half) * 4;
    [UTF_16BE, UTF_16LE].into_iter().enumerate().find_map(|(half, encoding)| prevails(half).then_some(encoding))
}
