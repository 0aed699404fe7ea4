//! Lowers Dataview's expressions.

use std::sync::Arc;

use vaultql_core::builtin::TimeFn;
use vaultql_core::function::Form;
use vaultql_core::ir::{Expr, ExprKind};
use vaultql_core::time::{DateSyntax, DurationSyntax, NamedDate, Zone};
use vaultql_core::{Diagnostic, Span, Text, Value};

use super::TABLE;
use super::values::parse_link;
use crate::Dialect;
use crate::lower::{self, Lower, Lowered, Scope};
use crate::syntax::Node;

#[derive(Default)]
pub(super) struct Lowerer {
    scope: Scope,
    /// Whether `file` is a name like any other: in groups, in CSV records, or after a FLATTEN that binds it.
    pub file_is_a_field: bool,
}

impl Lowerer {
    fn name(&self, name: &str, span: Span) -> Expr {
        let kind = self.scope.local(name).unwrap_or_else(|| match name {
            "this" => ExprKind::This,
            "file" if !self.file_is_a_field => ExprKind::File,
            _ => ExprKind::Property(name.into()),
        });
        kind.at(span)
    }

    /// `row` stands for all names, but only before a dot or a bracket.
    fn access(&mut self, node: Node<'_>, index: Expr) -> Lowered {
        let (object, span) = (node.field("object")?, node.span());
        Ok(
            match (object.kind() == "identifier" && object.text() == "row", index.as_literal().and_then(Value::as_str))
            {
                (true, Some(name)) => self.name(name, span),
                (true, None) => ExprKind::Index(Box::new(ExprKind::Row.at(object.span())), Box::new(index)).at(span),
                (false, Some(name)) if object.text() == "this" => {
                    lower::member(&TABLE, self.name("this", object.span()), name, span)
                }
                (false, Some(name)) => lower::member(&TABLE, self.expression(object)?, name, span),
                (false, None) => ExprKind::Index(Box::new(self.expression(object)?), Box::new(index)).at(span),
            },
        )
    }

    fn call(&mut self, node: Node<'_>) -> Lowered {
        let (mut function, arguments) = (node.field("function")?, node.field("arguments")?);
        // A name in parentheses is still a function's name, never a variable's.
        while function.kind() == "parenthesized_expression" && function.child()?.kind() != "lambda" {
            function = function.child()?;
        }
        if function.kind() == "identifier" {
            let overloads = lower::overloads(Dialect::Dataview, Form::Global, function.text(), function.span())?;
            return lower::call(overloads, self.all(arguments.children())?, node.span());
        }
        if let Some(method) = function
            .optional("property")
            .filter(|name| !TABLE.find(Form::Global, &name.text().to_lowercase()).is_empty())
        {
            let (name, rest) = (method.text().to_lowercase(), arguments.inside(1).trim());
            let help = format!(
                "write `{name}({}{}{rest})`",
                function.field("object")?.text(),
                if rest.is_empty() { "" } else { ", " }
            );
            return Err(
                Diagnostic::error("unknown_function", method.span(), "Dataview has functions, not methods").help(help)
            );
        }
        Ok(ExprKind::Apply(Box::new(self.expression(function)?), self.all(arguments.children())?).at(node.span()))
    }
}

pub(super) fn link(node: Node<'_>) -> Expr {
    let written = node.text().trim_start_matches('!');
    let inside = written.get(2..written.len().saturating_sub(2)).unwrap_or_default();
    ExprKind::Link(Arc::new(parse_link(inside, node.text().starts_with('!')))).at(node.span())
}

fn date(node: Node<'_>) -> Lowered {
    let value = node.field("value")?;
    match (NamedDate::parse(value.text()), DateSyntax::Truncatable.parse(value.text(), Zone::UTC)) {
        (Some(name), _) => Ok(lower::implied(&TABLE, TimeFn::Named(name), Vec::new(), node.span())),
        (_, Some(_)) => Ok(ExprKind::Date(value.text().into()).at(node.span())),
        _ => Err(Diagnostic::error("invalid_date", value.span(), format!("`{}` is not a date", value.text()))),
    }
}

impl Lower for Lowerer {
    fn scope(&mut self) -> &mut Scope {
        &mut self.scope
    }

    fn node(&mut self, node: Node<'_>) -> Lowered {
        match node.kind() {
            // Without a note, `this` on its own is an empty object.
            "identifier" if node.text() == "this" => {
                let arguments = vec![self.name("this", node.span()), ExprKind::Object(Vec::new()).at(node.span())];
                lower::call(TABLE.find(Form::Global, "ldefault"), arguments, node.span())
            }
            "identifier" => Ok(self.name(node.text(), node.span())),
            "member_expression" => self.access(node, Expr::literal(node.field("property")?.text(), node.span())),
            "index_expression" => self.field(node, "index").and_then(|index| self.access(node, index)),
            "call_expression" => self.call(node),
            "link" => Ok(link(node)),
            "date_literal" => date(node),
            "duration_literal" => {
                let duration = DurationSyntax::Words.parse(node.field("value")?.text().trim());
                Ok(Expr::literal(duration.ok_or_else(|| node.unexpected())?, node.span()))
            }
            _ => self.shared(node),
        }
    }

    fn name_or_string(&mut self, node: Node<'_>) -> Text {
        if node.kind() == "string" { lower::unescape_quotes(node.inside(1)) } else { node.text().into() }
    }
}
