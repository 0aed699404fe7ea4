//! The types that a query's use of a property implies, where no vault tells them.

use rustc_hash::FxHashMap;
use vaultql_core::builtin::{AnyFn, Builtin, FileField, ListFn, TimeFn};
use vaultql_core::function::Function;
use vaultql_core::ir::{Call, Expr, ExprKind, Lambda, Operator};
use vaultql_core::rules::{Equality, Members, Rules};
use vaultql_core::time::{DateSyntax, DurationSyntax, Zone};
use vaultql_core::{Kind, Kinds, Object, Text, Value};

use super::leaf::Leaf;

const TEXT: &str = "text";
const DAY: &str = "2024-03-05";
const LINK: &str = "[[Plan 9]]";

/// For each property, an example in frontmatter of each type that it may have.
pub(super) struct Inference {
    rules: &'static Rules,
    examples: FxHashMap<Text, Vec<Value>>,
    /// The same for each parameter of the functions around the expression at hand.
    parameters: Vec<Vec<Value>>,
}

fn example(kind: Kind) -> Option<Value> {
    Some(match kind {
        Kind::Text => TEXT.into(),
        Kind::Number => 1.0.into(),
        Kind::Bool => true.into(),
        Kind::Date => DAY.into(),
        Kind::Link | Kind::File => LINK.into(),
        Kind::List => Value::list([TEXT.into()]),
        _ => return None,
    })
}

fn examples(kinds: Kinds) -> Vec<Value> {
    if kinds.has(Kind::Function) { Vec::new() } else { kinds.iter().filter_map(example).collect() }
}

/// Uses that agree narrow the types; uses that contradict each other widen them.
fn narrow(known: &mut Vec<Value>, expected: &[Value]) {
    if known.iter().any(|example| expected.contains(example)) {
        known.retain(|example| expected.contains(example));
    } else {
        known.extend(expected.iter().take(16_usize.saturating_sub(known.len())).cloned());
    }
}

/// A list of each example; of text if there is none.
fn lists_of(items: &[Value]) -> Vec<Value> {
    if items.is_empty() {
        examples(Kinds::LIST)
    } else {
        items.iter().map(|item| Value::list([item.clone()])).collect()
    }
}

/// The type of what an expression gives, where that is plain to see.
fn evident(expr: &Expr) -> Option<Kind> {
    let of_builtin = |builtin: Builtin| match builtin {
        Builtin::Time(
            TimeFn::Named(_) | TimeFn::ParseDate | TimeFn::ParseDateTime | TimeFn::FindDate | TimeFn::Day,
        ) => Some(Kind::Date),
        Builtin::File(
            FileField::Created | FileField::Modified | FileField::Day | FileField::CreatedDay | FileField::ModifiedDay,
        ) => Some(Kind::Date),
        Builtin::Script(vaultql_core::builtin::ScriptFn::DayFromToday(_)) => Some(Kind::Date),
        Builtin::Time(TimeFn::ParseDuration) => Some(Kind::Duration),
        Builtin::Number(_)
        | Builtin::Any(AnyFn::Length)
        | Builtin::Time(TimeFn::Part(_) | TimeFn::Total(_) | TimeFn::MeanTotal(_)) => Some(Kind::Number),
        Builtin::Link(_) | Builtin::File(FileField::Link) => Some(Kind::Link),
        Builtin::Text(_)
        | Builtin::Time(TimeFn::Format(_))
        | Builtin::File(FileField::Path | FileField::Title | FileField::Stem | FileField::Name) => Some(Kind::Text),
        _ => None,
    };
    match &expr.kind {
        ExprKind::Literal(Value::Text(text)) if DateSyntax::Offset.parse(text, Zone::UTC).is_some() => Some(Kind::Date),
        ExprKind::Literal(Value::Text(text)) if text.starts_with("[[") => Some(Kind::Link),
        ExprKind::Literal(value) => Some(value.kind()).filter(|kind| *kind != Kind::Null),
        ExprKind::Date(_) => Some(Kind::Date),
        ExprKind::Link(_) | ExprKind::This | ExprKind::File => Some(Kind::Link),
        ExprKind::Member(object, name, _) if name == "file" && object.kind == ExprKind::This => Some(Kind::Link),
        ExprKind::Member(_, _, fields) if Leaf::of(expr).is_none() => of_builtin(fields.first()?.builtin),
        ExprKind::Call(call) => of_builtin(call.builtin()),
        ExprKind::Chain(first, rest) if !rest[0].0.is_logical() && !rest[0].0.is_comparison() => {
            match (evident(first), evident(&rest[0].1)) {
                (Some(Kind::Date), Some(Kind::Date)) | (None, Some(Kind::Date)) => None,
                (left, right) => left.or(right.map(|kind| if kind == Kind::Duration { Kind::Date } else { kind })),
            }
        }
        _ => None,
    }
}

