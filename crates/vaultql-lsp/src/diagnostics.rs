//! The compiler's errors and warnings, placed in the document.

use lsp_types::{DiagnosticSeverity, NumberOrString};
use vaultql::{Diagnostic, Expression, Query};
use vaultql_dialects::Entry;

use crate::document::{Block, Context};

pub fn of(context: &Context<'_>) -> Vec<lsp_types::Diagnostic> {
    let of_block = |block| check(block).into_iter().map(move |found| placed(context, block, found));
    context.blocks.iter().flat_map(of_block).collect()
}

fn check(block: &Block) -> Vec<Diagnostic> {
    let checked = match block.entry {
        Entry::Query => Query::compile(block.text(), block.dialect).map(|query| query.diagnostics()),
        Entry::Expression => {
            Expression::compile(block.text(), block.dialect).map(|expression| expression.diagnostics())
        }
    };
    checked.unwrap_or_else(|error| error.diagnostics().to_vec())
}

fn placed(context: &Context<'_>, block: &Block, found: Diagnostic) -> lsp_types::Diagnostic {
    // What is missing at the end belongs on the query's last line, not on the fence below it.
    let last = block.text().trim_end().len();
    lsp_types::Diagnostic {
        range: context.range(block, found.span.start.min(last)..found.span.end.min(last)),
        severity: Some(if found.is_error() { DiagnosticSeverity::ERROR } else { DiagnosticSeverity::WARNING }),
        code: Some(NumberOrString::String(found.code)),
        source: Some("vaultql".to_owned()),
        message: found.message,
        ..Default::default()
    }
}
