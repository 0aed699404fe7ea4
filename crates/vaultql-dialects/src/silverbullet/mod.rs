//! SilverBullet's query, expression and template languages, version 0.10.4.

mod emit;
mod expression;
mod functions;
mod idioms;
mod neutral;
mod query;
mod space;
mod template;

pub(crate) use emit::Emitter;
pub(crate) use expression::lower_expression;
pub(crate) use functions::TABLE;
pub(crate) use neutral::neutralize;
pub(crate) use query::lower_query;
pub(crate) use space::Space;
use vaultql_core::rules::*;

pub(crate) static RULES: Rules = Rules {
    truth: Truth::Scalars,
    logic: Logic::Operand,
    equality: Equality::ListAware,
    comparison: Comparison::Coercing,
    null_comparison: NullComparison::Zero,
    sorting: Sorting::Coercing,
    null_order: NullOrder::UndefinedLowest,
    operands: Operands::Primitive,
    text_form: TextForm::Script,
    members: Members::Script,
    division_by_zero: DivisionByZero::Infinite,
    failure: Failure::StopsQuery,
    ..crate::mdbase::RULES
};
