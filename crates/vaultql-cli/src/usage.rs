//! From the words of the command line to a command, or to an error about them.

use std::ffi::OsString;

use clap::{CommandFactory, FromArgMatches, Parser};

use crate::commands::Command;
use crate::failure::{Failure, Status};

const EXAMPLES: &str = "\
Examples:
  vaultql run 'TABLE due FROM #project SORT due' --vault ~/Notes
  vaultql translate 'LIST FROM #book WHERE rating > 3' --to bases
  vaultql check --file Books.base

Exit status: 0 done, 1 the query is at fault, 2 wrong usage or an unreadable path.";

/// Run, check and translate queries over Markdown notes.
#[derive(Parser)]
#[command(name = "vaultql", version, max_term_width = 110, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    command: Command,
}

/// The command that the words ask for; none if they asked for help or the version, which is then printed.
pub fn parse(words: &[OsString]) -> Result<Option<Command>, Failure> {
    // Only a word that cannot be a mistyped option lets SOURCE start with a hyphen, so that those keep their hints.
    let hyphenated = words.iter().filter_map(|word| word.to_str()).any(is_hyphenated_text);
    let grammar = Cli::command().mut_subcommands(|command| {
        command.mut_args(|argument| match argument.get_id().as_str() {
            "source" => argument.allow_hyphen_values(hyphenated),
            _ => argument,
        })
    });
    let error = match grammar.try_get_matches_from(words).and_then(|matches| Cli::from_arg_matches(&matches)) {
        Ok(cli) => return Ok(Some(cli.command)),
        Err(error) => error,
    };
    if error.use_stderr() && asks_for_json(words) {
        let text = error.render().to_string();
        let cause = text.trim_start_matches("error: ").split("\n\n").next().unwrap_or_default();
        return Err(Failure::usage("wrong_usage", cause.split_whitespace().collect::<Vec<_>>().join(" ")));
    }
    // Nobody is left to tell if the stream is closed.
    drop(error.print());
    if error.use_stderr() { Err(Failure::reported(Status::Usage)) } else { Ok(None) }
}

fn is_hyphenated_text(word: &str) -> bool {
    match word.strip_prefix("--") {
        Some(rest) => rest.starts_with(|first: char| !first.is_ascii_alphabetic()),
        None => word.starts_with('-') && word.len() > 1,
    }
}

/// Whether the words hold `--format json`, which counts even when the rest of them is wrong.
pub fn asks_for_json(words: &[OsString]) -> bool {
    words.iter().any(|word| word == "--format=json")
        || words.windows(2).any(|pair| pair[0] == "--format" && pair[1] == "json")
}
