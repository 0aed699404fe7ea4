//! Running a query and its translation, and finding where their results part.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use crate::{
    Error, Expression, Layout, Options, Origin, Query, Table, TranslatedView, Translation, Translator, Value, Vault,
};

/// The results of one query and of its translation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Verification {
    /// The name of the view, if it has one.
    pub view: Option<String>,
    /// What the original gives.
    pub original: Table,
    /// What the translation gives.
    pub translated: Table,
    /// The rows that only one has, or whose cells differ.
    pub differences: Vec<Difference>,
    /// Whether the rows that both have come in another order, or fall into other groups.
    pub reordered: bool,
}

/// A row on which the two results part.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Difference {
    /// The file behind the row, if there is one.
    pub path: Option<String>,
    /// Its cells in the original's result, if it is there.
    pub original: Option<Vec<Value>>,
    /// Its cells in the translation's result, if it is there.
    pub translated: Option<Vec<Value>>,
}

impl Verification {
    /// Whether both give the same rows, in the same order, with the same cells.
    pub fn matches(&self) -> bool {
        self.differences.is_empty() && !self.reordered
    }
}

/// How alike two cells must be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Strictness {
    /// They have one type and value.
    Typed,
    /// Also a date, a duration or a link equals the text that spells it, since some dialects have only the text.
    Spelled,
}

impl Translator<'_> {
    /// Runs a query and its translation on the vault: one comparison for each of the translation's views. It fails
    /// if there is no translation, or if either does not run.
    pub fn verify(&self, query: &Query, translation: &Translation) -> Result<Vec<Verification>, Error> {
        self.compare(query, translation, None, Strictness::Spelled)
    }

    /// Like [`verify`](Self::verify), but the translation runs on `after`: the same notes as they will be once they
    /// are rewritten for the target.
    pub fn verify_on(
        &self,
        after: &Vault,
        query: &Query,
        translation: &Translation,
    ) -> Result<Vec<Verification>, Error> {
        self.compare(query, translation, Some(after), Strictness::Spelled)
    }

    /// Evaluates an expression and its translation, as a result of one cell each.
    pub fn verify_expression(
        &self,
        expression: &Expression,
        translation: &Translation,
    ) -> Result<Vec<Verification>, Error> {
        self.verify(&Query(expression.0.clone()), translation)
    }

    pub(crate) fn compare(
        &self,
        query: &Query,
        translation: &Translation,
        after: Option<&Vault>,
        strictness: Strictness,
    ) -> Result<Vec<Verification>, Error> {
        if translation.output.is_none() {
            return Err(Error::input("unsupported_expression", "there is no translation to verify".to_owned(), None));
        }
        let empty = Vault::default();
        let vault = self.vault.unwrap_or(&empty);
        let after = after.unwrap_or(vault);
        let options = Options { clock: Some(crate::Clock(self.options.now())), ..self.options.clone() };
        let comparisons = translation.views.iter().enumerate().map(|(at, view)| {
            let queries = query.program().queries();
            let chosen = if translation.views.len() == queries.len() {
                queries.get(at)
            } else {
                query.0.view(view.name.as_deref())?
            };
            let (original, translated) = match chosen {
                Some(chosen) => {
                    let counterpart = Query::compile(&view.output, self.to)?;
                    let own = counterpart.program().queries();
                    let own = own
                        .iter()
                        .find(|own| own.name.is_some() && own.name == chosen.name)
                        .or(own.get(at))
                        .or(own.first());
                    let options = options.seen_from(vault, query.dialect());
                    (
                        query.run_view(chosen, vault, &options)?,
                        own.map_or(Ok(Table::default()), |own| counterpart.run_view(own, after, &options))?,
                    )
                }
                None => (
                    query.run(vault, &options)?,
                    Query(Expression::compile(&view.output, self.to)?.0).run(after, &options)?,
                ),
            };
            Ok(verification(view, original, translated, strictness))
        });
        comparisons.collect()
    }
}

/// A row by its file and by how many rows of that file come before it, with its group and its cells.
struct Keyed<'t> {
    key: (Option<&'t str>, usize),
    group: usize,
    cells: &'t [Value],
}

