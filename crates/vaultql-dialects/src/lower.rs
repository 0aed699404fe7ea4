//! What the expression languages share in lowering. Their grammars name common nodes alike.

use std::sync::Arc;

use vaultql_core::builtin::Builtin;
use vaultql_core::function::{Form, Function, Table};
use vaultql_core::ir::{Call, Expr, ExprKind, Lambda, Operator, SortKey};
use vaultql_core::limits::MAX_NESTING;
use vaultql_core::{Diagnostic, Span, Text, Value};

use crate::Dialect;
use crate::syntax::Node;

pub(crate) type Lowered<T = Expr> = Result<T, Diagnostic>;

/// The variables around an expression, and how deep it stands.
#[derive(Default)]
pub(crate) struct Scope {
    pub locals: Vec<Text>,
    pub depth: usize,
}

impl Scope {
    pub fn local(&self, name: &str) -> Option<ExprKind> {
        self.locals.iter().rposition(|local| local == name).map(ExprKind::Local)
    }
}

/// A lowerer of expressions. It handles the nodes that are its own and hands the others to [`Lower::shared`].
pub(crate) trait Lower: Sized {
    fn scope(&mut self) -> &mut Scope;

    /// Lowers one node, which is no deeper than the limit.
    fn node(&mut self, node: Node<'_>) -> Lowered;

    /// The text of a string or of a name that is used as a key.
    fn name_or_string(&mut self, node: Node<'_>) -> Text;

    /// Joins two operands.
    fn binary(&mut self, left: Expr, operator: Node<'_>, right: Expr) -> Lowered {
        Ok(left.then(Operator::parse(operator.text()).ok_or_else(|| operator.unexpected())?, right))
    }

    fn expression(&mut self, node: Node<'_>) -> Lowered {
        self.nested(node.span(), |lowerer| lowerer.node(node))
    }

    fn nested<T>(&mut self, span: Span, lower: impl FnOnce(&mut Self) -> Lowered<T>) -> Lowered<T> {
        if self.scope().depth >= MAX_NESTING {
            return Err(too_deep(span));
        }
        self.scope().depth += 1;
        let lowered = lower(self);
        self.scope().depth -= 1;
        lowered
    }

    fn field(&mut self, node: Node<'_>, field: &str) -> Lowered {
        self.expression(node.field(field)?)
    }

    fn all(&mut self, nodes: Vec<Node<'_>>) -> Lowered<Vec<Expr>> {
        nodes.into_iter().map(|node| self.expression(node)).collect()
    }

    fn sort_keys(&mut self, clause: Node<'_>) -> Lowered<Vec<SortKey>> {
        let descending =
            |key: Node<'_>| key.optional("direction").is_some_and(|direction| direction.kind() == "descending");
        clause
            .children()
            .into_iter()
            .map(|key| Ok(SortKey { value: self.field(key, "value")?, descending: descending(key) }))
            .collect()
    }

    /// A function whose body `lower` makes while the parameters are in scope.
    fn function(&mut self, parameters: Vec<Text>, span: Span, lower: impl FnOnce(&mut Self) -> Lowered) -> Lowered {
        let outer = self.scope().locals.len();
        self.scope().locals.extend(parameters.iter().cloned());
        let body = lower(self);
        self.scope().locals.truncate(outer);
        Ok(ExprKind::Lambda(Arc::new(Lambda { parameters, body: body? })).at(span))
    }

    /// Lowers a node that every language reads alike.
    fn shared(&mut self, node: Node<'_>) -> Lowered {
        let span = node.span();
        Ok(match node.kind() {
            "number" => Expr::literal(node.text().parse::<f64>().map_err(|_| node.unexpected())?, span),
            "boolean" => Expr::literal(node.text().eq_ignore_ascii_case("true"), span),
            "null" => Expr::literal(Value::Null, span),
            "string" => Expr::literal(self.name_or_string(node), span),
            "list" => ExprKind::List(self.all(node.children())?).at(span),
            "object" => {
                let entry = |pair: Node<'_>| Ok((self.name_or_string(pair.field("key")?), self.field(pair, "value")?));
                ExprKind::Object(node.children().into_iter().map(entry).collect::<Lowered<_>>()?).at(span)
            }
            "parenthesized_expression" => Expr { span, ..self.expression(node.child()?)? },
            "unary_expression" => match (node.field("operator")?.text(), self.field(node, "operand")?) {
                ("-", Expr { kind: ExprKind::Literal(Value::Number(number)), .. }) => Expr::literal(-number, span),
                ("-", operand) => ExprKind::Negate(Box::new(operand)).at(span),
                (_, operand) => ExprKind::Not(Box::new(operand)).at(span),
            },
            "lambda" => {
                let parameters = node.field("parameters")?.children().iter().map(|name| name.text().into()).collect();
                self.function(parameters, span, |lowerer| lowerer.field(node, "body"))?
            }
            "binary_expression" => self.chain(node, Self::expression)?,
            _ => return Err(node.unexpected()),
        })
    }

    /// A tree of operators, whose left spine is walked in a loop because it may be thousands long.
    fn chain(&mut self, node: Node<'_>, mut operand: impl FnMut(&mut Self, Node<'_>) -> Lowered) -> Lowered {
        let (mut spine, mut first) = (Vec::new(), node);
        while first.kind() == node.kind() {
            spine.push(first);
            first = first.field("left")?;
        }
        let (mut lowered, mut wrappings) = (operand(self, first)?, 0);
        for link in spine.into_iter().rev() {
            let right = operand(self, link.field("right")?)?;
            lowered = self.binary(lowered, link.field("operator")?, right)?;
            wrappings += usize::from(!matches!(&lowered.kind, ExprKind::Chain(_, rest) if rest.len() > 1));
            if wrappings > MAX_NESTING {
                return Err(too_deep(link.span()));
            }
        }
        Ok(lowered)
    }
}

pub(crate) fn too_deep(span: Span) -> Diagnostic {
    Diagnostic::error("limit_exceeded", span, format!("the query is nested more than {MAX_NESTING} deep"))
}

/// Functions that people bring from another language: the name, this language's if it has that, and its arguments.
const FOREIGN: [(&str, &str, &str); 6] = [
    ("now", "date", "now"),
    ("today", "date", "today"),
    ("count", "length", "list"),
    ("len", "length", "list"),
    ("if", "choice", "condition, then, else"),
    ("choice", "if", "condition, then, else"),
];

/// The overloads of a name, or an error that suggests a near one.
pub(crate) fn overloads(dialect: Dialect, form: Form, name: &str, span: Span) -> Lowered<&'static [Function]> {
    let table = dialect.table();
    let found = table.find(form, name);
    if !found.is_empty() {
        return Ok(found);
    }
    let (noun, other) = if form == Form::Method { ("method", Form::Global) } else { ("function", Form::Method) };
    let error = Diagnostic::error("unknown_function", span, format!("{dialect} has no {noun} `{name}`"));
    Err(match (table.find(other, name).first(), table.find(Form::Field, name).first()) {
        (Some(row), _) | (_, Some(row)) => error.help(format!("write `{row}`")),
        _ => match FOREIGN.iter().find(|entry| entry.0 == name && !table.find(form, entry.1).is_empty()) {
            Some((_, own, call)) => error.help(format!("write `{own}({call})`")),
            None => error.suggest(name, table.names(form)),
        },
    })
}

