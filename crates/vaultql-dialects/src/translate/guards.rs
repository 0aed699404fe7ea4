//! Rewrites that keep the meaning where an operand is missing.

use std::rc::Rc;

use vaultql_core::ir::Operator;
use vaultql_core::rules::{Failure, Logic};
use vaultql_core::{Kind, Value};

use super::flaw::UNKNOWN;
use super::template::{Template, operand_strengths, strength_of_operator};
use super::term::{Need, Printed, Spelling, alike, fails};
use super::trial::{Candidate, Trial};
use super::writer::Writer;

impl Writer<'_> {
    pub(super) fn binary(&self, left: &Printed, operator: Operator, right: &Printed) -> Printed {
        let (needs_left, needs_right) = operand_strengths(operator);
        Printed::new(
            format!("{} {} {}", left.within(needs_left), self.target.operator(operator), right.within(needs_right)),
            strength_of_operator(operator),
        )
    }

    /// `operand == null` or `operand != null`.
    pub(super) fn null_test(&self, operand: &Printed, operator: Operator) -> Printed {
        self.binary(operand, operator, &Printed::atom("null"))
    }

    pub(super) fn is_missing(&self, translated: &Value) -> bool {
        !fails(translated)
            && (translated.is_null()
                || matches!(translated, Value::Text(_) | Value::List(_))
                    && self.to.semantics.equal(translated, &Value::Null))
    }

    /// Where the original drops each row in which an operand is missing, asks for a filter that does so too.
    pub(super) fn require_operands(&mut self, trial: &mut Trial<'_>) {
        if self.requirements.is_none()
            || self.request.idiomatic
            || self.from.semantics.rules.failure != Failure::DropsRow
        {
            return;
        }
        let operands = trial.operands;
        let nullable: Vec<usize> = (0..operands.len())
            .filter(|&at| operands[at].values().any(Value::is_null) && !operands[at].best().local)
            .collect();
        let missing = |row: usize, at: usize| operands[at].cases[trial.picks[row][at]].value.is_null();
        let always_fails = |rows: &dyn Fn(usize) -> bool| {
            let mut cases = trial.cases.iter().enumerate().filter(|(row, case)| rows(*row) && !case.moot).peekable();
            cases.peek().is_some() && cases.all(|(_, case)| fails(&case.value))
        };
        if always_fails(&|_| true) {
            return;
        }
        let required: Vec<usize> =
            nullable.iter().copied().filter(|&at| always_fails(&|row| missing(row, at))).collect();
        let test = |at: usize, operator| self.null_test(&operands[at].best().printed, operator);
        let (conditions, excluded): (Vec<Printed>, Box<dyn Fn(usize) -> bool>) = match nullable[..] {
            [left, right] if required.is_empty() && always_fails(&|row| missing(row, left) != missing(row, right)) => {
                let both_or_neither =
                    self.binary(&test(left, Operator::Equal), Operator::Equal, &test(right, Operator::Equal));
                (vec![both_or_neither], Box::new(move |row| missing(row, left) != missing(row, right)))
            }
            _ => (
                required.iter().map(|&at| test(at, Operator::NotEqual)).collect(),
                Box::new(|row| required.iter().any(|&at| missing(row, at))),
            ),
        };
        let kept: Vec<usize> = (0..trial.cases.len()).filter(|&row| !excluded(row)).collect();
        drop(excluded);
        if !conditions.is_empty() && !kept.is_empty() {
            trial.cases = kept.iter().map(|&row| trial.cases[row].clone()).collect();
            trial.picks = kept.iter().map(|&row| trial.picks[row].clone()).collect();
            required
                .iter()
                .filter_map(|&at| operands[at].best().property.clone())
                .for_each(|property| self.required.push(property));
            self.requirements.iter_mut().for_each(|requirements| requirements.extend(conditions.iter().cloned()));
        }
    }

    /// The candidate with fallbacks for its missing operands, with tests for them, and with both.
    pub(super) fn guarded(&self, candidate: &Candidate, trial: &Trial<'_>) -> Vec<Candidate> {
        let is_wrong = |row: &usize| trial.judge.cost(&trial.cases[*row], &candidate.values[*row]) > 0;
        let wrong: Vec<usize> = (0..trial.cases.len()).filter(is_wrong).collect();
        let at_fault =
            |at: &usize| wrong.iter().any(|&row| self.is_missing(&candidate.chosen[*at].values[trial.picks[row][*at]]));
        let suspects: Vec<usize> =
            (0..trial.operands.len()).filter(|at| trial.operands[*at].constant.is_none()).filter(at_fault).collect();
        let breaks =
            wrong.iter().any(|&row| matches!(&candidate.values[row], Value::Error(cause) if &**cause != UNKNOWN));
        if suspects.is_empty() || self.request.idiomatic && !breaks {
            return Vec::new();
        }
        let mut bases = vec![candidate.clone()];
        bases.extend(
            [false, true].into_iter().filter_map(|spelled| self.with_fallbacks(candidate, &suspects, spelled, trial)),
        );
        let tested: Vec<Candidate> = bases
            .iter()
            .filter(|base| base.cost > 0)
            .filter_map(|base| self.with_tests(base, candidate, &suspects, trial))
            .collect();
        tested.into_iter().chain(bases.into_iter().skip(1)).filter(|guarded| guarded.cost < candidate.cost).collect()
    }

    /// Each missing operand becomes the empty value of its type, or else the text that the original makes of null.
    fn with_fallbacks(
        &self,
        candidate: &Candidate,
        suspects: &[usize],
        spelled: bool,
        trial: &Trial<'_>,
    ) -> Option<Candidate> {
        let mut chosen = candidate.chosen.clone();
        for &at in suspects {
            let operand = &candidate.chosen[at];
            let kind = operand.values.iter().map(Value::kind).find(|kind| *kind != Kind::Null);
            let fallback: Value = match kind {
                _ if spelled => Some(self.from.semantics.text(&Value::Null))
                    .filter(|text| !text.is_empty() && trial.cases.iter().any(|case| case.value.kind() == Kind::Text))?
                    .as_ref()
                    .into(),
                Some(Kind::Number) => 0.0.into(),
                Some(Kind::Bool) => false.into(),
                Some(Kind::List) => Value::list([]),
                Some(Kind::Text) | None => "".into(),
                _ => continue,
            };
            let literal = self.literal_spellings(&fallback).pop()?;
            let template = Template::get(
                self.request.to,
                self.target.fallback(operand.values.iter().any(|value| value.kind() == Kind::List)),
                "",
            )?;
            let printed = template
                .print(|hole| if template.holes[hole].operand == 0 { &operand.printed } else { &literal.printed });
            let values = operand
                .values
                .iter()
                .map(|value| if value.is_null() { fallback.clone() } else { value.clone() })
                .collect();
            chosen[at] = Rc::new(Spelling { printed, values, property: None, ..Spelling::clone(operand) });
        }
        Some(Candidate { chosen: candidate.chosen.clone(), ..self.attempt(candidate.template.clone(), chosen, trial)? })
    }

    /// Tests each operand in turn whose absence, after the earlier tests, always gives the original one result.
    fn with_tests(
        &self,
        base: &Candidate,
        untested: &Candidate,
        suspects: &[usize],
        trial: &Trial<'_>,
    ) -> Option<Candidate> {
        let need = trial.judge.need;
        let result = |row: usize| match &trial.cases[row] {
            case if case.moot || fails(&case.value) && need != Need::Filter => None,
            case if need == Need::Value => Some(case.value.clone()),
            case => Some(trial.judge.from.is_true(&case.value).into()),
        };
        let mut open: Vec<usize> = (0..trial.cases.len()).collect();
        // Each test is an operand, the result in its absence, and the samples that it settles.
        let mut tests: Vec<(usize, Value, Vec<usize>)> = Vec::new();
        let nullable: Vec<usize> =
            (0..trial.operands.len()).filter(|&at| trial.operands[at].constant.is_none()).take(4).collect();
        while let Some(test) =
            suspects.iter().chain(&nullable).filter(|at| tests.iter().all(|test| test.0 != **at)).find_map(|&at| {
                let rows: Vec<usize> = open
                    .iter()
                    .copied()
                    .filter(|&row| self.is_missing(&untested.chosen[at].values[trial.picks[row][at]]))
                    .collect();
                let constant = rows.iter().find_map(|&row| result(row))?;
                rows.iter()
                    .filter_map(|&row| result(row))
                    .all(|other| alike(&constant, &other))
                    .then_some((at, constant, rows))
            })
        {
            open.retain(|row| test.2.binary_search(row).is_err());
            tests.push(test);
        }
        let mut guarded = base.clone();
        for (at, constant, rows) in tests.iter().rev() {
            let operand = &untested.chosen[*at];
            if rows.iter().any(|&row| trial.judge.cost(&trial.cases[row], &guarded.values[row]) > 0) {
                let missing = |row: usize| self.is_missing(&operand.values[trial.picks[row][*at]]);
                self.wrap(&mut guarded, &operand.printed, constant, need, &missing)?;
            }
        }
        guarded.cost = trial.cost(&guarded.values, &guarded.chosen);
        Some(guarded)
    }

    /// Makes the candidate give a constant where an operand is missing.
    fn wrap(
        &self,
        candidate: &mut Candidate,
        operand: &Printed,
        constant: &Value,
        need: Need,
        missing: &dyn Fn(usize) -> bool,
    ) -> Option<()> {
        let literal = self.literal_spellings(constant).pop()?;
        let boolean = |(row, value): (usize, &Value)| missing(row) || matches!(value, Value::Bool(_) | Value::Error(_));
        let eager = match constant {
            Value::Bool(holds) if need != Need::Value || candidate.values.iter().enumerate().all(boolean) => {
                let (test, joint) =
                    if *holds { (Operator::Equal, Operator::Or) } else { (Operator::NotEqual, Operator::And) };
                candidate.printed = self.binary(&self.null_test(operand, test), joint, &candidate.printed);
                self.to.semantics.rules.logic == Logic::Eager
            }
            _ => {
                let (template, test) = (
                    Template::get(self.request.to, self.target.conditional(), "")?,
                    self.null_test(operand, Operator::Equal),
                );
                candidate.printed =
                    template.print(|hole| [&test, &literal.printed, &candidate.printed][template.holes[hole].operand]);
                self.abilities.eager
            }
        };
        candidate
            .values
            .iter_mut()
            .enumerate()
            .filter(|(row, value)| missing(*row) && !(eager && fails(value)))
            .for_each(|(_, value)| *value = literal.values[0].clone());
        Some(())
    }
}
