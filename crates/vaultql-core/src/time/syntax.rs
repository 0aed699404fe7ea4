//! Which texts are dates and durations.

use chrono::{NaiveDate, NaiveTime, TimeDelta};

use super::{Date, Duration, NamedDate, Period, Unit, Zone};

/// Which texts are dates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DateSyntax {
    /// `2025-01`, then the day, `T`, hour, minute, second and millisecond as far as wanted. A zone may follow the
    /// seconds, and is kept. A day or time past its range rolls over.
    Truncatable,
    /// A day, with or without dashes, then perhaps `T` or a space, a time and an offset. The result is local.
    Local,
    /// As `Local`, but the day needs its dashes and an offset is kept.
    Offset,
}

impl DateSyntax {
    /// The date that all of `text` spells.
    pub fn parse(self, text: &str, zone: Zone) -> Option<Date> {
        let mut cursor = Cursor(text);
        self.read(&mut cursor, zone).filter(|_| cursor.0.is_empty())
    }

    /// The date at the start of `text`, and the text after it.
    pub fn parse_start(self, text: &str, zone: Zone) -> Option<(Date, &str)> {
        let mut cursor = Cursor(text);
        self.read(&mut cursor, zone).map(|date| (date, cursor.0))
    }

    fn read(self, cursor: &mut Cursor<'_>, zone: Zone) -> Option<Date> {
        let year = cursor.digits(4)? as i32;
        if self == Self::Truncatable {
            return truncatable(cursor, year, zone);
        }
        let dash = if self == Self::Local && !cursor.0.starts_with('-') { "" } else { "-" };
        let day = NaiveDate::from_ymd_opt(year, cursor.after(dash, 2)?, cursor.after(dash, 2)?)?;
        let Some(hour) = cursor.after("T", 2).or_else(|| cursor.after(" ", 2)) else { return Date::on(day, zone) };
        let (minute, second) = (cursor.after(":", 2)?, cursor.after(":", 2).unwrap_or(0));
        let millis = if cursor.eat(".") { format!("{:0<3}", cursor.run_of_digits())[..3].parse().ok()? } else { 0 };
        let date = Date::at(day.and_hms_milli_opt(hour, minute, second, millis)?, cursor.offset().unwrap_or(zone))?;
        Some(if self == Self::Local { date.in_zone(zone) } else { date })
    }
}

fn truncatable(cursor: &mut Cursor<'_>, year: i32, zone: Zone) -> Option<Date> {
    let first = NaiveDate::from_ymd_opt(year, cursor.after("-", 2)?, 1)?;
    let Some(day) = cursor.after("-", 2) else { return Date::on(first, zone) };
    let day = first + TimeDelta::days(i64::from(day) - 1);
    let Some(hour) = cursor.after("T", 2) else { return Date::on(day, zone) };
    let minute = cursor.after(":", 2);
    let second = minute.and_then(|_| cursor.after(":", 2));
    let millis = second.and_then(|_| cursor.after(".", 3));
    let seconds = hour * 3600 + minute.unwrap_or(0) * 60 + second.unwrap_or(0);
    let wall = day.and_time(NaiveTime::MIN) + TimeDelta::milliseconds((seconds * 1000 + millis.unwrap_or(0)).into());
    let lacks_colon = cursor.0.get(1..4).is_some_and(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()));
    let written = second.filter(|_| !lacks_colon).and_then(|_| cursor.offset().or_else(|| cursor.bracketed_zone()));
    Date::at(wall, written.unwrap_or(zone))
}

impl NamedDate {
    /// The words for dates that depend on the clock. The first word for a date is the usual one.
    pub const WORDS: &[(&str, Self)] = &[
        ("now", Self::Now),
        ("today", Self::Day(0)),
        ("yesterday", Self::Day(-1)),
        ("tomorrow", Self::Day(1)),
        ("sow", Self::StartOf(Period::Week)),
        ("som", Self::StartOf(Period::Month)),
        ("soy", Self::StartOf(Period::Year)),
        ("eow", Self::EndOf(Period::Week)),
        ("eom", Self::EndOf(Period::Month)),
        ("eoy", Self::EndOf(Period::Year)),
        ("start-of-week", Self::StartOf(Period::Week)),
        ("start-of-month", Self::StartOf(Period::Month)),
        ("start-of-year", Self::StartOf(Period::Year)),
        ("end-of-week", Self::EndOf(Period::Week)),
        ("end-of-month", Self::EndOf(Period::Month)),
        ("end-of-year", Self::EndOf(Period::Year)),
    ];

