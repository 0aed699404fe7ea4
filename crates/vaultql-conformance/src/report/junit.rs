//! The report for CI systems.

use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use super::{Entry, Report, account};
use crate::{Failure, Outcome};

impl Report<'_> {
    /// JUnit XML with one suite for each file. A known failure counts as skipped.
    pub fn junit(&self) -> std::io::Result<String> {
        let mut report = quick_junit::Report::new("vaultql conformance");
        for entries in self.entries.chunk_by(|left, right| left.case.suite == right.case.suite) {
            let mut suite = TestSuite::new(&entries[0].case.suite);
            suite.add_test_cases(entries.iter().map(test_case));
            report.add_test_suite(suite);
        }
        report.to_string().map_err(std::io::Error::other)
    }
}

fn test_case(Entry { case, outcome, fault, .. }: &Entry<'_>) -> TestCase {
    let told = |mut status: TestCaseStatus, message: &str, failure: Option<&Failure>| {
        status.set_message(message);
        if let Some(failure) = failure {
            status.set_description(account(case, failure));
        }
        status
    };
    let status = match (fault, outcome) {
        (Some(failure), _) => told(
            TestCaseStatus::non_success(NonSuccessKind::Failure),
            &format!("{} differs", failure.at),
            Some(failure),
        ),
        (None, Outcome::Failed(failure)) => told(TestCaseStatus::skipped(), "known failure", Some(failure)),
        (None, Outcome::Skipped(reason)) => told(TestCaseStatus::skipped(), reason, None),
        (None, Outcome::Passed) => TestCaseStatus::success(),
    };
    let mut test = TestCase::new(format!("{}::{}", case.name, case.language()), status);
    test.set_classname(&case.suite);
    test
}
