//! Putting cases to an implementation, several at a time.

use std::num::NonZeroUsize;
use std::panic::{self, AssertUnwindSafe};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{io, thread};

use serde_json::{Map, Value as Json};

use crate::judge::judge;
use crate::{Case, Codes, Failure};

/// Cases probe the limits on nesting, which an unoptimised build reaches with large frames.
const STACK_BYTES: usize = 64 << 20;

/// Something that answers cases.
pub trait Implementation {
    /// Its answer to one case.
    fn answer(&mut self, case: &Case) -> Answer;
}

/// What came of asking.
#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    /// An object in the command line's JSON form.
    Given(Map<String, Json>),
    /// The implementation does not attempt the case, for this reason.
    Skipped(String),
    /// It hung, died or said something else.
    Broken(String),
}

impl From<Json> for Answer {
    fn from(json: Json) -> Self {
        match json {
            Json::Object(keys) => Self::Given(keys),
            other => Self::Broken(format!("{other}, which is no object")),
        }
    }
}

/// The verdict on one case.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The answer is the stated one.
    Passed,
    /// It is not.
    Failed(Failure),
    /// The implementation did not attempt it, for this reason.
    Skipped(String),
}

/// The outcome of each case, in their order. Each of `jobs` threads has an implementation of its own.
pub fn run<I: Implementation>(
    cases: &[&Case],
    start: impl Fn() -> I + Sync,
    codes: Codes,
    jobs: NonZeroUsize,
) -> io::Result<Vec<Outcome>> {
    let outcomes = vec![OnceLock::new(); cases.len()];
    let next = AtomicUsize::new(0);
    let work = || {
        let mut implementation = start();
        let claimed = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        for at in claimed.take_while(|at| *at < cases.len()) {
            outcomes[at].get_or_init(|| outcome(cases[at], &mut implementation, codes));
        }
    };
    thread::scope(|scope| {
        (0..jobs.get().min(cases.len()))
            .try_for_each(|_| thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work).map(drop))
    })?;
    Ok(outcomes.into_iter().filter_map(OnceLock::into_inner).collect())
}

fn outcome(case: &Case, implementation: &mut impl Implementation, codes: Codes) -> Outcome {
    let broken = |cause: &str| Outcome::Failed(Failure::new("answer", "an answer", cause));
    let judged = panic::catch_unwind(AssertUnwindSafe(|| match implementation.answer(case) {
        Answer::Given(answer) => judge(case, answer, codes).map_or_else(Outcome::Failed, |()| Outcome::Passed),
        Answer::Skipped(reason) => Outcome::Skipped(reason),
        Answer::Broken(cause) => broken(&cause),
    }));
    judged.unwrap_or_else(|_| broken("a panic"))
}
