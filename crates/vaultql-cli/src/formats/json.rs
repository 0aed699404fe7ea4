//! One JSON object on standard output.

use std::io::Write;

use serde::Serialize;

use crate::failure::Failure;
use crate::output;

/// Prints a value: on one line for a program, and indented on a terminal.
pub fn print(value: &impl Serialize) -> Result<(), Failure> {
    output::print(|out| {
        if output::is_terminal() {
            // JSON escapes only the first 32 of the characters that a terminal obeys.
            for character in serde_json::to_string_pretty(value)?.chars() {
                if output::is_command(character) {
                    write!(out, "\\u{:04x}", u32::from(character))?;
                } else {
                    out.write_all(character.encode_utf8(&mut [0; 4]).as_bytes())?;
                }
            }
        } else {
            serde_json::to_writer(&mut *out, value)?;
        }
        writeln!(out)
    })
}
