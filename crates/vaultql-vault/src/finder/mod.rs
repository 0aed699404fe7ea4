//! Finds the queries in a note's text.
//!
//! Every offset counts bytes of the very text that is given, whatever its line endings.

mod excerpt;
mod prose;
mod space;
mod walk;

use std::borrow::Cow;

pub use excerpt::Excerpt;
pub use space::is_silverbullet_space;
use vaultql_core::Span;

/// What holds a query.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A fenced `dataview` block.
    Dataview,
    /// A fenced `base` block.
    Base,
    /// A fenced `query` block: SilverBullet's in a [space](is_silverbullet_space), Obsidian's search elsewhere.
    Query,
    /// A fenced `dataviewjs` block.
    DataviewJs,
    /// `` `= expression` ``. The query's text lacks the `=`.
    Inline,
    /// `` `$= script` ``. The query's text lacks the `$=`.
    InlineJs,
    /// `![[x.base#View]]` or `![](x.base)`. The query's text is empty.
    Embed {
        /// The base, as the link spells it.
        target: String,
        /// The view, if one is named.
        view: Option<String>,
    },
}

/// The fence around a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fence {
    /// A backtick or a tilde.
    pub character: char,
    /// How many of them open the block.
    pub length: usize,
    /// The word that names the block's language.
    pub language: Span,
    /// The closing run, unless the block ends with its container or the note.
    pub closing: Option<Span>,
}

/// A query in a note.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found {
    /// What holds it.
    pub kind: Kind,
    /// The whole construct, from its first fence character, backtick or `!` to its last, with no line ending after.
    pub span: Span,
    /// The query's text, and where each part of it stands in the note.
    pub excerpt: Excerpt,
    /// What a further line must start with to stay in the same quotes and list items.
    pub prefix: String,
    /// The fence, if it is a block.
    pub fence: Option<Fence>,
    /// Whether it has its lines to itself, apart from the markers of quotes and lists.
    pub stands_alone: bool,
    /// Whether it is in a table's cell.
    pub in_table: bool,
}

/// The queries of a note, in order. Those in frontmatter, code, HTML blocks and comments are not queries.
pub fn find(note: &str) -> Vec<Found> {
    if !may_hold_query(note) {
        return Vec::new();
    }
    let text = without_lone_returns(note);
    let mark = if text.starts_with('\u{feff}') { '\u{feff}'.len_utf8() } else { 0 };
    let start = mark + crate::body_start(&text[mark..]);
    let walk::Walked { mut found, verbatim, tables } = walk::walk(&text, start);
    found.extend(prose::embeds(&text, start, &verbatim));
    found.sort_by_key(|query| query.span);
    found.dedup_by(|next, kept| next.span.start < kept.span.end);
    let comments = prose::comments(&text, start, &verbatim);
    found.retain(|query| !covers(&comments, query.span.start));
    prose::place(&text, start, &tables, &mut found);
    found
}

/// The line ending in use at `offset`: that of its line or, on a last line without one, of the line before.
pub fn line_ending(note: &str, offset: usize) -> &'static str {
    let bytes = note.as_bytes();
    let offset = offset.min(bytes.len());
    let next = memchr::memchr2(b'\r', b'\n', &bytes[offset..]).map(|at| offset + at);
    match next.or_else(|| memchr::memrchr2(b'\r', b'\n', bytes)).map(|at| bytes.split_at(at)) {
        Some((_, [b'\r', b'\n', ..]) | ([.., b'\r'], [b'\n', ..])) => "\r\n",
        Some((_, [b'\r', ..])) => "\r",
        _ => "\n",
    }
}

/// Spares most notes the Markdown parser.
fn may_hold_query(note: &str) -> bool {
    let has = |needle: &str| memchr::memmem::find(note.as_bytes(), needle.as_bytes()).is_some();
    let is_inline = |at: usize| note[at + 1..].trim_start().starts_with(['=', '$', '>']);
    has("```") || has("~~~") || has("![") || memchr::memchr_iter(b'`', note.as_bytes()).any(is_inline)
}

/// The text with `\n` for each `\r` that ends a line by itself, which the Markdown parser takes only in part.
fn without_lone_returns(note: &str) -> Cow<'_, str> {
    let mut text = Cow::Borrowed(note);
    for at in memchr::memchr_iter(b'\r', note.as_bytes()).filter(|at| note.as_bytes().get(at + 1) != Some(&b'\n')) {
        text.to_mut().replace_range(at..=at, "\n");
    }
    text
}

/// Whether one of the ordered, disjoint `spans` holds `offset`.
fn covers(spans: &[Span], offset: usize) -> bool {
    spans.get(spans.partition_point(|span| span.end <= offset)).is_some_and(|span| span.start <= offset)
}

impl Found {
    fn new(kind: Kind, span: Span, excerpt: Excerpt) -> Self {
        Self { kind, span, excerpt, prefix: String::new(), fence: None, stands_alone: false, in_table: false }
    }

    /// The query's text, without prefixes and with `\n` for every line ending.
    pub fn text(&self) -> &str {
        self.excerpt.text()
    }
}
