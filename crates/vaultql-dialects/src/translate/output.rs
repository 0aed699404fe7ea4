//! Translates what is shown of the rows: the layout, columns, headings and summaries.

use vaultql_core::builtin::{AnyFn, Builtin, FileField};
use vaultql_core::function::Form;
use vaultql_core::ir::{
    Column, Columns, Decoration, Expr, ExprKind, Layout, Query, Reads, Sections, SortKey, Step, Summary,
};
use vaultql_core::rules::Files;
use vaultql_core::{Diagnostic, Kind, Span, Text, Value};

use super::leaf::Leaf;
use super::plan::{Cell, Figure, Plan};
use super::target::{Grouping, Shown};
use super::term::{Need, Printed, Spelling, Term, fails};
use super::writer::Writer;
use crate::lower::Lowered;

/// The field of the row's file that an expression reads, if it is just that.
pub(super) fn file_field(expr: &Expr) -> Option<FileField> {
    let builtin = match &expr.kind {
        ExprKind::Member(object, _, fields) if object.kind == ExprKind::File => {
            fields.iter().find(|field| field.params[0].kinds.has(Kind::File))?.builtin
        }
        ExprKind::Call(call) if call.arguments.first().is_some_and(|file| file.kind == ExprKind::File) => {
            call.builtin()
        }
        _ => return None,
    };
    if let Builtin::File(field) = builtin { Some(field) } else { None }
}

/// Whether an expression joins text with pieces of Markdown or HTML.
fn builds_markup(expr: &Expr) -> bool {
    let is_markup = |operand: &Expr| {
        let text = operand.as_literal().and_then(Value::as_str).unwrap_or_default();
        ["**", "==", "~~", "](", "[[", "</", "<br", "<img", "<progress"].iter().any(|mark| text.contains(mark))
    };
    match &expr.kind {
        ExprKind::Chain(..) if expr.children().into_iter().any(is_markup) => true,
        ExprKind::Call(call) if call.builtin() != Builtin::Any(AnyFn::If) => false,
        _ => expr.children().into_iter().any(builds_markup),
    }
}

