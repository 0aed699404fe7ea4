//! The file of cases that an implementation is known not to pass.

use std::collections::BTreeSet;
use std::fmt;
use std::path::Path;

use crate::corpus::read_text;
use crate::{Case, CorpusError, Outcome};

/// The identifiers of the cases that fail or are skipped. It displays as its file.
#[derive(Clone, Debug, Default)]
pub struct KnownFailures {
    comments: Vec<String>,
    ids: BTreeSet<String>,
}

impl KnownFailures {
    /// Reads one identifier from each line that is not blank and does not start with `#`.
    pub fn read(path: &Path) -> Result<Self, CorpusError> {
        let text = read_text(path)?;
        let mut known = Self::default();
        for (at, line) in text.lines().map(str::trim).enumerate().filter(|(_, line)| !line.is_empty()) {
            if line.starts_with('#') {
                known.comments.push(line.to_owned());
            } else if line.matches("::").count() >= 2 {
                known.ids.insert(line.to_owned());
            } else {
                return Err(CorpusError::new(
                    path,
                    Some(at + 1),
                    "this is no identifier of the form FILE::NAME::DIALECT",
                ));
            }
        }
        Ok(known)
    }

    /// Whether a case is listed.
    pub fn contains(&self, case: &Case) -> bool {
        self.ids.contains(&case.id())
    }

    /// Takes in the outcomes of a run. Cases that did not run stay as they are.
    pub fn record(&mut self, cases: &[&Case], outcomes: &[Outcome]) {
        for (case, outcome) in cases.iter().zip(outcomes) {
            match outcome {
                Outcome::Passed => self.ids.remove(&case.id()),
                Outcome::Failed(_) | Outcome::Skipped(_) => self.ids.insert(case.id()),
            };
        }
    }
}

impl fmt::Display for KnownFailures {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.comments.iter().chain(&self.ids).try_for_each(|line| writeln!(formatter, "{line}"))
    }
}
