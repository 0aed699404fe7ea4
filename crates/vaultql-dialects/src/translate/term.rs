//! A translated expression: its spellings, and what each gives beside the original on sample operands.

use vaultql_core::rules::Failure;
use vaultql_core::semantics::Semantics;
use vaultql_core::value::Record;
use vaultql_core::{Diagnostic, FileId, Span, Text, Value};

/// How tightly a text binds. The order is safe in every language.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Strength {
    Lowest,
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Unary,
    Atom,
}

/// Text and how tightly it binds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Printed {
    pub text: String,
    pub strength: Strength,
}

impl Printed {
    pub fn new(text: impl Into<String>, strength: Strength) -> Self {
        Self { text: text.into(), strength }
    }

    pub fn atom(text: impl Into<String>) -> Self {
        Self::new(text, Strength::Atom)
    }

    /// The text as an operand that must bind at least so tightly. "And" inside "or" gets parentheses too: some
    /// languages give both one precedence, and it reads better in the others.
    pub fn within(&self, needed: Strength) -> String {
        let bare = self.strength >= needed && (needed, self.strength) != (Strength::Or, Strength::And);
        if bare { self.text.clone() } else { format!("({})", self.text) }
    }
}

/// In what respect a translation must agree with its original.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Need {
    Value,
    Truth,
    /// In truth, where a failure drops the row just as false does.
    Filter,
}

/// What the original gives for one choice of samples. A failure is an error value.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Case {
    pub value: Value,
    /// Whether the query discards the result here, although an eager language still computes it.
    pub moot: bool,
}

/// One way to write a term.
#[derive(Clone, Debug)]
pub(crate) struct Spelling {
    pub printed: Printed,
    /// The property, if it is just that.
    pub property: Option<Text>,
    /// What it gives for each case.
    pub(super) values: Vec<Value>,
    /// Where it parts from the original.
    pub(super) flaws: Vec<Diagnostic>,
    /// Whether it reads a parameter of an enclosing function.
    pub(super) local: bool,
}

/// A translated expression.
#[derive(Clone, Debug)]
pub(super) struct Term {
    pub cases: Vec<Case>,
    /// The plainest first and the most faithful last. An operation may make up for a plain operand's flaws.
    pub spellings: Vec<Spelling>,
    /// The value, if it is a literal.
    pub constant: Option<Value>,
    pub span: Span,
}

impl Spelling {
    pub(super) fn new(printed: Printed, values: Vec<Value>) -> Self {
        Self { printed, property: None, values, flaws: Vec::new(), local: false }
    }
}

impl Term {
    /// A term with one spelling, from pairs of the original's value and the translation's.
    pub fn of(printed: Printed, pairs: impl IntoIterator<Item = (Value, Value)>, span: Span) -> Self {
        let (cases, values) =
            pairs.into_iter().map(|(value, translated)| (Case { value, moot: false }, translated)).unzip();
        Self { cases, spellings: vec![Spelling::new(printed, values)], constant: None, span }
    }

    pub fn best(&self) -> &Spelling {
        &self.spellings[self.spellings.len() - 1]
    }

    /// The original's values that count.
    pub fn values(&self) -> impl Iterator<Item = &Value> {
        self.cases.iter().filter(|case| !case.moot).map(|case| &case.value)
    }

    /// The pairs of the original's value and the best spelling's.
    pub fn pairs(&self) -> impl Iterator<Item = (&Value, &Value)> {
        self.cases
            .iter()
            .zip(&self.best().values)
            .filter(|(case, _)| !case.moot)
            .map(|(case, translated)| (&case.value, translated))
    }

    /// Whether a spelling gives another number or date than the original, or loses its value. No operation on it can make up for that,
    /// however well its samples happen to agree.
    pub fn drifts(&self, spelling: &Spelling) -> bool {
        let drifts = |(case, translated): (&Case, &Value)| match (&case.value, translated) {
            _ if case.moot => false,
            (Value::Date(left), Value::Date(right)) => (left.millis() - right.millis()).abs() >= 1000,
            (Value::Duration(_), Value::Duration(_)) if self.constant.is_none() => !alike(&case.value, translated),
            (Value::Number(_), Value::Number(_)) => !alike(&case.value, translated),
            (Value::Error(_), made_up) => matches!(made_up, Value::Number(number) if !number.is_nan()),
            (Value::Text(text), _) if text.is_empty() => false,
            (Value::Text(_) | Value::Number(_) | Value::Date(_) | Value::Link(_), lost) => lost.is_null(),
            _ => false,
        };
        !spelling.flaws.is_empty() && self.cases.iter().zip(&spelling.values).any(drifts)
    }

    /// Keeps the cases at the positions for which `keep` holds.
    pub fn retain(&mut self, keep: impl Fn(usize) -> bool) {
        fn retain<T>(items: &mut Vec<T>, keep: &impl Fn(usize) -> bool) {
            let mut positions = 0..;
            items.retain(|_| positions.next().is_some_and(keep));
        }
        retain(&mut self.cases, &keep);
        self.spellings.iter_mut().for_each(|spelling| retain(&mut spelling.values, &keep));
    }

