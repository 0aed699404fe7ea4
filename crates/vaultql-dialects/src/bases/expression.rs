//! Lowers the expressions of Bases and mdbase.

use rustc_hash::FxHashMap;
use vaultql_core::builtin::{AnyFn, Builtin, LinkFn, ListFn};
use vaultql_core::function::{Form, Function};
use vaultql_core::ir::{Expr, ExprKind, Operator};
use vaultql_core::regex::Regex;
use vaultql_core::time::DurationSyntax;
use vaultql_core::value::Callable;
use vaultql_core::{Diagnostic, Kinds, Span, Text, Value};

use super::beta;
use super::hints::HINTS;
use crate::compile::Findings;
use crate::lower::{self, Lower, Lowered, Scope};
use crate::syntax::{Grammar, Node, Snippet};
use crate::{Dialect, Extensions, mdbase};

pub(crate) struct Lowerer<'l> {
    pub(crate) dialect: Dialect,
    pub(crate) findings: &'l mut Findings,
    pub(super) formulas: FxHashMap<Text, usize>,
    extensions: &'l Extensions,
    scope: Scope,
}

impl<'l> Lowerer<'l> {
    pub fn new(dialect: Dialect, extensions: &'l Extensions, formulas: &[Text], findings: &'l mut Findings) -> Self {
        Self {
            dialect,
            findings,
            formulas: formulas.iter().cloned().zip(0..).collect(),
            extensions,
            scope: Scope::default(),
        }
    }

    /// A whole expression, in which `variables` are bound.
    pub fn whole(&mut self, snippet: &Snippet, variables: &[&str]) -> Lowered {
        let parsed = Grammar::Bases.parse("", snippet)?;
        let root = parsed.checked(self.syntax_code(), HINTS)?.child()?;
        if self.dialect == Dialect::Mdbase {
            mdbase::check_depth(root)?;
        }
        let outer = std::mem::replace(&mut self.scope.locals, variables.iter().map(|&name| name.into()).collect());
        let lowered = self.expression(root);
        self.scope.locals = outer;
        lowered
    }

    /// As [`Self::whole`], but in a base a fault is recorded and costs only the cells that reach it.
    pub fn tolerantly(&mut self, snippet: &Snippet, variables: &[&str]) -> Lowered {
        let lowered = self.whole(snippet, variables);
        self.tolerate(lowered)
    }

    pub(super) fn tolerate(&mut self, lowered: Lowered) -> Lowered {
        match lowered {
            Err(error) if self.dialect != Dialect::Mdbase && error.code != "limit_exceeded" => {
                self.findings.diagnostics.push(error.clone());
                let span = error.span;
                Ok(ExprKind::Invalid(error.into()).at(span))
            }
            lowered => lowered,
        }
    }

