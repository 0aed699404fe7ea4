//! Translates an expression, node by node.

use vaultql_core::builtin::{AnyFn, Builtin, LinkFn, ListFn, NumberFn, Quantifier};
use vaultql_core::function::Function;
use vaultql_core::ir::{Call, Expr, ExprKind, Operator};
use vaultql_core::limits::MAX_NESTING;
use vaultql_core::{Diagnostic, Kind, Span, Text, Value};

use super::leaf::{self, Leaf};
use super::neutral;
use super::target::Op;
use super::term::{Case, Need, Printed, Spelling, Term, alike};
use super::trial::Operation;
use super::writer::Writer;
use crate::lower::{self, Lowered};

fn local(slot: usize, span: Span) -> Expr {
    ExprKind::Local(slot).at(span)
}

/// The node with a variable in place of each operand.
fn with_holes(expr: &Expr) -> Expr {
    let hole = |slot: usize| Box::new(local(slot, expr.span));
    let kind = match &expr.kind {
        ExprKind::Call(call) => ExprKind::Call(Call {
            overloads: call.overloads,
            arguments: (0..call.arguments.len()).map(|slot| *hole(slot)).collect(),
        }),
        ExprKind::Member(_, name, fields) => ExprKind::Member(hole(0), name.clone(), fields),
        ExprKind::Index(..) => ExprKind::Index(hole(0), hole(1)),
        ExprKind::Not(_) => ExprKind::Not(hole(0)),
        _ => ExprKind::Negate(hole(0)),
    };
    kind.at(expr.span)
}

fn is_constant(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Link(link) => !link.written.is_empty(),
        ExprKind::List(_) | ExprKind::Object(_) => expr.children().into_iter().all(is_constant),
        ExprKind::Call(call) => call.builtin() == Builtin::List(ListFn::Of) && call.arguments.iter().all(is_constant),
        kind => matches!(kind, ExprKind::Literal(_) | ExprKind::Date(_)),
    }
}

