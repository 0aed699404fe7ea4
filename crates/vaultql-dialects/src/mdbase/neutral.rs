//! Rewrites mdbase's types, which no other language has, as tests of the frontmatter.

use vaultql_core::builtin::{AnyFn, Builtin, Containment, LinkFn, ListFn, Quantifier};
use vaultql_core::ir::{Expr, ExprKind, Operator, Program, Query};
use vaultql_core::{Diagnostic, Span};
use vaultql_eval::{Context, Row};

use super::TABLE;
use crate::lower;
use crate::translate::neutral::{self, Rewriting};

const TYPES_FOLDER: &str = "_types";

/// `type` or `types` in the frontmatter names one of the types. With a vault, only the keys that it uses are tested.
fn explicit(names: &[Expr], vault: Option<&Context<'_>>, span: Span) -> Option<Expr> {
    let holds = |key: &str, lists: bool| {
        vault.is_none_or(|context| {
            context.vault().ids().any(|file| {
                context
                    .vault()
                    .note(file)
                    .frontmatter()
                    .get(key)
                    .is_some_and(|value| value.as_list().is_some() == lists)
            })
        })
    };
    let written = |key: &str| lower::member(&TABLE, ExprKind::Properties.at(span), key, span);
    let mut tests = Vec::new();
    for key in ["type", "types"] {
        if holds(key, true) && (vault.is_some() || key == "types") {
            let list = lower::implied(&TABLE, ListFn::Wrap, vec![written(key)], span);
            tests.push(lower::implied(
                &TABLE,
                AnyFn::Contains(Containment::Exact, Quantifier::Any),
                [&[list], names].concat(),
                span,
            ));
        } else if holds(key, false) {
            tests.extend(names.iter().map(|name| written(key).then(Operator::Equal, name.clone())));
        }
    }
    Expr::joined(Operator::Or, tests).or_else(|| {
        Expr::joined(Operator::Or, names.iter().map(|name| written("type").then(Operator::Equal, name.clone())))
    })
}

fn rewritten(expr: &Expr, rewriting: &mut Rewriting<'_>) -> Option<Expr> {
    let ExprKind::Call(call) = &expr.kind else { return None };
    let (types, names) = call.arguments.split_first()?;
    if !matches!(call.builtin(), Builtin::Any(AnyFn::Contains(_, Quantifier::Any)))
        || types.kind != ExprKind::Property("types".into())
    {
        return None;
    }
    let test = explicit(names, rewriting.vault, expr.span)?;
    let differs = |context: &Context<'_>| {
        let holds = |condition: &Expr, file| {
            context.evaluate(condition, &Row::note(file)).is_ok_and(|value| context.semantics.is_true(&value))
        };
        context
            .vault()
            .ids()
            .filter(|&file| context.view.admits(context.vault().note(file), &vaultql_core::ir::Rows::Notes))
            .any(|file| holds(expr, file) != holds(&test, file))
    };
    if rewriting.vault.is_none_or(differs) {
        let warning = Diagnostic::warning(
            "type_rules",
            expr.span,
            "a record that gets this type from a `match` rule, or names it in another case, is left out",
        );
        rewriting.diagnostics.push(warning.help("name the type in each note's `type`"));
    }
    Some(test)
}

/// A query over all types must also leave out the type definitions, which are notes to other languages.
fn leave_out_definitions(query: &mut Query, rewriting: &Rewriting<'_>) {
    let confined = query.source.selection.is_some();
    if !confined && rewriting.vault.is_none_or(|context| !context.vault().folder(TYPES_FOLDER).is_empty()) {
        query.source.selection = Some(neutral::test(LinkFn::InFolder, TYPES_FOLDER, query.source.span).negated());
    }
}

pub(crate) fn neutralize(program: &mut Program, rewriting: &mut Rewriting<'_>) {
    program
        .expressions_mut()
        .into_iter()
        .for_each(|expr| neutral::rewrite(expr, &mut |inner| rewritten(inner, rewriting)));
    program.queries_mut().iter_mut().for_each(|query| leave_out_definitions(query, rewriting));
}
