//! `vaultql render`: a copy of a vault in which each query is its result.

mod copy;
mod results;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use clap::Args;
use serde_json::json;
use vaultql_vault::encoding;

use self::copy::Destination;
use crate::arguments::{ClockArguments, TextOrJson};
use crate::failure::{Outcome, Status};
use crate::survey::{Findings, Survey, count, in_parallel, splice};
use crate::{formats, output};

const EXAMPLES: &str = "\
Examples:
  vaultql render ~/Notes --out ~/quartz/content
  vaultql render . --out ../site --now 2026-06-10T09:30:00 --tz Europe/Berlin";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The folder of notes, which is only read
    #[arg(value_name = "DIR")]
    vault: PathBuf,
    /// The folder for the copy, outside the vault
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// How to write the report
    #[arg(long, value_enum, default_value_t)]
    format: TextOrJson,
    #[command(flatten)]
    clock: ClockArguments,
}

impl Arguments {
    pub fn execute(&self) -> Outcome {
        let clock = self.clock.options()?;
        let destination = Destination::new(&self.vault, &self.out)?;
        let survey = Survey::of(&self.vault)?;
        let mut sites = survey.sites();
        sites.retain(|(document, _)| !document.is_base());
        let results =
            in_parallel("Running", &sites, |(document, site)| results::render(&survey, document, site, &clock));

        let (mut edits, mut found) = (BTreeMap::<_, Vec<_>>::new(), Vec::new());
        for (&(document, _), (edit, diagnostics)) in sites.iter().zip(results) {
            edit.into_iter().for_each(|edit| edits.entry(document.path).or_default().push(edit));
            found.extend(diagnostics.into_iter().map(|diagnostic| (document, diagnostic)));
        }
        let notes = survey.documents.iter().filter_map(|document| {
            let text = splice::apply(&document.text, edits.get(document.path)?);
            // A result may hold characters that the note's own encoding lacks.
            let bytes = encoding::encode(&text, document.encoding).unwrap_or_else(|_| text.into_bytes());
            Some((Path::new(document.spelling), bytes))
        });
        let (files, failures) = destination.fill(survey.vault, &notes.collect())?;

        let rendered: usize = edits.values().map(Vec::len).sum();
        let is_incomplete = !failures.is_empty();
        let findings = Findings::new(&survey, found).and(failures);
        let left = sites.len() - rendered;
        if self.format == TextOrJson::Json {
            let report = json!({ "diagnostics": findings.all(), "rendered": rendered, "left": left, "files": files });
            formats::json::print(&report)?;
        } else {
            findings.tell();
            let (rendered, files) = (count(rendered, "query"), count(files, "file"));
            output::tell(&format!("{rendered} rendered, {left} left; {files} written to {}", self.out.display()));
        }
        Ok(if is_incomplete { Status::Usage } else { Status::fault_if(findings.tally().0 > 0) })
    }
}
