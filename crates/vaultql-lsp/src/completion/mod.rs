//! What may be written at the cursor.

mod base;
mod clauses;
mod expression;
mod members;
mod offer;
mod search;
mod vault;

use std::collections::HashSet;

use lsp_types::{CompletionItem, CompletionTextEdit, Documentation, MarkupContent, MarkupKind, TextEdit};
pub use members::{kinds_of, receives};
pub use offer::{Offer, documentation};
use vaultql::Dialect;

use crate::cursor::Cursor;
use crate::document::{Block, Context};

/// The cursor and all around it.
pub struct Site<'s, 'c> {
    pub context: &'s Context<'c>,
    pub block: &'s Block,
    pub cursor: &'s Cursor,
}

/// All that fits a place, the likeliest first. The editor narrows it to what has been typed.
#[derive(Default)]
pub struct Offers {
    /// The text before the cursor that an offer replaces.
    pub typed: String,
    pub items: Vec<Offer>,
}

impl Offers {
    fn new(typed: &str, items: Vec<Offer>) -> Self {
        Self { typed: typed.to_owned(), items }
    }
}

pub fn offers(site: &Site<'_, '_>) -> Offers {
    match (&site.cursor.scalar, site.block.dialect) {
        (Some(scalar), _) => base::offers(site, scalar),
        (None, Dialect::ObsidianSearch) => search::offers(site),
        (None, _) => expression::offers(site),
    }
}

pub fn complete(context: &Context<'_>, offset: usize) -> Option<Vec<CompletionItem>> {
    let (block, offset) = context.block_at(offset)?;
    let cursor = Cursor::new(block, offset)?;
    let Offers { typed, mut items } = offers(&Site { context, block, cursor: &cursor });
    // The protocol allows no edit over several lines, which is what an unclosed string may reach across.
    let start = block.text()[..offset].strip_suffix(&cursor.escaped(&typed)).filter(|_| !typed.contains('\n'))?.len();
    let range = context.range(block, start..offset);
    let mut seen = HashSet::new();
    items.retain(|offer| seen.insert((offer.label.clone(), offer.is_call())));
    let item = |(rank, offer): (usize, Offer)| {
        let value = Some(offer.documentation).filter(|text| !text.is_empty());
        let shown = |value| match context.client.shows_markdown {
            true => Documentation::MarkupContent(MarkupContent { kind: MarkupKind::Markdown, value }),
            false => Documentation::String(value),
        };
        CompletionItem {
            text_edit: Some(CompletionTextEdit::Edit(TextEdit { range, new_text: cursor.escaped(&offer.text) })),
            kind: Some(offer.kind),
            detail: offer.detail.lines().next().map(str::to_owned),
            documentation: value.map(shown),
            sort_text: Some(format!("{rank:06}")),
            label: offer.label,
            ..CompletionItem::default()
        }
    };
    Some(items.into_iter().enumerate().map(item).collect())
}
