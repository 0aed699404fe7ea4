//! The `ah-attr` objects: one for each custom attribute that a page uses with a tag, with the type of its value.

use std::collections::BTreeMap;

use vaultql_core::{Object, Value};

use super::{Draft, tags};

pub(super) const TAG: &str = "ah-attr";

/// The attributes that SilverBullet's schemas declare for a tag, beside `ref`, `tag`, `tags` and `itags`.
const DECLARED: &[(&str, &str)] = &[
    ("page", "name pageDecoration displayName aliases created contentType size lastModified perm lastOpened"),
    ("item", "name page parent pos text"),
    ("task", "name page parent pos text state done deadline"),
    ("taskstate", "state count"),
    ("tag", "name page parent context"),
    ("anchor", "name page pos"),
    ("link", "name page toFile toPage snippet pos alias asTemplate"),
    ("header", "name page pos level"),
    ("paragraph", "text page pos"),
    ("template", "page pageName description pos hooks frontmatter"),
    ("table", "page pos"),
];

fn is_declared(tag: &str, attribute: &str) -> bool {
    DECLARED.iter().filter(|(kind, _)| *kind == tag).any(|(_, names)| {
        matches!(attribute, "ref" | "tag" | "tags" | "itags") || names.split(' ').any(|name| name == attribute)
    })
}

pub(super) fn objects<'o>(page: &str, objects: impl Iterator<Item = &'o Object>) -> Vec<Object> {
    let mut used = BTreeMap::new();
    for object in objects {
        let kind = object.get("tag").and_then(Value::as_str).unwrap_or_default();
        let custom: Vec<_> =
            object.iter().filter(|(name, _)| !name.starts_with('$') && !is_declared(kind, name)).collect();
        for tag in tags::of(object) {
            for &(name, value) in custom.iter().filter(|(name, _)| !is_declared(&tag, name)) {
                used.insert(format!("{tag}:{name}"), (tag.clone(), name, value));
            }
        }
    }
    let mut found = Vec::new();
    for (reference, (tag, name, value)) in used {
        let draft = Draft::default().with("ref", reference).with("tag", TAG).with("tagName", tag);
        found.push(draft.with("name", name.clone()).with("page", page).with("schema", schema(value)).finish());
    }
    found
}

/// A JSON Schema that the value fits.
fn schema(value: &Value) -> Value {
    let typed = |name: &str| Draft::default().with("type", name);
    let draft = match value {
        Value::Bool(_) => typed("boolean"),
        Value::Number(_) => typed("number"),
        Value::Text(_) => typed("string"),
        Value::List(items) => typed("array").with_some("items", items.first().map(schema)),
        Value::Object(object) => typed("object").with("properties", object.map_values(schema)),
        _ => typed("null"),
    };
    draft.finish().into()
}
