//! mdbase 0.2.1: its query document, and as much of a collection as reading needs.

mod collection;
mod config;
mod depth;
mod emit;
mod functions;
mod links;
mod matching;
mod neutral;
mod query;
mod types;

pub(crate) use collection::Collection;
pub(crate) use depth::check_depth;
pub(crate) use emit::Emitter;
pub(crate) use functions::TABLE;
pub(crate) use neutral::neutralize;
pub(crate) use query::lower_query;
use vaultql_core::rules::*;
use vaultql_core::time::{DateSyntax, DurationSyntax, MonthEnd};

pub(crate) static RULES: Rules = Rules {
    logic: Logic::Operand,
    equality: Equality::Strict,
    comparison: Comparison::SameType,
    sorting: Sorting::BySize,
    null_order: NullOrder::Highest,
    operands: Operands::Strict,
    division_by_zero: DivisionByZero::Fails,
    date_difference: DateDifference::Milliseconds,
    month_end: MonthEnd::Clamps,
    date_syntax: DateSyntax::Offset,
    duration_syntax: DurationSyntax::SingleLetter,
    indexes: Indexes::FromStart,
    failure: Failure::GivesNull,
    ..crate::bases::RULES
};