/// A call, if an overload takes so many arguments.
pub(crate) fn call(overloads: &'static [Function], arguments: Vec<Expr>, span: Span) -> Lowered {
    if overloads.iter().any(|overload| overload.takes(arguments.len())) {
        return Ok(ExprKind::Call(Call { overloads, arguments }).at(span));
    }
    let given = arguments.len() - usize::from(overloads[0].form == Form::Method);
    let signatures = overloads.iter().map(|overload| format!("`{overload}`")).collect::<Vec<_>>().join(" or ");
    let message =
        format!("`{}` does not take {given} argument{}", overloads[0].name, if given == 1 { "" } else { "s" });
    Err(Diagnostic::error("wrong_argument_count", span, message).help(format!("write {signatures}")))
}

/// A call that the syntax implies, of the table's row for a core function.
pub(crate) fn implied(table: &'static Table, builtin: impl Into<Builtin>, arguments: Vec<Expr>, span: Span) -> Expr {
    let builtin = builtin.into();
    let rows = || table.rows().iter().filter(|row| row.builtin == builtin);
    let row = rows().find(|row| row.form == Form::Hidden).or_else(|| rows().find(|row| row.takes(arguments.len())));
    let row = row.unwrap_or_else(|| unreachable!("the table has no row for {builtin:?}"));
    ExprKind::Call(Call { overloads: std::slice::from_ref(row), arguments }).at(span)
}

/// The field `name` of an object.
pub(crate) fn member(table: &'static Table, object: Expr, name: &str, span: Span) -> Expr {
    ExprKind::Member(Box::new(object), name.into(), table.find(Form::Field, name)).at(span)
}

/// The pattern and the flags of `/pattern/flags`, which ends at its first slash that is neither escaped nor, if
/// `classes` are heeded, inside one.
pub(crate) fn split_regex(literal: &str, classes: bool) -> (&str, &str) {
    let (body, mut escaped, mut in_class) = (literal.get(1..).unwrap_or_default(), false, false);
    let end = body.find(|c| {
        let ends = c == '/' && !escaped && !in_class;
        in_class = classes && if escaped { in_class } else { c == '[' || in_class && c != ']' };
        escaped = c == '\\' && !escaped;
        ends
    });
    end.map_or((body, ""), |end| (&body[..end], &body[end + 1..]))
}

/// The text with each backslash and the character after it replaced by what `meaning` makes of that character.
pub(crate) fn unescape(text: &str, meaning: impl Fn(char, &mut std::str::Chars<'_>) -> Option<char>) -> Text {
    let (mut plain, mut rest) = (String::with_capacity(text.len()), text.chars());
    while let Some(c) = rest.next() {
        match (c == '\\').then(|| rest.next()).flatten() {
            Some(escaped) => match meaning(escaped, &mut rest) {
                Some(meant) => plain.push(meant),
                None => plain.extend(['\\', escaped]),
            },
            None => plain.push(c),
        }
    }
    plain.into()
}

/// The text in which only a quote and a backslash are escaped.
pub(crate) fn unescape_quotes(text: &str) -> Text {
    unescape(text, |c, _| matches!(c, '"' | '\\').then_some(c))
}