    fn syntax_code(&self) -> &'static str {
        if self.dialect == Dialect::Mdbase { "invalid_expression" } else { "syntax_error" }
    }

    pub(super) fn not_in_obsidian(&mut self, span: Span, message: impl Into<String>, help: impl Into<String>) {
        if self.dialect == Dialect::Bases {
            self.findings.diagnostics.push(Diagnostic::warning("not_in_obsidian", span, message).help(help));
        }
    }

    /// Fails unless the dialect is mdbase.
    fn mdbase_only(&self, node: Node<'_>, what: &str, help: &str) -> Lowered<()> {
        let error =
            || Diagnostic::error("syntax_error", node.span(), format!("{} has no {what}", self.dialect)).help(help);
        if self.dialect == Dialect::Mdbase { Ok(()) } else { Err(error()) }
    }

    /// What an id such as `file.name`, `formula.total` or `Due date` stands for.
    pub fn property(&mut self, id: &Snippet) -> Lowered {
        let (table, span) = (self.dialect.table(), id.span());
        id.text().split_once('.').into_iter().for_each(|(owner, name)| self.check_name(owner, name, span));
        Ok(match id.text().split_once('.') {
            _ if self.dialect == Dialect::Mdbase => self
                .whole(id, &[])
                .ok()
                .filter(|expr| !matches!(expr.kind, ExprKind::Chain(..)))
                .unwrap_or_else(|| ExprKind::Property(id.text().into()).at(span)),
            Some(("formula", name)) => self.formula(name, span),
            Some(("file", name)) => lower::member(table, ExprKind::File.at(span), name, span),
            Some(("note", name)) => lower::member(table, ExprKind::Properties.at(span), name, span),
            _ => lower::member(table, ExprKind::Properties.at(span), id.text(), span),
        })
    }

    /// Obsidian leaves a deleted formula's name in the views that showed it, so an unknown one is only a warning.
    fn formula(&mut self, name: &str, span: Span) -> Expr {
        if let Some(index) = self.formulas.get(name) {
            return ExprKind::Formula(*index).at(span);
        }
        let warning =
            Diagnostic::warning("unknown_formula", span, format!("there is no formula `{name}`, so it is null"));
        self.findings.diagnostics.push(warning.suggest(name, self.formulas.keys().map(Text::as_str)));
        Expr::literal(Value::Null, span)
    }

    fn name(&self, node: Node<'_>) -> Lowered {
        let kind = match (self.scope.local(node.text()), node.text()) {
            (Some(local), _) => local,
            (_, "file") => ExprKind::File,
            (_, "note") => ExprKind::Properties,
            (_, "this") => ExprKind::This,
            (_, "formula") => {
                return Err(Diagnostic::error(self.syntax_code(), node.span(), "`formula` needs a name")
                    .help("write `formula.name` or `formula[\"name\"]`"));
            }
            (_, "value") if self.dialect == Dialect::BasesSpec => {
                let error = Diagnostic::error(
                    "unknown_variable",
                    node.span(),
                    "`value` exists only inside `map`, `filter` and `reduce`",
                );
                return Err(error.help("write `note.value` for the property"));
            }
            (_, name) => ExprKind::Property(name.into()),
        };
        Ok(kind.at(node.span()))
    }

    fn access(&mut self, node: Node<'_>, index: Expr) -> Lowered {
        let (object, span) = (node.field("object")?, node.span());
        Ok(match index.as_literal().and_then(Value::as_str) {
            Some(name) if object.text() == "formula" => self.formula(name, span),
            Some(name) => {
                self.check_name(object.text(), name, span);
                lower::member(self.dialect.table(), self.receiver(object)?, name, span)
            }
            None => ExprKind::Index(Box::new(self.expression(object)?), Box::new(index)).at(span),
        })
    }

    fn receiver(&mut self, node: Node<'_>) -> Lowered {
        if node.kind() == "number" {
            self.not_in_obsidian(
                node.span(),
                "Obsidian cannot read a dot after a number",
                format!("write `({})`", node.text()),
            );
        }
        self.expression(node)
    }

    fn call(&mut self, node: Node<'_>) -> Lowered {
        let (function, arguments) = (node.field("function")?, node.field("arguments")?.children());
        let (receiver, name) = match function.kind() {
            "identifier" => (None, function),
            "member_expression" => (Some(function.field("object")?), function.field("property")?),
            "scoped_identifier" => return self.extension(node, function.field("scope")?, function.field("name")?),
            _ => {
                return Err(Diagnostic::error(
                    self.syntax_code(),
                    function.span(),
                    "only a function or a method can be called",
                ));
            }
        };
        if let Some(scope) = receiver.filter(|receiver| receiver.text() == "ext" && self.dialect == Dialect::Mdbase) {
            return self.extension(node, scope, name);
        }
        let form = if receiver.is_some() { Form::Method } else { Form::Global };
        let overloads = lower::overloads(self.dialect, form, name.text(), name.span())
            .map_err(|error| self.explained(error, node, form, name.text()))?;
        if overloads.iter().all(|overload| overload.unofficial) {
            self.not_in_obsidian(
                name.span(),
                format!("Obsidian has no `{}`", name.text()),
                "only the specification has it",
            );
        }
        let mut lowered = Vec::from_iter(receiver.map(|receiver| self.receiver(receiver)).transpose()?);
        for argument in arguments {
            lowered.push(self.argument(&overloads[0], lowered.len(), argument)?);
        }
        if let ("exists", Builtin::Link(LinkFn::HasProperty), [key]) = (name.text(), overloads[0].builtin, &lowered[..])
        {
            return Ok(self.existence(key, node.span()));
        }
        let gets_list = matches!(&lowered[..], [Expr { kind: ExprKind::List(_), .. }]);
        if gets_list && overloads.iter().any(|row| row.unofficial) && !overloads.iter().all(|row| row.unofficial) {
            self.not_in_obsidian(
                name.span(),
                format!("Obsidian's `{}` takes no list", name.text()),
                "give it the items",
            );
        }
        self.check_duration(
            overloads[0].builtin == Builtin::Time(vaultql_core::builtin::TimeFn::ParseDuration),
            lowered.first(),
        );
        lower::call(overloads, lowered, node.span())
    }

    /// The error for an unknown function, made better where the name was the beta's or is a field's.
    fn explained(&self, error: Diagnostic, call: Node<'_>, form: Form, name: &str) -> Diagnostic {
        let table = self.dialect.table();
        match form {
            Form::Global if self.dialect != Dialect::Mdbase => beta::call_error(call, table).unwrap_or(error),
            Form::Method if !table.find(Form::Field, name).is_empty() => {
                let message = format!("`{name}` is a field, and takes no arguments");
                Diagnostic::error("wrong_argument_count", error.span, message).help("leave out the parentheses")
            }
            _ => error,
        }
    }

    /// Warns of a name such as `file.nmae`, which is null for every row.
    fn check_name(&mut self, owner: &str, name: &str, span: Span) {
        let table = self.dialect.table();
        let is_known = owner == "file" && !table.find(Form::Field, name).is_empty();
        if self.dialect == Dialect::Mdbase || is_known || !matches!(owner, "file" | "property") {
            return;
        }
        self.findings.diagnostics.push(match beta::respelled_name(&format!("{owner}.{name}")) {
            Some(today) => {
                let message = format!("`{owner}.{name}` is the syntax of Bases' early beta");
                Diagnostic::warning("beta_syntax", span, message).help(format!("write `{today}`"))
            }
            None => Diagnostic::warning("unknown_field", span, format!("a file has no field `{name}`"))
                .suggest(name, table.names(Form::Field)),
        });
    }

    /// `exists(x)` asks about the key, not about its value.
    fn existence(&self, key: &Expr, span: Span) -> Expr {
        let table = self.dialect.table();
        let name = match &key.kind {
            ExprKind::Member(object, ..) if object.kind != ExprKind::Properties => {
                return key.clone().then(Operator::NotEqual, Expr::literal(Value::Null, span));
            }
            ExprKind::Property(name) | ExprKind::Member(_, name, _) => Expr::literal(name.clone(), key.span),
            _ => key.clone(),
        };
        lower::implied(table, LinkFn::HasProperty, vec![ExprKind::File.at(span), name], span)
    }

    fn argument(&mut self, function: &Function, position: usize, node: Node<'_>) -> Lowered {
        if node.kind() == "lambda" {
            self.mdbase_only(node, "arrow functions", "write an expression of `value`")?;
        } else if function.param_at(position).is_some_and(|param| param.kinds == Kinds::FUNCTION) {
            let names = &["acc", "value", "index"][usize::from(function.builtin != Builtin::List(ListFn::Fold))..];
            return self.function(names.iter().map(|&name| name.into()).collect(), node.span(), |lowerer| {
                lowerer.expression(node)
            });
        }
        self.expression(node)
    }

    fn extension(&mut self, call: Node<'_>, scope: Node<'_>, name: Node<'_>) -> Lowered {
        self.mdbase_only(scope, "`::`", "only mdbase has extension functions")?;
        let span = scope.span().to(name.span());
        let Some(native) = self.extensions.get(name.text()).filter(|_| scope.text() == "ext") else {
            let error = Diagnostic::error(
                "unknown_function",
                span,
                format!("no function `{}::{}` is registered", scope.text(), name.text()),
            );
            return Err(error.suggest(name.text(), self.extensions.keys().map(String::as_str)));
        };
        self.findings.diagnostics.push(Diagnostic::warning(
            "non_portable",
            span,
            format!("`ext::{}` is an extension, which other implementations of mdbase lack", name.text()),
        ));
        let function = Expr::literal(Callable::Native(native.clone()), span);
        Ok(ExprKind::Apply(Box::new(function), self.all(call.field("arguments")?.children())?).at(call.span()))
    }

    fn check_duration(&mut self, expected: bool, text: Option<&Expr>) {
        let Some((span, text)) =
            text.filter(|_| expected).and_then(|text| Some((text.span, text.as_literal()?.as_str()?)))
        else {
            return;
        };
        if DurationSyntax::Letters.parse(text).is_some() && DurationSyntax::SingleLetter.parse(text).is_none() {
            self.not_in_obsidian(
                span,
                "Obsidian reads one unit in a duration",
                "add the parts one by one: `date + \"1y\" + \"6M\"`",
            );
        }
    }
}

