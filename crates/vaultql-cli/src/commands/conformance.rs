//! `vaultql conformance`: the score of vaultql, or of another implementation, on a corpus.

use std::collections::BTreeSet;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fs, io, thread};

use clap::{Args, ValueEnum};
use vaultql::Dialect;
use vaultql_conformance::{Adapter, Case, Codes, Corpus, CorpusError, Engine, Filter, KnownFailures, Report};
use vaultql_core::diagnostic::nearest;

use crate::failure::{Failure, Outcome, Status};
use crate::{arguments, output, threads};

const EXAMPLES: &str = "\
Examples:
  vaultql conformance conformance
  vaultql conformance conformance --dialect dataview --feature dates,durations
  vaultql conformance conformance --dialect mdbase --adapter 'node adapters/mdbase/adapter.js' --junit report.xml";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A corpus, or a folder or a file in one
    corpus: PathBuf,
    /// Only cases of these dialects
    #[arg(long, value_delimiter = ',', value_parser = arguments::dialect())]
    dialect: Vec<Dialect>,
    /// Only cases of these features
    #[arg(long, value_delimiter = ',')]
    feature: Vec<String>,
    /// Only cases whose identifier holds this text
    #[arg(long, value_name = "TEXT")]
    name: Vec<String>,
    /// Score another implementation: a shell command that answers JSON Lines
    #[arg(long, value_name = "CMD")]
    adapter: Option<String>,
    /// How long the adapter has for each answer
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds, requires = "adapter")]
    timeout: Duration,
    /// How many cases run at once [default: one for each core, or 1 with an adapter]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Accept any error where a case names a code, and leave warnings unchecked
    #[arg(long)]
    ignore_codes: bool,
    /// Fail only on a regression from this list of cases, or on an unexpected pass
    #[arg(long, value_name = "FILE")]
    known_failures: Option<PathBuf>,
    /// Write this run's failures into that list
    #[arg(long, requires = "known_failures")]
    update_known_failures: bool,
    /// How to write the report on standard output
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Also write the report as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Also write the report as JSON
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    /// Also write the report as Markdown
    #[arg(long, value_name = "FILE")]
    markdown: Option<PathBuf>,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
    Markdown,
    Junit,
}

impl Format {
    fn render(self, report: &Report<'_>) -> Result<String, Failure> {
        Ok(match self {
            Self::Text => report.text(),
            Self::Json => format!("{}\n", report.json()),
            Self::Markdown => report.markdown(),
            Self::Junit => report.junit().map_err(|error| Failure::unwritable("JUnit XML", &error))?,
        })
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("write a number above zero")
}

impl From<CorpusError> for Failure {
    fn from(error: CorpusError) -> Self {
        Self::usage("invalid_corpus", error.to_string())
    }
}

impl Arguments {
    pub fn execute(&self) -> Outcome {
        fs::metadata(&self.corpus).map_err(|error| Failure::unreadable(self.corpus.display(), &error))?;
        let corpus = Corpus::load(&self.corpus)?;
        let cases = self.choose(&corpus)?;
        let mut known = self.known_failures.as_deref().map(|path| self.read_known(path)).transpose()?;
        let outcomes = self.run(&cases).map_err(|error| {
            Failure::usage("wrong_usage", format!("cannot start a thread: {error}")).help("lower `--jobs`")
        })?;
        if let (Some(known), Some(path), true) = (&mut known, &self.known_failures, self.update_known_failures) {
            known.record(&cases, &outcomes);
            write(path, &known.to_string())?;
        }
        let report = Report::new(&cases, outcomes, known.as_ref());
        output::print_text(&self.format.render(&report)?)?;
        for (path, format) in
            [(&self.junit, Format::Junit), (&self.json, Format::Json), (&self.markdown, Format::Markdown)]
        {
            if let Some(path) = path {
                write(path, &format.render(&report)?)?;
            }
        }
        Ok(Status::fault_if(!report.succeeded()))
    }

    /// The cases that the filters admit. A mistyped filter must not pass for a clean run.
    fn choose<'c>(&self, corpus: &'c Corpus) -> Result<Vec<&'c Case>, Failure> {
        let none = |message: String| Failure::usage("no_cases", message);
        let features: BTreeSet<_> = corpus.cases().map(|case| case.feature.as_str()).collect();
        if features.is_empty() {
            return Err(none(format!("{} holds no cases", self.corpus.display())));
        }
        if let Some(unknown) = self.feature.iter().find(|feature| !features.contains(feature.as_str())) {
            let listed = || format!("the features are {}", Vec::from_iter(features.iter().copied()).join(", "));
            let help = nearest(unknown, features.iter().copied())
                .map_or_else(listed, |near| format!("did you mean `{near}`?"));
            return Err(none(format!("no case has the feature `{unknown}`")).help(help));
        }
        let filter =
            Filter { dialects: self.dialect.clone(), features: self.feature.clone(), names: self.name.clone() };
        let cases: Vec<_> = corpus.cases().filter(|case| filter.admits(case)).collect();
        if cases.is_empty() { Err(none("no case fits the filters".to_owned())) } else { Ok(cases) }
    }

    fn read_known(&self, path: &Path) -> Result<KnownFailures, Failure> {
        match fs::metadata(path) {
            Ok(_) => Ok(KnownFailures::read(path)?),
            Err(error) if error.kind() == io::ErrorKind::NotFound && self.update_known_failures => {
                Ok(KnownFailures::default())
            }
            Err(error) => Err(Failure::unreadable(path.display(), &error).help("`--update-known-failures` writes it")),
        }
    }

    fn run(&self, cases: &[&Case]) -> io::Result<Vec<vaultql_conformance::Outcome>> {
        threads::start_pool();
        let codes = if self.ignore_codes { Codes::Ignored } else { Codes::Compared };
        let jobs = self.jobs.or_else(|| thread::available_parallelism().ok().filter(|_| self.adapter.is_none()));
        let jobs = jobs.unwrap_or(NonZeroUsize::MIN);
        match &self.adapter {
            Some(command) => vaultql_conformance::run(cases, || Adapter::new(command, self.timeout), codes, jobs),
            None => vaultql_conformance::run(cases, || Engine, codes, jobs),
        }
    }
}

fn write(path: &Path, text: &str) -> Result<(), Failure> {
    fs::write(path, text).map_err(|error| Failure::unwritable(path.display(), &error))
}
