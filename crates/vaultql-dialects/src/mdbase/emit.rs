//! Writes mdbase's query document, using only its portable functions.

use vaultql_core::ir::{Layout, Operator};
use vaultql_core::{Diagnostic, Text, Value};

use crate::bases::{idioms, spelling};
use crate::translate::plan::{Definition, Plan};
use crate::translate::target::{Abilities, Definitions, Grouping, Op, Shown, Target};
use crate::translate::term::{Printed, Spelling};
use crate::translate::yaml::Block;

pub(crate) struct Emitter;

fn id(value: Option<&Spelling>) -> Block {
    Block::text(value.map_or("file.path", |value| &value.printed.text))
}

impl Target for Emitter {
    fn abilities(&self) -> Abilities {
        Abilities {
            definitions: Definitions::Formulas,
            grouping: Grouping::Headings,
            shown: Shown::Record,
            layouts: &[Layout::Table],
            attachments: false,
            caps_rows: false,
            renders_markdown: false,
            skips: true,
            eager: false,
            implicit_parameters: true,
        }
    }

    fn operator(&self, operator: Operator) -> &'static str {
        spelling::operator(operator)
    }

    fn idioms(&self, op: Op) -> &'static [&'static str] {
        idioms::idioms(op)
    }

    /// The specification has no regex literals.
    fn accepts(&self, idiom: &str) -> bool {
        !idiom.contains("(/")
    }

    fn conditional(&self) -> &'static str {
        "if(@0, @1, @2)"
    }

    fn fallback(&self, _lists: bool) -> &'static str {
        "@0 ?? @1"
    }

    fn literals(&self, value: &Value) -> Vec<Printed> {
        match value {
            Value::Regex(regex) => spelling::literals(&regex.pattern().into(), "datetime"),
            _ => spelling::literals(value, "datetime"),
        }
    }

    fn property(&self, name: &str) -> String {
        spelling::property(name, &["types", "ext"])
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
        let plan = &plans[0];
        let key = |name: &'static str, directions: [&'static str; 2]| {
            move |(value, descending): &(Spelling, bool)| {
                Block::map([
                    (name, Some(id(Some(value)))),
                    ("direction", Some(Block::text(directions[usize::from(*descending)]))),
                ])
            }
        };
        let titles = plan.cells.iter().filter_map(|cell| {
            let name = cell.value.as_ref().map(|value| value.property.as_deref().unwrap_or(&value.printed.text))?;
            Some((name, Some(Block::map([("displayName", Some(Block::text(cell.title.as_deref()?)))]))))
        });
        let summarized = |value: Option<&Spelling>| value.map_or("file.path", |value| &value.printed.text).to_owned();
        let query = Block::map([
            (
                "where",
                if plan.filters.len() == 1 {
                    plan.filter.as_ref().map(Block::text)
                } else {
                    Block::filters(&plan.filters)
                },
            ),
            (
                "formulas",
                Some(Block::map(
                    definitions
                        .iter()
                        .map(|definition| (definition.name.as_str(), Some(Block::text(&definition.printed.text)))),
                )),
            ),
            ("order_by", Some(Block::List(plan.order.iter().map(key("field", ["asc", "desc"])).collect()))),
            ("offset", (plan.skip > 0).then_some(Block::Number(plan.skip))),
            ("limit", plan.limit.map(Block::Number)),
            ("groupBy", plan.grouping.as_ref().map(key("property", ["ASC", "DESC"]))),
            ("properties", Some(Block::map(titles))),
            (
                "summaries",
                Some(Block::map(
                    plan.figures
                        .iter()
                        .map(|figure| (figure.name.as_str(), figure.expression.as_ref().map(Block::text))),
                )),
            ),
            (
                "property_summaries",
                Some(Block::map(
                    plan.figures
                        .iter()
                        .map(|figure| (summarized(figure.value.as_ref()), Some(Block::text(figure.name.as_str())))),
                )),
            ),
        ]);
        Ok(Block::Map(vec![("query".to_owned(), query)]).document())
    }

    fn heading(&self, name: &str) -> Option<String> {
        Some(format!("--- # {name}\n"))
    }
}
