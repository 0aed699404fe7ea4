//! Links as they are written, before they are resolved.

use std::borrow::Cow;

use percent_encoding::percent_decode_str;
use pulldown_cmark::{Event, LinkType, Parser, Tag};
use vaultql_core::{Subpath, Text};

/// A wikilink, or a Markdown link into the vault.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct WrittenLink {
    /// The target without its subpath; percent-decoded in a Markdown link.
    pub target: Text,
    /// The heading or block after `#`.
    pub subpath: Option<Subpath>,
    /// The text shown, if one is written.
    pub display: Option<Text>,
    /// Whether `!` precedes the link.
    pub embed: bool,
    /// Whether it is written `[display](target)`.
    pub markdown: bool,
}

impl WrittenLink {
    /// Reads text that is one whole `[[…]]` or `![[…]]`.
    pub fn wiki(text: &str) -> Option<Self> {
        let bare = text.strip_prefix('!').unwrap_or(text);
        let inner = bare.strip_prefix("[[")?.strip_suffix("]]")?;
        let is_one_link = !inner.trim().is_empty() && !["[[", "]]", "\n"].iter().any(|stop| inner.contains(stop));
        is_one_link.then(|| Self { embed: bare.len() < text.len(), ..Self::inner(inner) })
    }

    /// Reads text that is one whole `[display](target)` or `![display](target)`, unless the target is a URL.
    pub fn markdown(text: &str) -> Option<Self> {
        if !(text.ends_with(')') && (text.starts_with('[') || text.starts_with("!["))) {
            return None;
        }
        match Parser::new(text).into_offset_iter().nth(1)? {
            (
                Event::Start(
                    Tag::Link { link_type: LinkType::Inline, dest_url, .. }
                    | Tag::Image { link_type: LinkType::Inline, dest_url, .. },
                ),
                range,
            ) if range.len() == text.len() => Self::from_markdown(text, &dest_url),
            _ => None,
        }
    }

    /// Reads what stands between a wikilink's brackets: `target#subpath|display`.
    pub fn inner(target: &str) -> Self {
        match target.split_once('|') {
            // Inside a table the bar is written `\|`.
            Some((target, display)) => Self::new(target.strip_suffix('\\').unwrap_or(target), display),
            None => Self::new(target, ""),
        }
    }

    /// The link that is written as `source` and was parsed to lead to `destination`.
    pub(crate) fn from_markdown(source: &str, destination: &str) -> Option<Self> {
        if destination.is_empty() || is_url(destination) {
            return None;
        }
        let embed = source.starts_with('!');
        let label = source.rfind("](").and_then(|end| source.get(1 + usize::from(embed)..end));
        Some(Self { embed, markdown: true, ..Self::new(&decode_uri(destination), label.unwrap_or_default()) })
    }

    fn new(target: &str, display: &str) -> Self {
        let (target, subpath) = target.split_once('#').unwrap_or((target, ""));
        let written = |text: &str| Some(text.trim()).filter(|text| !text.is_empty()).map(Text::from);
        let subpath = match subpath.strip_prefix('^') {
            Some(block) => written(block).map(Subpath::Block),
            None => written(subpath).map(Subpath::Heading),
        };
        Self { target: target.trim().into(), subpath, display: written(display), embed: false, markdown: false }
    }
}

fn is_url(destination: &str) -> bool {
    let is_scheme = |scheme: &str| {
        scheme.starts_with(|c: char| c.is_ascii_alphabetic())
            && scheme.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+.-".contains(&byte))
    };
    destination.starts_with("//") || destination.split_once(':').is_some_and(|(scheme, _)| is_scheme(scheme))
}

/// Decodes like JavaScript's `decodeURI`, which Obsidian uses: the escapes of reserved characters stay.
fn decode_uri(uri: &str) -> Cow<'_, str> {
    let mut parts = uri.split('%');
    let mut protected = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let byte = part.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok());
        protected.push_str(if byte.is_some_and(|byte| b";/?:@&=+$,#".contains(&byte)) { "%25" } else { "%" });
        protected.push_str(part);
    }
    percent_decode_str(&protected).decode_utf8().map_or(uri.into(), |decoded| decoded.into_owned().into())
}
