//! Translates "and" and "or", and notes what a condition rules out for whatever follows it.

use vaultql_core::Value;
use vaultql_core::ir::{Expr, ExprKind, Operator};
use vaultql_core::limits::MAX_NESTING;

use super::leaf::{self, Leaf};
use super::plan::Condition;
use super::target::Shown;
use super::template::{operand_strengths, strength_of_operator};
use super::term::{Need, Printed, Term, fails};
use super::writer::{Exclusion, Writer};
use crate::lower::{self, Lowered};

impl Writer<'_> {
    /// One of a query's filters, after the filters that it asks for.
    pub(super) fn filter(&mut self, expr: &Expr) -> Lowered<Vec<Condition>> {
        self.requirements = Some(Vec::new());
        let condition = self.condition(expr, Need::Filter);
        let mut conditions = self.take_requirements();
        conditions.push(condition?);
        self.refine(expr, true, self.to.semantics.rules.logic == vaultql_core::rules::Logic::Eager);
        Ok(conditions)
    }

    pub(super) fn take_requirements(&mut self) -> Vec<Condition> {
        let mut requirements = self.requirements.take().unwrap_or_default();
        requirements.dedup();
        requirements.into_iter().map(Condition::Test).collect()
    }

    fn condition(&mut self, expr: &Expr, need: Need) -> Lowered<Condition> {
        let Some((operator, operands)) = leaf::logical_operands(expr) else { return self.test(expr, need) };
        if self.depth > MAX_NESTING {
            return Err(lower::too_deep(expr.span));
        }
        // A failure on one side of "or" drops the row, which false there does not.
        let need = if operator == Operator::Or { Need::Truth } else { need };
        let (outer, moot) =
            (self.exclusions.len(), self.abilities.eager || self.source_is_eager() && need != Need::Filter);
        self.depth += 1;
        let conditions: Lowered<Vec<Condition>> = operands
            .iter()
            .map(|operand| {
                let condition = self.condition(operand, need)?;
                self.refine(operand, operator == Operator::And, moot);
                Ok(condition)
            })
            .collect();
        self.depth -= 1;
        self.exclusions.truncate(outer);
        Ok(Condition::joined(operator, conditions?))
    }

    /// A condition that is no "and" or "or".
    fn test(&mut self, expr: &Expr, need: Need) -> Lowered<Condition> {
        if self.abilities.shown == Shown::Path {
            return match &expr.kind {
                ExprKind::Not(operand) if leaf::atoms(operand).len() > 1 => {
                    Ok(Condition::Not(Box::new(self.condition(operand, Need::Truth)?)))
                }
                _ => self.search_term(expr).map(|text| Condition::Test(Printed::atom(text))),
            };
        }
        let requirements = if need == Need::Filter { self.requirements.take() } else { None };
        let term = self.root(expr, need);
        self.requirements = self.requirements.take().or(requirements);
        let spelling = self.commit(&term?);
        self.reads_local |= spelling.local;
        Ok(Condition::Test(spelling.printed))
    }

    /// "And" or "or" inside an expression, where only its truth counts.
    pub(super) fn logical(&mut self, expr: &Expr, need: Need) -> Lowered<Term> {
        let outer = std::mem::take(&mut self.reads_local);
        let condition = self.condition(expr, need)?;
        let mut term =
            Term::of(self.inline(&condition), [true, false].map(|holds| (holds.into(), holds.into())), expr.span);
        term.spellings[0].local = self.reads_local;
        self.reads_local |= outer;
        Ok(term)
    }

    /// A condition as one expression.
    pub(super) fn inline(&self, condition: &Condition) -> Printed {
        condition.print(&|operator, operands| {
            let operands: Vec<String> =
                operands.iter().map(|operand| operand.within(operand_strengths(operator).0)).collect();
            Printed::new(
                operands.join(&format!(" {} ", self.target.operator(operator)).replace("  ", " ")),
                strength_of_operator(operator),
            )
        })
    }

    /// Notes the empty values that cannot reach what follows, where a condition must hold, or must not.
    pub(super) fn refine(&mut self, condition: &Expr, holds: bool, moot: bool) {
        const MOST: usize = 64;
        let mut leaves = Vec::new();
        if self.exclusions.len() < MOST && leaf::atoms(condition).len() <= 8 && !leaf::touches_files(condition) {
            Leaf::all_in(condition, &mut leaves);
        }
        if !(1..=2).contains(&leaves.len())
            || condition.any(&|inner| matches!(inner.kind, ExprKind::Lambda(_) | ExprKind::Query(_)))
        {
            return;
        }
        let outer = std::mem::replace(&mut self.literals, leaf::literals(condition, &[]));
        let samples: Lowered<Vec<Term>> = leaves.iter().map(|leaf| self.leaf(leaf, condition.span)).collect();
        self.literals = outer;
        let (Ok(samples), mut test) = (samples, condition.clone()) else { return };
        // The leaves may be variables themselves, so the new ones are numbered after all of those.
        let first = self.locals.len();
        leaves.iter().enumerate().for_each(|(at, leaf)| leaf.substitute(&mut test, &ExprKind::Local(first + at)));
        let (mut arguments, semantics) = (vec![Value::Null; first + 2], self.from.semantics);
        for (at, leaf) in leaves.iter().enumerate() {
            for value in samples[at]
                .values()
                .filter(|value| value.is_null() || leaves.len() == 1 && !fails(value) && !semantics.is_true(value))
            {
                let others: Vec<&Value> =
                    samples.get(1 - at).map_or(vec![&Value::Null], |other| other.values().collect());
                let mut passes = |other: &Value| {
                    (arguments[first + at], arguments[first + 1 - at]) = (value.clone(), other.clone());
                    let result = self.original(&test, &arguments, None);
                    !fails(&result) && self.from.semantics.is_true(&result) == holds
                };
                // Null and undefined are ruled out together or not at all.
                if !others.into_iter().any(&mut passes)
                    && (!value.is_null() || self.twin_is_excluded(&test, first, holds, leaves.len()))
                {
                    self.exclusions.push(Exclusion { leaf: leaf.clone(), value: value.clone(), moot });
                }
            }
        }
    }

    fn twin_is_excluded(&self, test: &Expr, first: usize, holds: bool, leaves: usize) -> bool {
        let passes =
            |value: Value| self.from.semantics.is_true(&self.original(test, &vec![value; first + 2], None)) == holds;
        self.from.semantics.rules.members != vaultql_core::rules::Members::Script
            || leaves == 1 && !passes(Value::Null) && !passes(Value::Undefined)
    }
}
