//! Fits a query's source and steps into the one order that the targets have: filter, sort, limit.

use std::borrow::Cow;

use vaultql_core::builtin::{Builtin, FileField, LinkFn};
use vaultql_core::ir::{Expr, ExprKind, Formula, Operator, Query, Rows, SortKey, Step, StepKind};
use vaultql_core::{Diagnostic, FileId, Kind, Span, Text, Value};

use super::leaf::{self, Leaf};
use super::plan::{Condition, Plan};
use super::probing::passes;
use super::target::Shown;
use super::term::Need;
use super::writer::Writer;
use super::{existence, neutral};
use crate::lower::Lowered;

/// The conditions that every row of a query must pass before it is grouped.
pub(super) fn conjuncts(query: &Query) -> Vec<&Expr> {
    let steps = query.steps.iter().take_while(|step| !matches!(step.kind, StepKind::Group(..)));
    let filters =
        steps.filter_map(|step| if let StepKind::Filter(condition) = &step.kind { Some(condition) } else { None });
    query.source.selection.iter().chain(filters).flat_map(|condition| condition.operands(Operator::And)).collect()
}

/// Whether a condition reads only the file, and no property.
pub(super) fn is_on_files(condition: &Expr) -> bool {
    !condition.any(&|inner| Leaf::of(inner).is_some_and(|leaf| !matches!(leaf, Leaf::Local(_))))
}

/// Whether a condition gives the same for every attachment, since it reads only what attachments lack.
fn is_on_contents(atom: &Expr, formulas: &[Formula]) -> bool {
    let of_contents = |builtin| {
        matches!(
            builtin,
            Builtin::Link(LinkFn::HasTag | LinkFn::HasLink | LinkFn::HasProperty)
                | Builtin::File(FileField::Tags | FileField::TagsWithParents | FileField::Links | FileField::Contents)
        )
    };
    let is_markdown_test =
        matches!(&atom.kind, ExprKind::Chain(_, rest) if rest[0].1.as_literal() == Some(&"md".into()));
    match &atom.kind {
        _ if is_markdown_test => true,
        ExprKind::Call(call) if of_contents(call.builtin()) && call.arguments[0].kind == ExprKind::File => true,
        ExprKind::Member(object, _, fields) if object.kind == ExprKind::File => {
            fields.iter().all(|field| of_contents(field.builtin))
        }
        _ => match Leaf::of(atom) {
            // One level of formulas is enough for real bases, and keeps the work bounded.
            Some(Leaf::Formula(index)) => {
                formulas.get(index).is_some_and(|formula| is_on_contents(&formula.value, &[]))
            }
            Some(leaf) => matches!(leaf, Leaf::Property(_) | Leaf::Written(_) | Leaf::Local(_)),
            None => {
                !matches!(atom.kind, ExprKind::File | ExprKind::This)
                    && atom.children().into_iter().all(|child| is_on_contents(child, formulas))
            }
        },
    }
}

pub(super) fn refusal(span: Span, message: String, help: &str) -> Diagnostic {
    Diagnostic::error("unsupported_step", span, message).help(help)
}

