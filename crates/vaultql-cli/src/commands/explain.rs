//! `vaultql explain`: what the code of an error or a warning means.

use std::io::Write;

use clap::Args;
use serde::Deserialize;

use crate::failure::{Failure, Outcome, Status};
use crate::output;

const EXAMPLES: &str = "\
Examples:
  vaultql explain
  vaultql explain not_in_obsidian";

/// The widest that an explanation is set.
const MEASURE: usize = 100;

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The code, as in `warning[not_in_obsidian]` [default: list them all]
    code: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    code: String,
    summary: String,
    explanation: String,
    example: String,
}

impl Arguments {
    pub fn execute(&self) -> Outcome {
        let mut entries: Vec<Entry> =
            serde_yaml::from_str(include_str!("../../codes.yaml")).expect("the tests read the embedded codes");
        entries.sort_by(|left, right| left.code.cmp(&right.code));
        match &self.code {
            Some(code) => explain(&entries, code)?,
            None => list(&entries)?,
        }
        Ok(Status::Done)
    }
}

fn list(entries: &[Entry]) -> Result<(), Failure> {
    let width = entries.iter().map(|entry| entry.code.len()).max().unwrap_or(0);
    output::print(|out| entries.iter().try_for_each(|entry| writeln!(out, "{:width$}  {}", entry.code, entry.summary)))
}

fn explain(entries: &[Entry], asked: &str) -> Result<(), Failure> {
    let bracketed = asked.split(['[', ']']).nth(1).unwrap_or(asked);
    let code = bracketed.to_ascii_lowercase().replace('-', "_");
    let Some(entry) = entries.iter().find(|entry| entry.code == code) else {
        let near = vaultql_core::diagnostic::nearest(&code, entries.iter().map(|entry| entry.code.as_str()));
        let help = near.map_or("`vaultql explain` lists them".to_owned(), |near| format!("did you mean `{near}`?"));
        return Err(Failure::usage("wrong_usage", format!("there is no code `{asked}`")).help(help));
    };
    let explanation = textwrap::fill(entry.explanation.trim_end(), output::width().unwrap_or(MEASURE).min(MEASURE));
    let example = textwrap::indent(entry.example.trim_end(), "    ");
    output::print(|out| writeln!(out, "{}: {}\n\n{explanation}\n\n{example}", entry.code, entry.summary))
}
