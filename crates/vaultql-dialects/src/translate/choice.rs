//! Chooses how to spell one operation, by trying the target's idioms on samples of its operands.

use std::rc::Rc;

use vaultql_core::{Diagnostic, Kind, Span, Value};

use super::adapters::adapt;
use super::target::Op;
use super::template::{self, Template};
use super::term::{Judge, Need, Spelling, Strength, Term, fails, unrelated};
use super::trial::{Candidate, Operation, Trial};
use super::writer::Writer;
use crate::lower::Lowered;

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
            && (0..trial.cases.len()).filter(useful).all(|at| {
                trial.judge.cost(&trial.cases[at], &best.values[at]) > 0
                    && unrelated(&trial.cases[at].value, &best.values[at])
            })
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
                    && plain.as_ref().is_none_or(|plain| candidate.cost < plain.cost && !trial.is_typed_twin(plain))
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
        trial.keep_improvements(operation, &mut found);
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
            // A function only has a meaning as an argument.
            let is_function = trial.operands.get(hole.operand)?.values().any(|value| value.kind() == Kind::Function);
            if is_function && hole.needs != Strength::Lowest {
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
