//! Luxon's format tokens, for dates and for durations.

use super::format::Part::{self, Number};
use super::format::{Field, Piece, WHOLE};
use super::{DateFormat, Duration, Unit};

/// Where two tokens mean the same, the first is the one written.
const TOKENS: &[(&str, Part)] = &[
    ("y", Number(Field::Year, 1)),
    ("yy", Number(Field::YearOfCentury, 2)),
    ("yyyy", Number(Field::Year, 4)),
    ("yyyyyy", Number(Field::Year, 6)),
    ("kk", Number(Field::IsoWeekYearOfCentury, 2)),
    ("kkkk", Number(Field::IsoWeekYear, 4)),
    ("q", Number(Field::Quarter, 1)),
    ("qq", Number(Field::Quarter, 2)),
    ("M", Number(Field::Month, 1)),
    ("MM", Number(Field::Month, 2)),
    ("MMM", Part::MonthName(3)),
    ("MMMM", Part::MonthName(WHOLE)),
    ("MMMMM", Part::MonthName(1)),
    ("L", Number(Field::Month, 1)),
    ("LL", Number(Field::Month, 2)),
    ("LLL", Part::MonthName(3)),
    ("LLLL", Part::MonthName(WHOLE)),
    ("LLLLL", Part::MonthName(1)),
    ("W", Number(Field::IsoWeek, 1)),
    ("WW", Number(Field::IsoWeek, 2)),
    ("d", Number(Field::Day, 1)),
    ("dd", Number(Field::Day, 2)),
    ("o", Number(Field::DayOfYear, 1)),
    ("ooo", Number(Field::DayOfYear, 3)),
    ("E", Number(Field::IsoWeekday, 1)),
    ("EEE", Part::WeekdayName(3)),
    ("EEEE", Part::WeekdayName(WHOLE)),
    ("EEEEE", Part::WeekdayName(1)),
    ("c", Number(Field::IsoWeekday, 1)),
    ("ccc", Part::WeekdayName(3)),
    ("cccc", Part::WeekdayName(WHOLE)),
    ("ccccc", Part::WeekdayName(1)),
    ("H", Number(Field::Hour, 1)),
    ("HH", Number(Field::Hour, 2)),
    ("h", Number(Field::HourOfTwelve, 1)),
    ("hh", Number(Field::HourOfTwelve, 2)),
    ("m", Number(Field::Minute, 1)),
    ("mm", Number(Field::Minute, 2)),
    ("s", Number(Field::Second, 1)),
    ("ss", Number(Field::Second, 2)),
    ("S", Number(Field::Millisecond, 1)),
    ("SSS", Number(Field::Millisecond, 3)),
    ("u", Part::Fraction(3)),
    ("uu", Part::Fraction(2)),
    ("uuu", Part::Fraction(1)),
    ("a", Part::Meridiem),
    ("G", Part::Era("BC", "AD")),
    ("GG", Part::Era("Before Christ", "Anno Domini")),
    ("GGGGG", Part::Era("B", "A")),
    ("Z", Part::NarrowOffset),
    ("ZZ", Part::Offset(":")),
    ("ZZZ", Part::Offset("")),
    ("ZZZZ", Part::ShortZoneName),
    ("ZZZZZ", Part::LongZoneName),
    ("z", Part::ZoneName),
    ("X", Number(Field::UnixSeconds, 1)),
    ("x", Number(Field::UnixMillis, 1)),
];

const PRESETS: &[(&str, &str)] = &[
    ("D", "M/d/y"),
    ("DD", "MMM d, y"),
    ("DDD", "MMMM d, y"),
    ("DDDD", "EEEE, MMMM d, y"),
    ("t", "h:mm a"),
    ("tt", "h:mm:ss a"),
    ("ttt", "tt ZZZZ"),
    ("tttt", "tt ZZZZZ"),
    ("T", "HH:mm"),
    ("TT", "HH:mm:ss"),
    ("TTT", "TT ZZZZ"),
    ("TTTT", "TT ZZZZZ"),
    ("f", "D, t"),
    ("ff", "DD, t"),
    ("fff", "DDD 'at' t ZZZZ"),
    ("ffff", "DDDD 'at' t ZZZZZ"),
    ("F", "D, tt"),
    ("FF", "DD, tt"),
    ("FFF", "DDD 'at' ttt"),
    ("FFFF", "DDDD 'at' tttt"),
];

/// The runs of one character and the quoted stretches, each with whether it was quoted.
fn runs(format: &str) -> impl Iterator<Item = (&str, bool)> {
    format.split('\'').enumerate().flat_map(|(index, mut rest)| {
        let quoted = index % 2 == 1;
        std::iter::from_fn(move || {
            let first = rest.chars().next()?;
            let length = if quoted { None } else { rest.find(|other| other != first) };
            let run;
            (run, rest) = rest.split_at(length.unwrap_or(rest.len()));
            Some((run, quoted))
        })
    })
}

pub(super) fn read(format: &str, into: &mut DateFormat) {
    for (run, quoted) in runs(format) {
        if let Some((_, part)) = TOKENS.iter().find(|(token, _)| !quoted && *token == run) {
            into.pieces.push(Piece::Part(*part));
        } else if let Some((_, preset)) = PRESETS.iter().find(|(token, _)| !quoted && *token == run) {
            read(preset, into);
        } else {
            into.push_literal(run);
        }
    }
}

pub(super) fn spell(format: &DateFormat) -> Option<String> {
    let mut text = String::new();
    for piece in &format.pieces {
        match piece {
            Piece::Literal(literal) => text += &super::moment::fence_letters(literal, '\'', '\''),
            Piece::Part(part) => {
                let (token, _) = TOKENS.iter().find(|(_, other)| other == part)?;
                if text.ends_with(&token[..1]) {
                    text += "''";
                }
                text += token;
            }
        }
    }
    Some(text)
}

impl Duration {
    /// The duration in the units that a Luxon format names, each rounded down.
    pub fn format(&self, format: &str) -> String {
        let unit_of =
            |run: &str, quoted: bool| "yMwdhmsS".find(run.chars().next()?).filter(|_| !quoted).map(|at| Unit::ALL[at]);
        let mut units: Vec<Unit> = runs(format).filter_map(|(run, quoted)| unit_of(run, quoted)).collect();
        units.sort();
        units.dedup();
        let shifted = self.shifted_to(&units);
        let spelled = runs(format).map(|(run, quoted)| match unit_of(run, quoted) {
            Some(unit) => {
                let amount = shifted[unit].floor();
                format!(
                    "{}{:0>2$}",
                    if amount < 0.0 { "-" } else { "" },
                    amount.abs().to_string(),
                    run.len().min(u16::MAX.into())
                )
            }
            None => run.to_owned(),
        });
        spelled.collect()
    }
}
