//! Dataview's query language, version 0.5.70.

mod emit;
mod expression;
mod functions;
mod hints;
mod idioms;
mod items;
mod neutral;
mod pages;
mod query;
mod values;

pub(crate) use emit::Emitter;
pub(crate) use functions::TABLE;
pub(crate) use neutral::neutralize;
pub(crate) use pages::Pages;
pub(crate) use query::lower;
pub(crate) use values::recognise;
use vaultql_core::rules::*;
use vaultql_core::time::{DateSyntax, DurationSyntax, MonthEnd};

pub(crate) static RULES: Rules = Rules {
    truth: Truth::EmptyOrZero,
    logic: Logic::Eager,
    null_negation: NullNegation::True,
    equality: Equality::Ordered,
    null_equality: NullEquality::Itself,
    comparison: Comparison::Sorted,
    null_comparison: NullComparison::Lowest,
    sorting: Sorting::ByType,
    null_order: NullOrder::Lowest,
    operands: Operands::Overloaded,
    null_arithmetic: NullArithmetic::Fails,
    division_by_zero: DivisionByZero::Infinite,
    date_difference: DateDifference::Calendar,
    duration_arithmetic: DurationArithmetic::Normalizes,
    month_end: MonthEnd::Clamps,
    date_syntax: DateSyntax::Truncatable,
    duration_syntax: DurationSyntax::Words,
    text_form: TextForm::Prose,
    members: Members::Traversing,
    null_members: NullMembers::Null,
    indexes: Indexes::FromStart,
    files: Files::Objects,
    callbacks: Callbacks::Item,
    null_wrapping: NullWrapping::Wraps,
    failure: Failure::DropsRow,
};
