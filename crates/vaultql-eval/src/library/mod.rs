//! The core functions, one module for each family. Signatures have been checked before any of them runs.

mod aggregate;
mod any;
mod cache;
mod currency;
mod file;
mod fuzzy;
mod link;
mod list;
mod markup;
mod number;
mod page;
mod pattern;
mod script;
mod search;
mod serialize;
mod text;
mod time;

pub(crate) use serialize::json;
use vaultql_core::builtin::Builtin;
use vaultql_core::time::{Date, Duration};
use vaultql_core::{Fault, Kind, Outcome, Value};

use crate::Frame;

impl Frame<'_> {
    /// Runs a core function.
    pub(crate) fn run(&mut self, builtin: Builtin, arguments: &[Value]) -> Outcome {
        let arguments = Arguments(arguments);
        let result = match builtin {
            Builtin::Any(function) => any::call(self, function, arguments),
            Builtin::Text(function) => text::call(function, arguments),
            Builtin::Pattern(function) => pattern::call(function, arguments),
            Builtin::Number(function) => number::call(function, arguments),
            Builtin::List(function) => list::call(self, function, arguments),
            Builtin::Aggregate(function) => aggregate::call(self, function, arguments.items()),
            Builtin::Time(function) => time::call(self, function, arguments),
            Builtin::Link(function) => link::call(self, function, arguments),
            Builtin::File(field) => return Ok(file::call(self, field, arguments.get(0))),
            Builtin::Script(function) => script::call(self, function, arguments),
            Builtin::Search(function) => search::call(self, function, arguments),
        }?;
        match &result {
            Value::Text(_) => self.made(result),
            Value::List(items) => self.spend(items.len()).map(|()| result),
            _ => Ok(result),
        }
    }
}

/// The arguments of a call.
#[derive(Clone, Copy)]
struct Arguments<'a>(&'a [Value]);

impl<'a> Arguments<'a> {
    /// The argument at a position; undefined if it was left out.
    fn get(self, position: usize) -> &'a Value {
        self.0.get(position).unwrap_or(&Value::Undefined)
    }

    fn after(self, position: usize) -> &'a [Value] {
        self.0.get(position + 1..).unwrap_or_default()
    }

    /// The items of a lone list, or else the arguments.
    fn items(self) -> &'a [Value] {
        if let [Value::List(items)] = self.0 { items } else { self.0 }
    }

    fn wrong(self, position: usize, wanted: Kind) -> Fault {
        Fault::mismatch(format!("argument {} must be {wanted}, not {}", position + 1, self.get(position).kind()))
    }

    fn text(self, position: usize) -> Outcome<&'a str> {
        self.get(position).as_str().ok_or_else(|| self.wrong(position, Kind::Text))
    }

    fn number(self, position: usize) -> Outcome<f64> {
        self.get(position).as_number().ok_or_else(|| self.wrong(position, Kind::Number))
    }

    fn list(self, position: usize) -> Outcome<&'a [Value]> {
        self.get(position).as_list().ok_or_else(|| self.wrong(position, Kind::List))
    }

    fn date(self, position: usize) -> Outcome<Date> {
        if let Value::Date(date) = self.get(position) { Ok(*date) } else { Err(self.wrong(position, Kind::Date)) }
    }

    fn duration(self, position: usize) -> Outcome<&'a Duration> {
        if let Value::Duration(duration) = self.get(position) {
            Ok(duration)
        } else {
            Err(self.wrong(position, Kind::Duration))
        }
    }

    /// A limit on the number of parts, as JavaScript's `split` reads it: a negative one is none.
    fn part_limit(self, position: usize) -> usize {
        self.get(position).as_number().filter(|limit| *limit > -1.0).map_or(usize::MAX, |limit| limit as usize)
    }
}
