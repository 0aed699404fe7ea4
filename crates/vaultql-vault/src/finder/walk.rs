//! Takes the fenced blocks and inline queries from the Markdown parser's events.

use pulldown_cmark::{CodeBlockKind, Event, LinkType, Options, Parser, Tag, TagEnd};
use vaultql_core::Span;

use super::{Excerpt, Fence, Found, Kind, covers, prose};
use crate::WrittenLink;

/// What one pass over a note gives. Every list is in the order of the text.
#[derive(Default)]
pub(super) struct Walked {
    pub(super) found: Vec<Found>,
    /// Code and HTML, where nothing is an embed or a comment.
    pub(super) verbatim: Vec<Span>,
    pub(super) tables: Vec<Span>,
}

pub(super) fn walk(text: &str, start: usize) -> Walked {
    let shallow = crate::body::shallow(text, start);
    let options = Options::ENABLE_TABLES | Options::ENABLE_OLD_FOOTNOTES;
    let (mut walked, mut block) = (Walked::default(), None);
    for (event, range) in Parser::new_ext(&shallow[start..], options).into_offset_iter() {
        let span = Span::new(start + range.start, start + range.end);
        match event {
            Event::Start(Tag::CodeBlock(kind)) => {
                walked.verbatim.push(span);
                block = matches!(kind, CodeBlockKind::Fenced(_)).then(|| open(text, span)).flatten();
            }
            Event::Text(piece) => {
                if let Some(Found { excerpt, .. }) = &mut block {
                    excerpt.push(if range.is_empty() { &piece } else { &text[span.range()] }, span);
                }
            }
            Event::End(TagEnd::CodeBlock) => walked.found.extend(block.take().map(|block| close(text, block))),
            Event::Code(_) => {
                walked.verbatim.push(span);
                walked.found.extend(inline(text, span, covers(&walked.tables, span.start)));
            }
            Event::Start(Tag::HtmlBlock) | Event::InlineHtml(_) => walked.verbatim.push(span),
            Event::Start(Tag::Table(_)) => walked.tables.push(span),
            Event::Start(Tag::Image { link_type: LinkType::Inline, dest_url, .. }) => {
                let link = WrittenLink::from_markdown(&text[span.range()], &dest_url);
                walked.found.extend(link.and_then(|link| prose::embed(&link, span)));
            }
            _ => {}
        }
    }
    walked
}

/// The block at `span`, still without its text, if its language is one of the queries'.
fn open(text: &str, span: Span) -> Option<Found> {
    let start = span.start + text[span.range()].find(['`', '~'])?;
    let line = text[start..span.end].split_inclusive('\n').next()?;
    let character = line.chars().next()?;
    let after_run = line.trim_start_matches(character);
    let word = after_run.split_whitespace().next()?;
    let kind = match word {
        "dataview" => Kind::Dataview,
        "base" => Kind::Base,
        "query" => Kind::Query,
        "dataviewjs" => Kind::DataviewJs,
        _ => return None,
    };
    let word_start = start + line.len() - after_run.trim_start().len();
    let language = Span::new(word_start, word_start + word.len());
    let fence = Fence { character, length: line.len() - after_run.len(), language, closing: None };
    Some(Found {
        fence: Some(fence),
        ..Found::new(kind, Span::new(start, span.end), Excerpt::empty(start + line.len()))
    })
}

/// Finds the closing fence, which is whatever the parser counts to the block after its text.
fn close(text: &str, mut block: Found) -> Found {
    let text_end = block.excerpt.to_note(block.text().len()).min(block.span.end);
    let rest = text[text_end..block.span.end].trim_end();
    if let Some(fence) = &mut block.fence {
        let before_run = rest.trim_end_matches(fence.character);
        let run = Span::new(text_end + before_run.len(), text_end + rest.len());
        fence.closing = Some(run).filter(|run| run.start < run.end);
        let unclosed_end = || text[..text_end].trim_end_matches(['\r', '\n']).len();
        block.span.end = fence.closing.map_or_else(unclosed_end, |run| run.end);
    }
    block
}

/// The query that the code span is, if it is one.
fn inline(text: &str, span: Span, in_table: bool) -> Option<Found> {
    let written = text[span.range()].trim_start_matches('`');
    let ticks = span.end - span.start - written.len();
    let code = written.get(..written.len().checked_sub(ticks)?)?.trim_start();
    let (kind, query) = match (code.strip_prefix("$="), code.strip_prefix('=')) {
        (Some(script), _) => (Kind::InlineJs, script),
        // `==` and `=>` are prose about operators: no expression starts so.
        (_, Some(expression)) if !expression.starts_with(['=', '>']) => (Kind::Inline, expression),
        _ => return None,
    };
    let mut at = span.end - ticks - query.trim_start().len();
    let mut excerpt = Excerpt::empty(at);
    let line_start = |text: &str| text[..span.start].rfind('\n').map_or(0, |at| at + 1);
    let depth = if query.contains('\n') { prose::markers(&text[line_start(text)..]).matches('>').count() } else { 0 };
    for (index, line) in query.trim().split_inclusive('\n').enumerate() {
        let own = if index == 0 { line } else { unquoted(line, depth) };
        let own_start = at + line.len() - own.len();
        // A bar in a cell is escaped from the table, not from the query.
        let is_dropped = |offset: &usize| match own.as_bytes()[*offset..] {
            [b'\\', b'|', ..] => in_table,
            [first, ..] => first == b'\r',
            [] => true,
        };
        let mut from = 0;
        for to in (0..=own.len()).filter(is_dropped) {
            excerpt.push(&own[from..to], Span::new(own_start + from, own_start + to));
            from = to + 1;
        }
        at += line.len();
    }
    (!excerpt.text().is_empty()).then(|| Found::new(kind, span, excerpt))
}

/// The line without its indentation and up to `depth` quote markers.
fn unquoted(line: &str, depth: usize) -> &str {
    let blanks = [' ', '\t'];
    (0..depth).fold(line.trim_start_matches(blanks), |line, _| {
        line.strip_prefix('>').unwrap_or(line).trim_start_matches(blanks)
    })
}
