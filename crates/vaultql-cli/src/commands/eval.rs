//! `vaultql eval`: the value of one expression.

use std::path::PathBuf;

use clap::Args;
use vaultql::{Dialect, Expression, Options, Value, Vault};
use vaultql_core::builtin::Builtin;
use vaultql_core::ir::{Body, ExprKind};

use crate::arguments::{self, ClockArguments, CompilerArguments, SourceArguments, TextOrJson};
use crate::failure::{Outcome, Status};
use crate::location::{Host, Location};
use crate::source::{Kind, Source};
use crate::{formats, output};

const EXAMPLES: &str = "\
Examples:
  vaultql eval 'date(2025-01-31) + dur(1 month)'
  vaultql eval 'file.tags.length' --dialect bases --note People/Ada.md
  vaultql eval '[1, 2] + [3]' --dialect silverbullet --format json";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    #[command(flatten)]
    source: SourceArguments,
    /// The expression's language [default: the only one in which it compiles]
    #[arg(long, value_parser = arguments::dialect())]
    dialect: Option<Dialect>,
    /// The folder of notes [default: the nearest enclosing vault, else the current folder]
    #[arg(long, value_name = "DIR")]
    vault: Option<PathBuf>,
    /// The note whose properties bare names read
    #[arg(long, value_name = "NOTE")]
    note: Option<String>,
    /// The note that holds the expression: `this`, or `@page`
    #[arg(long, value_name = "NOTE")]
    this: Option<String>,
    /// How to write the value
    #[arg(long, value_enum, default_value_t)]
    format: TextOrJson,
    #[command(flatten)]
    compiler: CompilerArguments,
    #[command(flatten)]
    clock: ClockArguments,
}

impl Arguments {
    pub fn execute(&self) -> Outcome {
        let source = self.source.read()?;
        self.evaluate(&source).map_err(|failure| failure.within(source))
    }

    fn evaluate(&self, source: &Source) -> Outcome {
        let detected = || source.detect(Kind::Expression, "--dialect", self.vault.as_deref());
        let dialect = self.dialect.map_or_else(detected, Ok)?;
        let options = self.clock.options()?;
        let expression = self.compiler.compiler(dialect).expression(source.text())?;
        let location = Location::find(self.vault.as_deref(), source);
        let options = location.place(options, source, self.this.as_deref());
        let options = self.note.iter().map(|name| location.note(name)).fold(options, Options::note);
        // Listing a folder that is no vault, such as a home folder, would be slow and of no use to `1 + 1`.
        let is_named = self.vault.is_some() || self.note.is_some() || self.this.is_some() || source.path().is_some();
        let empty = Vault::default();
        let is_wanted = is_named || Host::of(&location.root).is_some() || may_reach_notes(&expression);
        let vault = if is_wanted { location.open()? } else { &empty };
        let mut evaluation = expression.evaluate(vault, &options)?;
        match self.format {
            TextOrJson::Json => {
                evaluation.diagnostics = source.in_bytes(&evaluation.diagnostics);
                formats::json::print(&evaluation)?;
            }
            TextOrJson::Text => {
                output::print_text(&match &evaluation.value {
                    Value::Text(text) => text.clone(),
                    other => literal(other),
                })?;
                source.report(&evaluation.diagnostics);
            }
        }
        Ok(Status::Done)
    }
}

/// Whether it holds a link, a query, or a function that can make or follow one.
fn may_reach_notes(expression: &Expression) -> bool {
    let Body::Expression(root) = &expression.program().body else { return true };
    let mut reaches = false;
    root.walk(&mut |expr| {
        reaches |= match &expr.kind {
            ExprKind::Link(_) | ExprKind::Query(_) | ExprKind::Apply(..) => true,
            ExprKind::Call(call) => {
                call.overloads.iter().any(|function| matches!(function.builtin, Builtin::Link(_) | Builtin::Script(_)))
            }
            _ => false,
        };
    });
    reaches
}

/// A value with its structure in sight, which a table's cell leaves out.
fn literal(value: &Value) -> String {
    match value {
        Value::Null => "null".to_owned(),
        Value::Text(text) => serde_json::Value::from(text.as_str()).to_string(),
        Value::Link(link) => {
            let part =
                |mark, text: &Option<String>| text.as_ref().map(|text| format!("{mark}{text}")).unwrap_or_default();
            let embed = if link.embed { "!" } else { "" };
            format!("{embed}[[{}{}{}]]", link.path, part('#', &link.subpath), part('|', &link.display))
        }
        Value::List(items) => format!("[{}]", items.iter().map(literal).collect::<Vec<_>>().join(", ")),
        Value::Object(object) => {
            let entries: Vec<_> = object.iter().map(|(key, value)| format!("{key}: {}", literal(value))).collect();
            format!("{{{}}}", entries.join(", "))
        }
        other => other.to_string(),
    }
}
