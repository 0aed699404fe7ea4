//! The two search syntaxes, on one grammar: that of Raycast's Obsidian extension, and Obsidian's own.

mod emit;
mod fields;
mod neutral;
mod operators;
mod query;
mod searched;

use std::sync::LazyLock;

pub(crate) use emit::Emitter;
pub(crate) use neutral::neutralize;
pub(crate) use query::lower;
pub(crate) use searched::{Searched, Tagging};
use vaultql_core::Kinds;
use vaultql_core::builtin::{Builtin, Case, FileField, LinkFn, ListFn, Quantifier, SearchFn, Stretch};
use vaultql_core::function::{Form, Table, row};
use vaultql_core::rules::{Failure, Logic, Rules};

pub(crate) static RULES: Rules = Rules { logic: Logic::Boolean, failure: Failure::StopsQuery, ..crate::mdbase::RULES };

/// A search names no functions, so every row is hidden.
pub(crate) static TABLE: LazyLock<Table> = LazyLock::new(|| {
    use FileField::{Bookmarked, Contents, Created, Extension, Frontmatter, Modified, Name, Path, Stem, Tags};
    use SearchFn::{Above, AnyField, Below, Distance, Filled, Includes, Is, Matches, Resembles, Stretches};
    let cased = [Case::Matters, Case::Ignored, Case::Folded].into_iter().flat_map(|case| [Includes(case), Is(case)]);
    let stretches =
        [Stretch::Line, Stretch::Block, Stretch::Section, Stretch::Task, Stretch::OpenTask, Stretch::DoneTask]
            .map(Stretches);
    let searches =
        cased.chain(stretches).chain([Matches, Filled, Resembles, Distance, Below, Above, AnyField]).map(Builtin::from);
    let fields =
        [Bookmarked, Contents, Created, Extension, Frontmatter, Modified, Name, Path, Stem, Tags].map(Builtin::from);
    let others = [LinkFn::HasTag.into(), LinkFn::HasProperty.into(), ListFn::Test(Quantifier::Any).into()];
    Table::new(
        searches
            .chain(fields)
            .chain(others)
            .map(|builtin| row(Form::Hidden, "search", builtin).optional("arguments", Kinds::ANY).repeated())
            .collect(),
    )
});
