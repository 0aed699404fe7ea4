//! The type definitions of a collection: their fields, inheritance and computed values.

use rustc_hash::FxHashSet;
use vaultql_core::ir::{Expr, ExprKind};
use vaultql_core::{Diagnostic, Object, Text, Value};
use vaultql_vault::Vault;

use super::config::{Config, fault};
use super::matching::Matcher;
use crate::bases::{Lowerer, find_cycle};
use crate::compile::Findings;
use crate::syntax::Snippet;
use crate::{Dialect, Extensions};

/// A type, with the fields that it inherits.
pub(super) struct Type {
    pub name: Text,
    /// Each field's definition, as written.
    pub fields: Object,
    pub computed: Vec<(Text, Expr)>,
    pub display_key: Option<Text>,
    pub matcher: Option<Matcher>,
}

/// The value under a key of a mapping.
pub(super) fn entry<'v>(mapping: &'v Value, key: &str) -> Option<&'v Value> {
    if let Value::Object(object) = mapping { object.get(key).filter(|value| !value.is_null()) } else { None }
}

struct Definition<'v> {
    name: Text,
    path: &'v str,
    written: Value,
}

pub(super) fn read(vault: &Vault, config: &Config) -> Result<Vec<Type>, Diagnostic> {
    let notes = vault.folder(&config.types_folder).map(|file| vault.note(vaultql_core::FileId(file)));
    let definitions = notes.filter(|note| note.is_markdown() && !note.path().contains("/_migrations/")).map(|note| {
        let name = note.frontmatter().get("name").and_then(Value::as_str);
        let name =
            name.ok_or_else(|| fault("invalid_type_definition", note.path(), "a type's frontmatter needs a `name`"))?;
        Ok(Definition {
            name: name.to_lowercase().into(),
            path: note.path(),
            written: Value::Object(note.frontmatter().clone()),
        })
    });
    let definitions: Vec<Definition<'_>> = definitions.collect::<Result<_, Diagnostic>>()?;
    definitions.iter().map(|definition| resolve(definition, &definitions)).collect()
}

fn resolve(definition: &Definition<'_>, all: &[Definition<'_>]) -> Result<Type, Diagnostic> {
    let mut lineage = vec![definition];
    while let Some(parent) = lineage.last().and_then(|child| entry(&child.written, "extends")?.as_str()) {
        let found = all.iter().find(|other| other.name == parent.to_lowercase());
        let found = found.ok_or_else(|| {
            fault("missing_parent_type", definition.path, format!("there is no type `{parent}` to extend"))
        })?;
        if lineage.iter().any(|known| known.name == found.name) {
            return Err(fault(
                "circular_inheritance",
                definition.path,
                format!("the type `{}` extends itself", found.name),
            ));
        }
        lineage.push(found);
    }
    let own_fields = |ancestor: &&Definition<'_>| match entry(&ancestor.written, "fields") {
        Some(Value::Object(fields)) => fields.iter().map(|(name, field)| (name.clone(), field.clone())).collect(),
        _ => Vec::new(),
    };
    let fields: Object = lineage.iter().rev().flat_map(own_fields).collect();
    if let Some(cause) = fields.iter().find_map(|(name, field)| misuse(name, field, &definition.written)) {
        return Err(fault("invalid_type_definition", definition.path, cause));
    }
    let matcher = entry(&definition.written, "match").map(Matcher::new).transpose();
    Ok(Type {
        name: definition.name.clone(),
        computed: computed(&fields, definition.path)?,
        display_key: lineage
            .iter()
            .find_map(|ancestor| entry(&ancestor.written, "display_name_key")?.as_str().map(Text::from)),
        matcher: matcher.map_err(|cause| fault("invalid_type_definition", definition.path, cause))?,
        fields,
    })
}

/// What is wrong with a field of a type, if anything.
fn misuse(name: &str, field: &Value, kind: &Value) -> Option<String> {
    let is_enum = entry(field, "type").and_then(Value::as_str) == Some("enum");
    if is_enum && entry(field, "values").is_none_or(|values| values.items().is_empty()) {
        return Some(format!("the enum `{name}` has no `values`"));
    }
    entry(field, "computed")?;
    let matched = entry(kind, "match").and_then(|rules| entry(entry(rules, "where")?, name)).is_some();
    let in_path =
        entry(kind, "path_pattern").and_then(Value::as_str).is_some_and(|path| path.contains(&format!("{{{name}}}")));
    (matched || in_path).then(|| {
        format!("`{}` cannot read the computed field `{name}`", if matched { "match" } else { "path_pattern" })
    })
}

fn computed(fields: &Object, path: &str) -> Result<Vec<(Text, Expr)>, Diagnostic> {
    let (extensions, mut findings) = (Extensions::new(), Findings::default());
    let mut lowerer = Lowerer::new(Dialect::Mdbase, &extensions, &[], &mut findings);
    let mut computed = Vec::new();
    for (name, field) in fields.iter() {
        let Some(source) = entry(field, "computed").and_then(Value::as_str) else { continue };
        if let Some(key) = ["required", "default", "generated"]
            .into_iter()
            .find(|key| entry(field, key).is_some_and(|value| *value != Value::Bool(false)))
        {
            return Err(fault(
                "invalid_type_definition",
                path,
                format!("the computed field `{name}` cannot have `{key}`"),
            ));
        }
        let expr = lowerer
            .whole(&Snippet::whole(source), &[])
            .map_err(|error| fault(error.code, path, format!("the computed field `{name}`: {}", error.message)))?;
        computed.push((name.clone(), expr));
    }
    let reads =
        |expr: &Expr, name: &Text| expr.any(&|inner| matches!(&inner.kind, ExprKind::Property(read) if read == name));
    let uses: Vec<Vec<usize>> = computed
        .iter()
        .map(|(_, expr)| (0..computed.len()).filter(|&other| reads(expr, &computed[other].0)).collect())
        .collect();
    match find_cycle(&uses, &FxHashSet::default()) {
        Some(cycle) => {
            let names: Vec<&str> = cycle.iter().map(|&member| computed[member].0.as_str()).collect();
            Err(fault("circular_computed", path, format!("a computed field depends on itself: {}", names.join(" → "))))
        }
        None => Ok(computed),
    }
}
