//! Evaluates expressions for one row.

use std::borrow::Cow;
use std::sync::Arc;

use vaultql_core::ir::{Expr, ExprKind, Operator};
use vaultql_core::limits::{MAX_EVALUATION_DEPTH, MAX_WORK};
use vaultql_core::rules::{Failure, Logic};
use vaultql_core::semantics::Semantics;
use vaultql_core::value::{Callable, Part, Record};
use vaultql_core::{Fault, Link, Object, Outcome, Value};
use vaultql_vault::WrittenLink;

use crate::context::Loss;
use crate::{Context, Origin, Row};

/// The state of evaluation for one row.
pub struct Frame<'f> {
    pub(crate) context: &'f Context<'f>,
    pub(crate) semantics: Semantics,
    pub(crate) row: &'f Row,
    pub(crate) locals: Vec<Value>,
    pub(crate) depth: usize,
    formulas: Vec<Option<Outcome>>,
    work: usize,
    forgives: bool,
    in_formula: bool,
}

impl<'f> Frame<'f> {
    /// A frame for a row.
    pub fn new(context: &'f Context<'f>, row: &'f Row) -> Self {
        let semantics = context.semantics;
        let forgives = semantics.rules.failure == Failure::GivesNull;
        Self {
            context,
            semantics,
            row,
            locals: Vec::new(),
            depth: 0,
            formulas: Vec::new(),
            work: 0,
            forgives,
            in_formula: false,
        }
    }

    /// Lets a failure through even where the rules turn it into null.
    pub fn unforgiving(mut self) -> Self {
        self.forgives = false;
        self
    }

    /// The value of an expression whose free variables have these values. One that is an error fails if it is read.
    pub fn evaluate_with(&mut self, expr: &Expr, locals: &[Value]) -> Outcome {
        self.locals.clear();
        self.locals.extend_from_slice(locals);
        self.evaluate(expr)
    }

    /// The value of an expression.
    pub fn evaluate(&mut self, expr: &Expr) -> Outcome {
        if let ExprKind::Literal(value) = &expr.kind {
            return Ok(value.clone());
        }
        if self.depth >= MAX_EVALUATION_DEPTH {
            return Err(
                Fault::limit(format!("evaluation goes more than {MAX_EVALUATION_DEPTH} levels deep")).at(expr.span)
            );
        }
        self.depth += 1;
        let outcome = self.compute(expr);
        self.depth -= 1;
        outcome.or_else(|fault| self.forgive(fault.at(expr.span)))
    }

    fn forgive(&self, fault: Fault) -> Outcome {
        if !self.forgives || fault.is_fatal() {
            return Err(fault);
        }
        self.context.lose(if self.in_formula { Loss::Formula } else { Loss::Value }, fault, self.row);
        Ok(Value::Null)
    }

    fn compute(&mut self, expr: &Expr) -> Outcome {
        match &expr.kind {
            ExprKind::Property(name) => self.member(&self.row.value, name, &[]),
            ExprKind::Member(object, name, fields) => {
                self.evaluate(object).and_then(|object| self.member(&object, name, fields))
            }
            ExprKind::Chain(first, rest) => self.chain(first, rest),
            ExprKind::Call(call) => self.call(call),
            ExprKind::Formula(index) => self.formula(*index),
            ExprKind::Not(operand) => self.evaluate(operand).map(|value| self.semantics.not(&value)),
            ExprKind::Negate(operand) => self.evaluate(operand).and_then(|value| self.semantics.negate(&value)),
            ExprKind::Index(object, index) => self.indexed(object, index),
            ExprKind::Apply(function, arguments) => self.apply(function, arguments),
            ExprKind::List(items) => self.evaluate_all(items).and_then(|items| self.made(items.into())),
            ExprKind::Object(entries) => self.object(entries),
            ExprKind::Query(query) => self.subquery(query),
            ExprKind::Lambda(lambda) => {
                let closure = Callable::Closure(Arc::clone(lambda), self.locals.clone()).into();
                // Only a function that holds another can nest without end.
                let nests = self.locals.iter().any(|local| matches!(local, Value::Function(_)));
                if nests { self.made(closure) } else { Ok(closure) }
            }
            _ => self.leaf(expr),
        }
    }

    fn leaf(&self, expr: &Expr) -> Outcome {
        let (context, file) = (self.context, self.row.file());
        Ok(match &expr.kind {
            ExprKind::Literal(value) => value.clone(),
            ExprKind::Local(slot) => match self.locals.get(*slot) {
                Some(Value::Error(cause)) => return Err(Fault::mismatch(&**cause)),
                value => value.cloned().unwrap_or_default(),
            },
            ExprKind::Row => self.row.value.clone(),
            ExprKind::File => file.map_or(Value::Null, Value::File),
            ExprKind::Properties => {
                file.map_or_else(|| self.row.value.clone(), |file| Record { file, part: Part::Properties }.into())
            }
            ExprKind::This => context.this.map(Record::note).into(),
            ExprKind::RowId => match &self.row.origin {
                Origin::None => Value::Null,
                Origin::File(file) => Link::to_file(*file, context.vault().note(*file).path()).into(),
                Origin::Record(file, index) => format!("{}#{index}", context.vault().note(*file).path()).into(),
                Origin::Group(group) => group.key.clone(),
            },
            ExprKind::Link(link) => {
                let written = WrittenLink { target: link.written.clone(), ..WrittenLink::inner("") };
                let Link { path, file, .. } = context.view.link(&written, context.this);
                Link { path, file, ..Link::clone(link) }.into()
            }
            ExprKind::Date(text) => self.semantics.rules.date_syntax.parse(text, self.semantics.zone).into(),
            ExprKind::Invalid(fault) => return Err(fault.clone()),
            _ => Value::Null,
        })
    }

