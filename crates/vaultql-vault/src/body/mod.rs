//! What a note's Markdown holds: tags, links, inline fields, list items and headings.
//!
//! Lines count from 0 at the top of the file, frontmatter included.

mod fields;
mod items;
mod lines;
mod links;
mod masks;
mod outline;
mod structure;
mod tags;

pub use fields::InlineField;
pub(crate) use fields::{emoji_dates, separators};
pub use items::{Heading, ListItem};
use lines::Lines;
pub use links::BodyLink;
pub use outline::{Outline, outline};
use structure::Structure;
pub(crate) use tags::tag_name;
pub use tags::{Tag, tags_in};

/// A parsed body, from which each part is extracted on demand.
pub(crate) struct Body<'t> {
    /// The whole note.
    text: &'t str,
    start: usize,
    lines: Lines<'t>,
    structure: Structure,
    /// The first line that passes the limit on nesting.
    pub(crate) too_deep: Option<u32>,
}

impl<'t> Body<'t> {
    pub(crate) fn parse(text: &'t str, start: usize) -> Self {
        let lines = Lines::new(text);
        let (shallow, too_deep) = masks::flatten_deep_lines(text, start, &lines);
        let mut structure = Structure::parse(&shallow, start, &lines);
        if let Some(uncommented) = masks::blank_comment_blocks(&shallow, start, &structure.verbatim) {
            let Structure { blocks, items, headings, .. } = Structure::parse(&uncommented, start, &lines);
            structure = Structure { blocks, items, headings, ..structure };
        }
        Self { text, start, lines, structure, too_deep }
    }
}

/// The text with the lines that nest past the limit made plain, at the same offsets.
pub(crate) fn shallow(text: &str, start: usize) -> std::borrow::Cow<'_, str> {
    masks::flatten_deep_lines(text, start, &Lines::new(text)).0
}
