//! Limits that keep any query quick to refuse. Each lies well above real use.

/// The most bytes in a query.
pub const MAX_QUERY_BYTES: usize = 1 << 20;
/// The deepest nesting in a query. A flat chain of operators is one level.
pub const MAX_NESTING: usize = 100;
/// The deepest that evaluation goes, through formulas, functions and templates that call one another.
pub const MAX_EVALUATION_DEPTH: usize = 400;
/// The most work for one expression on one row: calls of functions given as arguments, and items made.
pub const MAX_WORK: usize = 10_000_000;
/// The most items in all the large values that one query keeps, a kilobyte of text counting as sixteen.
pub const MAX_KEPT_ITEMS: usize = 8_000_000;
/// The most bytes in a computed text.
pub const MAX_TEXT_BYTES: usize = 16 << 20;
/// The most items in a computed list, counting those of the lists inside it.
pub const MAX_LIST_ITEMS: usize = 2_000_000;
/// The most rows that flattening may make.
pub const MAX_ROWS: usize = 2_000_000;
/// The most steps back in one match of a regular expression.
pub const MAX_REGEX_BACKTRACKS: usize = 1_000_000;
/// The most text that lies ahead of the matches of one regular expression with a lookahead, summed over them.
pub const MAX_REGEX_LOOKAHEAD: u64 = 1 << 30;
/// The most memory for a compiled regular expression.
pub const MAX_REGEX_BYTES: usize = 8 << 20;
/// How many years a date may lie from 1970.
pub const MAX_YEAR: i32 = 250_000;