impl Inference {
    pub fn new(rules: &'static Rules) -> Self {
        Self { rules, examples: FxHashMap::default(), parameters: Vec::new() }
    }

    /// With no sign of its type, a property may be any scalar.
    pub fn examples_of(&self, name: &str) -> Vec<Value> {
        self.examples
            .get(name)
            .filter(|found| !found.is_empty())
            .cloned()
            .unwrap_or_else(|| examples(Kinds::TEXT | Kinds::NUMBER | Kinds::BOOL))
    }

    /// Notes that an expression is expected to be like one of the examples; none if nothing is known.
    pub fn expect(&mut self, expr: &Expr, expected: &[Value]) {
        if let Some(name) = Leaf::of(expr).as_ref().and_then(Leaf::name) {
            return self.note(name, expected);
        }
        match &expr.kind {
            ExprKind::Local(slot) => {
                self.parameters.get_mut(*slot).into_iter().for_each(|known| narrow(known, expected))
            }
            ExprKind::Lambda(lambda) => drop(self.function(lambda)),
            ExprKind::Chain(first, rest) => self.chain(first, rest, expected),
            ExprKind::Call(call) => self.call(call, expected),
            ExprKind::Member(object, name, fields) => self.member(object, name, fields, expected),
            ExprKind::Index(object, index) => {
                self.expect(object, &[Value::list(expected.iter().take(1).cloned())]);
                self.expect(index, &[]);
            }
            ExprKind::Negate(operand) => self.expect(operand, &examples(Kinds::NUMBER)),
            _ => expr.children().into_iter().for_each(|child| self.expect(child, &[])),
        }
    }

    fn note(&mut self, name: &Text, expected: &[Value]) {
        narrow(self.examples.entry(name.clone()).or_default(), expected);
    }

    /// What a function's body implies of each of its parameters.
    fn function(&mut self, lambda: &Lambda) -> Vec<Vec<Value>> {
        let outer = self.parameters.len();
        self.parameters.resize(outer + lambda.parameters.len(), Vec::new());
        self.expect(&lambda.body, &[]);
        self.parameters.split_off(outer)
    }

    fn chain(&mut self, first: &Expr, rest: &[(Operator, Expr)], expected: &[Value]) {
        let operands = || std::iter::once(first).chain(rest.iter().map(|link| &link.1));
        let is_duration = |expr: &Expr| {
            expr.as_literal().and_then(Value::as_str).is_some_and(|text| DurationSyntax::Letters.parse(text).is_some())
        };
        let seen =
            operands().find_map(|operand| if is_duration(operand) { Some(Kind::Duration) } else { evident(operand) });
        let kind = match (rest[0].0, seen) {
            (Operator::And | Operator::Or, _) | (Operator::Equal | Operator::NotEqual, None) => None,
            (Operator::Add | Operator::Subtract, Some(Kind::Duration)) => Some(Kind::Date),
            (Operator::Subtract, None) if matches!(expected, [Value::Duration(_)]) => Some(Kind::Date),
            (Operator::Add, Some(Kind::Text)) => Some(Kind::Text),
            (Operator::Add, None) if expected.contains(&TEXT.into()) && !expected.contains(&1.0.into()) => {
                Some(Kind::Text)
            }
            (operator, Some(kind)) if operator.is_comparison() || kind == Kind::Date => Some(kind),
            _ => Some(Kind::Number),
        };
        let wanted = if kind == Some(Kind::Duration) {
            vec![vaultql_core::time::Duration::default().into()]
        } else {
            Vec::from_iter(kind.and_then(example))
        };
        let tests_items =
            self.rules.equality == Equality::ListAware && matches!(rest[0].0, Operator::Equal | Operator::NotEqual);
        let lists =
            wanted.iter().filter(|_| tests_items && kind == Some(Kind::Text)).map(|item| Value::list([item.clone()]));
        let wanted: Vec<Value> = wanted.iter().cloned().chain(lists).collect();
        operands().for_each(|operand| {
            self.expect(
                operand,
                if Leaf::of(operand).is_some() && kind == Some(Kind::Duration) { &[] } else { &wanted },
            )
        });
    }

