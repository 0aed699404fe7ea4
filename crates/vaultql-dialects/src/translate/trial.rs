//! The samples on which an operation is tried, and how a candidate fares on them.

use std::rc::Rc;

use vaultql_core::builtin::{Builtin, ScriptFn, TimeFn};
use vaultql_core::ir::Expr;
use vaultql_core::{Span, Value};

use super::target::Op;
use super::template::Template;
use super::term::{Case, Judge, Need, Printed, Spelling, Term, fails};
use super::writer::Writer;

/// An operation of the original.
pub(super) struct Operation<'o> {
    /// What it may be, depending on its operands' types.
    pub ops: Vec<Op>,
    /// It, with variable `n` for operand `n`.
    pub expr: Expr,
    /// The field's name, if it reads one.
    pub name: &'o str,
    pub need: Need,
    pub span: Span,
}

/// The samples on which an operation is tried.
pub(super) struct Trial<'t> {
    pub operands: &'t [Term],
    /// For each sample, the case of each operand, then which clock it is.
    pub picks: Vec<Vec<usize>>,
    pub cases: Vec<Case>,
    pub judge: Judge,
    pub clocked: bool,
}

impl Trial<'_> {
    /// How far a spelling is from the original.
    pub fn cost(&self, values: &[Value], chosen: &[Rc<Spelling>]) -> usize {
        let drifting = self.operands.iter().zip(chosen).filter(|(operand, spelling)| self.inherits(operand, spelling));
        self.judge.total(&self.cases, values) + 4 * drifting.count()
    }

    /// Whether an operand's flaws stay however well the samples agree. Samples that all give one result cannot show
    /// that the operation makes up for them.
    pub fn inherits(&self, operand: &Term, spelling: &Spelling) -> bool {
        let mut results = self.cases.iter().filter(|case| !case.moot && !fails(&case.value) && !case.value.is_null());
        let is_telling = results.next().is_none_or(|first| results.any(|other| other.value != first.value));
        operand.drifts(spelling)
            || !is_telling && operand.constant.is_none() && operand.cases.len() > 1 && !spelling.flaws.is_empty()
    }

    /// The samples without a missing operand on which a candidate is wrong.
    fn plain_misses(&self, candidate: &Candidate) -> Vec<usize> {
        let is_complete = |row: usize| {
            self.operands
                .iter()
                .zip(&self.picks[row])
                .map(|(operand, &at)| &operand.cases[at].value)
                .all(|value| !value.is_null() && !fails(value))
        };
        (0..self.cases.len())
            .filter(|&row| is_complete(row) && self.judge.cost(&self.cases[row], &candidate.values[row]) > 0)
            .collect()
    }

    /// Whether a candidate only parts from the original by giving a date where that gives the date's text. A
    /// comparison of such dates needs no conversion.
    pub fn is_typed_twin(&self, candidate: &Candidate) -> bool {
        let misses = self.plain_misses(candidate);
        !misses.is_empty()
            && misses.iter().all(|&row| match (&self.cases[row].value, &candidate.values[row]) {
                (Value::Text(text), Value::Date(date)) => date.local_iso().starts_with(text.as_str()),
                _ => false,
            })
    }

    /// Keeps the first idiom, and the others only where they mend it: one that is merely wrong on fewer samples
    /// would mislead.
    pub fn keep_improvements(&self, operation: &Operation<'_>, found: &mut Vec<Candidate>) {
        let Some((template, first)) = found.first().map(|first| (first.template.clone(), self.plain_misses(first)))
        else {
            return;
        };
        // A comparison that only parts on missing values needs a guard, not another operation.
        if first.is_empty() && matches!(operation.ops[..], [Op::Binary(operator)] if operator.is_comparison()) {
            return found.retain(|candidate| Rc::ptr_eq(&candidate.template, &template));
        }
        found.retain(|candidate| {
            let misses = self.plain_misses(candidate);
            misses.len() * 4 < first.len() || misses.iter().all(|row| first.binary_search(row).is_ok())
        });
    }
}

/// A way to spell an operation, with what it gives on the samples.
#[derive(Clone)]
pub(super) struct Candidate {
    pub printed: Printed,
    pub values: Vec<Value>,
    pub cost: usize,
    pub template: Rc<Template>,
    /// The spelling of each operand.
    pub chosen: Vec<Rc<Spelling>>,
}

/// Every combination of the counts if they are few; else a spread in which every case of every operand occurs.
fn combinations(counts: &[usize]) -> Vec<Vec<usize>> {
    const MOST: usize = 900;
    const SPREAD: usize = 300;
    match counts
        .iter()
        .try_fold(1_usize, |product, &count| product.checked_mul(count))
        .filter(|&product| product <= MOST)
    {
        Some(product) => {
            (0..product).map(|mut rest| counts.iter().map(|&count| (rest % count, rest /= count).0).collect()).collect()
        }
        None => {
            let scatter = |row: usize, at: usize| {
                (row as u64 * 2 + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(at as u32 * 7 % 64) as usize >> 20
            };
            let longest = counts.iter().copied().max().unwrap_or(0);
            (0..SPREAD.max(longest))
                .map(|row| {
                    counts
                        .iter()
                        .enumerate()
                        .map(|(at, &count)| if row < longest { row } else { scatter(row, at) } % count)
                        .collect()
                })
                .collect()
        }
    }
}

impl Writer<'_> {
    /// What the original gives on samples of the operands.
    pub(super) fn trial<'t>(&self, operation: &Operation<'_>, operands: &'t [Term]) -> Trial<'t> {
        let reads_clock = |op: &Op| {
            matches!(
                op,
                Op::Call(
                    Builtin::Time(TimeFn::Named(_))
                        | Builtin::Script(ScriptFn::DayFromToday(_) | ScriptFn::WeekStart | ScriptFn::Time(_))
                )
            )
        };
        let clocked = operation.ops.iter().any(reads_clock);
        let counts: Vec<usize> = operands
            .iter()
            .map(|operand| operand.cases.len())
            .chain([if clocked { self.clocks.len() } else { 1 }])
            .collect();
        let picks = combinations(&counts);
        let mut arguments = Vec::new();
        let cases = picks.iter().map(|pick| {
            let picked = || operands.iter().zip(pick).map(|(operand, &at)| &operand.cases[at]);
            arguments.clear();
            arguments.extend(picked().map(|case| case.value.clone()));
            let value = self.original(&operation.expr, &arguments, clocked.then(|| pick[operands.len()]));
            Case { moot: picked().any(|case| case.moot) && !(fails(&value) && self.source_is_eager()), value }
        });
        Trial { operands, cases: cases.collect(), picks, judge: self.judge(operation.need), clocked }
    }
}