impl Writer<'_> {
    /// A whole column, key or condition, with samples near its own literals.
    pub(super) fn root(&mut self, expr: &Expr, need: Need) -> Lowered<Term> {
        let literals = leaf::literals(expr, self.formulas);
        let outer = std::mem::replace(&mut self.literals, literals);
        let term = self.term(expr, need);
        self.literals = outer;
        term
    }

    pub(super) fn term(&mut self, expr: &Expr, need: Need) -> Lowered<Term> {
        if self.depth > 2 * MAX_NESTING {
            return Err(lower::too_deep(expr.span));
        }
        self.depth += 1;
        let term = self.node(expr, need);
        self.depth -= 1;
        term
    }

    fn node(&mut self, expr: &Expr, need: Need) -> Lowered<Term> {
        let span = expr.span;
        if let Some(leaf) = Leaf::of(expr) {
            let term = self.leaf(&leaf, span)?;
            return self.converted(term, need);
        }
        let operation = |ops: &[Op]| Operation { ops: ops.to_vec(), expr: with_holes(expr), name: "", need, span };
        let (file, pages) = self.target.file();
        match &expr.kind {
            _ if is_constant(expr) => self
                .constant(expr)
                .and_then(|term| if need == Need::Value { Ok(term) } else { self.converted(term, need) }),
            ExprKind::File => Ok(self.files(file, (false, pages), true, span)),
            ExprKind::This => Ok(self.files(self.target.this().1, (true, pages), false, span)),
            ExprKind::Link(_) => Ok(self.files(self.target.this().1, (false, pages), false, span)),
            ExprKind::Member(object, name, _) if object.kind == ExprKind::This && name == "file" => {
                Ok(self.files(self.target.this().1, (false, pages), false, span))
            }
            ExprKind::Member(object, name, fields) => self.member(object, name, fields, operation(&[])),
            ExprKind::Chain(_, rest) if rest[0].0.is_logical() && need != Need::Value => self.logical(expr, need),
            ExprKind::Chain(first, rest) => {
                self.type_test(expr, need).map_or_else(|| self.chain(first, rest, need), Ok)
            }
            ExprKind::Not(operand) => {
                self.term(operand, Need::Truth).and_then(|operand| self.choose(&operation(&[Op::Not]), &[operand]))
            }
            ExprKind::Index(table, key)
                if self.target.object(&[]).is_none() && matches!(table.kind, ExprKind::Object(_)) =>
            {
                let tests = neutral::lookup(table, key, self.request.from.table())
                    .ok_or_else(|| self.inexpressible(table.span))?;
                self.term(&tests, need)
            }
            ExprKind::Negate(_) | ExprKind::Index(..) => {
                let operands = self.terms(expr.children())?;
                self.choose(&operation(&[if operands.len() == 1 { Op::Negate } else { Op::Index }]), &operands)
            }
            ExprKind::List(items) => self.list(items, span),
            ExprKind::Call(call) if call.builtin() == Builtin::List(ListFn::Of) => self.list(&call.arguments, span),
            ExprKind::Call(call) => self.call(call, operation(&[])),
            ExprKind::Apply(function, arguments) => self.application(function, arguments, need, span),
            ExprKind::Invalid(fault) => Err(fault.clone().into()),
            _ => Err(self.inexpressible(span)),
        }
    }

    pub(super) fn terms<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr>) -> Lowered<Vec<Term>> {
        exprs.into_iter().map(|expr| self.term(expr, Need::Value)).collect()
    }

    /// The term as it is, or converted where the two languages see it differently.
    pub(super) fn converted(&mut self, term: Term, need: Need) -> Lowered<Term> {
        if self.judge(need).total(&term.cases, &term.best().values) == 0 {
            let mut term = term;
            term.spellings.iter_mut().rev().take(1).for_each(|best| best.flaws.clear());
            return Ok(term);
        }
        self.choose(
            &Operation { ops: vec![Op::Identity], expr: local(0, term.span), name: "", need, span: term.span },
            &[term],
        )
    }

    fn constant(&mut self, expr: &Expr) -> Lowered<Term> {
        let value = self.original(expr, &[], None);
        let mut spellings = self.literal_spellings(&value);
        for spelling in spellings.iter_mut().filter(|spelling| !alike(&value, &spelling.values[0])) {
            spelling.flaws.push(self.flaw(expr.span, &[], &value, &spelling.values[0], Need::Value));
        }
        if spellings.is_empty() {
            return Err(self.inexpressible(expr.span));
        }
        Ok(Term {
            cases: vec![Case { value: value.clone(), moot: false }],
            spellings,
            constant: Some(value),
            span: expr.span,
        })
    }

    /// The items vary together, since a list does nothing with them.
    fn list(&mut self, items: &[Expr], span: Span) -> Lowered<Term> {
        let items = self.terms(items)?;
        let text = self.target.list(&items.iter().map(|item| item.best().printed.text.clone()).collect::<Vec<_>>());
        let all = |value: &dyn Fn(&Term) -> &Value| {
            items
                .iter()
                .map(value)
                .find(|value| super::term::fails(value))
                .cloned()
                .unwrap_or_else(|| Value::list(items.iter().map(|item| value(item).clone())))
        };
        let rows = 0..items.iter().map(|item| item.cases.len()).max().unwrap_or(1);
        let pairs = rows.map(|row| {
            (
                all(&|item| &item.cases[row % item.cases.len()].value),
                all(&|item| &item.best().values[row % item.cases.len()]),
            )
        });
        let mut term = Term::of(Printed::atom(text), pairs, span);
        term.spellings[0].flaws = items.iter().flat_map(|item| item.best().flaws.iter().cloned()).collect();
        term.spellings[0].local = items.iter().any(|item| item.best().local);
        Ok(term)
    }

    fn chain(&mut self, first: &Expr, rest: &[(Operator, Expr)], need: Need) -> Lowered<Term> {
        let mut left = self.term(first, Need::Value)?;
        for (at, (operator, operand)) in rest.iter().enumerate() {
            let (right, span) = (self.term(operand, Need::Value)?, first.span.to(operand.span));
            let expr = local(0, span).then(*operator, local(1, span));
            let need = if at + 1 == rest.len() { need } else { Need::Value };
            left = self
                .choose(&Operation { ops: vec![Op::Binary(*operator)], expr, name: "", need, span }, &[left, right])?;
        }
        Ok(left)
    }

    /// A comparison of a type's name as the target's own test of types, if it has one that agrees.
    fn type_test(&mut self, expr: &Expr, need: Need) -> Option<Term> {
        let ExprKind::Chain(first, rest) = &expr.kind else { return None };
        let (ExprKind::Call(call), [(operator @ (Operator::Equal | Operator::NotEqual), name)]) =
            (&first.kind, &rest[..])
        else {
            return None;
        };
        let (Builtin::Any(AnyFn::TypeName), Some(written), [subject]) =
            (call.builtin(), name.as_literal()?.as_str(), &call.arguments[..])
        else {
            return None;
        };
        let own_name = Expr::literal(if written == "array" { "list" } else { written }, name.span);
        let operands = self.terms([subject, &own_name]).ok()?;
        let (ops, span) = (vec![Op::Call(AnyFn::IsType.into())], expr.span);
        let test = with_holes(first).then(Operator::Equal, name.clone());
        let term = self.choose(&Operation { ops, expr: test, name: "", need: Need::Value, span }, &operands).ok();
        let term = term.filter(|term| term.best().flaws.is_empty())?;
        if *operator == Operator::Equal {
            return Some(term);
        }
        self.choose(&Operation { ops: vec![Op::Not], expr: local(0, span).negated(), name: "", need, span }, &[term])
            .ok()
    }

    /// Which field is meant depends on the object's types.
    fn member(&mut self, object: &Expr, name: &Text, fields: &[Function], operation: Operation<'_>) -> Lowered<Term> {
        let object = self.term(object, Need::Value)?;
        let kinds: vaultql_core::Kinds = object.values().flat_map(Value::items).map(Value::kind).collect();
        let mut ops: Vec<Op> = fields
            .iter()
            .filter(|field| {
                kinds.iter().any(|kind| field.params[0].kinds.has(kind))
                    || object.values().any(|value| field.params[0].kinds.has(value.kind()))
            })
            .map(|field| Op::Call(field.builtin))
            .collect();
        let leads_to_notes =
            object.values().flat_map(Value::items).any(|value| matches!(value, Value::Link(_) | Value::Record(_)));
        if name == "file" && leads_to_notes {
            ops.push(Op::Call(LinkFn::AsFile.into()));
        } else if ops.is_empty()
            || leads_to_notes
            || kinds.has(Kind::Object)
            || object.values().any(|value| value.kind() == Kind::List) && ops != [Op::Call(AnyFn::Length.into())]
        {
            ops.push(Op::Member);
        }
        let key = if leads_to_notes { self.key(&Leaf::Linked(name.clone())) } else { name.clone() };
        self.choose(&Operation { ops, name: &key, ..operation }, &[object])
    }

    fn call(&mut self, call: &Call, operation: Operation<'_>) -> Lowered<Term> {
        let mut ops: Vec<Op> = call
            .overloads
            .iter()
            .filter(|overload| overload.takes(call.arguments.len()))
            .map(|overload| Op::Call(overload.builtin))
            .collect();
        ops.dedup();
        let operands = match (call.builtin(), &call.arguments[..]) {
            (Builtin::Number(NumberFn::Random), _) => return self.random(operation.span),
            (Builtin::Any(AnyFn::If), [condition, branches @ ..]) => {
                return self.conditional(call, condition, branches, operation);
            }
            (_, [list, rest @ ..]) if rest.iter().any(|argument| matches!(argument.kind, ExprKind::Lambda(_))) => {
                self.with_function(call, list, rest)?
            }
            _ => self.terms(&call.arguments)?,
        };
        let (need, span) = (operation.need, operation.span);
        let whole = self.choose(&Operation { ops, ..operation }, &with_ties(call.builtin(), operands));
        // A test of several values at once may be exact, or possible at all, only one value at a time.
        let joint = match call.builtin() {
            _ if call.arguments.len() < 3 || whole.as_ref().is_ok_and(|term| term.best().flaws.is_empty()) => {
                return whole;
            }
            Builtin::Any(AnyFn::Contains(_, Quantifier::All)) => Operator::And,
            Builtin::Any(AnyFn::Contains(..)) | Builtin::Link(LinkFn::HasTag) => Operator::Or,
            _ => return whole,
        };
        let single = |wanted: &Expr| {
            ExprKind::Call(Call {
                overloads: call.overloads,
                arguments: vec![call.arguments[0].clone(), wanted.clone()],
            })
            .at(span)
        };
        match whole {
            Ok(term) if need == Need::Value || self.request.idiomatic => Ok(term),
            whole => Expr::joined(joint, call.arguments[1..].iter().map(single))
                .map_or(whole, |split| self.term(&split, need)),
        }
    }

    /// Each branch sees only what the condition lets through.
    fn conditional(
        &mut self,
        call: &Call,
        condition: &Expr,
        branches: &[Expr],
        operation: Operation<'_>,
    ) -> Lowered<Term> {
        let mut operands = vec![self.term(condition, Need::Truth)?];
        let nothing = Expr::literal(Value::Null, operation.span);
        let (lazy, pads) = (
            call.overloads[0].lazy,
            self.request
                .to
                .table()
                .rows()
                .iter()
                .all(|row| row.builtin != Builtin::Any(AnyFn::If) || row.required != 2),
        );
        let requirements = if lazy { self.requirements.take() } else { None };
        for (at, branch) in branches.iter().chain((branches.len() == 1 && pads).then_some(&nothing)).enumerate() {
            let outer = self.exclusions.len();
            self.refine(condition, at == 0, !lazy || self.abilities.eager);
            let branch = self.term(branch, Need::Value);
            self.exclusions.truncate(outer);
            operands.push(branch?);
        }
        self.requirements = self.requirements.take().or(requirements);
        self.choose(&Operation { ops: vec![Op::Call(AnyFn::If.into())], ..operation }, &operands)
    }

    fn random(&mut self, span: Span) -> Lowered<Term> {
        let row = self
            .request
            .to
            .table()
            .rows()
            .iter()
            .find(|row| row.builtin == Builtin::Number(NumberFn::Random))
            .ok_or_else(|| self.inexpressible(span))?;
        self.warn(Diagnostic::warning("different_value", span, "a random number differs from run to run"));
        Ok(Term::of(
            Printed::atom(format!("{}()", row.name)),
            [0.25, 0.75].map(|number| (number.into(), number.into())),
            span,
        ))
    }

    /// A function that is called where it is written stands for its body.
    fn application(&mut self, function: &Expr, arguments: &[Expr], need: Need, span: Span) -> Lowered<Term> {
        let ExprKind::Lambda(lambda) = &function.kind else { return Err(self.inexpressible(span)) };
        let nothing = Expr::literal(Value::Null, span);
        let arguments =
            self.terms(arguments.iter().chain(std::iter::repeat(&nothing)).take(lambda.parameters.len()))?;
        let outer = self.locals.len();
        self.locals.extend(arguments);
        let term = self.term(&lambda.body, need);
        self.locals.truncate(outer);
        term
    }
}

/// Ways of rounding part only at numbers that lie nearly halfway, so those are added to the samples.
fn with_ties(builtin: Builtin, mut operands: Vec<Term>) -> Vec<Term> {
    if let (
        Builtin::Number(NumberFn::Round | NumberFn::RoundExact),
        [number, Term { constant: Some(Value::Number(digits @ 1.0..=12.0)), .. }],
    ) = (builtin, &mut operands[..])
    {
        for tie in (0..12).map(|step| Value::from((f64::from(step) * 37.0 + 14.5) / 10_f64.powf(*digits))) {
            number.cases.push(Case { value: tie.clone(), moot: false });
            number.spellings.iter_mut().for_each(|spelling: &mut Spelling| spelling.values.push(tie.clone()));
        }
    }
    operands
}
