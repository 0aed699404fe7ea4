//! The IR as text, for snapshots and for debugging.

use std::fmt::{self, Display, Formatter};

use super::{Body, Columns, Expr, ExprKind, Program, Query, Sections, SortKey, StepKind};
use crate::Value;

fn listed<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

impl Display for Expr {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match &self.kind {
            ExprKind::Literal(Value::Text(text)) => write!(out, "{text:?}"),
            ExprKind::Literal(Value::Number(number)) => write!(out, "{number}"),
            ExprKind::Literal(Value::Bool(flag)) => write!(out, "{flag}"),
            ExprKind::Literal(Value::Duration(duration)) => out.write_str(&duration.iso()),
            ExprKind::Literal(Value::Regex(regex)) => write!(out, "{regex}"),
            ExprKind::Literal(value) => write!(out, "{value:?}"),
            ExprKind::Link(link) => write!(out, "[[{}]]", link.target()),
            ExprKind::Date(text) => write!(out, "Date({text})"),
            ExprKind::Property(name) => write!(out, "`{name}`"),
            ExprKind::List(items) => write!(out, "[{}]", listed(items)),
            ExprKind::Object(entries) => {
                write!(out, "{{{}}}", listed(entries.iter().map(|(key, value)| format!("{key:?}: {value}"))))
            }
            ExprKind::Member(object, name, _) => write!(out, "{object}.{name}"),
            ExprKind::Index(object, index) => write!(out, "{object}[{index}]"),
            ExprKind::Not(operand) => write!(out, "Not({operand})"),
            ExprKind::Negate(operand) => write!(out, "Negate({operand})"),
            ExprKind::Chain(first, rest) => {
                write!(out, "({first}")?;
                rest.iter().try_for_each(|(operator, operand)| write!(out, " {} {operand}", operator.symbol()))?;
                out.write_str(")")
            }
            ExprKind::Call(call) => write!(out, "{:?}({})", call.builtin(), listed(&call.arguments)),
            ExprKind::Apply(function, arguments) => write!(out, "({function})({})", listed(arguments)),
            ExprKind::Lambda(lambda) => write!(out, "({}) => {}", listed(&lambda.parameters), lambda.body),
            ExprKind::Query(query) => write!(out, "{{{}}}", query.to_string().trim_end().replace('\n', "; ")),
            ExprKind::Invalid(fault) => write!(out, "Invalid({})", fault.diagnostic().code),
            other => write!(out, "{other:?}"),
        }
    }
}

impl Display for SortKey {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}", self.value, if self.descending { "descending" } else { "ascending" })
    }
}

impl Display for Query {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        self.name.iter().try_for_each(|name| writeln!(out, "view {name:?}"))?;
        writeln!(out, "source {:?}", self.source.rows)?;
        self.source.tables.iter().try_for_each(|(path, _)| writeln!(out, "table {path:?}"))?;
        self.source.selection.iter().try_for_each(|selection| writeln!(out, "select {selection}"))?;
        for step in &self.steps {
            match &step.kind {
                StepKind::Filter(condition) => writeln!(out, "filter {condition}"),
                StepKind::Flatten(name, value) => writeln!(out, "flatten {name:?} = {value}"),
                StepKind::Group(name, key) => writeln!(out, "group {name:?} = {key}"),
                StepKind::Sort(keys) => writeln!(out, "sort {}", listed(keys)),
                StepKind::Skip(count) => writeln!(out, "skip {count}"),
                StepKind::Limit(count) => writeln!(out, "limit {count}"),
                StepKind::Distinct => writeln!(out, "distinct"),
            }?;
        }
        let output = &self.output;
        match &output.sections {
            Some(Sections::ByKey(key)) => writeln!(out, "sections {key}")?,
            Some(Sections::Groups) => writeln!(out, "sections of the groups")?,
            None => {}
        }
        writeln!(
            out,
            "layout {:?}{}",
            output.layout,
            if output.columns == Columns::All { ", all fields" } else { "" }
        )?;
        output
            .columns
            .listed()
            .iter()
            .try_for_each(|column| writeln!(out, "column {:?} = {}", column.title, column.value))?;
        output
            .summaries
            .iter()
            .try_for_each(|summary| writeln!(out, "summarize {} with {}", summary.value, summary.function))?;
        output.decorations.iter().try_for_each(|(role, value)| writeln!(out, "decorate {role:?} = {value}"))?;
        output.render.iter().try_for_each(|render| writeln!(out, "render {render}"))
    }
}

impl Display for Program {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        for (index, formula) in self.formulas.iter().enumerate() {
            writeln!(out, "Formula({index}) {:?} = {}", formula.name, formula.value)?;
        }
        match &self.body {
            Body::Expression(expr) => writeln!(out, "{expr}"),
            Body::Queries(queries) => queries.iter().try_for_each(|query| query.fmt(out)),
        }
    }
}
