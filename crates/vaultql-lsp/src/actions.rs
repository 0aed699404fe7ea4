//! The code action that translates the block under the cursor.

use lsp_types::{CodeAction, CodeActionDisabled, CodeActionKind, CodeActionParams, TextEdit, WorkspaceEdit};
use vaultql::{Diagnostic, Dialect, Fidelity, Options, Query, TranslatedView, Translation, Translator};
use vaultql_vault::finder::{self, Fence, Found};

use crate::document::Context;

const KIND: CodeActionKind = CodeActionKind::REFACTOR_REWRITE;

/// One action for each other dialect that a note in this vault can hold.
pub fn offer(context: &Context<'_>, params: &CodeActionParams) -> Vec<CodeAction> {
    let covers = |kind: &CodeActionKind| format!("{}.", KIND.as_str()).starts_with(&format!("{}.", kind.as_str()));
    let is_wanted = params.context.only.as_ref().is_none_or(|kinds| kinds.iter().any(covers));
    let [start, end] = [params.range.start, params.range.end].map(|position| context.lines.offset(position));
    let chosen = context.blocks.iter().filter(|_| is_wanted).find_map(|block| {
        let found = block.found.as_ref().filter(|found| found.span.start <= end && start <= found.span.end)?;
        Some((found, found.fence?, Query::compile(block.text(), block.dialect).ok()?))
    });
    let Some((found, fence, query)) = chosen else { return Vec::new() };
    let action = |to: Dialect| {
        let translation = translate(context, &query, to)?;
        let mut action = CodeAction { title: title(to, &translation), kind: Some(KIND), ..CodeAction::default() };
        if let Some(new_text) = replacement(&context.document.text, found, fence, to, &translation) {
            let edit = TextEdit { range: context.lines.range(found.span.range()), new_text };
            action.edit = Some(WorkspaceEdit::new([(params.text_document.uri.clone(), vec![edit])].into()));
        } else {
            let refusal = translation.diagnostics.into_iter().find(Diagnostic::is_error);
            let reason = refusal.filter(|_| context.client.shows_disabled_actions)?.message;
            action.disabled = Some(CodeActionDisabled { reason });
        }
        Some(action)
    };
    let targets = [Dialect::Bases, Dialect::Dataview, context.document.query_dialect()];
    targets.into_iter().filter(|&to| to != query.dialect()).filter_map(action).collect()
}

fn translate(context: &Context<'_>, query: &Query, to: Dialect) -> Option<Translation> {
    let mut translator = Translator::new(to);
    if let Some(place) = &context.document.place
        && context.file().is_some()
    {
        translator = translator.vault(context.vault()).options(Options::new().this(&place.path));
    }
    translator.query(query).ok()
}

fn title(to: Dialect, translation: &Translation) -> String {
    let promise = match (translation.fidelity, translation.diagnostics.as_slice()) {
        (Fidelity::Exact, _) => "exact".to_owned(),
        (Fidelity::Differs, [only]) => format!("differs: {}", only.cause()),
        (Fidelity::Differs, [first, others @ ..]) => format!("differs: {}, and {} more", first.cause(), others.len()),
        _ => "unsupported".to_owned(),
    };
    format!("Translate to {} ({promise})", to.inner())
}

/// The fenced text in the block's place: one block, or one under the name of each of a base's views.
fn replacement(note: &str, found: &Found, fence: Fence, to: Dialect, translation: &Translation) -> Option<String> {
    let output = translation.output.as_deref()?;
    let language = match to {
        Dialect::Bases => "base",
        Dialect::Dataview => "dataview",
        _ => "query",
    };
    let attributes = note[fence.language.end..found.span.end].split(['\r', '\n']).next().unwrap_or_default();
    let fenced = |query: &str| {
        let longest = query.split(|character| character != fence.character).map(str::len).max().unwrap_or(0);
        let run = fence.character.to_string().repeat(fence.length.max(longest + 1));
        format!("{run}{language}{attributes}\n{}\n{run}", query.trim_end_matches('\n'))
    };
    let titled = |view: &TranslatedView| match &view.name {
        Some(name) => format!("**{}**\n\n{}", name.trim(), fenced(&view.output)),
        None => fenced(&view.output),
    };
    let text = match translation.views.as_slice() {
        views @ [_, _, ..] if to != Dialect::Bases => views.iter().map(titled).collect::<Vec<_>>().join("\n\n"),
        _ => fenced(output),
    };
    let prefixed = text.split('\n').enumerate().map(|(index, line)| match (index, line) {
        (0, _) => line.to_owned(),
        (_, "") => found.prefix.trim_end().to_owned(),
        _ => [&found.prefix, line].concat(),
    });
    Some(prefixed.collect::<Vec<_>>().join(finder::line_ending(note, found.span.start)))
}
