//! A calendar: a grid for each month that has a note.

use std::collections::BTreeMap;
use std::io;

use chrono::{Datelike, NaiveDate};
use vaultql::{Table, Value};

use super::values::Writer;
use crate::formats::shape;

const WEEKDAYS: [&str; 7] = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

impl Writer<'_> {
    /// Writes the months in order.
    pub fn calendar(&mut self, table: &Table) -> io::Result<()> {
        let mut months = BTreeMap::<NaiveDate, BTreeMap<u32, Vec<&Value>>>::new();
        for (day, notes) in shape::days(table) {
            match day.parse::<NaiveDate>().ok().and_then(|day| Some((day.with_day(1)?, day.day()))) {
                Some((month, day)) => months.entry(month).or_default().entry(day).or_default().extend(notes),
                None => notes.into_iter().try_for_each(|note| self.element("<p>No day: ", note, "</p>\n"))?,
            }
        }
        months.iter().try_for_each(|(first, days)| self.month(*first, days))
    }

    fn month(&mut self, first: NaiveDate, days: &BTreeMap<u32, Vec<&Value>>) -> io::Result<()> {
        let name = first.format("%B %Y");
        write!(self.out, "<section>\n<h2>{name}</h2>\n<div class=\"panel grid\"><table class=\"month\">\n<thead><tr>")?;
        WEEKDAYS.iter().try_for_each(|weekday| write!(self.out, "<th scope=\"col\">{weekday}</th>"))?;
        self.markup("</tr></thead>\n<tbody>\n")?;
        let (before, length) = (first.weekday().num_days_from_monday(), u32::from(first.num_days_in_month()));
        for week in 0..(before + length).div_ceil(7) {
            self.markup("<tr>")?;
            for position in week * 7..week * 7 + 7 {
                let Some(day) = (position + 1).checked_sub(before).filter(|day| (1..=length).contains(day)) else {
                    self.markup("<td class=\"outside\"></td>")?;
                    continue;
                };
                write!(self.out, "<td><small>{day}</small>")?;
                days.get(&day).into_iter().flatten().try_for_each(|note| self.element("<div>", note, "</div>"))?;
                self.markup("</td>")?;
            }
            self.markup("</tr>\n")?;
        }
        self.markup("</tbody></table></div>\n</section>\n")
    }
}
