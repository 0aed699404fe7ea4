//! Lowers Dataview's queries: the header, FROM and the clauses.

use std::sync::LazyLock;

use regex::Regex;
use vaultql_core::builtin::LinkFn;
use vaultql_core::ir::{
    Body, Column, Columns, Decoration, Expr, ExprKind, Layout, Output, Query, Rows, Sections, Source, StepKind,
};
use vaultql_core::limits::MAX_NESTING;
use vaultql_core::{Diagnostic, Span, Text};

use super::TABLE;
use super::expression::{self, Lowerer};
use super::hints::HINTS;
use crate::Entry;
use crate::lower::{self, Lower, Lowered};
use crate::syntax::{Grammar, Node, Snippet};

/// Lowers a query, an expression, or an inline query with its `=`.
pub(crate) fn lower(snippet: &Snippet, entry: Entry) -> Lowered<Body> {
    let marked = snippet.text().trim_start().starts_with('=');
    let parsed = Grammar::Dataview.parse(if entry == Entry::Expression && !marked { "=" } else { "" }, snippet)?;
    let lowered = parsed.checked("syntax_error", HINTS).and_then(Node::child).and_then(|root| match root.kind() {
        "inline_query" => Lowerer::default().field(root, "expression").map(Body::Expression),
        _ => Ok(Body::Queries(vec![Lowerer::default().query(root)?])),
    });
    lowered.map_err(|error| script(snippet).unwrap_or(error))
}

/// The error for text that is JavaScript.
fn script(snippet: &Snippet) -> Option<Diagnostic> {
    static SCRIPT: LazyLock<Option<Regex>> =
        LazyLock::new(|| Regex::new(r"\bdv\.\w+|\A\s*(?:\$=|```dataviewjs)|(?m)^\s*(?:const|let|var|await) ").ok());
    let found = SCRIPT.as_ref()?.find(snippet.text())?;
    let error = Diagnostic::error(
        "dataviewjs",
        snippet.place(found.start(), found.end()),
        "this is DataviewJS, and vaultql does not run JavaScript",
    );
    Some(error.help("write it as a `dataview` query, which starts with TABLE, LIST, TASK or CALENDAR"))
}

impl Lowerer {
    fn query(&mut self, node: Node<'_>) -> Lowered<Query> {
        let header = node.field("header")?;
        let mut source = Source::all(if header.kind() == "task_header" { Rows::Tasks } else { Rows::Notes });
        let (mut steps, mut wrappings) = (Vec::new(), 0);
        // What names a row: a flatten that undoes a group takes its heading away again.
        let mut groupings: Vec<Text> = Vec::new();
        for (position, clause) in node.children().into_iter().skip(1).enumerate() {
            let kind = match clause.kind() {
                "from_clause" if position == 0 => {
                    source.selection = Some(self.source(clause.field("source")?, &mut source.tables, false)?);
                    source.span = clause.span();
                    self.file_is_a_field = !source.tables.is_empty();
                    continue;
                }
                "from_clause" => {
                    let error = Diagnostic::error(
                        "misplaced_from",
                        clause.span(),
                        "`FROM` can only stand once, right after the query's type",
                    );
                    return Err(error.help("move it before the other clauses, and join sources with `AND` or `OR`"));
                }
                _ => self.step(clause)?,
            };
            match &kind {
                StepKind::Group(name, _) => groupings.push(name.clone()),
                StepKind::Flatten(name, _) if groupings.last() == Some(name) => drop(groupings.pop()),
                _ => {}
            }
            self.file_is_a_field |=
                matches!(&kind, StepKind::Group(..)) || matches!(&kind, StepKind::Flatten(name, _) if name == "file");
            // Each of these wraps the row in one more.
            wrappings += usize::from(matches!(kind, StepKind::Group(..) | StepKind::Flatten(..)));
            if wrappings > MAX_NESTING {
                let message = format!("the query has more than {MAX_NESTING} `GROUP BY` and `FLATTEN` clauses");
                return Err(Diagnostic::error("limit_exceeded", clause.span(), message));
            }
            steps.push(kind.at(clause.span()));
        }
        Ok(Query { name: None, source, steps, output: self.output(header, groupings.last())? })
    }

    fn step(&mut self, clause: Node<'_>) -> Lowered<StepKind> {
        Ok(match clause.kind() {
            "where_clause" => StepKind::Filter(self.field(clause, "condition")?),
            "limit_clause" => StepKind::Limit(self.field(clause, "count")?),
            "sort_clause" => StepKind::Sort(self.sort_keys(clause)?),
            "group_clause" => self.column(clause.child()?).map(|column| StepKind::Group(column.title, column.value))?,
            "flatten_clause" => {
                self.column(clause.child()?).map(|column| StepKind::Flatten(column.title, column.value))?
            }
            _ => return Err(clause.unexpected()),
        })
    }

