//! Random vaults in which each property has one type, and is often missing or null.

use std::fmt;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::{collection, option};
use vaultql::Vault;

const NUMBERS: &[&str] = &["1", "0", "2", "3", "10", "-1", "2.5", "-0.5"];
const TEXTS: &[&str] = &["open", "Open", "done", "reopened", "on hold", "item 9", "item 10", "Étude", "''", "' open '"];
/// None has a time of day: a date with one is another type.
const DATES: &[&str] = &["2026-06-10", "2026-06-09", "2026-06-11", "2026-01-31", "2025-12-31", "2026-03-29"];

/// Each property with its values. The first shows the type in full: it is neither empty nor zero.
const PROPERTIES: &[(&str, &[&str])] = &[
    ("rating", NUMBERS),
    ("pages", NUMBERS),
    ("status", TEXTS),
    ("author", TEXTS),
    ("due", DATES),
    ("start", DATES),
    ("done", &["true", "false"]),
    ("genres", &["[open]", "[]", "[done, open]", "[Open, reopened]", "[done, done]"]),
    ("scores", &["[1]", "[]", "[3, 1, 2]", "[10, 2]", "[0, 0]"]),
    ("lead", &["'[[Alpha]]'", "'[[beta]]'", "'[[Nobody]]'"]),
];

/// Whatever folder and tag a query asks for, one of these notes is selected and has every property.
const COMPLETE: &[(&str, &str)] =
    &[("Books/Alpha.md", "#book"), ("Books/beta.md", ""), ("Work/Gamma.md", "#book"), ("Work/delta.md", "[[Alpha]]")];
const OTHERS: &[&str] =
    &["Books/Item 10.md", "Books/Item 9.md", "Books/Old/echo.md", "Bookshelf.md", "Work/Zeta.md", "Work/open.md"];
const BODIES: &[&str] = &["", "#book", "#book/novel", "#work and [[Alpha]]", "An open question."];

/// Files by path. A failure prints each on one line.
#[derive(Clone)]
pub struct Files(Vec<(&'static str, String)>);

impl Files {
    /// The files as a vault.
    pub fn vault(&self) -> Vault {
        Vault::from_notes(self.0.iter().cloned())
    }
}

impl fmt::Debug for Files {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|(path, text)| write!(f, "\n    {path}: {text:?}"))
    }
}

fn note(properties: impl Iterator<Item = (&'static str, &'static str)>, body: &str) -> String {
    let lines: String = properties.map(|(name, value)| format!("{name}: {value}\n")).collect();
    format!("---\n{lines}---\n{body}\n")
}

fn random_note() -> impl Strategy<Value = String> {
    let property = |&(name, values): &(&'static str, &'static [&'static str])| {
        let value = prop_oneof![9 => select(values), 1 => Just("null")];
        option::weighted(0.7, (Just(name), value))
    };
    (PROPERTIES.iter().map(property).collect::<Vec<_>>(), select(BODIES))
        .prop_map(|(properties, body)| note(properties.into_iter().flatten(), body))
}

/// Vaults with the same properties, of the same types, and one attachment.
pub fn vaults() -> impl Strategy<Value = Files> {
    collection::vec(option::weighted(0.9, random_note()), OTHERS.len()).prop_map(|notes| {
        let every_property = || PROPERTIES.iter().map(|&(name, values)| (name, values[0]));
        let complete = COMPLETE.iter().map(|&(path, body)| (path, note(every_property(), body)));
        let others = OTHERS.iter().zip(notes).filter_map(|(&path, text)| Some((path, text?)));
        Files(complete.chain(others).chain([("Work/cover.png", String::new())]).collect())
    })
}
