//! What a vault tells of the properties that a query reads: their types, real spellings and places.

use std::collections::BTreeMap;

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use vaultql_core::builtin::FileField;
use vaultql_core::ir::{Expr, ExprKind, Rows};
use vaultql_core::time::DateSyntax;
use vaultql_core::value::{Part, Record};
use vaultql_core::{Diagnostic, FileId, Span, Text, Value};
use vaultql_eval::{Context, Row};
use vaultql_vault::sanitize_key;

use super::Request;
use super::leaf::Leaf;
use super::shape::{Shape, merge};

/// What is known of a property.
#[derive(Clone, Debug, Default)]
pub(super) struct Facts {
    /// Its key in frontmatter.
    pub key: Text,
    pub shapes: Vec<Shape>,
    /// Why the target will not see what the original does.
    pub warnings: Vec<Diagnostic>,
    /// Its keys as inline fields that the target cannot see.
    pub inline_keys: Vec<Text>,
    /// Whether one of the languages sorts it by a declared order.
    pub ranked: bool,
}

/// What a vault tells.
pub(super) struct Profile {
    pub properties: FxHashMap<Leaf, Facts>,
    /// Whether each note's day is just its name, or none.
    pub days_are_names: bool,
    /// Whether an attachment may pass the conditions on files.
    pub selects_attachments: bool,
}

impl Profile {
    /// What is assumed without a vault.
    pub fn unknown() -> Self {
        Self { properties: FxHashMap::default(), days_are_names: false, selects_attachments: true }
    }
}

/// Both languages' views of the real vault.
pub(super) struct Surveyor<'s> {
    pub request: &'s Request<'s>,
    pub from: &'s Context<'s>,
    pub to: &'s Context<'s>,
}

/// Why two views of one note's property part.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    Inline,
    Spelling,
    Other,
}

