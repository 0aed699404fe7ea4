//! Links to pages and files, and the pages that are linked to but do not exist.

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;

use super::blocks::LeafKind;
use super::document::Document;
use super::inline::{Inline, InlineKind};
use super::lookahead::Lookahead;
use super::snippet::Snippets;
use super::{Placed, tags};
use crate::Vault;

struct Link<'t> {
    at: usize,
    /// From the root of the space, with any header, anchor or position.
    path: String,
    alias: &'t str,
    /// Whether it stands in a `query` or `template` block.
    is_in_template: bool,
}

impl Link<'_> {
    /// The name of the page that it leads to, unless it looks like a file's.
    fn page(&self) -> Option<&str> {
        let extension = self.path.rsplit_once('.').map_or("", |(_, extension)| extension);
        let is_file = !extension.is_empty()
            && extension.bytes().all(|byte| byte.is_ascii_alphanumeric())
            && !self.path.contains(".conflicted.")
            && !self.path.starts_with("🔍 ");
        (!is_file).then(|| page_name(&self.path))
    }
}

pub(super) fn links(document: &Document) -> Vec<Placed> {
    let mut snippets = Snippets::new(document.text);
    let object = |link: Link| {
        let draft = document
            .draft("link", link.at)
            .with("snippet", snippets.around(link.at))
            .with("pos", document.position(link.at))
            .with("page", document.name)
            .with("asTemplate", link.is_in_template);
        let draft = match link.page() {
            Some(page) => draft.with("toPage", page),
            None => draft.with("toFile", link.path.as_str()),
        };
        let draft = draft.with_some("alias", Some(link.alias).filter(|alias| !alias.is_empty()));
        (link.at, tags::inheriting(draft, document))
    };
    find(document).into_iter().map(object).collect()
}

/// One object for each link to a missing page, except those into another space or made by a template.
pub(super) fn aspiring_pages(document: &Document, vault: &Vault) -> Vec<Placed> {
    let object = |link: &Link| {
        let name = link.page().filter(|name| !name.is_empty() && !name.starts_with('!') && !name.contains("{{"))?;
        let path: String = name.nfc().chain(".md".chars()).collect();
        let draft = document.draft("aspiring-page", link.at).with("page", document.name);
        let draft = draft.with("pos", document.position(link.at)).with("name", name);
        vault.find(&path).is_none().then(|| (link.at, draft.finish()))
    };
    find(document).iter().filter_map(object).collect()
}

fn find<'t>(document: &Document<'t>) -> Vec<Link<'t>> {
    let mut found = in_frontmatter(document);
    if !document.body().contains('[') {
        return found;
    }
    for leaf in &document.blocks().leaves {
        match &leaf.kind {
            LeafKind::Fence(fence) if matches!(fence.info.as_str(), "query" | "template") => {
                found.extend(in_template(document, &fence.written));
            }
            _ => found.extend(leaf.inlines.iter().filter_map(|inline| in_text(document, inline))),
        }
    }
    found
}

fn in_text<'t>(document: &Document<'t>, inline: &Inline) -> Option<Link<'t>> {
    let written = document.slice(&inline.range);
    match inline.kind {
        InlineKind::Wikilink => Some(wikilink(written, inline.range.start)),
        InlineKind::Link(destination) => {
            let (_, alias, address) = markdown_link(written)?;
            let is_local = !(address.contains("://") || address.starts_with("mailto:") || address.starts_with("tel:"));
            let path = is_local.then(|| resolve(document.name, &decode(address)))?;
            Some(Link { at: inline.range.start + destination, path, alias, is_in_template: false })
        }
        _ => None,
    }
}

fn wikilink(written: &str, start: usize) -> Link<'_> {
    let opening = if written.starts_with('!') { "![[".len() } else { "[[".len() };
    let inner = &written[opening..written.len() - "]]".len()];
    let (path, alias) = inner.split_once('|').unwrap_or((inner, ""));
    Link { at: start + opening, path: path.to_owned(), alias, is_in_template: false }
}

/// The offset, text and address of the first `[text](address)`. The address runs to the line's last `)`, so it
/// takes in a title.
fn markdown_link(text: &str) -> Option<(usize, &str, &str)> {
    let (middle, open) = text.match_indices("](").find_map(|(middle, _)| {
        let from = text[..middle].rfind(']').map_or(0, |close| close + 1);
        Some((middle, from + text[from..middle].find('[')?))
    })?;
    let (address, _) = text[middle + "](".len()..].split('\n').next()?.rsplit_once(')')?;
    (!address.is_empty()).then_some((open, &text[open + 1..middle], address))
}

