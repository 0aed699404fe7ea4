//! Where the links in a result lead, seen from the document that shows it.

use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use pulldown_cmark::{Event, LinkType, Options, Parser, Tag, TagEnd};
use vaultql::{Link, Value, Vault};

/// What would end an address in Markdown or HTML.
const ADDRESS: &AsciiSet =
    &CONTROLS.add(b' ').add(b'"').add(b'<').add(b'>').add(b'(').add(b')').add(b'|').add(b'\\').add(b'`').add(b'\'');
/// Also what has a meaning inside an address, so that a file called `javascript:x` stays a file.
const PATH: &AsciiSet = &ADDRESS.add(b'%').add(b'#').add(b'?').add(b':').add(b'&').add(b'[').add(b']');

/// The schemes that a link may have. Others, such as `javascript`, run something.
pub const SCHEMES: &[&str] = &["http", "https", "mailto", "tel", "ftp", "geo", "obsidian", "zotero"];

/// A vault, and the note in it from which addresses are relative.
pub struct Links<'a> {
    vault: &'a Vault,
    folder: Vec<&'a str>,
}

impl<'a> Links<'a> {
    /// Addresses relative to the note at a vault path, or else to the top of the vault.
    pub fn new(vault: &'a Vault, note: Option<&'a str>) -> Self {
        let folder = note.and_then(|note| note.trim_start_matches("./").rsplit_once('/'));
        Self { vault, folder: folder.map(|(folder, _)| folder.split('/').collect()).unwrap_or_default() }
    }

    /// The vault path of the file that a path or a link's text names.
    pub fn resolve(&self, target: &str, from: Option<&str>) -> Option<&'a str> {
        let vault = self.vault.inner();
        let file = vault.find(target).or_else(|| vault.resolve(target, from.and_then(|path| vault.find(path))))?;
        Some(vault.note(file).path().as_str())
    }

    /// A file's path as the disk spells it, which may store accents differently.
    pub fn stored_path(&self, path: &str) -> Option<&'a str> {
        let vault = self.vault.inner();
        Some(vault.note(vault.find(path)?).source_path())
    }

    /// The address of a link's target, if that exists.
    pub fn address(&self, link: &Link) -> Option<String> {
        let mut rest = self.resolve(&link.path, None)?;
        let mut folders = self.folder.as_slice();
        while let Some((first, others)) = folders.split_first()
            && let Some(inside) = rest.strip_prefix(first).and_then(|rest| rest.strip_prefix('/'))
        {
            (rest, folders) = (inside, others);
        }
        let mut address = "../".repeat(folders.len());
        address.extend(utf8_percent_encode(rest, PATH));
        if let Some(subpath) = &link.subpath {
            address.push('#');
            address.extend(utf8_percent_encode(&anchor(subpath), PATH));
        }
        Some(address)
    }

    /// A task's Markdown as plain text with its links between, which start from the note at `path`.
    pub fn pieces(&self, markdown: &str, path: Option<&str>) -> Vec<Value> {
        if !markdown.contains(['[', '*', '`', '~', '\\']) {
            return vec![markdown.into()];
        }
        let (mut pieces, mut text) = (Vec::new(), String::new());
        let mut target = None;
        // The mark keeps a text such as `1. call` from being read as a block.
        let marked = format!("x {}", markdown.replace('\n', " "));
        for event in Parser::new_ext(&marked, Options::ENABLE_WIKILINKS | Options::ENABLE_STRIKETHROUGH) {
            match event {
                Event::Text(part) | Event::Code(part) | Event::InlineHtml(part) => text.push_str(&part),
                Event::Start(Tag::Link { dest_url, link_type, .. }) => {
                    pieces.push(Value::Text(std::mem::take(&mut text)));
                    target = Some((dest_url, matches!(link_type, LinkType::WikiLink { .. })));
                }
                Event::End(TagEnd::Link) => {
                    let label = std::mem::take(&mut text);
                    pieces.extend(target.take().map(|(target, is_wiki)| self.link(&target, is_wiki, label, path)));
                }
                _ => {}
            }
        }
        pieces.push(Value::Text(text));
        if let Some(Value::Text(first)) = pieces.first_mut() {
            first.drain(..first.len().min(2));
        }
        pieces
    }

    fn link(&self, target: &str, is_wiki: bool, label: String, from: Option<&str>) -> Value {
        let mut link = Link::new(target);
        link.display = Some(label);
        if !is_wiki && external(target).is_some() {
            return Value::Url(Box::new(link));
        }
        let decoded =
            if is_wiki { target.into() } else { percent_encoding::percent_decode_str(target).decode_utf8_lossy() };
        let (path, subpath) = decoded.split_once('#').map_or((&*decoded, None), |(path, rest)| (path, Some(rest)));
        link.path = self.resolve(path, from).unwrap_or(path).to_owned();
        link.subpath = subpath.map(str::to_owned);
        link.into()
    }
}

/// An address outside the vault, ready to be quoted, if following it runs nothing.
pub fn external(address: &str) -> Option<String> {
    let address = address.trim();
    let (scheme, _) = address.split_once(':')?;
    SCHEMES
        .iter()
        .any(|known| scheme.eq_ignore_ascii_case(known))
        .then(|| utf8_percent_encode(address, ADDRESS).to_string())
}

/// Whether a path names a picture that browsers show.
pub fn is_picture(path: &str) -> bool {
    let known = ["png", "jpg", "jpeg", "gif", "webp", "avif", "svg", "bmp"];
    path.rsplit_once('.').is_some_and(|(_, extension)| known.iter().any(|known| extension.eq_ignore_ascii_case(known)))
}

/// A heading's id as GitHub, Hugo and Quartz make it. A block's id stays as it is.
fn anchor(subpath: &str) -> String {
    if subpath.starts_with('^') {
        return subpath.to_owned();
    }
    subpath.to_lowercase().replace(' ', "-").replace(|c: char| !c.is_alphanumeric() && c != '-' && c != '_', "")
}
