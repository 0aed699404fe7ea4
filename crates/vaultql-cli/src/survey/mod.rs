//! Every query of a vault, found and compiled: where `check --vault`, `migrate` and `render` start.

mod files;
mod findings;
mod progress;
pub mod splice;

use std::fs;
use std::path::{Path, PathBuf};

pub use files::{file_error, file_warning, temporary_beside};
pub use findings::{Findings, count};
pub use progress::in_parallel;
use vaultql::{Diagnostic, Dialect, Error, Options, Query, Vault};
use vaultql_core as core;
use vaultql_dialects::lint;
use vaultql_vault::encoding::{self, Decoded, Encoding};
use vaultql_vault::finder::{self, Excerpt, Found, Kind};
use vaultql_vault::limits::MAX_FILE_BYTES;
use vaultql_vault::{Needs, Note};

use crate::failure::Failure;
use crate::location::Location;

/// A vault and its queries.
pub struct Survey {
    /// The folder, as the user named it.
    pub root: PathBuf,
    /// The notes.
    pub vault: &'static Vault,
    /// The files that hold queries, in the order of their paths.
    pub documents: Vec<Document>,
}

/// A note or a `.base` file, as it is on disk.
pub struct Document {
    /// Its vault path.
    pub path: &'static str,
    /// Its path below the root as the disk spells it.
    pub spelling: &'static str,
    /// Its text, with its own line endings.
    pub text: String,
    /// How that is stored.
    pub encoding: Encoding,
    /// Its queries in order.
    pub sites: Vec<Site>,
}

/// A query and its place.
pub struct Site {
    /// The place.
    pub found: Found,
    /// The query, unless this is JavaScript or an embed.
    pub compiled: Option<Result<Query, Error>>,
}

/// The base that an embed shows.
pub struct Embedded<'s> {
    /// The base's query.
    pub query: &'s Query,
    /// The view that the embed names.
    pub view: Option<&'s str>,
}

impl Survey {
    /// Opens the vault at `root` and compiles its queries.
    pub fn of(root: &Path) -> Result<Self, Failure> {
        let vault = Location { root: root.to_owned() }.open()?;
        let query_blocks =
            if finder::is_silverbullet_space(root) { Dialect::SilverBullet } else { Dialect::ObsidianSearch };
        let notes = vault.inner().ids().map(|file| vault.inner().note(file));
        let notes: Vec<_> = notes.filter(|note| note.is_markdown() || is_base(*note)).collect();
        let documents = in_parallel("Reading", &notes, |&note| {
            let mut document = Document::read(root, note)?;
            let found = if is_base(note) { vec![whole(&document.text)] } else { finder::find(&document.text) };
            document.sites = found.into_iter().map(|found| Site::compile(found, query_blocks)).collect();
            Some(document).filter(|document| !document.sites.is_empty())
        });
        Ok(Self { root: root.to_owned(), vault, documents: documents.into_iter().flatten().collect() })
    }

    /// Every query with its document.
    pub fn sites(&self) -> Vec<(&Document, &Site)> {
        self.documents.iter().flat_map(|document| document.sites.iter().map(move |site| (document, site))).collect()
    }

    /// The document at a vault path, if it holds a query.
    pub fn document(&self, path: &str) -> Option<&Document> {
        self.documents.binary_search_by_key(&path, |document| document.path).ok().map(|at| &self.documents[at])
    }

    /// The base that a site shows if it is an embed, or what is wrong with it.
    pub fn embedded<'s>(&'s self, note: &Document, site: &'s Site) -> Option<Result<Embedded<'s>, Diagnostic>> {
        let Kind::Embed { target, view } = &site.found.kind else { return None };
        let (vault, view, span) = (self.vault.inner(), view.as_deref(), site.found.span);
        let embedded = lint::embedded_base(vault, vault.find(note.path), target, view, span).and_then(|base| {
            let path = vault.note(base).path();
            let cause = match self.document(path).and_then(|base| base.sites[0].compiled.as_ref()) {
                Some(Ok(query)) => return Ok(Embedded { query, view }),
                Some(Err(error)) => format!("does not compile: {error}"),
                None => "cannot be read".to_owned(),
            };
            Err(core::Diagnostic::error("faulty_base", span, format!("`{path}` {cause}")))
        });
        Some(embedded.map_err(|fault| Diagnostic::placed(fault, &note.text)))
    }
}