    pub(crate) fn evaluate_all(&mut self, exprs: &[Expr]) -> Outcome<Vec<Value>> {
        exprs.iter().map(|expr| self.evaluate(expr)).collect()
    }

    fn indexed(&mut self, object: &Expr, index: &Expr) -> Outcome {
        let index = self.evaluate(index)?;
        let object = self.evaluate(object)?;
        self.index(&object, &index)
    }

    fn object(&mut self, entries: &[(vaultql_core::Text, Expr)]) -> Outcome {
        let object: Outcome<Object> =
            entries.iter().map(|(key, value)| Ok((key.clone(), self.evaluate(value)?))).collect();
        self.made(object?.into())
    }

    fn chain(&mut self, first: &Expr, rest: &[(Operator, Expr)]) -> Outcome {
        let mut result = self.evaluate(first)?;
        for (operator, operand) in rest {
            result = match self.semantics.decided(*operator, &result) {
                Some(decided) if self.semantics.rules.logic != Logic::Eager => decided,
                _ => {
                    let right = self.evaluate(operand)?;
                    self.operate(*operator, &result, &right)
                        .or_else(|fault| self.forgive(fault.at(first.span.to(operand.span))))?
                }
            };
        }
        Ok(result)
    }

    /// Applies an operator to two values.
    pub fn operate(&mut self, operator: Operator, left: &Value, right: &Value) -> Outcome {
        match (left, right) {
            _ if operator.is_logical() => self.semantics.apply(operator, left, right),
            (Value::List(left), Value::List(right)) if operator == Operator::Add => {
                self.spend(left.len() + right.len())?;
                self.semantics.apply(operator, &Value::List(left.clone()), &Value::List(right.clone()))
            }
            // Whether a record is null is known without reading it.
            (Value::Record(_) | Value::File(_), Value::Null) if operator.is_comparison() => {
                self.semantics.apply(operator, left, right)
            }
            _ => {
                let (left, right) = (self.plain(left)?, self.plain(right)?);
                let result = self.semantics.apply(operator, &left, &right)?;
                self.spend(result.as_str().map_or(0, |text| text.len() / 64))?;
                Ok(result)
            }
        }
    }

    fn formula(&mut self, index: usize) -> Outcome {
        let formulas = &self.context.formulas;
        self.formulas.resize(formulas.len(), None);
        if let Some(known) = &self.formulas[index] {
            return known.clone();
        }
        let outer = (std::mem::take(&mut self.locals), std::mem::replace(&mut self.in_formula, true));
        let outcome = self.evaluate(&formulas[index].value);
        (self.locals, self.in_formula) = outer;
        self.formulas[index].insert(outcome).clone()
    }

    /// The value of an expression for another row, within this frame's limits.
    pub(crate) fn evaluate_for(&mut self, expr: &Expr, row: &Row) -> Outcome {
        let mut frame = Frame { depth: self.depth, work: self.work, forgives: false, ..Frame::new(self.context, row) };
        let outcome = frame.evaluate(expr);
        self.work = frame.work;
        outcome
    }

    /// Counts work against the limit.
    pub(crate) fn spend(&mut self, work: usize) -> Outcome<()> {
        self.work += work;
        if self.work > MAX_WORK {
            Err(Fault::limit(format!("one row takes more than {MAX_WORK} steps to evaluate")))
        } else {
            Ok(())
        }
    }

    /// A newly made value, unless it passes the limits.
    pub(crate) fn made(&mut self, value: Value) -> Outcome {
        self.spend(value.weight()?).map(|()| value)
    }

    /// The value as text. A file is its path.
    pub(crate) fn text<'v>(&mut self, value: &'v Value) -> Outcome<Cow<'v, str>> {
        if let Some(text) = value.as_str() {
            return Ok(text.into());
        }
        let plain = self.plain(value)?;
        Ok(match (value, &*plain) {
            (Value::File(_) | Value::Record(_), Value::Link(link)) => link.path.to_string().into(),
            (_, plain) => self.semantics.text(plain).into_owned().into(),
        })
    }

    /// Whether the equality operator holds.
    pub(crate) fn equal(&mut self, left: &Value, right: &Value) -> Outcome<bool> {
        Ok(self.operate(Operator::Equal, left, right)? == Value::Bool(true))
    }
}
