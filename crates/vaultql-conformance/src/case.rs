//! One question to one dialect, and the answer that it must give.

use std::path::PathBuf;

use serde_json::{Map, Value as Json};
use vaultql::{Clock, Compiler, Dialect, Options};

use crate::format::ExpectedError;
use crate::{Kind, Notes, Origin};

/// One question to one dialect, with the file's defaults filled in.
#[derive(Clone, Debug)]
pub struct Case {
    /// The path of its file from the corpus's root, without the extension.
    pub suite: String,
    /// Its file, as it was reached.
    pub path: PathBuf,
    /// The line on which it starts.
    pub line: usize,
    /// Its name, which the other dialects of the same entry share.
    pub name: String,
    /// The feature that it counts for.
    pub feature: String,
    /// Where the answer comes from.
    pub origin: Origin,
    /// What a reader should know.
    pub comment: Option<String>,
    /// The source's dialect.
    pub dialect: Dialect,
    /// What the source is.
    pub kind: Kind,
    /// The query or the expression.
    pub source: String,
    /// What to do with the source.
    pub command: Command,
    /// The vault.
    pub notes: Notes,
    /// The note that an expression's bare names read.
    pub note: Option<String>,
    /// The note that holds the query.
    pub this: Option<String>,
    /// The `.base` file that the query stands in.
    pub query_file: Option<String>,
    /// The view of a base.
    pub view: Option<String>,
    /// The wall time.
    pub now: String,
    /// The zone.
    pub tz: chrono_tz::Tz,
    /// The field that a bare search term searches.
    pub default_field: Option<String>,
    /// The answer.
    pub expected: Expected,
    pub(crate) clock: Clock,
}

/// What to do with a source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    /// Run the query, or evaluate the expression.
    Execute,
    /// Judge the text alone.
    Check,
    /// Translate it.
    Translate {
        /// The target.
        to: Dialect,
        /// Whether guards for the edges are left out.
        idiomatic: bool,
        /// Whether the notes are hidden from the translator.
        from_text: bool,
    },
}

/// What an answer must hold.
#[derive(Clone, Debug, Default)]
pub struct Expected {
    /// Keys of the answer, such as `value`, `rows` or `fidelity`, with their values.
    pub keys: Map<String, Json>,
    /// Whether the rows may come in any order.
    pub unordered: bool,
    /// The error, if there must be one.
    pub error: Option<ExpectedError>,
    /// Codes that must be among the warnings. If it is empty there must be none.
    pub warnings: Option<Vec<String>>,
    /// Whether a translation gives the same result as its original.
    pub matches: Option<bool>,
}

impl Expected {
    /// The codes that it states, of the error and of warnings.
    pub fn codes(&self) -> impl Iterator<Item = &str> {
        let error = if let Some(ExpectedError::Code(code)) = &self.error { Some(code) } else { None };
        error.into_iter().chain(self.warnings.iter().flatten()).map(String::as_str)
    }
}

impl Case {
    /// `FILE::NAME::DIALECT`, with `->TARGET` for a translation.
    pub fn id(&self) -> String {
        format!("{}::{}::{}", self.suite, self.name, self.language())
    }

    /// The dialect, with `->TARGET` for a translation.
    pub fn language(&self) -> String {
        match self.command {
            Command::Translate { to, .. } => format!("{}->{to}", self.dialect),
            _ => self.dialect.to_string(),
        }
    }

    /// A compiler for its source.
    pub fn compiler(&self) -> Compiler {
        self.default_field.iter().fold(Compiler::new(self.dialect), Compiler::default_field)
    }

    /// Its clock, notes and view.
    pub fn options(&self) -> Options {
        let options = Options::new().clock(self.clock);
        let options = self.note.iter().fold(options, Options::note);
        let options = self.this.iter().fold(options, Options::this);
        let options = self.query_file.iter().fold(options, Options::file);
        self.view.iter().fold(options, Options::view)
    }
}