impl Document {
    /// Reads a file, without looking for its queries. If that fails, the vault has a warning.
    pub fn read(root: &Path, note: Note<'static>) -> Option<Self> {
        let place = root.join(note.source_path());
        let is_small = fs::metadata(&place).is_ok_and(|metadata| metadata.len() <= MAX_FILE_BYTES as u64);
        let Some(bytes) = is_small.then(|| fs::read(place).ok()).flatten() else {
            note.contents();
            return None;
        };
        let Decoded { text, encoding } = encoding::decode(&bytes);
        if encoding.doubt().is_some() {
            note.load(&Needs { frontmatter: true, ..Needs::default() });
        }
        Some(Self { path: note.path(), spelling: note.source_path(), text, encoding, sites: Vec::new() })
    }

    /// Whether it is a `.base` file.
    pub fn is_base(&self) -> bool {
        self.sites.first().is_some_and(|site| site.found.kind == Kind::Base && site.found.fence.is_none())
    }

    /// The options with which its queries run.
    pub fn options(&self, clock: &Options) -> Options {
        clock.clone().this(self.path)
    }
}

impl Site {
    fn compile(found: Found, query_blocks: Dialect) -> Self {
        let compiled = match found.kind {
            Kind::Dataview => Some(Query::compile(found.text(), Dialect::Dataview)),
            Kind::Inline => Some(Query::compile(&format!("={}", found.text()), Dialect::Dataview)),
            Kind::Base => Some(Query::compile(found.text(), Dialect::Bases)),
            Kind::Query => Some(Query::compile(found.text(), query_blocks)),
            Kind::DataviewJs | Kind::InlineJs | Kind::Embed { .. } => None,
        };
        Self { found, compiled }
    }

    /// Whether it is JavaScript.
    pub fn is_script(&self) -> bool {
        matches!(self.found.kind, Kind::DataviewJs | Kind::InlineJs)
    }

    /// A diagnostic about the query, moved to its place in the document. One that has no place in the query's own
    /// text marks the opening fence or the embed.
    pub fn place(&self, document: &Document, diagnostic: &Diagnostic) -> Diagnostic {
        let mark = usize::from(self.found.kind == Kind::Inline);
        let own = core::Span::new(diagnostic.span.start.saturating_sub(mark), diagnostic.span.end.saturating_sub(mark));
        let has_place = own.end > 0 && self.compiled.is_some();
        let span = if has_place { self.found.excerpt.span_in_note(own) } else { self.head(document) };
        let mut placed = diagnostic.clone();
        placed.span = vaultql::Span::in_text(&document.text, span.range());
        placed
    }

    /// A warning about the query as a whole.
    pub fn warning(&self, document: &Document, code: &'static str, message: impl Into<String>) -> Diagnostic {
        Diagnostic::placed(core::Diagnostic::warning(code, self.head(document), message), &document.text)
    }

    /// The first line of the construct.
    pub fn head(&self, document: &Document) -> core::Span {
        let core::Span { start, end } = self.found.span;
        core::Span::new(start, document.text[start..end].find(['\r', '\n']).map_or(end, |length| start + length))
    }
}

impl Embedded<'_> {
    /// The options with the view that is shown.
    pub fn options(&self, options: Options) -> Options {
        self.view.into_iter().fold(options, Options::view)
    }
}

/// The diagnostics that are about a query. Every result repeats those about the vault's files, which are told once.
pub fn about_query(diagnostics: &[Diagnostic]) -> impl Iterator<Item = &Diagnostic> {
    diagnostics.iter().filter(|diagnostic| diagnostic.path.is_none())
}

fn is_base(file: Note<'_>) -> bool {
    file.extension().eq_ignore_ascii_case("base")
}

fn whole(text: &str) -> Found {
    Found {
        kind: Kind::Base,
        span: core::Span::new(0, text.len()),
        excerpt: Excerpt::whole(text),
        prefix: String::new(),
        fence: None,
        stands_alone: true,
        in_table: false,
    }
}
