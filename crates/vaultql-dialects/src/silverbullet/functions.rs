//! SilverBullet's functions and the operators that are not the core's.

use std::sync::LazyLock;

use vaultql_core::Kinds;
use vaultql_core::builtin::{AnyFn, Builtin, Containment, PatternFn, Quantifier, ScriptFn};
use vaultql_core::function::{Form, Function, Table, function, row};

const ANY: Kinds = Kinds::ANY;
const TEXT: Kinds = Kinds::TEXT;

pub(crate) static TABLE: LazyLock<Table> = LazyLock::new(|| Table::new(rows()));

#[rustfmt::skip]
fn rows() -> Vec<Function> {
    let infix = |name, builtin: Builtin| row(Form::Infix, name, builtin).param("left", ANY).param("right", ANY);
    let hidden = |name, builtin: Builtin| row(Form::Hidden, name, builtin).optional("arguments", ANY).repeated();
    vec![
        function("contains", AnyFn::Contains(Containment::Exact, Quantifier::Any)).param("text", TEXT).param("part", TEXT).doc("Whether the text has the substring."),
        function("replace", ScriptFn::ReplacePairs).param("text", TEXT).optional("old and new", ANY).repeated().doc("Replaces every occurrence of each text or regex by the text after it."),
        function("json", ScriptFn::Json).param("value", ANY).doc("The value as JSON."),
        function("yaml", ScriptFn::Yaml).param("value", ANY).doc("The value as YAML."),
        function("count", ScriptFn::Count).param("value", ANY).doc("The number of items or of UTF-16 units."),
        function("at", ScriptFn::At).param("value", ANY).param("index", ANY).doc("The item at an index, or the field with a name."),
        function("escapeRegexp", PatternFn::Escape).param("text", TEXT).doc("A pattern that matches just the text."),
        function("escapeDirective", ScriptFn::Directive).param("text", ANY).doc("The text between double braces."),
        function("escape", ScriptFn::Directive).param("text", ANY).doc("The text between double braces."),
        function("niceDate", ScriptFn::Day).param("time", TEXT | Kinds::NUMBER).doc("The local day of a timestamp, as `YYYY-MM-DD`."),
        function("today", ScriptFn::DayFromToday(0)).doc("The current day, as `YYYY-MM-DD`."),
        function("tomorrow", ScriptFn::DayFromToday(1)).doc("The next day."),
        function("yesterday", ScriptFn::DayFromToday(-1)).doc("The day before."),
        function("nextWeek", ScriptFn::DayFromToday(7)).doc("The day a week from now."),
        function("lastWeek", ScriptFn::DayFromToday(-7)).doc("The day a week ago."),
        function("weekStart", ScriptFn::WeekStart).optional("monday", ANY).doc("This week's Monday, or with `false` its Sunday."),
        function("time", ScriptFn::Time(':')).doc("The time, as `HH:MM:SS`."),
        function("safeTime", ScriptFn::Time('-')).doc("The time, as `HH-MM-SS`."),
        function("pageExists", ScriptFn::PageExists).param("page", TEXT).doc("Whether the space has a page with this whole name."),
        function("readPage", ScriptFn::ReadPage).param("page", TEXT).doc("The text of a page, or of its `#section`."),
        function("template", ScriptFn::Template).param("template", TEXT).param("value", ANY).doc("A template's text for a value."),
        infix("in", ScriptFn::In.into()).doc("Whether a list has the item, or a text the substring."),
        infix("=~", ScriptFn::Matches(true).into()).doc("Whether a regex matches the value's text, ignoring case."),
        infix("!=~", ScriptFn::Matches(false).into()).doc("Whether a regex does not match the value's text."),
        infix("??", AnyFn::Default.into()).doc("The left value, or the right if that is null or missing."),
        hidden("?:", AnyFn::If.into()),
        hidden("#if", AnyFn::If.into()).lazy(),
        hidden("name", ScriptFn::OrElse.into()).lazy(),
        hidden("render each", ScriptFn::Render(Quantifier::Any).into()),
        hidden("render all", ScriptFn::Render(Quantifier::All).into()),
        hidden("{{}}", ScriptFn::Show.into()),
        hidden("holds", ScriptFn::Holds.into()),
        hidden("#each", ScriptFn::Each.into()),
    ]
}

/// A call of the row that the syntax implies under a name.
pub(super) fn implied(
    name: &str,
    arguments: Vec<vaultql_core::ir::Expr>,
    span: vaultql_core::Span,
) -> vaultql_core::ir::Expr {
    use vaultql_core::ir::{Call, ExprKind};
    ExprKind::Call(Call { overloads: TABLE.find(Form::Hidden, name), arguments }).at(span)
}
