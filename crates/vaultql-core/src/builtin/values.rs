//! The functions of plain values.

use crate::time::{FormatTokens, NamedDate, Unit};

/// Whether the case of letters matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Case {
    /// It does.
    Matters,
    /// It does not.
    Ignored,
    /// Neither it nor accents do.
    Folded,
}

/// What `contains` looks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Containment {
    /// In text a substring, in an object a key, in a list whatever an item contains; else an equal value.
    Deep(Case),
    /// As `Deep`, but a list needs an equal item.
    Shallow,
    /// In text a substring that is not empty, ignoring case; in a list an equal item or a nested tag.
    Loose,
    /// In text a substring, in a list an equal item.
    Exact,
}

/// How many must hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Quantifier {
    All,
    Any,
    None,
}

/// Functions of any value, and of objects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum AnyFn {
    /// The first argument.
    Identity,
    /// The second argument if the first is true, else the third.
    If,
    /// The first argument, or the second if that is null.
    Default,
    /// Whether it is null or has no characters, items or keys.
    IsEmpty,
    /// Whether it holds as a condition.
    IsTruthy,
    /// Whether it has the named type.
    IsType,
    /// The name of its type.
    TypeName,
    /// It as text.
    ToText,
    /// It as text without Markdown.
    ToPlainText,
    /// Its UTF-16 units, items or keys; null has none.
    Length,
    /// Whether it contains so many of the other arguments.
    Contains(Containment, Quantifier),
    /// Its items or characters backwards.
    Reverse,
    /// Its items or characters between two positions; a negative one counts from the end.
    Slice,
    /// An object of alternating keys and values.
    Object,
    /// An object of the named fields.
    Extract,
    /// An object's keys.
    Keys,
    /// An object's values.
    Values,
    /// An image to show.
    Image,
    /// An icon to show.
    Icon,
    /// HTML to show.
    Html,
    /// An external link to show.
    Url,
}

/// Functions of text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum TextFn {
    Lowercase,
    Uppercase,
    TitleCase,
    Trim,
    StartsWith,
    EndsWith,
    /// Replaces every occurrence of a text, or what a regex matches.
    Replace,
    /// Splits at a text or a regex.
    Split,
    Repeat,
    PadStart,
    PadEnd,
    /// The text between two positions, in either order.
    Substring,
    Truncate,
    EscapeHtml,
    /// The emoji at the start.
    LeadingEmoji,
    /// A 53-bit hash of texts and a seed.
    Hash,
}

/// Functions of regular expressions, which may be given as text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PatternFn {
    /// Whether the first argument matches somewhere in the second.
    Test,
    /// Whether the second argument matches somewhere in the first.
    Matches,
    /// As `Test`, with `^` and `$` added if the pattern has neither.
    TestWhole,
    /// Replaces every match.
    Replace,
    /// Splits at every match.
    Split,
    /// Whether a text holds a word, ignoring case.
    ContainsWord,
    /// A pattern that matches just the text.
    Escape,
}

/// Functions of numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum NumberFn {
    Abs,
    Ceil,
    Floor,
    Trunc,
    /// Rounds the number scaled by a power of ten.
    Round,
    /// Rounds the number's exact decimal expansion.
    RoundExact,
    ToFixed,
    Currency,
    Random,
    /// The first number anywhere in a text, else null.
    Find,
    /// The number at the start of a text, or that of a boolean or date; else it fails.
    Parse,
    /// As `Parse`, but NaN in place of failing.
    ParseOrNan,
}

/// Functions of lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ListFn {
    /// A list of the arguments.
    Of,
    /// A list as it is, and anything else as its one item.
    Wrap,
    /// The items for which a function holds.
    Filter,
    /// What a function makes of each item.
    Map,
    /// Combines the items with a function, from a start.
    Fold,
    /// Combines the items with a function or an operator, from the first.
    Reduce,
    /// Whether so many of the items or arguments hold.
    Test(Quantifier),
    /// The items in order, perhaps of a key.
    Sort,
    /// The first of each set of identical items.
    Unique,
    /// The first of each set of equal items, sorted.
    SortedUnique,
    /// The items of inner lists, to a depth.
    Flat,
    /// The items as text, around a separator.
    Join,
    /// The items or arguments that are not null.
    NonNull,
    /// The first item that is not null.
    FirstValue,
    /// The lowest of the items or arguments that are not null, perhaps by a key.
    Least,
    /// The highest of the items or arguments that are not null, perhaps by a key.
    Greatest,
    /// The items joined with `+`.
    Add,
    /// The items joined with `*`.
    Multiply,
    /// The items joined with `+`, over their number.
    Average,
}

/// Figures about a list, which pass over the items of other types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Aggregate {
    Sum,
    /// The sum over the count of numbers.
    Mean,
    /// The sum over the count of all items.
    MeanOfAll,
    /// `MeanOfAll`, to two decimals.
    RoundedMeanOfAll,
    Median,
    /// The population's standard deviation.
    Deviation,
    /// `Deviation`, to two decimals.
    RoundedDeviation,
    Min,
    Max,
    /// The distance from the lowest number or date to the highest.
    Range,
    Earliest,
    Latest,
    Checked,
    Unchecked,
    Empty,
    Filled,
    /// How many different items there are, null among them.
    Distinct,
    /// How many different items there are that are not empty.
    DistinctFilled,
}

/// A number that a date has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum DatePart {
    Year,
    Month,
    Day,
    Hour,
    Minute,
    Second,
    Millisecond,
    /// Monday is 1.
    IsoWeekday,
    /// Sunday is 0.
    Weekday,
    IsoWeek,
    /// The day of the month over 7, plus 1.
    WeekOfMonth,
}

/// Functions of dates and durations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TimeFn {
    /// A date that depends on the clock.
    Named(NamedDate),
    /// The date that a text spells, else null.
    ParseDate,
    /// As `ParseDate`, counted as having a time.
    ParseDateTime,
    /// As `ParseDate`, but also from a word such as `today`, or from a link.
    FindDate,
    /// The date that a text spells in a format.
    ScanDate,
    /// The duration that a text spells, else null.
    ParseDuration,
    /// A part of a date.
    Part(DatePart),
    /// A part of a date's time, or null if it has none.
    TimePart(DatePart),
    /// A duration's length in a unit, by Luxon's ratios.
    Total(Unit),
    /// A duration's length in a unit, by Moment's ratios.
    MeanTotal(Unit),
    /// A date in a format.
    Format(FormatTokens),
    /// A duration in a format.
    FormatDuration,
    /// The date without its time.
    Day,
    /// The time as text.
    TimeOfDay,
    /// The same instant in the local zone.
    Local,
    /// The distance from now in words.
    Relative,
}
