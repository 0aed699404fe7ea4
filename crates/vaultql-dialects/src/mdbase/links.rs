//! mdbase's links and tags, which it finds and resolves by rules of its own.

use std::sync::{LazyLock, OnceLock};

use pulldown_cmark::{Event, Options, Parser, Tag};
use regex::Regex;
use rustc_hash::{FxHashMap, FxHashSet};
use vaultql_core::{Fault, FileId, Link, Text, Value};
use vaultql_vault::WrittenLink;

use super::Collection;
use super::config::texts;

/// What is built of the whole collection on first use. Each is built on one thread, since others may be waiting.
#[derive(Default)]
pub(super) struct LinkIndex {
    by_id: OnceLock<FxHashMap<Text, Vec<FileId>>>,
    by_name: OnceLock<FxHashMap<Text, Vec<FileId>>>,
    backlinks: OnceLock<FxHashMap<FileId, Vec<FileId>>>,
}

/// A wikilink, a Markdown link or a bare path, which is read as a Markdown link's is.
pub(super) fn parse_link(text: &str) -> WrittenLink {
    WrittenLink::wiki(text)
        .or_else(|| WrittenLink::markdown(text))
        .unwrap_or_else(|| WrittenLink { markdown: true, ..WrittenLink::inner(text) })
}

/// The path without `.` and `..`, unless it leaves the root.
fn normalized(folder: &str, path: &str) -> Option<String> {
    let mut parts = Vec::new();
    for part in folder.split('/').chain(path.split('/')) {
        match part {
            "" | "." => {}
            ".." => drop(parts.pop()?),
            _ => parts.push(part),
        }
    }
    Some(parts.join("/"))
}

