//! What Dataview makes of the text in frontmatter, inline fields and CSV cells.

use vaultql_core::time::{DateSyntax, DurationSyntax, Zone};
use vaultql_core::{FileId, Link, Subpath, Value, number};
use vaultql_vault::{Vault, WrittenLink, normalize_heading};

use crate::lower::unescape_quotes;

/// The link between `[[` and `]]`, not yet looked up. `\|` is a bar in the target.
pub(super) fn parse_link(inside: &str, embed: bool) -> Link {
    let bar = inside.match_indices('|').map(|(at, _)| at).find(|&at| !inside[..at].ends_with('\\'));
    let target = inside[..bar.unwrap_or(inside.len())].replace(r"\|", "|");
    let (path, subpath) = match (target.split_once("#^"), target.split_once('#')) {
        (Some((path, id)), _) => (path, Some(Subpath::Block(id.split("#^").next().unwrap_or_default().into()))),
        (_, Some((path, heading))) => {
            (path, Some(Subpath::Heading(normalize_heading(heading.split('#').next().unwrap_or_default()))))
        }
        _ => (target.as_str(), None),
    };
    Link {
        path: path.into(),
        written: path.into(),
        file: None,
        subpath,
        display: bar.map(|at| inside[at + 1..].into()),
        embed,
    }
}

/// Reads values as they stand in one note.
#[derive(Clone, Copy)]
pub(super) struct Values<'v> {
    pub vault: &'v Vault,
    pub zone: Zone,
    pub note: Option<FileId>,
}

impl Values<'_> {
    /// The link with its target's whole path, as Dataview's index keeps it.
    pub fn located(self, link: Link) -> Link {
        match self.vault.resolve(&link.written, self.note) {
            Some(file) => Link {
                subpath: link.subpath,
                display: link.display,
                embed: link.embed,
                ..Link::to_file(file, self.vault.note(file).path())
            },
            None => link,
        }
    }

    /// A link of a note's text. Obsidian gives each a text to show.
    pub fn outlink(self, written: &WrittenLink) -> Link {
        let subpath = match &written.subpath {
            Some(Subpath::Heading(heading)) => {
                Some(Subpath::Heading(normalize_heading(heading.split('#').next().unwrap_or_default())))
            }
            other => other.clone(),
        };
        let target = written.target.clone();
        Link {
            subpath,
            display: Some(crate::bases::shown_text(written)),
            embed: written.embed,
            path: target.clone(),
            written: target,
            file: None,
        }
    }

    /// Frontmatter text is a date, a duration or a link if all of it spells one.
    pub fn frontmatter(self, written: &Value) -> Value {
        written.map_leaves(&|leaf| {
            let recognised = leaf.as_str().and_then(|text| self.time(text).or_else(|| self.link(text)));
            recognised.filter(|(_, rest)| rest.is_empty()).map_or_else(|| leaf.clone(), |(value, _)| value)
        })
    }

    /// An inline field holds literals separated by commas, or else plain text.
    pub fn inline(self, text: &str) -> Value {
        let (mut items, mut rest) = (Vec::new(), text);
        while let Some((item, after)) = self.literal(rest) {
            items.push(item);
            match after.trim_start().strip_prefix(',').map(str::trim_start) {
                _ if after.is_empty() => return if items.len() == 1 { items.remove(0) } else { items.into() },
                Some("") if items.len() == 1 => return items.into(),
                Some(next) => rest = next,
                None => break,
            }
        }
        if text.trim().is_empty() { Value::Null } else { text.into() }
    }

    /// A CSV cell may also be a number, a boolean or empty.
    pub fn cell(self, text: &str) -> Value {
        let number = number::parse_float_start(text).filter(|(number, rest)| {
            rest.trim().is_empty() && number.abs() < 9e15 && !text.trim_start().starts_with('+')
        });
        match (text, number) {
            ("", _) => Value::Null,
            ("true" | "TRUE" | "false" | "FALSE", _) => text.eq_ignore_ascii_case("true").into(),
            (_, Some((number, _))) => number.into(),
            _ => self.frontmatter(&text.into()),
        }
    }

    fn time(self, text: &str) -> Option<(Value, &str)> {
        let date = DateSyntax::Truncatable.parse_start(text, self.zone).map(|(date, rest)| (date.into(), rest));
        date.or_else(|| DurationSyntax::Words.parse_start(text).map(|(duration, rest)| (duration.into(), rest)))
    }

    fn link(self, text: &str) -> Option<(Value, &str)> {
        let (inside, rest) = text.strip_prefix('!').unwrap_or(text).strip_prefix("[[")?.split_once("]]")?;
        (!inside.contains(['[', ']'])).then(|| (self.located(parse_link(inside, text.starts_with('!'))).into(), rest))
    }

    fn literal(self, text: &str) -> Option<(Value, &str)> {
        let words = [
            ("true", true.into()),
            ("True", true.into()),
            ("false", false.into()),
            ("False", false.into()),
            ("null", "null".into()),
        ];
        match self.time(text) {
            Some((Value::Duration(duration), rest)) => Some((duration.normalized().into(), rest)),
            time => time,
        }
        .or_else(|| quoted(text))
        .or_else(|| tag(text))
        .or_else(|| self.link(text))
        .or_else(|| number::parse_decimal_start(text).map(|(number, rest)| (number.into(), rest)))
        .or_else(|| words.into_iter().find_map(|(word, value)| Some((value, text.strip_prefix(word)?))))
    }
}

fn quoted(text: &str) -> Option<(Value, &str)> {
    let (inside, mut escaped) = (text.strip_prefix('"')?, false);
    let end = inside.find(|c| {
        let ends = c == '"' && !escaped;
        escaped = c == '\\' && !escaped;
        ends
    })?;
    Some((unescape_quotes(&inside[..end]).into(), &inside[end + 1..]))
}

fn tag(text: &str) -> Option<(Value, &str)> {
    let ends = |c: char| {
        c.is_whitespace()
            || c.is_ascii_punctuation() && !"/_-".contains(c)
            || matches!(c, '\u{2000}'..='\u{206f}' | '\u{2e00}'..='\u{2e7f}')
    };
    let (tag, rest) = text.split_at(text.strip_prefix('#')?.find(ends).map_or(text.len(), |end| end + 1));
    Some((tag.into(), rest))
}

/// A value of frontmatter with its dates and links recognised.
pub(crate) fn recognise(written: &Value, context: &vaultql_eval::Context<'_>) -> Value {
    Values { vault: context.vault(), zone: context.clock.zone(), note: None }.frontmatter(written)
}
