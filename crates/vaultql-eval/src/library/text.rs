//! Functions of text.

use vaultql_core::builtin::TextFn;
use vaultql_core::value::check_text_length;
use vaultql_core::{Fault, Outcome, Value, utf16};

use super::{Arguments, cache};

pub(super) fn call(function: TextFn, arguments: Arguments<'_>) -> Outcome {
    let text = arguments.text(0)?;
    Ok(match function {
        TextFn::Lowercase => text.to_lowercase().into(),
        TextFn::Uppercase => text.to_uppercase().into(),
        TextFn::TitleCase => text.split_inclusive(char::is_whitespace).map(capitalized).collect::<String>().into(),
        TextFn::Trim => text.trim().into(),
        TextFn::StartsWith => text.starts_with(arguments.text(1)?).into(),
        TextFn::EndsWith => text.ends_with(arguments.text(1)?).into(),
        TextFn::Replace => match arguments.get(1) {
            Value::Regex(regex) => regex.replace(text, arguments.text(2)?, regex.flags().contains('g'))?.into(),
            _ => {
                let (parts, replacement) = (parts(text, arguments.text(1)?), arguments.text(2)?);
                check_text_length(parts.len().saturating_mul(replacement.len()))?;
                parts.join(replacement).into()
            }
        },
        TextFn::Split => match arguments.get(1) {
            Value::Regex(regex) => {
                Value::list(regex.split(text, arguments.part_limit(2))?.into_iter().map(Value::from))
            }
            _ => {
                Value::list(parts(text, arguments.text(1)?).into_iter().take(arguments.part_limit(2)).map(Value::from))
            }
        },
        TextFn::Repeat => {
            let count = Some(arguments.number(1)?)
                .filter(|count| *count > -1.0)
                .ok_or_else(|| Fault::mismatch("the count must not be negative"))?;
            check_text_length(text.len().saturating_mul(count as usize))?;
            text.repeat(count as usize).into()
        }
        TextFn::PadStart => (padding(text, arguments)? + text).into(),
        TextFn::PadEnd => [text, &padding(text, arguments)?].concat().into(),
        TextFn::Substring => {
            let (start, end) =
                (arguments.number(1)? as usize, arguments.get(2).as_number().map_or(usize::MAX, |end| end as usize));
            utf16::slice(text, start.min(end), start.max(end)).into()
        }
        TextFn::Truncate => {
            let suffix = arguments.get(2).as_str().unwrap_or("...");
            let room = arguments.number(1)? - utf16::length(suffix) as f64;
            if utf16::length(text) as f64 > room {
                (utf16::slice(text, 0, room as usize) + suffix).into()
            } else {
                text.into()
            }
        }
        TextFn::EscapeHtml => [("&", "&amp;"), ("<", "&lt;"), (">", "&gt;"), ("\"", "&quot;"), ("'", "&#39;")]
            .iter()
            .fold(text.to_owned(), |text, (from, to)| text.replace(from, to))
            .into(),
        TextFn::LeadingEmoji => {
            const EMOJI: &str = r"^\s*(\p{Regional_Indicator}{2}|\p{Extended_Pictographic}(?:[\uFE0F\p{Emoji_Modifier}]|\u200D\p{Extended_Pictographic})*)?.*";
            cache::regex(EMOJI, "su")?.replace(text, "$1", false)?.into()
        }
        TextFn::Hash => {
            let text: String = arguments.0.iter().filter_map(Value::as_str).collect();
            cyrb53(&text, arguments.0.iter().find_map(Value::as_number).unwrap_or(0.0)).into()
        }
    })
}

fn capitalized(word: &str) -> String {
    let (first, rest) = word.split_at(word.chars().next().map_or(0, char::len_utf8));
    first.to_uppercase() + &rest.to_lowercase()
}

/// The stretches between occurrences of a separator; an empty separator stands between characters.
fn parts<'t>(text: &'t str, separator: &str) -> Vec<&'t str> {
    if separator.is_empty() { text.split_inclusive(|_| true).collect() } else { text.split(separator).collect() }
}

fn padding(text: &str, arguments: Arguments<'_>) -> Outcome<String> {
    let missing = (arguments.number(1)? as usize).saturating_sub(utf16::length(text));
    check_text_length(missing)?;
    let pad = arguments.get(2).as_str().unwrap_or(" ");
    let units: Vec<u16> = pad.encode_utf16().collect();
    let Some(times) = missing.checked_div(units.len()) else { return Ok(String::new()) };
    Ok(pad.repeat(times) + &String::from_utf16_lossy(&units[..missing % units.len()]))
}

/// The public-domain hash cyrb53, by bryc.
fn cyrb53(text: &str, seed: f64) -> f64 {
    let seed = seed.trunc().rem_euclid(4_294_967_296.0) as u32;
    let lane = |start: u32, factor: u32| {
        text.encode_utf16().fold(start ^ seed, |state, unit| (state ^ u32::from(unit)).wrapping_mul(factor))
    };
    let mix = |own: u32, other: u32| {
        (own ^ own >> 16).wrapping_mul(2_246_822_507) ^ (other ^ other >> 13).wrapping_mul(3_266_489_909)
    };
    let high = lane(0x41c6_ce57, 1_597_334_677);
    let low = mix(lane(0xdead_beef, 2_654_435_761), high);
    (u64::from(mix(high, low) & 0x1f_ffff) << 32 | u64::from(low)) as f64
}
