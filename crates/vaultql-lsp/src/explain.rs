//! Hover and signature help.

use lsp_types::{
    Documentation, Hover, HoverContents, MarkupContent, MarkupKind, ParameterInformation, ParameterLabel,
    SignatureHelp, SignatureInformation,
};
use vaultql_core::function::{Form, Function};

use crate::completion::{self, Offer, Site};
use crate::cursor::{Cursor, Tokens, is_name_character};
use crate::document::Context;

/// What completion knows of the name under the cursor.
pub fn hover(context: &Context<'_>, offset: usize) -> Option<Hover> {
    let (block, offset) = context.block_at(offset)?;
    let after = block.text()[offset..].trim_start_matches(|character| is_name_character(character, block.dialect));
    let end = block.text().len() - after.len();
    let cursor = Cursor::new(block, end)?;
    let offers = completion::offers(&Site { context, block, cursor: &cursor });
    let is_meant = |offer: &&Offer| {
        let is_named =
            offer.label == offers.typed || offer.is_keyword() && offer.label.eq_ignore_ascii_case(&offers.typed);
        is_named && offer.is_call() == after.starts_with('(') && !offer.documentation.is_empty()
    };
    let offer = offers.items.iter().find(is_meant)?;
    let (kind, value) = match context.client.shows_markdown {
        true => (MarkupKind::Markdown, format!("```\n{}\n```\n\n{}", offer.detail, offer.documentation)),
        false => (MarkupKind::PlainText, format!("{}\n\n{}", offer.detail, offer.documentation)),
    };
    let range = context.range(block, end.saturating_sub(cursor.escaped(&offers.typed).len())..end);
    Some(Hover { contents: HoverContents::Markup(MarkupContent { kind, value }), range: Some(range) })
}

/// The overloads of the innermost known function whose parenthesis is open.
pub fn signature(context: &Context<'_>, offset: usize) -> Option<SignatureHelp> {
    let (block, offset) = context.block_at(offset)?;
    let cursor = Cursor::new(block, offset).filter(Cursor::is_in_code)?;
    let (site, table) = (Site { context, block, cursor: &cursor }, block.dialect.inner().table());
    Tokens::new(&cursor.before, block.dialect).calls().into_iter().find_map(|call| {
        let overloads = table.find(if call.receiver.is_some() { Form::Method } else { Form::Global }, call.name);
        let position = call.argument + usize::from(call.receiver.is_some());
        let kinds = call.receiver.filter(|_| overloads.len() > 1).map(|receiver| completion::kinds_of(&site, receiver));
        let fit = |function: &Function| {
            (kinds.is_none_or(|kinds| completion::receives(function, kinds)), function.param_at(position).is_some())
        };
        let (active, _) = overloads.iter().enumerate().rev().max_by_key(|(_, function)| fit(function))?;
        let signatures: Vec<_> = overloads.iter().map(|function| information(function, call.argument)).collect();
        let active_parameter = signatures[active].active_parameter;
        Some(SignatureHelp { signatures, active_signature: Some(active as u32), active_parameter })
    })
}

fn information(function: &Function, argument: usize) -> SignatureInformation {
    let labels = function.param_labels();
    let active = if function.variadic { argument.min(labels.len().saturating_sub(1)) } else { argument };
    let parameter = |label| ParameterInformation { label: ParameterLabel::Simple(label), documentation: None };
    SignatureInformation {
        label: function.to_string(),
        documentation: Some(Documentation::String(completion::documentation(function))),
        parameters: Some(labels.into_iter().map(parameter).collect()),
        active_parameter: Some(active as u32),
    }
}
