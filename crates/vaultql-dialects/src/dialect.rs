//! The dialects, and the parts that make each.

use std::fmt;

use vaultql_core::function::Table;
use vaultql_core::ir::{Program, Reads};
use vaultql_core::time::{Clock, Zone};
use vaultql_core::{Diagnostic, Rules};
use vaultql_eval::View;
use vaultql_vault::Vault;

use crate::translate::neutral::Rewriting;
use crate::translate::target::Target;
use crate::{bases, dataview, mdbase, search, silverbullet};

/// A query language.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[allow(missing_docs)]
pub enum Dialect {
    Bases,
    BasesSpec,
    Mdbase,
    Dataview,
    SilverBullet,
    Search,
    ObsidianSearch,
}

/// What a dialect sees of a vault.
pub struct Viewed<'v> {
    /// The rows and fields.
    pub view: Box<dyn View + 'v>,
    /// The clock, in the zone that the vault's configuration sets if it sets one.
    pub clock: Clock,
}

impl Dialect {
    /// Every dialect.
    pub const ALL: [Self; 7] = [
        Self::Bases,
        Self::BasesSpec,
        Self::Mdbase,
        Self::Dataview,
        Self::SilverBullet,
        Self::Search,
        Self::ObsidianSearch,
    ];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        ["bases", "bases-spec", "mdbase", "dataview", "silverbullet", "search", "obsidian-search"][self as usize]
    }

    /// What its operators mean.
    pub fn rules(self) -> &'static Rules {
        match self {
            Self::Bases => &bases::RULES,
            Self::BasesSpec => &bases::SPEC_RULES,
            Self::Mdbase => &mdbase::RULES,
            Self::Dataview => &dataview::RULES,
            Self::SilverBullet => &silverbullet::RULES,
            Self::Search | Self::ObsidianSearch => &search::RULES,
        }
    }

    /// Its functions, methods and fields.
    pub fn table(self) -> &'static Table {
        match self {
            Self::Bases => &bases::TABLE,
            Self::BasesSpec => &bases::SPEC_TABLE,
            Self::Mdbase => &mdbase::TABLE,
            Self::Dataview => &dataview::TABLE,
            Self::SilverBullet => &silverbullet::TABLE,
            Self::Search | Self::ObsidianSearch => &search::TABLE,
        }
    }

    pub(crate) fn target(self) -> &'static dyn Target {
        match self {
            Self::Bases => &bases::Emitter { specified: false },
            Self::BasesSpec => &bases::Emitter { specified: true },
            Self::Mdbase => &mdbase::Emitter,
            Self::Dataview => &dataview::Emitter,
            Self::SilverBullet => &silverbullet::Emitter,
            Self::Search => &search::Emitter { obsidian: false },
            Self::ObsidianSearch => &search::Emitter { obsidian: true },
        }
    }

    /// Rewrites what only this dialect has in terms that any emitter can take.
    pub(crate) fn neutralize(self, program: &mut Program, rewriting: &mut Rewriting<'_>) {
        match self {
            Self::Bases | Self::BasesSpec => {}
            Self::Mdbase => mdbase::neutralize(program, rewriting),
            Self::Dataview => dataview::neutralize(program, rewriting),
            Self::SilverBullet => silverbullet::neutralize(program, rewriting),
            Self::Search | Self::ObsidianSearch => search::neutralize(program, rewriting),
        }
    }

    /// What it sees of a vault, for a query that reads `reads`. Fails if the vault's configuration is faulty.
    pub fn view<'v>(self, vault: &'v Vault, reads: &Reads, clock: Clock) -> Result<Viewed<'v>, Diagnostic> {
        let mut zone: Zone = clock.zone();
        let view: Box<dyn View> = match self {
            Self::Bases => Box::new(bases::Files::new(vault, reads, zone, bases::Typing::Recognised)),
            Self::BasesSpec => Box::new(bases::Files::new(vault, reads, zone, bases::Typing::Declared)),
            Self::Mdbase => {
                let collection = mdbase::Collection::open(vault, reads, zone)?;
                zone = collection.zone();
                Box::new(collection)
            }
            Self::Dataview => Box::new(dataview::Pages::new(vault, reads, zone)),
            Self::SilverBullet => Box::new(silverbullet::Space::new(vault, reads, zone)),
            Self::Search => Box::new(search::Searched::new(vault, reads, search::Tagging::Anywhere)),
            Self::ObsidianSearch => Box::new(search::Searched::new(vault, reads, search::Tagging::Obsidian)),
        };
        Ok(Viewed { view, clock: Clock { now: clock.now.in_zone(zone) } })
    }
}

/// Its name in messages.
impl fmt::Display for Dialect {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let titles = [
            "Bases",
            "the Bases specification",
            "mdbase",
            "Dataview",
            "SilverBullet",
            "the search syntax",
            "Obsidian's search",
        ];
        formatter.write_str(titles[*self as usize])
    }
}
