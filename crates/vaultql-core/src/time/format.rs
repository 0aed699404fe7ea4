//! Date formats, apart from the tokens in which they are written.

use std::fmt::Write;

use chrono::{Datelike, Days, NaiveDate, Timelike};

use super::zone::{narrow_offset, wide_offset};
use super::{Date, luxon, moment};

pub(super) const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];
pub(super) const WEEKDAYS: [&str; 7] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

/// A library's letters for the parts of a date.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FormatTokens {
    /// `yyyy-MM-dd`, with literal text in single quotes.
    Luxon,
    /// `YYYY-MM-DD`, with literal text in square brackets.
    Moment,
}

/// A number that a date has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Field {
    Year,
    YearOfCentury,
    IsoWeekYear,
    IsoWeekYearOfCentury,
    /// In the American calendar, whose weeks start on Sunday and whose first week holds 1 January.
    WeekYear,
    WeekYearOfCentury,
    Quarter,
    Month,
    IsoWeek,
    Week,
    Day,
    DayOfYear,
    /// Monday is 1.
    IsoWeekday,
    /// Sunday is 0.
    Weekday,
    Hour,
    HourOfTwelve,
    /// Midnight is 24.
    HourFromOne,
    Minute,
    Second,
    Millisecond,
    UnixSeconds,
    UnixMillis,
}

/// One part of a format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Part {
    /// A number, padded with zeros to a width.
    Number(Field, u8),
    /// A number with its English suffix: `2nd`.
    Ordinal(Field),
    /// The first digits of the second's fraction.
    Fraction(u8),
    /// The first letters of the month's name.
    MonthName(u8),
    /// The first letters of the weekday's name.
    WeekdayName(u8),
    Meridiem,
    LowerMeridiem,
    /// What the two eras are called.
    Era(&'static str, &'static str),
    NarrowOffset,
    /// Hours and minutes around a separator.
    Offset(&'static str),
    ZoneName,
    ShortZoneName,
    LongZoneName,
}

/// The width that stands for a whole name.
pub(super) const WHOLE: u8 = u8::MAX;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Piece {
    Literal(String),
    Part(Part),
}

/// A date format. Names and presets are those of American English.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct DateFormat {
    pub(super) pieces: Vec<Piece>,
}

impl DateFormat {
    /// Reads a format. What is no token is literal text.
    pub fn parse(format: &str, tokens: FormatTokens) -> Self {
        let mut parsed = Self::default();
        match tokens {
            FormatTokens::Luxon => luxon::read(format, &mut parsed),
            FormatTokens::Moment => moment::read(format, &mut parsed),
        }
        parsed
    }

    /// The format in a library's tokens, unless they cannot say it.
    pub fn spell(&self, tokens: FormatTokens) -> Option<String> {
        let spelled = match tokens {
            FormatTokens::Luxon => luxon::spell(self),
            FormatTokens::Moment => moment::spell(self),
        };
        spelled.filter(|text| Self::parse(text, tokens) == *self)
    }

    pub(super) fn push_literal(&mut self, text: &str) {
        match self.pieces.last_mut() {
            Some(Piece::Literal(literal)) => literal.push_str(text),
            _ if text.is_empty() => {}
            _ => self.pieces.push(Piece::Literal(text.to_owned())),
        }
    }

    /// The date in this format.
    pub fn write(&self, date: Date) -> String {
        let mut text = String::new();
        for piece in &self.pieces {
            match piece {
                Piece::Literal(literal) => text.push_str(literal),
                Piece::Part(part) => write_part(*part, date, &mut text),
            }
        }
        text
    }
}

fn write_part(part: Part, date: Date, text: &mut String) {
    let wall = date.wall();
    let start = |name: &'static str, width: u8| &name[..name.len().min(width.into())];
    let _ = match part {
        Part::Number(field, width) => {
            let number = read_field(field, date);
            write!(text, "{}{:02$}", if number < 0 { "-" } else { "" }, number.abs(), width.into())
        }
        Part::Ordinal(field) => {
            let number = read_field(field, date);
            let last = if (11..=13).contains(&(number % 100)) { 0 } else { number.abs() % 10 };
            write!(text, "{number}{}", ["th", "st", "nd", "rd"].get(last as usize).unwrap_or(&"th"))
        }
        Part::Fraction(digits) => text.write_str(&format!("{:09}", wall.nanosecond())[..digits.min(9).into()]),
        Part::MonthName(width) => text.write_str(start(MONTHS[wall.month0() as usize], width)),
        Part::WeekdayName(width) => text.write_str(start(WEEKDAYS[wall.weekday() as usize], width)),
        Part::Meridiem => text.write_str(if wall.hour() < 12 { "AM" } else { "PM" }),
        Part::LowerMeridiem => text.write_str(if wall.hour() < 12 { "am" } else { "pm" }),
        Part::Era(before, after) => text.write_str(if wall.year() > 0 { after } else { before }),
        Part::NarrowOffset => text.write_str(&narrow_offset(date.offset())),
        Part::Offset(separator) => text.write_str(&wide_offset(date.offset(), separator)),
        Part::ZoneName => text.write_str(&date.zone().name()),
        Part::ShortZoneName => text.write_str(&date.zone().short_name(date.millis())),
        Part::LongZoneName => text.write_str(&date.zone().long_name(date.millis())),
    };
}

fn read_field(field: Field, date: Date) -> i64 {
    let wall = date.wall();
    // An American week belongs to the year of its Saturday.
    let saturday = || -> NaiveDate {
        let ahead = Days::new((6 - wall.weekday().num_days_from_sunday()).into());
        wall.date().checked_add_days(ahead).unwrap_or(wall.date())
    };
    match field {
        Field::Year => wall.year().into(),
        Field::YearOfCentury => (wall.year().abs() % 100).into(),
        Field::IsoWeekYear => wall.iso_week().year().into(),
        Field::IsoWeekYearOfCentury => (wall.iso_week().year().abs() % 100).into(),
        Field::WeekYear => saturday().year().into(),
        Field::WeekYearOfCentury => (saturday().year().abs() % 100).into(),
        Field::Quarter => (wall.month0() / 3 + 1).into(),
        Field::Month => wall.month().into(),
        Field::IsoWeek => wall.iso_week().week().into(),
        Field::Week => (saturday().ordinal0() / 7 + 1).into(),
        Field::Day => wall.day().into(),
        Field::DayOfYear => wall.ordinal().into(),
        Field::IsoWeekday => wall.weekday().number_from_monday().into(),
        Field::Weekday => wall.weekday().num_days_from_sunday().into(),
        Field::Hour => wall.hour().into(),
        Field::HourOfTwelve => wall.hour12().1.into(),
        Field::HourFromOne => ((wall.hour() + 23) % 24 + 1).into(),
        Field::Minute => wall.minute().into(),
        Field::Second => wall.second().into(),
        Field::Millisecond => (wall.nanosecond() / 1_000_000).into(),
        Field::UnixSeconds => date.millis().div_euclid(1000),
        Field::UnixMillis => date.millis(),
    }
}
