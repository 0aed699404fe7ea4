//! The terms of the `search` dialect: a value in a frontmatter field or a virtual one.

use vaultql_core::builtin::{Case, FileField, LinkFn, SearchFn};
use vaultql_core::ir::{Expr, ExprKind, Operator};
use vaultql_core::regex::Regex;
use vaultql_core::{Span, Text};

use super::query::{Terms, call, needle, of_file};
use crate::lower::{self, Lowered};
use crate::syntax::Node;

const VIRTUAL: [&str; 13] = [
    "title",
    "file",
    "path",
    "created",
    "modified",
    "tag",
    "tags",
    "content",
    "bookmarked",
    "aliases",
    "anyname",
    "locations",
    "full",
];

pub(super) struct Fields<'f> {
    pub default: &'f str,
    /// How far each fuzzy term is from a note.
    pub distances: Vec<Expr>,
}

#[derive(Clone, Default)]
pub(super) struct Scope {
    field: Option<Text>,
    negated: bool,
}

/// The values of a field.
fn values(field: &str, span: Span) -> Expr {
    let (file, property) = (|field| of_file(field, span), |name: &str| ExprKind::Property(name.into()).at(span));
    match field {
        "title" | "file" => file(FileField::Stem),
        "path" => file(FileField::Path),
        "created" => file(FileField::Created),
        "modified" => file(FileField::Modified),
        "tag" | "tags" => file(FileField::Tags),
        "content" => file(FileField::Contents),
        "bookmarked" => file(FileField::Bookmarked),
        "anyname" => ExprKind::List(vec![file(FileField::Stem), property("aliases")]).at(span),
        "full" => ExprKind::List(vec![file(FileField::Contents), file(FileField::Path)]).at(span),
        name => property(name),
    }
}

fn filled(field: &str, span: Span) -> Expr {
    if field == "bookmarked" { values(field, span) } else { call(SearchFn::Filled, vec![values(field, span)], span) }
}

fn present(field: &str, span: Span) -> Expr {
    if VIRTUAL.contains(&field) {
        filled(field, span)
    } else {
        call(LinkFn::HasProperty, vec![ExprKind::File.at(span), Expr::literal(field, span)], span)
    }
}

impl Terms for Fields<'_> {
    type Scope = Scope;

    fn negated(&self, scope: &Scope) -> Scope {
        Scope { negated: true, ..scope.clone() }
    }

    fn term(&mut self, node: Node<'_>, scope: &Scope) -> Lowered {
        let (span, field) = (node.span(), scope.field.as_deref().unwrap_or(self.default));
        let nothing = Expr::literal(false, span);
        let search = |function: SearchFn, wanted: &str| {
            let wanted = if field == "tag" { wanted.strip_prefix('#').unwrap_or(wanted) } else { wanted };
            call(function, vec![values(field, span), Expr::literal(wanted, span)], span)
        };
        Ok(match node.kind() {
            "field" => {
                let name = node.field("name")?.text();
                let name = VIRTUAL
                    .into_iter()
                    .find(|known| *known == name || *known == "content" && known.eq_ignore_ascii_case(name))
                    .unwrap_or(name);
                let inner = Scope { field: Some(name.into()), ..scope.clone() };
                node.optional("value").map_or(Ok(present(name, span)), |value| {
                    self.condition(value, &inner).map(|term| Expr { span, ..term })
                })?
            }
            // A pattern or flag that is not understood matches nothing, and leaves the rest of the query alone.
            "regex" => {
                let (pattern, flags) = lower::split_regex(node.text(), false);
                Regex::new(pattern, flags).map_or(nothing, |regex| {
                    call(SearchFn::Matches, vec![values(field, span), Expr::literal(regex, span)], span)
                })
            }
            "fuzzy" => match needle(node.field("value")?).trim() {
                "" => nothing,
                wanted => {
                    self.distances.extend((!scope.negated).then(|| search(SearchFn::Distance, wanted)));
                    search(SearchFn::Resembles, wanted)
                }
            },
            kind => match (needle(node).to_lowercase().as_str(), field, kind == "word" && scope.field.is_some()) {
                ("", ..) if VIRTUAL.contains(&field) => nothing,
                ("", ..) => present(field, span).then(Operator::And, filled(field, span).negated()),
                ("any", _, true) | ("has" | "exists", "bookmarked", true) | ("true", "bookmarked", _) => {
                    filled(field, span)
                }
                ("false", "bookmarked", false) => filled(field, span).negated(),
                (_, "bookmarked", _) => nothing,
                (_, "tag", _) => search(SearchFn::Is(Case::Folded), needle(node).trim()),
                (blank, ..) if blank.trim().is_empty() => search(SearchFn::Includes(Case::Folded), blank),
                _ => search(SearchFn::Includes(Case::Folded), needle(node).trim()),
            },
        })
    }
}