fn in_template<'t>(document: &Document<'t>, range: &Range<usize>) -> Vec<Link<'t>> {
    let code = document.slice(range);
    let (mut found, mut ahead, mut at) = (Vec::new(), Lookahead::new(code), 0);
    while let Some(start) = ahead.find("[[", at) {
        let end = ahead.wikilink(start);
        found.extend(end.map(|end| wikilink(&code[start..end], range.start + start)));
        at = end.unwrap_or(start + 1);
    }
    let mut line_start = range.start;
    for line in code.split_inclusive('\n') {
        if let Some((open, alias, address)) = markdown_link(line) {
            let at = line_start + open + usize::from(!line[..open].ends_with('!'));
            found.push(Link { at, path: resolve(document.name, address), alias, is_in_template: false });
        }
        line_start += line.len();
    }
    found.sort_by_key(|link| link.at);
    found.into_iter().map(|link| Link { is_in_template: true, ..link }).collect()
}

/// The quoted strings that are one whole wikilink.
fn in_frontmatter<'t>(document: &Document<'t>) -> Vec<Link<'t>> {
    let Some(yaml) = document.yaml.as_ref().filter(|yaml| document.slice(yaml).contains("[[")) else {
        return Vec::new();
    };
    let (mut found, mut line_end) = (Vec::new(), yaml.start);
    for line in document.slice(yaml).split_inclusive('\n') {
        line_end += line.len();
        // A link alone on its line belongs to a block of text.
        found.extend(whole_wikilink(line, line_end - line.len()));
        let mut rest = line;
        while let Some(mark) = rest.find(['"', '\'', '#']) {
            let (sign, after) = rest[mark..].split_at(1);
            if sign == "#" {
                let is_comment = mark == 0 || rest[..mark].ends_with([' ', '\t']);
                rest = if is_comment { "" } else { after };
                continue;
            }
            let (string, beyond) = after.split_once(sign).unwrap_or((after, ""));
            found.extend(whole_wikilink(string, line_end - after.len()));
            rest = beyond;
        }
    }
    found
}

fn whole_wikilink(padded: &str, start: usize) -> Option<Link<'_>> {
    let written = padded.trim();
    let is_link = Lookahead::new(written).wikilink(0) == Some(written.len());
    is_link.then(|| wikilink(written, start + padded.len() - padded.trim_start().len()))
}

/// A Markdown link's address as a path from the root.
fn resolve(page: &str, address: &str) -> String {
    let mut address = address.strip_prefix('<').and_then(|inner| inner.strip_suffix('>')).unwrap_or(address);
    if address.starts_with(['!', '/']) {
        return address.strip_prefix('/').unwrap_or(address).to_owned();
    }
    let mut parts: Vec<&str> = page.split('/').collect();
    parts.pop();
    while let Some(rest) = address.strip_prefix("../") {
        parts.pop();
        address = rest;
    }
    parts.push(address);
    parts.join("/")
}

/// Undoes percent escapes, except those of the characters that divide an address.
fn decode(address: &str) -> String {
    let mut protected = String::new();
    for (index, part) in address.split('%').enumerate() {
        let byte = part.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok());
        if index > 0 {
            protected.push_str(if byte.is_some_and(|byte| b";/?:@&=+$,#".contains(&byte)) { "%25" } else { "%" });
        }
        protected.push_str(part);
    }
    percent_encoding::percent_decode_str(&protected).decode_utf8().map_or_else(|_| address.to_owned(), Into::into)
}

/// A reference without its leading `^` and its position, anchor and header.
fn page_name(reference: &str) -> &str {
    let is_number = |digits: &str| !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    let is_line = |place: &str| place.strip_prefix(['L', 'l']).is_some_and(|n| n.splitn(2, ['C', 'c']).all(is_number));
    let mut name = reference.strip_prefix('^').unwrap_or(reference);
    if let Some((page, _)) = name.rsplit_once('@').filter(|(_, place)| is_number(place) || is_line(place)) {
        name = page;
    }
    if let Some(at) = name.rfind('$').filter(|&at| Lookahead::new(name).anchor(at) == Some(name.len())) {
        name = &name[..at];
    }
    name.rsplit_once('#').map_or(name, |(page, _)| page)
}
