//! Time zones: offsets at an instant, instants for a wall time, and names.

use chrono::{DateTime, NaiveDateTime, Offset, TimeZone};
use chrono_tz::{OffsetName, Tz};

const DAY_MILLIS: i64 = 86_400_000;

/// The zone in which a date is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zone {
    /// A zone of the IANA database.
    Named(Tz),
    /// Minutes east of UTC.
    Fixed(i16),
}

impl Zone {
    /// Coordinated Universal Time.
    pub const UTC: Self = Self::Fixed(0);

    /// The zone with an IANA name such as `Europe/Berlin`.
    pub fn named(name: &str) -> Option<Self> {
        name.parse().ok().map(Self::Named)
    }

    /// Milliseconds east of UTC at an instant.
    pub fn offset_at(self, millis: i64) -> i64 {
        match self {
            Self::Fixed(minutes) => i64::from(minutes) * 60_000,
            Self::Named(Tz::UTC) => 0,
            Self::Named(zone) => i64::from(zone.offset_from_utc_datetime(&utc(millis)).fix().local_minus_utc()) * 1000,
        }
    }

    /// The instant of a wall time. A repeated hour takes the `preferred` offset if that is one of its two, else
    /// the earlier instant; a skipped hour moves forward.
    pub fn instant_of(self, wall: NaiveDateTime, preferred: Option<i64>) -> i64 {
        let wall = wall.and_utc().timestamp_millis();
        let fits = |offset: &i64| self.offset_at(wall - offset) == *offset;
        let before = self.offset_at(wall - DAY_MILLIS);
        let offset = preferred.filter(fits).or_else(|| Some(before).filter(fits));
        wall - offset.or_else(|| Some(self.offset_at(wall + DAY_MILLIS)).filter(fits)).unwrap_or(before)
    }

    /// The IANA name, or `UTC+5:30`.
    pub fn name(self) -> String {
        match self {
            Self::Named(zone) => zone.name().to_owned(),
            Self::Fixed(0) => "UTC".to_owned(),
            Self::Fixed(_) => format!("UTC{}", narrow_offset(self.offset_at(0))),
        }
    }

    /// The short name that American English has at an instant: `EDT`, or else `GMT+2`.
    pub fn short_name(self, millis: i64) -> String {
        match (self, self.long_name_entry(millis)) {
            (Self::Fixed(_), _) => self.name(),
            (_, Some((short, _, true))) => short.to_owned(),
            _ if self.offset_at(millis) == 0 => "GMT".to_owned(),
            _ => format!("GMT{}", narrow_offset(self.offset_at(millis))),
        }
    }

    /// The full name at an instant, or `GMT+02:00` for a zone outside the table.
    pub fn long_name(self, millis: i64) -> String {
        match (self, self.long_name_entry(millis)) {
            (Self::Fixed(_), _) => self.name(),
            (_, Some((_, long, _))) => long.to_owned(),
            _ => format!("GMT{}", wide_offset(self.offset_at(millis), ":")),
        }
    }

    fn long_name_entry(self, millis: i64) -> Option<(&'static str, &'static str, bool)> {
        let Self::Named(zone) = self else { return None };
        let offset = zone.offset_from_utc_datetime(&utc(millis));
        let (short, minutes) = (offset.abbreviation()?, self.offset_at(millis) / 60_000);
        let &(short, _, long) = NAMES.iter().find(|entry| entry.0 == short && entry.1 == minutes)?;
        Some((short, long, minutes <= -180 && short != "NST" || short == "UTC"))
    }
}

fn utc(millis: i64) -> NaiveDateTime {
    DateTime::from_timestamp_millis(millis).unwrap_or_default().naive_utc()
}

/// `+5:30`, `-4`.
pub(super) fn narrow_offset(millis: i64) -> String {
    let (sign, minutes) = (if millis < 0 { '-' } else { '+' }, millis.abs() / 60_000);
    match minutes % 60 {
        0 => format!("{sign}{}", minutes / 60),
        rest => format!("{sign}{}:{rest:02}", minutes / 60),
    }
}

/// `+05:30`, or `+0530` without a separator.
pub(super) fn wide_offset(millis: i64, separator: &str) -> String {
    let (sign, minutes) = (if millis < 0 { '-' } else { '+' }, millis.abs() / 60_000);
    format!("{sign}{:02}{separator}{:02}", minutes / 60, minutes % 60)
}

/// The database's abbreviation, the offset in minutes that tells its homonyms apart, and the English name.
const NAMES: &[(&str, i64, &str)] = &[
    ("UTC", 0, "Coordinated Universal Time"),
    ("GMT", 0, "Greenwich Mean Time"),
    ("BST", 60, "British Summer Time"),
    ("IST", 60, "Irish Standard Time"),
    ("WET", 0, "Western European Standard Time"),
    ("WEST", 60, "Western European Summer Time"),
    ("CET", 60, "Central European Standard Time"),
    ("CEST", 120, "Central European Summer Time"),
    ("EET", 120, "Eastern European Standard Time"),
    ("EEST", 180, "Eastern European Summer Time"),
    ("MSK", 180, "Moscow Standard Time"),
    ("SAST", 120, "South Africa Standard Time"),
    ("IST", 330, "India Standard Time"),
    ("CST", 480, "China Standard Time"),
    ("HKT", 480, "Hong Kong Standard Time"),
    ("JST", 540, "Japan Standard Time"),
    ("KST", 540, "Korean Standard Time"),
    ("AWST", 480, "Australian Western Standard Time"),
    ("ACST", 570, "Australian Central Standard Time"),
    ("ACDT", 630, "Australian Central Daylight Time"),
    ("AEST", 600, "Australian Eastern Standard Time"),
    ("AEDT", 660, "Australian Eastern Daylight Time"),
    ("NZST", 720, "New Zealand Standard Time"),
    ("NZDT", 780, "New Zealand Daylight Time"),
    ("NST", -210, "Newfoundland Standard Time"),
    ("NDT", -150, "Newfoundland Daylight Time"),
    ("AST", -240, "Atlantic Standard Time"),
    ("ADT", -180, "Atlantic Daylight Time"),
    ("EST", -300, "Eastern Standard Time"),
    ("EDT", -240, "Eastern Daylight Time"),
    ("CST", -360, "Central Standard Time"),
    ("CDT", -300, "Central Daylight Time"),
    ("MST", -420, "Mountain Standard Time"),
    ("MDT", -360, "Mountain Daylight Time"),
    ("PST", -480, "Pacific Standard Time"),
    ("PDT", -420, "Pacific Daylight Time"),
    ("AKST", -540, "Alaska Standard Time"),
    ("AKDT", -480, "Alaska Daylight Time"),
    ("HST", -600, "Hawaii-Aleutian Standard Time"),
];
