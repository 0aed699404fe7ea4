//! Lowers one view of a base.

use rustc_hash::FxHashMap;
use vaultql_core::ir::{
    Column, Columns, Decoration, Expr, ExprKind, Layout, Output, Query, Rows, Sections, SortKey, Source, StepKind,
};
use vaultql_core::{Diagnostic, Span};

use super::base::{Base, FILTERS, mistyped_keys};
use super::{Lowerer, Shape};
use crate::Dialect;
use crate::lower::Lowered;
use crate::syntax::Snippet;
use crate::syntax::yaml::Yaml;

const VIEW: Shape =
    Shape("views:\n  - type: table\n    name: Books\n    limit: 10\n    order:\n      - file.name\n      - rating");
const SORT: Shape = Shape("sort:\n  - property: rating\n    direction: DESC");
const GROUP: Shape = Shape("groupBy:\n  property: status\n  direction: ASC");
const KEYS: [&str; 9] = ["type", "name", "filters", "order", "sort", "limit", "groupBy", "group_by", "summaries"];

impl Lowerer<'_> {
    pub(super) fn view(&mut self, view: &Yaml, base: &Base<'_>) -> Lowered<Query> {
        if view.entries().is_none() && !view.is_null() {
            return Err(VIEW.error(view.span, "a view must be a mapping"));
        }
        self.findings.diagnostics.extend(mistyped_keys(view, &KEYS));
        let filters = base.filter.clone().into_iter().chain(self.filter_of(view, FILTERS)?);
        let mut steps: Vec<_> =
            filters.map(|filter| (filter.span, StepKind::Filter(filter))).map(|(span, step)| step.at(span)).collect();
        if let Some(sort) = view.get("sort") {
            let keys: Vec<_> =
                SORT.items(sort, "sort")?.iter().map(|key| self.sort_key(key, SORT)).collect::<Lowered<_>>()?;
            let keys: Vec<_> = keys.into_iter().flatten().collect();
            steps.extend((!keys.is_empty()).then(|| StepKind::Sort(keys).at(sort.span)));
        }
        if let Some(limit) = view.get("limit") {
            // Obsidian writes 0 for no limit.
            let count = Some(VIEW.count(limit, "limit")?).filter(|&count| count > 0);
            steps.extend(count.map(|count| StepKind::Limit(Expr::literal(count, limit.span)).at(limit.span)));
        }
        let layout = match view.text("type") {
            Some("cards") => Layout::Cards,
            Some("list") => Layout::List,
            Some("map") => Layout::Map,
            _ => Layout::Table,
        };
        let output = Output {
            layout,
            columns: Columns::Chosen(self.columns(view, base)?),
            sections: self.grouping(view)?.map(Sections::ByKey),
            summaries: self.summaries(view.get("summaries"), &base.summaries)?,
            decorations: self.decorations(view, layout)?,
            render: None,
        };
        Ok(Query { name: view.text("name").map(Into::into), source: Source::all(Rows::Files), steps, output })
    }

    fn columns(&mut self, view: &Yaml, base: &Base<'_>) -> Lowered<Vec<Column>> {
        let default = Snippet::decoded("file.name", "", view.span.start, false);
        let order = view.get("order").map(|order| VIEW.items(order, "order")).transpose()?.unwrap_or_default();
        let ids: Vec<&Snippet> = order
            .iter()
            .filter(|id| !id.is_null())
            .map(|id| VIEW.scalar(id, "a property's name"))
            .collect::<Lowered<_>>()?;
        let names = display_names(base.document);
        let column = |id: &Snippet| {
            let bare = id.text().strip_prefix("note.").unwrap_or(id.text());
            // A property may be configured with or without `note.`.
            let title = [id.text(), bare, &format!("note.{bare}")].into_iter().find_map(|key| names.get(key).copied());
            let title = title.filter(|name| !name.is_empty());
            Ok(Column { title: title.unwrap_or(id.text()).into(), titled: title.is_some(), value: self.property(id)? })
        };
        if ids.is_empty() { vec![&default] } else { ids }.into_iter().map(column).collect()
    }

    /// Obsidian passes over a key whose direction is not exactly `ASC` or `DESC`.
    fn sort_key(&mut self, key: &Yaml, shape: Shape) -> Lowered<Option<SortKey>> {
        let property = key
            .get("property")
            .or(key.get("column"))
            .ok_or_else(|| shape.error(key.span, "a `property` is missing here"))?;
        let value = self.property(shape.scalar(property, "a property's name")?)?;
        Ok(match key.text("direction") {
            Some(direction @ ("ASC" | "DESC")) => Some(SortKey { value, descending: direction == "DESC" }),
            None if self.dialect == Dialect::BasesSpec => Some(SortKey { value, descending: false }),
            _ => {
                let span = key.get("direction").map_or(key.span, |direction| direction.span);
                let warning = Diagnostic::warning(
                    "ignored_sort",
                    span,
                    "Obsidian passes over a key whose direction is not `ASC` or `DESC`",
                );
                self.findings
                    .diagnostics
                    .push(warning.help("write `direction: ASC` or `direction: DESC`, in upper case"));
                None
            }
        })
    }

    fn grouping(&mut self, view: &Yaml) -> Lowered<Option<SortKey>> {
        let Some(grouping) = view.get("groupBy").or(view.get("group_by")) else { return Ok(None) };
        if view.get("groupBy").is_none() || grouping.scalar().is_some() {
            self.not_in_obsidian(
                grouping.span,
                "Obsidian groups only by `groupBy` with a property and a direction",
                format!("write it like this:\n{}", GROUP.0),
            );
        }
        match grouping.scalar() {
            Some(id) => Ok(Some(SortKey { value: self.property(id)?, descending: false })),
            None => self.sort_key(grouping, GROUP),
        }
    }

    fn decorations(&mut self, view: &Yaml, layout: Layout) -> Lowered<Vec<(Decoration, Expr)>> {
        let mut value_of = |key: &str| match view.get(key).and_then(Yaml::scalar).filter(|id| !id.text().is_empty()) {
            Some(id) if id.text().starts_with("image(") => self.tolerantly(id, &[]).map(Some),
            Some(id) => self.property(id).map(Some),
            None => Ok(None),
        };
        let found = match layout {
            Layout::Cards => vec![(Decoration::Image, value_of("image")?)],
            Layout::Map => {
                let pair = value_of("lat")?
                    .zip(value_of("long")?)
                    .map(|(lat, long)| (lat.span.to(long.span), ExprKind::List(vec![lat, long])));
                let pair = pair.map(|(span, list): (Span, ExprKind)| list.at(span));
                vec![
                    (Decoration::Coordinates, value_of("coordinates")?.or(pair)),
                    (Decoration::Title, value_of("title")?),
                ]
            }
            _ => Vec::new(),
        };
        if let Some(lat) = view.get("lat").filter(|_| layout == Layout::Map) {
            self.not_in_obsidian(
                lat.span,
                "Obsidian's map has no `lat` and `long`",
                "name a property or a formula of both under `coordinates`",
            );
        }
        Ok(found.into_iter().filter_map(|(role, value)| Some((role, value?))).collect())
    }
}

/// The display name of each property that has one. The early beta kept them under `display`.
fn display_names(document: &Yaml) -> FxHashMap<&str, &str> {
    let entries = |key| document.get(key).and_then(Yaml::entries).unwrap_or_default();
    let old = entries("display").iter().filter_map(|(id, name)| Some((id.text(), name.scalar()?.text())));
    old.chain(entries("properties").iter().filter_map(|(id, all)| Some((id.text(), all.text("displayName")?))))
        .collect()
}
