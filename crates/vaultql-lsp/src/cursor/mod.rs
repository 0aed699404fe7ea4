//! What the cursor is in, judged by the text before it alone, so that unfinished text reads like any other.

mod tokens;

pub use tokens::{Token, Tokens, is_name, is_name_character};
use vaultql::Dialect;
use vaultql_dialects::syntax::{Snippet, yaml};
use vaultql_highlight::document::{self, Role};

use crate::document::Block;

/// The cursor in a query.
pub struct Cursor {
    /// The query up to the cursor. In a base it is the scalar, without YAML's quoting.
    pub before: String,
    /// The scalar, if the query is a base.
    pub scalar: Option<Scalar>,
}

/// The key or value of a base that the cursor is in.
pub struct Scalar {
    /// The keys that lead to it.
    pub path: Vec<String>,
    pub role: Role,
    /// The quote that YAML has around it.
    pub quote: Option<char>,
    /// Whether only indentation and dashes precede it on its line, so that it may yet become a key.
    pub opens_line: bool,
}

/// Stands for what is yet to be typed.
const MARK: char = '\u{e000}';

impl Cursor {
    /// None in a YAML comment, and where too much before it is malformed.
    pub fn new(block: &Block, offset: usize) -> Option<Self> {
        let before = block.text()[..offset].trim_start_matches('\u{feff}');
        if block.dialect != Dialect::Bases {
            return Some(Self { before: before.to_owned(), scalar: None });
        }
        let (earlier, line) = before.split_at(before.rfind('\n').map_or(0, |end| end + 1));
        Self::in_yaml(before, line).or_else(|| Self::in_yaml(&(document::repair(earlier).text + line), line))
    }

    /// Ends the document at the cursor in each likely way, until one is YAML.
    fn in_yaml(before: &str, line: &str) -> Option<Self> {
        let endings =
            ["", "]", "}", "]}", "}]", ":"].into_iter().flat_map(|rest| ["", "'", "\""].map(|quote| (quote, rest)));
        let (document, quote) = endings.into_iter().find_map(|(quote, rest)| {
            Some((yaml::parse(&Snippet::whole(&format!("{before}{MARK}{quote}{rest}"))).ok()?, quote.chars().next()))
        })?;
        let scalar = document::scalars(&document, Dialect::Bases).pop()?;
        let typed = scalar.snippet.text().trim_end_matches('\n').strip_suffix(MARK)?;
        let opens_line = line.trim_start_matches([' ', '-']) == typed;
        let path = scalar.path.into_iter().map(str::to_owned).collect();
        Some(Self { before: typed.to_owned(), scalar: Some(Scalar { path, role: scalar.role, quote, opens_line }) })
    }

    /// Whether `before` is in the query language, and is not a name or a setting in YAML.
    pub fn is_in_code(&self) -> bool {
        self.scalar.as_ref().is_none_or(|scalar| scalar.role.is_expression())
    }

    /// Text as it must be written at the cursor.
    pub fn escaped(&self, text: &str) -> String {
        match self.scalar.as_ref().and_then(|scalar| scalar.quote) {
            Some('\'') => text.replace('\'', "''"),
            Some(_) => text.replace('\\', "\\\\").replace('"', "\\\""),
            None => text.to_owned(),
        }
    }
}
