//! Decides every change to a vault, and writes none.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use vaultql::{Diagnostic, Dialect, Layout, Options, Table, Vault};
use vaultql_core::Text;
use vaultql_core::builtin::FileField;
use vaultql_core::ir::{Expr, ExprKind};
use vaultql_vault::encoding::{self, Encoding};

use super::Arguments;
use super::draft::draft;
use super::lift::{Fields, Lift};
use super::verdict::{Case, Verdict};
use crate::failure::Failure;
use crate::survey::splice::{self, Edit};
use crate::survey::{Document, Survey, file_warning, in_parallel};

/// What becomes of each query and each note.
pub struct Plan<'s> {
    /// The queries that are not in the target dialect yet, in order.
    pub cases: Vec<Case<'s>>,
    /// The notes that change, in order.
    pub changes: Vec<Change>,
    /// What there is to tell about whole files.
    pub notices: Vec<Diagnostic>,
}

/// A note's new text.
pub struct Change {
    pub path: &'static str,
    /// The file behind any links.
    pub place: PathBuf,
    pub encoding: Encoding,
    pub old: String,
    pub new: String,
    /// The fields that it gains as properties.
    pub lifted: Vec<Text>,
    /// Whether one of its new queries reads lifted fields.
    pub needs_lifts: bool,
    pub is_written: bool,
}

impl<'s> Plan<'s> {
    pub fn make(survey: &'s Survey, asked: &Arguments, clock: &Options) -> Result<Self, Failure> {
        let fields = if asked.lift_fields { Fields::of(survey, clock) } else { Fields::default() };
        let unlifted = draft(survey, fields.unlifted())?;
        let before = unlifted.as_ref().unwrap_or(survey.vault);
        let mut sites = survey.sites();
        let places = Places::of(survey);
        sites.retain(|(document, _)| !places.is_alias(document));
        let cases = in_parallel("Translating", &sites, |&site| Case::open(survey, before, site, asked, clock));
        let mut plan = Self { cases: cases.into_iter().flatten().collect(), changes: Vec::new(), notices: Vec::new() };
        plan.refuse_unwritable();

        // A field is lifted only for a query that is replaced, and that in turn depends on what is lifted.
        let mut keys = plan.wanted_fields(|_| asked.lift_fields);
        let (lifts, after) = loop {
            let (lifts, conflicts) = fields.lift(survey, &keys);
            let text =
                |lift: &Lift| (lift.document.spelling.to_owned(), splice::apply(&lift.document.text, [&lift.edit]));
            let after = draft(survey, lifts.iter().map(text).collect())?;
            plan.verify(before, after.as_ref().unwrap_or(survey.vault), &keys, asked.to);
            let needed = &plan.wanted_fields(|case| case.is_admitted(asked)) & &keys;
            if needed == keys {
                plan.notices = conflicts;
                break (lifts, after);
            }
            keys = needed;
        };
        if let Some(after) = &after {
            plan.warn_of_doubled_values(survey.vault, after, asked);
        }
        plan.gather_changes(&places, &lifts, asked);
        Ok(plan)
    }