impl Writer<'_> {
    /// A query's plan, and which of its cells show which of the original's columns.
    pub(super) fn plan(&mut self, query: &Query) -> Lowered<(Plan, Vec<(usize, usize)>)> {
        (self.exclusions, self.bindings, self.required) = Default::default();
        let mut plan = Plan { name: query.name.clone(), ..Plan::default() };
        self.check_source(query)?;
        query.source.selection.iter().try_for_each(|selection| self.add_filter(selection, &mut plan))?;
        let grouped =
            query.steps.iter().position(|step| matches!(step.kind, StepKind::Group(..))).unwrap_or(query.steps.len());
        let mut query = Cow::Borrowed(query);
        for at in 0..grouped {
            if let Err(refusal) = self.step(&query.steps[at], &query, &mut plan) {
                let tested = existence::tested(&query, at, self.request.from.table());
                query =
                    Cow::Owned(tested.filter(|_| refusal.code == "unsupported_step").ok_or_else(|| refusal.clone())?);
                self.step(&query.steps[at], &query, &mut plan).map_err(|_| refusal)?;
                self.warn_of_repeats(query.steps[at].span);
            }
        }
        let query = &*query;
        let columns = self.show_rows(query, &query.steps[grouped..], &mut plan)?;
        self.fit_rows(query, &mut plan)?;
        plan.filter = (!plan.filters.is_empty())
            .then(|| self.inline(&Condition::joined(Operator::And, plan.filters.clone())).text);
        Ok((plan, columns))
    }

    fn check_source(&self, query: &Query) -> Lowered<()> {
        let (to, source) = (self.request.to, &query.source);
        let refuse =
            |span, message: String, help: &str| Err(Diagnostic::error("unsupported_source", span, message).help(help));
        match (&source.rows, source.tables.first()) {
            (_, Some((_, span))) => {
                refuse(*span, format!("{to} cannot query a CSV file"), "make a note of each record, or keep this query")
            }
            (Rows::Tasks, _) => refuse(
                query.output.columns.listed().first().map_or(source.span, |column| column.value.span),
                format!("a query for tasks cannot become one for {to}, whose rows here would be files"),
                "keep this query, or give each task a note of its own",
            ),
            (Rows::Tagged(tag), _) => refuse(
                source.span,
                format!("`{tag}` selects parts of pages, and the rows of {to} are files"),
                "query `page`, or a tag that only pages have",
            ),
            _ => Ok(()),
        }
    }

    pub(super) fn add_filter(&mut self, condition: &Expr, plan: &mut Plan) -> Lowered<()> {
        for conjunct in condition
            .operands(Operator::And)
            .into_iter()
            .filter(|conjunct| conjunct.as_literal() != Some(&Value::Bool(true)))
        {
            match (self.abilities.shown != Shown::Path && is_on_files(conjunct))
                .then(|| self.source(conjunct))
                .flatten()
            {
                Some(source) => plan.sources.push(source),
                None => plan.filters.extend(self.filter(conjunct)?),
            }
        }
        Ok(())
    }

    /// Does work whose failing rows the original drops, and filters them out if no limit has been applied yet.
    pub(super) fn requiring<T>(&mut self, plan: &mut Plan, work: impl FnOnce(&mut Self) -> Lowered<T>) -> Lowered<T> {
        self.requirements = plan.limit.is_none().then(Vec::new);
        let done = work(self);
        plan.filters.extend(self.take_requirements());
        done
    }

    fn step(&mut self, step: &Step, query: &Query, plan: &mut Plan) -> Lowered<()> {
        let (to, span, searches) = (self.request.to, step.span, self.abilities.shown == Shown::Path);
        match &step.kind {
            StepKind::Filter(_) if plan.limit.is_some() => {
                return Err(refusal(
                    span,
                    format!("{to} cannot filter after a limit"),
                    "filter first, if that is what is meant",
                ));
            }
            StepKind::Filter(condition) => self.add_filter(condition, plan)?,
            StepKind::Flatten(..) | StepKind::Limit(_) | StepKind::Skip(_) if searches => {
                return Err(refusal(
                    span,
                    format!("{to} only selects files, and has nothing like {}", self.quote(span)),
                    "leave it out",
                ));
            }
            StepKind::Flatten(name, value) => self.bind(name, value, span, plan)?,
            StepKind::Sort(_) if searches => self.warn(Diagnostic::warning(
                "sort_order",
                span,
                format!("{to} cannot sort, so the notes come in another order"),
            )),
            StepKind::Sort(_) if plan.limit.is_some() => {
                self.warn(Diagnostic::warning(
                    "sort_order",
                    span,
                    format!("{to} cannot sort again after a limit, so the same notes come in another order"),
                ));
            }
            StepKind::Sort(keys) => self.add_order(keys, plan)?,
            StepKind::Skip(0) => {}
            StepKind::Skip(count) if self.abilities.skips => plan.skip = *count,
            StepKind::Skip(_) => {
                return Err(refusal(
                    span,
                    format!("{to} cannot pass over the first rows"),
                    "leave the offset out, or filter by the sort key",
                ));
            }
            StepKind::Limit(count) => plan.limit = Some(self.count(count)?.min(plan.limit.unwrap_or(usize::MAX))),
            StepKind::Distinct => self.check_distinct(query),
            StepKind::Group(..) => {}
        }
        Ok(())
    }

    /// A later sort decides first, and leaves its ties to the earlier one.
    fn add_order(&mut self, keys: &[SortKey], plan: &mut Plan) -> Lowered<()> {
        let keys: Vec<_> = self.requiring(plan, |writer| keys.iter().map(|key| writer.sort_keys(key)).collect())?;
        plan.order.splice(..0, keys.into_iter().flatten());
        Ok(())
    }

    fn count(&self, count: &Expr) -> Lowered<usize> {
        let fixed = !leaf::touches_files(count)
            && is_on_files(count)
            && !count.any(&|inner| matches!(&inner.kind, ExprKind::Query(_) | ExprKind::Call(_)));
        match self.original(count, &[], None) {
            Value::Number(number @ 0.0..) if fixed => Ok(number as usize),
            _ => Err(refusal(
                count.span,
                format!("a limit in {} is a fixed number, 0 or more", self.request.to),
                "write the number",
            )),
        }
    }

    /// Flattening a value that is never a list only names it.
    fn bind(&mut self, name: &Text, value: &Expr, span: Span, plan: &mut Plan) -> Lowered<()> {
        let multiplies = || {
            let message = format!(
                "{} makes a row for each item of a list, and {} has one row for each file",
                self.quote(span),
                self.request.to
            );
            refusal(span, message, "test the list with `contains` or `any`, or show it in one cell")
        };
        let refused = multiplies();
        let unknown = Leaf::of(value).is_some_and(|leaf| {
            leaf.name().is_some()
                && !self.profile.properties.contains_key(&leaf)
                && self.bindings.iter().all(|binding| leaf.name() != Some(&binding.0))
        });
        let of_items = value.any(&|inner| matches!(&inner.kind, ExprKind::Member(_, _, [field]) if matches!(field.builtin, Builtin::File(FileField::Items | FileField::Tasks))));
        if unknown {
            return Err(refused.help("if it is never a list, translate with the vault, which shows that"));
        }
        if of_items && !matches!(&value.kind, ExprKind::Call(_) | ExprKind::Chain(..)) {
            return Err(refused);
        }
        let term = self.requiring(plan, |writer| writer.root(value, Need::Value))?;
        if term.values().any(|value| value.kind() == Kind::List) {
            return Err(refused);
        }
        let named = if term.constant.is_some() || term.best().property.is_some() {
            term
        } else {
            self.define(name, term, true)
        };
        self.exclusions.retain(|exclusion| exclusion.leaf != Leaf::Property(name.clone()));
        self.bindings.push((name.clone(), named));
        Ok(())
    }

    fn warn_of_repeats(&mut self, span: Span) {
        let (from, to) = (self.request.from, self.request.to);
        let message = format!("{from} repeats a note for each item that passes the filters, and {to} shows it once");
        self.warn(Diagnostic::warning("repeated_rows", span, message));
    }

    fn check_distinct(&mut self, query: &Query) {
        let columns = query.output.columns.listed();
        let names_row = |expr: &Expr| matches!(&expr.kind, ExprKind::Call(call) if call.builtin() == Builtin::File(FileField::PageName));
        if let Some(first) = columns.first().filter(|_| !columns.iter().any(|column| names_row(&column.value))) {
            let message =
                format!("{} shows equal rows once, and {} shows one for each note", self.request.from, self.request.to);
            self.warn(Diagnostic::warning("repeated_rows", first.value.span, message));
        }
    }

    /// Makes up for the files that only one of the languages takes for rows.
    fn fit_rows(&mut self, query: &Query, plan: &mut Plan) -> Lowered<()> {
        let (from, to, span) = (self.request.from, self.request.to, query.source.span);
        if self.abilities.caps_rows && plan.limit.is_none() {
            self.warn(Diagnostic::warning(
                "row_limit",
                span,
                format!("{to} shows at most 1,000 rows of a query without a limit"),
            ));
        }
        let attachments: Vec<FileId> = self.witness.vault.find("Area/picture.png").into_iter().collect();
        let is_bound = |inner: &Expr| matches!(&inner.kind, ExprKind::Property(name) if self.bindings.iter().any(|binding| binding.0 == *name));
        let excludes = |conjunct: &&Expr| {
            is_on_contents(conjunct, self.formulas)
                && !conjunct.any(&is_bound)
                && attachments.iter().all(|&file| !passes(self.from, [*conjunct], file))
        };
        if (query.source.rows == Rows::Files) == self.abilities.attachments || conjuncts(query).iter().any(excludes) {
            return Ok(());
        }
        if self.abilities.attachments && !self.request.idiomatic {
            let is_note = neutral::of_file(FileField::Extension, span).then(Operator::Equal, Expr::literal("md", span));
            let at = plan
                .filters
                .iter()
                .take(query.source.selection.iter().flat_map(|selection| selection.operands(Operator::And)).count())
                .count();
            let filters = self.filter(&is_note)?;
            plan.filters.splice(at..at, filters);
        } else if self.profile.selects_attachments {
            let (with, without) = if self.abilities.attachments { (to, from) } else { (from, to) };
            self.warn(Diagnostic::warning(
                "attachments",
                span,
                format!("attachments that pass the filters are rows in {with} but not in {without}"),
            ));
        }
        Ok(())
    }
}
