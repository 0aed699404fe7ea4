//! Pictures from the vault, from the web, or of one colour.

use std::fs;
use std::path::Path;

use base64::prelude::{BASE64_STANDARD, Engine};
use vaultql::{Link, Value};

use super::values::Escaped;
use crate::formats::links::{self, Links};

/// The most bytes of the vault's pictures that one page holds. Later ones are linked.
const EMBEDDED_BYTES: u64 = 48 << 20;

/// Makes the elements for pictures, and copies the vault's into the page.
pub struct Pictures<'a> {
    root: &'a Path,
    links: &'a Links<'a>,
    room: u64,
}

impl<'a> Pictures<'a> {
    pub fn new(root: &'a Path, links: &'a Links<'a>) -> Self {
        Self { root, links, room: EMBEDDED_BYTES }
    }

    /// The element for the picture that a value in the note `from` names, if it names one.
    pub fn element(&mut self, value: &Value, from: Option<&str>) -> Option<String> {
        let target = match value {
            Value::List(items) => return items.iter().find_map(|item| self.element(item, from)),
            Value::Link(link) | Value::Url(link) => link.path.as_str(),
            Value::Text(text) | Value::Image(text) => text.trim(),
            _ => return None,
        };
        if is_color(target) {
            return Some(format!("<span class=\"swatch\" style=\"background:{target}\"></span>"));
        }
        let address = links::external(target).or_else(|| self.address(target, from))?;
        Some(format!("<img src=\"{}\" alt=\"\" loading=\"lazy\">", Escaped(&address)))
    }

    fn address(&mut self, target: &str, from: Option<&str>) -> Option<String> {
        let inside = target.trim_start_matches('!').strip_prefix("[[").and_then(|rest| rest.split(['|', ']']).next());
        let path = self.links.resolve(inside.unwrap_or(target), from).filter(|path| links::is_picture(path))?;
        self.embedded(path).or_else(|| self.links.address(&Link::new(path)))
    }

    fn embedded(&mut self, path: &str) -> Option<String> {
        let file = self.root.join(self.links.stored_path(path)?);
        self.room = self.room.checked_sub(fs::metadata(&file).ok()?.len())?;
        let media_type = mime_guess::from_path(path).first_raw()?;
        Some(format!("data:{media_type};base64,{}", BASE64_STANDARD.encode(fs::read(file).ok()?)))
    }
}

fn is_color(text: &str) -> bool {
    let digits = text.strip_prefix('#').unwrap_or_default();
    matches!(digits.len(), 3 | 4 | 6 | 8) && digits.bytes().all(|digit| digit.is_ascii_hexdigit())
}
