//! Lowers a `.base` file into one query for each view.

use vaultql_core::Diagnostic;
use vaultql_core::ir::{Expr, Query};

use super::{FilterKeys, Lowerer, Shape};
use crate::compile::Findings;
use crate::lower::Lowered;
use crate::syntax::Snippet;
use crate::syntax::yaml::{self, Yaml};
use crate::{Dialect, Extensions};

const BASE: Shape = Shape(
    "filters:\n  and:\n    - file.hasTag(\"book\")\nviews:\n  - type: table\n    name: Books\n    order:\n      - file.name",
);
const KEYS: [&str; 5] = ["filters", "formulas", "properties", "summaries", "views"];
pub(super) const FILTERS: FilterKeys =
    FilterKeys("filters", Shape("filters:\n  and:\n    - file.inFolder(\"Books\")\n    - rating >= 4"));

/// What the views of a base share.
pub(super) struct Base<'y> {
    pub document: &'y Yaml,
    pub filter: Option<Expr>,
    pub summaries: Vec<(&'y str, Expr)>,
}

pub(crate) fn lower_base(dialect: Dialect, snippet: &Snippet, findings: &mut Findings) -> Lowered<Vec<Query>> {
    let document = yaml::parse(snippet)?;
    if document.entries().is_none() && !document.is_null() {
        return Err(BASE.error(document.span, "a base is a YAML mapping with `filters`, `formulas` and `views`"));
    }
    findings.diagnostics.extend(mistyped_keys(&document, &KEYS));
    let extensions = Extensions::new();
    let mut lowerer = Lowerer::new(dialect, &extensions, &Lowerer::formula_names(&document)?, findings);
    lowerer.define_formulas(&document)?;
    let base = Base {
        document: &document,
        filter: lowerer.filter_of(&document, FILTERS)?,
        summaries: lowerer.summary_definitions(document.get("summaries"))?,
    };
    let views =
        document.get("views").map(|views| BASE.items(views, "views")).transpose()?.filter(|views| !views.is_empty());
    let mut queries: Vec<Query> =
        views.unwrap_or(&[Yaml::default()]).iter().map(|view| lowerer.view(view, &base)).collect::<Lowered<_>>()?;
    queries.iter_mut().flat_map(Query::expressions_mut).for_each(|expr| lowerer.resolve_bare_names(expr));
    let mut formulas = lowerer.findings.formulas.clone();
    formulas.iter_mut().for_each(|formula| lowerer.resolve_bare_names(&mut formula.value));
    lowerer.findings.formulas = formulas;
    lowerer.break_cycles()?;
    Ok(queries)
}

/// Unknown keys are plugins' and are kept, but one that is nearly a known key is most likely a slip.
pub(super) fn mistyped_keys(mapping: &Yaml, known: &[&str]) -> Vec<Diagnostic> {
    let unknown =
        mapping.entries().unwrap_or_default().iter().map(|(key, _)| key).filter(|key| !known.contains(&key.text()));
    let slips = unknown.filter_map(|key| {
        let near = vaultql_core::diagnostic::nearest(key.text(), known.iter().copied())
            .filter(|near| mapping.get(near).is_none())?;
        Some(
            Diagnostic::warning("unknown_key", key.span(), format!("the key `{}` has no effect", key.text()))
                .help(format!("did you mean `{near}`?")),
        )
    });
    slips.collect()
}
