//! Queries: a source, steps, and how the rows are shown.

use super::Expr;
use crate::{Span, Text};

/// A query.
#[derive(Clone, Debug, PartialEq)]
pub struct Query {
    /// The view's name, if it has one.
    pub name: Option<Text>,
    /// Where the rows come from.
    pub source: Source,
    /// What happens to them, in order.
    pub steps: Vec<Step>,
    /// What is shown of them.
    pub output: Output,
}

/// Where rows come from.
#[derive(Clone, Debug, PartialEq)]
pub struct Source {
    /// What a row is.
    pub rows: Rows,
    /// Which files give rows: a condition on each file's note.
    pub selection: Option<Expr>,
    /// The paths of CSV files, whose records are rows too.
    pub tables: Vec<(Text, Span)>,
    /// Where the source is written.
    pub span: Span,
}

/// What a row is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Rows {
    /// A Markdown note.
    Notes,
    /// Any file.
    Files,
    /// A task.
    Tasks,
    /// A page or a part of one that has this tag or is of this kind.
    Tagged(Text),
}

/// A step and its place.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    /// What it does.
    pub kind: StepKind,
    /// Where it stands.
    pub span: Span,
}

/// What a step does to the rows.
#[derive(Clone, Debug, PartialEq)]
pub enum StepKind {
    /// Keeps those for which a condition holds.
    Filter(Expr),
    /// Makes one for each item of a list, with the item under a name. Any other value is bound as it is.
    Flatten(Text, Expr),
    /// Makes one for each key, with `key`, `rows` and the key under a name.
    Group(Text, Expr),
    /// Sorts them, stably.
    Sort(Vec<SortKey>),
    /// Drops the first so many.
    Skip(usize),
    /// Keeps the first so many.
    Limit(Expr),
    /// Drops each that shows the same as an earlier one.
    Distinct,
}

/// A key to sort by.
#[derive(Clone, Debug, PartialEq)]
pub struct SortKey {
    /// The key.
    pub value: Expr,
    /// Whether the highest comes first.
    pub descending: bool,
}

/// What is shown of the rows.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Output {
    /// The form of the result.
    pub layout: Layout,
    /// The cells of a row.
    pub columns: Columns,
    /// The headings under which rows are shown.
    pub sections: Option<Sections>,
    /// Figures about columns.
    pub summaries: Vec<Summary>,
    /// Values for each row that the layout needs beside the cells.
    pub decorations: Vec<(Decoration, Expr)>,
    /// A function that makes text of the list of rows.
    pub render: Option<Expr>,
}

/// The form of a result.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Layout {
    #[default]
    Table,
    List,
    Tasks,
    Calendar,
    Cards,
    Map,
}

/// A value that a layout needs for each row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decoration {
    /// A card's picture.
    Image,
    /// A marker's latitude and longitude.
    Coordinates,
    /// A marker's title.
    Title,
    /// The line of the list item that holds a task.
    Parent,
}

/// The cells of a row.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Columns {
    /// Every field that any row has.
    #[default]
    All,
    /// These, which the query chose.
    Chosen(Vec<Column>),
    /// These, which the language fixes.
    Fixed(Vec<Column>),
}

/// A column.
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    /// Its heading.
    pub title: Text,
    /// Whether the user gave the heading.
    pub titled: bool,
    /// Its value.
    pub value: Expr,
}

/// The headings under which rows are shown.
#[derive(Clone, Debug, PartialEq)]
pub enum Sections {
    /// One for each value of a key.
    ByKey(SortKey),
    /// One for each group that the steps made, over its members.
    Groups,
}

/// A figure about a column.
#[derive(Clone, Debug, PartialEq)]
pub struct Summary {
    /// The property, as the query spells it.
    pub property: Text,
    /// The summary's name, or its expression.
    pub name: Text,
    /// The property's value for a row.
    pub value: Expr,
    /// A function of the list of those values.
    pub function: Expr,
}

impl StepKind {
    /// The step at a place.
    pub fn at(self, span: Span) -> Step {
        Step { kind: self, span }
    }
}

impl Source {
    /// Every row of one kind.
    pub fn all(rows: Rows) -> Self {
        Self { rows, selection: None, tables: Vec::new(), span: Span::default() }
    }
}

impl Column {
    /// A column whose heading the user did not give.
    pub fn new(title: impl Into<Text>, value: Expr) -> Self {
        Self { title: title.into(), titled: false, value }
    }
}

impl Columns {
    /// The columns that are known before the query runs.
    pub fn listed(&self) -> &[Column] {
        match self {
            Self::All => &[],
            Self::Chosen(columns) | Self::Fixed(columns) => columns,
        }
    }
}

/// Collects references to every outermost expression of a query, shared or mutable.
macro_rules! expressions {
    ($query:expr, $($reference:tt)+) => {{
        let Query { source, steps, output, .. } = $query;
        let mut found = Vec::from_iter($($reference)+ source.selection);
        for step in steps {
            match $($reference)+ step.kind {
                StepKind::Filter(value) | StepKind::Flatten(_, value) | StepKind::Group(_, value) | StepKind::Limit(value) => found.push(value),
                StepKind::Sort(keys) => found.extend(keys.into_iter().map(|key| $($reference)+ key.value)),
                StepKind::Skip(_) | StepKind::Distinct => {}
            }
        }
        let Output { columns, sections, summaries, decorations, render, .. } = output;
        if let Columns::Chosen(columns) | Columns::Fixed(columns) = columns {
            found.extend(columns.into_iter().map(|column| $($reference)+ column.value));
        }
        if let Some(Sections::ByKey(key)) = sections {
            found.push($($reference)+ key.value);
        }
        found.extend(summaries.into_iter().flat_map(|Summary { value, function, .. }| [value, function]));
        found.extend(decorations.into_iter().map(|(_, value)| value).chain(render));
        found
    }};
}

impl Query {
    /// Every outermost expression.
    pub fn expressions(&self) -> Vec<&Expr> {
        expressions!(self, &)
    }

    /// Every outermost expression, to change.
    pub fn expressions_mut(&mut self) -> Vec<&mut Expr> {
        expressions!(self, &mut)
    }
}
