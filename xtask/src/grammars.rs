//! Regenerates and tests the parsers under `grammars/` with a pinned tree-sitter CLI.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

/// Other versions generate other bytes, and would find every parser stale.
const CLI_VERSION: &str = "0.27.1";

/// The newest ABI that older editors, such as Neovim 0.7, can load.
const ABI: &str = "14";

/// The arguments of `cargo xtask grammars`.
#[derive(clap::Args)]
pub struct Options {
    /// Fail if a committed parser is stale, and change nothing.
    #[arg(long)]
    check: bool,
}

/// Regenerates or checks each grammar, then runs its corpus and highlight tests.
pub fn run(options: &Options) -> Result<()> {
    let cli = pinned_cli()?;
    for package in packages()? {
        println!("{}", package.file_name().unwrap_or_default().display());
        if options.check {
            check(&cli, &package)?;
        } else {
            generate(&cli, &package, &package.join("src"))?;
        }
        test(&cli, &package)?;
    }
    Ok(())
}

fn packages() -> Result<Vec<PathBuf>> {
    let mut packages = entries(&crate::workspace_root().join("grammars"))?;
    packages.retain(|path| path.join("grammar.js").is_file());
    Ok(packages)
}

fn generate(cli: &Path, package: &Path, output: &Path) -> Result<()> {
    // The CLI's own JavaScript engine, so that Node is not needed.
    let arguments = ["generate", "--abi", ABI, "--js-runtime", "native", "--output"];
    execute(Command::new(cli).current_dir(package).args(arguments).arg(output))
}

fn check(cli: &Path, package: &Path) -> Result<()> {
    let fresh = tempfile::tempdir()?;
    generate(cli, package, fresh.path())?;
    let stale = stale_files(fresh.path(), &package.join("src"))?;
    let list: String = stale.iter().map(|path| format!("\n  {}", path.display())).collect();
    ensure!(stale.is_empty(), "these files are stale; run `cargo xtask grammars`:{list}");
    Ok(())
}

/// The files that `committed` lacks, or holds with other contents than `fresh` does.
fn stale_files(fresh: &Path, committed: &Path) -> Result<Vec<PathBuf>> {
    let mut stale = Vec::new();
    for path in entries(fresh)? {
        let counterpart = committed.join(path.strip_prefix(fresh)?);
        if path.is_dir() {
            stale.extend(stale_files(&path, &counterpart)?);
        } else if fs::read(&counterpart).ok() != Some(fs::read(&path)?) {
            stale.push(counterpart);
        }
    }
    Ok(stale)
}

fn test(cli: &Path, package: &Path) -> Result<()> {
    // The CLI caches compiled parsers by name, and could load one from another checkout.
    let libraries = tempfile::tempdir()?;
    execute(Command::new(cli).current_dir(package).env("TREE_SITTER_LIBDIR", libraries.path()).arg("test"))
}

/// A CLI of the pinned version: one that is installed already, or else a new one in the user's cache.
fn pinned_cli() -> Result<PathBuf> {
    let home = env::home_dir().context("cannot find the home folder")?;
    let folder = |variable, default| env::var_os(variable).map_or_else(|| home.join(default), PathBuf::from);
    let cache = folder("XDG_CACHE_HOME", ".cache").join(format!("vaultql/tree-sitter-{CLI_VERSION}"));
    let cached = cache.join("bin/tree-sitter");

    let candidates = ["tree-sitter".into(), folder("CARGO_HOME", ".cargo").join("bin/tree-sitter"), cached.clone()];
    if let Some(cli) = candidates.into_iter().find(|cli| is_pinned(cli)) {
        return Ok(cli);
    }
    eprintln!("Installing tree-sitter {CLI_VERSION} into {}. This takes some minutes.", cache.display());
    let arguments = ["install", "tree-sitter-cli", "--locked", "--version", CLI_VERSION, "--root"];
    execute(Command::new(env!("CARGO")).args(arguments).arg(&cache))?;
    Ok(cached)
}

fn is_pinned(cli: &Path) -> bool {
    Command::new(cli)
        .arg("--version")
        .output()
        .is_ok_and(|output| String::from_utf8_lossy(&output.stdout).split_whitespace().nth(1) == Some(CLI_VERSION))
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    let listing = fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))?;
    let mut paths = listing.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

fn execute(command: &mut Command) -> Result<()> {
    let status = command.status().with_context(|| format!("cannot start {command:?}"))?;
    ensure!(status.success(), "{command:?} failed ({status})");
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn changed_and_absent_files_are_stale_but_a_scanner_is_not() -> Result<()> {
        let (fresh, committed) = (tempfile::tempdir()?, tempfile::tempdir()?);
        let (fresh, committed) = (fresh.path(), committed.path());
        fs::create_dir(fresh.join("tree_sitter"))?;
        for name in ["grammar.json", "parser.c", "tree_sitter/parser.h"] {
            fs::write(fresh.join(name), "new")?;
        }
        for (name, contents) in [("grammar.json", "new"), ("parser.c", "old"), ("scanner.c", "old")] {
            fs::write(committed.join(name), contents)?;
        }
        assert_eq!(
            stale_files(fresh, committed)?,
            [committed.join("parser.c"), committed.join("tree_sitter/parser.h")]
        );
        Ok(())
    }
}
