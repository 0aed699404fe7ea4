//! Rewrites SilverBullet's pages as files, and its tags as conditions on them.

use vaultql_core::builtin::{FileField, LinkFn};
use vaultql_core::ir::{Expr, ExprKind, Program, Query, Rows, StepKind};
use vaultql_core::{Diagnostic, Span, Value};

use crate::translate::neutral::{self, Rewriting};

/// The kinds of object that are no pages.
const PARTS: [&str; 18] = [
    "task",
    "taskstate",
    "item",
    "header",
    "paragraph",
    "table",
    "data",
    "link",
    "anchor",
    "tag",
    "attachment",
    "aspiring-page",
    "ah-attr",
    "command",
    "syscall",
    "full-text",
    "space-config",
    "space-script",
];

fn attribute(name: &str, file: Expr, span: Span) -> Option<Expr> {
    let field = match name {
        "name" | "ref" => FileField::PageName,
        "size" => FileField::Size,
        "created" => FileField::Created,
        "lastModified" => FileField::Modified,
        "tags" => FileField::Tags,
        "tag" => return Some(Expr::literal("page", span)),
        "itags" | "perm" | "contentType" => return Some(ExprKind::Row.at(span)),
        _ => return None,
    };
    Some(neutral::call(field, vec![file], span))
}

fn rewritten(expr: &Expr) -> Option<Expr> {
    let span = expr.span;
    match &expr.kind {
        ExprKind::Property(name) => attribute(name, ExprKind::File.at(span), span),
        ExprKind::Member(object, name, _) if object.kind == ExprKind::This => {
            attribute(name, ExprKind::Member(object.clone(), "file".into(), &[]).at(object.span), span)
        }
        // Of an attribute and the function of its name, one that needs no argument is most likely meant.
        ExprKind::Call(call) if call.overloads[0].name == "name" => {
            let takes_none =
                matches!(&call.arguments[1].kind, ExprKind::Call(function) if function.arguments.is_empty());
            Some(call.arguments[usize::from(takes_none)].clone())
        }
        _ => None,
    }
}

fn source(query: &mut Query, rewriting: &mut Rewriting<'_>) {
    let (Rows::Tagged(tag), span) = (&query.source.rows, query.source.span) else { return };
    let is_page = |object: &Value| matches!(object, Value::Object(object) if object.get("tag") == Some(&"page".into()));
    let only_pages = rewriting.vault.map(|context| {
        tag == "page"
            || context.vault().ids().all(|file| context.view.parts(file, &query.source.rows).iter().all(is_page))
    });
    if PARTS.contains(&tag.as_str()) || only_pages == Some(false) {
        return;
    }
    if tag != "page" {
        query.source.selection = Some(neutral::test(LinkFn::HasTag, tag, span));
        let warning = Diagnostic::warning(
            "other_objects",
            span,
            format!("only pages are selected, not tasks, items or data that have the tag `{tag}`"),
        );
        rewriting.diagnostics.extend(only_pages.is_none().then_some(warning));
    }
    query.source.rows = Rows::Notes;
}

pub(crate) fn neutralize(program: &mut Program, rewriting: &mut Rewriting<'_>) {
    for query in program.queries_mut() {
        source(query, rewriting);
        let steps = query.steps.len();
        query.steps.retain(|step| !matches!(step.kind, StepKind::Limit(_)) || step.span != Span::default());
        let warning = Diagnostic::warning(
            "row_limit",
            query.source.span,
            "SilverBullet shows at most 1,000 rows of a query without a limit, and the translation all",
        );
        rewriting.diagnostics.extend((query.steps.len() < steps).then_some(warning));
    }
    program.expressions_mut().into_iter().for_each(|expr| neutral::rewrite(expr, &mut rewritten));
}