impl Lower for Lowerer<'_> {
    fn scope(&mut self) -> &mut Scope {
        &mut self.scope
    }

    fn node(&mut self, node: Node<'_>) -> Lowered {
        match node.kind() {
            "identifier" => self.name(node),
            "member_expression" => self.access(node, Expr::literal(node.field("property")?.text(), node.span())),
            "index_expression" => self.field(node, "index").and_then(|index| self.access(node, index)),
            "call_expression" => self.call(node),
            "regex" => {
                let (pattern, flags) = lower::split_regex(node.text(), true);
                Ok(Expr::literal(
                    Regex::new(pattern, flags).map_err(|error| vaultql_core::Fault::from(error).at(node.span()))?,
                    node.span(),
                ))
            }
            kind => {
                if kind == "object" {
                    self.not_in_obsidian(
                        node.span(),
                        "Obsidian cannot read an object literal",
                        "keep the object in a note's frontmatter",
                    );
                }
                self.shared(node).map_err(|error| {
                    if error.code == "syntax_error" { Diagnostic { code: self.syntax_code(), ..error } } else { error }
                })
            }
        }
    }

    fn binary(&mut self, left: Expr, operator: Node<'_>, right: Expr) -> Lowered {
        let Some(parsed) = Operator::parse(operator.text()) else {
            self.mdbase_only(operator, "`??`", "write `if(a != null, a, b)`")?;
            let span = left.span.to(right.span);
            return Ok(lower::implied(self.dialect.table(), AnyFn::Default, vec![left, right], span));
        };
        let (before, after) = operator.around();
        let spaced = before.ends_with(char::is_whitespace) && after.starts_with(char::is_whitespace);
        if self.dialect == Dialect::BasesSpec && !spaced && !parsed.is_logical() && !parsed.is_comparison() {
            let error = Diagnostic::error(
                "missing_spaces",
                operator.span(),
                format!("`{}` needs a space on each side", operator.text()),
            );
            return Err(error.help(format!(
                "add spaces: `a {} b`; for a name with a hyphen, write `note[\"a-b\"]`",
                operator.text()
            )));
        }
        self.check_duration(matches!(parsed, Operator::Add | Operator::Subtract), Some(&right));
        Ok(left.then(parsed, right))
    }

    fn name_or_string(&mut self, node: Node<'_>) -> Text {
        if node.kind() != "string" {
            return node.text().into();
        }
        lower::unescape(node.inside(1), |c, rest| match c {
            'u' => {
                let code = rest
                    .as_str()
                    .get(..4)
                    .and_then(|digits| u32::from_str_radix(digits, 16).ok())
                    .and_then(char::from_u32)?;
                rest.nth(3).map(|_| code)
            }
            _ => [('n', '\n'), ('r', '\r'), ('t', '\t')]
                .iter()
                .find(|entry| entry.0 == c)
                .map(|entry| entry.1)
                .or("\\\"'".contains(c).then_some(c)),
        })
    }
}
