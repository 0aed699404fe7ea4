//! The terms of Obsidian's search: operators that choose what is searched, and properties.

use std::sync::Arc;

use vaultql_core::builtin::{Case, FileField, LinkFn, ListFn, Quantifier, SearchFn, Stretch};
use vaultql_core::ir::{Expr, ExprKind, Lambda, Operator, Rows};
use vaultql_core::regex::Regex;
use vaultql_core::{Diagnostic, Fault, Span, Value};

use super::query::{Terms, call, needle, of_file};
use crate::compile::Findings;
use crate::lower::{self, Lowered};
use crate::syntax::Node;

pub(super) struct Operators<'f> {
    findings: &'f mut Findings,
    /// Whether a term reads a name or a path, which attachments have too.
    reaches_attachments: bool,
}

/// What a term searches.
#[derive(Clone)]
enum Subject {
    /// A note's text and its name.
    Note,
    /// A text.
    Text(Expr),
    /// The note's tags.
    Tags,
    /// A property's name or value, which a phrase must equal.
    Exact(Expr),
}

#[derive(Clone)]
pub(super) struct Scope {
    subject: Subject,
    case: Case,
    /// How many variables are bound around the term.
    locals: usize,
}

fn function(parameters: &[&str], body: Expr) -> Expr {
    let span = body.span;
    ExprKind::Lambda(Arc::new(Lambda { parameters: parameters.iter().map(|&name| name.into()).collect(), body }))
        .at(span)
}

impl Scope {
    fn searching(&self, subject: Subject, bound: usize) -> Self {
        Self { subject, case: self.case, locals: self.locals + bound }
    }

    fn texts(&self, span: Span) -> Expr {
        match &self.subject {
            Subject::Note => {
                ExprKind::List(vec![of_file(FileField::Contents, span), of_file(FileField::Stem, span)]).at(span)
            }
            Subject::Tags => of_file(FileField::Tags, span),
            Subject::Text(text) | Subject::Exact(text) => text.clone(),
        }
    }
}

