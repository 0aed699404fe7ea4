//! Development tasks: `cargo xtask --help`.

mod bench;
mod conformance;
mod docs;
mod grammars;

use std::path::Path;

use clap::Parser;

/// Development tasks for vaultql.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Time the release build, and print each figure beside its goal.
    Bench(bench::Options),
    /// Run the conformance corpus, with the options of `vaultql conformance`.
    #[command(disable_help_flag = true)]
    Conformance(conformance::Options),
    /// Regenerate the function tables and the page of codes in docs/.
    Docs(docs::Options),
    /// Regenerate and test the tree-sitter parsers.
    Grammars(grammars::Options),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Bench(options) => bench::run(&options),
        Task::Conformance(options) => conformance::run(&options),
        Task::Docs(options) => docs::run(&options),
        Task::Grammars(options) => grammars::run(&options),
    }
}

/// The root of the checkout.
fn workspace_root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is a folder of the workspace")
}