    fn column(&mut self, node: Node<'_>) -> Lowered<Column> {
        let (value, alias) = (node.field("value")?, node.optional("alias"));
        let title = alias.map_or_else(
            || value.text().split(['\r', '\n']).map(str::trim).collect(),
            |alias| self.name_or_string(alias),
        );
        Ok(Column { title, titled: alias.is_some(), value: self.expression(value)? })
    }

    fn output(&mut self, header: Node<'_>, grouping: Option<&Text>) -> Lowered<Output> {
        let span = header.span();
        let (hidden, named): (Vec<_>, Vec<_>) =
            header.children().into_iter().partition(|child| child.kind() == "without_id");
        let id = Column::new(grouping.map_or("File", |name| name), ExprKind::RowId.at(span));
        let property = |name: &str| Column::new(name, ExprKind::Property(name.into()).at(span));
        let (layout, columns) = match header.kind() {
            "table_header" => {
                let mut columns = named.into_iter().map(|column| self.column(column)).collect::<Lowered<Vec<_>>>()?;
                share_values(&mut columns);
                (Layout::Table, hidden.is_empty().then_some(id).into_iter().chain(columns).collect())
            }
            "list_header" => {
                let value = header
                    .optional("value")
                    .map(|node| self.expression(node).map(|value| Column::new(node.text(), value)))
                    .transpose()?;
                (Layout::List, (hidden.is_empty() || value.is_none()).then_some(id).into_iter().chain(value).collect())
            }
            "calendar_header" => {
                let file = if self.file_is_a_field { ExprKind::Property("file".into()) } else { ExprKind::File };
                (
                    Layout::Calendar,
                    vec![
                        Column::new("link", lower::member(&TABLE, file.at(span), "link", span)),
                        self.column(header.child()?)?,
                    ],
                )
            }
            _ => {
                return Ok(Output {
                    layout: Layout::Tasks,
                    columns: Columns::Fixed(["line", "status", "text"].map(property).into()),
                    sections: grouping.map(|_| Sections::Groups),
                    decorations: vec![(Decoration::Parent, property("parent").value)],
                    ..Output::default()
                });
            }
        };
        Ok(Output { layout, columns: Columns::Chosen(columns), ..Output::default() })
    }

    /// A source as a condition on a file. The CSV files that it adds go to `tables`.
    fn source(&mut self, node: Node<'_>, tables: &mut Vec<(Text, Span)>, negated: bool) -> Lowered {
        let span = node.span();
        let test = |function: LinkFn, argument: Expr| {
            lower::implied(&TABLE, function, vec![ExprKind::File.at(span), argument], span)
        };
        self.nested(span, |lowerer| {
            Ok(match node.kind() {
                "tag" => test(LinkFn::HasTag, Expr::literal(node.text().trim_start_matches('#'), span)),
                "link" => test(LinkFn::HasLink, expression::link(node)),
                "outgoing_source" => test(LinkFn::LinkedFrom, expression::link(node.field("link")?)),
                "string" | "csv_source" => {
                    let path = lowerer.name_or_string(node.optional("path").unwrap_or(node));
                    let is_table = node.kind() == "csv_source" || path.to_lowercase().ends_with(".csv");
                    tables.extend((is_table && !negated).then(|| (path.clone(), span)));
                    test(if is_table { LinkFn::LeadsTo } else { LinkFn::AtPath }, Expr::literal(path, span))
                }
                "negated_source" => {
                    Expr { span, ..lowerer.source(node.field("operand")?, tables, !negated)?.negated() }
                }
                "parenthesized_source" => Expr { span, ..lowerer.source(node.child()?, tables, negated)? },
                "binary_source" => lowerer.chain(node, |lowerer, operand| lowerer.source(operand, tables, negated))?,
                _ => return Err(node.unexpected()),
            })
        })
    }
}

/// Dataview keeps cells by heading, so columns with one heading all show the last one's value.
fn share_values(columns: &mut [Column]) {
    let last: rustc_hash::FxHashMap<Text, usize> =
        columns.iter().enumerate().map(|(at, column)| (column.title.clone(), at)).collect();
    for at in 0..columns.len() {
        if last[&columns[at].title] != at {
            columns[at].value = columns[last[&columns[at].title]].value.clone();
        }
    }
}
