//! Lowers SilverBullet's expressions.

use std::sync::Arc;

use tree_sitter_silverbullet::EXPRESSION_MARKER;
use vaultql_core::builtin::{Builtin, ScriptFn};
use vaultql_core::function::Form;
use vaultql_core::ir::{Expr, ExprKind, Operator};
use vaultql_core::regex::Regex;
use vaultql_core::{Fault, Object, Span, Text, Value};

use super::TABLE;
use super::functions::implied;
use crate::Dialect;
use crate::lower::{self, Lower, Lowered, Scope};
use crate::syntax::{Grammar, Hint, Node, Snippet};

#[rustfmt::skip]
pub(super) const HINTS: &[Hint] = &[
    Hint(r"===?", "SilverBullet has no `$0`", "test equality with `=`"),
    Hint(r"&&|\|\|", "SilverBullet has no `$0`", "write `and` or `or`"),
    Hint(r#"\brender\s+(?:all\s+|each\s+)?(?<at>"(x*)")"#, "a template is named by a link", "write `render [[$2]]`"),
    Hint(r"\b(?:WHERE|SELECT|LIMIT|ORDER BY|AND|OR|NOT|DESC|ASC)\b", "`$0` is in upper case", "SilverBullet's keywords are in lower case"),
    Hint(r"\A\s*(?<at>from)\s", "this is a Lua query of SilverBullet 2", "vaultql reads the query language of 0.10, which starts with a tag: `page where …`"),
    Hint(r"\A\s*(?<at>where|order|select|limit)\b", "the query has no source", "start with a tag, such as `page` or `task`"),
    Hint(r"\A\s*(?<at>#(\S+))", "a source has no `#`", "write `$2`"),
    Hint(r"\b(?:sort by|sort|group by)\s", "SilverBullet has no `$0`", "write `order by`"),
    Hint(r"\bselect\s+(?:[\w-]+\s*,\s*)*(?<at>[\w-]+(?:\.[\w-]+)+)\s*(?:,|\z|render|order|limit|where)", "a selected expression needs a name", "write `$1 as name`"),
    Hint(r"(?:\.|\bby\s+|\bwhere\s+|\bselect\s+|,\s*)(?<at>order|limit|select|render|where|desc|asc|all|each|by|as|in)\b(?:\s*[,=<>)]|\s*\z)", "`$1` is a keyword", "put the name between backticks"),
    Hint(r"([\w.-]+)\s+(?<at>not\s+in)\b", "SilverBullet has no `$2`", "write `not ($1 in …)`"),
    Hint(r"(?<at>[-+*/%=<>])\s*\z", "a value is missing after `$1`", "add one, or remove the operator"),
    Hint(r"(?<at>,)\s*[\])]", "nothing follows this comma", "remove it"),
    Hint(r#"["\])](?<at>\.(\w+))\("#, "SilverBullet has no methods", "call a function: `$2(value, …)`"),
    Hint(r"[\w)\]](?<at>\[)", "SilverBullet has no indexing", "write `at(list, index)`"),
    Hint(r"(?:\{|,)\s*(?<at>\w+)\s*:", "an object's key must be quoted", "write `\"$1\"`"),
];

/// The name under which a template keeps its current value.
pub(super) const CURRENT: &str = ".";

#[derive(Default)]
pub(super) struct Lowerer {
    pub(super) scope: Scope,
    /// Whether bare names read the rows of a query rather than a template's current value.
    pub(super) in_query: bool,
    /// Whether `@page` is missing, as it is inside `template()`.
    pub(super) without_page: bool,
    /// Whether quoted text may hold `{{…}}`: SilverBullet renders a query as a template before it parses it.
    pub(super) interpolates: bool,
}

pub(crate) fn lower_expression(snippet: &Snippet) -> Lowered {
    let parsed = Grammar::SilverBullet.parse(EXPRESSION_MARKER, snippet)?;
    Lowerer::default().field(parsed.checked("syntax_error", HINTS)?, "expression")
}

impl Lowerer {
    fn current(&self, span: Span) -> Expr {
        self.scope.local(CURRENT).filter(|_| !self.in_query).unwrap_or(ExprKind::Row).at(span)
    }

    /// An attribute of the current value.
    pub(super) fn attribute(&self, name: &str, span: Span) -> Expr {
        match self.current(span) {
            Expr { kind: ExprKind::Row, .. } => ExprKind::Property(name.into()).at(span),
            current => lower::implied(&TABLE, ScriptFn::At, vec![current, Expr::literal(name, span)], span),
        }
    }

    /// A missing attribute falls back to the function of its name, which is given the variables.
    fn name(&self, name: &str, span: Span) -> Lowered {
        let attribute = self.attribute(name, span);
        let overloads = TABLE.find(Form::Global, name);
        Ok(match overloads.first().map(|function| function.builtin) {
            None | Some(Builtin::Script(ScriptFn::Count | ScriptFn::At)) => attribute,
            Some(_) => implied(
                "name",
                vec![attribute, self.call(name, vec![Expr::literal(Object::new(), span)], span, span)?],
                span,
            ),
        })
    }

    /// SilverBullet never counts arguments: a missing one is undefined, and one too many is passed over.
    fn call(&self, name: &str, mut arguments: Vec<Expr>, name_span: Span, span: Span) -> Lowered {
        let overloads = lower::overloads(Dialect::SilverBullet, Form::Global, name, name_span)?;
        let function = &overloads[0];
        let count = arguments
            .len()
            .clamp(function.required, if function.variadic { usize::MAX } else { function.params.len() });
        arguments.resize(count, Expr::literal(Value::Undefined, span));
        lower::call(overloads, arguments, span)
    }

    fn variable(&self, node: Node<'_>) -> Expr {
        let kind = self.scope.local(node.text()).unwrap_or_else(|| match node.text() {
            "@page" if !self.without_page => ExprKind::This,
            "@config" if !self.without_page => ExprKind::Literal(Object::new().into()),
            _ => ExprKind::Literal(Value::Undefined),
        });
        kind.at(node.span())
    }

    /// Quoted text, or the inside of a regex or a link, with what a query's `{{…}}` puts into it.
    pub(super) fn quoted(&mut self, node: Node<'_>, delimiter: usize) -> Lowered {
        let text = node.inside(delimiter);
        if self.interpolates && text.contains("{{") {
            return self.interpolated(&Snippet::at(text, node.span().start + delimiter));
        }
        Ok(Expr::literal(text, node.span()))
    }

    /// A pattern is compiled when it is reached, so a malformed one fails only then.
    fn regex(&mut self, node: Node<'_>) -> Lowered {
        let pattern = self.quoted(node, 1)?;
        let kind = match pattern.as_literal().and_then(Value::as_str).map(|pattern| Regex::new(pattern, "i")) {
            Some(Ok(regex)) => ExprKind::Literal(regex.into()),
            Some(Err(error)) => ExprKind::Invalid(Fault::from(error).at(node.span())),
            None => ExprKind::List(vec![pattern, Expr::literal("i", node.span())]),
        };
        Ok(kind.at(node.span()))
    }
}

impl Lower for Lowerer {
    fn scope(&mut self) -> &mut Scope {
        &mut self.scope
    }

    fn node(&mut self, node: Node<'_>) -> Lowered {
        let span = node.span();
        Ok(match node.kind() {
            "identifier" => {
                let name = self.name_or_string(node);
                self.name(&name, span)?
            }
            "current" => self.current(span),
            "variable" => self.variable(node),
            "string" => self.quoted(node, 1)?,
            "regex" => self.regex(node)?,
            "link" => lower::implied(&TABLE, ScriptFn::ReadPage, vec![self.quoted(node, 2)?], span),
            "member_expression" => {
                lower::member(&TABLE, self.field(node, "object")?, &self.name_or_string(node.field("property")?), span)
            }
            "call_expression" => {
                let (function, arguments) = (node.field("function")?, self.all(node.field("arguments")?.children())?);
                let name = self.name_or_string(function);
                self.call(&name, arguments, function.span(), span)?
            }
            "conditional_expression" => implied(
                "?:",
                vec![
                    self.field(node, "condition")?,
                    self.field(node, "consequence")?,
                    self.field(node, "alternative")?,
                ],
                span,
            ),
            "subquery" => ExprKind::Query(Arc::new(self.query(node.child()?)?)).at(span),
            _ => self.shared(node)?,
        })
    }

    fn binary(&mut self, left: Expr, operator: Node<'_>, right: Expr) -> Lowered {
        let span = left.span.to(right.span);
        match Operator::parse(operator.text()) {
            Some(operator) => Ok(left.then(operator, right)),
            None => lower::call(
                lower::overloads(Dialect::SilverBullet, Form::Infix, operator.text(), span)?,
                vec![left, right],
                span,
            ),
        }
    }

    fn name_or_string(&mut self, node: Node<'_>) -> Text {
        node.inside(usize::from(node.text().starts_with(['`', '"', '\'']))).into()
    }
}