/// The members of a Dataview group count as rows, so that they compare with rows under a heading.
fn keyed(table: &Table) -> Vec<Keyed<'_>> {
    let sections =
        table.groups.iter().flatten().enumerate().flat_map(|(at, group)| std::iter::repeat_n(at, group.count));
    let (mut counts, mut rows) = (HashMap::<_, usize>::new(), Vec::new());
    for (at, ((origin, cells), section)) in
        table.paths.iter().zip(&table.rows).zip(sections.chain(std::iter::repeat(0))).enumerate()
    {
        let files = if origin.files().is_empty() { vec![None] } else { origin.files().into_iter().map(Some).collect() };
        for path in files {
            let earlier = counts.entry(path).and_modify(|count| *count += 1).or_default();
            rows.push(Keyed {
                key: (path, *earlier),
                group: if matches!(origin, Origin::Group(_)) { at } else { section },
                cells,
            });
        }
    }
    rows
}

fn verification(view: &TranslatedView, original: Table, translated: Table, strictness: Strictness) -> Verification {
    let (left, right) = (keyed(&original), keyed(&translated));
    let positions: HashMap<_, usize> = right.iter().enumerate().map(|(at, row)| (row.key, at)).collect();
    let difference = |row: &Keyed<'_>, original: Option<&Keyed<'_>>, translated: Option<&Keyed<'_>>| Difference {
        path: row.key.0.map(str::to_owned),
        original: original.map(|row| row.cells.to_vec()),
        translated: translated.map(|row| row.cells.to_vec()),
    };
    let same_cells = |left: &[Value], right: &[Value]| {
        view.columns.iter().all(|&(from, to)| {
            left.get(from).zip(right.get(to)).is_some_and(|(left, right)| alike(left, right, strictness))
        })
    };
    let (mut differences, mut shared) = (Vec::new(), Vec::new());
    for row in &left {
        let found = positions.get(&row.key).copied();
        shared.extend(found.map(|at| (row.group, at)));
        let other = found.map(|at| &right[at]);
        differences.extend(
            other.is_none_or(|other| !same_cells(row.cells, other.cells)).then(|| difference(row, Some(row), other)),
        );
    }
    let reordered = shared.windows(2).any(|pair| {
        let ((first_group, first), (second_group, second)) = (pair[0], pair[1]);
        let regrouped = (first_group == second_group) != (right[first].group == right[second].group);
        first > second
            || regrouped
                && (translated.groups.is_some()
                    || translated.layout == Layout::Tasks
                    || translated.paths.iter().take(1).any(|origin| matches!(origin, Origin::Group(_))))
    });
    let mut matched = vec![false; right.len()];
    shared.iter().for_each(|&(_, at)| matched[at] = true);
    differences.extend(
        right.iter().zip(matched).filter(|(_, matched)| !matched).map(|(row, _)| difference(row, None, Some(row))),
    );
    Verification { view: view.name.clone(), differences, reordered, original, translated }
}

fn alike(left: &Value, right: &Value, strictness: Strictness) -> bool {
    match (left, right) {
        (Value::Number(left), Value::Number(right)) => {
            left == right || left.is_nan() && right.is_nan() || (left - right).abs() <= 1e-12 * left.abs()
        }
        (Value::Date(left), Value::Date(right)) => left.unix_millis() == right.unix_millis(),
        (Value::Link(left), Value::Link(right)) => {
            left.path == right.path
                && left.subpath == right.subpath
                && (left.display.is_none() || left.display == right.display)
                && (!left.embed || right.embed)
        }
        (Value::List(left), Value::List(right)) => {
            left.len() == right.len() && left.iter().zip(right).all(|(left, right)| alike(left, right, strictness))
        }
        (Value::Object(left), Value::Object(right)) => {
            left.len() == right.len()
                && left.iter().all(|(key, left)| right.get(key).is_some_and(|right| alike(left, right, strictness)))
        }
        (Value::Error(_), Value::Error(_)) => true,
        (Value::Text(text), typed) | (typed, Value::Text(text)) if strictness == Strictness::Spelled => match typed {
            Value::Date(date) => {
                date.to_string().starts_with(&text.replacen(' ', "T", 1)) && text.len() >= "2025-01-31".len()
            }
            Value::Duration(_) => typed.to_string() == *text,
            Value::Link(link) => text
                .strip_prefix("[[")
                .and_then(|text| text.split(['|', '#', ']']).next())
                .is_some_and(|target| link.path.trim_end_matches(".md").ends_with(target)),
            _ => left == right,
        },
        _ => left == right,
    }
}
