//! mdbase's own limits on an expression: its nesting, and its hops along links.

use vaultql_core::Diagnostic;

use crate::lower::Lowered;
use crate::syntax::Node;

const MAX_DEPTH: usize = 64;
const MAX_HOPS: usize = 10;

/// Each call, pair of parentheses and step of a property chain is a level.
pub(crate) fn check_depth(root: Node<'_>) -> Lowered<()> {
    let mut pending = vec![(root, 0, 0)];
    while let Some((node, depth, hops)) = pending.pop() {
        let is_level = matches!(
            node.kind(),
            "call_expression" | "parenthesized_expression" | "member_expression" | "index_expression"
        );
        let is_hop = node.optional("property").is_some_and(|name| name.text() == "asFile");
        let (depth, hops) = (depth + usize::from(is_level), hops + usize::from(is_hop));
        let refuse = |message: String| Err(Diagnostic::error("expression_depth_exceeded", node.span(), message));
        if depth > MAX_DEPTH {
            return refuse(format!("the expression is nested more than {MAX_DEPTH} deep"));
        }
        if hops > MAX_HOPS {
            return refuse(format!("the expression follows more than {MAX_HOPS} links in a row"));
        }
        pending.extend(node.children().into_iter().map(|child| match (node.kind(), child.kind()) {
            // A method's name and its call are one step.
            ("call_expression", "member_expression") => (child, depth - 1, hops),
            (_, "argument_list") => (child, depth, 0),
            _ => (child, depth, hops),
        }));
    }
    Ok(())
}
