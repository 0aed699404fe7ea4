//! The wikilinks, Markdown links and embeds in a body.

use vaultql_core::Span;

use super::Body;
use super::structure::covers;
use crate::WrittenLink;

/// A link or embed in a note's body.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BodyLink {
    /// The link.
    pub link: WrittenLink,
    /// The line on which it starts, from 0.
    pub line: u32,
}

impl Body<'_> {
    pub(crate) fn links(&self) -> Box<[BodyLink]> {
        let wikilinks = self.wikilinks();
        let wiki = wikilinks.iter().filter_map(|span| Some((span.start, WrittenLink::wiki(&self.text[span.range()])?)));
        // To the Markdown parser, `[[a]](b)` is a link to `b`.
        let markdown = self.structure.markdown_links.iter().filter(|(span, _)| !covers(&wikilinks, span.start));
        let mut links: Vec<_> =
            wiki.chain(markdown.filter_map(|(span, link)| Some((span.start, link.clone()?)))).collect();
        links.sort_by_key(|(start, _)| *start);
        links.into_iter().map(|(start, link)| BodyLink { link, line: self.lines.at(start) }).collect()
    }

    /// Where the wikilinks are, each with its `!`. The first `]]` closes the last `[[` before it.
    pub(super) fn wikilinks(&self) -> Vec<Span> {
        let bytes = self.text.as_bytes();
        let (mut spans, mut open) = (Vec::new(), None);
        for at in memchr::memchr3_iter(b'[', b']', b'\n', &bytes[self.start..]).map(|at| self.start + at) {
            match bytes[at..] {
                [b'\n', ..] => open = None,
                [b'[', b'[', ..] => open = Some(at),
                [b']', b']', ..] => {
                    let Some(start) = open.take().filter(|&start| !covers(&self.structure.verbatim, start)) else {
                        continue;
                    };
                    match bytes[..start] {
                        [.., b'\\'] => {}
                        [.., b'!'] => spans.push(Span::new(start - 1, at + 2)),
                        _ => spans.push(Span::new(start, at + 2)),
                    }
                }
                _ => {}
            }
        }
        spans
    }
}
