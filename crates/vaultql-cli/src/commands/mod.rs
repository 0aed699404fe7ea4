//! The commands, one to a file.

mod check;
mod eval;
mod run;
mod translate;

use clap::Subcommand;

use crate::failure::Outcome;

/// What to do.
#[derive(Subcommand)]
pub enum Command {
    /// Run a query on a vault
    Run(run::Arguments),
    /// Evaluate an expression
    Eval(eval::Arguments),
    /// Find the faults in a query without running it
    Check(check::Arguments),
    /// Rewrite a query in another dialect
    Translate(translate::Arguments),
}

impl Command {
    /// Does it.
    pub fn execute(self) -> Outcome {
        match self {
            Self::Run(arguments) => arguments.execute(),
            Self::Eval(arguments) => arguments.execute(),
            Self::Check(arguments) => arguments.execute(),
            Self::Translate(arguments) => arguments.execute(),
        }
    }
}
