//! Idioms: text with holes, compiled by the target's own lowerer so that it can be both printed and tried.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use vaultql_core::builtin::{AnyFn, Builtin};
use vaultql_core::function::{Form, Function};
use vaultql_core::ir::{Body, Expr, ExprKind, Operator};

use super::term::{Printed, Strength};
use crate::{Dialect, Entry, Settings};

/// A place for an operand.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Hole {
    pub operand: usize,
    pub adapters: Vec<String>,
    /// Whether it lies inside a function of the idiom's own.
    pub enclosed: bool,
    /// How tightly its operand must bind.
    pub needs: Strength,
}

/// A compiled idiom. Hole `n` is its expression's variable `n`.
#[derive(Debug)]
pub(super) struct Template {
    pub expr: Expr,
    pub holes: Vec<Hole>,
    /// Whether it is a rewrite that matters only at the edges.
    pub edge: bool,
    /// The text before each hole, and after the last.
    pieces: Vec<String>,
    strength: Strength,
}

type Templates = FxHashMap<(Dialect, String, String), Option<Rc<Template>>>;

thread_local! {
    static TEMPLATES: RefCell<Templates> = RefCell::default();
}

const HOLE: &str = "hole";

/// The idiom that just calls a row of a function table with so many arguments.
pub(super) fn plain(function: &Function, count: usize) -> Option<String> {
    let from = |first: usize| (first..count).map(|at| format!("@{at}")).collect::<Vec<_>>().join(", ");
    match function.form {
        _ if function.unofficial || !function.takes(count) => None,
        Form::Global => Some(format!("{}({})", function.name, from(0))),
        Form::Method => Some(format!("@0.{}({})", function.name, from(1))),
        Form::Field => Some(format!("@0.{}", function.name)),
        Form::Infix => Some(format!("@0 {} @1", function.name)),
        Form::Hidden | Form::Summary => None,
    }
}

impl Template {
    /// The idiom with `NAME` standing for `name`; none if it does not compile.
    pub fn get(dialect: Dialect, idiom: &str, name: &str) -> Option<Rc<Self>> {
        const KEPT: usize = 4096;
        TEMPLATES.with_borrow_mut(|templates| {
            if templates.len() > KEPT {
                templates.clear();
            }
            templates
                .entry((dialect, idiom.to_owned(), name.to_owned()))
                .or_insert_with(|| Self::compile(dialect, idiom, name).map(Rc::new))
                .clone()
        })
    }

    fn compile(dialect: Dialect, idiom: &str, name: &str) -> Option<Self> {
        let mut parts = idiom.trim_start_matches('~').split('@');
        let (mut pieces, mut holes) = (vec![parts.next()?.replace("NAME", name)], Vec::new());
        for part in parts {
            let digits = part.find(|c: char| !c.is_ascii_digit()).unwrap_or(part.len());
            let end = if part[digits..].starts_with(':') {
                part.find(|c: char| !c.is_ascii_digit() && !c.is_ascii_lowercase() && !":_".contains(c))
                    .unwrap_or(part.len())
            } else {
                digits
            };
            let adapters = part[digits..end].split(':').skip(1).map(str::to_owned).collect();
            holes.push(Hole {
                operand: part[..digits].parse().ok()?,
                adapters,
                enclosed: false,
                needs: Strength::Lowest,
            });
            pieces.push(part[end..].replace("NAME", name));
        }
        let text: String = pieces
            .iter()
            .enumerate()
            .map(|(at, piece)| if at == 0 { piece.clone() } else { format!("{HOLE}{}{piece}", at - 1) })
            .collect();
        let Body::Expression(mut expr) =
            dialect.compile(&text, Entry::Expression, &Settings::default()).ok()?.program.body
        else {
            return None;
        };
        let strength = strength_of(&expr);
        bind(&mut expr, &mut holes, Strength::Lowest, 0);
        Some(Self { expr, holes, edge: idiom.starts_with('~'), pieces, strength })
    }

