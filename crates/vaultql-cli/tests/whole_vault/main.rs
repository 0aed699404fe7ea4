//! `check --vault`, `migrate` and `render`, run as a user runs them on vaults that each test writes.

mod check;
mod lift;
mod migrate;
mod render;

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

const BOOKS: [(&str, &str); 2] =
    [("Books/Dune.md", "---\nrating: 9\n---\n#book\n"), ("Books/Emma.md", "---\nrating: 6\n---\n#book\n")];
const BASE: &str = "filters: file.hasTag(\"book\")\nviews:\n  - type: table\n    name: All\n    order: [rating]\n  \
                    - type: table\n    name: Best\n    filters: rating > 7\n    order: [rating]\n";

/// A folder that holds the vault `v`.
struct Folder(TempDir);

struct Run {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Folder {
    /// The two books, and these files.
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        BOOKS.iter().chain(files).for_each(|(path, text)| folder.write(&format!("v/{path}"), text));
        folder
    }

    fn path(&self, path: &str) -> PathBuf {
        self.0.path().join(path)
    }

    fn write(&self, path: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        fs::write(self.path(path), bytes).unwrap();
    }

    fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap()
    }

    /// Every file under a folder.
    fn files(&self, folder: &str) -> BTreeMap<PathBuf, Vec<u8>> {
        let root = self.path(folder);
        let entries = walkdir::WalkDir::new(&root).into_iter().flatten().filter(|entry| entry.file_type().is_file());
        entries.map(|file| (file.path().strip_prefix(&root).unwrap().into(), fs::read(file.path()).unwrap())).collect()
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_vaultql"));
        command
            .current_dir(&self.0)
            .args(arguments.split(' '))
            .args(["--now=2026-06-10T09:30:00", "--tz=Europe/Berlin"]);
        command
    }

    fn run(&self, arguments: &str) -> Run {
        let output = self.command(arguments).output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run { status: output.status.code().unwrap(), stdout, stderr }
    }

    fn json(&self, arguments: &str) -> (i32, Value) {
        let run = self.run(&format!("{arguments} --format json"));
        (run.status, serde_json::from_str(&run.stdout).unwrap())
    }
}

fn block(language: &str, query: &str) -> String {
    format!("```{language}\n{query}\n```\n")
}

/// Each diagnostic as `path:line:column code`.
fn places(report: &Value) -> Vec<String> {
    let place = |found: &Value| {
        let [path, code] = ["path", "code"].map(|key| found[key].as_str().unwrap());
        format!("{path}:{}:{} {code}", found["span"]["line"], found["span"]["column"])
    };
    report["diagnostics"].as_array().unwrap().iter().map(place).collect()
}