    /// Drops repeated cases, and thins out a long list while keeping its nulls, failures and disagreements.
    pub fn condense(&mut self) {
        const MOST: usize = 28;
        let same = |left: usize, right: usize| {
            self.cases[left] == self.cases[right]
                && self.spellings.iter().all(|spelling| spelling.values[left] == spelling.values[right])
        };
        let mut kept: Vec<usize> = Vec::new();
        for at in 0..self.cases.len() {
            kept.extend((!kept.iter().any(|&earlier| same(earlier, at))).then_some(at));
        }
        if kept.len() > MOST {
            let sort_of = |at: usize| {
                let case = &self.cases[at];
                let agreeing = self
                    .spellings
                    .iter()
                    .fold(0, |bits, spelling| bits << 1 | usize::from(alike(&case.value, &spelling.values[at])));
                let form =
                    |value: &Value| (value.kind(), value.as_number().map(|number| (number.is_nan(), number == 0.0)));
                (
                    agreeing,
                    fails(&case.value),
                    case.moot,
                    [&case.value, &self.spellings[0].values[at], &self.best().values[at]].map(form),
                )
            };
            kept.sort_by_key(|&at| sort_of(at));
            let sorts: Vec<&[usize]> = kept.chunk_by(|&left, &right| sort_of(left) == sort_of(right)).collect();
            let share = (MOST / sorts.iter().filter(|sort| sort.len() > 2).count().max(1)).max(2);
            kept = sorts.iter().flat_map(|sort| sort.iter().step_by(sort.len().div_ceil(share))).copied().collect();
            kept.sort_unstable();
        }
        self.retain(|at| kept.binary_search(&at).is_ok());
    }
}

pub(super) fn fails(value: &Value) -> bool {
    matches!(value, Value::Error(_))
}

fn file_of(value: &Value) -> Option<FileId> {
    match value {
        Value::File(file) | Value::Record(Record { file, .. }) => Some(*file),
        Value::Link(link) => link.file,
        _ => None,
    }
}

/// Whether a translation's value shows what the original's does.
pub(super) fn alike(original: &Value, translated: &Value) -> bool {
    match (original, translated) {
        (Value::Number(left), Value::Number(right)) => {
            left == right || left.is_nan() && right.is_nan() || (left - right).abs() <= 1e-13 * left.abs()
        }
        (Value::Date(left), Value::Date(right)) => left.millis() == right.millis(),
        (Value::Duration(left), Value::Duration(right)) => (left.millis() - right.millis()).abs() < 0.5,
        (Value::Link(left), Value::Link(right)) => {
            left.same_file(right)
                && left.subpath == right.subpath
                && (left.display.is_none() || left.display == right.display)
                && (!left.embed || right.embed)
        }
        (Value::List(left), Value::List(right)) => {
            left.len() == right.len() && left.iter().zip(right.iter()).all(|(left, right)| alike(left, right))
        }
        (Value::Object(left), Value::Object(right)) => {
            left.len() == right.len()
                && left.iter().all(|(key, left)| right.get(key).is_some_and(|right| alike(left, right)))
        }
        (Value::File(_) | Value::Record(_), _) | (Value::Link(_), Value::File(_)) => {
            file_of(original) == file_of(translated)
        }
        (Value::Error(_), _) | (_, Value::Error(_)) => false,
        _ => {
            original == translated
                || original.is_null() && translated.is_null()
                || original.as_str().is_some() && original.as_str() == translated.as_str()
        }
    }
}

/// Whether a translation's value has nothing to do with the original's, not even as its text.
pub(super) fn unrelated(original: &Value, translated: &Value) -> bool {
    match (original, translated) {
        (Value::Number(number), _) if number.is_nan() => false,
        (_, Value::Number(number)) => number.is_nan(),
        (Value::Date(_), Value::Text(text)) => {
            !matches!(text.as_bytes().get("2025-01-31".len()), None | Some(b'T' | b' '))
        }
        _ => fails(translated) || translated.is_null(),
    }
}

/// Compares what the two languages give.
#[derive(Clone, Copy)]
pub(super) struct Judge {
    pub from: Semantics,
    pub to: Semantics,
    pub need: Need,
    /// Whether the target computes what the query discards.
    pub eager: bool,
}

impl Judge {
    /// How bad a disagreement is; 0 if there is none.
    pub fn cost(self, case: &Case, translated: &Value) -> usize {
        let (from, to) = (self.from.rules.failure, self.to.rules.failure);
        let agrees = match (fails(&case.value), fails(translated)) {
            (_, failed) if case.moot => !(failed && self.eager),
            // The original has no result at all on such a vault.
            (true, _) if from == Failure::StopsQuery => true,
            (true, true) => from == to || self.need == Need::Filter && to != Failure::StopsQuery,
            (true, false) => self.need == Need::Filter && !self.to.is_true(translated),
            (false, true) => false,
            (false, false) if self.need == Need::Value => alike(&case.value, translated),
            (false, false) => self.from.is_true(&case.value) == self.to.is_true(translated),
        };
        match (agrees, fails(&case.value), fails(translated)) {
            (true, ..) => 0,
            (_, true, _) => 1,
            (_, _, true) => 8,
            _ if self.need == Need::Value && case.value.kind() != translated.kind() => 5,
            _ => 4,
        }
    }

    pub fn total(self, cases: &[Case], translated: &[Value]) -> usize {
        cases.iter().zip(translated).map(|(case, translated)| self.cost(case, translated)).sum()
    }
}
