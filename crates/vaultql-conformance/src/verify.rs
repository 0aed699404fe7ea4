//! Putting a translation to the test, whoever made it.

use serde_json::{Map, Value as Json, json};
use vaultql::{Dialect, Error, Expression, Query, Translation, Translator, Verification};

use crate::{Case, Failure, Kind};

/// Checks that a translation compiles, and that it gives the original's result if the case says so.
pub fn translation(case: &Case, to: Dialect, answer: &Map<String, Json>) -> Result<(), Failure> {
    let output = answer.get("output").unwrap_or(&Json::Null);
    let whole = json!([{ "name": case.view, "output": output, "columns": [] }]);
    let views = answer.get("views").unwrap_or(&whole);
    let translation =
        json!({ "fidelity": answer.get("fidelity"), "output": output, "views": views, "diagnostics": [] });
    let mut translation: Translation =
        serde_json::from_value(translation).map_err(|error| Failure::new("output", "a translation", error))?;
    if translation.views.is_empty() {
        return Err(Failure::new("views", "at least one", "none"));
    }
    for view in &mut translation.views {
        compiles(&view.output, to, case.kind)
            .map_err(|cause| Failure::new("output", format!("valid {to}"), format!("{:?}: {cause}", view.output)))?;
        if case.kind == Kind::Expression {
            view.columns = vec![(0, 0)];
        }
    }
    let Some(expected) = case.expected.matches else { return Ok(()) };
    let mismatch = match compare(case, to, &translation) {
        Ok(views) => views.iter().find(|view| !view.matches()).map(|view| match view.differences.first() {
            Some(difference) => json!(difference).to_string(),
            None => "the rows come in another order".to_owned(),
        }),
        Err(error) => Some(error.to_string()),
    };
    match (expected, mismatch) {
        (true, Some(mismatch)) => Err(Failure::new("matches", "the same result", format!("{mismatch}, from {output}"))),
        (false, None) => Err(Failure::new("matches", "another result", format!("the same, from {output}"))),
        _ => Ok(()),
    }
}

fn compiles(text: &str, dialect: Dialect, kind: Kind) -> Result<(), String> {
    let diagnostics = match kind {
        Kind::Expression => Expression::compile(text, dialect).map(|expression| expression.diagnostics()),
        Kind::Query => Query::compile(text, dialect).map(|query| query.diagnostics()),
    };
    let diagnostics = diagnostics.map_err(|error| error.to_string())?;
    let fault = diagnostics.iter().find(|found| found.is_error() || found.code == "not_in_obsidian");
    fault.map_or(Ok(()), |fault| Err(fault.to_string()))
}

fn compare(case: &Case, to: Dialect, translation: &Translation) -> Result<Vec<Verification>, Error> {
    let vault = case.notes.vault();
    let translator = Translator::new(to).vault(&vault).options(case.options());
    match case.kind {
        Kind::Expression => translator.verify_expression(&case.compiler().expression(&case.source)?, translation),
        Kind::Query => translator.verify(&case.compiler().query(&case.source)?, translation),
    }
}
