//! A query that was pasted with its code fence.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

use crate::failure::{Failure, Status};

/// What a fence says of the text inside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    Dataview,
    Base,
    Query,
}

/// A fenced block.
pub struct Block {
    /// What its fence says, if anything.
    pub language: Option<Language>,
    /// The bytes between its fences.
    pub inside: Range<usize>,
}

/// The block that a text is, if it is one and nothing else.
pub fn unwrap(text: &str) -> Result<Option<Block>, Failure> {
    let start = text.len() - text.trim_start().len();
    let block = &text[start..];
    if !block.starts_with("```") && !block.starts_with("~~~") {
        return Ok(None);
    }
    let mut events = Parser::new(block).into_offset_iter();
    let Some((Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))), whole)) = events.next() else {
        return Ok(None);
    };
    let language = match info.split_whitespace().next().unwrap_or_default().to_ascii_lowercase().as_str() {
        "dataview" => Some(Language::Dataview),
        "base" => Some(Language::Base),
        "query" => Some(Language::Query),
        "" | "yaml" | "sql" | "text" => None,
        "dataviewjs" => {
            return Err(Failure::new(Status::Fault, "dataviewjs", "a `dataviewjs` block is JavaScript, not a query")
                .help("rewrite it in Dataview's query language, in a `dataview` block"));
        }
        _ => return Ok(None),
    };
    if !block[whole.end..].trim().is_empty() {
        return Err(Failure::usage("wrong_usage", "text follows the fenced block")
            .help("give one block; `vaultql check --vault DIR` finds the queries inside notes"));
    }
    let first = block.find('\n').map_or(block.len(), |at| at + 1);
    let last = events.filter(|(event, _)| matches!(event, Event::Text(_))).last().map_or(first, |(_, line)| line.end);
    let inside = &block[first..last];
    let length = inside.strip_suffix('\n').unwrap_or(inside).len();
    Ok(Some(Block { language, inside: start + first..start + first + length }))
}
