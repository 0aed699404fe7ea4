//! The functions, methods and fields of mdbase.

use std::sync::LazyLock;

use vaultql_core::Kinds;
use vaultql_core::builtin::{
    Aggregate, AnyFn, Containment, DatePart, FileField, LinkFn, NumberFn, PatternFn, TextFn, TimeFn,
};
use vaultql_core::function::{Form, Function, Table, field, function, method, row};

use crate::bases::{COMMON_SUMMARIES, shared_rows, summary};

const ANY: Kinds = Kinds::ANY;
const TEXT: Kinds = Kinds::TEXT;
const FILE: Kinds = Kinds::FILE;

pub(crate) static TABLE: LazyLock<Table> =
    LazyLock::new(|| Table::new([own(), shared_rows(Containment::Exact)].concat()));

#[rustfmt::skip]
fn own() -> Vec<Function> {
    let present = ANY.without(Kinds::NULL);
    let part = |name, part| field(Kinds::DATE, name, TimeFn::Part(part));
    let summaries = [
        ("Average", Aggregate::Mean, "The mean of the numbers."),
        ("Unique", Aggregate::DistinctFilled, "How many different values there are that are not empty."),
    ];
    [
        function("if", AnyFn::If).param("condition", ANY).param("then", ANY).param("else", ANY).lazy().doc("One of two values."),
        row(Form::Infix, "??", AnyFn::Default).param("value", ANY).param("fallback", ANY).lazy().doc("The value, or the fallback if it is null."),
        function("default", AnyFn::Default).param("value", ANY).param("fallback", ANY).lazy().doc("The value, or the fallback if it is null."),
        function("exists", LinkFn::HasProperty).param("field", ANY).doc("Whether the frontmatter has the key, even with a null value."),
        function("datetime", TimeFn::ParseDateTime).param("text", TEXT | Kinds::DATE).nullable().doc("The instant that an ISO 8601 text spells."),
        function("number", NumberFn::Parse).param("value", present).nullable().doc("The number in a text, 1 or 0 for a boolean, or a date's milliseconds."),
        method(ANY, "isTruthy", AnyFn::IsTruthy).doc("Whether it holds as a condition."),
        method(present, "isType", AnyFn::IsType).param("type", TEXT).doc("Whether it has a type such as `\"string\"`, `\"date\"` or `\"list\"`."),
        method(present, "toString", AnyFn::ToText).doc("The value as text."),
        method(TEXT, "upper", TextFn::Uppercase).doc("The text in upper case."),
        method(TEXT, "matches", PatternFn::Matches).param("pattern", TEXT | Kinds::REGEX).doc("Whether a regular expression matches somewhere in the text."),
        method(Kinds::LINK | TEXT | FILE, "asFile", LinkFn::AsNote).doc("The record behind the link, with its fields and its `file`; else null."),
        part("hour", DatePart::Hour).doc("The hour."),
        part("minute", DatePart::Minute).doc("The minute."),
        part("second", DatePart::Second).doc("The second."),
        part("dayOfWeek", DatePart::Weekday).doc("The day of the week; Sunday is 0."),
        field(FILE, "name", FileField::Name).doc("The name with the extension."),
        field(FILE, "display_name", FileField::DisplayName).doc("The field that the type's `display_name_key` names, else the basename."),
        field(FILE, "folder", FileField::Folder).doc("The folder; empty at the root."),
        field(FILE, "properties", FileField::Frontmatter).doc("The frontmatter as written."),
        field(FILE, "body", FileField::Body).doc("The text after the frontmatter."),
    ].into_iter().chain(summaries.into_iter().chain(COMMON_SUMMARIES).map(summary)).collect()
}
