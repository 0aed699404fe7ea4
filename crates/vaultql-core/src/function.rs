//! The rows of a language's function table: a spelling, parameters, a core function and a line of documentation.

use std::fmt;

use rustc_hash::FxHashMap;

use crate::Kinds;
use crate::builtin::Builtin;

/// How a function is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Form {
    /// `name(a, b)`
    Global,
    /// `a.name(b)`
    Method,
    /// `a.name`
    Field,
    /// `a name b`
    Infix,
    /// Named under a view's summaries.
    Summary,
    /// Reached through the language's syntax, not by its name.
    Hidden,
}

/// What a null argument does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OnNull {
    /// It must be among the parameter's types.
    Checked,
    /// The call gives null.
    Null,
    /// The call gives false.
    False,
}

/// A parameter. A method's or field's first is its receiver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Param {
    /// Its name in documentation.
    pub name: &'static str,
    /// The types that it takes.
    pub kinds: Kinds,
    /// What null does.
    pub on_null: OnNull,
    /// Whether a list calls the function once for each item.
    pub vectorized: bool,
}

/// One overload of one function.
#[derive(Clone, Debug, PartialEq)]
pub struct Function {
    /// The spelling.
    pub name: &'static str,
    /// How it is written.
    pub form: Form,
    /// What it does.
    pub builtin: Builtin,
    /// Its parameters.
    pub params: Vec<Param>,
    /// How many of them must be given.
    pub required: usize,
    /// Whether the last may be repeated.
    pub variadic: bool,
    /// Whether arguments after the first are evaluated only if chosen.
    pub lazy: bool,
    /// Whether only a specification has it, and the application does not.
    pub unofficial: bool,
    /// One line of documentation.
    pub doc: &'static str,
}

/// A row in the given form, with no parameters yet.
pub fn row(form: Form, name: &'static str, builtin: impl Into<Builtin>) -> Function {
    Function {
        name,
        form,
        builtin: builtin.into(),
        params: Vec::new(),
        required: 0,
        variadic: false,
        lazy: false,
        unofficial: false,
        doc: "",
    }
}

/// A row for `name(…)`.
pub fn function(name: &'static str, builtin: impl Into<Builtin>) -> Function {
    row(Form::Global, name, builtin)
}

/// A row for `receiver.name(…)`, which gives null for a null receiver.
pub fn method(receiver: Kinds, name: &'static str, builtin: impl Into<Builtin>) -> Function {
    row(Form::Method, name, builtin).param("self", receiver).nullable()
}

/// A row for `receiver.name`.
pub fn field(receiver: Kinds, name: &'static str, builtin: impl Into<Builtin>) -> Function {
    row(Form::Field, name, builtin).param("self", receiver)
}

impl Function {
    /// Adds a parameter that must be given.
    pub fn param(mut self, name: &'static str, kinds: Kinds) -> Self {
        self.required += 1;
        self.optional(name, kinds)
    }

    /// Adds a parameter that may be left out.
    pub fn optional(mut self, name: &'static str, kinds: Kinds) -> Self {
        self.params.push(Param { name, kinds, on_null: OnNull::Checked, vectorized: false });
        self
    }

    /// Lets the last parameter be repeated.
    pub fn repeated(mut self) -> Self {
        self.variadic = true;
        self
    }

    fn change_last(mut self, change: impl FnOnce(&mut Param)) -> Self {
        self.params.last_mut().map(change);
        self
    }

    /// A list in the last parameter calls the function once for each item.
    pub fn vectorized(self) -> Self {
        self.change_last(|param| param.vectorized = true)
    }

    /// Sets what null in the last parameter does.
    pub fn on_null(self, on_null: OnNull) -> Self {
        self.change_last(|param| param.on_null = on_null)
    }

    /// Null in the last parameter gives null.
    pub fn nullable(self) -> Self {
        self.on_null(OnNull::Null)
    }

    /// Adds a parameter that is vectorized and whose null gives null.
    pub fn each(self, name: &'static str, kinds: Kinds) -> Self {
        self.param(name, kinds).nullable().vectorized()
    }

    /// Evaluates arguments after the first only if they are chosen.
    pub fn lazy(mut self) -> Self {
        self.lazy = true;
        self
    }

    /// Marks it as known only from a specification.
    pub fn unofficial(mut self) -> Self {
        self.unofficial = true;
        self
    }

    /// Sets the line of documentation.
    pub fn doc(mut self, doc: &'static str) -> Self {
        self.doc = doc;
        self
    }

    /// Whether it takes so many arguments, a receiver included.
    pub fn takes(&self, count: usize) -> bool {
        count >= self.required && (self.variadic || count <= self.params.len())
    }

    /// The parameter that takes the argument at `position`.
    pub fn param_at(&self, position: usize) -> Option<&Param> {
        self.params.get(position).or(self.params.last().filter(|_| self.variadic))
    }

    /// Each parameter after the receiver, as the signature shows it.
    pub fn param_labels(&self) -> Vec<String> {
        let receivers = usize::from(matches!(self.form, Form::Method | Form::Field));
        let label = |(at, param): (usize, &Param)| {
            let mark = match at + 1 == self.params.len() && self.variadic {
                true => "…",
                false if at >= self.required => "?",
                false => "",
            };
            format!("{}{mark}: {}", param.name, param.kinds)
        };
        self.params.iter().enumerate().skip(receivers).map(label).collect()
    }
}

/// The signature: `text.slice(start: number, end?: number)`.
impl fmt::Display for Function {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let receiver = self.params.first().map(|param| param.kinds.to_string()).unwrap_or_default();
        let receiver = if receiver.contains(' ') { format!("({receiver})") } else { receiver };
        match self.form {
            Form::Field => write!(formatter, "{receiver}.{}", self.name),
            Form::Method => write!(formatter, "{receiver}.{}({})", self.name, self.param_labels().join(", ")),
            Form::Infix => formatter.write_str(&self.param_labels().join(&format!(" {} ", self.name))),
            Form::Summary => formatter.write_str(self.name),
            Form::Global | Form::Hidden => write!(formatter, "{}({})", self.name, self.param_labels().join(", ")),
        }
    }
}

/// A language's functions. Overloads of one name are tried in the order of their rows.
#[derive(Debug, Default, PartialEq)]
pub struct Table {
    rows: Vec<Function>,
    by_name: FxHashMap<&'static str, std::ops::Range<usize>>,
}

impl Table {
    /// A table of the rows.
    pub fn new(mut rows: Vec<Function>) -> Self {
        rows.sort_by_key(|row| (row.name, row.form as u8));
        let mut by_name = FxHashMap::<_, std::ops::Range<usize>>::default();
        for (at, row) in rows.iter().enumerate() {
            by_name.entry(row.name).or_insert(at..at).end = at + 1;
        }
        Self { rows, by_name }
    }

    /// Every row, by name.
    pub fn rows(&self) -> &[Function] {
        &self.rows
    }

    /// The overloads of a name in one form.
    pub fn find(&self, form: Form, name: &str) -> &[Function] {
        let named = self.by_name.get(name).map_or(&[][..], |range| &self.rows[range.clone()]);
        named.chunk_by(|left, right| left.form == right.form).find(|rows| rows[0].form == form).unwrap_or_default()
    }

    /// The names that are written in one form.
    pub fn names(&self, form: Form) -> impl Iterator<Item = &'static str> {
        self.rows.iter().filter(move |row| row.form == form).map(|row| row.name)
    }
}
