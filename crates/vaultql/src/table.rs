//! The result of a query.

use serde::{Deserialize, Serialize};
use vaultql_core::ir::{self, Decoration};
use vaultql_eval as eval;

use crate::{Diagnostic, Object, Value, Vault};

/// The result of a query. As JSON it is what `vaultql run --format json` prints.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Table {
    /// The headings.
    pub columns: Vec<String>,
    /// The cells of each row.
    pub rows: Vec<Vec<Value>>,
    /// Where each row came from.
    pub paths: Vec<Origin>,
    /// The headings under which the rows are shown, if they are. Each takes the next `count` rows.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub groups: Option<Vec<Group>>,
    /// The summaries of all rows, by property as the query spells it.
    #[serde(skip_serializing_if = "Object::is_empty")]
    pub summaries: Object,
    /// The summaries of each group, if there are both.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub group_summaries: Vec<Object>,
    /// For each column, the key of its summary, if there are summaries.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub summary_keys: Vec<Option<String>>,
    /// The name of each summary, such as `Sum`, by the same keys.
    #[serde(skip_serializing_if = "Object::is_empty")]
    pub summary_names: Object,
    /// The rows as a SilverBullet `render` clause writes them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    /// How the query asks to be shown.
    pub layout: Layout,
    /// For cards with pictures, each row's picture.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub images: Vec<Value>,
    /// For a map, each row's latitude and longitude, if it has valid ones.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub coordinates: Vec<Option<[f64; 2]>>,
    /// For a map that names one, each row's title.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub titles: Vec<Value>,
    /// For tasks, the line of the list item that holds each.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub parents: Vec<Option<usize>>,
    /// The warnings of the compiler, the run and the vault.
    pub diagnostics: Vec<Diagnostic>,
}

/// Where a row came from.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Origin {
    /// No file: a CSV record, or the value of an inline query.
    None,
    /// The file with this path, or a part of it.
    File(String),
    /// The rows of a Dataview group.
    Group(Vec<Origin>),
}

/// A heading over some rows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Group {
    /// What the rows share.
    pub key: Value,
    /// How many they are.
    pub count: usize,
}

/// How a query asks to be shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Layout {
    /// Rows and columns.
    #[default]
    Table,
    /// One item for each row.
    List,
    /// Tasks, whose cells are the line, the status character and the text.
    Tasks,
    /// Days, whose cells are a link and a date.
    Calendar,
    /// One card for each row.
    Cards,
    /// One marker for each row.
    Map,
    /// The one value of an inline query.
    Inline,
}

impl Origin {
    fn from_inner(origin: &eval::Origin, vault: &Vault) -> Self {
        match origin {
            eval::Origin::File(file) => Self::File(vault.inner().note(*file).path().to_string()),
            eval::Origin::Group(group) => {
                Self::Group(group.members.iter().map(|member| Self::from_inner(&member.origin, vault)).collect())
            }
            eval::Origin::None | eval::Origin::Record(..) => Self::None,
        }
    }

    /// The paths of the files behind the row.
    pub fn files(&self) -> Vec<&str> {
        match self {
            Self::None => Vec::new(),
            Self::File(path) => vec![path],
            Self::Group(members) => members.iter().flat_map(Self::files).collect(),
        }
    }
}

impl Table {
    pub(crate) fn from_inner(table: eval::Table, output: &ir::Output, vault: &Vault) -> Self {
        let decoration =
            |role| table.decorations.iter().filter(move |(other, _)| *other == role).flat_map(|(_, values)| values);
        let (sections, summarized) = (table.sections.as_ref(), !output.summaries.is_empty());
        // Columns and summaries name a property at different places, so they are matched by meaning.
        let summary_key = |column: &ir::Column| {
            output.summaries.iter().find(|summary| summary.value.to_string() == column.value.to_string())
        };
        Self {
            columns: table.columns.iter().map(ToString::to_string).collect(),
            paths: table.origins.iter().map(|origin| Origin::from_inner(origin, vault)).collect(),
            groups: sections.map(|sections| {
                sections
                    .iter()
                    .map(|section| Group { key: Value::from_core(&section.key), count: section.count })
                    .collect()
            }),
            summaries: Object::from_core(&table.summaries),
            group_summaries: sections
                .into_iter()
                .flatten()
                .filter(|_| summarized)
                .map(|section| Object::from_core(&section.summaries))
                .collect(),
            summary_keys: output
                .columns
                .listed()
                .iter()
                .filter(|_| summarized)
                .map(|column| Some(summary_key(column)?.property.to_string()))
                .collect(),
            summary_names: output
                .summaries
                .iter()
                .map(|summary| (summary.property.as_str(), summary.name.as_str()))
                .collect(),
            text: table.text.as_ref().map(|text| Value::from_core(text).to_string()),
            layout: match table.layout {
                ir::Layout::Table => Layout::Table,
                ir::Layout::List => Layout::List,
                ir::Layout::Tasks => Layout::Tasks,
                ir::Layout::Calendar => Layout::Calendar,
                ir::Layout::Cards => Layout::Cards,
                ir::Layout::Map => Layout::Map,
            },
            images: decoration(Decoration::Image).map(Value::from_core).collect(),
            coordinates: decoration(Decoration::Coordinates)
                .map(|pair| Some([pair.items().first()?.as_number()?, pair.items().get(1)?.as_number()?]))
                .collect(),
            titles: decoration(Decoration::Title).map(Value::from_core).collect(),
            parents: decoration(Decoration::Parent).map(|line| line.as_number().map(|line| line as usize)).collect(),
            diagnostics: Vec::new(),
            rows: table.rows.into_iter().map(|cells| cells.iter().map(Value::from_core).collect()).collect(),
        }
    }
}
