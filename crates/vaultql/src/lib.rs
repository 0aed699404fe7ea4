//! Compile, run and translate the languages in which people query their Markdown notes: Dataview, Obsidian Bases,
//! mdbase, SilverBullet and two kinds of search. Each [`Dialect`] keeps its own meaning of null, order and truth.
//!
//! ```text
//!                                   ┌─ Query::run(&Vault) ──► Table
//! text ── Query::compile ──► Query ─┤
//!                                   └─ Translator::query ───► Translation ── Translator::verify ──► Verification
//! ```
//!
//! An [`Expression`] goes the same ways, to one [`Value`]. Compiled queries and vaults are `Send` and `Sync`. Results
//! implement serde's traits, and as JSON they are what the `vaultql` command prints.
//!
//! # Run a query
//!
//! A [`Vault`] is a folder ([`Vault::open`]), notes in memory, or your own [`Source`]. It reads a note when a query
//! first needs it and keeps what it parsed, so compile once, keep the vault, and tell it what changes.
//!
//! ```
//! use vaultql::{Dialect, Options, Query, Value, Vault};
//!
//! let mut vault = Vault::from_notes([
//!     ("Books/Emma.md", "---\nrating: 5\n---\n"),
//!     ("Books/Ivanhoe.md", "---\nrating: 3\n---\n"),
//! ]);
//! let query = Query::compile("TABLE WITHOUT ID file.name, rating WHERE rating > 3", Dialect::Dataview)?;
//!
//! let table = query.run(&vault, &Options::new())?;
//! assert_eq!(table.rows, [[Value::from("Emma"), Value::from(5)]]);
//!
//! vault.update("Books/Ivanhoe.md", "---\nrating: 4\n---\n");
//! assert_eq!(query.run(&vault, &Options::new())?.rows.len(), 2);
//! # Ok::<(), vaultql::Error>(())
//! ```
//!
//! [`Options`] fix the clock, the note that is `this`, and the view of a base.
//!
//! # Evaluate an expression for one record
//!
//! ```
//! use vaultql::{Dialect, Expression, Object, Options, Value};
//!
//! let total = Expression::compile("(price * count).round(1)", Dialect::Bases)?;
//! let record = Object::from_iter([("price", 2.5), ("count", 3.0)]);
//! assert_eq!(total.evaluate_record(&record, &Options::new())?.value, Value::from(7.5));
//! # Ok::<(), vaultql::Error>(())
//! ```
//!
//! # Translate
//!
//! A translation states its [`Fidelity`], and each known difference is a warning. Given a vault, a [`Translator`]
//! learns the properties' types and can run both queries to compare them.
//!
//! ```
//! use vaultql::{Dialect, Fidelity, Query, Translator, Vault};
//!
//! let vault = Vault::from_notes([("Boat.md", "---\nstatus: open\n---\n"), ("Shed.md", "---\nstatus: done\n---\n")]);
//! let query = Query::compile(r#"LIST WHERE status = "open""#, Dialect::Dataview)?;
//!
//! let translator = Translator::new(Dialect::Bases).vault(&vault);
//! let translation = translator.query(&query)?;
//! assert_eq!(translation.fidelity, Fidelity::Exact);
//! assert!(translation.output.as_ref().is_some_and(|base| base.contains(r#"status == "open""#)));
//! assert!(translator.verify(&query, &translation)?[0].matches());
//! # Ok::<(), vaultql::Error>(())
//! ```
//!
//! # See what a query uses
//!
//! ```
//! use vaultql::{Dialect, Query};
//!
//! let query = Query::compile("TABLE upper(status) WHERE length(team) > 2", Dialect::Dataview)?;
//! let properties: Vec<String> = query.properties().into_iter().map(|property| property.name).collect();
//! assert_eq!(properties, ["status", "team"]);
//! assert_eq!(query.functions(), ["length", "upper"]);
//! # Ok::<(), vaultql::Error>(())
//! ```
//!
//! # Errors and warnings
//!
//! An [`Error`] holds [`Diagnostic`]s, each with a stable code, a place in the text and often a way out. Warnings,
//! such as for a note with broken frontmatter, come with the result.
//!
//! ```
//! use vaultql::{Dialect, Query};
//!
//! let error = Query::compile("LIST\nWHERE lenght(team) > 2", Dialect::Dataview).unwrap_err();
//! let diagnostic = &error.diagnostics()[0];
//! assert_eq!((diagnostic.code.as_str(), diagnostic.span.line, diagnostic.span.column), ("unknown_function", 2, 7));
//! assert_eq!(diagnostic.help.as_deref(), Some("did you mean `length`?"));
//! ```
//!
//! # Add a function to mdbase
//!
//! ```
//! use vaultql::{Compiler, Dialect, Object, Options, Value};
//!
//! let compiler = Compiler::new(Dialect::Mdbase).function("words", |arguments| match arguments {
//!     [Value::Text(text)] => Ok(Value::Number(text.split_whitespace().count() as f64)),
//!     _ => Err("`words` takes one text".to_owned()),
//! });
//! let record = Object::from_iter([("title", "A Winter of Glass")]);
//! let evaluation = compiler.expression("ext::words(title)")?.evaluate_record(&record, &Options::new())?;
//! assert_eq!(evaluation.value, Value::from(4));
//! assert_eq!(evaluation.diagnostics[0].code, "non_portable");
//! # Ok::<(), vaultql::Error>(())
//! ```

mod clock;
mod diagnostic;
mod dialect;
mod expression;
mod options;
mod query;
mod table;
mod translation;
mod value;
mod vault;
mod verification;

pub use clock::Clock;
pub use diagnostic::{Diagnostic, Error, ErrorKind, Severity, Span};
pub use dialect::Dialect;
pub use expression::{Evaluation, Expression};
pub use options::Options;
pub use query::{Compiler, Property, Query};
pub use table::{Group, Layout, Origin, Table};
pub use translation::{Fidelity, TranslatedView, Translation, Translator};
pub use value::{Date, Duration, Link, Object, Value};
pub use vault::{Metadata, Source, Vault};
pub use verification::{Difference, Verification};
