//! `vaultql man`: the manual, in roff.

use std::fs;
use std::path::PathBuf;

use clap::{Args, CommandFactory};
use clap_mangen::Man;

use crate::failure::{Failure, Outcome, Status};
use crate::output;
use crate::usage::Cli;

const EXAMPLES: &str = "\
Examples:
  vaultql man | man -l -
  vaultql man translate | man -l -
  vaultql man --out ~/.local/share/man/man1";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The command whose page to print [default: the overview]
    command: Option<String>,
    /// Write every page into this folder
    #[arg(long, value_name = "DIR", conflicts_with = "command")]
    out: Option<PathBuf>,
}

impl Arguments {
    pub fn execute(&self) -> Outcome {
        let mut root = Cli::command().disable_help_subcommand(true);
        if let Some(folder) = &self.out {
            let written = fs::create_dir_all(folder).and_then(|()| clap_mangen::generate_to(root, folder));
            return written.map(|()| Status::Done).map_err(|error| Failure::unwritable(folder.display(), &error));
        }
        root.build();
        let page = match &self.command {
            Some(name) => root.find_subcommand(name).cloned().ok_or_else(|| {
                Failure::usage("wrong_usage", format!("there is no command `{name}`"))
                    .help("`vaultql --help` lists them")
            })?,
            None => root,
        };
        output::print(|out| Man::new(page).render(out)).map(|()| Status::Done)
    }
}
