//! Translates sort keys, keeping the place of missing values.

use std::cmp::Ordering;

use vaultql_core::ir::{Operator, SortKey};
use vaultql_core::{Diagnostic, Kind, Value};

use super::leaf::Leaf;
use super::target::Definitions;
use super::term::{Need, Spelling, Term, fails};
use super::writer::Writer;
use crate::lower::Lowered;

/// Two cases that the languages put in different orders.
type Clash = (usize, usize);

impl Writer<'_> {
    /// The keys that sort as one of the original's does.
    pub(super) fn sort_keys(&mut self, key: &SortKey) -> Lowered<Vec<(Spelling, bool)>> {
        // A property needs no conversion if it sorts alike as it is.
        let plain = Leaf::of(&key.value).map(|leaf| self.leaf(&leaf, key.value.span)).transpose()?;
        let term = match plain.filter(|plain| self.clashes(plain, plain.best(), key.descending, None).is_empty()) {
            Some(plain) => plain,
            None => self.root(&key.value, Need::Value)?,
        };
        if term.constant.is_some() {
            return Ok(Vec::new());
        }
        let (span, descending) = (key.value.span, key.descending);
        if Leaf::of(&key.value).is_some_and(|leaf| self.profile.properties.get(&leaf).is_some_and(|facts| facts.ranked))
        {
            self.warn(Diagnostic::warning(
                "sort_order",
                span,
                format!("{} has a declared order of its values, which only mdbase sorts by", self.quote(span)),
            ));
        }
        let nulls_first = term.values().find(|value| value.is_null()).zip(term.values().find(|value| !value.is_null()));
        let nulls_first = nulls_first
            .map(|(null, value)| self.from.semantics.sort_order(null, value, descending).is_lt())
            .filter(|_| !self.request.idiomatic);
        let options = [None, nulls_first]
            .into_iter()
            .flat_map(|guard| term.spellings.iter().map(move |spelling| (spelling, guard)));
        let ranked =
            options.map(|(spelling, guard)| (self.clashes(&term, spelling, descending, guard), spelling, guard));
        let Some((clashes, spelling, guard)) = ranked.min_by_key(|(clashes, ..)| clashes.len()) else {
            return Ok(Vec::new());
        };
        if let Some(&clash) = clashes.first() {
            self.warn(self.order_warning(&term, clash, descending));
        }
        if term.values().any(fails) {
            self.commit(&term);
        }
        let hint = self.quote(span);
        let chosen = self.referable(Term { spellings: vec![spelling.clone()], ..term.clone() }, &hint);
        let guard = guard.map(|first| {
            let test = Term::of(self.null_test(&chosen.printed, Operator::Equal), [(true.into(), true.into())], span);
            (self.referable(test, &format!("no {hint}")), first)
        });
        Ok(guard.into_iter().chain([(chosen, descending)]).collect())
    }

    /// Warns if the target sorts a term's best spelling in another order.
    pub(super) fn check_order(&mut self, term: &Term, descending: bool) {
        if let Some(&clash) = self.clashes(term, term.best(), descending, None).first() {
            self.warn(self.order_warning(term, clash, descending));
        }
    }

    /// The term as something that the target can sort by or show.
    pub(super) fn referable(&mut self, term: Term, hint: &str) -> Spelling {
        let text = &term.best().printed.text;
        let is_id = ["file.", "formula."].iter().any(|prefix| {
            text.strip_prefix(prefix).is_some_and(|name| name.chars().all(|c| c.is_alphanumeric() || c == '_'))
        });
        if self.abilities.definitions != Definitions::Formulas || is_id || term.best().property.is_some() {
            return term.best().clone();
        }
        self.define(hint, term, false).best().clone()
    }

    /// With `nulls_first`, the target sorts by whether the key is missing before it sorts by the key.
    fn clashes(&self, term: &Term, spelling: &Spelling, descending: bool, nulls_first: Option<bool>) -> Vec<Clash> {
        let counts = |at: &usize| !term.cases[*at].moot && !fails(&term.cases[*at].value);
        let cases: Vec<usize> = (0..term.cases.len()).filter(counts).collect();
        let translated = |left: &Value, right: &Value| {
            let by_absence = nulls_first.map_or(Ordering::Equal, |first| {
                (self.is_missing(left) != first).cmp(&(self.is_missing(right) != first))
            });
            by_absence.then_with(|| self.to.semantics.sort_order(left, right, descending))
        };
        let pairs =
            cases.iter().enumerate().flat_map(|(at, &left)| cases[at + 1..].iter().map(move |&right| (left, right)));
        pairs
            .filter(|&(left, right)| {
                self.from.semantics.sort_order(&term.cases[left].value, &term.cases[right].value, descending)
                    != translated(&spelling.values[left], &spelling.values[right])
                    || fails(&spelling.values[left])
            })
            .collect()
    }

    fn order_warning(&self, term: &Term, (left, right): Clash, descending: bool) -> Diagnostic {
        let (left, right) = (&term.cases[left].value, &term.cases[right].value);
        let order = self.from.semantics.sort_order(left, right, descending);
        let (first, second) = if order.is_gt() { (right, left) } else { (left, right) };
        let code = match (left.kind(), right.kind()) {
            (Kind::Null, _) | (_, Kind::Null) => "missing_value",
            (Kind::Text, Kind::Text) => "text_order",
            _ => "sort_order",
        };
        let key = self.quote(term.span);
        let key = if code == "text_order" { format!("where {key} is text") } else { format!("by {key}") };
        let relation = if order.is_eq() { "level with" } else { "before" };
        let message = format!(
            "{key}, {} sorts {} {relation} {}, and {} does not",
            self.request.from,
            self.show(first),
            self.show(second),
            self.request.to
        );
        Diagnostic::warning(code, term.span, message)
    }
}
