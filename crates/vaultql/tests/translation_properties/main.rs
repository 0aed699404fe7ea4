//! Translation keeps its promises for random queries on random vaults.
//!
//! Runs are seeded and short. For a long one, set `PROPTEST_CASES`, and `PROPTEST_RNG_SEED` for other cases.

mod promise;
mod queries;
mod vaults;

use std::cell::Cell;
use std::env;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestCaseResult, TestRunner};
use serde_json::json;
use vaultql::{Dialect, Expression, Fidelity, Query, Translator, Value, Vault};

use self::promise::{claims_same_table, kept, options};
use self::queries::queries;
use self::vaults::vaults;

fn check<S: Strategy>(cases: u32, inputs: S, property: impl Fn(S::Value) -> TestCaseResult) {
    let mut config = Config { failure_persistence: None, ..Config::default() };
    if env::var_os("PROPTEST_CASES").is_none() {
        config.cases = cases;
    }
    if config.rng_seed == RngSeed::Random {
        config.rng_seed = RngSeed::Fixed(1);
    }
    TestRunner::new(config).run(&inputs, property).unwrap_or_else(|error| panic!("{error}"));
}

fn compiled(text: &str, dialect: Dialect) -> Query {
    let query = Query::compile(text, dialect).unwrap_or_else(|error| panic!("{error}"));
    assert!(query.diagnostics().iter().all(|found| !found.is_error()), "{:?}", query.diagnostics());
    query
}

/// An exact claim must hold on the vault that the translator saw, if any, and on another of the same types.
fn every_translation_keeps_its_promise(from: Dialect) {
    let compared = Cell::new(0);
    check(8, (queries(from), vaults(), vaults()), |(text, first, second)| {
        let (query, vaults) = (compiled(&text, from), [first.vault(), second.vault()]);
        for &to in Dialect::ALL.iter().filter(|&&to| to != from) {
            for known in [Some(&vaults[0]), None] {
                let translation = kept(&query, to, known, &vaults).map_err(TestCaseError::fail)?;
                compared.set(compared.get() + usize::from(claims_same_table(&translation)));
            }
        }
        Ok(())
    });
    assert!(compared.get() > 0, "no tables were compared");
}

#[test]
fn from_dataview() {
    every_translation_keeps_its_promise(Dialect::Dataview);
}

#[test]
fn from_bases() {
    every_translation_keeps_its_promise(Dialect::Bases);
}

#[test]
fn from_bases_spec() {
    every_translation_keeps_its_promise(Dialect::BasesSpec);
}

#[test]
fn from_mdbase() {
    every_translation_keeps_its_promise(Dialect::Mdbase);
}

#[test]
fn from_silverbullet() {
    every_translation_keeps_its_promise(Dialect::SilverBullet);
}

#[test]
fn from_search() {
    every_translation_keeps_its_promise(Dialect::Search);
}

#[test]
fn from_obsidian_search() {
    every_translation_keeps_its_promise(Dialect::ObsidianSearch);
}

#[test]
fn into_its_own_dialect_a_query_is_exact_and_stays_as_it_is() {
    for &dialect in Dialect::ALL {
        check(8, (queries(dialect), vaults()), |(text, files)| {
            let vaults = [files.vault()];
            let translated = |text: &str| kept(&compiled(text, dialect), dialect, None, &vaults);
            let once = translated(&text).map_err(TestCaseError::fail)?;
            prop_assert_eq!(once.fidelity, Fidelity::Exact);
            let twice = translated(once.output.as_deref().unwrap()).map_err(TestCaseError::fail)?;
            prop_assert_eq!(twice.output, once.output);
            Ok(())
        });
    }
}

/// Text made of what YAML, a regex or some dialect's quoting treats specially.
fn awkward_text() -> impl Strategy<Value = String> {
    let marks = select(Vec::from_iter("\"'\\`:#-?*&!|>%@,[]{}()/.^$+~= \t\na7é😀\u{a0}\u{85}\u{2028}".chars()));
    let words = select(&[": ", " #", "- ", "---", "null", "true", "\\n", "{{", "}}", " OR "][..]);
    let piece = prop_oneof![3 => marks.prop_map(String::from), 1 => words.prop_map(String::from)];
    proptest::collection::vec(piece, 1..6).prop_map(|pieces| pieces.concat())
}

/// A literal of Bases and mdbase.
fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n"))
}

/// A scalar of YAML in which nothing but ASCII's printable characters stands unescaped.
fn scalar(text: &str) -> String {
    let escaped = |c: char| match c {
        ' '..='~' if c != '"' && c != '\\' => c.to_string(),
        _ => format!("\\U{:08x}", u32::from(c)),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}

#[test]
fn any_text_survives_in_an_expression() {
    check(48, awkward_text(), |text| {
        let original = Expression::compile(&quoted(&text), Dialect::BasesSpec).unwrap();
        for to in [Dialect::Bases, Dialect::Mdbase, Dialect::Dataview, Dialect::SilverBullet] {
            let translation = Translator::new(to).expression(&original).unwrap();
            prop_assert_eq!(translation.fidelity, Fidelity::Exact, "to {}: {}", to, json!(translation));
            let output = translation.output.unwrap();
            let evaluated = Expression::compile(&output, to).unwrap().evaluate(&Vault::default(), &options()).unwrap();
            prop_assert_eq!(evaluated.value, Value::Text(text.clone()), "to {}: {}", to, output);
        }
        Ok(())
    });
}

#[test]
fn any_text_survives_in_a_query_as_a_value_and_as_a_title() {
    check(16, awkward_text(), |text| {
        let note = |status: &str| format!("---\nstatus: {}\n---\n", scalar(status));
        let vaults = [Vault::from_notes([("Hit.md", note(&text)), ("Miss.md", note("other"))])];
        let (filter, title) = (scalar(&format!("status == {}", quoted(&text))), scalar(&text));
        let base = format!(
            "filters: {filter}\nproperties: {{ note.status: {{ displayName: {title} }} }}\n\
             views: [{{ type: table, name: {title}, order: [file.name, status] }}]"
        );
        let query = compiled(&base, Dialect::BasesSpec);
        for &to in Dialect::ALL {
            let translation = kept(&query, to, Some(&vaults[0]), &vaults).map_err(TestCaseError::fail)?;
            let searches = matches!(to, Dialect::Search | Dialect::ObsidianSearch);
            prop_assert!(searches || translation.output.is_some(), "to {}: {}", to, json!(translation));
            let Some(output) = translation.output.filter(|_| !searches) else { continue };
            let table = compiled(&output, to).run(&vaults[0], &options()).unwrap();
            prop_assert_eq!(json!(table.paths), json!(["Hit.md"]), "to {}: {}", to, output);
        }
        Ok(())
    });
}
