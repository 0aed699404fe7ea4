//! `vaultql check --vault`: the faults and traps in every query of a vault.

use vaultql::{Diagnostic, Options, Query, Severity};
use vaultql_core::ir::{self, ExprKind};
use vaultql_core::time::{Clock, Date};
use vaultql_dialects::lint::{self, Inventory};

use crate::survey::{Document, Findings, Site, Survey, about_query, in_parallel};

/// Compiles, lints and runs every query.
pub fn findings<'s>(survey: &'s Survey, clock: &Options) -> Findings<'s> {
    // The names in a vault do not depend on the time.
    let inventory = Inventory::new(survey.vault.inner(), Clock { now: Date::EPOCH });
    let checker = Checker { survey, inventory, clock };
    let sites = survey.sites();
    let found = in_parallel("Checking", &sites, |(document, site)| checker.site(document, site));
    let placed =
        sites.iter().zip(found).flat_map(|(&(document, _), found)| found.into_iter().map(move |one| (document, one)));
    Findings::new(survey, placed)
}

struct Checker<'s> {
    survey: &'s Survey,
    inventory: Inventory<'s>,
    clock: &'s Options,
}

impl Checker<'_> {
    fn site(&self, document: &Document, site: &Site) -> Vec<Diagnostic> {
        let options = document.options(self.clock);
        let found = match (&site.compiled, self.survey.embedded(document, site)) {
            (Some(Ok(query)), _) => self.query(query, &options),
            (Some(Err(error)), _) => error.diagnostics().to_vec(),
            (None, Some(Ok(base))) => {
                // What is wrong with the base wherever it is shown is told once, at the base.
                let own = base.query.diagnostics();
                let mut failure = self.run(base.query, &base.options(options));
                failure.retain(|found| found.is_error() && own.iter().all(|known| known.span != found.span));
                failure
            }
            (None, Some(Err(fault))) => return Vec::from_iter((fault.code != "faulty_base").then_some(fault)),
            (None, None) => Vec::new(),
        };
        found.iter().map(|diagnostic| site.place(document, diagnostic)).collect()
    }

    fn query(&self, query: &Query, options: &Options) -> Vec<Diagnostic> {
        let (program, text) = (query.program(), query.text());
        let unknown = lint::unknown_names(program, query.dialect().inner(), &self.inventory);
        let lints = lint::traps(program, text).into_iter().chain(unknown).map(|lint| Diagnostic::placed(lint, text));
        let mut found: Vec<_> = query.diagnostics().into_iter().chain(lints).collect();
        let first = program.queries().first().and_then(|view| view.name.as_deref());
        let others = query.views().into_iter().filter(|name| Some(*name) != first);
        let of_first = self.run(query, options);
        let first_is_sound =
            !of_first.iter().any(Diagnostic::is_error) && !query.program().queries().first().is_some_and(has_fault);
        found.extend(of_first);
        found.extend(others.flat_map(|view| self.run(query, &options.clone().view(view))));
        // Old vaults keep such views unnoticed, in bases that otherwise work.
        for leftover in found.iter_mut().filter(|found| first_is_sound && found.code == "beta_syntax") {
            leftover.severity = Severity::Warning;
        }
        found
    }

    fn run(&self, query: &Query, options: &Options) -> Vec<Diagnostic> {
        match query.run(self.survey.vault, options) {
            Ok(table) => about_query(&table.diagnostics).cloned().collect(),
            Err(error) => about_query(error.diagnostics()).cloned().collect(),
        }
    }
}

fn has_fault(view: &ir::Query) -> bool {
    view.expressions().iter().any(|expr| expr.any(&|inner| matches!(inner.kind, ExprKind::Invalid(_))))
}
