//! The arguments that several commands share.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum};
use vaultql::{Clock, Compiler, Dialect, Options};

use crate::failure::Failure;
use crate::source::Source;

/// Reads a dialect's name, and lists the names for help and completion.
pub fn dialect() -> impl TypedValueParser<Value = Dialect> {
    PossibleValuesParser::new(Dialect::ALL.iter().map(|dialect| dialect.name())).try_map(|name| name.parse::<Dialect>())
}

/// Where the text of a query comes from.
#[derive(Args)]
pub struct SourceArguments {
    /// The text, or `-` for standard input
    pub source: Option<String>,
    /// Read the text from a file
    #[arg(long, value_name = "PATH", conflicts_with = "source")]
    pub file: Option<PathBuf>,
}

impl SourceArguments {
    /// Whether the command line names a source.
    pub fn is_given(&self) -> bool {
        self.source.is_some() || self.file.is_some()
    }

    /// Reads the text.
    pub fn read(&self) -> Result<Source, Failure> {
        match (&self.file, self.source.as_deref()) {
            (Some(path), _) => Source::from_file(path),
            (None, Some("-")) => Source::from_standard_input(),
            (None, Some(text)) => Source::from_argument(text),
            (None, None) => Err(Failure::usage("wrong_usage", "there is no SOURCE")
                .help("give the text, `--file PATH`, or `-` for standard input")),
        }
    }
}

/// The present and the zone.
#[derive(Args)]
pub struct ClockArguments {
    /// The present, as wall time in the zone, such as 2026-06-10T09:30:00 [default: the system's]
    #[arg(long, value_name = "TIME")]
    now: Option<String>,
    /// The time zone, such as Europe/Berlin [default: the system's]
    #[arg(long, value_name = "ZONE")]
    tz: Option<String>,
}

impl ClockArguments {
    /// Options that hold the clock and nothing else.
    pub fn options(&self) -> Result<Options, Failure> {
        Ok(Options::new().clock(Clock::new(self.now.as_deref(), self.tz.as_deref())?))
    }
}

/// The compiler's settings.
#[derive(Args)]
pub struct CompilerArguments {
    /// The field that a bare term of the `search` dialect searches [default: title]
    #[arg(long, value_name = "FIELD")]
    default_field: Option<String>,
}

impl CompilerArguments {
    /// A compiler for a dialect.
    pub fn compiler(&self, dialect: Dialect) -> Compiler {
        self.default_field.iter().fold(Compiler::new(dialect), Compiler::default_field)
    }
}

/// Who the output is for.
#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum TextOrJson {
    #[default]
    Text,
    Json,
}
