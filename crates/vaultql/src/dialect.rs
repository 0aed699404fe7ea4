//! The languages, by name.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use vaultql_dialects::{Dialect as Inner, Entry};

use crate::Error;

/// A query language.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Dialect {
    /// Bases, as Obsidian runs it.
    Bases,
    /// Bases, as its syntax reference specifies it.
    BasesSpec,
    /// mdbase 0.2.1.
    Mdbase,
    /// Dataview 0.5.70.
    Dataview,
    /// SilverBullet 0.10.4.
    #[serde(rename = "silverbullet")]
    SilverBullet,
    /// The search of Raycast's Obsidian extension.
    Search,
    /// Obsidian's search pane and `query` blocks.
    ObsidianSearch,
}

impl Dialect {
    /// Every dialect.
    pub const ALL: &[Self] = &[
        Self::Bases,
        Self::BasesSpec,
        Self::Mdbase,
        Self::Dataview,
        Self::SilverBullet,
        Self::Search,
        Self::ObsidianSearch,
    ];

    /// Its name on the command line, such as `bases-spec`.
    pub fn name(self) -> &'static str {
        self.inner().name()
    }

    /// The dialects that a query's text may be in. With more than one, the caller must choose.
    pub fn of_query(text: &str) -> Vec<Self> {
        Self::fitting(text, Entry::Query)
    }

    /// The dialects in which an expression compiles.
    pub fn of_expression(text: &str) -> Vec<Self> {
        Self::fitting(text, Entry::Expression)
    }

    fn fitting(text: &str, entry: Entry) -> Vec<Self> {
        vaultql_dialects::candidates(text, entry).into_iter().map(|inner| Self::ALL[inner as usize]).collect()
    }

    /// For vaultql's own tools; not part of the stable interface.
    #[doc(hidden)]
    pub fn inner(self) -> Inner {
        Inner::ALL[self as usize]
    }
}

impl fmt::Display for Dialect {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Dialect {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.iter().copied().find(|dialect| dialect.name() == name).ok_or_else(|| {
            let names: Vec<_> = Self::ALL.iter().map(|dialect| dialect.name()).collect();
            Error::input(
                "unknown_dialect",
                format!("there is no dialect `{name}`"),
                Some(format!("the dialects are {}", names.join(", "))),
            )
        })
    }
}
