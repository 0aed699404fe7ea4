//! The outcomes of a run, counted and written in each format.

mod json;
mod junit;
mod markdown;
mod text;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use serde::Serialize;
use vaultql::Dialect;

use crate::{Case, Failure, KnownFailures, Outcome};

/// The outcomes of a run.
#[derive(Debug)]
pub struct Report<'c> {
    entries: Vec<Entry<'c>>,
    /// Whether there is a file of known failures.
    baseline: bool,
}

#[derive(Debug)]
struct Entry<'c> {
    case: &'c Case,
    outcome: Outcome,
    known: bool,
    /// Why it fails the run, if it does.
    fault: Option<Failure>,
}

/// How many cases came to each outcome.
#[derive(Clone, Copy, Debug, Default, Serialize)]
struct Tally {
    passed: usize,
    failed: usize,
    skipped: usize,
}

impl Tally {
    fn of<'e>(entries: impl IntoIterator<Item = &'e Entry<'e>>) -> Self {
        let mut tally = Self::default();
        entries.into_iter().for_each(|entry| tally.count(&entry.outcome));
        tally
    }

    fn count(&mut self, outcome: &Outcome) {
        match outcome {
            Outcome::Passed => self.passed += 1,
            Outcome::Failed(_) => self.failed += 1,
            Outcome::Skipped(_) => self.skipped += 1,
        }
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}/{}", self.passed, self.passed + self.failed + self.skipped)
    }
}

impl<'c> Report<'c> {
    /// A report on cases and their outcomes. With known failures, only a departure from them fails the run.
    pub fn new(cases: &[&'c Case], outcomes: Vec<Outcome>, known: Option<&KnownFailures>) -> Self {
        let entries = cases.iter().zip(outcomes).map(|(&case, outcome)| {
            let listed = known.map(|known| known.contains(case));
            let fault = match (&outcome, listed) {
                (Outcome::Passed, Some(true)) => Some(Failure::new("outcome", "a known failure", "it passes")),
                (Outcome::Failed(failure), None | Some(false)) => Some(failure.clone()),
                // Else an adapter could hide a regression by skipping it.
                (Outcome::Skipped(reason), Some(false)) => {
                    Some(Failure::new("outcome", "it passes", format!("skipped: {reason}")))
                }
                _ => None,
            };
            Entry { case, outcome, known: listed == Some(true), fault }
        });
        Self { entries: entries.collect(), baseline: known.is_some() }
    }

    /// Whether some case was attempted, and none fails the run.
    pub fn succeeded(&self) -> bool {
        Tally::of(&self.entries).skipped < self.entries.len() && self.faults().next().is_none()
    }

    fn faults(&self) -> impl Iterator<Item = (&Case, &Failure)> {
        self.entries.iter().filter_map(|entry| Some((entry.case, entry.fault.as_ref()?)))
    }

    fn tallies(&self) -> BTreeMap<&str, BTreeMap<Dialect, Tally>> {
        let mut tallies = BTreeMap::<_, BTreeMap<_, Tally>>::new();
        for Entry { case, outcome, .. } in &self.entries {
            tallies.entry(case.feature.as_str()).or_default().entry(case.dialect).or_default().count(outcome);
        }
        tallies
    }

    /// Features down and dialects across, with headings first and totals last.
    fn matrix(&self) -> Vec<Vec<String>> {
        let dialects: BTreeSet<_> = self.entries.iter().map(|entry| entry.case.dialect).collect();
        let row = |label: &str, cell: &dyn Fn(&Dialect) -> String| {
            std::iter::once(label.to_owned()).chain(dialects.iter().map(cell)).collect()
        };
        let mut rows = vec![row("feature", &Dialect::to_string)];
        for (feature, tallies) in self.tallies() {
            rows.push(row(feature, &|dialect| tallies.get(dialect).map(Tally::to_string).unwrap_or_default()));
        }
        let total = |dialect: &Dialect| Tally::of(self.entries.iter().filter(|entry| entry.case.dialect == *dialect));
        rows.push(row("total", &|dialect| total(dialect).to_string()));
        rows
    }

    fn summary(&self) -> String {
        let Tally { passed, failed, skipped } = Tally::of(&self.entries);
        let mut summary = format!("{passed} passed, {failed} failed, {skipped} skipped");
        if self.baseline {
            let faults = Tally::of(self.entries.iter().filter(|entry| entry.fault.is_some()));
            summary +=
                &format!("; regressions: {}, unexpected passes: {}", faults.failed + faults.skipped, faults.passed);
        }
        if skipped == self.entries.len() {
            summary += "; no case was attempted";
        }
        summary
    }
}

/// A case's question and origin, with what it expects above what was given.
fn account(case: &Case, failure: &Failure) -> String {
    let source = case.source.trim_end().replace('\n', "\n          ");
    let comment =
        case.comment.as_ref().map(|comment| format!("comment:  {}\n", comment.trim_end())).unwrap_or_default();
    format!(
        "file:     {}:{}\norigin:   {}\n{comment}source:   {source}\n{failure}",
        case.path.display(),
        case.line,
        case.origin
    )
}
