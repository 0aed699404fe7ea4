//! Writes a value as a property of frontmatter, in the style of Obsidian's own editor.

use vaultql_core::time::Zone;
use vaultql_core::{Link, Value, number};
use vaultql_vault::{Note, Vault, yaml};

/// Writes the properties of one note.
pub struct Properties<'v> {
    pub vault: &'v Vault,
    pub note: Note<'v>,
    pub zone: Zone,
}

impl Properties<'_> {
    /// The lines of one property, each ending in `\n`.
    pub fn lines(&self, key: &str, value: &Value) -> String {
        let key = text(key);
        match value {
            Value::List(items) if !items.is_empty() => {
                let items: String = items.iter().map(|item| format!("  - {}\n", self.flow(item, text))).collect();
                format!("{key}:\n{items}")
            }
            _ => format!("{key}: {}\n", self.flow(value, text)),
        }
    }

    /// A value on one line. A duration is text, since YAML has none.
    fn flow(&self, value: &Value, text: fn(&str) -> String) -> String {
        match value {
            Value::Bool(flag) => flag.to_string(),
            Value::Number(number) => number::to_text(*number),
            Value::Date(date) => date.in_zone(self.zone).local_iso(),
            Value::Duration(duration) => text(&duration.in_words()),
            Value::Link(link) => quoted(&self.link(link)),
            Value::List(items) => {
                format!("[{}]", items.iter().map(|item| self.flow(item, quoted)).collect::<Vec<_>>().join(", "))
            }
            other => other.as_str().map_or_else(|| "null".to_owned(), text),
        }
    }

    /// A link by the shortest name that finds its target from this note.
    fn link(&self, link: &Link) -> String {
        let path = link.file.map_or(&*link.written, |_| link.path.strip_suffix(".md").unwrap_or(&link.path));
        let name = path
            .rsplit('/')
            .next()
            .filter(|name| link.file.is_some() && self.vault.resolve(name, Some(self.note.id())) == link.file);
        let target = Link { written: name.unwrap_or(path).into(), ..link.clone() }.target();
        let display = link.display.as_ref().map(|display| format!("|{display}")).unwrap_or_default();
        format!("{}[[{target}{display}]]", if link.embed { "!" } else { "" })
    }
}

/// Text without quotes, if no reader of YAML takes it for anything else.
fn text(text: &str) -> String {
    let is_simple = text.starts_with(char::is_alphabetic)
        && text.chars().all(|c| c.is_alphanumeric() || " _-/.,'()!?".contains(c))
        && !["yes", "no", "on", "off", "y", "n"].iter().any(|word| text.eq_ignore_ascii_case(word));
    let reads_back = || yaml::parse(text).is_ok_and(|value| value.as_str() == Some(text));
    if is_simple && reads_back() { text.to_owned() } else { quoted(text) }
}

/// YAML reads JSON's strings.
fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}
