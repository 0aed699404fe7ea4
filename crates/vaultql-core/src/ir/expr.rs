//! Expressions.

use std::sync::Arc;

use super::Query;
use crate::builtin::Builtin;
use crate::function::Function;
use crate::{Fault, Link, Span, Text, Value};

/// An expression and its place in the user's text.
#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    /// What it is.
    pub kind: ExprKind,
    /// Where it stands.
    pub span: Span,
}

/// What an expression is.
#[derive(Clone, Debug, PartialEq)]
pub enum ExprKind {
    /// A value.
    Literal(Value),
    /// A link whose target is looked up from the query's note.
    Link(Arc<Link>),
    /// A date as written, which is read in the local zone.
    Date(Text),
    /// The row.
    Row,
    /// What names the row: a link to its note, or its group's key.
    RowId,
    /// The row's properties, without its file.
    Properties,
    /// The row's file.
    File,
    /// The note that holds the query.
    This,
    /// A field of the row.
    Property(Text),
    /// A parameter of an enclosing function, counted from the outermost.
    Local(usize),
    /// A formula of the program.
    Formula(usize),
    /// A list.
    List(Vec<Expr>),
    /// An object.
    Object(Vec<(Text, Expr)>),
    /// A named field, with the rows of the table that define one of that name.
    Member(Box<Expr>, Text, &'static [Function]),
    /// An item or a field that is chosen at run time.
    Index(Box<Expr>, Box<Expr>),
    /// "Not".
    Not(Box<Expr>),
    /// Unary minus.
    Negate(Box<Expr>),
    /// Operators of one precedence, applied from the left. A chain is flat however long it is.
    Chain(Box<Expr>, Vec<(Operator, Expr)>),
    /// A call of a function of the table.
    Call(Call),
    /// A call of a value.
    Apply(Box<Expr>, Vec<Expr>),
    /// A function.
    Lambda(Arc<Lambda>),
    /// The rows of a query, as a list of objects.
    Query(Arc<Query>),
    /// Something that did not compile, and fails if it is reached.
    Invalid(Fault),
}

/// A call of a function of the table.
#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    /// The overloads of the name; there is at least one.
    pub overloads: &'static [Function],
    /// The arguments, a receiver first.
    pub arguments: Vec<Expr>,
}

/// A function written in a query.
#[derive(Clone, Debug, PartialEq)]
pub struct Lambda {
    /// The names of its parameters.
    pub parameters: Vec<Text>,
    /// Its result.
    pub body: Expr,
}

/// A binary operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Operator {
    Or,
    And,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

impl Operator {
    /// The operator that any of the languages spells so.
    pub fn parse(symbol: &str) -> Option<Self> {
        Some(match symbol.to_ascii_lowercase().as_str() {
            "or" | "|" | "||" => Self::Or,
            "and" | "&" | "&&" => Self::And,
            "=" | "==" => Self::Equal,
            "!=" => Self::NotEqual,
            "<" => Self::Less,
            "<=" => Self::LessOrEqual,
            ">" => Self::Greater,
            ">=" => Self::GreaterOrEqual,
            "+" => Self::Add,
            "-" => Self::Subtract,
            "*" => Self::Multiply,
            "/" => Self::Divide,
            "%" => Self::Remainder,
            _ => return None,
        })
    }

    /// Its commonest spelling.
    pub fn symbol(self) -> &'static str {
        ["or", "and", "=", "!=", "<", "<=", ">", ">=", "+", "-", "*", "/", "%"][self as usize]
    }

    /// Whether it is "and" or "or".
    pub fn is_logical(self) -> bool {
        matches!(self, Self::And | Self::Or)
    }

    /// Whether it tests equality or order.
    pub fn is_comparison(self) -> bool {
        (Self::Equal as u8..=Self::GreaterOrEqual as u8).contains(&(self as u8))
    }

    /// Operators with the same class may share a chain.
    fn class(self) -> u8 {
        [0, 0, 1, 1, 1, 1, 1, 1, 2, 2, 3, 3, 3][self as usize]
    }
}

impl ExprKind {
    /// The expression at a place.
    pub fn at(self, span: Span) -> Expr {
        Expr { kind: self, span }
    }
}

