//! Reading a date that is written in a given format, by Luxon's rules.

use chrono::{Datelike, NaiveDate, NaiveTime, TimeDelta, Timelike, Weekday};

use super::format::{Field, MONTHS, Part, Piece, WEEKDAYS};
use super::syntax::Cursor;
use super::{Clock, Date, DateFormat, Zone};

/// What the text gave.
#[derive(Clone, Default)]
struct Found {
    fields: Vec<(Field, i64)>,
    afternoon: Option<bool>,
    zone: Option<Zone>,
}

impl DateFormat {
    /// The date that `text` gives in this format. Missing larger units are today's, smaller ones the first.
    pub fn read(&self, text: &str, clock: Clock) -> Option<Date> {
        let mut attempts = 10_000;
        scan(&self.pieces, text, &Found::default(), &mut attempts)?.date(clock)
    }
}

/// Numbers take as many digits as still let the rest match.
fn scan(pieces: &[Piece], text: &str, found: &Found, attempts: &mut u32) -> Option<Found> {
    const MOST_PIECES: usize = 200;
    *attempts = attempts.checked_sub(1).filter(|_| pieces.len() <= MOST_PIECES)?;
    let Some((piece, pieces)) = pieces.split_first() else { return text.is_empty().then(|| found.clone()) };
    let mut found = found.clone();
    let (field, fewest, most, scaled) = match *piece {
        Piece::Part(Part::Number(field, width)) => {
            let (fewest, most) = digits_of(field, width.into())?;
            (field, fewest, most, false)
        }
        Piece::Part(Part::Fraction(digits)) => {
            (Field::Millisecond, 1, if digits == 3 { 9 } else { digits.into() }, true)
        }
        _ => return scan(pieces, scan_words(piece, text, &mut found)?, &found, attempts),
    };
    let available = text.bytes().take(most).take_while(u8::is_ascii_digit).count();
    found.fields.push((field, 0));
    (fewest..=available).rev().find_map(|length| {
        let number: i64 = text[..length].parse().ok()?;
        found.fields.last_mut()?.1 = if scaled { number * 1000 / 10_i64.pow(length as u32) } else { number };
        scan(pieces, &text[length..], &found, attempts)
    })
}

fn digits_of(field: Field, width: usize) -> Option<(usize, usize)> {
    Some(match (field, width) {
        (Field::UnixSeconds | Field::UnixMillis, _) => return None,
        (Field::YearOfCentury | Field::IsoWeekYearOfCentury, _) => (2, 4),
        (Field::Year, 1) => (1, 6),
        (Field::DayOfYear | Field::Millisecond, 1) => (1, 3),
        (Field::IsoWeekday, _) => (1, 1),
        (_, 1) => (1, 2),
        _ => (width, width),
    })
}

/// Reads a piece that is no number, and returns the text after it.
fn scan_words<'t>(piece: &Piece, text: &'t str, found: &mut Found) -> Option<&'t str> {
    let after = |word: &str| {
        text.get(..word.len()).filter(|start| start.eq_ignore_ascii_case(word)).map(|_| &text[word.len()..])
    };
    let mut name = |names: &[&str], width: u8, field| {
        let (at, rest) = names
            .iter()
            .enumerate()
            .find_map(|(at, name)| Some((at, after(&name[..name.len().min(width.into())])?)))?;
        found.fields.push((field, at as i64 + 1));
        Some(rest)
    };
    match piece {
        Piece::Literal(literal) => after(literal),
        Piece::Part(Part::MonthName(width)) => name(&MONTHS, *width, Field::Month),
        Piece::Part(Part::WeekdayName(width)) => name(&WEEKDAYS, *width, Field::IsoWeekday),
        Piece::Part(Part::Era(_, current)) => after(current),
        Piece::Part(Part::Meridiem) => {
            found.afternoon = Some(after("pm").is_some());
            after("am").or(after("pm"))
        }
        Piece::Part(Part::NarrowOffset | Part::Offset(_)) => {
            let mut cursor = Cursor(text);
            found.zone = Some(cursor.offset()?);
            Some(cursor.0)
        }
        Piece::Part(Part::ZoneName) => {
            let end = text.find(|c: char| !c.is_ascii_alphanumeric() && !"_+-/".contains(c)).unwrap_or(text.len());
            found.zone = Some(Zone::named(&text[..end])?);
            Some(&text[end..])
        }
        Piece::Part(_) => None,
    }
}

