//! Lowers SilverBullet's templates into functions that give text.

use tree_sitter_silverbullet::TEMPLATE_MARKER;
use vaultql_core::ir::{Expr, ExprKind, Operator};
use vaultql_core::{Span, Text};
use vaultql_eval::TemplateUse;

use super::expression::{CURRENT, HINTS, Lowerer};
use super::functions::implied;
use crate::lower::{Lower, Lowered};
use crate::syntax::{Grammar, Node, Snippet};

/// A template as a function of its current value.
pub(super) fn lower_template(text: &str, usage: TemplateUse) -> Lowered {
    let body = vaultql_vault::objects::template_body(text);
    let snippet = Snippet::whole(&if usage == TemplateUse::EachRow {
        format!("{{{{#each .}}}}\n{body}\n{{{{/each}}}}")
    } else {
        body
    });
    let mut lowerer = Lowerer { without_page: usage == TemplateUse::Value, ..Lowerer::default() };
    lowerer.function(vec![CURRENT.into()], snippet.span(), |lowerer| lowerer.template(&snippet))
}

impl Lowerer {
    /// Text of a query with `{{…}}` in it, which sees the variables but no row.
    pub(super) fn interpolated(&mut self, snippet: &Snippet) -> Lowered {
        let outer = (std::mem::take(&mut self.in_query), std::mem::take(&mut self.interpolates));
        let lowered = match self.template(snippet) {
            Ok(text) if text.any(&|inner| matches!(inner.kind, ExprKind::Row | ExprKind::Property(_))) => {
                let function = self.function(vec![CURRENT.into()], text.span, |lowerer| lowerer.template(snippet));
                function.map(|function| {
                    ExprKind::Apply(Box::new(function), vec![ExprKind::Object(Vec::new()).at(text.span)]).at(text.span)
                })
            }
            lowered => lowered,
        };
        (self.in_query, self.interpolates) = outer;
        lowered
    }

    fn template(&mut self, snippet: &Snippet) -> Lowered {
        let parsed = Grammar::SilverBullet.parse(TEMPLATE_MARKER, snippet)?;
        self.body(parsed.checked("syntax_error", HINTS)?.optional("template"), snippet.span())
    }

    /// One line break is dropped at the start of a body and after a block.
    fn body(&mut self, body: Option<Node<'_>>, span: Span) -> Lowered {
        let (mut parts, mut drops_break) = (Vec::new(), true);
        for node in body.map(Node::children).unwrap_or_default() {
            parts.push(match node.kind() {
                "text" => Expr::literal(
                    node.text().strip_prefix('\n').filter(|_| drops_break).unwrap_or(node.text()),
                    node.span(),
                ),
                "interpolation" => implied("{{}}", vec![self.field(node, "value")?], node.span()),
                _ => self.nested(node.span(), |lowerer| lowerer.block(node))?,
            });
            drops_break = node.kind().ends_with("_block");
        }
        Ok(Expr::joined(Operator::Add, parts).unwrap_or_else(|| Expr::literal("", span)))
    }

    fn block(&mut self, node: Node<'_>) -> Lowered {
        let span = node.span();
        let variable = Text::from(node.optional("variable").map_or(CURRENT, Node::text));
        let body = |lowerer: &mut Self| {
            lowerer.function(vec![variable.clone()], span, |lowerer| lowerer.body(node.optional("body"), span))
        };
        Ok(match node.kind() {
            "if_block" => {
                let condition = implied("holds", vec![self.field(node, "condition")?], span);
                implied(
                    "#if",
                    vec![
                        condition,
                        self.body(node.optional("consequence"), span)?,
                        self.body(node.optional("alternative"), span)?,
                    ],
                    span,
                )
            }
            "each_block" => implied("#each", vec![self.field(node, "collection")?, body(self)?], span),
            "let_block" => ExprKind::Apply(Box::new(body(self)?), vec![self.field(node, "value")?]).at(span),
            _ => return Err(node.unexpected()),
        })
    }
}
