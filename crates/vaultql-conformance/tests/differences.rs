//! Keeps the page that sets the dialects side by side equal to the cases beside it.

use std::path::Path;
use std::{env, fs};

use serde_json::Value as Json;
use vaultql::Dialect;
use vaultql_conformance::{Case, Corpus, Origin, Suite};

const INTRODUCTION: &str = "\
# How the dialects differ

The same question in each dialect, generated from the cases in this folder, which hold each spelling. A blank cell is a
question that the dialect cannot ask or whose answer is unknown. † marks a model-labelled answer.
";

fn section(suite: &Suite) -> String {
    let dialects = Dialect::ALL.iter().filter(|&&dialect| suite.cases.iter().any(|case| case.dialect == dialect));
    let dialects: Vec<_> = dialects.collect();
    let topic = suite.name.rsplit('/').next().unwrap();
    let headings: String = dialects.iter().map(|dialect| format!(" {dialect} |")).collect();
    let mut text =
        format!("\n## [{topic}]({topic}.yaml)\n\n| question |{headings}\n| --- |{}\n", " --- |".repeat(dialects.len()));
    for cases in suite.cases.chunk_by(|left, right| left.name == right.name) {
        let cell = |dialect: Dialect| cases.iter().find(|case| case.dialect == dialect).map(answer).unwrap_or_default();
        let cells: String =
            dialects.iter().map(|&&dialect| format!(" {} |", cell(dialect).replace('|', "\\|"))).collect();
        text += &format!("| {} |{cells}\n", cases[0].name);
    }
    text
}

fn answer(case: &Case) -> String {
    let stated = ["value", "paths", "rows"].iter().find_map(|key| case.expected.keys.get(*key));
    let result = match stated {
        Some(value) => format!("`{}`", spelled(value)),
        None if case.expected.error.is_some() => "error".to_owned(),
        None => "valid".to_owned(),
    };
    let warned = case.expected.warnings.as_ref().is_some_and(|codes| !codes.is_empty());
    let labelled = case.origin == Origin::ModelLabelled;
    format!("{result}{}{}", if warned { " and a warning" } else { "" }, if labelled { " †" } else { "" })
}

/// JSON, with a tagged value as its bare text.
fn spelled(value: &Json) -> String {
    let tagged = value.as_object().and_then(|keys| keys.iter().find(|(key, _)| key.starts_with('$'))?.1.as_str());
    match (tagged, value) {
        (Some(text), _) => text.to_owned(),
        (None, Json::Array(items)) => format!("[{}]", items.iter().map(spelled).collect::<Vec<_>>().join(", ")),
        (None, plain) => plain.to_string(),
    }
}

#[test]
fn the_page_is_current() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../conformance/differences");
    let page = INTRODUCTION.to_owned() + &Corpus::load(&folder).unwrap().suites.iter().map(section).collect::<String>();
    let path = folder.join("README.md");
    if env::var_os("INSTA_UPDATE").is_some_and(|mode| mode == "always") {
        fs::write(&path, &page).unwrap();
    }
    let written = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    assert!(written == page, "{} is stale; run this test with INSTA_UPDATE=always", path.display());
}
