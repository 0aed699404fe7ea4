//! What has been parsed of one note, and how one reading of the file fills in the rest.

use std::hash::BuildHasher;
use std::sync::{Arc, OnceLock};

use vaultql_core::Object;

use crate::body::Body;
use crate::limits::MAX_MARKDOWN_NESTING;
use crate::summary::Summary;
use crate::{BodyLink, FieldKey, Heading, InlineField, ListItem, Stat, Tag, TagKey, frontmatter};

/// What a query will ask of each note.
#[derive(Clone, Debug, Default)]
pub struct Needs {
    /// The frontmatter.
    pub frontmatter: bool,
    /// The links of the frontmatter and the body.
    pub links: bool,
    /// Every tag of the frontmatter and the body.
    pub all_tags: bool,
    /// Every inline field of the page.
    pub all_fields: bool,
    /// The list items and headings.
    pub items: bool,
    /// These inline fields, where the note may have them.
    pub fields: Vec<FieldKey>,
    /// Whether the note has these tags.
    pub tags: Vec<TagKey>,
}

impl Needs {
    /// Everything that a note has.
    pub fn everything() -> Self {
        Self { frontmatter: true, links: true, all_tags: true, all_fields: true, items: true, ..Self::default() }
    }

    fn covers_frontmatter(&self) -> bool {
        self.frontmatter || self.links || self.all_tags || !self.tags.is_empty()
    }

    fn covers_anything(&self) -> bool {
        self.covers_frontmatter() || self.all_fields || self.items || !self.fields.is_empty()
    }
}

/// What every first reading keeps.
#[derive(Clone, Copy, Default)]
pub(crate) struct Digest {
    pub(crate) summary: Summary,
    /// Tells a later scan whether the text has changed.
    pub(crate) fingerprint: u64,
}

pub(crate) fn fingerprint(text: &str) -> u64 {
    rustc_hash::FxBuildHasher.hash_one(text)
}

#[derive(Default)]
pub(crate) struct Lists {
    pub(crate) items: Box<[ListItem]>,
    pub(crate) headings: Box<[Heading]>,
}

#[derive(Default)]
pub(crate) struct Cache {
    pub(crate) stat: OnceLock<Stat>,
    pub(crate) digest: OnceLock<Digest>,
    /// None if it is broken.
    pub(crate) frontmatter: OnceLock<Option<Arc<Object>>>,
    /// Boxed, since most queries parse no body.
    body: OnceLock<Box<BodyParts>>,
}

#[derive(Default)]
pub(crate) struct BodyParts {
    pub(crate) tags: OnceLock<Box<[Tag]>>,
    pub(crate) links: OnceLock<Box<[BodyLink]>>,
    pub(crate) fields: OnceLock<Box<[InlineField]>>,
    pub(crate) lists: OnceLock<Lists>,
}

/// The parts of a body that are needed and not yet parsed.
#[derive(Default, PartialEq)]
struct Missing {
    tags: bool,
    links: bool,
    fields: bool,
    lists: bool,
}

impl Cache {
    pub(crate) fn body(&self) -> &BodyParts {
        self.body.get_or_init(Box::default)
    }

    pub(crate) fn satisfies(&self, needs: &Needs) -> bool {
        let Some(digest) = self.digest.get() else { return !needs.covers_anything() };
        (self.frontmatter.get().is_some() || !needs.covers_frontmatter())
            && self.missing(needs, digest.summary) == Missing::default()
    }

    fn missing(&self, needs: &Needs, summary: Summary) -> Missing {
        let lacks = |has: fn(&BodyParts) -> bool| !self.body.get().is_some_and(|parts| has(parts));
        let any_tag = needs.all_tags && summary.has_candidate_tags();
        let any_field = needs.all_fields && summary.has_candidate_fields();
        Missing {
            tags: (any_tag || needs.tags.iter().any(|tag| summary.may_have_tag(tag)))
                && lacks(|parts| parts.tags.get().is_some()),
            fields: (any_field || needs.fields.iter().any(|key| summary.may_have_field(key)))
                && lacks(|parts| parts.fields.get().is_some()),
            links: needs.links && lacks(|parts| parts.links.get().is_some()),
            lists: needs.items && lacks(|parts| parts.lists.get().is_some()),
        }
    }

    /// Parses what `needs` asks of `text` and is not here yet. `warn` takes a warning's code and message.
    pub(crate) fn fill(&self, text: &str, needs: &Needs, warn: impl Fn(&'static str, String)) {
        let (yaml, body_start) = frontmatter::locate(text).map_or((None, 0), |(yaml, start)| (Some(yaml), start));
        let digest = self
            .digest
            .get_or_init(|| Digest { summary: Summary::of(text, body_start), fingerprint: fingerprint(text) });
        if needs.covers_frontmatter() {
            self.frontmatter.get_or_init(|| match yaml {
                Some(yaml) => frontmatter::parse(text, yaml).map_err(|cause| warn("broken_frontmatter", cause)).ok(),
                None => Some(frontmatter::EMPTY.clone()),
            });
        }
        let missing = self.missing(needs, digest.summary);
        if missing == Missing::default() {
            return;
        }
        let body = Body::parse(text, body_start);
        if let Some(line) = body.too_deep {
            let cause = format!("lists and quotes nest past the limit of {MAX_MARKDOWN_NESTING} levels");
            warn("nesting_too_deep", format!("line {} is read as plain text: {cause}", line + 1));
        }
        self.body().fill(&body, &missing);
    }
}

impl BodyParts {
    fn fill(&self, body: &Body, missing: &Missing) {
        if missing.tags {
            self.tags.get_or_init(|| body.tags());
        }
        if missing.links {
            self.links.get_or_init(|| body.links());
        }
        if missing.fields {
            self.fields.get_or_init(|| body.page_fields());
        }
        if missing.lists {
            self.lists.get_or_init(|| Lists { items: body.items(), headings: body.headings() });
        }
    }
}