impl Collection<'_> {
    fn records(&self) -> impl Iterator<Item = FileId> {
        let vault = self.reader.vault;
        vault.ids().filter(|&file| self.config.holds(vault.note(file).path()))
    }

    fn indexed(&self, key: impl Fn(FileId) -> Option<Text>) -> FxHashMap<Text, Vec<FileId>> {
        let mut index = FxHashMap::<_, Vec<_>>::default();
        self.records()
            .filter_map(|file| Some((key(file)?, file)))
            .for_each(|(key, file)| index.entry(key).or_default().push(file));
        index
    }

    /// The link with its target found. `scope` is the type to which a plain name is confined.
    pub(super) fn locate(&self, written: &WrittenLink, from: Option<FileId>, scope: Option<&str>) -> Link {
        let vault = self.reader.vault;
        let (target, folder) = (written.target.as_str(), from.map_or("", |from| vault.note(from).folder()));
        let relative =
            !target.starts_with('/') && (written.markdown || target.starts_with("./") || target.starts_with("../"));
        let at_path = |folder: &str| {
            let path = normalized(folder, target)?;
            let extensions = std::iter::once("md").chain(self.config.extensions.iter().map(Text::as_str));
            vault
                .find(&path)
                .or_else(|| extensions.into_iter().find_map(|extension| vault.find(&format!("{path}.{extension}"))))
        };
        let file = match target {
            "" => from,
            _ if relative || target.contains('/') => at_path(if relative { folder } else { "" }),
            _ => self
                .named(target, folder, scope)
                .or_else(|| at_path(folder).or_else(|| at_path("")).filter(|_| target.contains('.'))),
        };
        let missing = || {
            if relative { normalized(folder, target).map_or_else(|| target.into(), Text::from) } else { target.into() }
        };
        let path = file.map_or_else(missing, |file| vault.note(file).path().clone());
        Link {
            path,
            written: target.into(),
            file,
            subpath: written.subpath.clone(),
            display: written.display.clone(),
            embed: written.embed,
        }
    }

    /// The one record with this id; else, of those with this name, the nearest.
    fn named(&self, name: &str, folder: &str, scope: Option<&str>) -> Option<FileId> {
        let vault = self.reader.vault;
        let id = |file: FileId| match self.reader.note(file).frontmatter().get(&self.config.id_field)? {
            Value::Number(number) => Some(vaultql_core::number::to_text(*number).into()),
            id => id.as_str().map(Text::from),
        };
        let in_scope = |index: &FxHashMap<Text, Vec<FileId>>| -> Vec<FileId> {
            let found = index.get(name).into_iter().flatten().copied();
            found
                .filter(|&file| {
                    scope.is_none_or(|scope| self.type_names(file).iter().any(|kind| kind.eq_ignore_ascii_case(scope)))
                })
                .collect()
        };
        match in_scope(self.index.by_id.get_or_init(|| self.indexed(id)))[..] {
            [only] => Some(only),
            [_, _, ..] => None,
            [] => {
                let named = in_scope(
                    self.index.by_name.get_or_init(|| self.indexed(|file| Some(vault.note(file).stem().into()))),
                );
                named.into_iter().min_by_key(|&file| {
                    (vault.note(file).folder() != folder, vault.note(file).path().matches('/').count())
                })
            }
        }
    }

    /// The fault of a link that leaves the collection, or names an id that several records have.
    pub(super) fn unresolvable(&self, link: &Link) -> Option<Fault> {
        let target = &link.written;
        if normalized("", &link.path).is_none() {
            return Some(Fault::new("path_traversal", format!("the link to `{target}` leaves the collection")));
        }
        let count = self.index.by_id.get()?.get(target)?.len();
        (count > 1).then(|| Fault::new("ambiguous_link", format!("{count} records have the id `{target}`")))
    }

    /// Whether two links to missing files would lead to the same one, a plain name standing in the holder's folder.
    pub(super) fn same_missing_file(&self, left: &Link, right: &Link, holder: FileId) -> bool {
        let folder = self.reader.vault.note(holder).folder();
        let place = |link: &Link| {
            normalized(
                if link.path.contains('/') { "" } else { folder },
                link.path.strip_suffix(".md").unwrap_or(&link.path),
            )
        };
        left.file.is_none() && right.file.is_none() && place(left).is_some() && place(left) == place(right)
    }

    /// The links in fields that are typed as links, then the links and embeds of the body.
    pub(super) fn links(&self, file: FileId) -> Vec<Link> {
        let note = self.reader.note(file);
        let typed = note
            .frontmatter()
            .keys()
            .filter(|key| self.definition(file, key).is_some())
            .filter_map(|key| self.effective(file, key));
        let linked = |value: Value| {
            value
                .items()
                .iter()
                .filter_map(|item| if let Value::Link(link) = item { Some(Link::clone(link)) } else { None })
                .collect::<Vec<_>>()
        };
        typed
            .flat_map(linked)
            .chain(note.links().iter().map(|found| self.locate(&found.link, Some(file), None)))
            .collect()
    }

    /// The embeds, or else the links with each written form once.
    pub(super) fn listed_links(&self, file: FileId, embeds: bool) -> Value {
        let mut seen = FxHashSet::default();
        let listed = self
            .links(file)
            .into_iter()
            .filter(|link| link.embed == embeds && (embeds || seen.insert((link.target(), link.display.clone()))));
        Value::list(listed.map(Value::from))
    }

    pub(super) fn backlinks(&self, file: FileId) -> &[FileId] {
        let all = self.index.backlinks.get_or_init(|| {
            let mut all = FxHashMap::<_, Vec<_>>::default();
            for source in self.records() {
                self.links(source)
                    .iter()
                    .filter_map(|link| link.file)
                    .for_each(|target| all.entry(target).or_default().push(source));
            }
            all.values_mut().for_each(Vec::dedup);
            all
        });
        all.get(&file).map_or(&[], Vec::as_slice)
    }

    /// The tags of the frontmatter, then those of the body outside code. A colour such as `#FF0000` is none.
    pub(super) fn tags(&self, file: FileId) -> Vec<Text> {
        static TAG: LazyLock<Option<Regex>> = LazyLock::new(|| Regex::new(r"(?:^|\s)#([A-Za-z0-9_/-]+)").ok());
        let note = self.reader.note(file);
        let contents = note.contents();
        let body = &contents.text[contents.body_start..];
        let found: Vec<_> =
            TAG.iter().flat_map(|tag| tag.captures_iter(body)).filter_map(|found| found.get(1)).collect();
        let events = Parser::new_ext(if found.is_empty() { "" } else { body }, Options::empty()).into_offset_iter();
        let code: Vec<_> = events
            .filter(|(event, _)| matches!(event, Event::Code(_) | Event::Start(Tag::CodeBlock(_))))
            .map(|(_, range)| range)
            .collect();
        let in_code = |at: usize| {
            code.get(code.partition_point(|range| range.end <= at)).is_some_and(|range| range.contains(&at))
        };
        let is_colour = |tag: &str| {
            matches!(tag.len(), 6 | 8)
                && tag.bytes().all(|byte| byte.is_ascii_hexdigit())
                && tag.contains(|c: char| c.is_ascii_digit())
                && tag.contains(char::is_alphabetic)
        };
        let inline = found
            .iter()
            .filter(|tag| !in_code(tag.start()) && !is_colour(tag.as_str()))
            .map(|tag| Text::from(tag.as_str()));
        let written = note.frontmatter().get("tags").map(texts).unwrap_or_default();
        let mut seen = FxHashSet::default();
        written
            .iter()
            .map(|tag| tag.trim_start_matches('#').into())
            .chain(inline)
            .filter(|tag: &Text| seen.insert(tag.clone()))
            .collect()
    }
}
