//! The report for scripts.

use serde_json::{Value as Json, json};

use super::{Entry, Report, Tally};
use crate::{Outcome, format};

impl Report<'_> {
    /// The counts, the matrix, and every case.
    pub fn json(&self) -> Json {
        json!({
            "format": format::VERSION,
            "succeeded": self.succeeded(),
            "total": Tally::of(&self.entries),
            "matrix": self.tallies(),
            "cases": self.entries.iter().map(entry).collect::<Vec<_>>(),
            "diagnostics": [],
        })
    }
}

fn entry(Entry { case, outcome, known, .. }: &Entry<'_>) -> Json {
    let mut entry = json!({
        "id": case.id(),
        "file": case.path.to_string_lossy(),
        "line": case.line,
        "dialect": case.dialect,
        "feature": case.feature,
        "origin": case.origin.to_string(),
        "known_failure": known,
        "outcome": "passed",
    });
    match outcome {
        Outcome::Passed => {}
        Outcome::Failed(failure) => (entry["outcome"], entry["failure"]) = (json!("failed"), json!(failure)),
        Outcome::Skipped(reason) => (entry["outcome"], entry["reason"]) = (json!("skipped"), json!(reason)),
    }
    entry
}
