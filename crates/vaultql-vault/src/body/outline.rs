//! The parts of a note within which Obsidian's search can match.

use vaultql_core::Span;

use super::Body;

/// Ranges of a note's bytes, each list in the order of the text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Outline {
    /// The top-level blocks, where each item of a list is a block of its own.
    pub blocks: Vec<Span>,
    /// From each heading to the next of any level, and what precedes the first.
    pub sections: Vec<Span>,
    /// Each task without its sublists, with its status.
    pub tasks: Vec<(Span, char)>,
}

/// The outline of the body that starts at `body_start` in `text`.
pub fn outline(text: &str, body_start: usize) -> Outline {
    let body = Body::parse(text, text.floor_char_boundary(body_start));
    let structure = &body.structure;
    let trimmed = |span: Span| Span::new(span.start, span.start + text[span.range()].trim_end().len());

    let items = structure.items.iter().filter(|place| !place.is_quoted).map(|place| body.item_span(place));
    let others = structure.blocks.iter().filter(|block| !block.is_list).map(|block| block.span.within(text));
    let mut blocks: Vec<Span> = others.chain(items).map(trimmed).collect();
    blocks.sort_unstable();

    let headings = structure.headings.iter().map(|(heading, _)| heading.start);
    let bounds: Vec<usize> = [body.start].into_iter().chain(headings).chain([text.len()]).collect();
    let sections = bounds.windows(2).map(|pair| trimmed(Span::new(pair[0], pair[1])));

    Outline {
        blocks,
        sections: sections.filter(|section| section.start < section.end).collect(),
        tasks: structure.items.iter().filter_map(|place| Some((body.item_span(place), body.status(place)?))).collect(),
    }
}
