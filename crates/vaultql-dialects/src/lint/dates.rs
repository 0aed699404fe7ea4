//! Warns of another library's tokens in a date's format, and of a date that is written as text or as a sum.

use std::sync::LazyLock;

use regex::Regex;
use vaultql_core::builtin::{Builtin, FileField, TimeFn};
use vaultql_core::ir::{Expr, ExprKind};
use vaultql_core::rules::Comparison;
use vaultql_core::time::{DateFormat, DateSyntax, FormatTokens, Zone};
use vaultql_core::{Diagnostic, Rules};

use super::written;

/// What a library takes literally in a format, and the tokens that only make sense as the other's.
struct Library {
    name: &'static str,
    literal: Regex,
    foreign: Regex,
}

impl Library {
    fn of(tokens: FormatTokens) -> Option<&'static Self> {
        fn library(name: &'static str, literal: &str, foreign: &str) -> Option<Library> {
            Some(Library { name, literal: Regex::new(literal).ok()?, foreign: Regex::new(foreign).ok()? })
        }
        // `DD` alone is a whole date to Luxon, and `dd` alone a weekday to Moment: beside a month they are mistakes.
        static LUXON: LazyLock<Option<Library>> =
            LazyLock::new(|| library("Luxon", "'[^']*'", r"YY|\bDo\b|ddd|M\W?D|D\W?M"));
        static MOMENT: LazyLock<Option<Library>> =
            LazyLock::new(|| library("Moment", r"\[[^\]]*\]", r"EEE|ccc|M[-./]?dd\b|\bdd[-./]?M"));
        if tokens == FormatTokens::Luxon { LUXON.as_ref() } else { MOMENT.as_ref() }
    }
}

pub(super) fn foreign_tokens(expr: &Expr) -> Option<Diagnostic> {
    let ExprKind::Call(call) = &expr.kind else { return None };
    let tokens = match call.builtin() {
        Builtin::Time(TimeFn::Format(tokens)) => tokens,
        Builtin::Time(TimeFn::ScanDate) => FormatTokens::Luxon,
        _ => return None,
    };
    let other = if tokens == FormatTokens::Luxon { FormatTokens::Moment } else { FormatTokens::Luxon };
    let (argument, own) = (call.arguments.get(1)?, Library::of(tokens)?);
    let format = argument.as_literal()?.as_str()?;
    let active = own.literal.replace_all(format, "  ");
    let (message, meant) = if own.foreign.is_match(&active) {
        let message = format!("`{format}` has {}'s tokens, but is read in {}'s", Library::of(other)?.name, own.name);
        (message, DateFormat::parse(format, other).spell(tokens))
    } else if active.contains("H:MM") || active.contains("h:MM") {
        (format!("`MM` in `{format}` is the month, not the minute"), Some(format.replace(":MM", ":mm")))
    } else {
        return None;
    };
    let help = meant.map(|meant| format!("write `{meant}`"));
    Some(Diagnostic { help, ..Diagnostic::warning("wrong_date_tokens", argument.span, message) })
}

/// `due < 2025-01-31` subtracts. `due < "2025-01-31"` compares two types' names where any two values compare.
pub(super) fn undated_operand(expr: &Expr, rules: &Rules, text: &str) -> Option<Diagnostic> {
    let ExprKind::Chain(left, rest) = &expr.kind else { return None };
    let [(operator, right)] = &rest[..] else { return None };
    let sides = [(&**left, right), (right, &**left)];
    let (_, operand) = sides.into_iter().find(|(field, _)| operator.is_comparison() && may_be_date(field))?;
    let (day, what) = match &operand.kind {
        ExprKind::Literal(value) if rules.comparison == Comparison::Sorted => (value.as_str()?, "text"),
        ExprKind::Chain(..) => (written(operand, text), "a subtraction"),
        _ => return None,
    };
    DateSyntax::Local.parse(day, Zone::UTC).filter(|_| day.len() >= "2025-01-31".len())?;
    let message = format!("`{}` is {what}, so it does not compare as a date", written(operand, text));
    Some(Diagnostic::warning("not_a_date", operand.span, message).help(format!("write `date(\"{day}\")`")))
}

fn may_be_date(expr: &Expr) -> bool {
    use FileField::{Created, CreatedDay, Day, Modified, ModifiedDay};
    match &expr.kind {
        ExprKind::Property(_) => true,
        ExprKind::Member(_, _, rows) => rows
            .iter()
            .any(|row| matches!(row.builtin, Builtin::File(Created | CreatedDay | Day | Modified | ModifiedDay))),
        _ => false,
    }
}
