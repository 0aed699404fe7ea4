//! The functions, methods and fields of Bases.

use std::sync::LazyLock;

use vaultql_core::Kinds;
use vaultql_core::builtin::{
    Aggregate, AnyFn, Containment, DatePart, FileField, LinkFn, ListFn, NumberFn, PatternFn, Quantifier, TextFn, TimeFn,
};
use vaultql_core::function::{Form, Function, OnNull, Table, field, function, method, row};
use vaultql_core::time::{FormatTokens, NamedDate, Unit};

const ANY: Kinds = Kinds::ANY;
const TEXT: Kinds = Kinds::TEXT;
const NUMBER: Kinds = Kinds::NUMBER;
const LIST: Kinds = Kinds::LIST;
const DATE: Kinds = Kinds::DATE;
const LINK: Kinds = Kinds::LINK;
const FILE: Kinds = Kinds::FILE;
const FUNCTION: Kinds = Kinds::FUNCTION;

pub(crate) static TABLE: LazyLock<Table> = LazyLock::new(|| table(as_obsidian(), true));
pub(crate) static SPEC_TABLE: LazyLock<Table> = LazyLock::new(|| table(as_specified(), false));

fn table(own: Vec<Function>, rounds_summaries: bool) -> Table {
    Table::new(
        [
            own,
            shared_rows(Containment::Loose),
            globals(),
            methods(),
            fields(),
            super::summaries::rows(rounds_summaries),
        ]
        .concat(),
    )
}

/// What Bases and mdbase spell and mean alike.
#[rustfmt::skip]
pub(crate) fn shared_rows(containment: Containment) -> Vec<Function> {
    let within = if containment == Containment::Loose { TEXT | LIST | LINK } else { TEXT | LIST };
    let contains = |name, quantifier| method(within, name, AnyFn::Contains(containment, quantifier)).param("value", ANY);
    let part = |name, part| field(DATE, name, TimeFn::Part(part));
    vec![
        function("now", TimeFn::Named(NamedDate::Now)).doc("The present."),
        function("today", TimeFn::Named(NamedDate::Day(0))).doc("The current day."),
        function("date", TimeFn::ParseDate).param("text", TEXT | DATE).nullable().doc("The date that a text such as `2025-01-31 14:30` spells; else null."),
        function("duration", TimeFn::ParseDuration).param("text", TEXT | Kinds::DURATION).nullable().doc("The duration that a text such as `2w` spells; else null."),
        function("list", ListFn::Wrap).param("value", ANY).doc("A list as it is, and any other value as a list of one."),
        function("link", LinkFn::ToTarget).param("target", TEXT | FILE | LINK).nullable().optional("display", ANY).doc("A link to a file."),
        method(ANY, "isEmpty", AnyFn::IsEmpty).doc("Whether it is missing, or has no characters, items or keys."),
        contains("contains", Quantifier::Any).doc(if containment == Containment::Loose { "Whether a text has the substring in any case, or a list the item." } else { "Whether a text has the substring, or a list the item." }),
        contains("containsAll", Quantifier::All).repeated().doc("Whether it contains every argument."),
        contains("containsAny", Quantifier::Any).repeated().doc("Whether it contains some argument."),
        method(TEXT, "startsWith", TextFn::StartsWith).param("start", TEXT).nullable().doc("Whether the text starts so."),
        method(TEXT, "endsWith", TextFn::EndsWith).param("end", TEXT).nullable().doc("Whether the text ends so."),
        method(TEXT, "lower", TextFn::Lowercase).doc("The text in lower case."),
        method(TEXT, "title", TextFn::TitleCase).doc("The text with each word capitalised."),
        method(TEXT, "trim", TextFn::Trim).doc("The text without whitespace at its ends."),
        method(TEXT, "repeat", TextFn::Repeat).param("count", NUMBER).nullable().doc("The text so many times."),
        method(TEXT, "replace", TextFn::Replace).param("old", TEXT | Kinds::REGEX).param("new", TEXT).doc("Replaces every occurrence of a text, or what a regex matches."),
        method(TEXT, "split", TextFn::Split).param("separator", TEXT | Kinds::REGEX).optional("limit", NUMBER).doc("The parts between the separators."),
        method(TEXT | LIST, "reverse", AnyFn::Reverse).doc("The characters or items backwards."),
        method(TEXT | LIST, "slice", AnyFn::Slice).param("start", NUMBER).optional("end", NUMBER).doc("The part between two positions; a negative one counts from the end."),
        method(LIST, "filter", ListFn::Filter).param("test", FUNCTION).doc("The items for which an expression of `value` and `index` holds."),
        method(LIST, "map", ListFn::Map).param("change", FUNCTION).doc("An expression of `value` and `index` for each item."),
        method(LIST, "reduce", ListFn::Fold).param("step", FUNCTION).param("start", ANY).doc("The last `acc`, where an expression of `acc`, `value` and `index` gives each next one."),
        method(LIST, "flat", ListFn::Flat).doc("The list with the items of its inner lists."),
        method(LIST, "join", ListFn::Join).param("separator", TEXT).doc("The items as text, around a separator."),
        method(LIST, "sort", ListFn::Sort).doc("The items in order."),
        method(LIST, "unique", ListFn::Unique).doc("The items without repeats."),
        method(Kinds::OBJECT, "keys", AnyFn::Keys).doc("The keys."),
        method(Kinds::OBJECT, "values", AnyFn::Values).doc("The values."),
        method(DATE, "date", TimeFn::Day).doc("The date without its time."),
        method(DATE, "time", TimeFn::TimeOfDay).doc("The time as `HH:mm:ss`."),
        method(DATE, "format", TimeFn::Format(FormatTokens::Moment)).param("format", TEXT).doc("The date in Moment's tokens, such as `YYYY-MM-DD`."),
        method(FILE, "asLink", LinkFn::ToTarget).optional("display", ANY).doc("A link to the file."),
        method(FILE, "hasLink", LinkFn::HasLink).param("target", TEXT | FILE | LINK).on_null(OnNull::False).doc("Whether the file links to or embeds the target."),
        method(FILE, "hasTag", LinkFn::HasTag).param("tags", TEXT).on_null(OnNull::False).repeated().doc("Whether the file has one of the tags, or one nested in it."),
        method(FILE, "hasProperty", LinkFn::HasProperty).param("name", TEXT).doc("Whether the frontmatter has the key."),
        method(FILE, "inFolder", LinkFn::InFolder).param("folder", TEXT).on_null(OnNull::False).doc("Whether the file lies in the folder, at any depth."),
        field(TEXT | LIST, "length", AnyFn::Length).doc("The number of UTF-16 units or of items."),
        part("year", DatePart::Year).doc("The year."),
        part("month", DatePart::Month).doc("The month, from 1."),
        part("day", DatePart::Day).doc("The day of the month."),
        field(FILE, "path", FileField::Path).doc("The path in the vault."),
        field(FILE, "basename", FileField::Stem).doc("The name without the extension."),
        field(FILE, "ext", FileField::Extension).doc("The extension."),
        field(FILE, "size", FileField::Size).doc("The size in bytes."),
        field(FILE, "ctime", FileField::Created).doc("When the file was made."),
        field(FILE, "mtime", FileField::Modified).doc("When the file last changed."),
        field(FILE, "tags", FileField::Tags).doc("The tags of the frontmatter and the body."),
        field(FILE, "links", FileField::Links).doc("The links in the note."),
        field(FILE, "embeds", FileField::Embeds).doc("The embeds in the note."),
        field(FILE, "backlinks", FileField::Backlinks).doc("The notes that link here."),
    ]
}

