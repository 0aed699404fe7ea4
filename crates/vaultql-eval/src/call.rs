//! Calls: choosing an overload, and the vectorization and null handling that its signature declares.

use vaultql_core::builtin::{AnyFn, Builtin, ScriptFn};
use vaultql_core::function::{Form, Function, OnNull};
use vaultql_core::ir::{Call, Expr};
use vaultql_core::rules::{Callbacks, Operands};
use vaultql_core::value::Callable;
use vaultql_core::{Fault, Kind, Outcome, Value};

use crate::Frame;

impl Frame<'_> {
    pub(crate) fn call(&mut self, call: &Call) -> Outcome {
        let function = &call.overloads[0];
        if !function.lazy {
            let arguments = self.evaluate_all(&call.arguments)?;
            return self.dispatch(call.overloads, &arguments);
        }
        let first = call.arguments.first().map_or(Ok(Value::Null), |first| self.evaluate(first))?;
        let chosen = match function.builtin {
            Builtin::Any(AnyFn::If) if self.semantics.is_true(&first) => 1,
            Builtin::Any(AnyFn::If) => 2,
            Builtin::Any(AnyFn::Default) if first.is_null() => 1,
            Builtin::Script(ScriptFn::OrElse) if first == Value::Undefined => 1,
            _ => return Ok(first),
        };
        call.arguments.get(chosen).map_or(Ok(Value::Null), |argument| self.evaluate(argument))
    }

    fn dispatch(&mut self, overloads: &[Function], arguments: &[Value]) -> Outcome {
        let candidates = overloads.iter().filter(|overload| overload.takes(arguments.len()));
        if let Some(first) = candidates.clone().next()
            && let Some(count) = paired(first, arguments)
                .filter(|(param, _)| param.vectorized)
                .filter_map(|(_, list)| list.as_list())
                .map(<[Value]>::len)
                .min()
        {
            return self.vectorized(overloads, first, arguments, count);
        }
        let fits = |overload: &&Function| {
            paired(overload, arguments).all(|(param, argument)| param.kinds.has(argument.kind()))
        };
        if let Some(overload) = candidates.clone().find(fits) {
            return self.run(overload.builtin, arguments);
        }
        let nulls = candidates
            .clone()
            .flat_map(|overload| paired(overload, arguments))
            .filter(|(_, argument)| argument.is_null());
        match nulls.map(|(param, _)| param.on_null).find(|on_null| *on_null != OnNull::Checked) {
            Some(OnNull::False) => Ok(false.into()),
            Some(_) => Ok(Value::Null),
            None => self.converted(overloads, arguments),
        }
    }

    fn vectorized(
        &mut self,
        overloads: &[Function],
        function: &Function,
        arguments: &[Value],
        count: usize,
    ) -> Outcome {
        self.spend(count)?;
        let results = (0..count).map(|at| {
            let items = paired(function, arguments).map(|(param, argument)| match argument {
                Value::List(items) if param.vectorized => items[at].clone(),
                _ => argument.clone(),
            });
            self.dispatch(overloads, &items.collect::<Vec<_>>())
        });
        results.collect::<Outcome<Vec<_>>>().map(Value::from)
    }

    /// Tries again with records read and, where the rules allow it, with arguments converted.
    fn converted(&mut self, overloads: &[Function], arguments: &[Value]) -> Outcome {
        let converts = self.semantics.rules.operands == Operands::Converting;
        for overload in overloads.iter().filter(|overload| overload.takes(arguments.len())) {
            let mut converted = Vec::new();
            for (param, argument) in paired(overload, arguments) {
                let argument = if param.kinds.has(argument.kind()) { argument.clone() } else { self.opened(argument)? };
                converted.extend(match argument.kind() {
                    kind if param.kinds.has(kind) => Some(argument),
                    _ if converts && param.kinds.has(Kind::Text) => Some(Value::text(self.text(&argument)?)),
                    _ if converts && param.kinds.has(Kind::Number) => Some(self.semantics.to_number(&argument).into()),
                    _ => None,
                });
            }
            if converted.len() == arguments.len() {
                return self.run(overload.builtin, &converted);
            }
        }
        let kinds = arguments.iter().map(|argument| argument.kind().name()).collect::<Vec<_>>().join(", ");
        let signatures = overloads.iter().map(|overload| format!("`{overload}`")).collect::<Vec<_>>().join(" or ");
        let mismatch = Fault::mismatch(format!("`{}` does not take ({kinds})", overloads[0].name));
        Err(vaultql_core::Diagnostic::from(mismatch).help(format!("it takes {signatures}")).into())
    }

    /// Calls a function value, or the function that a text names.
    pub(crate) fn apply(&mut self, function: &Expr, arguments: &[Expr]) -> Outcome {
        let function = self.evaluate(function)?;
        let arguments = self.evaluate_all(arguments)?;
        match function.as_str().map(|name| (name, self.context.table.find(Form::Global, name))) {
            Some((name, [])) => Err(Fault::new("unknown_function", format!("there is no function `{name}`"))),
            Some((_, overloads)) => self.dispatch(overloads, &arguments),
            None => self.invoke(&function, &arguments),
        }
    }

    /// Calls a function value.
    pub(crate) fn invoke(&mut self, function: &Value, arguments: &[Value]) -> Outcome {
        let Value::Function(callable) = function else {
            return Err(Fault::mismatch(format!("{} cannot be called", function.kind())));
        };
        self.spend(1)?;
        match &**callable {
            Callable::Native(native) => {
                let plain: Outcome<Vec<_>> =
                    arguments.iter().map(|argument| Ok(self.plain(argument)?.into_owned())).collect();
                native.call(&plain?)
            }
            Callable::Closure(lambda, captured) => {
                let given =
                    arguments.iter().cloned().chain(std::iter::repeat(Value::Null)).take(lambda.parameters.len());
                let outer = std::mem::replace(&mut self.locals, captured.iter().cloned().chain(given).collect());
                let outcome = self.evaluate(&lambda.body);
                self.locals = outer;
                outcome
            }
        }
    }

    /// Calls a function for an item of a list.
    pub(crate) fn invoke_for(&mut self, function: &Value, item: &Value, index: usize) -> Outcome {
        match self.semantics.rules.callbacks {
            Callbacks::Item => self.invoke(function, std::slice::from_ref(item)),
            Callbacks::ItemAndIndex => self.invoke(function, &[item.clone(), index.into()]),
        }
    }
}

fn paired<'a>(
    function: &'a Function,
    arguments: &'a [Value],
) -> impl Iterator<Item = (&'a vaultql_core::function::Param, &'a Value)> {
    arguments.iter().enumerate().filter_map(|(position, argument)| Some((function.param_at(position)?, argument)))
}
