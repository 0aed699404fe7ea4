//! Summaries: the built-in ones, and a document's own expressions over `values`.

use vaultql_core::builtin::Aggregate;
use vaultql_core::function::{Form, Function, row};
use vaultql_core::ir::{Expr, ExprKind, Summary};
use vaultql_core::{Diagnostic, Kinds};

use super::{Lowerer, Shape};
use crate::Dialect;
use crate::lower::{self, Lower, Lowered};
use crate::syntax::Snippet;
use crate::syntax::yaml::Yaml;

const SHAPE: Shape = Shape("summaries:\n  price: Sum");

/// Obsidian rounds two of them, which the specification does not.
#[rustfmt::skip]
pub(super) fn rows(rounded: bool) -> Vec<Function> {
    let own = if rounded {[
        ("Average", Aggregate::RoundedMeanOfAll, "The sum of the numbers over the count of all rows, to two decimals."),
        ("Stddev", Aggregate::RoundedDeviation, "The standard deviation of the numbers, to two decimals."),
    ]} else {[
        ("Average", Aggregate::MeanOfAll, "The sum of the numbers over the count of all rows."),
        ("Stddev", Aggregate::Deviation, "The standard deviation of the numbers."),
    ]};
    let unique = ("Unique", Aggregate::Distinct, "How many different values there are.");
    own.into_iter().chain([unique]).chain(COMMON).map(summary).collect()
}

/// The row for a built-in summary.
pub(crate) fn summary((name, aggregate, doc): (&'static str, Aggregate, &'static str)) -> Function {
    row(Form::Summary, name, aggregate).param("values", Kinds::LIST).doc(doc)
}

/// The summaries that Bases and mdbase compute alike.
pub(crate) const COMMON: [(&str, Aggregate, &str); 11] = [
    ("Sum", Aggregate::Sum, "The sum of the numbers."),
    ("Min", Aggregate::Min, "The lowest number."),
    ("Max", Aggregate::Max, "The highest number."),
    ("Median", Aggregate::Median, "The median of the numbers."),
    ("Range", Aggregate::Range, "The distance from the lowest number or date to the highest."),
    ("Earliest", Aggregate::Earliest, "The earliest date."),
    ("Latest", Aggregate::Latest, "The latest date."),
    ("Checked", Aggregate::Checked, "How many values are true."),
    ("Unchecked", Aggregate::Unchecked, "How many values are false."),
    ("Empty", Aggregate::Empty, "How many values are missing or empty."),
    ("Filled", Aggregate::Filled, "How many values are not empty."),
];

impl Lowerer<'_> {
    /// The summaries that a document defines, each as a function of `values`.
    pub fn summary_definitions<'y>(&mut self, defined: Option<&'y Yaml>) -> Lowered<Vec<(&'y str, Expr)>> {
        let shape = Shape("summaries:\n  roundedMean: values.mean().round(1)");
        let entries = defined.map(|defined| shape.entries(defined, "summaries")).transpose()?.unwrap_or_default();
        entries
            .iter()
            .map(|(name, value)| Ok((name.text(), self.summary_expression(shape.scalar(value, "a summary")?)?)))
            .collect()
    }

    fn summary_expression(&mut self, text: &Snippet) -> Lowered {
        self.function(vec!["values".into()], text.span(), |lowerer| lowerer.tolerantly(text, &["values"]))
    }

    /// The summaries that a mapping assigns to properties.
    pub fn summaries(&mut self, assigned: Option<&Yaml>, defined: &[(&str, Expr)]) -> Lowered<Vec<Summary>> {
        let entries = assigned.map(|assigned| SHAPE.entries(assigned, "summaries")).transpose()?.unwrap_or_default();
        let entries = entries.iter().filter(|(_, name)| !name.is_null());
        entries
            .map(|(property, name)| {
                let name = SHAPE.scalar(name, "a summary")?;
                Ok(Summary {
                    property: property.text().into(),
                    name: name.text().into(),
                    value: self.property(property)?,
                    function: self.summary(name, defined)?,
                })
            })
            .collect()
    }

    fn summary(&mut self, name: &Snippet, defined: &[(&str, Expr)]) -> Lowered {
        let (table, span) = (self.dialect.table(), name.span());
        if let Some((_, function)) = defined.iter().find(|entry| entry.0 == name.text()) {
            return Ok(function.clone());
        }
        let wanted = if name.text() == "date_range" { "range" } else { name.text() };
        if let Some(known) = table.names(Form::Summary).find(|known| known.eq_ignore_ascii_case(wanted)) {
            if known != name.text() {
                self.not_in_obsidian(
                    span,
                    format!("Obsidian has no summary `{}`", name.text()),
                    format!("write `{known}`"),
                );
            }
            return self.function(vec!["values".into()], span, |_| {
                lower::call(table.find(Form::Summary, known), vec![ExprKind::Local(0).at(span)], span)
            });
        }
        if !name.text().contains("values") || self.dialect == Dialect::Mdbase {
            let error = Diagnostic::error("unknown_summary", span, format!("there is no summary `{}`", name.text()));
            let mut known: Vec<&str> = table.names(Form::Summary).collect();
            known.extend(defined.iter().map(|entry| entry.0));
            return self.tolerate(Err(error.suggest(name.text(), known)));
        }
        self.not_in_obsidian(
            span,
            "Obsidian takes only a summary's name here",
            "define the expression under the top-level `summaries`, and name it here",
        );
        self.summary_expression(name)
    }
}
