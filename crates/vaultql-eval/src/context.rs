//! What one run of a program shares: its inputs, and the warnings that it gathers.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use vaultql_core::function::Table;
use vaultql_core::ir::{Expr, Formula, Program};
use vaultql_core::limits::MAX_KEPT_ITEMS;
use vaultql_core::semantics::Semantics;
use vaultql_core::time::Clock;
use vaultql_core::{Diagnostic, Fault, FileId, Outcome, Rules, Span, Value};
use vaultql_vault::Vault;

use crate::{Frame, Row, View};

/// One run of a program.
pub struct Context<'c> {
    /// What the language sees of the vault.
    pub view: &'c dyn View,
    /// The rules, and the local zone.
    pub semantics: Semantics,
    /// The present.
    pub clock: Clock,
    /// The note that holds the query.
    pub this: Option<FileId>,
    pub(crate) table: &'static Table,
    pub(crate) formulas: Vec<Formula>,
    losses: Mutex<BTreeMap<(Loss, Span), Tally>>,
    kept: AtomicUsize,
    links: Mutex<BTreeMap<FileId, Arc<[FileId]>>>,
}

/// What a failed evaluation cost.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Loss {
    Row,
    Cell,
    Value,
    /// A value inside a formula.
    Formula,
    Marker,
}

/// How often something failed, and the failure in the first file.
struct Tally {
    count: usize,
    file: Option<FileId>,
    fault: Fault,
}

impl<'c> Context<'c> {
    /// A run of expressions that use no formulas.
    pub fn new(
        rules: &'static Rules,
        table: &'static Table,
        view: &'c dyn View,
        clock: Clock,
        this: Option<FileId>,
    ) -> Self {
        let semantics = Semantics { rules, zone: clock.zone() };
        Self {
            view,
            semantics,
            clock,
            this,
            table,
            formulas: Vec::new(),
            losses: Mutex::default(),
            links: Mutex::default(),
            kept: AtomicUsize::new(0),
        }
    }

    /// A run of a program.
    pub fn of(program: &Program, view: &'c dyn View, clock: Clock, this: Option<FileId>) -> Self {
        let mut context = Self::new(program.rules, program.table, view, clock, this);
        let mut formulas = program.formulas.clone();
        formulas.iter_mut().for_each(|formula| context.fold(&mut formula.value));
        context.formulas = formulas;
        context
    }

    /// The vault.
    pub fn vault(&self) -> &'c Vault {
        self.view.reader().vault
    }

    /// The value of an expression for a row, with every record in it read.
    pub fn evaluate(&self, expr: &Expr, row: &Row) -> Outcome {
        let mut frame = Frame::new(self, row);
        let value = frame.evaluate(expr)?;
        frame.plain(&value).map(|value| value.into_owned()).map_err(|fault| fault.at(expr.span))
    }

    /// The files that a note links to, in order, found once for a run.
    pub(crate) fn links_of(&self, source: FileId) -> Arc<[FileId]> {
        let known = || self.links.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(targets) = known().get(&source) {
            return Arc::clone(targets);
        }
        let mut targets: Vec<_> = self
            .view
            .reader()
            .links(source)
            .iter()
            .filter_map(|link| self.view.link(link, Some(source)).file)
            .collect();
        targets.sort();
        Arc::clone(known().entry(source).or_insert(targets.into()))
    }

    /// Counts a value that outlives its row's evaluation against the limit on memory.
    pub(crate) fn keep(&self, value: Value) -> Outcome {
        const SMALL: usize = 64;
        let weight = value.weight()?;
        if weight > SMALL && self.kept.fetch_add(weight, Ordering::Relaxed) > MAX_KEPT_ITEMS {
            return Err(Fault::limit(format!("the query's values hold more than {MAX_KEPT_ITEMS} items")));
        }
        Ok(value)
    }

    pub(crate) fn lose(&self, loss: Loss, fault: Fault, row: &Row) {
        let place = if loss == Loss::Row { Span::default() } else { fault.diagnostic().span };
        let file = row.first_file();
        let mut losses = self.losses.lock().unwrap_or_else(PoisonError::into_inner);
        let tally = losses.entry((loss, place)).or_insert_with(|| Tally { count: 0, file, fault: fault.clone() });
        tally.count += 1;
        if file < tally.file {
            (tally.file, tally.fault) = (file, fault);
        }
    }

    /// The fault, with the note in which it arose.
    pub(crate) fn blame(&self, fault: Fault, row: &Row, preface: &str) -> Fault {
        let mut diagnostic = Diagnostic::from(fault);
        diagnostic.message = format!("{preface}{}{}", diagnostic.message, self.naming(row.first_file()));
        diagnostic.into()
    }

    fn naming(&self, file: Option<FileId>) -> String {
        file.map(|file| format!(" (in {})", self.vault().note(file).path())).unwrap_or_default()
    }

    /// One warning for the rows that were dropped, and one for each place whose failures cost less.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        let losses = self.losses.lock().unwrap_or_else(PoisonError::into_inner);
        let warning = |(&(loss, _), tally): (&(Loss, Span), &Tally)| {
            let cause = tally.fault.diagnostic();
            let (code, thing, fate) = match loss {
                Loss::Row => ("rows_dropped", "row", "failed and left the result"),
                Loss::Cell => ("cell_failed", "cell", "failed"),
                Loss::Value => (cause.code, "operation", "gave null"),
                Loss::Formula => ("formula_evaluation_error", "operation", "gave null"),
                Loss::Marker => ("invalid_coordinates", "row", "cannot be placed on the map"),
            };
            let (plural, first) = if tally.count == 1 { ("", ":") } else { ("s", "; the first:") };
            let message =
                format!("{} {thing}{plural} {fate}{first} {}{}", tally.count, cause.message, self.naming(tally.file));
            Diagnostic { help: cause.help.clone(), ..Diagnostic::warning(code, cause.span, message) }
        };
        losses.iter().map(warning).collect()
    }
}
