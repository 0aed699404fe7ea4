//! Dataview's functions and fields.

use std::sync::LazyLock;

use vaultql_core::Kinds;
use vaultql_core::builtin::{
    AnyFn, Case, Containment, DatePart, FileField, LinkFn, ListFn, NumberFn, PatternFn, Quantifier, TextFn, TimeFn,
};
use vaultql_core::function::{Form, Function, OnNull, Table, field, function, row};
use vaultql_core::time::{FormatTokens, NamedDate, Unit};

const ANY: Kinds = Kinds::ANY;
const TEXT: Kinds = Kinds::TEXT;
const NUMBER: Kinds = Kinds::NUMBER;
const LIST: Kinds = Kinds::LIST;
const DATE: Kinds = Kinds::DATE;
const LINK: Kinds = Kinds::LINK;
const NULL: Kinds = Kinds::NULL;
const FUNCTION: Kinds = Kinds::FUNCTION;

pub(crate) static TABLE: LazyLock<Table> = LazyLock::new(|| {
    let families = [constructors, numbers, lists, texts, times, file_fields, time_fields, syntax];
    Table::new(families.into_iter().flat_map(|family| family()).collect())
});

#[rustfmt::skip]
fn constructors() -> Vec<Function> {
    vec![
        function("object", AnyFn::Object).optional("keys and values", ANY).repeated().doc("An object of alternating keys and values."),
        function("list", ListFn::Of).optional("items", ANY).repeated().doc("A list of the arguments."),
        function("array", ListFn::Of).optional("items", ANY).repeated().doc("A list of the arguments."),
        function("number", NumberFn::Find).each("value", TEXT | NUMBER).doc("The first number in a text, or null."),
        function("string", AnyFn::ToText).param("value", ANY).doc("The value as text."),
        function("display", AnyFn::ToPlainText).param("value", ANY).doc("The value as text without Markdown."),
        function("typeof", AnyFn::TypeName).param("value", ANY).doc("The name of the value's type."),
        function("link", LinkFn::ToPath).each("path", TEXT | LINK).optional("display", TEXT | NULL).vectorized().doc("A link to a file."),
        function("link", LinkFn::ToPath).param("path", TEXT).param("display", TEXT).param("embed", Kinds::BOOL).doc("A link to a file, embedded or not."),
        function("embed", LinkFn::Embed).each("link", LINK).optional("embed", Kinds::BOOL).nullable().vectorized().doc("The link as an embed, or with `false` as a plain link."),
        function("elink", AnyFn::Url).each("url", TEXT).optional("display", TEXT | NULL).doc("An external link."),
        function("meta", LinkFn::Parts).param("link", LINK).doc("An object of the link's display, embed, path, subpath and type."),
        function("extract", AnyFn::Extract).param("object", ANY).optional("keys", TEXT).repeated().doc("An object of only the named fields."),
        function("default", AnyFn::Default).param("value", ANY).vectorized().param("fallback", ANY).vectorized().doc("The value, or the fallback if it is null."),
        function("ldefault", AnyFn::Default).param("value", ANY).param("fallback", ANY).doc("As `default`, but a list counts as one value."),
        function("choice", AnyFn::If).param("condition", ANY).vectorized().param("then", ANY).param("else", ANY).doc("One of two values. Both are evaluated."),
        function("hash", TextFn::Hash).param("seed", TEXT).param("variant", TEXT | NUMBER).doc("A number that depends only on the arguments."),
        function("hash", TextFn::Hash).param("seed", TEXT).param("text", TEXT).param("variant", NUMBER).doc("A number that depends only on the arguments."),
    ]
}

#[rustfmt::skip]
fn numbers() -> Vec<Function> {
    vec![
        function("round", NumberFn::RoundExact).each("number", NUMBER).optional("decimals", NUMBER | NULL).doc("The number rounded; a half goes up."),
        function("trunc", NumberFn::Trunc).each("number", NUMBER).doc("The number without its fraction."),
        function("floor", NumberFn::Floor).each("number", NUMBER).doc("The number rounded down."),
        function("ceil", NumberFn::Ceil).each("number", NUMBER).doc("The number rounded up."),
        function("min", ListFn::Least).optional("values", ANY).repeated().doc("The lowest of the arguments, or of a list's items."),
        function("max", ListFn::Greatest).optional("values", ANY).repeated().doc("The highest of the arguments, or of a list's items."),
        function("minby", ListFn::Least).param("list", LIST).nullable().param("key", FUNCTION).doc("The item with the lowest key."),
        function("maxby", ListFn::Greatest).param("list", LIST).nullable().param("key", FUNCTION).doc("The item with the highest key."),
        function("sum", ListFn::Add).param("list", ANY).doc("The items joined with `+`; null for an empty list."),
        function("product", ListFn::Multiply).param("list", ANY).doc("The items joined with `*`; null for an empty list."),
        function("average", ListFn::Average).param("list", LIST).doc("The sum of the items over their number."),
        function("average", AnyFn::Identity).param("value", ANY).doc("Any other value is its own average."),
        function("currencyformat", NumberFn::Currency).param("amount", NUMBER).nullable().doc("The amount in US dollars."),
        function("currencyformat", NumberFn::Currency).each("amount", NUMBER).param("currency", TEXT).doc("The amount in a currency such as `\"EUR\"`."),
    ]
}

