//! Formulas: their expressions, their cycles, and bare names that mean one.

use rustc_hash::FxHashSet;
use vaultql_core::builtin::AnyFn;
use vaultql_core::ir::{Expr, ExprKind, Formula};
use vaultql_core::{Diagnostic, Text, Value};

use super::{Lowerer, Shape};
use crate::Dialect;
use crate::lower::{self, Lowered};
use crate::syntax::yaml::Yaml;

const SHAPE: Shape = Shape("formulas:\n  total: price * quantity");

/// The first cycle among named things, as its path from a member back to that member.
pub(crate) fn find_cycle(uses: &[Vec<usize>], ignored: &FxHashSet<usize>) -> Option<Vec<usize>> {
    let (mut done, mut open) = (ignored.clone(), FxHashSet::default());
    for start in 0..uses.len() {
        let mut path = vec![(start, 0)];
        while let Some((current, next)) = path.pop() {
            let used = uses[current].get(next).filter(|_| !done.contains(&current));
            let Some(&used) = used else {
                open.remove(&current);
                done.insert(current);
                continue;
            };
            open.insert(current);
            path.push((current, next + 1));
            if open.contains(&used) {
                return Some(
                    path.iter().map(|step| step.0).skip_while(|&member| member != used).chain([used]).collect(),
                );
            }
            path.push((used, 0));
        }
    }
    None
}

fn formulas_in(expr: &Expr) -> Vec<usize> {
    let mut used = Vec::new();
    expr.walk(&mut |inner| used.extend(if let ExprKind::Formula(index) = inner.kind { Some(index) } else { None }));
    used
}

impl Lowerer<'_> {
    /// The names that a document's formulas define.
    pub fn formula_names(document: &Yaml) -> Lowered<Vec<Text>> {
        let entries = document.get("formulas").map(|formulas| SHAPE.entries(formulas, "formulas")).transpose()?;
        Ok(entries.unwrap_or_default().iter().map(|(name, _)| name.text().into()).collect())
    }

    /// Lowers a document's formulas into the findings.
    pub fn define_formulas(&mut self, document: &Yaml) -> Lowered<()> {
        for (name, value) in document.get("formulas").and_then(Yaml::entries).unwrap_or_default() {
            let blank = value.is_null() || value.scalar().is_some_and(|text| text.text().trim().is_empty());
            let value = match self.dialect {
                Dialect::Mdbase if blank => Err(Diagnostic::error(
                    "invalid_formula",
                    name.span(),
                    format!("the formula `{}` is empty", name.text()),
                )),
                _ if blank => Ok(Expr::literal(Value::Null, name.span())),
                _ => self.tolerantly(
                    SHAPE
                        .scalar(value, "a formula")
                        .map_err(|error| error.help("quote an expression that starts with `[` or `{`"))?,
                    &[],
                ),
            };
            let value = value.map_err(|error| {
                if error.code == "invalid_expression" { Diagnostic { code: "invalid_formula", ..error } } else { error }
            })?;
            self.findings.formulas.push(Formula { name: name.text().into(), span: name.span(), value });
        }
        self.break_cycles()
    }

    /// Reports each cycle with its path, and makes its members fail.
    pub(super) fn break_cycles(&mut self) -> Lowered<()> {
        const REPORTED: usize = 20;
        let uses: Vec<_> = self.findings.formulas.iter().map(|formula| formulas_in(&formula.value)).collect();
        let mut broken = FxHashSet::default();
        for count in 0.. {
            let Some(cycle) = find_cycle(&uses, &broken) else { break };
            let formulas = &self.findings.formulas;
            let path = cycle.iter().map(|&member| formulas[member].name.as_str()).collect::<Vec<_>>().join(" → ");
            let error = Diagnostic::error(
                "circular_formula",
                formulas[cycle[0]].span,
                format!("the formula depends on itself: {path}"),
            );
            let failing = if count < REPORTED { self.tolerate(Err(error))? } else { return Err(error) };
            cycle.iter().for_each(|&member| self.findings.formulas[member].value = failing.clone());
            broken.extend(cycle);
        }
        Ok(())
    }

    /// Lets a bare name fall back to the formula of that name, as the specification's examples do. A formula that
    /// itself reads the name shows that a property is meant.
    pub(super) fn resolve_bare_names(&mut self, expr: &mut Expr) {
        expr.children_mut().into_iter().for_each(|child| self.resolve_bare_names(child));
        let ExprKind::Property(name) = &expr.kind else { return };
        let Some(&index) = self.formulas.get(name).filter(|&&index| !self.leads_to(index, name)) else { return };
        let help = format!("write `formula[\"{name}\"]` for the formula, or `note[\"{name}\"]` for the property");
        self.not_in_obsidian(
            expr.span,
            format!("in Obsidian a bare `{name}` is only the property, never the formula"),
            help,
        );
        *expr = lower::implied(
            self.dialect.table(),
            AnyFn::Default,
            vec![expr.clone(), ExprKind::Formula(index).at(expr.span)],
            expr.span,
        );
    }

    /// Whether a formula reads a property, through other formulas and names that may be formulas.
    fn leads_to(&self, formula: usize, property: &str) -> bool {
        let (mut pending, mut seen, mut found) = (vec![formula], FxHashSet::default(), false);
        while let Some(next) = pending.pop().filter(|_| !found) {
            if seen.insert(next) {
                self.findings.formulas[next].value.walk(&mut |inner| match &inner.kind {
                    ExprKind::Property(name) if name != property => pending.extend(self.formulas.get(name)),
                    ExprKind::Property(_) => found = true,
                    ExprKind::Member(object, name, _) => {
                        found |= name == property && object.kind == ExprKind::Properties
                    }
                    ExprKind::Formula(index) => pending.push(*index),
                    _ => {}
                });
            }
        }
        found
    }
}