fn time_fields(part: fn(DatePart) -> TimeFn) -> Vec<Function> {
    let parts = [
        ("hour", DatePart::Hour),
        ("minute", DatePart::Minute),
        ("second", DatePart::Second),
        ("millisecond", DatePart::Millisecond),
    ];
    parts.into_iter().map(|(name, which)| field(DATE, name, part(which)).doc("This part of the time.")).collect()
}

#[rustfmt::skip]
fn as_obsidian() -> Vec<Function> {
    let own = vec![
        function("number", NumberFn::Parse).param("value", ANY.without(Kinds::NULL)).nullable().doc("The number at the start of a text, 1 or 0 for a boolean, or a date's milliseconds."),
        method(LINK, "linksTo", LinkFn::HasLink).param("file", TEXT | FILE | LINK).on_null(OnNull::False).doc("Whether the link's target links to the file."),
        field(FILE, "name", FileField::Title).doc("The name, with the extension unless that is `md`."),
    ];
    [own, time_fields(TimeFn::Part)].concat()
}

#[rustfmt::skip]
fn as_specified() -> Vec<Function> {
    let own = vec![
        function("number", NumberFn::ParseOrNan).param("value", ANY).doc("The value as a number, or NaN."),
        method(LINK, "linksTo", LinkFn::LeadsTo).param("file", TEXT | FILE | LINK).on_null(OnNull::False).doc("Whether the link points at the file."),
        field(FILE, "name", FileField::Stem).doc("The name without the extension."),
    ];
    [own, time_fields(TimeFn::TimePart)].concat()
}