impl Found {
    fn get(&self, field: Field) -> Option<u32> {
        self.fields.iter().rev().find(|entry| entry.0 == field).and_then(|entry| entry.1.try_into().ok())
    }

    fn year(&self, whole: Field, of_century: Field) -> Option<i32> {
        let widened = self.get(of_century).map(|year| {
            year + if year > 99 {
                0
            } else if year > 60 {
                1900
            } else {
                2000
            }
        });
        self.get(whole).or(widened).map(|year| year as i32)
    }

    fn day(&self, today: NaiveDate) -> Option<NaiveDate> {
        let year = self.year(Field::Year, Field::YearOfCentury);
        let month = self.get(Field::Month).or(self.get(Field::Quarter).map(|quarter| (quarter * 3).saturating_sub(2)));
        let (day, ordinal) = (self.get(Field::Day), self.get(Field::DayOfYear));
        let (week_year, week) = (self.year(Field::IsoWeekYear, Field::IsoWeekYearOfCentury), self.get(Field::IsoWeek));
        let weekday = self.get(Field::IsoWeekday);
        let by_calendar = year.is_some() || month.is_some() || day.is_some() || ordinal.is_some();
        let by_week = week_year.is_some() || week.is_some();
        if by_week && by_calendar || ordinal.is_some() && month.or(day).is_some() {
            return None;
        }
        if by_week || weekday.is_some() && !by_calendar {
            let week = week.unwrap_or(if week_year.is_some() { 1 } else { today.iso_week().week() });
            let weekday = Weekday::try_from(u8::try_from(weekday.unwrap_or(1).checked_sub(1)?).ok()?).ok()?;
            return NaiveDate::from_isoywd_opt(week_year.unwrap_or(today.iso_week().year()), week, weekday);
        }
        let date = match ordinal {
            Some(ordinal) => NaiveDate::from_yo_opt(year.unwrap_or(today.year()), ordinal),
            None => NaiveDate::from_ymd_opt(
                year.unwrap_or(today.year()),
                month.unwrap_or(if year.is_some() { 1 } else { today.month() }),
                day.unwrap_or(if by_calendar { 1 } else { today.day() }),
            ),
        };
        date.filter(|date| weekday.is_none_or(|weekday| date.weekday().number_from_monday() == weekday))
    }

    fn date(&self, clock: Clock) -> Option<Date> {
        let day = self.day(clock.now.wall().date())?;
        let hour = match (self.get(Field::Hour), self.get(Field::HourOfTwelve), self.afternoon) {
            (Some(_), _, Some(_)) => return None,
            (_, Some(hour @ ..12), Some(true)) => Some(hour + 12),
            (_, Some(12), Some(false)) => Some(0),
            (hour, of_twelve, _) => hour.or(of_twelve),
        };
        let time = [hour, self.get(Field::Minute), self.get(Field::Second), self.get(Field::Millisecond)];
        if time == [None; 4] && self.zone.is_none() {
            return Date::on(day, clock.zone());
        }
        let mut time = time;
        // Without a day, the units above the largest given one are the clock's.
        if [Field::Year, Field::Month, Field::Day].into_iter().all(|field| self.get(field).is_none()) {
            let now = clock.now.wall();
            let given = time.iter().position(Option::is_some).unwrap_or(0);
            time.iter_mut()
                .zip([now.hour(), now.minute(), now.second()])
                .take(given)
                .for_each(|(unit, now)| *unit = Some(now));
        }
        let wall = match time.map(Option::unwrap_or_default) {
            [24, 0, 0, 0] => day.and_time(NaiveTime::MIN).checked_add_signed(TimeDelta::days(1))?,
            [hour, minute, second, millis] => day.and_hms_milli_opt(hour, minute, second, millis)?,
        };
        Some(Date::at(wall, self.zone.unwrap_or(clock.zone()))?.in_zone(clock.zone()))
    }
}
