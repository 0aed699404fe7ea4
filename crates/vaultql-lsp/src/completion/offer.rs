//! One thing that may be written, and what there is to say of it.

use lsp_types::CompletionItemKind as Kind;
use vaultql::Dialect;
use vaultql_core::function::{Form, Function};

#[derive(Clone)]
pub struct Offer {
    pub label: String,
    /// What is written for it.
    pub text: String,
    pub kind: Kind,
    /// Its signatures or its type, one to a line.
    pub detail: String,
    pub documentation: String,
}

impl Offer {
    pub fn new(kind: Kind, label: impl Into<String>) -> Self {
        let label = label.into();
        Self { text: label.clone(), label, kind, detail: String::new(), documentation: String::new() }
    }

    pub fn described(self, detail: impl Into<String>, documentation: impl Into<String>) -> Self {
        Self { detail: detail.into(), documentation: documentation.into(), ..self }
    }

    pub fn written(self, text: impl Into<String>) -> Self {
        Self { text: text.into(), ..self }
    }

    /// An offer for each word with its line of documentation.
    pub fn words(kind: Kind, words: &[(&str, &str)]) -> Vec<Self> {
        words.iter().map(|&(word, doc)| Self::new(kind, word).described(word, doc)).collect()
    }

    /// An offer for each name among the chosen rows of a dialect's table, with all its overloads.
    pub fn functions(dialect: Dialect, is_chosen: impl Fn(&Function) -> bool) -> Vec<Self> {
        let rows: Vec<_> = dialect.inner().table().rows().iter().filter(|row| is_chosen(row)).collect();
        let offer = |overloads: &[&Function]| {
            let kind = match overloads[0].form {
                Form::Global => Kind::FUNCTION,
                Form::Method => Kind::METHOD,
                Form::Field => Kind::FIELD,
                _ => Kind::VALUE,
            };
            let signatures: Vec<_> = overloads.iter().map(ToString::to_string).collect();
            let mut lines: Vec<_> = overloads.iter().map(|function| documentation(function)).collect();
            lines.dedup();
            Self::new(kind, overloads[0].name).described(signatures.join("\n"), lines.join("\n\n"))
        };
        rows.chunk_by(|left, right| (left.name, left.form) == (right.name, right.form)).map(offer).collect()
    }

    pub fn is_call(&self) -> bool {
        matches!(self.kind, Kind::FUNCTION | Kind::METHOD)
    }

    pub fn is_keyword(&self) -> bool {
        self.kind == Kind::KEYWORD
    }
}

pub fn documentation(function: &Function) -> String {
    if function.unofficial { format!("{} Obsidian does not have this.", function.doc) } else { function.doc.to_owned() }
}
