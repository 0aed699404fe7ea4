//! `vaultql check`: the faults that a query's text alone shows, or those of every query in a vault.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use serde_json::json;
use vaultql::{Diagnostic, Dialect};

use super::check_vault;
use crate::arguments::{self, ClockArguments, CompilerArguments, SourceArguments};
use crate::failure::{Failure, Outcome, Status};
use crate::source::{Kind, Source};
use crate::survey::{Survey, count};
use crate::{formats, output};

const EXAMPLES: &str = "\
Examples:
  vaultql check 'LIST WHERE lenght(team) > 2'
  vaultql check --file Books.base --format json
  vaultql check 'price * 2' --dialect bases --expression
  vaultql check --vault ~/Notes";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    #[command(flatten)]
    source: SourceArguments,
    /// The text's language [default: what the file's name or the text shows]
    #[arg(long, value_parser = arguments::dialect())]
    dialect: Option<Dialect>,
    /// The text is one expression, not a whole query
    #[arg(long)]
    expression: bool,
    /// The folder of notes. Without a SOURCE, every query in it is checked and run
    #[arg(long, value_name = "DIR")]
    vault: Option<PathBuf>,
    /// How to write the findings
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    compiler: CompilerArguments,
    #[command(flatten)]
    clock: ClockArguments,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
    /// Annotations for GitHub Actions, for a whole vault
    Github,
}

impl Arguments {
    pub fn execute(&self) -> Outcome {
        self.clock.options()?;
        if let Some(root) = self.vault.as_deref().filter(|_| !self.source.is_given()) {
            return self.check_vault(root);
        }
        if self.format == Format::Github {
            let failure = Failure::usage("wrong_usage", "`--format github` is for a whole vault");
            return Err(failure.help("give `--vault DIR` and no SOURCE"));
        }
        let source = self.source.read()?;
        self.check(&source).map_err(|failure| failure.within(source))
    }

    fn check_vault(&self, root: &Path) -> Outcome {
        let survey = Survey::of(root)?;
        let findings = check_vault::findings(&survey, &self.clock.options()?);
        let (errors, warnings) = findings.tally();
        let (scripts, queries): (Vec<_>, Vec<_>) = survey.sites().into_iter().partition(|(_, site)| site.is_script());
        let (scripts, queries) = (scripts.len(), queries.len());
        match self.format {
            Format::Json => {
                formats::json::print(
                    &json!({ "diagnostics": findings.all(), "queries": queries, "scripts": scripts }),
                )?;
            }
            Format::Github => findings.annotate()?,
            Format::Text => findings.tell(),
        }
        if self.format != Format::Json {
            let skipped = if scripts > 0 { format!("; {scripts} in JavaScript not checked") } else { String::new() };
            let [queries, errors, warnings] = [(queries, "query"), (errors, "error"), (warnings, "warning")]
                .map(|(number, noun)| count(number, noun));
            output::tell(&format!("{queries} checked: {errors}, {warnings}{skipped}"));
        }
        Ok(Status::fault_if(errors > 0))
    }

    fn check(&self, source: &Source) -> Outcome {
        let kind = Kind::from_flag(self.expression);
        let dialect = self.dialect.map_or_else(|| source.detect(kind, "--dialect", self.vault.as_deref()), Ok)?;
        let compiler = self.compiler.compiler(dialect);
        let diagnostics = match kind {
            Kind::Query => compiler.query(source.text())?.diagnostics(),
            Kind::Expression => compiler.expression(source.text())?.diagnostics(),
        };
        let faulty = diagnostics.iter().any(Diagnostic::is_error);
        match self.format {
            Format::Json => formats::json::print(&json!({ "diagnostics": source.in_bytes(&diagnostics) }))?,
            Format::Text | Format::Github => {
                source.report(&diagnostics);
                if !faulty {
                    output::tell(&format!("valid {dialect}"));
                }
            }
        }
        Ok(Status::fault_if(faulty))
    }
}