impl Call {
    /// The core function of the first overload that takes so many arguments.
    pub fn builtin(&self) -> Builtin {
        self.overloads
            .iter()
            .find(|overload| overload.takes(self.arguments.len()))
            .unwrap_or(&self.overloads[0])
            .builtin
    }
}

impl Expr {
    /// A value at a place.
    pub fn literal(value: impl Into<Value>, span: Span) -> Self {
        ExprKind::Literal(value.into()).at(span)
    }

    /// `self operator right`, which extends `self` if that is a chain of the same precedence.
    pub fn then(self, operator: Operator, right: Self) -> Self {
        let span = self.span.to(right.span);
        match self.kind {
            ExprKind::Chain(first, mut rest) if rest[0].0.class() == operator.class() => {
                rest.push((operator, right));
                ExprKind::Chain(first, rest).at(span)
            }
            _ => ExprKind::Chain(Box::new(self), vec![(operator, right)]).at(span),
        }
    }

    /// The operands joined by one operator, if there are any.
    pub fn joined(operator: Operator, operands: impl IntoIterator<Item = Self>) -> Option<Self> {
        operands.into_iter().reduce(|left, right| left.then(operator, right))
    }

    /// "Not" of it.
    pub fn negated(self) -> Self {
        let span = self.span;
        ExprKind::Not(Box::new(self)).at(span)
    }

    /// The value, if it is a literal.
    pub fn as_literal(&self) -> Option<&Value> {
        if let ExprKind::Literal(value) = &self.kind { Some(value) } else { None }
    }

    /// The operands that `operator` joins, at any depth, or else the expression itself.
    pub fn operands(&self, operator: Operator) -> Vec<&Self> {
        match &self.kind {
            ExprKind::Chain(first, rest) if rest.iter().all(|link| link.0 == operator) => std::iter::once(&**first)
                .chain(rest.iter().map(|link| &link.1))
                .flat_map(|operand| operand.operands(operator))
                .collect(),
            _ => vec![self],
        }
    }

    /// The expressions directly inside it. Those of a sub-query are not among them.
    pub fn children(&self) -> Vec<&Self> {
        match &self.kind {
            ExprKind::List(items) | ExprKind::Call(Call { arguments: items, .. }) => items.iter().collect(),
            ExprKind::Object(entries) => entries.iter().map(|entry| &entry.1).collect(),
            ExprKind::Member(operand, ..) | ExprKind::Not(operand) | ExprKind::Negate(operand) => vec![operand],
            ExprKind::Index(object, index) => vec![object, index],
            ExprKind::Chain(first, rest) => std::iter::once(&**first).chain(rest.iter().map(|link| &link.1)).collect(),
            ExprKind::Apply(function, arguments) => std::iter::once(&**function).chain(arguments).collect(),
            ExprKind::Lambda(lambda) => vec![&lambda.body],
            _ => Vec::new(),
        }
    }

    /// As [`Self::children`], to change.
    pub fn children_mut(&mut self) -> Vec<&mut Self> {
        match &mut self.kind {
            ExprKind::List(items) | ExprKind::Call(Call { arguments: items, .. }) => items.iter_mut().collect(),
            ExprKind::Object(entries) => entries.iter_mut().map(|entry| &mut entry.1).collect(),
            ExprKind::Member(operand, ..) | ExprKind::Not(operand) | ExprKind::Negate(operand) => vec![operand],
            ExprKind::Index(object, index) => vec![object, index],
            ExprKind::Chain(first, rest) => {
                std::iter::once(&mut **first).chain(rest.iter_mut().map(|link| &mut link.1)).collect()
            }
            ExprKind::Apply(function, arguments) => std::iter::once(&mut **function).chain(arguments).collect(),
            ExprKind::Lambda(lambda) => vec![&mut Arc::make_mut(lambda).body],
            _ => Vec::new(),
        }
    }

    /// Calls `visit` with it and with every expression inside it, outermost first.
    pub fn walk<'e>(&'e self, visit: &mut impl FnMut(&'e Self)) {
        visit(self);
        self.children().into_iter().for_each(|child| child.walk(visit));
    }

    /// Whether `test` holds for it or for an expression inside it.
    pub fn any(&self, test: &impl Fn(&Self) -> bool) -> bool {
        test(self) || self.children().into_iter().any(|child| child.any(test))
    }
}
