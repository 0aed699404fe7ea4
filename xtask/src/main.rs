//! Development tasks: `cargo xtask --help`.

mod conformance;
mod docs;
mod grammars;

use std::path::Path;

use clap::Parser;

/// Development tasks for vaultql.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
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
        Task::Conformance(options) => conformance::run(&options),
        Task::Docs(options) => docs::run(&options),
        Task::Grammars(options) => grammars::run(&options),
    }
}

/// The root of the checkout.
fn workspace_root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is a folder of the workspace")
}
