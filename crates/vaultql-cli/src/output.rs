//! The standard streams: buffered, quiet when a pipe closes, and safe from the control characters in notes.

use std::borrow::Cow;
use std::io::{self, BufWriter, IsTerminal, StdoutLock, Write};

use crate::failure::Failure;

/// Standard output.
pub type Out = BufWriter<StdoutLock<'static>>;

/// Lets `write` fill standard output. A reader that leaves early is no failure.
pub fn print(write: impl FnOnce(&mut Out) -> io::Result<()>) -> Result<(), Failure> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Failure::unwritable("standard output", &error)),
        _ => Ok(()),
    }
}

/// Prints text that ends in one line break: as it is into a pipe, and neutralised on a terminal.
pub fn print_text(text: &str) -> Result<(), Failure> {
    let text = if is_terminal() { neutralize(text) } else { text.into() };
    print(|out| writeln!(out, "{}", text.strip_suffix('\n').unwrap_or(&text)))
}

/// Prints a line on standard error. Its styles are dropped where that takes none.
pub fn tell(line: &str) {
    // Nobody is left to tell if the stream is closed.
    drop(anstream::stderr().write_all(format!("{line}\n").as_bytes()));
}

/// Whether standard output is a terminal.
pub fn is_terminal() -> bool {
    io::stdout().is_terminal()
}

/// The columns of the terminal, which `COLUMNS` overrides. A pipe has none.
pub fn width() -> Option<usize> {
    let asked = std::env::var("COLUMNS").ok().and_then(|columns| columns.parse().ok());
    asked
        .or_else(|| terminal_size::terminal_size_of(io::stdout()).map(|(width, _)| width.0.into()))
        .filter(|&width| width > 0)
}

/// Whether standard output takes colours, going by `NO_COLOR` and its kin too.
pub fn is_colored() -> bool {
    anstream::stdout().current_choice() != anstream::ColorChoice::Never
}

/// Whether a terminal would obey the character, or reorder text for it, instead of showing it.
pub fn is_command(character: char) -> bool {
    character.is_control() && !matches!(character, '\n' | '\t')
        || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// The text with a picture for each character that a terminal would obey. Line breaks and tabs stay.
pub fn neutralize(text: &str) -> Cow<'_, str> {
    const PICTURES: u32 = 0x2400;
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) || !text.contains(is_command) {
        return text.into();
    }
    let shown = |character| match character {
        _ if !is_command(character) => character,
        ..' ' => char::from_u32(PICTURES + u32::from(character)).unwrap_or(char::REPLACEMENT_CHARACTER),
        _ => char::REPLACEMENT_CHARACTER,
    };
    text.chars().map(shown).collect()
}