    /// The text with what `operand` gives for each hole.
    pub fn print<'o>(&self, operand: impl Fn(usize) -> &'o Printed) -> Printed {
        if self.pieces == ["", ""] {
            return operand(0).clone();
        }
        let mut text = self.pieces[0].clone();
        for (at, (hole, piece)) in self.holes.iter().zip(&self.pieces[1..]).enumerate() {
            match piece.strip_prefix('.') {
                // Where the current object is a dot, its attributes are bare names.
                Some(attribute) if operand(at).text == "." => text += attribute,
                _ => text.extend([operand(at).within(hole.needs), piece.clone()]),
            }
        }
        Printed::new(text, self.strength)
    }
}

pub(super) fn strength_of_operator(operator: Operator) -> Strength {
    match operator {
        Operator::Or => Strength::Or,
        Operator::And => Strength::And,
        Operator::Add | Operator::Subtract => Strength::Sum,
        Operator::Multiply | Operator::Divide | Operator::Remainder => Strength::Product,
        _ => Strength::Comparison,
    }
}

/// How tightly an operator's left and right operands must bind.
pub(super) fn operand_strengths(operator: Operator) -> (Strength, Strength) {
    match strength_of_operator(operator) {
        Strength::Comparison => (Strength::Sum, Strength::Sum),
        Strength::Sum => (Strength::Sum, Strength::Product),
        Strength::Product => (Strength::Product, Strength::Unary),
        logical => (logical, logical),
    }
}

fn strength_of(expr: &Expr) -> Strength {
    match &expr.kind {
        ExprKind::Chain(_, rest) => rest.last().map_or(Strength::Atom, |link| strength_of_operator(link.0)),
        ExprKind::Not(_) | ExprKind::Negate(_) => Strength::Unary,
        ExprKind::Call(call) => match (call.overloads[0].form, call.builtin()) {
            (Form::Infix | Form::Hidden, Builtin::Any(AnyFn::If | AnyFn::Default)) => Strength::Lowest,
            (Form::Infix, _) => Strength::Comparison,
            _ => Strength::Atom,
        },
        _ => Strength::Atom,
    }
}

/// Turns the holes into variables, and notes how tightly each must bind. `bound` counts the idiom's own variables.
fn bind(expr: &mut Expr, holes: &mut [Hole], needs: Strength, bound: usize) {
    let hole_of = |expr: &Expr| {
        if let ExprKind::Property(name) = &expr.kind { name.strip_prefix(HOLE)?.parse::<usize>().ok() } else { None }
    };
    if let Some(at) = hole_of(expr).filter(|&at| at < holes.len()) {
        (holes[at].needs, holes[at].enclosed, expr.kind) = (needs, bound > 0, ExprKind::Local(at));
        return;
    }
    let (mut inner, operator_like) = (bound, strength_of(expr) != Strength::Atom);
    let (first, others) = match &mut expr.kind {
        ExprKind::Local(slot) => return *slot += holes.len(),
        // A hole that is a whole function's body stands for the function.
        ExprKind::Lambda(lambda) if hole_of(&lambda.body).is_some() => {
            *expr = lambda.body.clone();
            return bind(expr, holes, Strength::Lowest, bound);
        }
        ExprKind::Lambda(lambda) => {
            inner += lambda.parameters.len();
            (Strength::Lowest, Strength::Lowest)
        }
        ExprKind::Chain(first, rest) => {
            bind(first, holes, operand_strengths(rest[0].0).0, bound);
            return rest
                .iter_mut()
                .for_each(|(operator, operand)| bind(operand, holes, operand_strengths(*operator).1, bound));
        }
        ExprKind::Not(_) | ExprKind::Negate(_) | ExprKind::Member(..) | ExprKind::Index(..) => {
            (Strength::Atom, Strength::Lowest)
        }
        ExprKind::Call(call) if call.overloads[0].form == Form::Method => (Strength::Atom, Strength::Lowest),
        ExprKind::Call(call) if operator_like && call.builtin() == Builtin::Any(AnyFn::If) => {
            (Strength::Comparison, Strength::Sum)
        }
        ExprKind::Call(_) if operator_like => (Strength::Sum, Strength::Sum),
        _ => (Strength::Lowest, Strength::Lowest),
    };
    for (at, child) in expr.children_mut().into_iter().enumerate() {
        bind(child, holes, if at == 0 { first } else { others }, inner);
    }
}
