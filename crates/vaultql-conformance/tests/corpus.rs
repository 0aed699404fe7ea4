//! Runs each file of the corpus as one test, and keeps the snapshots that files ask for.

use std::num::NonZeroUsize;
use std::path::Path;

use vaultql_conformance::{Codes, Corpus, Engine, Outcome, run, snapshot};

fn passes(path: &Path) -> datatest_stable::Result<()> {
    let corpus = Corpus::load(path).unwrap_or_else(|error| panic!("{error}"));
    let cases: Vec<_> = corpus.cases().collect();
    let outcomes = run(&cases, || Engine, Codes::Compared, NonZeroUsize::MIN)?;
    let failures = cases.iter().zip(outcomes).filter_map(|(case, outcome)| {
        let Outcome::Failed(failure) = outcome else { return None };
        Some(format!("\nline {}: {}\nsource:   {}\n{failure}\n", case.line, case.id(), case.source.trim_end()))
    });
    let failures: Vec<_> = failures.collect();
    assert!(failures.is_empty(), "{} of {} cases fail\n{}", failures.len(), cases.len(), failures.concat());

    for suite in corpus.suites.iter().filter(|suite| suite.snapshot) {
        let folder = corpus.root.join("snapshots");
        insta::with_settings!({ snapshot_path => folder, prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(suite.name.replace('/', "__"), snapshot(suite));
        });
    }
    Ok(())
}

datatest_stable::harness! {
    { test = passes, root = "../../conformance", pattern = r"^(?!vaults/|snapshots/|corpus\.yaml$).*\.ya?ml$" },
}
