//! Writes a `.base` file, using only what Obsidian accepts.

use vaultql_core::ir::{Decoration, Layout, Operator};
use vaultql_core::rules::{NullArithmetic, NullEquality, NullNegation, NullWrapping};
use vaultql_core::{Diagnostic, Rules, Text, Value};

use super::{RULES, idioms, spelling};
use crate::translate::plan::{Condition, Definition, Plan};
use crate::translate::target::{Abilities, Definitions, Grouping, Op, Shown, Target};
use crate::translate::term::{Printed, Spelling};
use crate::translate::yaml::Block;

/// The emitter, for Obsidian or for the specification.
pub(crate) struct Emitter {
    pub specified: bool,
}

/// What Obsidian was never seen to do either way.
static DOUBTS: Rules = Rules {
    null_negation: NullNegation::Unknown,
    null_equality: NullEquality::EmptyText,
    null_arithmetic: NullArithmetic::JoinsText,
    null_wrapping: NullWrapping::Empty,
    ..RULES
};

/// How a view names a value: `rating`, `file.name` or `formula.total`.
fn id(value: Option<&Spelling>) -> String {
    match value.map(|value| (&value.property, &value.printed.text)) {
        None => "file.name".to_owned(),
        Some((Some(name), _)) if ["file.", "note.", "formula."].iter().any(|prefix| name.starts_with(prefix)) => {
            format!("note.{name}")
        }
        Some((Some(name), _)) => name.to_string(),
        Some((None, text)) => text.clone(),
    }
}

fn sort_key((value, descending): &(Spelling, bool)) -> Block {
    Block::map([
        ("property", Some(Block::text(id(Some(value))))),
        ("direction", Some(Block::text(if *descending { "DESC" } else { "ASC" }))),
    ])
}

fn view(plan: &Plan, shared: usize) -> Block {
    let kind = format!("{:?}", plan.layout).to_lowercase();
    // A limit of 0 means none.
    let nothing = (plan.limit == Some(0)).then(|| Condition::Test(Printed::atom("false")));
    let filters: Vec<Condition> = plan.filters[shared..].iter().cloned().chain(nothing).collect();
    let decoration = |wanted| {
        plan.decorations.iter().find(|(role, _)| *role == wanted).map(|(_, value)| Block::text(qualified(Some(value))))
    };
    Block::map([
        ("type", Some(Block::text(&kind))),
        ("name", Some(Block::text(plan.name.as_ref().map_or_else(|| format!("{:?}", plan.layout), Text::to_string)))),
        ("filters", Block::filters(&filters)),
        ("groupBy", plan.grouping.as_ref().map(sort_key)),
        ("order", Some(Block::List(plan.cells.iter().map(|cell| Block::text(id(cell.value.as_ref()))).collect()))),
        ("sort", Some(Block::List(plan.order.iter().map(sort_key).collect()))),
        ("limit", plan.limit.filter(|&limit| limit > 0).map(Block::Number)),
        (
            "summaries",
            Some(Block::map(
                plan.figures.iter().map(|figure| (id(figure.value.as_ref()), Some(Block::text(figure.name.as_str())))),
            )),
        ),
        ("image", decoration(Decoration::Image)),
        ("coordinates", decoration(Decoration::Coordinates)),
    ])
}

/// Obsidian configures a note's property under `note.`.
fn qualified(value: Option<&Spelling>) -> String {
    value.and_then(|value| value.property.as_ref()).map_or_else(|| id(value), |name| format!("note.{name}"))
}

impl Target for Emitter {
    fn abilities(&self) -> Abilities {
        Abilities {
            definitions: Definitions::Formulas,
            grouping: Grouping::Headings,
            shown: Shown::Columns,
            layouts: &[Layout::Table, Layout::List, Layout::Cards, Layout::Map],
            attachments: true,
            caps_rows: false,
            renders_markdown: false,
            skips: false,
            eager: false,
            implicit_parameters: true,
        }
    }

    fn doubts(&self) -> Option<&'static Rules> {
        (!self.specified).then_some(&DOUBTS)
    }

    fn operator(&self, operator: Operator) -> &'static str {
        spelling::operator(operator)
    }

    fn idioms(&self, op: Op) -> &'static [&'static str] {
        idioms::idioms(op)
    }

    fn conditional(&self) -> &'static str {
        "if(@0, @1, @2)"
    }

    fn fallback(&self, _lists: bool) -> &'static str {
        "if(@0 == null, @1, @0)"
    }

    fn literals(&self, value: &Value) -> Vec<Printed> {
        spelling::literals(value, "date")
    }

    fn property(&self, name: &str) -> String {
        spelling::property(name, &["value", "index", "acc", "values"])
    }

    fn member(&self, name: &str) -> String {
        spelling::member(name)
    }

    fn parameters(&self, _original: &[Text], folds: bool, _depth: usize) -> Option<Vec<Text>> {
        Some(spelling::parameters(folds))
    }

    fn defined(&self, name: &str) -> String {
        format!("formula.{name}")
    }

    fn write(&self, plans: &[Plan], definitions: &[Definition]) -> Result<String, Diagnostic> {
        let first = plans.first().map_or(&[][..], |plan| &plan.filters);
        let shared =
            (0..first.len()).take_while(|&at| plans.iter().all(|plan| plan.filters.get(at) == first.get(at))).count();
        let cells = plans.iter().flat_map(|plan| &plan.cells);
        let titles = cells.filter_map(|cell| {
            Some((
                qualified(cell.value.as_ref()),
                Some(Block::map([("displayName", Some(Block::text(cell.title.as_deref()?)))])),
            ))
        });
        let summaries = plans
            .iter()
            .flat_map(|plan| &plan.figures)
            .map(|figure| (figure.name.as_str(), figure.expression.as_ref().map(Block::text)));
        let base = Block::map([
            ("filters", Block::filters(&first[..shared])),
            (
                "formulas",
                Some(Block::map(
                    definitions
                        .iter()
                        .map(|definition| (definition.name.as_str(), Some(Block::text(&definition.printed.text)))),
                )),
            ),
            ("properties", Some(Block::map(titles))),
            ("summaries", Some(Block::map(summaries))),
            ("views", Some(Block::List(plans.iter().map(|plan| view(plan, shared)).collect()))),
        ]);
        Ok(base.document())
    }

    fn heading(&self, _name: &str) -> Option<String> {
        None
    }
}
