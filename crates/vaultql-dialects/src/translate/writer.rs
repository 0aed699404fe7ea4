//! The state of one translation, and evaluation in either language on the made-up vault.

use rustc_hash::{FxHashMap, FxHashSet};
use vaultql_core::ir::{Body, Expr, Formula};
use vaultql_core::rules::Logic;
use vaultql_core::time::Clock;
use vaultql_core::{Diagnostic, Outcome, Text, Value};
use vaultql_eval::{Context, Frame, Row};

use super::Request;
use super::flaw::UNKNOWN;
use super::inference::Inference;
use super::leaf::Leaf;
use super::plan::Definition;
use super::profile::Profile;
use super::target::{Abilities, Target};
use super::term::{Need, Printed, Spelling, Term, alike};
use super::witness::Witness;
use crate::{Entry, Settings};

/// A value of a leaf that the query has ruled out by now.
#[derive(Clone)]
pub(super) struct Exclusion {
    pub leaf: Leaf,
    pub value: Value,
    /// Whether an eager language still computes with it.
    pub moot: bool,
}

/// What stays the same throughout a translation.
#[derive(Clone, Copy)]
pub(super) struct Setting<'w> {
    pub request: &'w Request<'w>,
    pub target: &'static dyn Target,
    pub abilities: Abilities,
    pub witness: &'w Witness,
    pub profile: &'w Profile,
    pub inference: &'w Inference,
    pub formulas: &'w [Formula],
    /// How often each formula is named.
    pub uses: &'w [usize],
    /// The original's language and the target's, on the made-up vault.
    pub from: &'w Context<'w>,
    pub to: &'w Context<'w>,
    /// The target's, with the opposite choice wherever its behaviour is not known.
    pub doubting: Option<&'w Context<'w>>,
    pub clocks: &'w [Clock],
    pub no_row: &'w Row,
}

/// Translates the expressions of one program.
pub(super) struct Writer<'w> {
    setting: Setting<'w>,
    /// The literals of the condition or column at hand.
    pub literals: Vec<Value>,
    pub exclusions: Vec<Exclusion>,
    /// The filters that the expression at hand asks for; none where a filter cannot be added.
    pub requirements: Option<Vec<Printed>>,
    /// The properties that such filters have made sure of.
    pub required: Vec<Text>,
    pub locals: Vec<Term>,
    /// How many of the locals belong to functions that an inner one hides.
    pub hidden_locals: usize,
    /// Whether a condition at hand reads one of the locals.
    pub reads_local: bool,
    pub bindings: Vec<(Text, Term)>,
    pub translated_formulas: FxHashMap<usize, Term>,
    pub definitions: Vec<Definition>,
    /// The names that a definition must not take.
    pub taken: FxHashSet<Text>,
    /// The definitions' names in lower case: two that differ only in case would confuse.
    pub defined: FxHashSet<String>,
    pub depth: usize,
    pub diagnostics: Vec<Diagnostic>,
    pub inline_fields: Vec<Text>,
}

impl<'w> std::ops::Deref for Writer<'w> {
    type Target = Setting<'w>;

    fn deref(&self) -> &Setting<'w> {
        &self.setting
    }
}

fn settled(outcome: Outcome) -> Value {
    outcome.unwrap_or_else(|_| Value::Error("".into()))
}

impl<'w> Writer<'w> {
    pub fn new(setting: Setting<'w>, taken: FxHashSet<Text>) -> Self {
        Self {
            setting,
            literals: Vec::new(),
            exclusions: Vec::new(),
            requirements: None,
            required: Vec::new(),
            locals: Vec::new(),
            hidden_locals: 0,
            reads_local: false,
            bindings: Vec::new(),
            translated_formulas: FxHashMap::default(),
            definitions: Vec::new(),
            taken,
            defined: FxHashSet::default(),
            depth: 0,
            diagnostics: Vec::new(),
            inline_fields: Vec::new(),
        }
    }

    pub fn source_is_eager(&self) -> bool {
        self.from.semantics.rules.logic == Logic::Eager
    }

    fn at_clock<T>(
        &self,
        context: &Context<'_>,
        dialect: crate::Dialect,
        clock: Option<usize>,
        work: impl FnOnce(&Context<'_>) -> T,
    ) -> T {
        match clock {
            Some(at) => work(&Context::new(
                context.semantics.rules,
                dialect.table(),
                context.view,
                self.clocks[at],
                context.this,
            )),
            None => work(context),
        }
    }

    /// What an expression of the original gives. A failure is an error value.
    pub fn original(&self, expr: &Expr, arguments: &[Value], clock: Option<usize>) -> Value {
        self.at_clock(self.from, self.request.from, clock, |context| {
            settled(Frame::new(context, self.no_row).evaluate_with(expr, arguments))
        })
    }

    /// What an expression of the target gives. A result that leans on what is not known is an error too.
    pub fn translated(&self, expr: &Expr, arguments: &[Value], clock: Option<usize>, need: Need) -> Value {
        let evaluate = |context: &Context<'_>| {
            settled(Frame::new(context, self.no_row).unforgiving().evaluate_with(expr, arguments))
        };
        let value = self.at_clock(self.to, self.request.to, clock, evaluate);
        let Some(doubting) = self.doubting.filter(|_| arguments.iter().any(Value::is_null)) else { return value };
        let other = evaluate(doubting);
        let is_true = |value| self.to.semantics.is_true(value);
        if value == other || alike(&value, &other) || need != Need::Value && is_true(&value) == is_true(&other) {
            value
        } else {
            Value::Error(UNKNOWN.into())
        }
    }

    /// The ways to write a value, plainest first.
    pub fn literal_spellings(&self, value: &Value) -> Vec<Spelling> {
        let inner = |value: &Value| self.literal_spellings(value).pop();
        let printed = match value {
            Value::List(items) => {
                let Some(items) = items.iter().map(inner).collect::<Option<Vec<_>>>() else { return Vec::new() };
                let text = self.target.list(&items.iter().map(|item| item.printed.text.clone()).collect::<Vec<_>>());
                return vec![Spelling::new(
                    Printed::atom(text),
                    vec![Value::list(items.into_iter().flat_map(|item| item.values))],
                )];
            }
            Value::Object(object) => {
                let entries: Option<Vec<_>> =
                    object.iter().map(|(key, value)| Some((key.clone(), inner(value)?.printed.text))).collect();
                Vec::from_iter(entries.and_then(|entries| self.target.object(&entries)).map(Printed::atom))
            }
            _ => self.target.literals(value),
        };
        let spelling = |printed: Printed| {
            let value = match value {
                Value::Null | Value::Bool(_) | Value::Number(_) | Value::Text(_) => value.clone(),
                _ => match self
                    .request
                    .to
                    .compile(&printed.text, Entry::Expression, &Settings::default())
                    .ok()?
                    .program
                    .body
                {
                    Body::Expression(expr) => self.translated(&expr, &[], None, Need::Value),
                    Body::Queries(_) => return None,
                },
            };
            Some(Spelling::new(printed, vec![value]))
        };
        printed.into_iter().filter_map(spelling).collect()
    }

    pub fn warn(&mut self, warning: Diagnostic) {
        self.diagnostics.push(warning);
    }

    /// The most faithful spelling of a finished term, whose flaws are now the translation's.
    pub fn commit(&mut self, term: &Term) -> Spelling {
        self.diagnostics.extend(term.best().flaws.iter().cloned());
        term.best().clone()
    }
}
