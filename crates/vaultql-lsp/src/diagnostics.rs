//! The compiler's errors and warnings and the lints, placed in the document.

use lsp_types::{DiagnosticSeverity, NumberOrString};
use vaultql::{Diagnostic, Expression, Query};
use vaultql_core::ir::Program;
use vaultql_core::time::{Clock, Date};
use vaultql_dialects::Entry;
use vaultql_dialects::lint::{self, Inventory};
use vaultql_vault::finder::{Found, Kind};

use crate::document::{Block, Context};

pub fn of(context: &Context<'_>) -> Vec<lsp_types::Diagnostic> {
    // Most notes hold no query, and should not cost a scan of the vault.
    if context.blocks.is_empty() && context.embeds.is_empty() {
        return Vec::new();
    }
    let inventory = inventory(context);
    let mut all = Vec::new();
    for block in &context.blocks {
        // What is missing at the end belongs on the query's last line, not on the fence below it.
        let last = block.text().trim_end().len();
        for found in check(block, inventory.as_ref()) {
            all.push(placed(context.range(block, found.span.start.min(last)..found.span.end.min(last)), found));
        }
    }
    all.extend(context.embeds.iter().filter_map(|embed| check_embed(context, embed)));
    all.sort_by_key(|found| found.range.start);
    all
}

/// None for a file with no notes around it, where every name would be unknown.
fn inventory<'c>(context: &'c Context<'_>) -> Option<Inventory<'c>> {
    let (own, vault) = (context.file()?, context.vault().inner());
    let has_notes = vault.ids().any(|file| file != own && vault.note(file).is_markdown());
    has_notes.then(|| Inventory::new(vault, Clock { now: Date::EPOCH }))
}

fn check(block: &Block, inventory: Option<&Inventory<'_>>) -> Vec<Diagnostic> {
    let (text, dialect) = (block.text(), block.dialect);
    let with_lints = |compiled: Vec<Diagnostic>, program: &Program| {
        let unknown = inventory.map(|inventory| lint::unknown_names(program, dialect.inner(), inventory));
        let lints = lint::traps(program, text).into_iter().chain(unknown.unwrap_or_default());
        compiled.into_iter().chain(lints.map(|lint| Diagnostic::placed(lint, text))).collect()
    };
    let checked = match block.entry {
        Entry::Query => Query::compile(text, dialect).map(|query| with_lints(query.diagnostics(), query.program())),
        Entry::Expression => Expression::compile(text, dialect).map(|one| with_lints(one.diagnostics(), one.program())),
    };
    checked.unwrap_or_else(|error| error.diagnostics().to_vec())
}

fn check_embed(context: &Context<'_>, embed: &Found) -> Option<lsp_types::Diagnostic> {
    let Kind::Embed { target, view } = &embed.kind else { return None };
    let (own, vault) = (context.file()?, context.vault().inner());
    let warning = lint::embedded_base(vault, Some(own), target, view.as_deref(), embed.span).err()?;
    Some(placed(context.lines.range(embed.span.range()), Diagnostic::placed(warning, "")))
}

fn placed(range: lsp_types::Range, found: Diagnostic) -> lsp_types::Diagnostic {
    lsp_types::Diagnostic {
        range,
        severity: Some(if found.is_error() { DiagnosticSeverity::ERROR } else { DiagnosticSeverity::WARNING }),
        code: Some(NumberOrString::String(found.code)),
        source: Some("vaultql".to_owned()),
        message: found.message,
        ..Default::default()
    }
}
