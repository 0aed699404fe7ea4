//! Instants in a zone, and calendar arithmetic on them.

use chrono::{DateTime, Datelike, Days, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Timelike};

use super::zone::wide_offset;
use super::{Duration, Unit, Zone};
use crate::limits::MAX_YEAR;

/// An instant, with the zone in which its fields are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Date {
    millis: i64,
    zone: Zone,
    timed: bool,
}

/// Where adding months leads when the day does not exist in the new month.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MonthEnd {
    /// To the month's last day.
    Clamps,
    /// On into the next month.
    Overflows,
}

/// A stretch of the calendar. Weeks start on Monday.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Period {
    Day,
    Week,
    Month,
    Year,
}

/// A date that depends on the clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NamedDate {
    /// This instant.
    Now,
    /// The start of the day so many days from today.
    Day(i8),
    /// The first instant of the current period.
    StartOf(Period),
    /// The last millisecond of the current period.
    EndOf(Period),
}

/// The present and the local zone: inputs to every evaluation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clock {
    /// The present, in the local zone.
    pub now: Date,
}

impl Clock {
    /// The local zone.
    pub fn zone(self) -> Zone {
        self.now.zone
    }

    /// The date that a name stands for at present.
    pub fn date(self, name: NamedDate) -> Option<Date> {
        match name {
            NamedDate::Now => Some(self.now),
            NamedDate::Day(days) => {
                Date::on(self.now.wall().date().checked_add_signed(TimeDelta::days(days.into()))?, self.zone())
            }
            NamedDate::StartOf(period) => self.now.start_of(period),
            NamedDate::EndOf(period) => self.now.end_of(period),
        }
    }
}

impl Date {
    /// The first instant of 1970, in UTC.
    pub const EPOCH: Self = Self { millis: 0, zone: Zone::UTC, timed: true };

    /// The instant so many milliseconds after the epoch, unless that is out of range.
    pub fn from_millis(millis: i64, zone: Zone) -> Option<Self> {
        const LIMIT: i64 = MAX_YEAR as i64 * 365 * 86_400_000;
        (-LIMIT..=LIMIT).contains(&millis).then_some(Self { millis, zone, timed: true })
    }

    /// The instant of a wall time.
    pub fn at(wall: NaiveDateTime, zone: Zone) -> Option<Self> {
        Self::from_millis(zone.instant_of(wall, None), zone)
    }

    /// A day without a time: its first instant.
    pub fn on(day: NaiveDate, zone: Zone) -> Option<Self> {
        Some(Self { timed: false, ..Self::at(day.and_time(NaiveTime::MIN), zone)? })
    }

    /// Milliseconds since the epoch.
    pub fn millis(self) -> i64 {
        self.millis
    }

    /// The zone in which the fields are read.
    pub fn zone(self) -> Zone {
        self.zone
    }

    /// Whether it was given with a time of day.
    pub fn has_time(self) -> bool {
        self.timed
    }

    /// The same instant, counted as having a time of day.
    pub fn with_time(self) -> Self {
        Self { timed: true, ..self }
    }

    /// The same instant, read in another zone.
    pub fn in_zone(self, zone: Zone) -> Self {
        Self { zone, timed: self.timed || zone != self.zone, ..self }
    }

    /// Milliseconds east of UTC.
    pub fn offset(self) -> i64 {
        self.zone.offset_at(self.millis)
    }

    /// What calendar and clock show in its zone.
    pub fn wall(self) -> NaiveDateTime {
        DateTime::from_timestamp_millis(self.millis + self.offset()).unwrap_or_default().naive_utc()
    }

    /// The first instant of the period around it.
    pub fn start_of(self, period: Period) -> Option<Self> {
        let day = self.wall().date();
        let first = match period {
            Period::Day => day,
            Period::Week => day.checked_sub_days(Days::new(day.weekday().num_days_from_monday().into()))?,
            Period::Month => day.with_day(1)?,
            Period::Year => day.with_ordinal(1)?,
        };
        Self::on(first, self.zone)
    }

