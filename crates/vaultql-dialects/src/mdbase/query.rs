//! Lowers mdbase's query document.

use vaultql_core::builtin::{AnyFn, Containment, LinkFn, Quantifier};
use vaultql_core::function::Form;
use vaultql_core::ir::{
    Column, Columns, Expr, ExprKind, Operator, Output, Query, Rows, Sections, SortKey, Source, Step, StepKind,
};
use vaultql_core::{Diagnostic, Span};

use super::TABLE;
use crate::bases::{FilterKeys, Lowerer, Shape};
use crate::compile::Findings;
use crate::lower::{self, Lowered};
use crate::syntax::Snippet;
use crate::syntax::yaml::{self, Yaml};
use crate::{Dialect, Extensions};

const QUERY: Shape = Shape("query:\n  types: [task]\n  folder: projects\n  where: status == \"open\"\n  limit: 10");
const ORDER: Shape = Shape("order_by:\n  - field: due\n    direction: asc");
const GROUP: Shape = Shape("groupBy:\n  property: status\n  direction: ASC");
const WHERE: FilterKeys = FilterKeys("where", Shape("where:\n  and:\n    - status == \"open\"\n    - priority >= 3"));
const KEYS: [&str; 12] = [
    "types",
    "folder",
    "where",
    "order_by",
    "limit",
    "offset",
    "include_body",
    "formulas",
    "groupBy",
    "summaries",
    "property_summaries",
    "properties",
];

pub(crate) fn lower_query(snippet: &Snippet, extensions: &Extensions, findings: &mut Findings) -> Lowered<Query> {
    let document = yaml::parse(snippet)?;
    let wrapped = document.entries().and_then(|entries| entries.iter().find(|(key, _)| key.text() == "query"));
    let query = wrapped.map_or(&document, |(_, query)| query);
    for (key, _) in if query.is_null() { &[] } else { QUERY.entries(query, "query")? } {
        if !KEYS.contains(&key.text()) {
            let error = Diagnostic::error("unknown_key", key.span(), format!("a query has no key `{}`", key.text()));
            return Err(error.help(format!("the keys are {}", KEYS.join(", "))).suggest(key.text(), KEYS));
        }
    }
    let mut lowerer = Lowerer::new(Dialect::Mdbase, extensions, &Lowerer::formula_names(query)?, findings);
    lowerer.define_formulas(query)?;
    let defined = lowerer.summary_definitions(query.get("summaries"))?;
    let output = Output {
        columns: Columns::Fixed(columns(query, lowerer.findings)),
        sections: query
            .get("groupBy")
            .map(|key| sort_key(&mut lowerer, key, "property", GROUP))
            .transpose()?
            .map(Sections::ByKey),
        summaries: lowerer.summaries(query.get("property_summaries"), &defined)?,
        ..Output::default()
    };
    Ok(Query { name: None, source: source(query)?, steps: steps(&mut lowerer, query)?, output })
}

fn source(query: &Yaml) -> Lowered<Source> {
    let mut conditions = Vec::new();
    if let Some(folder) = query.get("folder") {
        let arguments =
            vec![ExprKind::File.at(folder.span), Expr::literal(QUERY.scalar(folder, "`folder`")?.text(), folder.span)];
        conditions.push(lower::implied(&TABLE, LinkFn::InFolder, arguments, folder.span));
    }
    if let Some(types) = query.get("types").filter(|types| types.items().is_none_or(|items| !items.is_empty())) {
        let name =
            |item: &Yaml| Ok(Expr::literal(QUERY.scalar(item, "a type's name")?.text().to_lowercase(), item.span));
        let names = types.items().unwrap_or(std::slice::from_ref(types)).iter().map(name);
        let arguments: Vec<_> = std::iter::once(Ok(ExprKind::Property("types".into()).at(types.span)))
            .chain(names)
            .collect::<Lowered<_>>()?;
        conditions.push(lower::implied(
            &TABLE,
            AnyFn::Contains(Containment::Exact, Quantifier::Any),
            arguments,
            types.span,
        ));
    }
    let selection = Expr::joined(Operator::And, conditions);
    Ok(Source {
        span: selection.as_ref().map_or(Span::default(), |selection| selection.span),
        selection,
        ..Source::all(Rows::Notes)
    })
}

fn steps(lowerer: &mut Lowerer<'_>, query: &Yaml) -> Lowered<Vec<Step>> {
    let mut steps = Vec::from_iter(
        lowerer.filter_of(query, WHERE)?.map(|filter| Step { span: filter.span, kind: StepKind::Filter(filter) }),
    );
    if let Some(order) = query.get("order_by") {
        let keys = ORDER.items(order, "order_by")?.iter().map(|key| sort_key(lowerer, key, "field", ORDER));
        steps.push(StepKind::Sort(keys.collect::<Lowered<_>>()?).at(order.span));
    }
    if let Some(offset) = query.get("offset") {
        steps.push(StepKind::Skip(QUERY.count(offset, "offset")?).at(offset.span));
    }
    if let Some(limit) = query.get("limit") {
        steps.push(StepKind::Limit(Expr::literal(QUERY.count(limit, "limit")?, limit.span)).at(limit.span));
    }
    Ok(steps)
}

fn sort_key(lowerer: &mut Lowerer<'_>, key: &Yaml, name: &str, shape: Shape) -> Lowered<SortKey> {
    let field = key.get(name).ok_or_else(|| shape.error(key.span, format!("a `{name}` is missing here")))?;
    let descending = match key.text("direction").map(str::to_lowercase).as_deref() {
        None | Some("asc") => false,
        Some("desc") => true,
        Some(_) => {
            return Err(shape.error(
                key.get("direction").map_or(key.span, |direction| direction.span),
                "a direction is `asc` or `desc`",
            ));
        }
    };
    Ok(SortKey { value: lowerer.property(shape.scalar(field, "a field's name")?)?, descending })
}

/// The path, the formulas, the frontmatter, and the body if it is asked for.
fn columns(query: &Yaml, findings: &Findings) -> Vec<Column> {
    let span = Span::new(query.span.start, query.span.start);
    let of_file = |name: &str| {
        Column::new(
            name,
            ExprKind::Member(Box::new(ExprKind::File.at(span)), name.into(), TABLE.find(Form::Field, name)).at(span),
        )
    };
    let formulas = findings.formulas.iter().enumerate().map(|(index, formula)| {
        let title =
            query.get("properties").and_then(|all| all.get(&format!("formula.{}", formula.name))?.text("displayName"));
        Column {
            title: title.unwrap_or(&formula.name).into(),
            titled: true,
            value: ExprKind::Formula(index).at(formula.span),
        }
    });
    let body = (query.text("include_body") == Some("true")).then(|| of_file("body"));
    std::iter::once(of_file("path"))
        .chain(formulas)
        .chain([Column::new("frontmatter", ExprKind::Row.at(span))])
        .chain(body)
        .collect()
}