impl Writer<'_> {
    /// Fills in the plan's output; `grouped` are the steps from a grouping on. Gives the pairs of columns.
    pub(super) fn show_rows(
        &mut self,
        query: &Query,
        grouped: &[Step],
        plan: &mut Plan,
    ) -> Lowered<Vec<(usize, usize)>> {
        let output = &query.output;
        self.layout(query, plan)?;
        if let Some(render) = &output.render {
            self.drop_decoration(render.span, "the template");
        }
        if !grouped.is_empty() {
            return self.groups(query, grouped, plan).map(|()| Vec::new());
        }
        if let Some(Sections::ByKey(key)) = &output.sections {
            self.headings(key, plan)?;
        }
        let mut pairs = Vec::new();
        match &output.columns {
            Columns::All => self.whole_record(query, plan)?,
            Columns::Chosen(columns) | Columns::Fixed(columns) => {
                for (at, column) in columns.iter().enumerate() {
                    pairs.extend(self.column(column, at == 0, query, plan)?.then(|| (at, plan.cells.len() - 1)));
                }
            }
        }
        if plan.cells.is_empty()
            || self.abilities.caps_rows
                && plan.cells.iter().all(|cell| cell.value.as_ref().is_some_and(|value| value.printed.text != "name"))
        {
            plan.cells.insert(0, Cell { title: None, value: None });
            pairs.iter_mut().for_each(|pair| pair.1 += 1);
        }
        output.summaries.iter().try_for_each(|summary| self.summary(summary, plan))?;
        Ok(
            if self.abilities.shown == Shown::Columns
                && (plan.grouping.is_none() || self.abilities.grouping == Grouping::Headings)
            {
                pairs
            } else {
                Vec::new()
            },
        )
    }

    pub(super) fn drop_decoration(&mut self, span: Span, what: &str) {
        self.warn(Diagnostic::warning(
            "decoration_dropped",
            span,
            format!("{} has no counterpart of {what}, so it is left out", self.request.to),
        ));
    }

    fn layout(&mut self, query: &Query, plan: &mut Plan) -> Lowered<()> {
        let (output, kept) = (&query.output, self.abilities.layouts.contains(&query.output.layout));
        plan.layout = if kept { output.layout } else { Layout::Table };
        if !kept && !matches!(output.layout, Layout::Table | Layout::List) {
            let span = output.columns.listed().first().map_or(query.source.span, |column| column.value.span);
            self.drop_decoration(span, &format!("the {} view", format!("{:?}", output.layout).to_lowercase()));
        }
        for (role, value) in &output.decorations {
            match role {
                Decoration::Image | Decoration::Coordinates if kept => {
                    let spelling = self.shown(value, &format!("{role:?}").to_lowercase())?;
                    plan.decorations.push((*role, spelling));
                }
                Decoration::Image => self.drop_decoration(value.span, "a card's image"),
                _ => self.drop_decoration(value.span, "this setting of a marker"),
            }
        }
        Ok(())
    }

    /// A value that is shown, under a name if the target needs one.
    pub(super) fn shown(&mut self, value: &Expr, hint: &str) -> Lowered<Spelling> {
        let term = self.root(value, Need::Value)?;
        self.commit(&term);
        if self.from.semantics.rules.files == Files::Objects
            && term.values().flat_map(Value::items).any(|value| matches!(value, Value::File(_) | Value::Record(_)))
        {
            let message = format!(
                "{} is an object of many fields in {} but a link in {}",
                self.quote(value.span),
                self.request.from,
                self.request.to
            );
            self.warn(Diagnostic::warning("value_type", value.span, message));
        }
        if self.to.semantics.rules.files == Files::Objects
            && term.best().values.iter().any(|value| matches!(value, Value::File(_)))
        {
            return Ok(Spelling {
                printed: Printed::atom(format!("{}.link", term.best().printed.text)),
                ..term.best().clone()
            });
        }
        Ok(self.referable(term, hint))
    }

    /// Adds a column's cells, and says whether the last of them shows what the column does.
    fn column(&mut self, column: &Column, first: bool, query: &Query, plan: &mut Plan) -> Lowered<bool> {
        let (value, title) = (&column.value, column.titled.then(|| column.title.clone()));
        let fixed = matches!(query.output.columns, Columns::Fixed(_));
        let is_name = matches!(file_field(value), Some(FileField::Title | FileField::Stem))
            && self.request.idiomatic
            && self.to.semantics.rules.files == Files::Objects;
        if first && (value.kind == ExprKind::RowId || file_field(value) == Some(FileField::Link) || fixed || is_name) {
            if is_name {
                self.warn(Diagnostic::warning(
                    "value_type",
                    value.span,
                    format!("the name is text in {} but a link in {}", self.request.from, self.request.to),
                ));
            }
            plan.cells.push(Cell { title, value: None });
            return Ok(false);
        }
        if value.kind == ExprKind::Row {
            return self.whole_record(query, plan).map(|()| false);
        }
        let to = self.request.to;
        match self.abilities.shown {
            Shown::Path => {
                self.drop_decoration(value.span, "a column");
                return Ok(false);
            }
            Shown::Record => self.warn(Diagnostic::warning(
                "fixed_columns",
                query.source.span,
                format!("{to} shows the path, the formulas and all the frontmatter, not chosen columns"),
            )),
            Shown::Columns => {}
        }
        if self.request.from.target().abilities().renders_markdown
            && !self.abilities.renders_markdown
            && builds_markup(value)
        {
            let message = format!("{} renders this text as Markdown, and {to} shows it as it is", self.request.from);
            self.warn(Diagnostic::warning("decoration_dropped", value.span, message));
        }
        let hint = column.title.strip_prefix("formula.").unwrap_or(&column.title);
        let spelling = self.requiring(plan, |writer| writer.shown(value, hint))?;
        let is_own_title = spelling.property.as_deref() == Some(hint.strip_prefix("note.").unwrap_or(hint))
            || spelling.printed.text == hint;
        plan.cells.push(Cell { title: title.or_else(|| (!is_own_title).then(|| hint.into())), value: Some(spelling) });
        Ok(true)
    }

    /// In place of every field, the properties that the query names.
    fn whole_record(&mut self, query: &Query, plan: &mut Plan) -> Lowered<()> {
        if self.abilities.shown != Shown::Columns {
            return Ok(());
        }
        let message = format!(
            "{} shows every field of a note, and the translation only those that the query names",
            self.request.from
        );
        self.warn(Diagnostic::warning("fixed_columns", query.source.span, message));
        let mut reads = Reads::default();
        reads.add_query(query, self.formulas);
        plan.cells.extend(plan.cells.is_empty().then_some(Cell { title: None, value: None }));
        for (name, span) in
            reads.properties.into_iter().filter(|(_, span)| !query.source.span.range().contains(&span.start))
        {
            let term = self.leaf(&Leaf::Property(name), span)?;
            plan.cells.push(Cell { title: None, value: Some(term.best().clone()) });
        }
        Ok(())
    }

    fn headings(&mut self, key: &SortKey, plan: &mut Plan) -> Lowered<()> {
        let (from, to, span) = (self.request.from, self.request.to, key.value.span);
        match self.abilities.grouping {
            Grouping::None if self.abilities.shown == Shown::Path => self.drop_decoration(span, "group headings"),
            Grouping::None => {
                self.warn(Diagnostic::warning(
                    "grouped_rows",
                    span,
                    format!("{to} has no group headings, so the rows are only sorted by {}", self.quote(span)),
                ));
                let keys = if plan.limit.is_none() { self.sort_keys(key)? } else { Vec::new() };
                plan.order.splice(..0, keys);
            }
            grouping => {
                if grouping == Grouping::Rows {
                    self.warn(Diagnostic::warning(
                        "grouped_rows",
                        span,
                        format!("{from} shows a group as a heading over its rows, and {to} as one row of lists"),
                    ));
                }
                self.group_by(key, plan)?;
            }
        }
        Ok(())
    }

    /// Groups have one key, so a place for the missing ones can only be warned of.
    pub(super) fn group_by(&mut self, key: &SortKey, plan: &mut Plan) -> Lowered<()> {
        let hint = self.quote(key.value.span);
        let spelling = self.requiring(plan, |writer| writer.shown(&key.value, &hint))?;
        let term = self.root(&key.value, Need::Value)?;
        self.check_order(&term, key.descending);
        plan.grouping = Some((spelling, key.descending));
        Ok(())
    }

    fn summary(&mut self, summary: &Summary, plan: &mut Plan) -> Lowered<()> {
        let ExprKind::Lambda(function) = &summary.function.kind else {
            return Err(self.inexpressible(summary.function.span));
        };
        if self.abilities.grouping != Grouping::Headings {
            self.drop_decoration(summary.function.span, "a summary row");
            return Ok(());
        }
        let value = self.shown(&summary.value, &summary.property)?;
        let (name, expression) = match &function.body.kind {
            ExprKind::Call(call) if call.overloads[0].form == Form::Summary => {
                match self.request.to.table().find(Form::Summary, call.overloads[0].name) {
                    [] => {
                        self.drop_decoration(summary.function.span, "this summary");
                        return Ok(());
                    }
                    [row, ..] => {
                        if row.builtin != call.builtin() {
                            self.warn(Diagnostic::warning(
                                "different_value",
                                summary.function.span,
                                format!("in {} `{}` is: {}", self.request.to, row.name, row.doc.to_lowercase()),
                            ));
                        }
                        (row.name.into(), None)
                    }
                }
            }
            _ => {
                let named = summary.name.chars().all(|c| c.is_alphanumeric() || " _-".contains(c));
                (
                    if named {
                        summary.name.clone()
                    } else {
                        Text::from(format!("summary {}", plan.figures.len() + 1))
                    },
                    Some(self.over_values(&summary.value, &function.body)?),
                )
            }
        };
        plan.figures.push(Figure { value: Some(value), name, expression });
        Ok(())
    }

    /// An expression whose first variable is the list of a column's values.
    pub(super) fn over_values(&mut self, column: &Expr, body: &Expr) -> Lowered<String> {
        let column = self.root(column, Need::Value)?;
        let list = |keep: &dyn Fn(&Value) -> bool| {
            let (originals, translations): (Vec<Value>, Vec<Value>) = column
                .pairs()
                .filter(|(original, _)| !fails(original) && keep(original))
                .map(|(original, translated)| (original.clone(), translated.clone()))
                .unzip();
            (originals.into(), translations.into())
        };
        self.locals =
            vec![Term::of(Printed::atom("values"), [list(&|value| !value.is_null()), list(&|_| true)], body.span)];
        let term = self.root(body, Need::Value);
        self.locals.clear();
        Ok(self.commit(&term?).printed.text)
    }
}