#[rustfmt::skip]
fn lists() -> Vec<Function> {
    let contains = |name, containment| function(name, AnyFn::Contains(containment, Quantifier::Any)).param("within", ANY).param("wanted", ANY).vectorized();
    let test = |name, quantifier| function(name, ListFn::Test(quantifier)).optional("values", ANY).repeated();
    vec![
        contains("contains", Containment::Deep(Case::Matters)).doc("Whether a text has a substring, an object a key, or some item of a list contains the value."),
        contains("icontains", Containment::Deep(Case::Ignored)).doc("As `contains`, ignoring case."),
        contains("econtains", Containment::Shallow).doc("As `contains`, but an item of a list must equal the value."),
        test("all", Quantifier::All).doc("Whether every argument, or every item of a list, holds; a function after the list tests each item."),
        test("any", Quantifier::Any).doc("Whether some argument, or some item of a list, holds; a function after the list tests each item."),
        test("none", Quantifier::None).doc("Whether no argument, or no item of a list, holds; a function after the list tests each item."),
        function("length", AnyFn::Length).param("value", LIST | TEXT | Kinds::OBJECT | NULL).doc("The number of items, keys or UTF-16 units; 0 for null."),
        function("sort", ListFn::Sort).param("list", LIST).optional("key", FUNCTION).doc("The items in order, perhaps of a key."),
        function("sort", AnyFn::Identity).param("value", ANY).doc("Any other value stays as it is."),
        function("reverse", AnyFn::Reverse).param("value", ANY).doc("A list or a text backwards."),
        function("nonnull", ListFn::NonNull).optional("values", ANY).repeated().doc("The arguments, or a list's items, that are not null."),
        function("firstvalue", ListFn::FirstValue).param("list", LIST).nullable().doc("The first item that is not null."),
        function("join", ListFn::Join).param("list", ANY).optional("separator", TEXT | NULL).vectorized().doc("The items as text, around `\", \"` or a separator."),
        function("filter", ListFn::Filter).param("list", LIST).nullable().param("test", FUNCTION).doc("The items for which a function holds."),
        function("map", ListFn::Map).param("list", LIST).nullable().param("change", FUNCTION).doc("What a function makes of each item."),
        function("reduce", ListFn::Reduce).param("list", LIST).nullable().each("how", TEXT | FUNCTION).doc("The items combined by a function, or by an operator such as `\"+\"`."),
        function("flat", ListFn::Flat).param("list", LIST).nullable().doc("The list with the items of its inner lists."),
        function("flat", ListFn::Flat).param("list", LIST).param("depth", NUMBER).doc("The list with the items of its inner lists, to a depth."),
        function("slice", AnyFn::Slice).param("list", LIST).nullable().doc("The whole list."),
        function("slice", AnyFn::Slice).param("list", LIST).param("start", NUMBER).optional("end", NUMBER).doc("The items between two positions; a negative one counts from the end."),
        function("unique", ListFn::SortedUnique).param("list", LIST).nullable().doc("The different items, sorted."),
    ]
}

#[rustfmt::skip]
fn texts() -> Vec<Function> {
    let test = |name, builtin| function(name, builtin).each("pattern", TEXT).on_null(OnNull::False).each("text", TEXT).on_null(OnNull::False);
    let sized = |name, builtin, last| function(name, builtin).each("text", TEXT).each("length", NUMBER).optional(last, TEXT).nullable().vectorized();
    vec![
        test("regextest", PatternFn::Test).doc("Whether a regular expression matches anywhere in the text."),
        test("regexmatch", PatternFn::TestWhole).doc("As `regextest`, between `^` and `$` unless the pattern has either."),
        function("regexreplace", PatternFn::Replace).each("text", TEXT).each("pattern", TEXT).each("replacement", TEXT).doc("Replaces every match; `$1` is the first group."),
        function("containsword", PatternFn::ContainsWord).each("text", TEXT).each("word", TEXT).doc("Whether the text has the whole word, ignoring case."),
        function("split", PatternFn::Split).param("text", TEXT).nullable().param("pattern", TEXT).nullable().optional("limit", NUMBER).nullable().doc("The parts between the matches of a regular expression."),
        function("replace", TextFn::Replace).each("text", TEXT).each("old", TEXT).each("new", TEXT).doc("Replaces every occurrence of a text."),
        function("lower", TextFn::Lowercase).each("text", TEXT).doc("The text in lower case."),
        function("upper", TextFn::Uppercase).each("text", TEXT).doc("The text in upper case."),
        function("startswith", TextFn::StartsWith).each("text", TEXT).each("start", TEXT).doc("Whether the text starts so."),
        function("endswith", TextFn::EndsWith).each("text", TEXT).each("end", TEXT).doc("Whether the text ends so."),
        function("substring", TextFn::Substring).each("text", TEXT).each("start", NUMBER).optional("end", NUMBER).nullable().vectorized().doc("The text between two positions."),
        sized("padleft", TextFn::PadStart, "padding").doc("The text filled up to a length on the left."),
        sized("padright", TextFn::PadEnd, "padding").doc("The text filled up to a length on the right."),
        sized("truncate", TextFn::Truncate, "suffix").doc("The text cut to a length that includes `...` or a suffix."),
    ]
}

