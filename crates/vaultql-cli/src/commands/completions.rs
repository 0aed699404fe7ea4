//! `vaultql completions`: a shell's script for completing commands and options.

use std::io::Write;

use clap::{Args, CommandFactory};
use clap_complete::Shell;

use crate::failure::{Outcome, Status};
use crate::output;
use crate::usage::Cli;

const EXAMPLES: &str = "\
Examples:
  vaultql completions bash > ~/.local/share/bash-completion/completions/vaultql
  vaultql completions zsh > ~/.zfunc/_vaultql
  vaultql completions fish > ~/.config/fish/completions/vaultql.fish";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The shell
    shell: Shell,
}

impl Arguments {
    pub fn execute(&self) -> Outcome {
        // The generator panics if a write fails, as one into a closed pipe does.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "vaultql", &mut script);
        output::print(|out| out.write_all(&script)).map(|()| Status::Done)
    }
}
