//! The rules by which a record without a type key gets its types.

use globset::GlobMatcher;
use vaultql_core::ir::Operator;
use vaultql_core::regex::Regex;
use vaultql_core::semantics::Semantics;
use vaultql_core::{Text, Value};

use super::config::{glob, texts};
use super::types::entry;

/// A type's `match`: every part must hold.
pub(super) struct Matcher {
    path: Option<GlobMatcher>,
    /// A field, an operator and its argument.
    conditions: Vec<(Text, Text, Value)>,
}

impl Matcher {
    pub fn new(written: &Value) -> Result<Self, String> {
        let path = entry(written, "path_glob")
            .and_then(Value::as_str)
            .map(glob)
            .transpose()
            .map_err(|error| error.to_string())?;
        let present = entry(written, "fields_present").map(texts).unwrap_or_default();
        let mut conditions: Vec<_> = present.into_iter().map(|field| (field, "exists".into(), true.into())).collect();
        if let Some(Value::Object(tests)) = entry(written, "where") {
            for (field, test) in tests.iter() {
                let Value::Object(operators) = test else {
                    conditions.push((field.clone(), "eq".into(), test.clone()));
                    continue;
                };
                for (operator, argument) in operators.iter() {
                    let pattern = argument
                        .as_str()
                        .filter(|_| operator == "matches")
                        .and_then(|pattern| Regex::new(pattern, "").ok());
                    conditions.push((
                        field.clone(),
                        operator.clone(),
                        pattern.map_or_else(|| argument.clone(), Value::from),
                    ));
                }
            }
        }
        Ok(Self { path: path.map(|glob| glob.compile_matcher()), conditions })
    }

    pub fn matches<'v>(&self, path: &str, field: impl Fn(&str) -> Option<&'v Value>, semantics: Semantics) -> bool {
        self.path.as_ref().is_none_or(|glob| glob.is_match(path))
            && self.conditions.iter().all(|(name, operator, argument)| {
                match field(name).filter(|value| !value.is_null()) {
                    value if operator == "exists" => value.is_some() == semantics.is_true(argument),
                    value => value.is_some_and(|value| holds(value, operator, argument, semantics)),
                }
            })
    }
}

/// A condition that cannot be evaluated does not hold.
fn holds(value: &Value, operator: &str, argument: &Value, semantics: Semantics) -> bool {
    let compares = |operator| semantics.apply(operator, value, argument) == Ok(Value::Bool(true));
    let contains = |wanted: &Value| match value.as_str().zip(wanted.as_str()) {
        Some((text, part)) => text.contains(part),
        None => value.as_list().is_some_and(|items| items.iter().any(|item| semantics.equal(item, wanted))),
    };
    match (operator, value.as_str(), argument) {
        ("eq", ..) => compares(Operator::Equal),
        ("neq", ..) => compares(Operator::NotEqual),
        ("gt", ..) => compares(Operator::Greater),
        ("gte", ..) => compares(Operator::GreaterOrEqual),
        ("lt", ..) => compares(Operator::Less),
        ("lte", ..) => compares(Operator::LessOrEqual),
        ("contains", ..) => contains(argument),
        ("containsAll", ..) => argument.items().iter().all(contains),
        ("containsAny", ..) => argument.items().iter().any(contains),
        ("startsWith", Some(text), Value::Text(start)) => text.starts_with(start.as_str()),
        ("endsWith", Some(text), Value::Text(end)) => text.ends_with(end.as_str()),
        ("matches", Some(text), Value::Regex(regex)) => regex.is_match(text) == Ok(true),
        _ => false,
    }
}
