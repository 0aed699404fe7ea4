//! Functions of dates and durations.

use chrono::{Datelike, Timelike};
use vaultql_core::builtin::{Builtin, DatePart, FileField, TimeFn};
use vaultql_core::time::{Date, FormatTokens, NamedDate};
use vaultql_core::{Fault, Outcome, Value, number};

use super::{Arguments, cache};
use crate::Frame;

pub(super) fn call(frame: &mut Frame<'_>, function: TimeFn, arguments: Arguments<'_>) -> Outcome {
    let (clock, rules, value) = (frame.context.clock, frame.semantics.rules, arguments.get(0));
    let parse = |text: &str| rules.date_syntax.parse(text, clock.zone());
    let parsed = || value.as_str().map_or(arguments.date(0).ok(), |text| parse(text.trim()));
    Ok(match function {
        TimeFn::Named(name) => clock.date(name).into(),
        TimeFn::ParseDate => parsed().into(),
        TimeFn::ParseDateTime => parsed().map(Date::with_time).into(),
        TimeFn::FindDate => match value {
            Value::Link(link) => {
                match (link.display.as_deref().and_then(parse).or_else(|| parse(&link.written)), link.file) {
                    (None, Some(file)) => frame.run(Builtin::File(FileField::Day), &[Value::File(file)])?,
                    (date, _) => date.into(),
                }
            }
            Value::Text(text) => NamedDate::parse(text).map_or_else(|| parse(text), |name| clock.date(name)).into(),
            _ => value.clone(),
        },
        TimeFn::ScanDate => {
            let (text, format) = (arguments.text(0)?, arguments.text(1)?);
            let stamp =
                |scale: f64| Date::from_millis((number::find_decimal(text)?.trunc() * scale) as i64, clock.zone());
            let date = match format {
                "x" => stamp(1.0),
                "X" => stamp(1000.0),
                _ => cache::date_format(format, FormatTokens::Luxon).read(text, clock),
            };
            date.ok_or_else(|| Fault::mismatch(format!("{text:?} is not a date in the format {format:?}")))?.into()
        }
        TimeFn::ParseDuration => {
            value.as_str().map_or_else(|| value.clone(), |text| rules.duration_syntax.parse(text.trim()).into())
        }
        TimeFn::TimePart(_) if !arguments.date(0)?.has_time() => Value::Null,
        TimeFn::Part(part) | TimeFn::TimePart(part) => part_of(arguments.date(0)?, part).into(),
        TimeFn::Total(unit) => arguments.duration(0)?.total(unit).into(),
        TimeFn::MeanTotal(unit) => arguments.duration(0)?.mean_total(unit).into(),
        TimeFn::Format(tokens) => {
            cache::date_format(arguments.get(1).as_str().unwrap_or_default(), tokens).write(arguments.date(0)?).into()
        }
        TimeFn::FormatDuration => arguments.duration(0)?.format(arguments.text(1)?).into(),
        TimeFn::Day => Date::on(arguments.date(0)?.wall().date(), clock.zone()).into(),
        TimeFn::TimeOfDay => cache::date_format("HH:mm:ss", FormatTokens::Luxon).write(arguments.date(0)?).into(),
        TimeFn::Local => arguments.date(0)?.in_zone(clock.zone()).into(),
        TimeFn::Relative => arguments.date(0)?.relative_to(clock.now).into(),
    })
}

fn part_of(date: Date, part: DatePart) -> f64 {
    let wall = date.wall();
    f64::from(match part {
        DatePart::Year => return wall.year().into(),
        DatePart::Month => wall.month(),
        DatePart::Day => wall.day(),
        DatePart::Hour => wall.hour(),
        DatePart::Minute => wall.minute(),
        DatePart::Second => wall.second(),
        DatePart::Millisecond => wall.nanosecond() / 1_000_000,
        DatePart::IsoWeekday => wall.weekday().number_from_monday(),
        DatePart::Weekday => wall.weekday().num_days_from_sunday(),
        DatePart::IsoWeek => wall.iso_week().week(),
        DatePart::WeekOfMonth => wall.day() / 7 + 1,
    })
}
