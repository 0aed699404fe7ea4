//! What an emitter tells the translator about its language.

use vaultql_core::builtin::Builtin;
use vaultql_core::ir::{Expr, Layout, Operator};
use vaultql_core::{Diagnostic, Rules, Text, Value};

use super::plan::{Definition, Plan};
use super::term::Printed;

/// What is to be spelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Op {
    Binary(Operator),
    Not,
    Negate,
    Call(Builtin),
    /// A field that is named in the query; `NAME` in an idiom is its access.
    Member,
    Index,
    /// The operand itself, converted if the languages see it differently.
    Identity,
}

/// Where a language names the values that it computes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Definitions {
    /// In formulas, which are also the only expressions that it sorts by or shows.
    Formulas,
    /// In bindings that are evaluated for every row before the filters.
    Bindings,
    /// Nowhere.
    Inline,
}

/// How a language shows groups.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Grouping {
    /// As headings over rows, with summaries.
    Headings,
    /// As one row for each group.
    Rows,
    /// Not at all.
    None,
}

/// What a language shows of a row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shown {
    /// The columns that the query chooses.
    Columns,
    /// The path, the formulas and all the frontmatter.
    Record,
    /// The path, in the order of the paths.
    Path,
}

/// What a language's queries can do.
#[derive(Clone, Copy)]
pub(crate) struct Abilities {
    pub definitions: Definitions,
    pub grouping: Grouping,
    pub shown: Shown,
    pub layouts: &'static [Layout],
    /// Whether attachments are rows.
    pub attachments: bool,
    /// Whether it shows equal rows once, and at most a thousand unless told otherwise.
    pub caps_rows: bool,
    /// Whether text in a cell is shown as Markdown.
    pub renders_markdown: bool,
    /// Whether it can pass over the first rows.
    pub skips: bool,
    /// Whether a choice evaluates the branch that it does not take.
    pub eager: bool,
    /// Whether a function's parameters have fixed names, so that an inner function hides the outer one's.
    pub implicit_parameters: bool,
}

/// A condition's one varying operand, and the literals beside it.
pub(crate) struct Probe<'p> {
    /// The property, or none for the file.
    pub property: Option<&'p str>,
    pub literals: &'p [Value],
    pub condition: &'p Expr,
}

/// An emitter. In an idiom, `@0` is the first operand, `@1:name` the second after an adapter of that name, `@*` the
/// operands from the second on, and `OP` the operator. A leading `~` marks a rewrite that matters only at the edges.
pub(crate) trait Target: Sync {
    fn abilities(&self) -> Abilities;

    /// The rules with the opposite choice wherever the engine's behaviour is not known.
    fn doubts(&self) -> Option<&'static Rules> {
        None
    }

    fn operator(&self, operator: Operator) -> &'static str;

    /// The ways to spell an operation beside those of the function table, plainest first.
    fn idioms(&self, op: Op) -> &'static [&'static str];

    /// Whether an idiom that compiles may also be written.
    fn accepts(&self, _idiom: &str) -> bool {
        true
    }

    /// The idiom for `@1` if `@0`, else `@2`.
    fn conditional(&self) -> &'static str;

    /// The idiom for `@0`, or `@1` if that is null.
    fn fallback(&self, lists: bool) -> &'static str;

    /// The ways to write a value that is no list or object, plainest first.
    fn literals(&self, value: &Value) -> Vec<Printed>;

    fn list(&self, items: &[String]) -> String {
        format!("[{}]", items.join(", "))
    }

    fn object(&self, _entries: &[(Text, String)]) -> Option<String> {
        None
    }

    fn property(&self, name: &str) -> String;

    /// What follows an object to read its field.
    fn member(&self, name: &str) -> String;

    /// The row's file, and whether that is a page object rather than a file.
    fn file(&self) -> (&'static str, bool) {
        ("file", false)
    }

    /// The query's note, and its file.
    fn this(&self) -> (&'static str, &'static str) {
        ("this", "this.file")
    }

    /// The names for the parameters of a function at a depth, given the original's; none if it has no functions.
    fn parameters(&self, original: &[Text], folds: bool, depth: usize) -> Option<Vec<Text>>;

    fn lambda(&self, _parameters: &[Text], body: &str) -> String {
        body.to_owned()
    }

    /// How a definition is read.
    fn defined(&self, name: &str) -> String {
        self.property(name)
    }

    /// Sources that might stand for a condition on files.
    fn sources(&self, _probe: &Probe<'_>) -> Vec<String> {
        Vec::new()
    }

    /// A query that selects what a source does.
    fn source_query(&self, source: &str) -> String {
        source.to_owned()
    }

    /// Writes queries: all as one document if the language has views, else the first.
    fn write(&self, plans: &[Plan], definitions: &[Definition]) -> Result<String, Diagnostic>;

    /// What stands above each of several queries; none if one document holds them all.
    fn heading(&self, name: &str) -> Option<String>;
}
