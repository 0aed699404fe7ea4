//! The `vaultql` binary, driven as a user or a script drives it.

mod errors;
mod formats;
mod limits;
mod manual;
mod safety;
mod sources;
mod translate;

use std::fs;
use std::path::Path;

use assert_cmd::Command;
use serde_json::Value as Json;
use tempfile::TempDir;

const VAULT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/vault");

/// What one call gave.
struct Answer {
    status: i32,
    out: String,
    err: String,
}

impl Answer {
    fn json(&self) -> Json {
        serde_json::from_str(&self.out).unwrap_or_else(|error| panic!("{error} in {:?}, with {}", self.out, self.err))
    }

    fn codes(&self) -> Vec<String> {
        let diagnostics = self.json()["diagnostics"].as_array().unwrap().clone();
        diagnostics.iter().map(|diagnostic| diagnostic["code"].as_str().unwrap().to_owned()).collect()
    }
}

/// A call written as in a shell, without the program's name.
fn command(folder: impl AsRef<Path>, line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_vaultql"));
    command.current_dir(folder).env("TZ", "UTC").env_remove("COLUMNS").env_remove("CLICOLOR_FORCE");
    command.args(shlex::split(line).unwrap());
    command
}

fn answer(command: &mut Command) -> Answer {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Answer { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

fn vaultql_in(folder: impl AsRef<Path>, line: &str) -> Answer {
    answer(&mut command(folder, line))
}

fn vaultql(line: &str) -> Answer {
    vaultql_in(VAULT, line)
}

fn folder_of<P: AsRef<Path>, T: AsRef<[u8]>>(files: impl IntoIterator<Item = (P, T)>) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (path, contents) in files {
        let path = folder.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }
    folder
}