#[rustfmt::skip]
fn globals() -> Vec<Function> {
    vec![
        function("if", AnyFn::If).param("condition", ANY).param("then", ANY).optional("else", ANY).lazy().doc("One of two values; without `else`, null."),
        function("file", LinkFn::AsFile).param("target", TEXT | FILE | LINK).nullable().doc("The file at a path or behind a link."),
        function("image", AnyFn::Image).param("source", TEXT | FILE | LINK | Kinds::WIDGET).nullable().doc("An image to show."),
        function("icon", AnyFn::Icon).param("name", TEXT).nullable().doc("A Lucide icon to show."),
        function("html", AnyFn::Html).param("html", TEXT).nullable().doc("HTML to show."),
        function("escapeHTML", TextFn::EscapeHtml).param("text", TEXT).nullable().doc("The text with HTML's special characters escaped."),
        function("random", NumberFn::Random).doc("A number from 0 up to 1."),
        function("min", Aggregate::Min).param("numbers", NUMBER).nullable().repeated().doc("The lowest of the numbers."),
        function("max", Aggregate::Max).param("numbers", NUMBER).nullable().repeated().doc("The highest of the numbers."),
        function("min", Aggregate::Min).param("numbers", LIST).unofficial().doc("The lowest number of a list."),
        function("max", Aggregate::Max).param("numbers", LIST).unofficial().doc("The highest number of a list."),
        row(Form::Hidden, "name", AnyFn::Default).param("property", ANY).param("formula", ANY).lazy(),
    ]
}

#[rustfmt::skip]
fn methods() -> Vec<Function> {
    vec![
        method(ANY, "isTruthy", AnyFn::IsTruthy).doc("Whether it holds as a condition."),
        method(ANY, "isType", AnyFn::IsType).param("type", TEXT).doc("Whether it has a type such as `\"string\"`, `\"date\"` or `\"list\"`."),
        method(ANY, "toString", AnyFn::ToText).doc("The value as text."),
        method(TEXT, "upper", TextFn::Uppercase).unofficial().doc("The text in upper case."),
        method(TEXT, "icon", TextFn::LeadingEmoji).unofficial().doc("The emoji at the start of the text."),
        method(NUMBER, "abs", NumberFn::Abs).doc("The number without its sign."),
        method(NUMBER, "ceil", NumberFn::Ceil).doc("The number rounded up."),
        method(NUMBER, "floor", NumberFn::Floor).doc("The number rounded down."),
        method(NUMBER, "round", NumberFn::Round).optional("decimals", NUMBER).doc("The number rounded; a half goes up."),
        method(NUMBER, "toFixed", NumberFn::ToFixed).param("decimals", NUMBER).doc("The number as text with so many decimals."),
        method(LIST, "sum", Aggregate::Sum).doc("The sum of the numbers; null if there are none."),
        method(LIST, "mean", Aggregate::MeanOfAll).doc("The sum of the numbers over the count of all items."),
        method(LIST, "median", Aggregate::Median).doc("The median of the numbers."),
        method(LIST, "stddev", Aggregate::Deviation).doc("The standard deviation of the numbers."),
        method(LIST, "min", Aggregate::Min).doc("The lowest number."),
        method(LIST, "max", Aggregate::Max).doc("The highest number."),
        method(LIST, "earliest", Aggregate::Earliest).doc("The earliest date."),
        method(LIST, "latest", Aggregate::Latest).doc("The latest date."),
        method(DATE, "relative", TimeFn::Relative).doc("The distance from now in words, such as `3 days ago`."),
        method(LINK | FILE, "asFile", LinkFn::AsFile).doc("The file behind the link, or null."),
        method(Kinds::REGEX, "matches", PatternFn::Test).param("text", TEXT).nullable().doc("Whether the regex matches somewhere in the text."),
    ]
}

fn fields() -> Vec<Function> {
    let units =
        ["years", "months", "weeks", "days", "hours", "minutes", "seconds", "milliseconds"].into_iter().zip(Unit::ALL);
    let totals = units.map(|(name, unit)| {
        field(Kinds::DURATION, name, TimeFn::MeanTotal(unit)).doc("The whole length in this unit, with its sign.")
    });
    let files = [
        field(FILE, "file", FileField::Itself).doc("The file itself."),
        field(FILE, "fullname", FileField::Name).doc("The name with the extension."),
        field(FILE, "folder", FileField::FolderOrSlash).doc("The folder; `/` at the root."),
        field(FILE, "properties", FileField::Properties).doc("The frontmatter as an object."),
    ];
    totals.chain(files).collect()
}
