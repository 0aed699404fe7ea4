//! What may be written in a base's YAML.

use lsp_types::CompletionItemKind as Kind;
use vaultql::Dialect;
use vaultql_core::Kinds;
use vaultql_core::function::Form;
use vaultql_highlight::document::{self, Role};

use super::{Offer, Offers, Site, expression, receives};
use crate::cursor::Scalar;

const FILTERS: (&str, &str) =
    ("filters", "The condition on the rows: an expression, or `and`, `or` or `not` over a list.");

pub fn offers(site: &Site<'_, '_>, scalar: &Scalar) -> Offers {
    let typed = &site.cursor.before;
    let path: Vec<_> = scalar.path.iter().map(String::as_str).collect();
    let may_be_key = scalar.role == Role::Key || scalar.opens_line && typed.chars().all(char::is_alphanumeric);
    let keys = Offer::words(Kind::KEYWORD, if may_be_key { keys(&path) } else { &[] });
    let keys: Vec<_> = keys.into_iter().map(|key| Offer { text: format!("{}:", key.text), ..key }).collect();
    let values = |words: &[&str]| words.iter().map(|&word| Offer::new(Kind::ENUM_MEMBER, word)).collect();
    let items = match (scalar.role, path.as_slice()) {
        (Role::Filter | Role::Formula | Role::Aggregate, _) => {
            let mut offers = expression::offers(site);
            offers.items.extend(keys);
            return offers;
        }
        (Role::Property, _) | (Role::Setting, ["properties"] | ["views", "summaries"]) => property_names(site),
        (Role::Summary, _) => {
            [defined(site, "summaries"), Offer::functions(Dialect::Bases, |row| row.form == Form::Summary)].concat()
        }
        (Role::Setting, ["views", "type"]) => values(&["table", "cards", "list", "map"]),
        (Role::Setting, ["views", _, "direction"]) => values(&["ASC", "DESC"]),
        _ => keys,
    };
    Offers::new(typed, items)
}

/// The keys of the mapping at a path.
fn keys(path: &[&str]) -> &'static [(&'static str, &'static str)] {
    match path {
        [] => &[
            FILTERS,
            ("formulas", "Named expressions, read as `formula.name`."),
            ("properties", "Settings for each property, such as its `displayName`."),
            ("summaries", "Named expressions over a column's `values`."),
            ("views", "The list of ways to show the rows."),
        ],
        ["views"] => &[
            ("type", "The layout: `table`, `cards`, `list` or `map`."),
            ("name", "The view's name."),
            FILTERS,
            ("order", "The properties to show."),
            ("sort", "The list of sort keys, each a `property` and a `direction`."),
            ("groupBy", "The `property` to group by, and the `direction` of the groups."),
            ("limit", "The most rows to show."),
            ("summaries", "A summary's name for each property."),
        ],
        ["views", "sort" | "groupBy"] => &[("property", "A property's name."), ("direction", "`ASC` or `DESC`.")],
        ["properties", _] => &[("displayName", "The column's title.")],
        ["filters", ..] | ["views", "filters", ..] => &[
            ("and", "All of the list must hold."),
            ("or", "One of the list must hold."),
            ("not", "None of the list may hold."),
        ],
        _ => &[],
    }
}

/// The formulas, by their bare names.
pub fn formulas(site: &Site<'_, '_>) -> Vec<Offer> {
    defined(site, "formulas")
}

fn defined(site: &Site<'_, '_>, key: &str) -> Vec<Offer> {
    let document = document::repair(site.block.text()).document;
    let entries = document.get(key).and_then(|section| section.entries()).unwrap_or_default();
    let offers = entries.iter().map(|(name, value)| {
        let expression = value.scalar().map_or("", |value| value.text().trim());
        Offer::new(Kind::VARIABLE, name.text()).described(expression, format!("One of this base's {key}."))
    });
    offers.collect()
}

/// The names under which a view shows, sorts and groups.
fn property_names(site: &Site<'_, '_>) -> Vec<Offer> {
    let owned = |owner: &str, offer: Offer| {
        let label = [owner, &offer.label].concat();
        Offer { text: label.clone(), label, ..offer }
    };
    let owner = if site.cursor.before.starts_with("note.") { "note." } else { "" };
    let properties = site.properties().into_iter().map(|(name, usage)| owned(owner, usage.offer(&name)));
    let fields = Offer::functions(Dialect::Bases, |row| row.form == Form::Field && receives(row, Kinds::FILE));
    let formulas = formulas(site).into_iter().map(|formula| owned("formula.", formula));
    properties.chain(formulas).chain(fields.into_iter().map(|field| owned("file.", field))).collect()
}
