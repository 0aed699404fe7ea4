//! The commands, one to a file.

mod check;
mod check_vault;
mod completions;
mod conformance;
mod eval;
mod explain;
mod highlight;
mod lsp;
mod man;
mod migrate;
mod render;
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
    /// Find the faults in a query, or in every query of a vault
    Check(check::Arguments),
    /// Rewrite a query in another dialect
    Translate(translate::Arguments),
    /// Rewrite every query of a vault in another dialect
    Migrate(migrate::Arguments),
    /// Copy a vault, with each query replaced by its result
    Render(render::Arguments),
    /// Print a query in colour or as HTML
    Highlight(highlight::Arguments),
    /// Serve an editor, on standard input and output
    Lsp(lsp::Arguments),
    /// Score vaultql or another implementation on a corpus of cases
    Conformance(conformance::Arguments),
    /// Say what the code of an error or a warning means
    Explain(explain::Arguments),
    /// Print a shell's completion script
    Completions(completions::Arguments),
    /// Print the manual page
    Man(man::Arguments),
}

impl Command {
    /// Does it.
    pub fn execute(self) -> Outcome {
        match self {
            Self::Run(arguments) => arguments.execute(),
            Self::Eval(arguments) => arguments.execute(),
            Self::Check(arguments) => arguments.execute(),
            Self::Translate(arguments) => arguments.execute(),
            Self::Migrate(arguments) => arguments.execute(),
            Self::Render(arguments) => arguments.execute(),
            Self::Highlight(arguments) => arguments.execute(),
            Self::Lsp(arguments) => arguments.execute(),
            Self::Conformance(arguments) => arguments.execute(),
            Self::Explain(arguments) => arguments.execute(),
            Self::Completions(arguments) => arguments.execute(),
            Self::Man(arguments) => arguments.execute(),
        }
    }
}
