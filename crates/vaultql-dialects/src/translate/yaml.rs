//! Writes YAML in the block style that Obsidian writes.

use vaultql_core::ir::Operator;

use super::plan::Condition;

/// A YAML value.
pub(crate) enum Block {
    /// Text, which is quoted as needed.
    Text(String),
    Number(usize),
    List(Vec<Block>),
    Map(Vec<(String, Block)>),
}

/// Text as a scalar that reads back as that text.
fn scalar(text: &str) -> String {
    let unprintable =
        |c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}');
    if text.contains(unprintable) {
        let escaped = |c: char| match c {
            '"' | '\\' => format!("\\{c}"),
            '\n' => r"\n".to_owned(),
            c if unprintable(c) => format!("\\u{:04X}", u32::from(c)),
            c => c.to_string(),
        };
        return format!("\"{}\"", text.chars().map(escaped).collect::<String>());
    }
    let starts_plainly =
        text.starts_with(|c: char| c.is_alphabetic() || "(/_$".contains(c)) && !text.ends_with([':', ' ']);
    let is_word =
        ["true", "false", "null", "yes", "no", "on", "off"].iter().any(|word| word.eq_ignore_ascii_case(text));
    if starts_plainly && !is_word && !text.contains(": ") && !text.contains(" #") {
        text.to_owned()
    } else {
        format!("'{}'", text.replace('\'', "''"))
    }
}

impl Block {
    pub fn text(text: impl Into<String>) -> Self {
        Self::Text(text.into())
    }

    /// A mapping without the entries that are absent or empty. Of a repeated key it keeps the first.
    pub fn map<K: Into<String>>(entries: impl IntoIterator<Item = (K, Option<Self>)>) -> Self {
        let filled = |value: &Self| {
            !matches!(value, Self::List(items) if items.is_empty())
                && !matches!(value, Self::Map(entries) if entries.is_empty())
        };
        let mut seen = rustc_hash::FxHashSet::<String>::default();
        let entries = entries.into_iter().filter_map(|(key, value)| Some((key.into(), value.filter(filled)?)));
        Self::Map(entries.filter(|entry| seen.insert(entry.0.clone())).collect())
    }

    /// Conditions under `and` and `or`, as Obsidian's filter editor shows them.
    pub fn filters(conditions: &[Condition]) -> Option<Self> {
        fn nested(condition: &Condition) -> Block {
            match condition {
                Condition::Test(printed) => Block::text(&printed.text),
                Condition::Joined(operator, operands) => {
                    Block::map([(operator.symbol(), Some(Block::List(operands.iter().map(nested).collect())))])
                }
                Condition::Not(operand) => Block::map([("not", Some(Block::List(vec![nested(operand)])))]),
            }
        }
        match Condition::joined(Operator::And, conditions.to_vec()) {
            _ if conditions.is_empty() => None,
            test @ Condition::Test(_) => Some(nested(&Condition::Joined(Operator::And, vec![test]))),
            joined => Some(nested(&joined)),
        }
    }

    fn lines(&self) -> Vec<String> {
        let indented = |lines: Vec<String>, first: &str| {
            lines
                .into_iter()
                .enumerate()
                .map(|(at, line)| format!("{}{line}", if at == 0 { first } else { "  " }))
                .collect::<Vec<_>>()
        };
        match self {
            Self::Text(text) => vec![scalar(text)],
            Self::Number(number) => vec![number.to_string()],
            Self::List(items) => items.iter().flat_map(|item| indented(item.lines(), "- ")).collect(),
            Self::Map(entries) if entries.is_empty() => vec!["{}".to_owned()],
            Self::Map(entries) => entries
                .iter()
                .flat_map(|(key, value)| match (value, value.lines()) {
                    (Self::List(_), lines) => [vec![format!("{}:", scalar(key))], indented(lines, "  ")].concat(),
                    (Self::Map(inner), lines) if !inner.is_empty() => {
                        [vec![format!("{}:", scalar(key))], indented(lines, "  ")].concat()
                    }
                    (_, lines) => vec![format!("{}: {}", scalar(key), lines.concat())],
                })
                .collect(),
        }
    }

    pub fn document(&self) -> String {
        self.lines().join("\n") + "\n"
    }
}