#[rustfmt::skip]
fn times() -> Vec<Function> {
    vec![
        function("date", TimeFn::FindDate).each("value", TEXT | DATE | LINK).doc("The date in a text or a link, or one such as `today`, `sow` or `eom`; else null."),
        function("date", TimeFn::ScanDate).param("text", TEXT).nullable().param("format", TEXT).doc("The date that a text spells in Luxon's tokens."),
        function("dur", TimeFn::ParseDuration).each("value", TEXT | Kinds::DURATION).doc("The duration that a text such as `1 day, 3h` spells; else null."),
        function("dateformat", TimeFn::Format(FormatTokens::Luxon)).each("date", DATE).param("format", TEXT).doc("The date in Luxon's tokens, such as `yyyy-MM-dd`."),
        function("durationformat", TimeFn::FormatDuration).each("duration", Kinds::DURATION).param("format", TEXT).doc("The duration in the units `y M w d h m s S`."),
        function("striptime", TimeFn::Day).each("date", DATE).doc("The date without its time."),
        function("localtime", TimeFn::Local).each("date", DATE).doc("The same instant in the local zone."),
    ]
}

fn file_fields() -> Vec<Function> {
    let fields = [
        ("path", FileField::Path, "The path in the vault."),
        ("folder", FileField::Folder, "The folder; empty at the root."),
        ("name", FileField::Title, "The name without `.md`."),
        ("ext", FileField::Extension, "The extension."),
        ("link", FileField::Link, "A link to the file."),
        ("size", FileField::Size, "The size in bytes."),
        ("ctime", FileField::Created, "When the file was made."),
        ("cday", FileField::CreatedDay, "The day on which the file was made."),
        ("mtime", FileField::Modified, "When the file last changed."),
        ("mday", FileField::ModifiedDay, "The day on which the file last changed."),
        ("day", FileField::Day, "The date in a `date` or `day` field, else the one in the name."),
        ("tags", FileField::TagsWithParents, "The tags and their parents, with `#`."),
        ("etags", FileField::Tags, "The tags as written, with `#`."),
        ("aliases", FileField::Aliases, "The aliases."),
        ("outlinks", FileField::Links, "The links and embeds in the note."),
        ("inlinks", FileField::Backlinks, "Links to the notes that link here."),
        ("lists", FileField::Items, "Every list item."),
        ("tasks", FileField::Tasks, "The list items that are tasks."),
        ("frontmatter", FileField::Frontmatter, "The frontmatter as written."),
        ("starred", FileField::Bookmarked, "Whether the file is bookmarked."),
    ];
    fields.into_iter().map(|(name, builtin, doc)| field(Kinds::FILE, name, builtin).doc(doc)).collect()
}

fn time_fields() -> Vec<Function> {
    let parts = [
        ("year", DatePart::Year, "The year."),
        ("month", DatePart::Month, "The month, from 1."),
        ("day", DatePart::Day, "The day of the month."),
        ("hour", DatePart::Hour, "The hour."),
        ("minute", DatePart::Minute, "The minute."),
        ("second", DatePart::Second, "The second."),
        ("millisecond", DatePart::Millisecond, "The millisecond."),
        ("weekday", DatePart::IsoWeekday, "The day of the week; Monday is 1."),
        ("weekyear", DatePart::IsoWeek, "The ISO week of the year."),
        ("week", DatePart::WeekOfMonth, "The day of the month over 7, plus 1."),
    ];
    let plurals =
        ["years", "months", "weeks", "days", "hours", "minutes", "seconds", "milliseconds"].into_iter().zip(Unit::ALL);
    let singulars = Unit::ALL.into_iter().filter(|unit| *unit != Unit::Weeks).map(|unit| (unit.name(), unit));
    let totals = plurals
        .chain(singulars)
        .map(|(name, unit)| field(Kinds::DURATION, name, TimeFn::Total(unit)).doc("The whole length in this unit."));
    parts.into_iter().map(|(name, part, doc)| field(DATE, name, TimeFn::Part(part)).doc(doc)).chain(totals).collect()
}

/// What FROM and `date(today)` stand for.
fn syntax() -> Vec<Function> {
    let sources = [
        ("#tag", LinkFn::HasTag),
        ("\"folder\"", LinkFn::AtPath),
        ("[[link]]", LinkFn::HasLink),
        ("outgoing", LinkFn::LinkedFrom),
        ("csv", LinkFn::LeadsTo),
    ];
    let sources =
        sources.map(|(name, builtin)| row(Form::Hidden, name, builtin).param("file", Kinds::FILE).param("source", ANY));
    NamedDate::WORDS.iter().map(|(word, date)| row(Form::Hidden, word, TimeFn::Named(*date))).chain(sources).collect()
}
