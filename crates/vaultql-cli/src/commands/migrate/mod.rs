//! `vaultql migrate`: every query of a vault, rewritten in another dialect and verified on the notes.

mod blocks;
mod draft;
mod lift;
mod mismatch;
mod plan;
mod properties;
mod report;
mod verdict;
mod write;

use std::path::PathBuf;

use clap::Args;
use vaultql::Dialect;

use self::plan::Plan;
use crate::arguments::{self, ClockArguments, TextOrJson};
use crate::failure::{Failure, Outcome};
use crate::survey::Survey;

const EXAMPLES: &str = "\
Examples:
  vaultql migrate ~/Notes --to bases
  vaultql migrate ~/Notes --to bases --lift-fields --keep-original --write";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The folder of notes
    #[arg(value_name = "DIR")]
    vault: PathBuf,
    /// The language to rewrite the queries in
    #[arg(long, value_name = "DIALECT", value_parser = arguments::dialect())]
    to: Dialect,
    /// Change the notes, instead of printing a diff
    #[arg(long)]
    write: bool,
    /// Also replace the queries whose translation gives another result
    #[arg(long)]
    allow_differences: bool,
    /// Leave each old query in a comment below the new one
    #[arg(long)]
    keep_original: bool,
    /// Copy the inline fields that the new queries need into frontmatter
    #[arg(long)]
    lift_fields: bool,
    /// Leave out the guards that matter only at the edges, such as for a missing value
    #[arg(long)]
    idiomatic: bool,
    /// How to write the report
    #[arg(long, value_enum, default_value_t)]
    format: TextOrJson,
    #[command(flatten)]
    clock: ClockArguments,
}

impl Arguments {
    pub fn execute(&self) -> Outcome {
        if blocks::language(self.to).is_none() {
            let failure = Failure::usage("wrong_usage", format!("no program runs a `{}` query inside a note", self.to));
            return Err(failure.help("rewrite one query with `vaultql translate`"));
        }
        let clock = self.clock.options()?;
        let survey = Survey::of(&self.vault)?;
        // All is verified before anything is written: a write changes the times and sizes that queries read.
        let mut plan = Plan::make(&survey, self, &clock)?;
        if self.write {
            write::all(&mut plan);
        }
        report::print(&survey, &plan, self)
    }
}
