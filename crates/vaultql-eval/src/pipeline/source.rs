//! The rows with which a query starts.

use vaultql_core::builtin::{Builtin, LinkFn};
use vaultql_core::ir::{Expr, ExprKind, Operator, Rows, StepKind};
use vaultql_core::rules::Logic;
use vaultql_core::{Fault, FileId, Outcome, Span};

use super::Pipeline;
use crate::{Context, Origin, Row};

impl Context<'_> {
    /// The files that may pass all of the conditions: those of a folder if one asks for that, else all.
    pub fn files_within<'e>(&self, conditions: impl IntoIterator<Item = &'e Expr>) -> impl Iterator<Item = FileId> {
        let folder = |condition: &Expr| {
            let ExprKind::Call(call) = &condition.kind else { return None };
            let (Builtin::Link(LinkFn::InFolder | LinkFn::AtPath), [file, path]) =
                (call.builtin(), &call.arguments[..])
            else {
                return None;
            };
            let files = self.vault().folder(path.as_literal()?.as_str()?);
            // A path that is no folder may name a file.
            (file.kind == ExprKind::File && !files.is_empty()).then_some(files)
        };
        conditions.into_iter().find_map(folder).unwrap_or_else(|| self.vault().folder("")).map(FileId)
    }
}

impl Pipeline<'_> {
    pub(super) fn source(&self) -> Outcome<Vec<Row>> {
        let (view, vault, source) = (self.context.view, self.context.vault(), &self.query.source);
        let tables: Vec<(FileId, Span)> =
            source.tables.iter().map(|(path, span)| Ok((self.table(path, *span)?, *span))).collect::<Outcome<_>>()?;
        let table_span = |file: FileId| tables.iter().find(|table| table.0 == file).map(|table| table.1);
        // Where "and" stops at a false operand, nothing else in the first filter runs for the files outside.
        let first_test = match self.query.steps.first().map(|step| &step.kind) {
            Some(StepKind::Filter(filter)) if self.context.semantics.rules.logic != Logic::Eager => {
                filter.operands(Operator::And).first().copied()
            }
            _ => None,
        };
        let tests = source.selection.iter().flat_map(|selection| selection.operands(Operator::And)).chain(first_test);
        let mut files: Vec<FileId> = self
            .context
            .files_within(tests)
            .filter(|&file| view.admits(vault.note(file), &source.rows) || table_span(file).is_some())
            .collect();
        if let Some(selection) = &source.selection {
            let holds =
                |file: &FileId| Ok(self.context.semantics.is_true(&self.frame(&Row::note(*file)).evaluate(selection)?));
            let mut verdicts = self.map(&files, holds)?.into_iter();
            files.retain(|_| verdicts.next() == Some(true));
        }
        let whole_files = matches!(source.rows, Rows::Notes | Rows::Files);
        if whole_files && tables.is_empty() {
            return Ok(files.into_iter().map(Row::note).collect());
        }
        let rows = self.map(&files, |&file| {
            Ok(match table_span(file) {
                Some(_) if !whole_files => Vec::new(),
                Some(span) => {
                    let records = view.records(file).map_err(|fault| fault.at(span))?;
                    (0..)
                        .zip(records)
                        .map(|(index, value)| Row { value, origin: Origin::Record(file, index) })
                        .collect()
                }
                None if whole_files => vec![Row::note(file)],
                None => view
                    .parts(file, &source.rows)
                    .into_iter()
                    .map(|value| Row { value, origin: Origin::File(file) })
                    .collect(),
            })
        })?;
        Ok(rows.into_iter().flatten().collect())
    }

    /// A CSV file beside the query's note, or at a path in the vault.
    fn table(&self, path: &str, span: Span) -> Outcome<FileId> {
        let vault = self.context.vault();
        let beside = self.context.this.and_then(|this| vault.resolve(&format!("./{path}"), Some(this)));
        let found = beside.or_else(|| vault.find(path.trim_start_matches('/')));
        found.ok_or_else(|| Fault::new("missing_file", format!("the vault has no file `{path}`")).at(span))
    }
}
