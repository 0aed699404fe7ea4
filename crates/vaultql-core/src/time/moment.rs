//! Moment's format tokens.

use super::DateFormat;
use super::format::Part::{self, Number, Ordinal};
use super::format::{Field, Piece, WHOLE};

/// Where two tokens mean the same, the first is the one written.
const TOKENS: &[(&str, Part)] = &[
    ("YYYY", Number(Field::Year, 4)),
    ("Y", Number(Field::Year, 4)),
    ("y", Number(Field::Year, 1)),
    ("yy", Number(Field::Year, 2)),
    ("yyy", Number(Field::Year, 3)),
    ("yyyy", Number(Field::Year, 4)),
    ("yo", Ordinal(Field::Year)),
    ("YY", Number(Field::YearOfCentury, 2)),
    ("YYYYY", Number(Field::Year, 5)),
    ("GG", Number(Field::IsoWeekYearOfCentury, 2)),
    ("GGGG", Number(Field::IsoWeekYear, 4)),
    ("GGGGG", Number(Field::IsoWeekYear, 5)),
    ("gg", Number(Field::WeekYearOfCentury, 2)),
    ("gggg", Number(Field::WeekYear, 4)),
    ("ggggg", Number(Field::WeekYear, 5)),
    ("Q", Number(Field::Quarter, 1)),
    ("Qo", Ordinal(Field::Quarter)),
    ("M", Number(Field::Month, 1)),
    ("Mo", Ordinal(Field::Month)),
    ("MM", Number(Field::Month, 2)),
    ("MMM", Part::MonthName(3)),
    ("MMMM", Part::MonthName(WHOLE)),
    ("W", Number(Field::IsoWeek, 1)),
    ("Wo", Ordinal(Field::IsoWeek)),
    ("WW", Number(Field::IsoWeek, 2)),
    ("w", Number(Field::Week, 1)),
    ("wo", Ordinal(Field::Week)),
    ("ww", Number(Field::Week, 2)),
    ("D", Number(Field::Day, 1)),
    ("Do", Ordinal(Field::Day)),
    ("DD", Number(Field::Day, 2)),
    ("DDD", Number(Field::DayOfYear, 1)),
    ("DDDo", Ordinal(Field::DayOfYear)),
    ("DDDD", Number(Field::DayOfYear, 3)),
    ("E", Number(Field::IsoWeekday, 1)),
    ("d", Number(Field::Weekday, 1)),
    ("e", Number(Field::Weekday, 1)),
    ("do", Ordinal(Field::Weekday)),
    ("dd", Part::WeekdayName(2)),
    ("ddd", Part::WeekdayName(3)),
    ("dddd", Part::WeekdayName(WHOLE)),
    ("H", Number(Field::Hour, 1)),
    ("HH", Number(Field::Hour, 2)),
    ("h", Number(Field::HourOfTwelve, 1)),
    ("hh", Number(Field::HourOfTwelve, 2)),
    ("k", Number(Field::HourFromOne, 1)),
    ("kk", Number(Field::HourFromOne, 2)),
    ("m", Number(Field::Minute, 1)),
    ("mm", Number(Field::Minute, 2)),
    ("s", Number(Field::Second, 1)),
    ("ss", Number(Field::Second, 2)),
    ("S", Part::Fraction(1)),
    ("SS", Part::Fraction(2)),
    ("SSS", Number(Field::Millisecond, 3)),
    ("SSSS", Part::Fraction(4)),
    ("SSSSS", Part::Fraction(5)),
    ("SSSSSS", Part::Fraction(6)),
    ("SSSSSSS", Part::Fraction(7)),
    ("SSSSSSSS", Part::Fraction(8)),
    ("SSSSSSSSS", Part::Fraction(9)),
    ("A", Part::Meridiem),
    ("a", Part::LowerMeridiem),
    ("N", Part::Era("BC", "AD")),
    ("NN", Part::Era("BC", "AD")),
    ("NNN", Part::Era("BC", "AD")),
    ("NNNN", Part::Era("Before Christ", "Anno Domini")),
    ("NNNNN", Part::Era("BC", "AD")),
    ("Z", Part::Offset(":")),
    ("ZZ", Part::Offset("")),
    ("X", Number(Field::UnixSeconds, 1)),
    ("x", Number(Field::UnixMillis, 1)),
];

/// Without its time zone add-on, Moment writes nothing for `z`.
const PRESETS: &[(&str, &str)] = &[
    ("LT", "h:mm A"),
    ("LTS", "h:mm:ss A"),
    ("L", "MM/DD/YYYY"),
    ("LL", "MMMM D, YYYY"),
    ("LLL", "LL LT"),
    ("LLLL", "dddd, LLL"),
    ("l", "M/D/YYYY"),
    ("ll", "MMM D, YYYY"),
    ("lll", "ll LT"),
    ("llll", "ddd, lll"),
    ("YYYYYY", "+0YYYYY"),
    ("z", "[]"),
];

fn longest<'t, T>(table: &'t [(&'static str, T)], text: &str) -> Option<&'t (&'static str, T)> {
    table.iter().filter(|(token, _)| text.starts_with(token)).max_by_key(|(token, _)| token.len())
}

pub(super) fn read(format: &str, into: &mut DateFormat) {
    let mut rest = if format.is_empty() { "YYYY-MM-DDTHH:mm:ssZ" } else { format };
    while !rest.is_empty() {
        if let Some(inside) = rest.strip_prefix('[')
            && let Some(end) = inside[..inside.find('[').unwrap_or(inside.len())].rfind(']')
        {
            into.push_literal(&inside[..end]);
            rest = &inside[end + 1..];
            continue;
        }
        let escaped = rest.starts_with('\\');
        rest = &rest[usize::from(escaped)..];
        let (preset, token) = (longest(PRESETS, rest), longest(TOKENS, rest));
        let character = rest.chars().next().map_or(0, char::len_utf8);
        let length = preset.map(|entry| entry.0.len()).or(token.map(|entry| entry.0.len())).unwrap_or(character);
        match (preset, token) {
            (Some((_, preset)), _) if !escaped => read(preset, into),
            (_, Some((_, part))) if !escaped => into.pieces.push(Piece::Part(*part)),
            _ => into.push_literal(&rest[..length]),
        }
        rest = &rest[length..];
    }
}

pub(super) fn spell(format: &DateFormat) -> Option<String> {
    let mut text = String::new();
    for piece in &format.pieces {
        match piece {
            Piece::Literal(literal) if literal.contains(['[', ']', '\\']) => {
                text.extend(
                    literal.chars().map(|c| if matches!(c, '[' | ']') { format!("\\{c}") } else { format!("[{c}]") }),
                );
            }
            Piece::Literal(literal) => text += &fence_letters(literal, '[', ']'),
            Piece::Part(part) => {
                let (token, _) = TOKENS.iter().find(|(_, other)| other == part)?;
                if text.ends_with(&token[..1]) {
                    text += "[]";
                }
                text += token;
            }
        }
    }
    Some(if text.is_empty() { "[]".to_owned() } else { text })
}

/// Literal text with the stretch from its first ASCII letter to its last between two marks.
pub(super) fn fence_letters(literal: &str, open: char, close: char) -> String {
    let letter = |c: char| c.is_ascii_alphabetic();
    match (literal.find(letter), literal.rfind(letter)) {
        (Some(first), Some(last)) => {
            format!("{}{open}{}{close}{}", &literal[..first], &literal[first..=last], &literal[last + 1..])
        }
        _ => literal.to_owned(),
    }
}
