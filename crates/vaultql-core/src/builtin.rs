//! The core functions. Each exists once, whatever the languages call it.

use crate::time::{FormatTokens, NamedDate, Unit};

/// A core function, by the family that implements it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Builtin {
    Any(AnyFn),
    Text(TextFn),
    Pattern(PatternFn),
    Number(NumberFn),
    List(ListFn),
    Aggregate(Aggregate),
    Time(TimeFn),
    Link(LinkFn),
    File(FileField),
    Script(ScriptFn),
    Search(SearchFn),
}

macro_rules! families {
    ($($variant:ident($family:ty)),*) => {$(
        impl From<$family> for Builtin {
            fn from(function: $family) -> Self {
                Self::$variant(function)
            }
        }
    )*};
}

families!(
    Any(AnyFn),
    Text(TextFn),
    Pattern(PatternFn),
    Number(NumberFn),
    List(ListFn),
    Aggregate(Aggregate),
    Time(TimeFn),
    Link(LinkFn),
    File(FileField),
    Script(ScriptFn),
    Search(SearchFn)
);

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

/// Functions of links and files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LinkFn {
    /// A link to a path, taken as it is, from the query's note.
    ToPath,
    /// A link to a file, or to a target with its heading, from the row's note.
    ToTarget,
    /// The link, embedded or not.
    Embed,
    /// An object of a link's parts.
    Parts,
    /// The file that a link or a target leads to.
    AsFile,
    /// The note that a link or a target leads to.
    AsNote,
    /// Whether the first argument's file links to the second.
    HasLink,
    /// Whether the first argument leads to the second.
    LeadsTo,
    /// Whether a file has any of the tags, or one nested in them.
    HasTag,
    /// Whether a file's frontmatter has a key.
    HasProperty,
    /// Whether a file lies in a folder, at any depth.
    InFolder,
    /// As `InFolder`; if there is no such folder, whether it is the file with that path.
    AtPath,
    /// Whether the second argument's file, which must exist if it is named, links to the first.
    LinkedFrom,
}

/// What a file has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum FileField {
    /// The file itself.
    Itself,
    /// The path in the vault.
    Path,
    /// The path without `.md`.
    PageName,
    /// The name without the extension.
    Stem,
    /// The name with the extension.
    Name,
    /// The name, with the extension unless that is `md`.
    Title,
    /// The name that its type chooses for it.
    DisplayName,
    /// The folder, which is empty at the root.
    Folder,
    /// The folder, which is `/` at the root.
    FolderOrSlash,
    /// The extension.
    Extension,
    /// The size in bytes.
    Size,
    /// When it was made.
    Created,
    /// When it last changed.
    Modified,
    /// The day on which it was made.
    CreatedDay,
    /// The day on which it last changed.
    ModifiedDay,
    /// The day in its name or its `date` field.
    Day,
    /// A link to it.
    Link,
    /// The frontmatter as written.
    Frontmatter,
    /// The frontmatter with dates and links recognised.
    Properties,
    /// The tags as written.
    Tags,
    /// The tags and their parents.
    TagsWithParents,
    /// The aliases.
    Aliases,
    /// The links in it.
    Links,
    /// The embeds in it.
    Embeds,
    /// What links to it.
    Backlinks,
    /// The list items.
    Items,
    /// The list items that are tasks.
    Tasks,
    /// Whether it is bookmarked.
    Bookmarked,
    /// The text after the frontmatter.
    Body,
    /// The whole text.
    Contents,
}

/// Functions with JavaScript's conversions, over dates that are text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ScriptFn {
    /// Whether the first argument is in a list or a text.
    In,
    /// Whether a value's text matches a pattern; true to say that it must, false that it must not.
    Matches(bool),
    /// Replaces pairs of a text or regex and its replacement.
    ReplacePairs,
    /// The `length` of a value that is not null.
    Count,
    /// The item or field of a value that is not null.
    At,
    /// The first argument, or the second if that is undefined.
    OrElse,
    /// The value as JSON.
    Json,
    /// The value as YAML.
    Yaml,
    /// The value's text between double braces.
    Directive,
    /// The local day of a timestamp or a date's text.
    Day,
    /// The day so many days from today.
    DayFromToday(i8),
    /// The first day of this week.
    WeekStart,
    /// The time, around a separator.
    Time(char),
    /// Whether a page exists.
    PageExists,
    /// The text of a page or of a part of it.
    ReadPage,
    /// A template's text for a value.
    Template,
    /// A page's template for each row, or for all at once.
    Render(Quantifier),
    /// The value as a template shows it.
    Show,
    /// Whether a template's condition holds, which an empty list does not.
    Holds,
    /// The texts that a function makes of a list's items, joined.
    Each,
}

/// A stretch of a note.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Stretch {
    Line,
    Block,
    Section,
    Task,
    OpenTask,
    DoneTask,
}

/// Functions that search the texts of a value: itself, or its items at any depth.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SearchFn {
    /// Whether one holds a text.
    Includes(Case),
    /// Whether one is a text.
    Is(Case),
    /// Whether one matches a regex.
    Matches,
    /// Whether one is not blank.
    Filled,
    /// Whether they hold something near a text.
    Resembles,
    /// How far from a text their nearest part is, or 0 if none is near.
    Distance,
    /// Whether one is below a number or a text.
    Below,
    /// Whether one is above a number or a text.
    Above,
    /// The stretches of a note's text.
    Stretches(Stretch),
    /// Whether a function holds for the name and value of some field of an object.
    AnyField,
}
