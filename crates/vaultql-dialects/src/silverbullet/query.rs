//! Lowers SilverBullet's queries, whose clauses apply in one order however they are written.

use vaultql_core::Diagnostic;
use vaultql_core::builtin::{Builtin, ScriptFn};
use vaultql_core::ir::{Column, Columns, Expr, ExprKind, Operator, Output, Query, Rows, Source, StepKind};

use super::expression::{HINTS, Lowerer};
use super::functions::implied;
use crate::lower::{Lower, Lowered};
use crate::syntax::{Grammar, Node, Snippet};

/// How many rows a query without a limit gives.
pub(crate) const DEFAULT_LIMIT: usize = 1000;

pub(crate) fn lower_query(snippet: &Snippet) -> Lowered<Query> {
    let parsed = Grammar::SilverBullet.parse("", snippet)?;
    Lowerer { interpolates: true, ..Lowerer::default() }.query(parsed.checked("syntax_error", HINTS)?.field("query")?)
}

impl Lowerer {
    pub(super) fn query(&mut self, node: Node<'_>) -> Lowered<Query> {
        let outer = std::mem::replace(&mut self.in_query, true);
        let query = self.clauses(node);
        self.in_query = outer;
        query
    }

    fn clauses(&mut self, node: Node<'_>) -> Lowered<Query> {
        let tag = node.field("source")?;
        let (mut conditions, mut keys, mut columns, mut render) = (Vec::new(), Vec::new(), Vec::<Column>::new(), None);
        let mut limit = Expr::literal(DEFAULT_LIMIT, vaultql_core::Span::default());
        for clause in node.children().into_iter().skip(1) {
            match clause.kind() {
                "where_clause" => conditions.push(self.field(clause, "condition")?),
                "sort_clause" => keys.extend(self.sort_keys(clause)?),
                "limit_clause" => limit = self.field(clause, "count")?,
                "select_clause" => {
                    clause.children().into_iter().try_for_each(|column| self.select(column, &mut columns))?
                }
                "render_clause" => render = Some(self.render(clause)?),
                _ => return Err(clause.unexpected()),
            }
        }
        keys.iter().try_for_each(|key| check_sort_key(&key.value))?;
        let filter =
            Expr::joined(Operator::And, conditions).map(|condition| (condition.span, StepKind::Filter(condition)));
        let limit = (limit.span, StepKind::Limit(limit));
        let distinct = (tag.span(), StepKind::Distinct);
        // Without an order, the scan stops at the limit before repeats are dropped.
        let rest = match keys.first().map(|key| key.value.span) {
            Some(span) => vec![(span, StepKind::Sort(keys)), distinct, limit],
            None => vec![limit, distinct],
        };
        Ok(Query {
            name: None,
            source: Source { span: tag.span(), ..Source::all(Rows::Tagged(self.name_or_string(tag))) },
            steps: filter.into_iter().chain(rest).map(|(span, step)| step.at(span)).collect(),
            output: Output {
                columns: if columns.is_empty() { Columns::All } else { Columns::Chosen(columns) },
                render,
                ..Output::default()
            },
        })
    }

    /// A bare name is read with no fallback to a function. A repeated one keeps its place and takes the later value.
    fn select(&mut self, node: Node<'_>, columns: &mut Vec<Column>) -> Lowered<()> {
        let (value, alias) = (node.field("value")?, node.optional("alias"));
        let title = self.name_or_string(alias.unwrap_or(value));
        let value = if alias.is_some() { self.expression(value)? } else { self.attribute(&title, value.span()) };
        let column = Column { title, titled: alias.is_some(), value };
        match columns.iter_mut().find(|earlier| earlier.title == column.title) {
            Some(earlier) => *earlier = column,
            None => columns.push(column),
        }
        Ok(())
    }

    fn render(&mut self, clause: Node<'_>) -> Lowered {
        let span = clause.span();
        let function =
            if clause.optional("mode").is_some_and(|mode| mode.text() == "all") { "render all" } else { "render each" };
        let (template, rows) =
            (self.quoted(clause.field("template")?, 2)?, ExprKind::Local(self.scope.locals.len()).at(span));
        self.function(vec!["rows".into()], span, |_| Ok(implied(function, vec![template, rows], span)))
    }
}

/// SilverBullet refuses to sort by what it would have to wait for.
fn check_sort_key(key: &Expr) -> Lowered<()> {
    let waits = match &key.kind {
        ExprKind::Call(call) if call.overloads[0].name == "name" => return Ok(()),
        ExprKind::Call(call) => matches!(call.builtin(), Builtin::Script(ScriptFn::ReadPage | ScriptFn::Template)),
        kind => matches!(kind, ExprKind::Query(_)),
    };
    if waits {
        return Err(Diagnostic::error(
            "invalid_sort_key",
            key.span,
            "a sort key cannot hold a query, a page or a template",
        ));
    }
    key.children().into_iter().try_for_each(check_sort_key)
}