    /// The date that a word names.
    pub fn parse(word: &str) -> Option<Self> {
        Self::WORDS.iter().find(|entry| entry.0 == word).map(|entry| entry.1)
    }
}

/// Which texts are durations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DurationSyntax {
    /// Decimal amounts with words or their short forms, perhaps separated by commas: `1.5 hrs, 2m`. `mo` is a month.
    Words,
    /// Whole amounts with words or single letters: `1y 6M`. `M` is a month.
    Letters,
    /// One decimal amount with a word or a single letter.
    SingleLetter,
}

impl DurationSyntax {
    /// The duration that all of `text` spells.
    pub fn parse(self, text: &str) -> Option<Duration> {
        self.parse_start(text).filter(|(_, rest)| rest.is_empty()).map(|(duration, _)| duration)
    }

    /// The duration at the start of `text`, and the text after it.
    pub fn parse_start(self, text: &str) -> Option<(Duration, &str)> {
        let (mut total, mut rest) = self.amount(text)?;
        if self == Self::SingleLetter {
            return Some((total, rest));
        }
        loop {
            let next = rest.trim_start();
            let next = next.strip_prefix(',').filter(|_| self == Self::Words).unwrap_or(next);
            let Some((more, after)) = self.amount(next.trim_start()) else { break };
            (total, rest) = (total.plus(&more), after);
        }
        Some((total, rest))
    }

    fn amount(self, text: &str) -> Option<(Duration, &str)> {
        let (amount, rest) = crate::number::parse_decimal_start(text)?;
        if self == Self::Letters && text[..text.len() - rest.len()].contains('.') {
            return None;
        }
        let rest = rest.trim_start();
        let short: [&[&str]; 7] = match self {
            Self::Words => [
                &["yrs", "yr"],
                &["mos", "mo"],
                &["wks", "wk", "w"],
                &["d"],
                &["hrs", "hr", "h"],
                &["mins", "min", "m"],
                &["secs", "sec", "s"],
            ],
            _ => [&["y"], &["M"], &["w"], &["d"], &["h"], &["m"], &["s"]],
        };
        let spelled = Unit::ALL[..7].iter().find_map(|unit| {
            let after = rest.strip_prefix(unit.name())?;
            Some((*unit, after.strip_prefix('s').unwrap_or(after)))
        });
        let abbreviated = || {
            Unit::ALL
                .into_iter()
                .zip(short)
                .find_map(|(unit, forms)| Some((unit, forms.iter().find_map(|form| rest.strip_prefix(form))?)))
        };
        spelled.or_else(abbreviated).map(|(unit, after)| (Duration::of(amount, unit), after))
    }
}

/// The text still to read. A method that fails leaves it as it was.
pub(super) struct Cursor<'t>(pub &'t str);

impl<'t> Cursor<'t> {
    fn eat(&mut self, prefix: &str) -> bool {
        self.0.strip_prefix(prefix).map(|rest| self.0 = rest).is_some()
    }

    fn digits(&mut self, count: usize) -> Option<u32> {
        self.after("", count)
    }

    fn after(&mut self, prefix: &str, count: usize) -> Option<u32> {
        let (digits, rest) = self.0.strip_prefix(prefix)?.split_at_checked(count)?;
        let number = digits
            .bytes()
            .try_fold(0, |sum, digit| digit.is_ascii_digit().then(|| sum * 10 + u32::from(digit - b'0')))?;
        self.0 = rest;
        Some(number)
    }

    fn run_of_digits(&mut self) -> &'t str {
        let digits;
        (digits, self.0) = self.0.split_at(self.0.bytes().take_while(u8::is_ascii_digit).count());
        digits
    }

    /// `Z`, `+2`, `+02:00` or `+0200`.
    pub(super) fn offset(&mut self) -> Option<Zone> {
        if self.eat("Z") {
            return Some(Zone::UTC);
        }
        let (prefix, sign) = if self.0.starts_with('-') { ("-", -1) } else { ("+", 1) };
        let hours = self.after(prefix, 2).or_else(|| self.after(prefix, 1))?;
        let minutes = self.after(":", 2).or_else(|| self.digits(2)).unwrap_or(0);
        Some(Zone::Fixed(sign * (hours * 60 + minutes) as i16))
    }

    fn bracketed_zone(&mut self) -> Option<Zone> {
        let (name, rest) = self.0.strip_prefix('[')?.split_once(']')?;
        let zone = Zone::named(name).or_else(|| Cursor(name.strip_prefix("UTC")?).offset())?;
        self.0 = rest;
        Some(zone)
    }
}
