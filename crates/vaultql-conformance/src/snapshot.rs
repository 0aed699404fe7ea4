//! What vaultql makes of a file's cases beyond their answers: IR, messages and translated text.

use crate::{Case, Command, Engine, Kind, Suite};

/// For each case its source, then its IR or its translation, then its diagnostics.
pub fn snapshot(suite: &Suite) -> String {
    suite.cases.iter().map(entry).collect::<Vec<_>>().join("\n\n")
}

fn entry(case: &Case) -> String {
    let answer = Engine::json(case);
    let product = match (case.command, case.kind) {
        (Command::Translate { .. }, _) => answer["output"].as_str().map(str::to_owned),
        (_, Kind::Query) => case.compiler().query(&case.source).ok().map(|query| query.program().to_string()),
        (_, Kind::Expression) => {
            case.compiler().expression(&case.source).ok().map(|expression| expression.program().to_string())
        }
    };
    let mut lines = vec![format!("# {} ({})", case.name, case.language())];
    lines.extend(case.source.lines().map(|line| format!("> {line}").trim_end().to_owned()));
    lines.extend(product.map(|text| text.trim_end().to_owned()));
    lines.extend(answer["diagnostics"].as_array().into_iter().flatten().map(|found| {
        let (text, span) = (|key: &str| found[key].as_str().unwrap_or_default(), &found["span"]);
        let place = format!("{}:{} ({}..{})", span["line"], span["column"], span["start"], span["end"]);
        format!("{}[{}] {place}: {}", text("severity"), text("code"), text("message"))
    }));
    lines.join("\n")
}
