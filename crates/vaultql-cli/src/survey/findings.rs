//! Diagnostics from all over a vault: as text, as JSON, and as GitHub's annotations.

use std::io::Write;
use std::path::{Component, PathBuf};

use vaultql::Diagnostic;

use super::{Document, Survey};
use crate::diagnostics::Printer;
use crate::failure::Failure;
use crate::output;

/// A diagnostic whose span lies in a document.
pub type Finding<'s> = (&'s Document, Diagnostic);

/// What was found in the queries, and then what the vault met while it read its files.
pub struct Findings<'s> {
    survey: &'s Survey,
    placed: Vec<Finding<'s>>,
    of_files: Vec<Diagnostic>,
}

/// `1 note`, `2 notes`, `2 queries`.
pub fn count(number: usize, noun: &str) -> String {
    match noun.strip_suffix('y') {
        _ if number == 1 => format!("1 {noun}"),
        Some(stem) => format!("{number} {stem}ies"),
        None => format!("{number} {noun}s"),
    }
}

impl<'s> Findings<'s> {
    /// Orders the findings by place, and drops those that are made twice.
    pub fn new(survey: &'s Survey, placed: impl IntoIterator<Item = Finding<'s>>) -> Self {
        let mut placed = Vec::from_iter(placed);
        placed.sort_by_cached_key(|(document, found)| {
            (document.path, found.span.start, found.message.clone(), !found.is_error())
        });
        placed.dedup_by(|(document, next), (earlier, kept)| {
            document.path == earlier.path && next.span == kept.span && next.message == kept.message
        });
        Self { survey, placed, of_files: survey.vault.warnings() }
    }

    /// Adds diagnostics about whole files.
    #[must_use]
    pub fn and(mut self, of_files: impl IntoIterator<Item = Diagnostic>) -> Self {
        self.of_files.extend(of_files);
        self
    }

    /// Every diagnostic, with the vault path of its file.
    pub fn all(&self) -> Vec<Diagnostic> {
        let with_path = |(document, found): &Finding<'_>| {
            let mut found = found.clone();
            found.path = Some(document.path.to_owned());
            found
        };
        self.placed.iter().map(with_path).chain(self.of_files.iter().cloned()).collect()
    }

    /// How many errors and warnings there are.
    pub fn tally(&self) -> (usize, usize) {
        let all = self.placed.iter().map(|(_, found)| found).chain(&self.of_files);
        let errors = all.filter(|found| found.is_error()).count();
        (errors, self.placed.len() + self.of_files.len() - errors)
    }

    /// Prints them on standard error.
    pub fn tell(&self) {
        let mut printer = Printer::default();
        for (document, found) in &self.placed {
            printer.print(found, &self.survey.shown(document.spelling), &document.text);
        }
        self.of_files.iter().for_each(|found| printer.print(found, "", ""));
    }

    /// Prints them as the workflow commands that GitHub Actions turns into annotations.
    pub fn annotate(&self) -> Result<(), Failure> {
        output::print(|out| {
            self.all().iter().try_for_each(|found| {
                let file = self.survey.shown(found.path.as_deref().unwrap_or_default());
                writeln!(out, "{}", annotation(found, &file))
            })
        })
    }
}

impl Survey {
    /// The path from the current folder to a file of the vault.
    pub fn shown(&self, path: &str) -> String {
        let place: PathBuf = self.root.join(path).components().filter(|part| *part != Component::CurDir).collect();
        place.display().to_string()
    }
}

fn annotation(found: &Diagnostic, file: &str) -> String {
    let escaped = |text: &str| text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A");
    let file = escaped(file).replace(':', "%3A").replace(',', "%2C");
    let level = if found.is_error() { "error" } else { "warning" };
    let (line, column, code) = (found.span.line, found.span.column, &found.code);
    let command = format!("::{level} file={file},line={line},col={column},title={code}::{}", escaped(&found.message));
    output::neutralize(&command).into_owned()
}
