//! Functions of regular expressions, which may be given as text.

use vaultql_core::builtin::PatternFn;
use vaultql_core::regex::Regex;
use vaultql_core::{Outcome, Value};

use super::{Arguments, cache};

pub(super) fn call(function: PatternFn, arguments: Arguments<'_>) -> Outcome {
    let test = |pattern: usize, text: usize| -> Outcome {
        Ok(match arguments.get(pattern) {
            Value::Regex(regex) => regex.is_match(arguments.text(text)?)?.into(),
            _ => cache::regex(arguments.text(pattern)?, "")?.is_match(arguments.text(text)?)?.into(),
        })
    };
    Ok(match function {
        PatternFn::Test => test(0, 1)?,
        PatternFn::Matches => test(1, 0)?,
        PatternFn::TestWhole => match arguments.text(0)? {
            pattern if pattern.starts_with('^') || pattern.ends_with('$') => test(0, 1)?,
            pattern => cache::regex(&format!("^{pattern}$"), "")?.is_match(arguments.text(1)?)?.into(),
        },
        PatternFn::Replace => {
            cache::regex(arguments.text(1)?, "")?.replace(arguments.text(0)?, arguments.text(2)?, true)?.into()
        }
        PatternFn::Split => {
            let parts = cache::regex(arguments.text(1)?, "")?.split(arguments.text(0)?, arguments.part_limit(2))?;
            Value::list(parts.into_iter().map(Value::from))
        }
        PatternFn::ContainsWord => cache::regex(&format!(r"\b{}\b", Regex::escape(arguments.text(1)?)), "i")?
            .is_match(arguments.text(0)?)?
            .into(),
        PatternFn::Escape => Regex::escape(arguments.text(0)?).replace('-', r"\-").into(),
    })
}
