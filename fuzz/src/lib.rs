//! The small vault that the targets run on, and what must hold for any text.

#![cfg(feature = "compiler")]

use std::sync::LazyLock;

use vaultql::{Clock, Diagnostic, Dialect, Expression, Options, Query, Vault};

const BOAT: &str = r#"---
status: open
rating: 4.5
done: false
due: 2026-01-31
started: 2025-03-30T02:30:00
length: 3 days
owner: "[[Ada]]"
tags: [project, a/b]
place: { name: Łódź, at: [51.8, 19.5] }
---
# Plan
cost:: 12
See [[Ada#Work|her]] and ![[costs.csv]]. #boat
- [ ] sand [due:: 2026-02-01] [hours: 2]
  - [x] buy paper 😀 ^paper
"#;

/// Notes with a value of every type, and one with none.
pub const NOTES: [(&str, &str); 4] = [
    ("Projects/Boat.md", BOAT),
    ("People/Ada.md", "---\nstatus: 3\naliases: [Countess]\ntags: person\ndue:\n---\n## Work\n[[Boat]] [[Nobody]]\n"),
    ("2026-06-10.md", ""),
    ("costs.csv", "item,amount\nrope,12.5\n"),
];

/// A vault of [`NOTES`].
pub static VAULT: LazyLock<Vault> = LazyLock::new(|| Vault::from_notes(NOTES));

/// Keeps all work on the fuzzer's thread, so that the same input gives the same coverage.
pub fn use_one_thread() {
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global().expect("no pool exists yet");
}

/// A fixed time in a zone with daylight saving, and the first of [`NOTES`] as the row and as `this`.
pub fn options() -> Options {
    let clock = Clock::new(Some("2026-06-10T09:30:00"), Some("Europe/Berlin")).expect("the time and the zone exist");
    Options::new().clock(clock).note(NOTES[0].0).this(NOTES[0].0)
}

/// Compiles a text as a query and as an expression, and runs what compiles.
pub fn compile_and_run(text: &str, dialect: Dialect) {
    match Query::compile(text, dialect).and_then(|query| query.run(&VAULT, &options())) {
        Ok(table) => {
            assert_eq!(table.rows.len(), table.paths.len(), "every row has an origin");
            assert_placed(&table.diagnostics, text);
        }
        Err(error) => assert_explained(error.diagnostics(), text),
    }
    match Expression::compile(text, dialect).and_then(|expression| expression.evaluate(&VAULT, &options())) {
        Ok(evaluation) => {
            std::hint::black_box(evaluation.value.to_string());
            assert_placed(&evaluation.diagnostics, text);
        }
        Err(error) => assert_explained(error.diagnostics(), text),
    }
}

/// A failure has an error among its diagnostics.
pub fn assert_explained(diagnostics: &[Diagnostic], text: &str) {
    assert!(diagnostics.iter().any(Diagnostic::is_error), "a failure without an error: {diagnostics:?}");
    assert_placed(diagnostics, text);
}

/// Every span is a slice of the text.
pub fn assert_placed(diagnostics: &[Diagnostic], text: &str) {
    for diagnostic in diagnostics {
        assert!(text.get(diagnostic.span.start..diagnostic.span.end).is_some(), "misplaced: {diagnostic:?}");
    }
}