impl Surveyor<'_> {
    /// The files that the conditions on files alone let through.
    pub fn selected(&self, rows: &Rows, conditions: &[&Expr]) -> Vec<FileId> {
        let (vault, view) = (self.from.vault(), self.from.view);
        let holds = |file: FileId, condition: &Expr| {
            self.from.evaluate(condition, &Row::note(file)).is_ok_and(|value| self.from.semantics.is_true(&value))
        };
        let passes = |&file: &FileId| {
            view.admits(vault.note(file), rows)
                && (!matches!(rows, Rows::Tagged(_)) || !view.parts(file, rows).is_empty())
                && conditions.iter().all(|condition| holds(file, condition))
        };
        each(&self.from.files_within(conditions.iter().copied()).collect::<Vec<_>>(), |file| {
            passes(file).then_some(*file)
        })
    }

    pub fn profile(&self, leaves: &[(Leaf, Span)], selected: &[FileId], reads_days: bool) -> Profile {
        let vault = self.from.vault();
        let notes = || vault.ids().filter(|&file| vault.note(file).is_markdown()).collect::<Vec<_>>();
        let facts = leaves.iter().filter_map(|(leaf, span)| {
            let files = match (leaf, self.request.this) {
                (Leaf::Property(_) | Leaf::Written(_), _) => selected.to_vec(),
                (Leaf::This(_), Some(this)) => vec![this],
                _ => notes(),
            };
            Some((leaf.clone(), self.facts(leaf, *span, &files)?))
        });
        let day_is_name = |&file: &FileId| {
            self.from.view.file_field(file, FileField::Day).unwrap_or_default()
                == DateSyntax::Local.parse(vault.note(file).stem(), self.from.clock.zone()).into()
        };
        let selects_attachments = !self.request.queries.iter().all(|query| query.source.rows == Rows::Files)
            || selected.iter().any(|&file| !vault.note(file).is_markdown());
        Profile {
            properties: facts.collect(),
            selects_attachments,
            days_are_names: reads_days && selected.iter().chain(&self.request.this).all(day_is_name),
        }
    }

    fn value(context: &Context<'_>, file: FileId, part: Part, name: &Text) -> Value {
        let row = Row { value: Record { file, part }.into(), ..Row::note(file) };
        context.evaluate(&ExprKind::Property(name.clone()).at(Span::default()), &row).unwrap_or_default()
    }

    /// The key under which most notes keep a property. Only a language that sanitises keys finds it under another.
    fn key(&self, name: &Text, values: &[(FileId, Value)]) -> Text {
        let mut counts = BTreeMap::<Text, usize>::new();
        for (file, _) in values.iter().filter(|(_, value)| !value.is_null()) {
            let note = self.from.vault().note(*file);
            let keys = || note.frontmatter().keys().cloned();
            let written = keys()
                .find(|key| key == name)
                .or_else(|| keys().find(|key| sanitize_key(key) == *name))
                .or_else(|| self.inline_key(*file, name));
            written.into_iter().for_each(|key| *counts.entry(key).or_default() += 1);
        }
        counts.into_iter().max_by_key(|(key, count)| (*count, key == name)).map_or_else(|| name.clone(), |(key, _)| key)
    }

    fn inline_key(&self, file: FileId, name: &str) -> Option<Text> {
        let fields = self.from.vault().note(file).fields();
        fields.iter().map(|field| &field.key).find(|key| *key == name || sanitize_key(key) == name).cloned()
    }

    /// None if no note has the property.
    fn facts(&self, leaf: &Leaf, span: Span, files: &[FileId]) -> Option<Facts> {
        let (name, part) = (leaf.name()?, if matches!(leaf, Leaf::Written(_)) { Part::Properties } else { Part::Note });
        let values = each(files, |&file| Some((file, Self::value(self.from, file, part, name))));
        let mut facts = Facts { key: self.key(name, &values), ..Facts::default() };
        let seen = each(&values, |(file, original)| {
            let translated = Self::value(self.to, *file, Part::Note, &facts.key);
            (!original.is_null() || !translated.is_null())
                .then(|| self.compare(*file, name, &facts.key, original, &translated))
        });
        let is_ranked = |(file, value): &(FileId, Value)| {
            [self.from, self.to].iter().any(|context| context.view.rank(Record::note(*file), name, value).is_some())
        };
        facts.ranked = values.iter().any(is_ranked);
        let mut gaps = BTreeMap::<Gap, usize>::new();
        for (shape, gap) in seen {
            shape.into_iter().for_each(|shape| merge(&mut facts.shapes, shape));
            if let Some((gap, inline_key)) = gap {
                *gaps.entry(gap).or_default() += 1;
                facts.inline_keys.extend(inline_key.filter(|key| !facts.inline_keys.contains(key)));
            }
        }
        facts.warnings = gaps.into_iter().map(|(gap, count)| self.warning(gap, count, name, &facts, span)).collect();
        (!facts.shapes.is_empty() || !facts.warnings.is_empty()).then_some(facts)
    }

    /// The shape of one note's value, and why the views part on it if they do.
    fn compare(
        &self,
        file: FileId,
        name: &Text,
        key: &Text,
        original: &Value,
        translated: &Value,
    ) -> (Option<Shape>, Option<(Gap, Option<Text>)>) {
        let written = self.from.vault().note(file).frontmatter().get(key);
        let explained = |context: &Context<'_>, value: &Value| match written {
            Some(written) => {
                value == written
                    || *value == context.view.interpret(key, written, Some(file))
                    || matches!(value, Value::Number(number) if number.is_nan())
            }
            None => value.is_null(),
        };
        let (by_original, by_translated) = (explained(self.from, original), explained(self.to, translated));
        if by_original && by_translated || original == translated {
            return (Some(Shape::of(original, translated)), None);
        }
        let inline_key = self.inline_key(file, if by_original { key } else { name });
        let spelled_otherwise = self
            .from
            .vault()
            .note(file)
            .frontmatter()
            .keys()
            .any(|other| other != key && sanitize_key(other) == sanitize_key(key));
        let gap = if inline_key.is_some() {
            Gap::Inline
        } else if spelled_otherwise {
            Gap::Spelling
        } else {
            Gap::Other
        };
        // Once the value stands in frontmatter, the target will read it as it reads any other.
        let lifted = self.to.view.interpret(key, &original.map_leaves(&|leaf| self.written(leaf)), Some(file));
        ((!original.is_null()).then(|| Shape::of(original, &lifted)), Some((gap, inline_key.filter(|_| !by_original))))
    }

    fn written(&self, value: &Value) -> Value {
        match value {
            Value::Date(date) => date.local_iso().into(),
            Value::Link(link) => format!("[[{}]]", link.target()).into(),
            Value::Duration(duration) => duration.spelled().into(),
            _ => value.clone(),
        }
    }

    fn warning(&self, gap: Gap, count: usize, name: &str, facts: &Facts, span: Span) -> Diagnostic {
        let (from, to) = (self.request.from, self.request.to);
        let notes = format!("{count} note{}", if count == 1 { "" } else { "s" });
        match gap {
            Gap::Inline if facts.inline_keys.is_empty() => Diagnostic::warning(
                "inline_field",
                span,
                format!("`{name}` is also an inline field in {notes}, which {to} sees and {from} does not"),
            ),
            Gap::Inline => Diagnostic::warning(
                "inline_field",
                span,
                format!("`{name}` is an inline field in {notes}, which {to} cannot see"),
            )
            .help("copy it into the frontmatter, as `vaultql migrate --lift-fields` does"),
            Gap::Spelling => Diagnostic::warning(
                "property_spelling",
                span,
                format!(
                    "`{}` is spelled in another way in {notes}, and only one of {from} and {to} finds it there",
                    facts.key
                ),
            )
            .help("give the property one spelling in all notes"),
            Gap::Other => Diagnostic::warning(
                "hidden_value",
                span,
                format!(
                    "`{name}` does not come from the frontmatter in {notes}, so {from} and {to} see different values"
                ),
            )
            .help("write a default or a computed value into the notes"),
        }
    }
}

/// A small vault is not worth starting threads for.
fn each<I: Sync, T: Send>(items: &[I], find: impl Fn(&I) -> Option<T> + Sync + Send) -> Vec<T> {
    if items.len() < 256 {
        items.iter().filter_map(find).collect()
    } else {
        items.par_iter().filter_map(find).collect()
    }
}
