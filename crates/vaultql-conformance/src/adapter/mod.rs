//! Another implementation, asked over JSON Lines on its standard streams.

mod process;

use std::collections::HashMap;
use std::io;
use std::path::Path;
use std::time::Duration;

use serde_json::{Value as Json, json};
use tempfile::TempDir;
use vaultql::Dialect;

use self::process::{Process, Silence};
use crate::{Answer, Case, Command, Implementation, Kind, Notes, format};

/// After so many timeouts, and never an answer, a dialect's other cases fail without the wait.
const PATIENCE: usize = 5;
const EXCERPT_CHARACTERS: usize = 200;

/// A shell command that answers cases. It is started on demand, and again after it hangs, dies or talks nonsense.
#[derive(Debug)]
pub struct Adapter {
    command: String,
    timeout: Duration,
    process: Option<Process>,
    /// The vault of the last case, which the next is likely to share.
    written: Option<(Notes, TempDir)>,
    /// The timeouts of each dialect, or `None` once it has been answered.
    timeouts: HashMap<Dialect, Option<usize>>,
}

impl Adapter {
    /// An adapter that has `timeout` for each answer.
    pub fn new(command: impl Into<String>, timeout: Duration) -> Self {
        Self { command: command.into(), timeout, process: None, written: None, timeouts: HashMap::new() }
    }

    fn folder(&mut self, notes: &Notes) -> io::Result<&Path> {
        let written = match self.written.take().filter(|(written, _)| written == notes) {
            Some(written) => written,
            None => {
                // The default prefix starts with a dot, and readers of vaults skip such folders.
                let folder = TempDir::with_prefix("vault")?;
                notes.write_to(folder.path())?;
                (notes.clone(), folder)
            }
        };
        Ok(self.written.insert(written).1.path())
    }

    fn ask(&mut self, case: &Case, request: &Json) -> Result<Answer, String> {
        let timeouts = self.timeouts.entry(case.dialect).or_insert(Some(0));
        if *timeouts == Some(PATIENCE) {
            return Err(format!(
                "not asked: the adapter has hung {PATIENCE} times and answered no case of {}",
                case.dialect
            ));
        }
        let started = self.process.take().map_or_else(|| Process::start(&self.command), Ok);
        let mut process = started.map_err(|error| format!("cannot start the adapter: {error}"))?;
        let answer = match process.exchange(request.to_string(), self.timeout) {
            Ok(line) => reply(&line, case)?,
            Err(Silence::Hung) => {
                *timeouts = timeouts.map(|count| count + 1);
                return Err(format!("the adapter gave no answer in {:?}", self.timeout));
            }
            Err(Silence::Closed) => return Err(format!("the adapter ended without an answer ({})", process.ending())),
        };
        *timeouts = None;
        self.process = Some(process);
        Ok(answer)
    }
}

impl Implementation for Adapter {
    fn answer(&mut self, case: &Case) -> Answer {
        let request = match self.folder(&case.notes) {
            Ok(folder) => request(case, folder),
            Err(error) if matches!(error.kind(), io::ErrorKind::InvalidFilename | io::ErrorKind::AlreadyExists) => {
                return Answer::Skipped(format!("this file system cannot hold the vault: {error}"));
            }
            Err(error) => return Answer::Broken(format!("cannot write the vault: {error}")),
        };
        self.ask(case, &request).unwrap_or_else(Answer::Broken)
    }
}

impl Drop for Adapter {
    fn drop(&mut self) {
        self.process.iter_mut().for_each(Process::dismiss);
    }
}

fn request(case: &Case, vault: &Path) -> Json {
    let command = match (case.command, case.kind) {
        (Command::Execute, Kind::Query) => "run",
        (Command::Execute, Kind::Expression) => "eval",
        (Command::Check, _) => "check",
        (Command::Translate { .. }, _) => "translate",
    };
    let mut request = json!({
        "format": format::VERSION,
        "id": case.id(),
        "command": command,
        "dialect": case.dialect,
        "kind": case.kind,
        "source": case.source,
        "vault": vault.to_string_lossy(),
        "created": case.notes.created(),
        "note": case.note,
        "this": case.this,
        "query_file": case.query_file,
        "view": case.view,
        "now": case.now,
        "tz": case.tz.name(),
        "default_field": case.default_field,
    });
    if let Command::Translate { to, idiomatic, from_text } = case.command {
        request["to"] = json!(to);
        request["idiomatic"] = json!(idiomatic);
        request["from_text"] = json!(from_text || case.notes.is_empty());
    }
    request
}

fn reply(line: &[u8], case: &Case) -> Result<Answer, String> {
    let nonsense = |fault: &str| {
        let excerpt: String = String::from_utf8_lossy(line).trim_end().chars().take(EXCERPT_CHARACTERS).collect();
        format!("the adapter's line {fault}: {excerpt}")
    };
    // Some runtimes on Windows open their output with a byte-order mark.
    let json = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line);
    let reply: Json = serde_json::from_slice(json).map_err(|_| nonsense("is not JSON"))?;
    if reply["id"] != case.id() {
        return Err(nonsense("lacks the request's `id`"));
    }
    match reply["skip"].as_str() {
        Some(reason) => Ok(Answer::Skipped(reason.to_owned())),
        None if reply["diagnostics"].is_array() => Ok(Answer::from(reply)),
        None => Err(nonsense("has neither `diagnostics` nor `skip`")),
    }
}
