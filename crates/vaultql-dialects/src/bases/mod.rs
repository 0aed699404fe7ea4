//! Obsidian Bases, as the application runs it and as it is specified. mdbase shares its expression lowerer.

mod base;
mod beta;
mod emit;
mod expression;
mod files;
mod filters;
mod formulas;
mod functions;
mod hints;
pub(crate) mod idioms;
mod shape;
pub(crate) mod spelling;
mod summaries;
mod view;

pub(crate) use base::lower_base;
pub(crate) use emit::Emitter;
pub(crate) use expression::Lowerer;
pub(crate) use files::{Files, Typing, shown_text};
pub(crate) use filters::FilterKeys;
pub(crate) use formulas::find_cycle;
pub(crate) use functions::{SPEC_TABLE, TABLE, shared_rows};
pub(crate) use shape::Shape;
pub(crate) use summaries::{COMMON as COMMON_SUMMARIES, summary};
use vaultql_core::rules::Files as FileForm;
use vaultql_core::rules::*;
use vaultql_core::time::{DateSyntax, DurationSyntax, MonthEnd};

/// What Obsidian was seen to do.
pub(crate) static RULES: Rules = Rules {
    truth: Truth::Empty,
    logic: Logic::Boolean,
    null_negation: NullNegation::True,
    equality: Equality::Loose,
    null_equality: NullEquality::Itself,
    comparison: Comparison::Coercing,
    null_comparison: NullComparison::Unknown,
    sorting: Sorting::Natural,
    null_order: NullOrder::Last,
    operands: Operands::Joining,
    null_arithmetic: NullArithmetic::Propagates,
    division_by_zero: DivisionByZero::Infinite,
    date_difference: DateDifference::Elapsed,
    duration_arithmetic: DurationArithmetic::KeepsUnits,
    month_end: MonthEnd::Overflows,
    date_syntax: DateSyntax::Local,
    duration_syntax: DurationSyntax::Letters,
    text_form: TextForm::Plain,
    members: Members::Typed,
    null_members: NullMembers::Null,
    indexes: Indexes::FromEitherEnd,
    files: FileForm::Links,
    callbacks: Callbacks::ItemAndIndex,
    null_wrapping: NullWrapping::Wraps,
    failure: Failure::MarksCell,
};

/// What the specification says; where it is silent, what Obsidian does.
pub(crate) static SPEC_RULES: Rules = Rules {
    null_equality: NullEquality::EmptyText,
    operands: Operands::Converting,
    null_arithmetic: NullArithmetic::Converts,
    date_difference: DateDifference::Milliseconds,
    null_members: NullMembers::LengthFails,
    ..RULES
};
