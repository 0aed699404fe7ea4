//! Rewrites the sources and names that only Dataview has.

use vaultql_core::builtin::{AnyFn, Builtin, FileField, LinkFn};
use vaultql_core::ir::{Expr, ExprKind, Operator, Program};

use crate::translate::neutral::{self, Rewriting};

/// A quoted source is a folder if there is one, and else a note.
fn place(path: &str, expr: &Expr, rewriting: &Rewriting<'_>) -> Expr {
    let note = if path.ends_with(".md") { path.to_owned() } else { format!("{path}.md") };
    let is_note = rewriting.vault.map_or(path == note, |context| {
        context.vault().folder(path).is_empty() && context.vault().find(&note).is_some()
    });
    match path {
        "" | "/" => Expr::literal(true, expr.span),
        _ if is_note => {
            neutral::of_file(FileField::Path, expr.span).then(Operator::Equal, Expr::literal(note, expr.span))
        }
        // Dataview finds no folder behind a path with a slash at either end.
        _ if path.trim_matches('/') != path => expr.clone(),
        _ => neutral::test(LinkFn::InFolder, path, expr.span),
    }
}

pub(crate) fn neutralize(program: &mut Program, rewriting: &mut Rewriting<'_>) {
    let mut change = |expr: &Expr| match &expr.kind {
        ExprKind::Call(call) => match (call.builtin(), &call.arguments[..]) {
            (Builtin::Link(LinkFn::AtPath), [_, path]) => Some(place(path.as_literal()?.as_str()?, expr, rewriting)),
            (Builtin::Any(AnyFn::Default), [this, fallback])
                if this.kind == ExprKind::This && fallback.span == this.span =>
            {
                Some(this.clone())
            }
            _ => None,
        },
        _ => None,
    };
    program.expressions_mut().into_iter().for_each(|expr| neutral::rewrite(expr, &mut change));
}
