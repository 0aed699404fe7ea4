//! Every function, feature and code has a case.

use std::collections::{BTreeSet, HashSet};
use std::path::Path;
use std::sync::LazyLock;
use std::{fs, ptr};

use vaultql::Dialect;
use vaultql_conformance::{Case, Command, Corpus, Kind};
use vaultql_core::function::{Form, Function};
use vaultql_core::ir::{Body, Expr, ExprKind};
use walkdir::WalkDir;

static CORPUS: LazyLock<Corpus> = LazyLock::new(|| {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../conformance");
    Corpus::load(folder.as_ref()).unwrap_or_else(|error| panic!("{error}"))
});

/// The rows of its dialect's table that a case can reach.
fn rows_reached(case: &Case) -> Vec<&'static Function> {
    let program = match case.kind {
        Kind::Query => case.compiler().query(&case.source).map(|query| query.program().clone()),
        Kind::Expression => case.compiler().expression(&case.source).map(|found| found.program().clone()),
    };
    let program = program.unwrap_or_else(|error| panic!("{}: {error}", case.id()));
    let mut pending: Vec<&Expr> = program.queries().iter().flat_map(|query| query.expressions()).collect();
    pending.extend(program.formulas.iter().map(|formula| &formula.value));
    if let Body::Expression(expr) = &program.body {
        pending.push(expr);
    }
    let mut rows = Vec::new();
    while let Some(expr) = pending.pop() {
        pending.extend(expr.children());
        match &expr.kind {
            ExprKind::Call(call) => {
                rows.extend(call.overloads.iter().filter(|row| admits(row, &call.arguments)));
                // A lowerer may turn one row into another, as mdbase's `exists(x)` into `file.hasProperty("x")`.
                let name = case.source.get(expr.span.range()).and_then(|text| text.split('(').next());
                let written = program.table.find(Form::Global, name.unwrap_or_default());
                rows.extend(written.iter().filter(|row| written.len() == 1 && row.builtin == call.builtin()));
            }
            ExprKind::Member(receiver, _, fields) => {
                rows.extend(fields.iter().filter(|row| admits(row, std::slice::from_ref(receiver))));
            }
            ExprKind::Query(query) => pending.extend(query.expressions()),
            _ => {}
        }
    }
    rows
}

/// An overload is chosen at run time, so each counts that the arguments do not rule out.
fn admits(row: &Function, arguments: &[Expr]) -> bool {
    let takes = |(at, argument): (usize, &Expr)| {
        let Some((param, kind)) = row.param_at(at).zip(evident_kind(argument)) else { return true };
        param.kinds.has(kind) || param.vectorized && kind == vaultql_core::Kind::List
    };
    row.takes(arguments.len()) && arguments.iter().enumerate().all(takes)
}

fn evident_kind(expr: &Expr) -> Option<vaultql_core::Kind> {
    use vaultql_core::Kind;
    match &expr.kind {
        ExprKind::Literal(value) => Some(value.kind()),
        ExprKind::List(_) => Some(Kind::List),
        ExprKind::Object(_) => Some(Kind::Object),
        ExprKind::Link(_) => Some(Kind::Link),
        ExprKind::Date(_) => Some(Kind::Date),
        _ => None,
    }
}

/// Only a case that states a result counts: one that fails or is only checked says nothing of what a function gives.
#[test]
fn every_function_has_a_case() {
    let mut missing = Vec::new();
    for &dialect in Dialect::ALL {
        let answered = |case: &&Case| case.command == Command::Execute && !case.expected.keys.is_empty();
        let cases = CORPUS.cases().filter(|case| case.dialect == dialect).filter(answered);
        let reached: HashSet<_> = cases.flat_map(rows_reached).map(ptr::from_ref).collect();
        let rows = dialect.inner().table().rows().iter().filter(|row| row.form != Form::Hidden);
        missing
            .extend(rows.filter(|row| !reached.contains(&ptr::from_ref(row))).map(|row| format!("{dialect}: {row}")));
    }
    assert!(missing.is_empty(), "no case reaches\n{}", missing.join("\n"));
}

#[test]
fn every_declared_feature_has_a_case() {
    let covered: BTreeSet<_> = CORPUS.cases().map(|case| (case.feature.as_str(), case.dialect)).collect();
    let mut missing = Vec::new();
    for (name, feature) in CORPUS.features.as_ref().expect("the corpus has a corpus.yaml") {
        let bare = feature.dialects.iter().filter(|&&dialect| !covered.contains(&(name.as_str(), dialect)));
        missing.extend(bare.map(|dialect| format!("{dialect}: {name}")));
    }
    assert!(missing.is_empty(), "no case has the feature\n{}", missing.join("\n"));
}

#[derive(serde::Deserialize)]
struct Explained {
    code: String,
}

/// The documented codes that compiling, running or translating can give. The rest are about files on disk, the command
/// line and lints, which no case can reach.
fn codes_of_queries() -> Vec<String> {
    let crates = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let explained = fs::read_to_string(crates.join("vaultql-cli/codes.yaml")).unwrap();
    let folders = ["vaultql-core/src", "vaultql-eval/src", "vaultql-dialects/src"].map(|folder| crates.join(folder));
    let entries = folders
        .iter()
        .flat_map(|folder| WalkDir::new(folder).into_iter().filter_entry(|entry| entry.file_name() != "lint"));
    let files = entries.map(Result::unwrap).filter(|entry| entry.file_type().is_file());
    let sources: String = files.map(|file| fs::read_to_string(file.path()).unwrap()).collect();
    let codes = serde_yaml::from_str::<Vec<Explained>>(&explained).unwrap().into_iter().map(|entry| entry.code);
    // That one needs a function of the caller's own.
    let codes = codes.filter(|code| code != "non_portable");
    codes.filter(|code| sources.contains(&format!("\"{code}\""))).collect()
}

#[test]
fn every_code_has_a_case() {
    let stated: BTreeSet<_> = CORPUS.cases().flat_map(|case| case.expected.codes()).collect();
    let codes = codes_of_queries();
    assert!(codes.iter().any(|code| code == "syntax_error"), "the codes were not found");
    let missing: Vec<_> = codes.iter().filter(|code| !stated.contains(code.as_str())).collect();
    assert!(missing.is_empty(), "no case states {missing:?}");
}
