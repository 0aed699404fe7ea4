//! The corpus's files as they are written.

mod lines;
mod shapes;

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};
use vaultql::{Dialect, Fidelity};

pub use lines::case_lines;
pub use shapes::{Dialects, ExpectedError, Stated, TextOr, Unique};

/// The version of the format that this release reads.
pub const VERSION: u64 = 1;

/// A `format` key that names [`VERSION`].
#[derive(Debug, Deserialize)]
#[serde(try_from = "u64")]
pub struct Version;

impl TryFrom<u64> for Version {
    type Error = String;

    fn try_from(version: u64) -> Result<Self, String> {
        (version == VERSION).then_some(Self).ok_or(format!("this release reads format {VERSION}, not {version}"))
    }
}

/// `corpus.yaml`.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Manifest {
    #[serde(rename = "format")]
    _format: Version,
    pub features: Unique<String, Feature>,
}

/// A part of a language, by which cases are counted.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Feature {
    /// What it covers.
    pub about: String,
    /// The dialects that must have a case of it.
    #[serde(default)]
    pub dialects: Vec<Dialect>,
}

/// A file of cases.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct File {
    #[serde(rename = "format")]
    _format: Version,
    #[serde(default, rename = "about")]
    _about: String,
    #[serde(default)]
    pub snapshot: bool,
    #[serde(default)]
    pub defaults: Keys,
    pub cases: Vec<Keys>,
}

/// Declares [`Keys`]. A key that is present is `Some` even if it is null, since null is an answer.
macro_rules! keys {
    (inherited { $($key:ident: $shape:ty,)* } sections { $($section:ident: $dialect:ident = $spelling:literal,)* }) => {
        /// The keys of `defaults`, of a case, or of a dialect's section in either.
        #[derive(Clone, Debug, Default, Deserialize)]
        #[serde(default, deny_unknown_fields)]
        pub struct Keys {
            pub name: Option<String>,
            pub dialect: Option<Dialects>,
            pub files: Unique<String, TextOr<DatedFile>>,
            $(#[serde(deserialize_with = "shapes::present")] pub $key: Option<$shape>,)*
            $(#[serde(rename = $spelling, deserialize_with = "shapes::present")] $section: Option<Box<Keys>>,)*
        }

        impl Keys {
            /// The dialects' sections.
            pub fn sections(&self) -> BTreeMap<Dialect, &Self> {
                let sections = [$((Dialect::$dialect, &self.$section),)*];
                sections.into_iter().filter_map(|(dialect, keys)| Some((dialect, keys.as_deref()?))).collect()
            }

            /// These keys, overruled by those that `nearer` sets.
            pub fn under(mut self, nearer: &Self) -> Self {
                $(self.$key = nearer.$key.clone().or(self.$key);)*
                self.files.0.extend(nearer.files.0.clone());
                self
            }
        }
    };
}

keys! {
    inherited {
        feature: String,
        origin: Origin,
        comment: String,
        source: String,
        kind: Kind,
        vault: String,
        note: TextOr<serde_yaml::Mapping>,
        this: TextOr<serde_yaml::Mapping>,
        query_file: String,
        view: String,
        now: String,
        tz: String,
        default_field: String,
        value: Stated,
        paths: Vec<Stated>,
        columns: Vec<String>,
        rows: Vec<Vec<Stated>>,
        unordered: bool,
        groups: Vec<Group>,
        summaries: Unique<String, Stated>,
        group_summaries: Vec<Unique<String, Stated>>,
        text: String,
        error: ExpectedError,
        valid: bool,
        warnings: Vec<String>,
        translate: Unique<Dialect, Target>,
    }
    sections {
        bases: Bases = "bases",
        bases_spec: BasesSpec = "bases-spec",
        mdbase: Mdbase = "mdbase",
        dataview: Dataview = "dataview",
        silverbullet: SilverBullet = "silverbullet",
        search: Search = "search",
        obsidian_search: ObsidianSearch = "obsidian-search",
    }
}

/// What a source is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    /// One expression.
    Expression,
    /// A whole query.
    Query,
}

/// Where an answer comes from.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(try_from = "TextOr<Citation>")]
pub enum Origin {
    /// An engine gave it.
    Engine {
        /// The engine.
        name: String,
        /// Its version or commit.
        version: String,
    },
    /// A text demands it.
    Specification {
        /// The text.
        name: String,
        /// Its version.
        version: Option<String>,
        /// The place in it.
        section: Option<String>,
    },
    /// A language model judged it.
    ModelLabelled,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Citation {
    engine: Option<String>,
    specification: Option<String>,
    version: Option<String>,
    section: Option<String>,
}

impl TryFrom<TextOr<Citation>> for Origin {
    type Error = &'static str;

    fn try_from(written: TextOr<Citation>) -> Result<Self, Self::Error> {
        match written {
            TextOr::Text(word) if word == "model-labelled" => Ok(Self::ModelLabelled),
            TextOr::Map(Citation {
                engine: Some(name),
                version: Some(version),
                specification: None,
                section: None,
            }) => Ok(Self::Engine { name, version }),
            TextOr::Map(Citation { specification: Some(name), version, section, engine: None }) => {
                Ok(Self::Specification { name, version, section })
            }
            _ => Err("an origin is `{ engine, version }`, `{ specification, version?, section? }` or `model-labelled`"),
        }
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Engine { name, version } => write!(formatter, "{name} {version}"),
            Self::Specification { name, version, section } => {
                formatter.write_str(name)?;
                version.iter().try_for_each(|version| write!(formatter, " {version}"))?;
                section.iter().try_for_each(|section| write!(formatter, ", {section}"))
            }
            Self::ModelLabelled => formatter.write_str("model-labelled"),
        }
    }
}

/// A file with its times.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DatedFile {
    #[serde(default)]
    pub text: String,
    pub created: Option<String>,
    pub modified: Option<String>,
}

/// A heading over some rows.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Group {
    #[serde(deserialize_with = "Stated::deserialize")]
    key: Stated,
    count: usize,
}

/// What a translation into one dialect must be.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "TextOr<Translated>")]
pub struct Target(pub Translated);

/// The long form of a [`Target`].
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Translated {
    pub fidelity: Fidelity,
    pub warnings: Option<Vec<String>>,
    pub error: Option<ExpectedError>,
    pub output: Option<String>,
    pub matches: Option<bool>,
    #[serde(default)]
    pub idiomatic: bool,
    #[serde(default)]
    pub from_text: bool,
}

impl TryFrom<TextOr<Translated>> for Target {
    type Error = serde_json::Error;

    fn try_from(written: TextOr<Translated>) -> Result<Self, Self::Error> {
        match written {
            TextOr::Text(fidelity) => serde_json::from_value(serde_json::json!({ "fidelity": fidelity })).map(Self),
            TextOr::Map(translated) => Ok(Self(translated)),
        }
    }
}
