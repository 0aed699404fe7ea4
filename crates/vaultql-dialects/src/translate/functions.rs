//! Translates a function that is given as an argument.

use vaultql_core::builtin::{Builtin, ListFn};
use vaultql_core::ir::{Call, Expr, ExprKind, Lambda};
use vaultql_core::rules::Callbacks;
use vaultql_core::value::{Callable, Native};
use vaultql_core::{Fault, Value};

use super::leaf::Leaf;
use super::term::{Need, Printed, Strength, Term, alike, fails};
use super::writer::Writer;
use crate::lower::Lowered;

/// A stand-in for a function. It gives each of the items another of the results, starting at `offset`.
fn stand_in(items: Vec<Value>, results: Vec<Value>, offset: usize, position: usize) -> Value {
    let body = move |arguments: &[Value]| {
        let item = arguments.get(position).and_then(|argument| items.iter().position(|item| alike(item, argument)));
        Some(results[(item.unwrap_or(0) + offset) % results.len()].clone())
            .filter(|result| !fails(result))
            .ok_or_else(|| Fault::mismatch(""))
    };
    Callable::Native(Native::new(body)).into()
}

impl Writer<'_> {
    /// The operands of a call whose first is a list and another a function of its items.
    pub(super) fn with_function(&mut self, call: &Call, list: &Expr, rest: &[Expr]) -> Lowered<Vec<Term>> {
        let list = self.term(list, Need::Value)?;
        let mut operands = Vec::new();
        for argument in rest.iter().rev() {
            operands.push(match &argument.kind {
                ExprKind::Lambda(lambda) => self.function(call.builtin(), lambda, &list, operands.last(), argument)?,
                _ => self.term(argument, Need::Value)?,
            });
        }
        operands.push(list);
        operands.reverse();
        Ok(operands)
    }

    fn function(
        &mut self,
        builtin: Builtin,
        lambda: &Lambda,
        list: &Term,
        start: Option<&Term>,
        written: &Expr,
    ) -> Lowered<Term> {
        let (span, folds) = (written.span, matches!(builtin, Builtin::List(ListFn::Fold | ListFn::Reduce)));
        let outer = self.locals.len();
        let names = self.target.parameters(&lambda.parameters, folds, outer).ok_or_else(|| self.inexpressible(span))?;
        let mut items: Vec<(Value, Value)> = Vec::new();
        for (original, translated) in list.pairs().filter(|(original, _)| !original.is_null() && !fails(original)) {
            items.extend(original.items().iter().cloned().zip(translated.items().iter().cloned()));
        }
        items.extend(items.is_empty().then(|| ("a".into(), "a".into())));
        let indexes = || vec![(0.0.into(), 0.0.into()), (2.0.into(), 2.0.into())];
        let results = || {
            start
                .into_iter()
                .flat_map(Term::pairs)
                .map(|(original, translated)| (original.clone(), translated.clone()))
                .chain(items.iter().cloned())
                .collect()
        };
        let samples = folds
            .then(results)
            .into_iter()
            .chain([items.clone()])
            .chain((self.from.semantics.rules.callbacks == Callbacks::ItemAndIndex).then(indexes));
        // A parameter that the target lacks gets no samples, and is refused if it is read.
        let parameters = samples.zip(&names).map(|(pairs, name)| Term::of(Printed::atom(name.as_str()), pairs, span));
        for mut parameter in parameters
            .chain(std::iter::repeat_with(|| Term::of(Printed::atom(""), [], span)))
            .take(lambda.parameters.len())
        {
            (parameter.spellings[0].local, parameter.spellings[0].flaws) = (true, list.best().flaws.clone());
            parameter.condense();
            self.locals.push(parameter);
        }
        let tests = matches!(builtin, Builtin::List(ListFn::Filter | ListFn::Test(_)));
        let hidden = std::mem::replace(&mut self.hidden_locals, 0);
        self.hidden_locals =
            if self.abilities.implicit_parameters && self.locals[..outer].iter().any(|local| local.best().local) {
                outer
            } else {
                hidden
            };
        let requirements = self.requirements.take();
        let body = self.term(&lambda.body, if tests { Need::Truth } else { Need::Value });
        self.locals.truncate(outer);
        self.exclusions.retain(|exclusion| !matches!(exclusion.leaf, Leaf::Local(slot) if slot >= outer));
        (self.hidden_locals, self.requirements) = (hidden, requirements);
        let body = body?;
        self.commit(&body);
        // Its flaws are reported, so from here on the function counts as faithful.
        let results: Vec<Value> = body
            .values()
            .filter(|value| !fails(value))
            .map(|value| if tests { self.from.semantics.is_true(value).into() } else { value.clone() })
            .collect();
        let results = if tests || results.is_empty() { vec![true.into(), false.into()] } else { results };
        let (originals, translations): (Vec<Value>, Vec<Value>) = items.into_iter().unzip();
        let side = |items: &[Value], offset| stand_in(items.to_vec(), results.clone(), offset, usize::from(folds));
        let printed = Printed::new(self.target.lambda(&names, &body.best().printed.text), Strength::Lowest);
        Ok(Term::of(
            printed,
            (0..results.len().min(3)).map(|offset| (side(&originals, offset), side(&translations, offset))),
            span,
        ))
    }
}
