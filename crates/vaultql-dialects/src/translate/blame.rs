//! Finds what to warn of where the chosen spelling is not faithful.

use vaultql_core::{Diagnostic, Span, Value};

use super::term::{Need, Spelling, alike};
use super::trial::{Candidate, Operation, Trial};
use super::writer::Writer;

impl Writer<'_> {
    /// A disagreement is blamed on the operands that disagree on that sample, or else on the operation.
    pub(super) fn spelling(&self, operation: &Operation<'_>, trial: &Trial<'_>, candidate: Candidate) -> Spelling {
        const OWN_FLAWS: usize = 2;
        let (mut flaws, mut own, mut blamed) =
            (Vec::<Diagnostic>::new(), Vec::<Diagnostic>::new(), vec![false; trial.operands.len()]);
        let wrong = trial
            .picks
            .iter()
            .zip(&trial.cases)
            .zip(&candidate.values)
            .filter(|((_, case), value)| trial.judge.cost(case, value) > 0);
        // A literal is the same on every sample, so it is not the cause if some come out right.
        let sometimes_right = trial
            .cases
            .iter()
            .zip(&candidate.values)
            .any(|(case, value)| trial.judge.need == Need::Value && !value.is_null() && alike(&case.value, value));
        for (tried, ((pick, case), value)) in wrong.enumerate() {
            let original = |at: usize| &trial.operands[at].cases[pick[at]].value;
            let disagrees = |at: &usize| {
                let is_innocent = candidate.chosen[*at].flaws.is_empty()
                    || sometimes_right && trial.operands[*at].constant.is_some()
                    || alike(original(*at), &candidate.chosen[*at].values[pick[*at]]);
                !is_innocent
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
            if !blamed[at] && trial.inherits(&trial.operands[at], spelling) {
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
}