    /// The last millisecond of the period around it.
    pub fn end_of(self, period: Period) -> Option<Self> {
        let unit = match period {
            Period::Day => Unit::Days,
            Period::Week => Unit::Weeks,
            Period::Month => Unit::Months,
            Period::Year => Unit::Years,
        };
        let next = self.start_of(period)?.plus(&Duration::of(1.0, unit), MonthEnd::Clamps)?;
        Self::from_millis(next.start_of(Period::Day)?.millis - 1, self.zone)
    }

    /// Whole years, months, weeks and days move the calendar; the rest is elapsed time.
    pub fn plus(self, duration: &Duration, month_end: MonthEnd) -> Option<Self> {
        if duration.millis().is_nan() || Unit::ALL.iter().any(|&unit| duration[unit].abs() > 1e16) {
            return None;
        }
        let whole = |unit: Unit| duration[unit].trunc() as i64;
        let wall = self.wall();
        let months =
            (i64::from(wall.year()) + whole(Unit::Years)) * 12 + i64::from(wall.month0()) + whole(Unit::Months);
        let year = i32::try_from(months.div_euclid(12)).ok()?;
        let first = NaiveDate::from_ymd_opt(year, months.rem_euclid(12) as u32 + 1, 1)?;
        let day = match month_end {
            MonthEnd::Clamps => wall.day().min(first.num_days_in_month().into()),
            MonthEnd::Overflows => wall.day(),
        };
        let days = i64::from(day) - 1 + whole(Unit::Weeks) * 7 + whole(Unit::Days);
        let moved = first.checked_add_signed(TimeDelta::try_days(days)?)?.and_time(wall.time());
        let elapsed = duration.map(|amount, unit| if unit <= Unit::Days { amount.fract() } else { amount }).millis();
        let millis = self.zone.instant_of(moved, Some(self.offset())).checked_add(elapsed as i64)?;
        Some(Self { timed: self.timed || elapsed != 0.0, ..Self::from_millis(millis, self.zone)? })
    }

    /// The years, months, days and time from `other` to this date.
    pub fn calendar_difference(self, other: Self) -> Option<Duration> {
        if self.millis < other.millis {
            return Some(other.calendar_difference(self)?.scaled(-1.0));
        }
        let (mut distance, mut reached, goal) = (Duration::default(), other, self.wall());
        for unit in [Unit::Years, Unit::Months, Unit::Days] {
            let from = reached.wall();
            let years = f64::from(goal.year() - from.year());
            distance[unit] = match unit {
                Unit::Years => years,
                Unit::Months => years * 12.0 + f64::from(goal.month()) - f64::from(from.month()),
                _ => (goal.date() - from.date()).num_days() as f64,
            };
            reached = other.plus(&distance, MonthEnd::Clamps)?;
            while reached.millis > self.millis {
                distance[unit] -= 1.0;
                reached = other.plus(&distance, MonthEnd::Clamps)?;
            }
        }
        let time = Duration::of((self.millis - reached.millis) as f64, Unit::Milliseconds);
        Some(distance.plus(&time.shifted_to(&[Unit::Hours, Unit::Minutes, Unit::Seconds, Unit::Milliseconds])))
    }

    /// ISO 8601: the day alone, or with the time and the offset.
    pub fn iso(self) -> String {
        let wall = self.wall();
        match (self.timed, wall.nanosecond() / 1_000_000) {
            (false, _) => wall.date().to_string(),
            (true, 0) => format!("{}{}", self.local_iso(), wide_offset(self.offset(), ":")),
            (true, millis) => format!("{}.{millis:03}{}", self.local_iso(), wide_offset(self.offset(), ":")),
        }
    }

    /// ISO 8601 to the second, without an offset.
    pub fn local_iso(self) -> String {
        let wall = self.wall();
        match self.timed {
            false => wall.date().to_string(),
            true => format!("{}T{:02}:{:02}:{:02}", wall.date(), wall.hour(), wall.minute(), wall.second()),
        }
    }
}
