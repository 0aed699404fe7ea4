//! Each way in which the languages differ, as a named value. A language is a choice of them.

use crate::time::{DateSyntax, DurationSyntax, MonthEnd};

/// What the operators and functions of one program mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each field is described by its type")]
pub struct Rules {
    pub truth: Truth,
    pub logic: Logic,
    pub null_negation: NullNegation,
    pub equality: Equality,
    pub null_equality: NullEquality,
    pub comparison: Comparison,
    pub null_comparison: NullComparison,
    pub sorting: Sorting,
    pub null_order: NullOrder,
    pub operands: Operands,
    pub null_arithmetic: NullArithmetic,
    pub division_by_zero: DivisionByZero,
    pub date_difference: DateDifference,
    pub duration_arithmetic: DurationArithmetic,
    pub month_end: MonthEnd,
    pub date_syntax: DateSyntax,
    pub duration_syntax: DurationSyntax,
    pub text_form: TextForm,
    pub members: Members,
    pub null_members: NullMembers,
    pub indexes: Indexes,
    pub files: Files,
    pub callbacks: Callbacks,
    pub null_wrapping: NullWrapping,
    pub failure: Failure,
}

/// Which values are false as a condition, besides null, false, 0 and empty text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Truth {
    /// Empty lists and objects, a duration of no length and the epoch. NaN is true.
    EmptyOrZero,
    /// Empty lists and objects, and NaN.
    Empty,
    /// NaN alone.
    Scalars,
}

/// How "and" and "or" evaluate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Logic {
    /// Both sides always, giving a boolean.
    Eager,
    /// The right side only if needed, giving a boolean.
    Boolean,
    /// The right side only if needed, giving the operand that decided.
    Operand,
}

/// What "not" gives for null.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NullNegation {
    /// True.
    True,
    /// Null.
    Unknown,
}

/// When two values are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Equality {
    /// When neither sorts before the other. A link's heading counts.
    Ordered,
    /// As `Strict`, but numbers, booleans and the text that spells them are equal too.
    Loose,
    /// When they have one type and value. Text equals the date, duration or link that it spells, and a duration
    /// its milliseconds.
    Strict,
    /// As JavaScript's `==`, except that a list on the left equals each of its items, and lists ignore order.
    ListAware,
}

/// What null equals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NullEquality {
    /// Null.
    Itself,
    /// Null and empty text.
    EmptyText,
}

/// How `<` and its kin compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    /// As sorting does, so any two values compare.
    Sorted,
    /// Text by UTF-16 units, and mixed types as numbers. What cannot be a number gives false.
    Coercing,
    /// Text by code points. Mixed types fail.
    SameType,
}

/// What `<` and its kin give when an operand is null.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NullComparison {
    /// Null is below every other value.
    Lowest,
    /// The result is null.
    Unknown,
    /// Null is 0, and an undefined operand gives false.
    Zero,
}

/// The order of sorted values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sorting {
    /// By type, then by value; text by the Unicode collation.
    ByType,
    /// Numbers, dates and durations by value. The rest by text, ignoring case and accents, with digits as numbers.
    Natural,
    /// By type, then by value; text by code points, lists and objects by size.
    BySize,
    /// As `Comparison::Coercing`; values that do not compare tie.
    Coercing,
}

/// Where missing values sort.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NullOrder {
    /// First ascending, last descending.
    Lowest,
    /// Last ascending, first descending.
    Highest,
    /// Last in both directions.
    Last,
    /// Undefined is lowest, and null is 0.
    UndefinedLowest,
}

/// What arithmetic takes besides numbers, dates and durations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operands {
    /// Text joins text, and is a duration beside a date.
    Strict,
    /// Also text joins anything, and lists join lists.
    Joining,
    /// As `Joining`, but text, booleans and dates become numbers where an operator or a function needs one, and
    /// any value becomes text.
    Converting,
    /// Text joins anything and repeats when multiplied, lists join, objects merge, and a duration may stand on
    /// either side. Text is never a duration.
    Overloaded,
    /// Everything becomes text or a number, as in JavaScript.
    Primitive,
}

/// What arithmetic gives when an operand is null.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NullArithmetic {
    /// Null.
    Propagates,
    /// Null, except that text joins it.
    JoinsText,
    /// It is empty text beside text, and otherwise NaN. Beside a date or a duration it gives null.
    Converts,
    /// Text joins it. Beside null or a date it gives null. Otherwise it fails.
    Fails,
}

/// What dividing by zero gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DivisionByZero {
    /// Infinity or NaN.
    Infinite,
    /// It fails.
    Fails,
}

/// What one date minus another gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateDifference {
    /// A duration in years, months and days of the calendar.
    Calendar,
    /// A duration of elapsed time.
    Elapsed,
    /// A number of milliseconds.
    Milliseconds,
}

/// What arithmetic does to a duration's units.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DurationArithmetic {
    /// Each carries into the next: four weeks become a month.
    Normalizes,
    /// Each keeps its own amount.
    KeepsUnits,
}

/// How a value becomes text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextForm {
    /// For reading: `\-`, `March 05, 2024`, `1 hour, 30 minutes`, `[[path|name]]`.
    Prose,
    /// For reading back: null is empty, `2024-03-05`, `2 hours`, `[[target]]`.
    Plain,
    /// As JavaScript's `String`.
    Script,
}

/// What reading a field of a value does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Members {
    /// A link leads to its note, and a list gives the field of each item. An unknown field is null.
    Traversing,
    /// Each type has its own fields, and any other fails.
    Typed,
    /// As in JavaScript, but a value that is false as a condition gives null.
    Script,
}

/// What a field of null's own type, such as its length, gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NullMembers {
    /// Null.
    Null,
    /// Its length fails; any other field is null.
    LengthFails,
}

/// What a negative index gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Indexes {
    /// Null.
    FromStart,
    /// An item counted from the end.
    FromEitherEnd,
}

/// What a file is when it is compared or shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Files {
    /// A link to it.
    Links,
    /// An object of its fields.
    Objects,
}

/// What a function that is called for each item of a list receives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Callbacks {
    /// The item.
    Item,
    /// The item and its index.
    ItemAndIndex,
}

/// What making a list of null gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NullWrapping {
    /// A list that holds null.
    Wraps,
    /// An empty list.
    Empty,
}

/// What a failed evaluation costs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// Its row, with a warning; the query, if a step fails for every row.
    DropsRow,
    /// Its cell, or in a filter its row, with a warning.
    MarksCell,
    /// Nothing: the failing operation gives null, with a warning.
    GivesNull,
    /// The query.
    StopsQuery,
}
