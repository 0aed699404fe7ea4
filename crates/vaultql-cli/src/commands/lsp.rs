//! `vaultql lsp`: the language server.

use std::io;

use clap::Args;
use vaultql_lsp::Ending;

use crate::failure::{Failure, Outcome, Status};
use crate::threads;

const EXAMPLES: &str = "\
Examples:
  vaultql lsp

An editor runs this for `.base` files and Markdown notes. The exit status is 0 after `shutdown`, and 1 without.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Accepted because some editors pass it: there is no other transport
    #[arg(long)]
    stdio: bool,
}

impl Arguments {
    pub fn execute(&self) -> Outcome {
        threads::start_pool();
        let ending = vaultql_lsp::serve(io::stdin().lock(), io::stdout().lock()).map_err(|error| {
            Failure::new(Status::Fault, "unwritable_path", format!("the connection to the editor is lost: {error}"))
        })?;
        Ok(Status::fault_if(ending == Ending::Abrupt))
    }
}
