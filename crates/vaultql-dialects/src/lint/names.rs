//! Warns of a property, a folder or a tag that the vault does not have.

use vaultql_core::builtin::{Builtin, LinkFn};
use vaultql_core::diagnostic::nearest;
use vaultql_core::function::Form;
use vaultql_core::ir::{Expr, ExprKind, Program, Query, Reads, Rows};
use vaultql_core::rules::Members;
use vaultql_core::{Diagnostic, Span, Text};

use super::Inventory;
use crate::Dialect;

pub(super) fn properties(
    program: &Program,
    query: &Query,
    dialect: Dialect,
    inventory: &Inventory<'_>,
) -> Vec<Diagnostic> {
    // The names of a CSV file's columns and of a sub-query's rows are not the vault's.
    let has_subquery = |expr: &&Expr| expr.any(&|inner| matches!(inner.kind, ExprKind::Query(_)));
    if !query.source.tables.is_empty() || query.expressions().iter().any(has_subquery) {
        return Vec::new();
    }
    let mut reads = Reads::default();
    reads.add_query(query, &program.formulas);
    let rows = &query.source.rows;
    // Where members are JavaScript's, a name that the row lacks calls the function of that name.
    let is_function =
        |name: &str| program.rules.members == Members::Script && !program.table.find(Form::Global, name).is_empty();
    // The language reads some properties itself, at a place where the user wrote something else.
    let implied =
        |span: &Span| query.output.decorations.iter().any(|(_, value)| value.span == *span) && *rows == Rows::Tasks;
    let missing = reads
        .properties
        .iter()
        .filter(|(name, span)| !is_function(name) && !implied(span) && inventory.lacks(dialect, rows, name));
    let warning = |(name, span): &(Text, Span)| {
        let holder = match rows {
            Rows::Notes | Rows::Files => "note".to_owned(),
            Rows::Tasks => "task".to_owned(),
            Rows::Tagged(tag) => format!("`{tag}`"),
        };
        let warning = Diagnostic::warning("unknown_property", *span, format!("no {holder} has the property `{name}`"));
        if *rows == Rows::Files && inventory.inline_keys().contains(name) {
            return warning.help(format!("{dialect} does not see the inline field `{name}::`; put it in frontmatter"));
        }
        warning.suggest(name, inventory.properties(dialect, rows).iter().map(Text::as_str))
    };
    missing.map(warning).collect()
}

/// Excluding what does not exist is harmless, so under a negation only a name that is near another is reported.
pub(super) fn places(
    expr: &Expr,
    negated: bool,
    dialect: Dialect,
    inventory: &Inventory<'_>,
    found: &mut Vec<Diagnostic>,
) {
    if let ExprKind::Call(call) = &expr.kind
        && let Builtin::Link(test) = call.builtin()
    {
        let warnings = call.arguments.iter().skip(1).filter_map(|argument| {
            let name = argument.as_literal()?.as_str()?;
            match test {
                LinkFn::HasTag => tag(name.trim_start_matches('#'), argument.span, dialect, inventory),
                LinkFn::InFolder => folder(name.trim_matches('/'), argument.span, inventory),
                LinkFn::AtPath => {
                    let is_file = [name, &format!("{name}.md")].iter().any(|path| inventory.vault.find(path).is_some());
                    (!is_file && name != "/").then(|| folder(name, argument.span, inventory))?
                }
                _ => None,
            }
        });
        found.extend(warnings.filter(|warning| !negated || warning.help.is_some()));
    }
    let negated = negated != matches!(expr.kind, ExprKind::Not(_));
    expr.children().into_iter().for_each(|child| places(child, negated, dialect, inventory, found));
}

fn tag(name: &str, span: Span, dialect: Dialect, inventory: &Inventory<'_>) -> Option<Diagnostic> {
    (!inventory.has_tag(dialect, name)).then(|| {
        let tags = inventory.tags();
        let near = nearest(name, tags.iter().map(Text::as_str).filter(|tag| *tag != name));
        let warning = Diagnostic::warning("unknown_tag", span, format!("no note has the tag `#{name}`"));
        Diagnostic { help: near.map(|near| format!("did you mean `#{near}`?")), ..warning }
    })
}

fn folder(path: &str, span: Span, inventory: &Inventory<'_>) -> Option<Diagnostic> {
    let folders = inventory.folders();
    (!path.is_empty() && !folders.contains(path)).then(|| {
        let ending = format!("/{}", path.trim_matches('/'));
        let all = || folders.iter().map(Text::as_str);
        let near = all().find(|folder| folder.ends_with(&ending)).or_else(|| nearest(path, all()));
        let warning = Diagnostic::warning("unknown_folder", span, format!("no file lies in the folder `{path}`"));
        Diagnostic { help: near.map(|near| format!("did you mean `{near}`?")), ..warning }
    })
}
