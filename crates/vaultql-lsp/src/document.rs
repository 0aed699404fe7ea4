//! An open document, and the queries in it.

use std::cell::{OnceCell, Ref};
use std::ops::Range;

use lsp_types::{TextDocumentContentChangeEvent, TextDocumentItem};
use vaultql::{Dialect, Vault};
use vaultql_core::FileId;
use vaultql_dialects::Entry;
use vaultql_vault::finder::{self, Excerpt, Found, Kind};

use crate::capabilities::Client;
use crate::lines::{Encoding, Lines};
use crate::workspace::{self, Place, Workspace};

/// What a document is.
#[derive(Clone, Copy)]
enum Format {
    Note,
    Query(Dialect),
    /// Such as other YAML, which an editor may send because a base is YAML to it.
    Other,
}

pub struct Document {
    pub text: String,
    pub version: i32,
    /// None if it is no file.
    pub place: Option<Place>,
    format: Format,
}

/// One query of a document.
pub struct Block {
    pub dialect: Dialect,
    pub entry: Entry,
    pub excerpt: Excerpt,
    /// What holds it, if it is in a note.
    pub found: Option<Found>,
}

impl Document {
    pub fn open(item: TextDocumentItem, client: &Client) -> Self {
        let extension = item.uri.as_str().rsplit_once('.').map(|(_, extension)| extension.to_ascii_lowercase());
        let format = match (extension.as_deref(), item.language_id.as_str()) {
            (Some("base"), _) | (_, "base") => Format::Query(Dialect::Bases),
            (Some("dql"), _) | (_, "dataview") => Format::Query(Dialect::Dataview),
            (Some("md" | "markdown"), _) | (_, "markdown") => Format::Note,
            _ => Format::Other,
        };
        let place = workspace::file_path(item.uri.as_str()).and_then(|file| Place::of(&file, &client.folders));
        Self { text: item.text, version: item.version, place, format }
    }

    pub fn change(&mut self, version: i32, changes: Vec<TextDocumentContentChangeEvent>, encoding: Encoding) {
        self.version = version;
        for change in changes {
            let lines = Lines::new(&self.text, encoding);
            let [start, end] =
                change.range.map_or([0, self.text.len()], |range| [range.start, range.end].map(|at| lines.offset(at)));
            self.text.replace_range(start.min(end)..start.max(end), &change.text);
        }
    }

    /// The dialect of its `query` blocks.
    pub fn query_dialect(&self) -> Dialect {
        let is_space = self.place.as_ref().is_some_and(|place| place.is_space);
        if is_space { Dialect::SilverBullet } else { Dialect::ObsidianSearch }
    }

    /// Its queries, and its embeds of bases.
    fn contents(&self) -> (Vec<Block>, Vec<Found>) {
        let (mut blocks, mut embeds) = (Vec::new(), Vec::new());
        match self.format {
            Format::Note => {
                for found in finder::find(&self.text) {
                    if let Some((dialect, entry)) = self.language_of(&found.kind) {
                        blocks.push(Block { dialect, entry, excerpt: found.excerpt.clone(), found: Some(found) });
                    } else if matches!(found.kind, Kind::Embed { .. }) {
                        embeds.push(found);
                    }
                }
            }
            Format::Query(dialect) => {
                blocks.push(Block { dialect, entry: Entry::Query, excerpt: Excerpt::whole(&self.text), found: None });
            }
            Format::Other => {}
        }
        (blocks, embeds)
    }

    fn language_of(&self, kind: &Kind) -> Option<(Dialect, Entry)> {
        match kind {
            Kind::Dataview => Some((Dialect::Dataview, Entry::Query)),
            Kind::Inline => Some((Dialect::Dataview, Entry::Expression)),
            Kind::Base => Some((Dialect::Bases, Entry::Query)),
            Kind::Query => Some((self.query_dialect(), Entry::Query)),
            Kind::DataviewJs | Kind::InlineJs | Kind::Embed { .. } => None,
        }
    }
}

impl Block {
    pub fn text(&self) -> &str {
        self.excerpt.text()
    }
}

/// All that an answer about one document may need.
pub struct Context<'s> {
    pub document: &'s Document,
    pub client: &'s Client,
    pub lines: Lines<'s>,
    pub blocks: Vec<Block>,
    pub embeds: Vec<Found>,
    workspace: &'s Workspace,
    vault: OnceCell<Ref<'s, Vault>>,
}

impl<'s> Context<'s> {
    pub fn new(document: &'s Document, client: &'s Client, workspace: &'s Workspace) -> Self {
        let lines = Lines::new(&document.text, client.encoding);
        let (blocks, embeds) = document.contents();
        Self { document, client, lines, blocks, embeds, workspace, vault: OnceCell::new() }
    }

    /// The document's vault, which is read only if this is called.
    pub fn vault(&self) -> &Vault {
        self.vault.get_or_init(|| self.workspace.vault(self.document.place.as_ref(), &self.client.folders))
    }

    /// The document in its vault, unless it is no file or lies in a hidden folder.
    pub fn file(&self) -> Option<FileId> {
        self.document.place.as_ref().and_then(|place| self.vault().inner().find(&place.path))
    }

    /// The query at an offset of the document, and the offset in its text.
    pub fn block_at(&self, offset: usize) -> Option<(&Block, usize)> {
        self.blocks.iter().find_map(|block| {
            // The end of a block's text, behind its last line ending, is on the closing fence's line.
            let fence = block.found.as_ref().and_then(|found| found.fence?.closing);
            let is_on_fence =
                fence.is_some_and(|fence| self.lines.position(fence.start).line == self.lines.position(offset).line);
            let inner = block.excerpt.from_note(offset).filter(|_| !is_on_fence)?;
            Some((block, block.text().floor_char_boundary(inner)))
        })
    }

    /// Where some bytes of a query stand in the document.
    pub fn range(&self, block: &Block, bytes: Range<usize>) -> lsp_types::Range {
        self.lines.range(block.excerpt.span_in_note(bytes.into()).range())
    }
}
