//! Pages named by their whole path, and the parts of them that a reference picks.

use vaultql_core::{Fault, Outcome, utf16};
use vaultql_vault::Vault;

/// A federated page or a name with a template in it is taken to exist.
pub(super) fn exists(vault: &Vault, name: &str) -> bool {
    name.starts_with('!') || name.starts_with("{{") || vault.find(&format!("{name}.md")).is_some()
}

/// The text of `page`, `page#Heading`, `page$anchor`, `page@offset` or `page@L2C5`.
pub(super) fn read(vault: &Vault, reference: &str) -> Outcome<String> {
    let reference = reference.trim_start_matches('^');
    let text_of = |name: &str| Some(vault.note(vault.find(&format!("{name}.md"))?).contents().text);
    if let Some(text) = text_of(reference) {
        return Ok(text);
    }
    let (name, part) = reference.split_at(reference.rfind(['#', '$', '@']).unwrap_or(reference.len()));
    let text = text_of(name).ok_or_else(|| Fault::new("missing_page", format!("there is no page `{name}`")))?;
    let found = match part.split_at(1) {
        ("#", heading) => section(&text, heading).map(str::to_owned),
        ("$", _) => text.find(part).map(|start| text[start..].to_owned()),
        (_, position) => from_position(&text, &position.to_ascii_uppercase()),
    };
    found.ok_or_else(|| Fault::new("missing_page", format!("the page `{name}` has no `{part}`")))
}

/// From a heading up to the line break before the next of its level or above.
fn section<'t>(text: &'t str, heading: &str) -> Option<&'t str> {
    let level = |line: &str| {
        Some(line.len() - line.trim_start_matches('#').len())
            .filter(|&level| level > 0 && line[level..].starts_with(' '))
    };
    let mut offset = 0;
    let mut headings = text.split_inclusive('\n').filter_map(|line| {
        offset += line.len();
        Some((offset - line.len(), level(line)?, line))
    });
    let (start, own, _) = headings.find(|(_, level, line)| line[*level..].trim() == heading)?;
    Some(&text[start..headings.find(|(_, level, _)| *level <= own).map_or(text.len(), |(end, ..)| end - 1)])
}

fn from_position(text: &str, position: &str) -> Option<String> {
    let Some(place) = position.strip_prefix('L') else {
        return Some(utf16::slice(text, position.parse().ok()?, usize::MAX));
    };
    let (line, column) = place.split_once('C').unwrap_or((place, "1"));
    let rest: String = text.split_inclusive('\n').skip(line.parse::<usize>().ok()?.saturating_sub(1)).collect();
    Some(utf16::slice(&rest, column.parse::<usize>().ok()?.saturating_sub(1), usize::MAX))
}
