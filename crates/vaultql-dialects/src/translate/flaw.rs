//! The warning for a sample on which a translation parts from its original.

use vaultql_core::semantics::Semantics;
use vaultql_core::value::Record;
use vaultql_core::{Diagnostic, Kind, Span, Value};

use super::term::{Need, fails};
use super::writer::Writer;

/// What a result is in place of a value where the engine's behaviour is not known.
pub(super) const UNKNOWN: &str = "unknown";

impl Writer<'_> {
    /// The original's text at a span, short enough for a message.
    pub(super) fn quote(&self, span: Span) -> String {
        const LONGEST: usize = 40;
        let words = self.request.text[span.within(self.request.text).range()]
            .split_whitespace()
            .take(LONGEST)
            .collect::<Vec<_>>()
            .join(" ");
        if words.len() > LONGEST {
            format!("`{}…`", &words[..words.floor_char_boundary(LONGEST)])
        } else {
            format!("`{words}`")
        }
    }

    pub(super) fn show(&self, value: &Value) -> String {
        let plain = Semantics { rules: &crate::bases::RULES, zone: self.from.clock.zone() };
        match value {
            Value::Null => "null".to_owned(),
            Value::Undefined => "undefined".to_owned(),
            Value::Text(_) | Value::Tag(_) => format!("\"{}\"", value.as_str().unwrap_or_default()),
            Value::Date(date) => format!("the date {}", date.local_iso()),
            Value::Duration(duration) => duration.in_words(),
            Value::File(file) | Value::Record(Record { file, .. }) => self.witness.vault.note(*file).path().to_string(),
            Value::List(items) => {
                format!("[{}]", items.iter().map(|item| self.show(item)).collect::<Vec<_>>().join(", "))
            }
            other => plain.text(other).into_owned(),
        }
    }

    /// The warning for `original` against `translated`, given the operands that vary with their values.
    pub(super) fn flaw(
        &self,
        span: Span,
        operands: &[(Span, &Value)],
        original: &Value,
        translated: &Value,
        need: Need,
    ) -> Diagnostic {
        let outcome = |value: &Value, semantics: Semantics| match value {
            Value::Error(cause) if &**cause == UNKNOWN => "is not known to have a value".to_owned(),
            Value::Error(_) => "fails".to_owned(),
            _ if need == Need::Value => format!("is {}", self.show(value)),
            _ => if semantics.is_true(value) { "holds" } else { "does not hold" }.to_owned(),
        };
        let is_example = operands.iter().all(|(_, value)| !value.is_null());
        let conditions = operands
            .iter()
            .filter(|(_, value)| value.kind() != Kind::Function && (is_example || value.is_null()))
            .map(|(place, value)| match value {
                Value::File(_) | Value::Record(_) => format!("the file is {}", self.show(value)),
                _ => format!(
                    "{} is {}",
                    if *place == span { "the property".to_owned() } else { self.quote(*place) },
                    if value.is_null() { "missing".to_owned() } else { self.show(value) }
                ),
            });
        let conditions = conditions.collect::<Vec<_>>().join(" and ");
        let (from, to) = (self.request.from, self.request.to);
        let outcomes = if fails(original) && fails(translated) {
            format!("fails, which costs the row in only one of {from} and {to}")
        } else {
            let (original, translated) =
                (outcome(original, self.from.semantics), outcome(translated, self.to.semantics));
            format!("{original} in {from} but {translated} in {to}")
        };
        let when = match conditions.is_empty() {
            true => "",
            false if is_example => ", for example when ",
            false => " when ",
        };
        let message = format!("{} {outcomes}{when}{conditions}", self.quote(span));
        Diagnostic::warning(code(operands, original, translated, need), span, message)
    }
}

fn code(operands: &[(Span, &Value)], original: &Value, translated: &Value, need: Need) -> &'static str {
    let has = |kinds: &[Kind]| operands.iter().any(|(_, value)| kinds.contains(&value.kind()));
    match (original.kind(), translated.kind()) {
        _ if operands.iter().any(|(_, value)| value.is_null()) => "missing_value",
        _ if fails(original) || fails(translated) => "failing_row",
        (Kind::Text, Kind::Text) => "text_form",
        (left, right) if left != right && need == Need::Value && left != Kind::Null && right != Kind::Null => {
            "value_type"
        }
        (left, _) if has(&[Kind::Date, Kind::Duration]) || left == Kind::Date => "date_arithmetic",
        (Kind::Bool, _) if has(&[Kind::Text, Kind::List, Kind::File]) => "text_match",
        _ => "different_value",
    }
}
