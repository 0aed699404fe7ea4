//! Holding an answer against what its case expects.

use std::fmt;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value as Json, json};

use crate::compare::{difference, same};
use crate::format::ExpectedError;
use crate::{Case, Command, verify};

/// Whether the codes of diagnostics count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Codes {
    /// Errors and warnings must have the stated codes.
    Compared,
    /// Any error will do, and warnings are not looked at.
    Ignored,
}

/// The first place where an answer departs from its case.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Failure {
    /// The part of the answer, such as `rows[2][0]`.
    pub at: String,
    /// What the case states.
    pub expected: String,
    /// What was given.
    pub actual: String,
}

impl Failure {
    pub(crate) fn new(at: impl ToString, expected: impl ToString, actual: impl ToString) -> Self {
        Self { at: at.to_string(), expected: expected.to_string(), actual: actual.to_string() }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "at:       {}\nexpected: {}\nactual:   {}", self.at, self.expected, self.actual)
    }
}

/// The parts of a diagnostic that every implementation can give.
#[derive(Deserialize)]
struct Reported {
    severity: vaultql::Severity,
    code: Option<String>,
    message: Option<String>,
}

impl Reported {
    fn has_code(&self, code: &str) -> bool {
        self.code.as_ref().is_some_and(|own| own.replace('-', "_").eq_ignore_ascii_case(&code.replace('-', "_")))
    }
}

fn listed(diagnostics: &[Reported]) -> String {
    let shown = diagnostics.iter().map(|Reported { code, message, .. }| {
        format!("[{}] {}", code.as_deref().unwrap_or("no code"), message.as_deref().unwrap_or_default())
    });
    if diagnostics.is_empty() { "none".to_owned() } else { shown.collect::<Vec<_>>().join("; ") }
}

/// Judges an answer in the command line's JSON form.
pub fn judge(case: &Case, mut answer: Map<String, Json>, codes: Codes) -> Result<(), Failure> {
    let diagnostics = answer.remove("diagnostics").unwrap_or(json!([]));
    let diagnostics = Vec::<Reported>::deserialize(&diagnostics)
        .map_err(|_| Failure::new("diagnostics", "a list of { severity, code, message }", &diagnostics))?;
    let (errors, warnings): (Vec<_>, Vec<_>) =
        diagnostics.into_iter().partition(|found| found.severity == vaultql::Severity::Error);
    judge_errors(case, &errors, &answer, codes)?;
    if case.expected.unordered {
        align_rows(case, &mut answer);
    }
    for (key, expected) in &case.expected.keys {
        let actual = match answer.get(key) {
            Some(Json::String(output)) if key == "output" => &json!(output.trim()),
            Some(actual) => actual,
            None => return Err(Failure::new(key, expected, "no such key")),
        };
        if let Some((at, expected, actual)) = difference(key.clone(), expected, actual, case.tz) {
            let why = if warnings.is_empty() { String::new() } else { format!(", with {}", listed(&warnings)) };
            return Err(Failure::new(at, expected, format!("{actual}{why}")));
        }
    }
    match case.expected.warnings.as_deref().filter(|_| codes == Codes::Compared) {
        Some([]) if !warnings.is_empty() => return Err(Failure::new("warnings", "none", listed(&warnings))),
        Some(codes) if !codes.iter().all(|code| warnings.iter().any(|warning| warning.has_code(code))) => {
            return Err(Failure::new("warnings", codes.join(", "), listed(&warnings)));
        }
        _ => {}
    }
    match case.command {
        Command::Translate { to, .. } if errors.is_empty() => verify::translation(case, to, &answer),
        _ => Ok(()),
    }
}

fn judge_errors(case: &Case, errors: &[Reported], answer: &Map<String, Json>, codes: Codes) -> Result<(), Failure> {
    match &case.expected.error {
        None if errors.is_empty() => Ok(()),
        None => Err(Failure::new("error", "none", listed(errors))),
        Some(_) if errors.is_empty() => {
            let result = ["value", "output", "paths"].iter().find_map(|key| Some((key, answer.get(*key)?)));
            let actual = result.map_or("none".to_owned(), |(key, value)| format!("none, and the {key} {value}"));
            Err(Failure::new("error", "an error", actual))
        }
        Some(ExpectedError::Code(code))
            if codes == Codes::Compared && !errors.iter().any(|error| error.has_code(code)) =>
        {
            Err(Failure::new("error", code, listed(errors)))
        }
        Some(_) => Ok(()),
    }
}

/// Puts the answer's rows in the stated order as far as they match, each with its path.
fn align_rows(case: &Case, answer: &mut Map<String, Json>) {
    let lists: Vec<_> = ["paths", "rows"]
        .into_iter()
        .filter_map(|key| Some((key, case.expected.keys.get(key)?.as_array()?, answer.get(key)?.as_array()?.clone())))
        .collect();
    let Some((_, stated, given)) = lists.first() else { return };
    let (mut unmatched, mut order) = (Vec::from_iter(0..given.len()), Vec::new());
    for row in 0..stated.len() {
        let fits = |at: &usize| {
            lists.iter().all(|(_, stated, given)| {
                stated.get(row).zip(given.get(*at)).is_some_and(|(stated, given)| same(stated, given, case.tz))
            })
        };
        order.push(unmatched.iter().position(fits).map(|found| unmatched.remove(found)));
    }
    let mut unmatched = unmatched.into_iter();
    let mut order: Vec<_> = order.into_iter().filter_map(|found| found.or_else(|| unmatched.next())).collect();
    order.extend(unmatched);
    for (key, _, given) in lists.iter().filter(|(_, _, given)| given.len() == order.len()) {
        answer.insert((*key).to_owned(), order.iter().map(|at| given[*at].clone()).collect());
    }
}
