//! What a program reads of a vault, so that no more is loaded.

use std::collections::{BTreeMap, BTreeSet};

use super::{Columns, Expr, ExprKind, Formula, Query, Rows, StepKind};
use crate::builtin::{Builtin, FileField, LinkFn};
use crate::function::{Form, Function};
use crate::{Span, Text};

/// What a query or an expression reads.
#[derive(Clone, Debug, Default)]
pub struct Reads {
    /// The properties of rows, each with the place where it is first named.
    pub properties: Vec<(Text, Span)>,
    /// Those and every other name that may be a property of some note.
    pub names: BTreeSet<Text>,
    /// The fields of the rows' files.
    pub file_fields: BTreeSet<FileField>,
    /// The tags asked for by name.
    pub tags: BTreeSet<Text>,
    /// The names of the functions and methods called.
    pub functions: BTreeSet<&'static str>,
    /// Whether it reads the links of each row.
    pub links: bool,
    /// Whether it shows every field of each row.
    pub everything: bool,
    bound: BTreeSet<Text>,
    /// The position of each name among the properties.
    listed: BTreeMap<Text, usize>,
    visited: BTreeSet<usize>,
    grouped: bool,
}

impl Reads {
    /// Adds what a query reads.
    pub fn add_query(&mut self, query: &Query, formulas: &[Formula]) {
        self.everything |= query.output.columns == Columns::All;
        if query.source.rows == Rows::Tasks {
            self.file_fields.insert(FileField::Tasks);
        }
        self.bound.clear();
        self.grouped = false;
        for step in &query.steps {
            if let StepKind::Flatten(name, value) | StepKind::Group(name, value) = &step.kind {
                self.add(value, formulas);
                self.bound.insert(name.clone());
            }
            if matches!(step.kind, StepKind::Group(..)) {
                self.bound.extend(["key".into(), "rows".into()]);
                self.grouped = true;
            }
        }
        query.expressions().into_iter().for_each(|expr| self.add(expr, formulas));
    }

    /// Adds what an expression reads.
    pub fn add(&mut self, expr: &Expr, formulas: &[Formula]) {
        let mut pending = vec![expr];
        while let Some(expr) = pending.pop() {
            expr.walk(&mut |expr| match &expr.kind {
                ExprKind::Formula(index) if self.visited.insert(*index) => pending.push(&formulas[*index].value),
                ExprKind::Query(query) => self.add_query(query, formulas),
                _ => self.note(expr),
            });
        }
    }

    fn note(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Property(name) => self.property(name, expr.span),
            ExprKind::Member(object, name, _) if self.is_row(object) && name != "file" => {
                self.property(name, expr.span)
            }
            ExprKind::Member(object, name, fields) => {
                self.names.insert(name.clone());
                if !object.any(&|inner| inner.kind == ExprKind::This) && self.is_file(object) {
                    self.functions_of_files(fields);
                }
            }
            ExprKind::Call(call) => {
                self.functions_of_files(call.overloads);
                self.functions.extend(call.overloads.iter().filter(|row| row.form != Form::Hidden).map(|row| row.name));
                match call.builtin() {
                    Builtin::Link(LinkFn::HasTag) => {
                        self.tags
                            .extend(call.arguments.iter().filter_map(|tag| tag.as_literal()?.as_str().map(Text::from)));
                    }
                    Builtin::Link(LinkFn::HasLink) => self.links = true,
                    _ => {}
                }
            }
            _ => {}
        }
    }

    fn is_row(&self, object: &Expr) -> bool {
        match &object.kind {
            ExprKind::Row | ExprKind::Properties => true,
            ExprKind::Property(name) => self.grouped && name == "rows",
            _ => false,
        }
    }

    fn is_file(&self, object: &Expr) -> bool {
        matches!(&object.kind, ExprKind::File) || matches!(&object.kind, ExprKind::Member(_, name, _) if name == "file")
    }

    fn property(&mut self, name: &Text, span: Span) {
        self.names.insert(name.clone());
        if self.bound.contains(name) {
            return;
        }
        match *self.listed.entry(name.clone()).or_insert(self.properties.len()) {
            at if at < self.properties.len() => self.properties[at].1 = span.min(self.properties[at].1),
            _ => self.properties.push((name.clone(), span)),
        }
    }

    fn functions_of_files(&mut self, rows: &[Function]) {
        self.file_fields.extend(
            rows.iter().filter_map(|row| if let Builtin::File(field) = row.builtin { Some(field) } else { None }),
        );
    }
}
