//! The commands, one to a file.

mod check;
mod conformance;
mod eval;
mod highlight;
mod lsp;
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
    /// Print a query in colour or as HTML
    Highlight(highlight::Arguments),
    /// Serve an editor, on standard input and output
    Lsp(lsp::Arguments),
    /// Score vaultql or another implementation on a corpus of cases
    Conformance(conformance::Arguments),
}

impl Command {
    /// Does it.
    pub fn execute(self) -> Outcome {
        match self {
            Self::Run(arguments) => arguments.execute(),
            Self::Eval(arguments) => arguments.execute(),
            Self::Check(arguments) => arguments.execute(),
            Self::Translate(arguments) => arguments.execute(),
            Self::Highlight(arguments) => arguments.execute(),
            Self::Lsp(arguments) => arguments.execute(),
            Self::Conformance(arguments) => arguments.execute(),
        }
    }
}
