//! `cargo xtask conformance`: this checkout's `vaultql conformance` on its own corpus.

use std::env;
use std::ffi::OsString;
use std::process::{self, Command};

use anyhow::Context;

#[derive(clap::Args)]
pub struct Options {
    /// Passed on; `--help` lists them.
    #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
    arguments: Vec<OsString>,
}

pub fn run(options: &Options) -> anyhow::Result<()> {
    let root = crate::workspace_root();
    // Reports name files by this path, so it is relative where it can be.
    let corpus = if env::current_dir()? == root { "conformance".into() } else { root.join("conformance") };
    let status = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()))
        .args(["run", "--quiet", "--package", "vaultql-cli", "--manifest-path"])
        .arg(root.join("Cargo.toml"))
        .args(["--", "conformance"])
        .arg(corpus)
        .args(&options.arguments)
        .status()
        .context("cannot start cargo")?;
    process::exit(status.code().unwrap_or(1))
}