    fn wanted_fields(&self, counts: impl Fn(&Case<'s>) -> bool) -> BTreeSet<String> {
        self.cases.iter().filter(|case| counts(case)).flat_map(Case::inline_fields).cloned().collect()
    }

    fn refuse_unwritable(&mut self) {
        for case in &mut self.cases {
            let encoded = case.translated.as_ref().map(|new| encoding::encode(&new.edit.text, case.document.encoding));
            if let Some(Err(error)) = encoded {
                case.translated = None;
                case.stay("unwritable_path", error.to_string());
            }
        }
    }

    fn verify(&mut self, before: &Vault, after: &Vault, keys: &BTreeSet<String>, to: Dialect) {
        let is_lifted = |case: &Case<'_>| case.inline_fields().iter().all(|key| keys.contains(key));
        // One that failed with its fields lifted keeps that verdict, which says more than that they are missing.
        let is_due =
            |case: &&mut Case<'_>| case.reasons.is_empty() || case.verdict < Verdict::Differs || is_lifted(case);
        let due: Vec<_> = self.cases.iter_mut().filter(is_due).map(Mutex::new).collect();
        in_parallel("Verifying", &due, |case| {
            let mut case = case.lock().unwrap_or_else(PoisonError::into_inner);
            let lifted = is_lifted(&case);
            case.verify(before, after, lifted, to);
        });
    }

    /// Dataview makes a list of a value that is both in frontmatter and inline.
    fn warn_of_doubled_values(&mut self, now: &Vault, after: &Vault, asked: &Arguments) {
        let is_changed = in_parallel("Comparing", &self.cases, |case| {
            let staying = case.original.as_ref().filter(|_| !case.is_admitted(asked));
            staying.filter(|(query, _)| query.dialect() == Dialect::Dataview).is_some_and(|(query, options)| {
                query.run(now, options).map(shown).ok() != query.run(after, options).map(shown).ok()
            })
        });
        for (case, _) in self.cases.iter_mut().zip(is_changed).filter(|(_, is_changed)| *is_changed) {
            let message = "lifting changes its result: Dataview sees a field that is also a property twice";
            case.reasons.push(case.site.warning(case.document, "changed_by_lift", message));
        }
    }

    fn gather_changes(&mut self, places: &Places<'_>, lifts: &[Lift], asked: &Arguments) {
        let mut changes = BTreeMap::new();
        for lift in lifts.iter().filter(|lift| !places.is_alias(&lift.document)) {
            let mut change = Change::of(&lift.document, places);
            change.lifted.clone_from(&lift.keys);
            changes.insert(change.path, (change, vec![&lift.edit]));
        }
        for case in self.cases.iter().filter(|case| case.is_admitted(asked)) {
            let fresh = || (Change::of(case.document, places), Vec::<&Edit>::new());
            let (change, edits) = changes.entry(case.document.path).or_insert_with(fresh);
            if change.old != case.document.text {
                // It changed between two readings. The write will skip it for the same reason.
                (*change, *edits) = fresh();
            }
            change.needs_lifts |= asked.lift_fields && !case.inline_fields().is_empty();
            edits.extend(case.translated.as_ref().map(|translated| &translated.edit));
        }
        let edited =
            |(change, edits): (Change, Vec<&Edit>)| Change { new: splice::apply(&change.old, edits), ..change };
        self.changes = changes.into_values().map(edited).collect();
        if let Some(case) = self.cases.iter().find(|case| !self.changes.is_empty() && reads_file_times(case)) {
            let message =
                "queries like this one read files' times or sizes, which change for each note that is written";
            self.notices.push(file_warning("changes_file_times", case.document.path, message.to_owned()));
        }
    }
}

impl Change {
    fn of(document: &Document, places: &Places<'_>) -> Self {
        Self {
            path: document.path,
            place: places.real(document),
            encoding: document.encoding,
            old: document.text.clone(),
            new: String::new(),
            lifted: Vec::new(),
            needs_lifts: false,
            is_written: false,
        }
    }
}

/// Tells where the vault's files really are, since links can give one file several paths.
struct Places<'s> {
    survey: &'s Survey,
    root: PathBuf,
}

impl<'s> Places<'s> {
    fn of(survey: &'s Survey) -> Self {
        Self { survey, root: survey.root.canonicalize().unwrap_or_else(|_| survey.root.clone()) }
    }

    fn real(&self, document: &Document) -> PathBuf {
        let place = self.root.join(document.spelling);
        place.canonicalize().unwrap_or(place)
    }

    /// Whether it is a link to a file that the vault also lists under its own path.
    fn is_alias(&self, document: &Document) -> bool {
        let (real, vault) = (self.real(document), self.survey.vault.inner());
        let own = real.strip_prefix(&self.root).ok().and_then(|path| vault.find(path.to_str()?));
        own.map(|file| vault.note(file)).is_some_and(|own| own.is_markdown() && own.path() != document.path)
    }
}

/// What a reader sees of a result. A task's line is not shown, and new properties move it.
fn shown(mut table: Table) -> Vec<Vec<vaultql::Value>> {
    if table.layout == Layout::Tasks {
        table.rows.iter_mut().for_each(|cells| drop(cells.remove(0)));
    }
    table.rows
}

fn reads_file_times(case: &Case<'_>) -> bool {
    use FileField::{Created, CreatedDay, Modified, ModifiedDay, Size};
    let is_time = |expr: &Expr| {
        let ExprKind::Member(_, _, rows) = &expr.kind else { return false };
        let fields = [Created, CreatedDay, Modified, ModifiedDay, Size];
        rows.iter().any(|row| fields.iter().any(|&field| row.builtin == field.into()))
    };
    let queries = case.original.iter().flat_map(|(query, _)| query.program().queries());
    queries.flat_map(|query| query.expressions()).any(|expr| expr.any(&is_time))
}
