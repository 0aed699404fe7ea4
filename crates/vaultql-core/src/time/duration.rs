//! Lengths of time, kept unit by unit.

use std::ops::{Index, IndexMut};

use crate::number;

/// A unit of time, longest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(missing_docs)]
pub enum Unit {
    Years,
    Months,
    Weeks,
    Days,
    Hours,
    Minutes,
    Seconds,
    Milliseconds,
}

impl Unit {
    /// Every unit, longest first.
    pub const ALL: [Self; 8] = [
        Self::Years,
        Self::Months,
        Self::Weeks,
        Self::Days,
        Self::Hours,
        Self::Minutes,
        Self::Seconds,
        Self::Milliseconds,
    ];

    /// The English name of one.
    pub fn name(self) -> &'static str {
        ["year", "month", "week", "day", "hour", "minute", "second", "millisecond"][self as usize]
    }

    /// Its length, with 30 days in a month and 365 in a year.
    pub fn millis(self) -> f64 {
        const DAY: f64 = 86_400_000.0;
        [365.0 * DAY, 30.0 * DAY, 7.0 * DAY, DAY, 3_600_000.0, 60_000.0, 1000.0, 1.0][self as usize]
    }

    /// How many of a shorter unit make one. Luxon's ratios do not multiply up: a month is 4 weeks, and 30 days.
    fn holds(self, shorter: Self) -> f64 {
        match (self, shorter) {
            (Self::Years, Self::Months) => 12.0,
            (Self::Years, Self::Weeks) => 52.0,
            (Self::Months, Self::Weeks) => 4.0,
            _ => self.millis() / shorter.millis(),
        }
    }
}

/// An amount of each unit. Amounts may be negative or fractional.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Duration([f64; 8]);

impl Index<Unit> for Duration {
    type Output = f64;

    fn index(&self, unit: Unit) -> &f64 {
        &self.0[unit as usize]
    }
}

impl IndexMut<Unit> for Duration {
    fn index_mut(&mut self, unit: Unit) -> &mut f64 {
        &mut self.0[unit as usize]
    }
}

impl Duration {
    /// An amount of one unit.
    pub fn of(amount: f64, unit: Unit) -> Self {
        let mut duration = Self::default();
        duration[unit] = amount;
        duration
    }

    /// The units that it has any of, with their amounts.
    pub fn parts(&self) -> impl Iterator<Item = (f64, Unit)> {
        self.0.into_iter().zip(Unit::ALL).filter(|(amount, _)| *amount != 0.0)
    }

    /// Each amount replaced by what `change` makes of it.
    pub fn map(&self, change: impl Fn(f64, Unit) -> f64) -> Self {
        Self(Unit::ALL.map(|unit| change(self[unit], unit)))
    }

    /// The sum, unit by unit.
    pub fn plus(&self, other: &Self) -> Self {
        self.map(|amount, unit| amount + other[unit])
    }

    /// Each amount times `factor`.
    pub fn scaled(&self, factor: f64) -> Self {
        self.map(|amount, _| amount * factor + 0.0)
    }

    /// Its length, with 30 days in a month and 365 in a year.
    pub fn millis(&self) -> f64 {
        self.parts().map(|(amount, unit)| amount * unit.millis()).sum::<f64>() + 0.0
    }

    /// Its length in one unit, by Luxon's ratios.
    pub fn total(&self, unit: Unit) -> f64 {
        self.shifted_to(&[unit])[unit]
    }

    /// Its length in one unit, by Moment's ratios: a month is a twelfth of the mean Gregorian year.
    pub fn mean_total(&self, unit: Unit) -> f64 {
        const DAYS_IN_MONTH: f64 = 146_097.0 / 4800.0;
        let months = self[Unit::Years] * 12.0 + self[Unit::Months];
        let rest = self.map(|amount, unit| if unit <= Unit::Months { 0.0 } else { amount }).millis();
        let in_months = months + rest / Unit::Days.millis() / DAYS_IN_MONTH;
        match unit {
            Unit::Years => in_months / 12.0,
            Unit::Months => in_months,
            _ => ((months * DAYS_IN_MONTH).round() * Unit::Days.millis() + rest) / unit.millis(),
        }
    }

    /// The same length with every unit as full as it goes, and one sign.
    pub fn normalized(&self) -> Self {
        self.shifted_to(&Unit::ALL).balanced(&Unit::ALL)
    }

