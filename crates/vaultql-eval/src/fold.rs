//! Evaluates once what is the same for every row.

use vaultql_core::builtin::{Builtin, LinkFn, NumberFn};
use vaultql_core::ir::{Expr, ExprKind};

use crate::{Context, Frame, Row};

impl Context<'_> {
    /// Replaces each part of the expression that needs no row by its value.
    pub(crate) fn fold(&self, expr: &mut Expr) {
        self.fold_within(expr, false);
    }

    fn fold_within(&self, expr: &mut Expr, in_function: bool) {
        let in_function = in_function || matches!(expr.kind, ExprKind::Lambda(_));
        expr.children_mut().into_iter().for_each(|child| self.fold_within(child, in_function));
        let constant = match &expr.kind {
            ExprKind::Call(call) => !matches!(
                call.builtin(),
                // A target given as text is looked up from the row's note.
                Builtin::Number(NumberFn::Random) | Builtin::Link(LinkFn::ToTarget | LinkFn::AsFile | LinkFn::AsNote)
            ),
            ExprKind::Query(_) => !in_function,
            ExprKind::Link(_) | ExprKind::Date(_) | ExprKind::This | ExprKind::List(_) | ExprKind::Object(_) => true,
            ExprKind::Member(..)
            | ExprKind::Index(..)
            | ExprKind::Not(_)
            | ExprKind::Negate(_)
            | ExprKind::Chain(..) => true,
            _ => false,
        };
        if constant && expr.children().iter().all(|child| child.as_literal().is_some()) {
            match Frame::new(self, &Row::empty()).unforgiving().evaluate(expr) {
                Ok(value) => expr.kind = ExprKind::Literal(value),
                Err(fault) if fault.is_fatal() || matches!(expr.kind, ExprKind::Query(_)) => {
                    expr.kind = ExprKind::Invalid(fault)
                }
                Err(_) => {}
            }
        }
    }
}
