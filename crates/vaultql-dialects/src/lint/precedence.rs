//! Warns of `a OR b AND c` where both operators have one precedence.

use vaultql_core::ir::{Expr, ExprKind, Operator};
use vaultql_core::{Diagnostic, Span};

/// A language that binds "and" tighter never puts it after "or" in one chain, unless parentheses stand between.
pub(super) fn mixed_logic(expr: &Expr, text: &str) -> Option<Diagnostic> {
    let ExprKind::Chain(_, rest) = &expr.kind else { return None };
    rest.windows(2).find_map(|pair| {
        let [(Operator::Or, middle), (Operator::And, last)] = pair else { return None };
        let between = text.get(middle.span.end..last.span.start)?;
        Operator::parse(between.trim()).filter(|operator| *operator == Operator::And)?;
        let start = last.span.start - between.trim_start().len();
        let span = Span::new(start, start + between.trim().len());
        let message = "AND does not bind tighter than OR here: `a OR b AND c` means `(a OR b) AND c`";
        Some(Diagnostic::warning("mixed_and_or", span, message).help("add parentheses to say which is meant"))
    })
}