    /// The same length in only these units, which come longest first.
    pub fn shifted_to(&self, units: &[Unit]) -> Self {
        let Some(&shortest) = units.last() else { return *self };
        let (mut shifted, mut pending) = (Self::default(), Self::default());
        for unit in Unit::ALL {
            if units.contains(&unit) {
                let carried: f64 = pending.parts().map(|(amount, from)| amount * from.holds(unit)).sum();
                let amount = carried + self[unit];
                shifted[unit] = amount.trunc();
                // Scaling by a thousand rounds as Luxon does.
                pending = Self::of((amount * 1000.0 - amount.trunc() * 1000.0) / 1000.0, unit);
            } else {
                pending[unit] = self[unit];
            }
        }
        for (amount, unit) in pending.parts() {
            shifted[shortest] += amount / shortest.holds(unit);
        }
        shifted.balanced(units)
    }

    /// Carries and borrows between neighbouring units, then hands fractions down.
    fn balanced(mut self, units: &[Unit]) -> Self {
        let sign = if self.millis() < 0.0 { -1.0 } else { 1.0 };
        for pair in units.windows(2).rev() {
            let ratio = pair[0].holds(pair[1]);
            let carry = (self[pair[1]] * sign / ratio).floor() * sign;
            self[pair[0]] += carry;
            self[pair[1]] -= carry * ratio;
        }
        for pair in units.windows(2) {
            let fraction = self[pair[0]].fract();
            self[pair[0]] -= fraction;
            self[pair[1]] += fraction * pair[0].holds(pair[1]);
        }
        self.scaled(1.0)
    }

    /// ISO 8601, with a sign on each negative amount.
    pub fn iso(&self) -> String {
        // Elapsed time is kept in milliseconds, which ISO 8601 lacks.
        let elapsed =
            Self::of(self[Unit::Milliseconds], Unit::Milliseconds).shifted_to(&Unit::ALL[Unit::Days as usize..]);
        let mut amounts = self.plus(&elapsed).0;
        amounts[Unit::Seconds as usize] += elapsed[Unit::Milliseconds] / 1000.0;
        let spell = |range: std::ops::Range<usize>| -> String {
            let letters = range.clone().map(|at| char::from(b"YMWDHMS"[at]));
            let present = amounts[range].iter().zip(letters).filter(|(amount, _)| **amount != 0.0);
            present.map(|(amount, letter)| format!("{amount}{letter}")).collect()
        };
        match (spell(0..4), spell(4..7)) {
            (days, time) if !time.is_empty() => format!("P{days}T{time}"),
            (days, _) if days.is_empty() => "PT0S".to_owned(),
            (days, _) => format!("P{days}"),
        }
    }

    /// The inverse of [`Self::iso`]. A leading minus negates every amount.
    pub fn from_iso(text: &str) -> Option<Self> {
        let body = text.strip_prefix('-').unwrap_or(text).strip_prefix('P')?;
        let (days, time) = body.split_once('T').unwrap_or((body, ""));
        let mut duration = Self::default();
        for (mut rest, letters, first) in [(days, "YMWD", Unit::Years), (time, "HMS", Unit::Hours)] {
            while !rest.is_empty() {
                let (amount, after) = number::parse_float_start(rest)?;
                duration.0[first as usize + letters.find(after.chars().next()?)?] += amount;
                rest = &after[1..];
            }
        }
        Some(duration.scaled(if text.starts_with('-') { -1.0 } else { 1.0 }))
    }

    /// The years and months, then the rest in days and shorter units: `1 month, 9 days, 12 hours`.
    pub fn in_words(&self) -> String {
        let calendar = self.map(|amount, unit| if unit <= Unit::Months { amount } else { 0.0 });
        let rest = self.plus(&calendar.scaled(-1.0)).shifted_to(&Unit::ALL[Unit::Days as usize..]);
        Some(calendar.plus(&rest).spelled()).filter(|words| !words.is_empty()).unwrap_or_else(|| "0 seconds".to_owned())
    }

    /// Each amount with its unit: `1 hour, 30 minutes`.
    pub fn spelled(&self) -> String {
        let words = self.parts().map(|(amount, unit)| {
            let digits = number::grouped(amount, 0, 3).replace(',', "");
            let plural = if digits.trim_start_matches('-') == "1" { "" } else { "s" };
            format!("{digits} {}{plural}", unit.name())
        });
        words.collect::<Vec<_>>().join(", ")
    }
}
