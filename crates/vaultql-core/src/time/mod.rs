//! Dates, durations and the ways in which they are written.

mod date;
mod duration;
mod format;
mod humanize;
mod luxon;
mod moment;
mod scan;
mod syntax;
mod zone;

pub use date::{Clock, Date, MonthEnd, NamedDate, Period};
pub use duration::{Duration, Unit};
pub use format::{DateFormat, FormatTokens};
pub use syntax::{DateSyntax, DurationSyntax};
pub use zone::Zone;
