//! What the two searches lower alike: faults, "and", "or", negation and groups.

use tree_sitter_note_search::{OBSIDIAN_MARKER, SEARCH_MARKER};
use vaultql_core::builtin::{Builtin, FileField};
use vaultql_core::ir::{
    Body, Column, Columns, Expr, ExprKind, Layout, Operator, Output, Query, Rows, SortKey, Source, StepKind,
};
use vaultql_core::limits::MAX_NESTING;
use vaultql_core::{Diagnostic, Span, Text};

use super::TABLE;
use super::fields::Fields;
use super::operators::Operators;
use crate::compile::Findings;
use crate::lower::{self, Lowered};
use crate::syntax::{Grammar, Node, Snippet};
use crate::{Dialect, Entry};

pub(super) fn call(builtin: impl Into<Builtin>, arguments: Vec<Expr>, span: Span) -> Expr {
    lower::implied(&TABLE, builtin, arguments, span)
}

pub(super) fn of_file(field: FileField, span: Span) -> Expr {
    call(field, vec![ExprKind::File.at(span)], span)
}

/// The text of a word or a phrase.
pub(super) fn needle(node: Node<'_>) -> Text {
    if node.kind() == "phrase" {
        lower::unescape_quotes(node.inside(1))
    } else {
        node.text().replace("\\\"", "\"").into()
    }
}

/// A lowerer of terms. `Scope` is what the terms around a term have set for it.
pub(super) trait Terms {
    type Scope: Clone;

    /// Lowers a node that is no conjunction, disjunction, negation or group.
    fn term(&mut self, node: Node<'_>, scope: &Self::Scope) -> Lowered;

    fn negated(&self, scope: &Self::Scope) -> Self::Scope {
        scope.clone()
    }

    fn condition(&mut self, node: Node<'_>, scope: &Self::Scope) -> Lowered {
        let nothing = Expr::literal(false, node.span());
        Ok(match node.kind() {
            kind @ ("conjunction" | "disjunction") => {
                let operands: Vec<_> = node
                    .children()
                    .into_iter()
                    .map(|operand| self.condition(operand, scope))
                    .collect::<Lowered<_>>()?;
                Expr::joined(if kind == "conjunction" { Operator::And } else { Operator::Or }, operands)
                    .unwrap_or(nothing)
            }
            "negation" => {
                Expr { span: node.span(), ..self.condition(node.field("operand")?, &self.negated(scope))?.negated() }
            }
            "group" => node.optional("query").map_or(Ok(nothing), |query| self.condition(query, scope))?,
            _ => self.term(node, scope)?,
        })
    }
}

pub(crate) fn lower(
    dialect: Dialect,
    snippet: &Snippet,
    entry: Entry,
    default_field: Option<&str>,
    findings: &mut Findings,
) -> Lowered<Body> {
    let parsed =
        Grammar::Search.parse(if dialect == Dialect::Search { SEARCH_MARKER } else { OBSIDIAN_MARKER }, snippet)?;
    let (root, span) = (parsed.root(), snippet.span());
    validate(root)?;
    findings.diagnostics.extend(snippet.text().match_indices(['“', '”']).take(1).map(|(at, quote)| {
        let warning = Diagnostic::warning(
            "typographic_quote",
            snippet.place(at, at + quote.len()),
            format!("`{quote}` is searched for as it is"),
        );
        warning.help("use straight quotes around a phrase")
    }));
    let mut fields = Fields { default: default_field.unwrap_or("title"), distances: Vec::new() };
    let (condition, rows) = match (root.optional("query"), dialect) {
        (None, _) => (Expr::literal(dialect == Dialect::Search, span), Rows::Notes),
        (Some(query), Dialect::Search) => (fields.condition(query, &Default::default())?, Rows::Notes),
        (Some(query), _) => Operators::lower(query, findings)?,
    };
    if entry == Entry::Expression {
        return Ok(Body::Expression(condition));
    }
    let best_first = Expr::joined(Operator::Add, fields.distances)
        .map(|value| StepKind::Sort(vec![SortKey { value, descending: false }]));
    let steps = std::iter::once(StepKind::Filter(condition)).chain(best_first).map(|step| step.at(span)).collect();
    let output = Output {
        layout: Layout::List,
        columns: Columns::Fixed(vec![Column::new("path", of_file(FileField::Path, span))]),
        ..Output::default()
    };
    Ok(Body::Queries(vec![Query { name: None, source: Source::all(rows), steps, output }]))
}

/// Fails with the first fault in the text, or if the nesting passes the limit.
fn validate(root: Node<'_>) -> Lowered<()> {
    let mut pending = vec![(root, root.span(), 0)];
    while let Some((node, parent, depth)) = pending.pop() {
        let (span, opening) = (node.span(), Span::new(parent.start, parent.start + 1));
        return Err(match node.kind() {
            "dangling_operator" => {
                Diagnostic::error("dangling_operator", span, format!("`{}` needs a term on each side", node.text()))
                    .help("add the term, or quote the word to search for it")
            }
            "unfinished_regex" => Diagnostic::error("unfinished_regex", span, "this regular expression is not closed")
                .help("add a `/`, or quote the text to search for it"),
            "unopened_parenthesis" => {
                Diagnostic::error("unbalanced_parens", span, "this `)` closes nothing").help("remove it, or quote it")
            }
            "unclosed_parenthesis" => {
                Diagnostic::error("unbalanced_parens", opening, "this `(` is not closed").help("add a `)`")
            }
            "unclosed_bracket" => {
                Diagnostic::error("unbalanced_parens", opening, "this `[` is not closed").help("add a `]`")
            }
            _ if depth > MAX_NESTING => lower::too_deep(span),
            _ => {
                pending.extend(node.children().into_iter().rev().map(|child| (child, span, depth + 1)));
                continue;
            }
        });
    }
    Ok(())
}
