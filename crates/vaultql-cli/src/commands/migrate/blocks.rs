//! Writes a translation as fenced blocks, and the original as a comment.

use vaultql::{Dialect, Translation};
use vaultql_vault::finder::{Fence, Found};

use super::Arguments;
use crate::survey::splice::{self, Edit};

/// The word after the fence of a dialect's blocks, if notes hold any.
pub fn language(dialect: Dialect) -> Option<&'static str> {
    match dialect {
        Dialect::Bases | Dialect::BasesSpec => Some("base"),
        Dialect::Dataview => Some("dataview"),
        Dialect::SilverBullet | Dialect::ObsidianSearch => Some("query"),
        _ => None,
    }
}

/// The translation in the query's place. Fails with the reason if no comment can hold the original.
pub fn replacement(note: &str, found: &Found, translation: &Translation, asked: &Arguments) -> Result<Edit, String> {
    let language = language(asked.to).unwrap_or_default();
    let mut parts = Vec::new();
    // Only a base holds several queries in one block, and no base is translated into a base.
    for view in &translation.views {
        parts.extend(view.name.as_ref().filter(|_| translation.views.len() > 1).map(|name| format!("**{name}**")));
        parts.push(fenced(found.fence, language, &view.output));
    }
    if asked.keep_original {
        let original = match found.fence {
            Some(fence) => fenced(found.fence, &note[fence.language.range()], found.text()),
            None => note[found.span.range()].to_owned(),
        };
        // SilverBullet shows `%%` as text.
        let marks = [("%%", "%%"), ("<!--", "-->")].into_iter().skip(usize::from(asked.to == Dialect::SilverBullet));
        let mut usable = marks.filter(|(_, close)| !original.contains(close));
        let (open, close) = usable.next().ok_or("its text would end the comment that `--keep-original` asks for")?;
        parts.push(format!("{open}\n{original}\n{close}"));
    }
    let splice = if parts.len() == 1 && found.stands_alone { splice::lines } else { splice::paragraphs };
    Ok(splice(note, found, &parts.join("\n\n")))
}

/// A block in the old fence, made longer than any run of its character in the text.
fn fenced(old: Option<Fence>, language: &str, text: &str) -> String {
    let (character, length) = old.map_or(('`', 3), |fence| (fence.character, fence.length));
    let longest = text.split(|other| other != character).map(str::len).max().unwrap_or(0);
    let fence = character.to_string().repeat(length.max(longest + 1));
    format!("{fence}{language}\n{}\n{fence}", text.strip_suffix('\n').unwrap_or(text))
}
