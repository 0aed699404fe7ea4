//! Translates what an expression reads by name: properties, files, formulas and bindings.

use vaultql_core::ir::Rows;
use vaultql_core::rules::Members;
use vaultql_core::value::Record;
use vaultql_core::{Diagnostic, FileId, Kind, Span, Text, Value};
use vaultql_eval::Context;

use super::leaf::{self, Leaf};
use super::plan::Definition;
use super::shape::Shape;
use super::target::Definitions;
use super::term::{Case, Need, Printed, Spelling, Term, alike};
use super::writer::Writer;
use crate::Dialect;
use crate::lower::Lowered;

/// A name that every language reads bare: lower-case words around underscores.
fn identifier(hint: &str) -> String {
    const LONGEST: usize = 32;
    let hint = &hint.replace('%', " percent ").replace('#', " number ");
    let words =
        hint.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_");
    let words = if hint.contains(|c: char| !c.is_alphanumeric() && c != '_') { words.to_lowercase() } else { words };
    let words = words[..words.floor_char_boundary(LONGEST)].trim_end_matches('_');
    if words.starts_with(char::is_alphabetic) {
        words.to_owned()
    } else {
        format!("column_{words}").trim_end_matches('_').to_owned()
    }
}

impl Writer<'_> {
    pub(super) fn leaf(&mut self, leaf: &Leaf, span: Span) -> Lowered<Term> {
        let bound = if let Leaf::Property(name) = leaf {
            self.bindings.iter().rev().find(|binding| binding.0 == *name)
        } else {
            None
        };
        let mut term = match (leaf, bound) {
            (_, Some((_, term))) => term.clone(),
            (Leaf::Local(slot), _) if *slot < self.hidden_locals => {
                let message = format!(
                    "in {} an inner function cannot read {} of the function around it",
                    self.request.to,
                    self.quote(span)
                );
                return Err(Diagnostic::error("unsupported_expression", span, message)
                    .help("compute the inner value in a formula of its own"));
            }
            (Leaf::Local(slot), _) => self
                .locals
                .get(*slot)
                .filter(|local| !local.cases.is_empty())
                .cloned()
                .ok_or_else(|| self.inexpressible(span))?,
            (Leaf::Formula(index), _) => self.formula(*index)?,
            _ => self.property(leaf, span),
        };
        term.span = span;
        let exclusion = |case: &Case| {
            self.exclusions
                .iter()
                .filter(|found| found.leaf == *leaf && alike(&found.value, &case.value))
                .map(|found| found.moot)
                .min()
        };
        let required = term.best().property.as_ref().is_some_and(|key| self.required.contains(key));
        let verdicts: Vec<Option<bool>> = term
            .cases
            .iter()
            .map(|case| if required && case.value.is_null() { Some(false) } else { exclusion(case) })
            .collect();
        if verdicts.iter().any(Option::is_none) {
            term.cases.iter_mut().zip(&verdicts).for_each(|(case, verdict)| case.moot |= verdict.is_some());
            term.retain(|at| verdicts[at] != Some(false));
        }
        Ok(term)
    }

    /// The types of a property: those that the vault shows, else those that the query implies.
    pub(super) fn shapes(&self, leaf: &Leaf) -> Vec<Shape> {
        let name = leaf.name().map_or("", Text::as_str);
        let known =
            self.profile.properties.get(leaf).map(|facts| facts.shapes.clone()).filter(|shapes| !shapes.is_empty());
        known.unwrap_or_else(|| implied_shapes(name, &self.inference.examples_of(name), self.from, self.to))
    }

    /// A property's key in frontmatter. What the vault has against it becomes a warning.
    pub(super) fn key(&mut self, leaf: &Leaf) -> Text {
        let Some(facts) = self.profile.properties.get(leaf) else { return leaf.name().cloned().unwrap_or_default() };
        facts.warnings.iter().for_each(|warning| self.warn(warning.clone()));
        self.inline_fields.extend(facts.inline_keys.iter().cloned());
        facts.key.clone()
    }

    fn property(&mut self, leaf: &Leaf, span: Span) -> Term {
        let key = self.key(leaf);
        let absent = |context: &Context<'_>| {
            if context.semantics.rules.members == Members::Script { Value::Undefined } else { Value::Null }
        };
        let mut pairs = vec![(absent(self.from), absent(self.to))];
        pairs.extend((pairs[0] != (Value::Null, Value::Null)).then_some((Value::Null, Value::Null)));
        for shape in self.shapes(leaf) {
            let read =
                |sample: &Value, side, context| shape.read(sample, side, context).unwrap_or_else(|| sample.clone());
            pairs.extend(
                shape
                    .samples(&self.literals, self.request.from == Dialect::Search)
                    .iter()
                    .map(|sample| (read(sample, 0, self.from), read(sample, 1, self.to))),
            );
        }
        let is_this = matches!(leaf, Leaf::This(_));
        let text = if is_this {
            format!("{}{}", self.target.this().0, self.target.member(&key))
        } else {
            self.target.property(&key)
        };
        let mut term = Term::of(Printed::atom(text), pairs, span);
        let flaw = term
            .pairs()
            .find(|(original, translated)| !alike(original, translated))
            .map(|(original, translated)| self.flaw(span, &[], original, translated, Need::Value));
        (term.spellings[0].property, term.spellings[0].flaws) = ((!is_this).then_some(key), Vec::from_iter(flaw));
        term
    }

    /// The row's file, the query's note, or that note's file.
    pub(super) fn files(&self, text: &str, as_notes: (bool, bool), of_row: bool, span: Span) -> Term {
        let vault = &self.witness.vault;
        let rows = if of_row
            && self.abilities.attachments
            && self.request.queries.iter().any(|query| query.source.rows == Rows::Files)
        {
            Rows::Files
        } else {
            Rows::Notes
        };
        let is_row = |file: &FileId| rows == Rows::Files || vault.note(*file).is_markdown();
        let value = |file: FileId, as_note: bool| if as_note { Record::note(file).into() } else { Value::File(file) };
        let files = self.witness.files_near(&self.literals).into_iter().filter(is_row);
        Term::of(Printed::atom(text), files.map(|file| (value(file, as_notes.0), value(file, as_notes.1))), span)
    }

    /// A formula is translated once, for any row, since a definition cannot lean on a filter.
    pub(super) fn formula(&mut self, index: usize) -> Lowered<Term> {
        if let Some(term) = self.translated_formulas.get(&index) {
            return Ok(term.clone());
        }
        let formula = &self.formulas[index];
        let outer = (
            std::mem::take(&mut self.exclusions),
            std::mem::take(&mut self.locals),
            std::mem::take(&mut self.hidden_locals),
            self.literals.clone(),
        );
        self.literals.extend(leaf::literals(&formula.value, self.formulas));
        let term = self.term(&formula.value, Need::Value);
        (self.exclusions, self.locals, self.hidden_locals, self.literals) = outer;
        let inline = self.abilities.definitions == Definitions::Bindings && self.uses[index] <= 1;
        let term = if inline { term? } else { self.define(&formula.name, term?, true) };
        self.translated_formulas.insert(index, term.clone());
        Ok(term)
    }

    /// Gives a term a name, where the language has names. `own` is for a name that the user chose.
    pub(super) fn define(&mut self, hint: &str, term: Term, own: bool) -> Term {
        if self.abilities.definitions == Definitions::Inline || self.request.queries.is_empty() {
            return term;
        }
        let best = term.best();
        let same = self
            .definitions
            .iter()
            .rev()
            .take(64)
            .find(|known| !own && known.printed == best.printed)
            .map(|known| known.name.clone());
        let name = same.unwrap_or_else(|| {
            let wanted = identifier(hint);
            // A binding hides the property of its name; a formula only makes the bare name ambiguous.
            let mut names = (1..).map(|count| match count {
                1 => wanted.clone(),
                2 => format!("{wanted}_value"),
                _ => format!("{wanted}_{}", self.definitions.len() + count),
            });
            let name = Text::from(
                names
                    .find(|name| !self.taken.contains(name.as_str()) && self.defined.insert(name.to_lowercase()))
                    .unwrap_or_default(),
            );
            self.definitions.push(Definition {
                name: name.clone(),
                printed: best.printed.clone(),
                list: best.values.iter().any(|value| value.kind() == Kind::List),
            });
            name
        });
        let spelling = Spelling { printed: Printed::atom(self.target.defined(&name)), property: None, ..best.clone() };
        Term { spellings: vec![spelling], constant: None, ..term }
    }
}

/// The types that examples in frontmatter have in the two languages.
pub(super) fn implied_shapes(name: &str, examples: &[Value], from: &Context<'_>, to: &Context<'_>) -> Vec<Shape> {
    let mut shapes = Vec::new();
    for example in examples {
        let original = from.view.interpret(name, example, None);
        // A schema, which only a vault could show, is what makes the dates and links that the query expects.
        let original = if original == *example && from.semantics.rules.members == Members::Typed {
            crate::dataview::recognise(example, from)
        } else {
            original
        };
        super::shape::merge(&mut shapes, Shape::of(&original, &to.view.interpret(name, example, None)));
    }
    shapes
}
