//! Conditions that a language writes whole, as a source or a search term. Each is found by running it on samples.

use vaultql_core::ir::{Expr, ExprKind, Query, Rows, StepKind};
use vaultql_core::{Diagnostic, FileId, Value};
use vaultql_eval::{Context, Row};

use super::leaf::{self, Leaf};
use super::target::Probe;
use super::term::Need;
use super::witness::{Topic, key_of};
use super::writer::Writer;
use crate::lower::Lowered;
use crate::{Entry, Settings};

/// A text, and the files on which it parts from the original.
struct Found {
    text: String,
    wrong: Vec<FileId>,
}

/// Whether conditions hold for a file.
pub(super) fn passes<'e>(context: &Context<'_>, conditions: impl IntoIterator<Item = &'e Expr>, file: FileId) -> bool {
    conditions.into_iter().all(|condition| {
        context.evaluate(condition, &Row::note(file)).is_ok_and(|value| context.semantics.is_true(&value))
    })
}

fn conditions_of(query: &Query) -> impl Iterator<Item = &Expr> {
    query.source.selection.iter().chain(
        query
            .steps
            .iter()
            .filter_map(|step| if let StepKind::Filter(condition) = &step.kind { Some(condition) } else { None }),
    )
}

impl Writer<'_> {
    /// The target's source that parts least from a condition, with the files that were tried.
    fn probe(&self, condition: &Expr, leaf: Option<(&Leaf, &str)>) -> Option<(Found, usize)> {
        let (vault, literals) = (&self.witness.vault, leaf::literals(condition, &[]));
        let texts = self.target.sources(&Probe { property: leaf.map(|(_, key)| key), literals: &literals, condition });
        if texts.is_empty() {
            return None;
        }
        let mut files = match leaf.and_then(|(leaf, _)| leaf.name()) {
            Some(name) => self.witness.files(
                literals.iter().map(key_of).chain(["".into()]).map(|literal| Topic::Property(name.clone(), literal)),
            ),
            None => self.witness.files_near(&literals),
        };
        files.retain(|&file| vault.note(file).is_markdown() && self.from.view.admits(vault.note(file), &Rows::Notes));
        let wanted: Vec<bool> = files.iter().map(|&file| passes(self.from, [condition], file)).collect();
        let mut best: Option<Found> = None;
        for text in texts {
            let Ok(compiled) =
                self.request.to.compile(&self.target.source_query(&text), Entry::Query, &Settings::default())
            else {
                continue;
            };
            let query = compiled.program.queries().first()?;
            let selects = |file: FileId| {
                passes(self.to, conditions_of(query), file)
                    && (!matches!(query.source.rows, Rows::Tagged(_))
                        || !self.to.view.parts(file, &query.source.rows).is_empty())
            };
            let wrong: Vec<FileId> = files
                .iter()
                .zip(&wanted)
                .filter(|(file, wanted)| selects(**file) != **wanted)
                .map(|(file, _)| *file)
                .collect();
            if best.as_ref().is_none_or(|best| wrong.len() < best.wrong.len()) {
                best = Some(Found { text, wrong });
            }
            if best.as_ref().is_some_and(|best| best.wrong.is_empty()) {
                break;
            }
        }
        let holding = wanted.iter().filter(|holds| **holds).count();
        best.map(|best| (best, holding.min(files.len() - holding)))
    }

    fn probed_flaw(&self, condition: &Expr, leaf: Option<&Leaf>, file: FileId) -> Diagnostic {
        let holds = passes(self.from, [condition], file);
        let value = leaf.and_then(Leaf::name).map_or(Value::File(file), |name| {
            self.witness.vault.note(file).frontmatter().get(name).cloned().unwrap_or_default()
        });
        self.flaw(condition.span, &[(condition.span, &value)], &holds.into(), &(!holds).into(), Need::Truth)
    }

    /// A condition on files as the target's source, if one selects the same files.
    pub(super) fn source(&mut self, condition: &Expr) -> Option<String> {
        if let Some((operator, operands)) =
            leaf::logical_operands(condition).filter(|(_, operands)| operands.len() < 64)
        {
            let sources: Option<Vec<String>> = operands.iter().map(|operand| self.source(operand)).collect();
            return Some(format!("({})", sources?.join(&format!(" {} ", self.target.operator(operator)))));
        }
        match &condition.kind {
            ExprKind::Not(operand) => self.source(operand).map(|source| format!("-{source}")),
            _ => self
                .probe(condition, None)
                .map(|(found, _)| found)
                .filter(|found| found.wrong.is_empty())
                .map(|found| found.text),
        }
    }

    /// A condition as a term of a search: the nearest, if that is right for most of the samples that tell.
    pub(super) fn search_term(&mut self, condition: &Expr) -> Lowered<String> {
        let mut leaves = Vec::new();
        Leaf::all_in(condition, &mut leaves);
        let refusal = || {
            let error = Diagnostic::error(
                "unsupported_expression",
                condition.span,
                format!("{} has no term for {}", self.request.to, self.quote(condition.span)),
            );
            error.help("a search tests one field against a fixed text or pattern")
        };
        let names_this = condition.any(&|inner| {
            inner.kind == ExprKind::This || matches!(&inner.kind, ExprKind::Link(link) if link.written.is_empty())
        });
        let reads_clock =
            condition.any(&|inner| matches!(&inner.kind, ExprKind::Call(call) if call.arguments.is_empty()));
        let leaf = match &leaves[..] {
            _ if names_this || reads_clock => return Err(refusal()),
            [] => None,
            [leaf @ (Leaf::Property(name) | Leaf::Written(name))]
                if !leaf::touches_files(condition) && self.bindings.iter().all(|binding| binding.0 != *name) =>
            {
                Some(leaf)
            }
            _ => return Err(refusal()),
        };
        let refusal = refusal();
        let key = leaf.map(|leaf| self.key(leaf));
        let (found, telling) = self.probe(condition, leaf.zip(key.as_deref())).ok_or_else(|| refusal.clone())?;
        match found.wrong.first() {
            _ if telling == 0 && condition.as_literal().is_none() || found.wrong.len() > telling => {
                return Err(refusal);
            }
            Some(&file) => self.warn(self.probed_flaw(condition, leaf, file)),
            None => {}
        }
        Ok(found.text)
    }
}
