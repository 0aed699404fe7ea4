//! Keeps the manual's tables of what translates where equal to the corpus, and the corpus complete.

use std::path::Path;
use std::{env, fs};

use vaultql::Dialect;
use vaultql_conformance::{Case, Command, Corpus, Suite};

/// The rest of the page after this line is generated.
const MARK: &str =
    "<!-- Generated from conformance/translation by crates/vaultql-conformance/tests/translation.rs. -->\n";

fn corpus() -> Corpus {
    Corpus::load(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../conformance/translation")).unwrap()
}

fn target(case: &Case) -> Option<Dialect> {
    if let Command::Translate { to, .. } = case.command { Some(to) } else { None }
}

fn section(suite: &Suite) -> String {
    let targets = Dialect::ALL.iter().filter(|&&to| suite.cases.iter().any(|case| target(case) == Some(to)));
    let targets: Vec<_> = targets.collect();
    let headings: String = targets.iter().map(|to| format!(" to {to} |")).collect();
    let file: serde_yaml::Value = serde_yaml::from_str(&fs::read_to_string(&suite.cases[0].path).unwrap()).unwrap();
    let (about, topic) = (file["about"].as_str().unwrap(), suite.name.rsplit('/').next().unwrap());
    let mut text = format!("\n### {about}\n\n| [case](../conformance/translation/{topic}.yaml) | from |{headings}\n");
    text += &format!("| --- | --- |{}\n", " --- |".repeat(targets.len()));
    for cases in suite.cases.chunk_by(|left, right| left.name == right.name) {
        let cell = |to: Dialect| cases.iter().find(|case| target(case) == Some(to)).map(outcome).unwrap_or_default();
        let cells: String = targets.iter().map(|&&to| format!(" {} |", cell(to))).collect();
        text += &format!("| {} | {} |{cells}\n", cases[0].name, cases[0].dialect);
    }
    text
}

fn outcome(case: &Case) -> String {
    match case.expected.keys["fidelity"].as_str().unwrap() {
        "exact" => "exact".to_owned(),
        "unsupported" => "refused".to_owned(),
        _ => case.expected.codes().map(|code| format!("`{code}`")).collect::<Vec<_>>().join(", "),
    }
}

#[test]
fn the_page_is_current() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/translation.md");
    let read = || fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    let prose = read().split_once(MARK).expect("the page has the mark").0.to_owned();
    let page = prose + MARK + &corpus().suites.iter().map(section).collect::<String>();
    if env::var_os("INSTA_UPDATE").is_some_and(|mode| mode == "always") {
        fs::write(&path, &page).unwrap();
    }
    assert!(read() == page, "{} is stale; run this test with INSTA_UPDATE=always", path.display());
}

#[test]
fn every_pair_of_dialects_has_a_case() {
    let corpus = corpus();
    let pairs = Dialect::ALL.iter().flat_map(|&from| Dialect::ALL.iter().map(move |&to| (from, to)));
    let missing: Vec<_> = pairs
        .filter(|&(from, to)| !corpus.cases().any(|case| (case.dialect, target(case)) == (from, Some(to))))
        .collect();
    assert!(missing.is_empty(), "no case translates {missing:?}");
}
