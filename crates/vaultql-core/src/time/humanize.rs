//! Durations in rough words, with Moment's thresholds.

use super::{Date, Duration, Unit};
use crate::number;

impl Duration {
    /// The length in rough words, without its sign: `a day`, `3 months`.
    pub fn humanized(&self) -> String {
        let length = self.map(|amount, _| amount.abs());
        let count = |unit| number::round(length.mean_total(unit));
        if count(Unit::Seconds) < 45.0 {
            return "a few seconds".to_owned();
        }
        let thresholds = [(Unit::Minutes, 45.0), (Unit::Hours, 22.0), (Unit::Days, 26.0), (Unit::Months, 11.0)];
        let unit = thresholds.iter().find(|(unit, limit)| count(*unit) < *limit).map_or(Unit::Years, |entry| entry.0);
        match (count(unit), unit) {
            (..=1.0, Unit::Hours) => "an hour".to_owned(),
            (..=1.0, _) => format!("a {}", unit.name()),
            (count, _) => format!("{} {}s", number::to_text(count), unit.name()),
        }
    }
}

impl Date {
    /// The distance from `now` in rough words: `in 2 days`, `a year ago`.
    pub fn relative_to(self, now: Self) -> Option<String> {
        let words = self.calendar_difference(now)?.humanized();
        Some(if self.millis() > now.millis() { format!("in {words}") } else { format!("{words} ago") })
    }
}
