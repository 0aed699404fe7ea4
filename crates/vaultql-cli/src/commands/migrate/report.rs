//! Tells what a migration does: the diff, each query's verdict with its reasons, and the totals.

use serde_json::json;
use similar::TextDiff;
use vaultql::{Diagnostic, Span};
use vaultql_vault::encoding::Encoding;

use super::Arguments;
use super::plan::{Change, Plan};
use super::verdict::{Case, Verdict};
use crate::arguments::TextOrJson;
use crate::failure::{Outcome, Status};
use crate::formats;
use crate::output::{self, neutralize, tell};
use crate::survey::{Findings, Survey, count};

/// The verdicts, each with its name and its meaning.
const VERDICTS: [(Verdict, &str, &str); 4] = [
    (Verdict::Exact, "exact", "means the same"),
    (Verdict::Verified, "verified", "gives the same result on this vault, with known differences"),
    (Verdict::Differs, "differs", "gives another result"),
    (Verdict::Stays, "stays", "has no translation"),
];

pub fn print(survey: &Survey, plan: &Plan<'_>, asked: &Arguments) -> Outcome {
    let findings = Findings::new(survey, []).and(plan.notices.iter().cloned());
    let tally = |verdict| plan.cases.iter().filter(|case| case.verdict == verdict).count();
    if asked.format == TextOrJson::Json {
        let summary = VERDICTS.iter().map(|(verdict, name, _)| ((*name).to_owned(), tally(*verdict).into()));
        let note = |change: &Change| {
            let lifted = Vec::from_iter(change.lifted.iter().map(|key| key.as_str()));
            json!({ "path": change.path, "lifted": lifted, "written": change.is_written, "diff": diff(change) })
        };
        formats::json::print(&json!({
            "diagnostics": findings.all(),
            "summary": serde_json::Map::from_iter(summary),
            "queries": Vec::from_iter(plan.cases.iter().map(|case| as_json(case, asked))),
            "notes": Vec::from_iter(plan.changes.iter().map(note)),
        }))?;
    } else {
        if !asked.write && !plan.changes.is_empty() {
            output::print_text(&plan.changes.iter().map(diff).collect::<String>())?;
        }
        plan.cases.iter().filter(|case| !case.reasons.is_empty()).for_each(|case| tell_case(survey, case));
        findings.tell();
        tell("");
        for (verdict, name, meaning) in VERDICTS {
            tell(&format!("{:5} {name:9} {meaning}", tally(verdict)));
        }
        tell("");
        tell_outcome(plan, asked);
    }
    // No run could translate these, so they would make the status say nothing.
    let is_beyond_reach = |reason: &Diagnostic| ["dataviewjs", "no_counterpart"].contains(&reason.code.as_str());
    let is_left = |case: &Case<'_>| !case.is_admitted(asked) && !case.reasons.iter().any(is_beyond_reach);
    Ok(if findings.tally().0 > 0 { Status::Usage } else { Status::fault_if(plan.cases.iter().any(is_left)) })
}

/// A unified diff that `patch -p1` applies at the top of the vault.
fn diff(change: &Change) -> String {
    let mark = if change.encoding == (Encoding::Utf8 { bom: true }) { "\u{feff}" } else { "" };
    let (old, new) = ([mark, &change.old].concat(), [mark, &change.new].concat());
    // A tab ends a name that has spaces.
    let name = |side: &str| format!("{side}/{}{}", change.path, if change.path.contains(' ') { "\t" } else { "" });
    TextDiff::from_lines(&old, &new).unified_diff().header(&name("a"), &name("b")).to_string()
}

fn line(case: &Case<'_>) -> usize {
    Span::in_text(&case.document.text, case.site.found.span.range()).line
}

fn as_json(case: &Case<'_>, asked: &Arguments) -> serde_json::Value {
    json!({
        "path": case.document.path,
        "line": line(case),
        "verdict": case.verdict,
        "replaced": case.is_admitted(asked),
        "output": case.translated.as_ref().map(|translated| &translated.translation.output),
        "inline_fields": case.inline_fields(),
        "reasons": case.reasons,
    })
}

fn tell_case(survey: &Survey, case: &Case<'_>) {
    let (_, name, _) = VERDICTS[case.verdict as usize];
    let mut text = format!("{name} {}:{}", survey.shown(case.document.spelling), line(case));
    for reason in &case.reasons {
        text.push_str(&format!("\n    {} [{}]", reason.message.replace('\n', "\n      "), reason.code));
    }
    tell(&neutralize(&text));
}

fn tell_outcome(plan: &Plan<'_>, asked: &Arguments) {
    let changes = || plan.changes.iter().filter(|change| change.is_written == asked.write);
    let is_changed = |case: &&Case<'_>| {
        let change = plan.changes.binary_search_by_key(&case.document.path, |change| change.path);
        case.is_admitted(asked) && change.is_ok_and(|at| plan.changes[at].is_written == asked.write)
    };
    let mut work = count(plan.cases.iter().filter(is_changed).count(), "query");
    let lifted: usize = changes().map(|change| change.lifted.len()).sum();
    if lifted > 0 {
        work += &format!(" and {} {}", if asked.write { "lifted" } else { "lift" }, count(lifted, "field"));
    }
    let notes = count(changes().count(), "note");
    tell(&match asked.write {
        _ if plan.changes.is_empty() => "Nothing to change.".to_owned(),
        true => format!("Replaced {work} in {notes}."),
        false => format!("Nothing was written. `--write` would replace {work} in {notes}."),
    });

    let differing = || plan.cases.iter().filter(|case| case.verdict == Verdict::Differs && !asked.allow_differences);
    let with_fields = differing().filter(|case| !asked.lift_fields && !case.inline_fields().is_empty()).count();
    if with_fields > 0 {
        tell(&format!(
            "`--lift-fields` may mend {}, by copying inline fields into frontmatter.",
            count(with_fields, "query")
        ));
    }
    if differing().next().is_some() {
        tell(&format!("`--allow-differences` would replace {} more.", differing().count()));
    }
    let is_doubled = |case: &&Case<'_>| case.reasons.iter().any(|reason| reason.code == "changed_by_lift");
    let doubled = plan.cases.iter().filter(is_doubled).count();
    if doubled > 0 {
        tell(&format!("Lifting changes the result of {} left in Dataview [changed_by_lift].", count(doubled, "query")));
    }
}
