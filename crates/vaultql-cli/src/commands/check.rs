//! `vaultql check`: the faults that a query's text alone shows.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use serde_json::json;
use vaultql::{Diagnostic, Dialect};

use crate::arguments::{self, ClockArguments, CompilerArguments, SourceArguments};
use crate::failure::{Outcome, Status};
use crate::source::{Kind, Source};
use crate::{formats, output};

const EXAMPLES: &str = "\
Examples:
  vaultql check 'LIST WHERE lenght(team) > 2'
  vaultql check --file Books.base --format json
  vaultql check 'price * 2' --dialect bases --expression";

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
    /// The folder of notes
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
}

impl Arguments {
    pub fn execute(&self) -> Outcome {
        self.clock.options()?;
        let source = self.source.read()?;
        self.check(&source).map_err(|failure| failure.within(source))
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
            Format::Text => {
                source.report(&diagnostics);
                if !faulty {
                    output::tell(&format!("valid {dialect}"));
                }
            }
        }
        Ok(Status::fault_if(faulty))
    }
}
