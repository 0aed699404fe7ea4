//! Runs a command and prints its result as JSON.

use std::process::ExitCode;

use serde_json::json;
use vaultql::{Clock, Diagnostic, Error, ErrorKind, Expression, Options, Query, Vault};

use crate::arguments::{Cli, Command, Input};

pub fn execute(cli: &Cli) -> ExitCode {
    let (output, status) = answer(&cli.command).unwrap_or_else(|error| {
        (json!({ "diagnostics": error.diagnostics() }), if error.kind() == ErrorKind::Query { 1 } else { 2 })
    });
    println!("{output}");
    ExitCode::from(status)
}

fn answer(command: &Command) -> Result<(serde_json::Value, u8), Error> {
    let (Command::Run(input) | Command::Eval(input) | Command::Check(input)) = command;
    let text = if input.source == "-" {
        std::io::read_to_string(std::io::stdin()).unwrap_or_default()
    } else {
        input.source.clone()
    };
    Ok(match command {
        Command::Run(_) => {
            (json!(Query::compile(&text, input.dialect)?.run(&Vault::open(&input.vault)?, &options(input)?)?), 0)
        }
        Command::Eval(_) => (
            json!(Expression::compile(&text, input.dialect)?.evaluate(&Vault::open(&input.vault)?, &options(input)?)?),
            0,
        ),
        Command::Check(_) => {
            let diagnostics = Query::compile(&text, input.dialect)?.diagnostics();
            (json!({ "diagnostics": diagnostics }), diagnostics.iter().any(Diagnostic::is_error).into())
        }
    })
}

fn options(input: &Input) -> Result<Options, Error> {
    let options = Options::new().clock(Clock::new(input.now.as_deref(), input.tz.as_deref())?);
    let options = input.this.iter().fold(options, Options::this);
    let options = input.note.iter().fold(options, Options::note);
    Ok(input.view.iter().fold(options, Options::view))
}