impl Operators<'_> {
    /// The condition, and the rows that it is asked of.
    pub fn lower(query: Node<'_>, findings: &mut Findings) -> Lowered<(Expr, Rows)> {
        let mut operators = Operators { findings, reaches_attachments: false };
        let condition =
            operators.condition(query, &Scope { subject: Subject::Note, case: Case::Ignored, locals: 0 })?;
        Ok((condition, if operators.reaches_attachments { Rows::Files } else { Rows::Notes }))
    }

    fn operator(&mut self, node: Node<'_>, scope: &Scope) -> Lowered {
        let (name, span) = (node.field("name")?.text().to_lowercase(), node.span());
        let Some(value) = node.optional("value") else {
            return Err(Diagnostic::error(
                "dangling_operator",
                span,
                format!("`{name}:` needs something to search for"),
            )
            .help(format!("write `{name}:word`, or `{name}:\"\"` for any")));
        };
        let field = |field| scope.searching(Subject::Text(of_file(field, span)), 0);
        self.reaches_attachments |= matches!(name.as_str(), "file" | "path");
        let stretch = match name.as_str() {
            "file" => return self.condition(value, &field(FileField::Name)),
            "path" => return self.condition(value, &field(FileField::Path)),
            "content" => return self.condition(value, &field(FileField::Contents)),
            "tag" => return self.condition(value, &scope.searching(Subject::Tags, 0)),
            "match-case" => return self.condition(value, &Scope { case: Case::Matters, ..scope.clone() }),
            "ignore-case" => return self.condition(value, &Scope { case: Case::Ignored, ..scope.clone() }),
            "line" => Stretch::Line,
            "block" => Stretch::Block,
            "section" => Stretch::Section,
            "task" => Stretch::Task,
            "task-todo" => Stretch::OpenTask,
            _ => Stretch::DoneTask,
        };
        let text =
            if let Subject::Text(text) = &scope.subject { text.clone() } else { of_file(FileField::Contents, span) };
        let holds =
            self.condition(value, &scope.searching(Subject::Text(ExprKind::Local(scope.locals).at(span)), 1))?;
        Ok(call(
            ListFn::Test(Quantifier::Any),
            vec![call(SearchFn::Stretches(stretch), vec![text], span), function(&["text"], holds)],
            span,
        ))
    }

    fn property(&mut self, node: Node<'_>, scope: &Scope) -> Lowered {
        let span = node.span();
        let mut tests = Vec::new();
        for (slot, part) in ["name", "value"].into_iter().enumerate() {
            let inner = scope.searching(Subject::Exact(ExprKind::Local(scope.locals + slot).at(span)), 2);
            tests.extend(node.optional(part).map(|query| self.condition(query, &inner)).transpose()?);
        }
        let holds = Expr::joined(Operator::And, tests).unwrap_or(Expr::literal(true, span));
        Ok(call(
            SearchFn::AnyField,
            vec![of_file(FileField::Frontmatter, span), function(&["name", "value"], holds)],
            span,
        ))
    }

    fn word(&mut self, node: Node<'_>, scope: &Scope) -> Expr {
        let (wanted, span) = (needle(node), node.span());
        if let (Subject::Note, "word", Some((name, value))) = (&scope.subject, node.kind(), wanted.split_once(':'))
            && !name.is_empty()
            && name.chars().all(|c| c.is_alphanumeric() || c == '-')
            && !value.starts_with([':', '/'])
        {
            let warning = Diagnostic::warning(
                "unknown_operator",
                span,
                format!("`{name}:` is no operator, so `{wanted}` is searched for as text"),
            );
            self.findings.diagnostics.push(warning.help(format!("write `[{wanted}]` for a property")));
        }
        let search = |function: SearchFn, wanted: &str| {
            call(function, vec![scope.texts(span), Expr::literal(wanted, span)], span)
        };
        match (&scope.subject, node.kind(), wanted.split_at_checked(1)) {
            (Subject::Tags, ..) if !wanted.is_empty() => call(
                LinkFn::HasTag,
                vec![ExprKind::File.at(span), Expr::literal(wanted.trim_start_matches('#'), span)],
                span,
            ),
            (Subject::Exact(_), "phrase", Some(("<", bound))) => search(SearchFn::Below, bound),
            (Subject::Exact(_), "phrase", Some((">", bound))) => search(SearchFn::Above, bound),
            (Subject::Exact(_), "phrase", _) => search(SearchFn::Is(scope.case), &wanted),
            _ => search(SearchFn::Includes(scope.case), &wanted),
        }
    }
}

impl Terms for Operators<'_> {
    type Scope = Scope;

    fn term(&mut self, node: Node<'_>, scope: &Scope) -> Lowered {
        let span = node.span();
        Ok(match node.kind() {
            "field" => Expr { span, ..self.operator(node, scope)? },
            "property" => self.property(node, scope)?,
            "null" => scope.texts(span).then(Operator::Equal, Expr::literal(Value::Null, span)),
            "regex" => {
                let regex = Regex::new(
                    lower::split_regex(node.text(), false).0,
                    if scope.case == Case::Matters { "m" } else { "im" },
                );
                call(
                    SearchFn::Matches,
                    vec![scope.texts(span), Expr::literal(regex.map_err(|error| Fault::from(error).at(span))?, span)],
                    span,
                )
            }
            "comparison" => {
                let (operator, bound) =
                    (node.field("operator")?.text(), Expr::literal(needle(node.field("value")?), span));
                let test = |function| call(function, vec![scope.texts(span), bound.clone()], span);
                let strict = test(if operator.starts_with('<') { SearchFn::Below } else { SearchFn::Above });
                if operator.ends_with('=') {
                    strict.then(Operator::Or, test(SearchFn::Is(Case::Ignored)))
                } else {
                    strict
                }
            }
            _ => self.word(node, scope),
        })
    }
}
