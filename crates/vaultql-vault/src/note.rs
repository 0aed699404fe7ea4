//! One file of a vault, read and parsed as it is asked for.

use std::fmt;
use std::ops::ControlFlow;
use std::sync::{Arc, LazyLock, OnceLock};

use vaultql_core::{FileId, Object, Text};

use crate::cache::Cache;
use crate::summary::Summary;
use crate::vault::File;
use crate::{
    BodyLink, FieldKey, Heading, InlineField, ListItem, Needs, Stat, Tag, TagKey, Vault, WrittenLink, frontmatter,
};

/// A handle on a file. One that is not Markdown, or cannot be read, has an empty frontmatter and body.
#[derive(Clone, Copy)]
pub struct Note<'v> {
    pub(crate) vault: &'v Vault,
    pub(crate) file: &'v File,
    pub(crate) id: FileId,
    pub(crate) is_taken_as_markdown: bool,
}

/// A file's decoded text, with `\n` for every line ending.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Contents {
    /// The whole text.
    pub text: String,
    /// The offset of the first byte after the frontmatter.
    pub body_start: usize,
}

impl<'v> Note<'v> {
    /// Its place in the vault.
    pub fn id(self) -> FileId {
        self.id
    }

    /// Its vault path, with composed accents.
    pub fn path(self) -> &'v Text {
        &self.file.path
    }

    /// Its path as the source spells it, which is the one to open on disk.
    pub fn source_path(self) -> &'v str {
        self.vault.spelling(self.path())
    }

    /// The last part of its path, with the extension.
    pub fn name(self) -> &'v str {
        self.path().rsplit_once('/').map_or(self.path(), |(_, name)| name)
    }

    /// Its name without the extension.
    pub fn stem(self) -> &'v str {
        self.name().rsplit_once('.').map_or(self.name(), |(stem, _)| stem)
    }

    /// What follows the last dot of its name.
    pub fn extension(self) -> &'v str {
        self.name().rsplit_once('.').map_or("", |(_, extension)| extension)
    }

    /// The path of its folder; empty at the root.
    pub fn folder(self) -> &'v str {
        self.path().rsplit_once('/').map_or("", |(folder, _)| folder)
    }

    /// Whether its extension is `md`, in any case, or this handle comes from [`as_markdown`](Self::as_markdown).
    pub fn is_markdown(self) -> bool {
        let ending = self.path().as_bytes().last_chunk::<3>();
        self.is_taken_as_markdown || ending.is_some_and(|ending| ending.eq_ignore_ascii_case(b".md"))
    }

    /// A handle that reads the file as Markdown whatever its extension. Other handles, and backlinks, are unaffected.
    #[must_use]
    pub fn as_markdown(self) -> Self {
        Self { is_taken_as_markdown: true, ..self }
    }

    /// Its size and times; zeros if the source cannot tell.
    pub fn stat(self) -> Stat {
        *self.file.cache.get_or_init(Box::default).stat.get_or_init(|| self.vault.stat(self.path()))
    }

    /// Reads the file once and parses what `needs` will ask for. Only a hint: every answer is the same without it.
    pub fn load(self, needs: &Needs) {
        let cache = self.cache();
        if cache.satisfies(needs) {
            return;
        }
        let fill = |text: &str| cache.fill(text, needs, |code, message| self.vault.warn(code, self.path(), message));
        if self.is_markdown() { self.vault.with_text_or_empty(self.path(), fill) } else { fill("") }
    }

    /// Its properties. Dates and links are text.
    pub fn frontmatter(self) -> &'v Arc<Object> {
        self.parsed_frontmatter().unwrap_or_else(|| &frontmatter::EMPTY)
    }

    /// Whether it has frontmatter that is not a YAML mapping.
    pub fn frontmatter_is_broken(self) -> bool {
        self.parsed_frontmatter().is_none()
    }

    /// The tags under `tags` or `tag`, without `#`.
    pub fn frontmatter_tags(self) -> Vec<Text> {
        frontmatter::tags(self.frontmatter())
    }

    /// The names under `aliases` or `alias`.
    pub fn aliases(self) -> Vec<Text> {
        frontmatter::aliases(self.frontmatter())
    }

    /// The properties' values, at any depth, that are one whole link.
    pub fn frontmatter_links(self) -> Vec<WrittenLink> {
        frontmatter::links(self.frontmatter())
    }

    /// The tags of the body in order, repeats included.
    pub fn body_tags(self) -> &'v [Tag] {
        let needs = || Needs { all_tags: true, ..Needs::default() };
        match self.cache().digest.get() {
            Some(digest) if !digest.summary.has_candidate_tags() => &[],
            _ => self.part(&self.cache().body().tags, needs).map_or(&[], |tags| tags),
        }
    }

    /// Whether the frontmatter or the body has `tag`, or a tag nested under it, ignoring case.
    pub fn has_tag(self, tag: &TagKey) -> bool {
        let stop_at_match =
            |name: &str| if tag.matches(name) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) };
        frontmatter::each_tag(self.frontmatter(), stop_at_match).is_break()
            || (self.summary().may_have_tag(tag) && self.body_tags().iter().any(|found| tag.matches(&found.name)))
    }

    /// The wikilinks, internal Markdown links and embeds of the body, in order.
    pub fn links(self) -> &'v [BodyLink] {
        self.part(&self.cache().body().links, || Needs { links: true, ..Needs::default() }).map_or(&[], |links| links)
    }

    /// False only if no field of [`fields`](Self::fields) has this key, as written or sanitised. Parses no body.
    pub fn may_have_field(self, key: &FieldKey) -> bool {
        self.summary().may_have_field(key)
    }

    /// The page's inline fields in Dataview's order: those of list items that are not tasks, then the others.
    pub fn fields(self) -> &'v [InlineField] {
        let needs = || Needs { all_fields: true, ..Needs::default() };
        match self.cache().digest.get() {
            Some(digest) if !digest.summary.has_candidate_fields() => &[],
            _ => self.part(&self.cache().body().fields, needs).map_or(&[], |fields| fields),
        }
    }

    /// The list items and tasks at every depth, in order.
    pub fn items(self) -> &'v [ListItem] {
        self.lists().map_or(&[], |lists| &lists.items)
    }

    /// The headings in order.
    pub fn headings(self) -> &'v [Heading] {
        self.lists().map_or(&[], |lists| &lists.headings)
    }

    /// The text of this file, whatever its kind. It is read anew each time.
    pub fn contents(self) -> Contents {
        self.vault.with_text_or_empty(self.path(), |text| Contents {
            text: text.to_owned(),
            body_start: if self.is_markdown() { frontmatter::body_start(text) } else { 0 },
        })
    }

    fn cache(self) -> &'v Cache {
        /// Stands in for an attachment's own, which may hold what was read of it as Markdown.
        static BLANK: LazyLock<Cache> = LazyLock::new(Cache::default);
        if self.is_markdown() { self.file.cache.get_or_init(Box::default) } else { &BLANK }
    }

    /// What is in `cell`, after loading if it is empty. It stays empty where the summary shows that there is nothing.
    fn part<Part>(self, cell: &'v OnceLock<Part>, needs: impl FnOnce() -> Needs) -> Option<&'v Part> {
        cell.get().or_else(|| {
            self.load(&needs());
            cell.get()
        })
    }

    fn parsed_frontmatter(self) -> Option<&'v Arc<Object>> {
        self.part(&self.cache().frontmatter, || Needs { frontmatter: true, ..Needs::default() })?.as_ref()
    }

    fn summary(self) -> Summary {
        let digest = self.part(&self.cache().digest, || Needs { frontmatter: true, ..Needs::default() });
        digest.map(|digest| digest.summary).unwrap_or_default()
    }

    fn lists(self) -> Option<&'v crate::cache::Lists> {
        self.part(&self.cache().body().lists, || Needs { items: true, ..Needs::default() })
    }
}

impl fmt::Debug for Note<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Note").field(self.path()).finish()
    }
}
