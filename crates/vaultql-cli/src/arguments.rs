//! The command line's arguments.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use vaultql::Dialect;

/// Run, check and translate queries over Markdown notes.
#[derive(Parser)]
#[command(name = "vaultql", version)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Run a query on a vault.
    Run(Input),
    /// Evaluate an expression.
    Eval(Input),
    /// Check a query's text.
    Check(Input),
}

#[derive(Args)]
pub struct Input {
    /// The text, or `-` for standard input.
    pub source: String,
    #[arg(long)]
    pub dialect: Dialect,
    #[arg(long, default_value = ".")]
    pub vault: PathBuf,
    #[arg(long)]
    pub this: Option<String>,
    #[arg(long)]
    pub note: Option<String>,
    #[arg(long)]
    pub view: Option<String>,
    #[arg(long)]
    pub now: Option<String>,
    #[arg(long)]
    pub tz: Option<String>,
    #[arg(long, value_parser = ["json"])]
    pub format: Option<String>,
}
