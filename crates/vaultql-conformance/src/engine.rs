//! vaultql's own answers.

use serde_json::{Value as Json, json};
use vaultql::{Error, ErrorKind, Translator};

use crate::{Answer, Case, Command, Implementation, Kind};

/// The `vaultql` library as an implementation under test.
#[derive(Clone, Copy, Debug)]
pub struct Engine;

impl Engine {
    /// What the command line prints for a case with `--format json`.
    pub fn json(case: &Case) -> Json {
        attempt(case).unwrap_or_else(|error| json!({ "diagnostics": error.diagnostics() }))
    }
}

impl Implementation for Engine {
    fn answer(&mut self, case: &Case) -> Answer {
        match attempt(case) {
            // A mistyped view must not pass for the error that a case expects of its query.
            Err(error) if error.kind() == ErrorKind::Input && !names_code(case, &error) => {
                Answer::Broken(error.to_string())
            }
            Err(error) => Answer::from(json!({ "diagnostics": error.diagnostics() })),
            Ok(answer) => Answer::from(answer),
        }
    }
}

fn names_code(case: &Case, error: &Error) -> bool {
    case.expected.codes().any(|code| error.diagnostics().iter().any(|found| found.code == code))
}

fn attempt(case: &Case) -> Result<Json, Error> {
    let (vault, options) = (case.notes.vault(), case.options());
    let query = || case.compiler().query(&case.source);
    let expression = || case.compiler().expression(&case.source);
    Ok(match (case.command, case.kind) {
        (Command::Execute, Kind::Query) => json!(query()?.run(&vault, &options)?),
        (Command::Execute, Kind::Expression) => json!(expression()?.evaluate(&vault, &options)?),
        (Command::Check, Kind::Query) => json!({ "diagnostics": query()?.diagnostics() }),
        (Command::Check, Kind::Expression) => json!({ "diagnostics": expression()?.diagnostics() }),
        (Command::Translate { to, idiomatic, from_text }, kind) => {
            let translator = Translator::new(to).options(options).idiomatic(idiomatic);
            let translator = if from_text || case.notes.is_empty() { translator } else { translator.vault(&vault) };
            json!(match kind {
                Kind::Query => translator.query(&query()?)?,
                Kind::Expression => translator.expression(&expression()?)?,
            })
        }
    })
}
