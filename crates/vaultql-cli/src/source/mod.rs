//! The text that the user gave, the query inside it, and the way back from a place in one to a place in the other.

mod detect;
mod fence;

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::{Path, PathBuf};

use vaultql::{Diagnostic, Span};
use vaultql_vault::encoding::{self, Decoded, Encoding};
use vaultql_vault::limits::MAX_FILE_BYTES;

use crate::diagnostics::Printer;
use crate::failure::{Failure, Status};
pub use detect::Kind;
use fence::{Block, Language};

/// SOURCE, decoded.
#[derive(Debug, Default)]
pub struct Source {
    name: String,
    path: Option<PathBuf>,
    encoding: Option<Encoding>,
    /// All of it, with `\n` for line endings.
    document: String,
    /// The positions in `document` of the line endings that were two characters.
    pairs: Vec<usize>,
    query: Range<usize>,
    language: Option<Language>,
}

impl Source {
    /// The text of an argument.
    pub fn from_argument(text: &str) -> Result<Self, Failure> {
        Self::new("<query>".to_owned(), None, text.as_bytes())
    }

    /// All of standard input.
    pub fn from_standard_input() -> Result<Self, Failure> {
        let bytes = read(io::stdin()).map_err(|error| Failure::unreadable("standard input", &error))?;
        Self::new("<stdin>".to_owned(), None, &bytes)
    }

    /// All of a file.
    pub fn from_file(path: &Path) -> Result<Self, Failure> {
        let bytes = File::open(path).and_then(read).map_err(|error| Failure::unreadable(path.display(), &error))?;
        Self::new(path.display().to_string(), Some(path.to_owned()), &bytes)
    }

    fn new(name: String, path: Option<PathBuf>, bytes: &[u8]) -> Result<Self, Failure> {
        if bytes.len() > MAX_FILE_BYTES {
            let message = format!("{name} is longer than {MAX_FILE_BYTES} bytes");
            return Err(Failure::new(Status::Fault, "limit_exceeded", message));
        }
        let Decoded { text, encoding } = encoding::decode(bytes);
        let pairs = text.match_indices("\r\n").enumerate().map(|(earlier, (at, _))| at - earlier).collect();
        let document = encoding::normalize_line_endings(text.into()).into_owned();
        let Block { language, inside: query } =
            fence::unwrap(&document)?.unwrap_or(Block { language: None, inside: 0..document.len() });
        Ok(Self { name, path, encoding: Some(encoding), document, pairs, query, language })
    }

    /// The query: the whole text, or the inside of the fenced block that it is.
    pub fn text(&self) -> &str {
        &self.document[self.query.clone()]
    }

    /// The file that it came from.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// Prints diagnostics about the query on standard error.
    pub fn report(&self, diagnostics: &[Diagnostic]) {
        let mut printer = Printer::default();
        self.in_document(diagnostics).for_each(|diagnostic| printer.print(&diagnostic, &self.name, &self.document));
    }

    /// Diagnostics about the query for JSON, whose offsets count the bytes of SOURCE as it was given.
    pub fn in_bytes(&self, diagnostics: &[Diagnostic]) -> Vec<Diagnostic> {
        let placed = self.in_document(diagnostics).map(|mut diagnostic| {
            if diagnostic.span.end > 0 {
                diagnostic.span.start = self.stored_offset(diagnostic.span.start);
                diagnostic.span.end = self.stored_offset(diagnostic.span.end);
            }
            diagnostic
        });
        placed.collect()
    }

    /// Moves spans from the query to the document, and adds a warning if the encoding was a guess.
    fn in_document<'a>(&'a self, diagnostics: &'a [Diagnostic]) -> impl Iterator<Item = Diagnostic> + 'a {
        let doubt = self.encoding.and_then(Encoding::doubt).map(|doubt| {
            let message = format!("{}: {doubt}", self.name);
            Diagnostic::placed(vaultql_core::Diagnostic::warning("guessed_encoding", Default::default(), message), "")
        });
        doubt.into_iter().chain(diagnostics.iter().cloned().map(|mut diagnostic| {
            let (span, shift) = (diagnostic.span, self.query.start);
            if span.end > 0 && shift > 0 {
                diagnostic.span = Span::in_text(&self.document, span.start + shift..span.end + shift);
            }
            diagnostic
        }))
    }

    fn stored_offset(&self, offset: usize) -> usize {
        let before = self.document.get(..offset).unwrap_or(&self.document);
        let returns = self.pairs.partition_point(|&at| at < offset);
        match self.encoding {
            Some(Encoding::Utf8 { bom: true }) => '\u{feff}'.len_utf8() + offset + returns,
            Some(Encoding::Utf16Le { bom } | Encoding::Utf16Be { bom }) => {
                2 * (usize::from(bom) + before.encode_utf16().count() + returns)
            }
            Some(Encoding::Windows1252) => before.chars().count() + returns,
            _ => offset + returns,
        }
    }
}

/// Stops one byte past the limit, so that an endless stream is refused too.
fn read(stream: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    stream.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
