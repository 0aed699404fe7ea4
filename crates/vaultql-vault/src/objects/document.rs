//! One note's text, and what is parsed from it when first asked for.

use std::cell::OnceCell;
use std::ops::Range;

use vaultql_core::{Object, Text, Value};

use super::blocks::Blocks;
use super::inline::{Inline, InlineKind};
use super::{Draft, properties, tags};

pub(super) struct Document<'t> {
    /// The page's name: its path without `.md`.
    pub name: &'t str,
    pub text: &'t str,
    /// The YAML between the frontmatter's fences.
    pub yaml: Option<Range<usize>>,
    /// The end of the closing fence, or zero.
    pub body_start: usize,
    frontmatter: OnceCell<Option<Object>>,
    page_tags: OnceCell<Vec<Text>>,
    blocks: OnceCell<Blocks>,
    /// The end of each character outside ASCII, and how many more bytes than UTF-16 units lie before that.
    surplus: OnceCell<Vec<(usize, usize)>>,
}

impl<'t> Document<'t> {
    pub fn new(name: &'t str, text: &'t str) -> Self {
        let yaml = frontmatter_range(text);
        Self {
            name,
            text,
            body_start: yaml.as_ref().map_or(0, |yaml| yaml.end + "---".len()),
            yaml,
            frontmatter: OnceCell::new(),
            page_tags: OnceCell::new(),
            blocks: OnceCell::new(),
            surplus: OnceCell::new(),
        }
    }

    pub fn slice(&self, range: &Range<usize>) -> &'t str {
        self.text.get(range.clone()).unwrap_or_default()
    }

    pub fn body(&self) -> &'t str {
        &self.text[self.body_start..]
    }

    /// The frontmatter's properties, unless it is missing or not YAML.
    pub fn frontmatter(&self) -> Option<&Object> {
        let read = || match properties::read(self.slice(self.yaml.as_ref()?))? {
            Value::Object(object) => Some(std::sync::Arc::unwrap_or_clone(object)),
            _ => Some(Object::new()),
        };
        self.frontmatter.get_or_init(read).as_ref()
    }

    /// The tags that every object of the page inherits.
    pub fn page_tags(&self) -> &[Text] {
        self.page_tags.get_or_init(|| tags::of_page(self))
    }

    pub fn blocks(&self) -> &Blocks {
        self.blocks.get_or_init(|| Blocks::parse(self.text, self.body_start))
    }

    /// A byte offset in UTF-16 units.
    pub fn position(&self, at: usize) -> usize {
        let surplus = self.surplus.get_or_init(|| {
            let mut total = 0;
            let wide = self.text.char_indices().filter(|(_, c)| !c.is_ascii());
            wide.map(|(at, c)| {
                total += c.len_utf8() - c.len_utf16();
                (at + c.len_utf8(), total)
            })
            .collect()
        });
        at - surplus[..surplus.partition_point(|&(end, _)| end <= at)].last().map_or(0, |&(_, total)| total)
    }

    /// The `ref` of what is written at a byte offset.
    pub fn reference(&self, at: usize) -> String {
        format!("{}@{}", self.name, self.position(at))
    }

    /// The `ref` and `tag` with which most objects begin.
    pub fn draft(&self, tag: &str, at: usize) -> Draft {
        Draft::default().with("ref", self.reference(at)).with("tag", tag)
    }

    /// The name of a hashtag, without `#` and angle brackets.
    pub fn tag_name(&self, hashtag: &Inline) -> &'t str {
        let written = self.slice(&hashtag.range);
        written.strip_prefix("#<").and_then(|name| name.strip_suffix('>')).or(written.get(1..)).unwrap_or_default()
    }

    /// The distinct hashtags among `inlines`.
    pub fn hashtags<'i>(&self, inlines: impl IntoIterator<Item = &'i Inline>) -> Vec<Text> {
        let hashtags = inlines.into_iter().filter(|inline| inline.kind == InlineKind::Hashtag);
        tags::distinct(hashtags.map(|hashtag| self.tag_name(hashtag).into()))
    }

    /// The `[name: value]` attributes among `inlines` whose values are YAML.
    pub fn attributes<'i>(&self, inlines: impl IntoIterator<Item = &'i Inline>) -> Vec<(Text, Value)> {
        let read = |attribute: &Inline| {
            let (name, value) = self.slice(&attribute.range).strip_prefix('[')?.strip_suffix(']')?.split_once(':')?;
            let value = value.strip_prefix(':').unwrap_or(value).trim_start();
            Some((name.into(), properties::read(value).filter(|_| !value.is_empty())?))
        };
        inlines.into_iter().filter(|inline| inline.kind == InlineKind::Attribute).filter_map(read).collect()
    }

    /// The text of `range` without the `omitted` inlines, which come in order of their starts, trimmed.
    pub fn without<'i>(&self, range: &Range<usize>, omitted: impl IntoIterator<Item = &'i Inline>) -> String {
        let (mut kept, mut at) = (String::new(), range.start);
        for inline in omitted.into_iter().take_while(|inline| inline.range.start < range.end) {
            kept.push_str(self.slice(&(at..inline.range.start)));
            at = at.max(inline.range.end);
        }
        kept.push_str(self.slice(&(at..range.end)));
        kept.trim().to_owned()
    }
}

/// Both fences are exactly `---`.
fn frontmatter_range(text: &str) -> Option<Range<usize>> {
    let start = text.starts_with("---\n").then_some("---\n".len())?;
    let is_fence = |at: &usize| matches!(text.as_bytes().get(at + "---".len()), None | Some(b'\n'));
    let mut fences = memchr::memmem::find_iter(text.as_bytes(), "\n---").map(|at| at + 1);
    Some(start..fences.find(is_fence)?)
}