    fn member(&mut self, object: &Expr, name: &Text, fields: &[Function], expected: &[Value]) {
        let receivers =
            fields.iter().fold(Kinds::NONE, |kinds, field| kinds | field.params[0].kinds).without(Kinds::FILE);
        if receivers == Kinds::DURATION && Leaf::of(object).is_none() {
            return self.expect(object, &[vaultql_core::time::Duration::default().into()]);
        }
        if !examples(receivers).is_empty() {
            return self.expect(object, &examples(receivers));
        }
        self.note(name, expected);
        let inner = if expected.is_empty() { &[TEXT.into()][..] } else { expected };
        let objects = inner
            .iter()
            .filter(|_| name != "file")
            .map(|value| Object::from_iter([(name.clone(), value.clone())]).into());
        self.expect(
            object,
            &objects.chain((self.rules.members == Members::Traversing).then(|| LINK.into())).collect::<Vec<_>>(),
        );
    }

    fn call(&mut self, call: &Call, expected: &[Value]) {
        if let [list, Expr { kind: ExprKind::Lambda(lambda), .. }, rest @ ..] = &call.arguments[..] {
            let position = usize::from(matches!(call.builtin(), Builtin::List(ListFn::Fold | ListFn::Reduce)));
            let items = self.function(lambda).into_iter().nth(position).unwrap_or_default();
            self.expect(list, &lists_of(&items));
            return rest.iter().for_each(|argument| self.expect(argument, &[]));
        }
        for (at, argument) in call.arguments.iter().enumerate() {
            self.expect(argument, &wanted(call, at, expected));
        }
    }
}

/// What a call implies of an argument, where its result is expected to be like one of the examples.
fn wanted(call: &Call, at: usize, expected: &[Value]) -> Vec<Value> {
    use ListFn::{Flat, NonNull, Sort, SortedUnique, Unique};
    let seen = |at: usize| call.arguments.get(at).and_then(evident).and_then(example);
    let lists: Vec<Value> = expected.iter().filter(|example| example.kind() == Kind::List).cloned().collect();
    match (call.builtin(), at) {
        (Builtin::List(ListFn::Test(_)), 0) if call.arguments.len() == 1 => examples(Kinds::LIST),
        (Builtin::List(Sort | Unique | SortedUnique | NonNull | Flat), 0) if call.arguments.len() == 1 => {
            if lists.is_empty() { examples(Kinds::LIST) } else { lists }
        }
        (Builtin::Any(AnyFn::Reverse | AnyFn::Slice), 0) => {
            if expected.is_empty() {
                examples(Kinds::LIST)
            } else {
                expected.to_vec()
            }
        }
        (Builtin::Any(AnyFn::Contains(..)), 0) => {
            let item = seen(1).unwrap_or_else(|| TEXT.into());
            vec![item.clone(), Value::list([item])]
        }
        (Builtin::Any(AnyFn::Contains(..)), _) => Vec::from_iter(seen(0).or_else(|| example(Kind::Text))),
        (Builtin::Any(AnyFn::Default), 0) if expected.is_empty() => Vec::from_iter(seen(1)),
        (Builtin::Any(AnyFn::Default), _) | (Builtin::Any(AnyFn::If), 1..) => expected.to_vec(),
        (Builtin::Any(AnyFn::Length) | Builtin::List(ListFn::Join), 0) => examples(Kinds::LIST),
        (Builtin::List(ListFn::Add | ListFn::Average | ListFn::Multiply), 0) => vec![Value::list([1.0.into()])],
        (Builtin::List(ListFn::Wrap), 0) => expected.to_vec(),
        (Builtin::Time(TimeFn::FindDate | TimeFn::ParseDate), 0) => examples(Kinds::DATE),
        (Builtin::Search(_), 0) => {
            let spelled = match call.arguments.get(1).and_then(Expr::as_literal).and_then(Value::as_str) {
                Some("true" | "false") => Kinds::BOOL,
                Some(term) if term.parse::<f64>().is_ok() => Kinds::NUMBER,
                _ if seen(1) == example(Kind::Date) => Kinds::DATE,
                _ => Kinds::NONE,
            };
            examples(Kinds::TEXT | Kinds::LIST | spelled)
        }
        _ => {
            let params = || call.overloads.iter().filter_map(|overload| overload.param_at(at));
            let items = examples(params().fold(Kinds::NONE, |kinds, param| kinds | param.kinds));
            // A function of one item gives a list only if it gets one.
            match at == 0 && !lists.is_empty() && params().any(|param| param.vectorized) {
                true if lists.len() == expected.len() => lists_of(&items),
                true => [lists_of(&items), items].concat(),
                false => items,
            }
        }
    }
}
