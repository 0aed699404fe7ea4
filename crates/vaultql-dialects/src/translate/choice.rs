//! Chooses how to spell one operation, by trying the target's idioms on samples of its operands.

use std::rc::Rc;

use vaultql_core::builtin::{Builtin, ScriptFn, TimeFn};
use vaultql_core::ir::Expr;
use vaultql_core::{Diagnostic, Span, Value};

use super::adapters::adapt;
use super::target::Op;
use super::template::{self, Template};
use super::term::{Case, Judge, Need, Printed, Spelling, Term, alike, fails};
use super::writer::Writer;
use crate::lower::Lowered;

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
        let drifting = self.operands.iter().zip(chosen).filter(|(operand, spelling)| operand.drifts(spelling));
        self.judge.total(&self.cases, values) + 4 * drifting.count()
    }

    /// The samples without a missing operand on which a candidate is wrong.
    fn plain_misses(&self, candidate: &Candidate) -> Vec<usize> {
        let is_complete = |row: usize| {
            self.operands.iter().zip(&self.picks[row]).all(|(operand, &at)| !operand.cases[at].value.is_null())
        };
        (0..self.cases.len())
            .filter(|&row| is_complete(row) && self.judge.cost(&self.cases[row], &candidate.values[row]) > 0)
            .collect()
    }

    /// Keeps the first idiom, and the others only where they mend it: one that is merely wrong on fewer samples
    /// would mislead.
    fn keep_improvements(&self, found: &mut Vec<Candidate>) {
        let Some(first) = found.first().map(|first| self.plain_misses(first)) else { return };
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

fn is_pattern_as_text(literal: Option<&Value>, spelling: &Spelling) -> bool {
    matches!((literal, &spelling.values[0]), (Some(Value::Regex(_)), Value::Text(_)))
}

impl Writer<'_> {
    /// The operation on its translated operands.
    pub(super) fn choose(&mut self, operation: &Operation<'_>, operands: &[Term]) -> Lowered<Term> {
        let mut trial = self.trial(operation, operands);
        self.require_operands(&mut trial);
        let (plain, best) = self.candidates(operation, &trial).ok_or_else(|| self.inexpressible(operation.span))?;
        let useful =
            |at: &usize| !trial.cases[*at].moot && !fails(&trial.cases[*at].value) && !trial.cases[*at].value.is_null();
        if (0..trial.cases.len()).any(|at| useful(&at))
            && (0..trial.cases.len()).filter(useful).all(|at| fails(&best.values[at]))
        {
            return Err(self.inexpressible(operation.span));
        }
        let candidates = plain.filter(|plain| plain.printed != best.printed).into_iter().chain([best]);
        let spellings = candidates.map(|candidate| self.spelling(operation, &trial, candidate)).collect();
        let mut term = Term { cases: trial.cases, spellings, constant: None, span: operation.span };
        term.condense();
        self.within_limit(term)
    }

    pub(super) fn judge(&self, need: Need) -> Judge {
        Judge { from: self.from.semantics, to: self.to.semantics, need, eager: self.abilities.eager }
    }

    fn trial<'t>(&self, operation: &Operation<'_>, operands: &'t [Term]) -> Trial<'t> {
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

    fn idioms(&self, operation: &Operation<'_>, count: usize) -> Vec<String> {
        let mut idioms = Vec::new();
        for op in &operation.ops {
            match *op {
                Op::Binary(_) => idioms.push("@0 OP @1".to_owned()),
                Op::Identity => idioms.push("@0".to_owned()),
                Op::Call(builtin) => idioms.extend(
                    self.request
                        .to
                        .table()
                        .rows()
                        .iter()
                        .filter(|row| row.builtin == builtin)
                        .filter_map(|row| template::plain(row, count)),
                ),
                _ => {}
            }
            idioms.extend(
                self.target
                    .idioms(*op)
                    .iter()
                    .filter(|idiom| self.target.accepts(idiom))
                    .map(|&idiom| idiom.to_owned()),
            );
        }
        let operator = operation
            .ops
            .iter()
            .find_map(|op| if let Op::Binary(operator) = op { Some(self.target.operator(*operator)) } else { None });
        let rest = || (1..count).map(|at| format!("@{at}")).collect::<Vec<_>>().join(", ");
        idioms
            .into_iter()
            .map(|idiom| {
                if idiom.contains("@*") {
                    idiom.replace("@*", &rest())
                } else {
                    idiom.replace("OP", operator.unwrap_or_default())
                }
            })
            .collect()
    }

    /// The plainest candidate and the most faithful.
    fn candidates(&self, operation: &Operation<'_>, trial: &Trial<'_>) -> Option<(Option<Candidate>, Candidate)> {
        let count = trial.operands.len();
        let access = if operation.name.is_empty() { String::new() } else { self.target.member(operation.name) };
        let pick = |faithful: &dyn Fn(usize) -> bool| -> Vec<Rc<Spelling>> {
            trial
                .operands
                .iter()
                .enumerate()
                .map(|(at, operand)| Rc::new(if faithful(at) { operand.best() } else { &operand.spellings[0] }.clone()))
                .collect()
        };
        let mut choices = vec![pick(&|_| false)];
        let improvable: Vec<usize> = (0..count).filter(|&at| trial.operands[at].spellings.len() > 1).collect();
        choices.extend(
            improvable.iter().filter(|_| (2..=3).contains(&improvable.len())).map(|&only| pick(&|at| at == only)),
        );
        choices.extend((!improvable.is_empty()).then(|| pick(&|_| true)));
        let (mut found, mut plain) = (Vec::<Candidate>::new(), None::<Candidate>);
        for (round, chosen) in choices.iter().enumerate() {
            for idiom in self.idioms(operation, count) {
                // An idiom must use every operand that varies, and no other.
                let uses = |at: usize| idiom.contains(&format!("@{at}"));
                if uses(count)
                    || (0..count).any(|at| !uses(at) && (at > 0 || count > 1))
                    || idiom.starts_with('~') && self.request.idiomatic
                {
                    continue;
                }
                let Some(candidate) = Template::get(self.request.to, &idiom, &access)
                    .and_then(|template| self.attempt(template, chosen.clone(), trial))
                else {
                    continue;
                };
                if round == 0
                    && !candidate.template.edge
                    && plain.as_ref().is_none_or(|plain| candidate.cost < plain.cost)
                {
                    plain = Some(candidate.clone());
                }
                let agrees = candidate.cost == 0;
                if agrees && found.is_empty() {
                    return Some((None, candidate));
                }
                found.push(candidate);
                if agrees {
                    break;
                }
            }
        }
        trial.keep_improvements(&mut found);
        found.sort_by_key(|candidate| candidate.cost);
        let guarded: Vec<Candidate> = found
            .iter()
            .filter(|candidate| candidate.cost > 0)
            .take(6)
            .flat_map(|candidate| self.guarded(candidate, trial))
            .collect();
        // Among equally faithful ones the shortest reads best.
        let best =
            found.into_iter().chain(guarded).min_by_key(|candidate| (candidate.cost, candidate.printed.text.len()))?;
        Some((plain, best))
    }

    /// What an idiom gives with these operands; none if it cannot take them.
    pub(super) fn attempt(
        &self,
        template: Rc<Template>,
        chosen: Vec<Rc<Spelling>>,
        trial: &Trial<'_>,
    ) -> Option<Candidate> {
        let mut adapted: Vec<Option<Spelling>> = Vec::new();
        for hole in &template.holes {
            if hole.enclosed && chosen.get(hole.operand)?.local && self.abilities.implicit_parameters {
                return None;
            }
            adapted.push(match hole.adapters.is_empty() {
                // A language without regexes spells one as its pattern, which only an adapter may ask for.
                true if is_pattern_as_text(
                    trial.operands.get(hole.operand)?.constant.as_ref(),
                    &chosen[hole.operand],
                ) =>
                {
                    return None;
                }
                true => None,
                false => {
                    let literal = trial.operands.get(hole.operand)?.constant.clone()?;
                    let value = hole
                        .adapters
                        .iter()
                        .try_fold(literal, |value, adapter| adapt(adapter, &value, self.to.clock.zone()))?;
                    Some(
                        self.literal_spellings(&value)
                            .pop()
                            .filter(|spelling| !is_pattern_as_text(Some(&value), spelling))?,
                    )
                }
            });
        }
        let operand = |at: usize| adapted[at].as_ref().unwrap_or(&chosen[template.holes[at].operand]);
        let mut arguments = Vec::new();
        let values: Vec<Value> = trial
            .picks
            .iter()
            .map(|pick| {
                arguments.clear();
                arguments.extend(template.holes.iter().enumerate().map(|(at, hole)| {
                    operand(at).values[if adapted[at].is_some() { 0 } else { pick[hole.operand] }].clone()
                }));
                self.translated(&template.expr, &arguments, trial.clocked.then(|| pick[chosen.len()]), trial.judge.need)
            })
            .collect();
        let printed = template.print(|at| &operand(at).printed);
        Some(Candidate { printed, cost: trial.cost(&values, &chosen), values, template, chosen })
    }

    /// A disagreement is blamed on the operands that disagree on that sample, or else on the operation.
    fn spelling(&self, operation: &Operation<'_>, trial: &Trial<'_>, candidate: Candidate) -> Spelling {
        const OWN_FLAWS: usize = 2;
        let (mut flaws, mut own, mut blamed) =
            (Vec::<Diagnostic>::new(), Vec::<Diagnostic>::new(), vec![false; trial.operands.len()]);
        let wrong = trial
            .picks
            .iter()
            .zip(&trial.cases)
            .zip(&candidate.values)
            .filter(|((_, case), value)| trial.judge.cost(case, value) > 0);
        for (tried, ((pick, case), value)) in wrong.enumerate() {
            let original = |at: usize| &trial.operands[at].cases[pick[at]].value;
            let disagrees = |at: &usize| {
                !candidate.chosen[*at].flaws.is_empty()
                    && !alike(original(*at), &candidate.chosen[*at].values[pick[*at]])
            };
            let culprits: Vec<usize> = (0..trial.operands.len()).filter(disagrees).collect();
            for &at in culprits.iter().filter(|&&at| !std::mem::replace(&mut blamed[at], true)) {
                flaws.extend(candidate.chosen[at].flaws.iter().cloned());
            }
            let has_null = (0..trial.operands.len()).any(|at| original(at).is_null());
            if culprits.is_empty()
                && own.len() < OWN_FLAWS
                && (own.is_empty() || tried < 64 && has_null != (own[0].code == "missing_value"))
            {
                let varying = trial.operands.iter().enumerate().filter(|(_, operand)| operand.constant.is_none());
                let varying: Vec<(Span, &Value)> = varying.map(|(at, operand)| (operand.span, original(at))).collect();
                own.push(self.flaw(operation.span, &varying, &case.value, value, operation.need));
            }
        }
        for (at, spelling) in candidate.chosen.iter().enumerate() {
            if !blamed[at] && trial.operands[at].drifts(spelling) {
                flaws.extend(spelling.flaws.iter().cloned());
            }
        }
        flaws.extend(own);
        let is_operand = candidate.chosen.first().filter(|first| first.printed == candidate.printed);
        Spelling {
            property: is_operand.and_then(|first| first.property.clone()),
            local: candidate.chosen.iter().any(|operand| operand.local),
            printed: candidate.printed,
            values: candidate.values,
            flaws,
        }
    }

    pub(super) fn inexpressible(&self, span: Span) -> Diagnostic {
        let error = Diagnostic::error(
            "unsupported_expression",
            span,
            format!("{} has nothing like {}", self.request.to, self.quote(span)),
        );
        error.help("leave it out, or keep its value in a property of each note")
    }

    /// Guards and inlined formulas repeat their operands, so a text could double with each level.
    fn within_limit(&self, term: Term) -> Lowered<Term> {
        if term.best().printed.text.len() > vaultql_core::limits::MAX_QUERY_BYTES / 4 {
            return Err(Diagnostic::error(
                "limit_exceeded",
                term.span,
                "the translation of this expression is too long",
            )
            .help("split it into simpler ones"));
        }
        Ok(term)
    }
}
