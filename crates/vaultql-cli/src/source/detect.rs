//! The dialect of a source that names none.

use std::path::Path;

use vaultql::Dialect;

use super::Source;
use super::fence::Language;
use crate::failure::Failure;
use crate::location::{Host, Location};

/// What a source is meant to be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Query,
    Expression,
}

impl Kind {
    /// The kind that `--expression` asks for.
    pub fn from_flag(expression: bool) -> Self {
        if expression { Self::Expression } else { Self::Query }
    }
}

impl Source {
    /// The one dialect that the fence, the file's name or the text points to. `flag` is the option that would name it.
    pub fn detect(&self, kind: Kind, flag: &str, vault: Option<&Path>) -> Result<Dialect, Failure> {
        let extension = self.path().and_then(Path::extension).map(|extension| extension.to_ascii_lowercase());
        let fitting = match (self.language, extension.as_ref().and_then(|extension| extension.to_str())) {
            (Some(Language::Dataview), _) | (None, Some("dql" | "dataview")) => return Ok(Dialect::Dataview),
            (Some(Language::Base), _) | (None, Some("base")) => return Ok(Dialect::Bases),
            (Some(Language::Query), _) => self.of_query_block(vault),
            _ if self.text().trim().is_empty() => {
                return Err(Failure::usage("unknown_dialect", format!("{} is empty", self.name)));
            }
            _ if kind == Kind::Expression => Dialect::of_expression(self.text()),
            _ => Dialect::of_query(self.text()),
        };
        let names: Vec<String> = fitting.iter().map(|dialect| format!("`{dialect}`")).collect();
        match (&fitting[..], names.split_last()) {
            (&[only], _) => Ok(only),
            ([first, ..], Some((last, others))) => {
                let failure =
                    Failure::usage("ambiguous_dialect", format!("the text could be {} or {last}", others.join(", ")));
                Err(failure
                    .help(self.likely_mistake().unwrap_or_else(|| format!("choose one, as in `{flag} {first}`"))))
            }
            _ => Err(Failure::usage("unknown_dialect", "the text compiles in no dialect")
                .help(format!("name one to see why, as in `{flag} dataview`"))),
        }
    }

    fn of_query_block(&self, vault: Option<&Path>) -> Vec<Dialect> {
        match Host::of(&Location::find(vault, self).root) {
            Some(Host::SilverBullet) => vec![Dialect::SilverBullet],
            Some(_) => vec![Dialect::ObsidianSearch],
            None => match &Dialect::of_query(self.text())[..] {
                [Dialect::SilverBullet] => vec![Dialect::SilverBullet],
                fitting if fitting.contains(&Dialect::SilverBullet) => {
                    vec![Dialect::SilverBullet, Dialect::ObsidianSearch]
                }
                _ => vec![Dialect::ObsidianSearch],
            },
        }
    }

    /// Any text is a valid search, so a mistake in giving a query shows as a choice between searches.
    fn likely_mistake(&self) -> Option<String> {
        let text = self.text();
        if text.contains('\u{1b}') {
            return Some("it holds a terminal's colour codes; copy it without them".to_owned());
        }
        (self.path.is_none() && Path::new(text).is_file()).then(|| format!("to read that file, write `--file {text}`"))
    }
}
