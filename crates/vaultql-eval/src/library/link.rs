//! Functions of links and files.

use vaultql_core::builtin::LinkFn;
use vaultql_core::value::{Record, Widget};
use vaultql_core::{Fault, FileId, Link, Object, Outcome, Subpath, Text, Value};
use vaultql_vault::WrittenLink;

use super::Arguments;
use crate::Frame;

pub(super) fn call(frame: &mut Frame<'_>, function: LinkFn, arguments: Arguments<'_>) -> Outcome {
    let (view, vault) = (frame.context.view, frame.context.vault());
    let (first, second) = (arguments.get(0), arguments.get(1));
    let file = || file_of(frame, first);
    let note = || file().map(|file| vault.note(file));
    Ok(match function {
        LinkFn::ToPath => to_path(frame, arguments).into(),
        LinkFn::ToTarget => {
            let display = (!second.is_null()).then(|| frame.text(second)).transpose()?.map(Text::from);
            match first.as_str().filter(|target| target.contains("://")) {
                Some(address) => Widget::Url(address.into(), display.unwrap_or_else(|| address.into())).into(),
                None => link_of(frame, first, frame.row.file())
                    .map(|link| Link { display: display.or(link.display.clone()), ..link })
                    .into(),
            }
        }
        LinkFn::Embed => {
            link_of(frame, first, None).map(|link| Link { embed: *second != Value::Bool(false), ..link }).into()
        }
        LinkFn::Parts => link_of(frame, first, None).map(parts).into(),
        LinkFn::AsFile | LinkFn::AsNote if file().is_none() => {
            return link_of(frame, first, None).and_then(|link| view.link_fault(&link)).map_or(Ok(Value::Null), Err);
        }
        LinkFn::AsFile => file().map_or(Value::Null, Value::File),
        LinkFn::AsNote => file().map(Record::note).into(),
        LinkFn::HasLink => file()
            .is_some_and(|file| link_of(frame, second, Some(file)).is_some_and(|target| view.has_link(file, &target)))
            .into(),
        LinkFn::LeadsTo => file().is_some_and(|file| Some(file) == file_of(frame, second)).into(),
        LinkFn::LinkedFrom => match file_of(frame, second) {
            Some(source) if !vault.note(source).is_markdown() => {
                return Err(Fault::mismatch(format!(
                    "{} is not a note, so it has no links",
                    vault.note(source).path()
                )));
            }
            Some(source) => {
                file().is_some_and(|file| frame.context.links_of(source).binary_search(&file).is_ok()).into()
            }
            // Dataview takes the links to a missing note, whichever direction was asked for.
            None => call(frame, LinkFn::HasLink, arguments)?,
        },
        LinkFn::HasTag => file()
            .is_some_and(|file| arguments.after(0).iter().filter_map(Value::as_str).any(|tag| view.has_tag(file, tag)))
            .into(),
        LinkFn::HasProperty => match (file(), &frame.row.value) {
            (Some(file), _) => view.reader().note(file).frontmatter().get(arguments.text(1)?).is_some().into(),
            (None, Value::Object(record)) => record.get(arguments.text(1)?).is_some().into(),
            _ => false.into(),
        },
        LinkFn::InFolder => note()
            .is_some_and(|note| lies_in(note.path(), second.as_str().unwrap_or_default().trim_matches('/')))
            .into(),
        LinkFn::AtPath => {
            let place = arguments.text(1)?;
            let is_file = |path: &str| {
                path.strip_prefix(place).is_some_and(|rest| matches!(rest, "" | ".md"))
                    && vault.folder(place).is_empty()
            };
            note().is_some_and(|note| place == "/" || lies_in(note.path(), place) || is_file(note.path())).into()
        }
    })
}

fn lies_in(path: &str, folder: &str) -> bool {
    folder.is_empty() || path.strip_prefix(folder).is_some_and(|rest| rest.starts_with('/'))
}

/// The link that a value is or spells, as seen from a note.
fn link_of(frame: &Frame<'_>, value: &Value, from: Option<FileId>) -> Option<Link> {
    match value {
        Value::Link(link) => Some(Link::clone(link)),
        Value::File(file) | Value::Record(Record { file, .. }) => {
            Some(Link::to_file(*file, frame.context.vault().note(*file).path()))
        }
        _ => {
            let text = value.as_str()?;
            let written = WrittenLink::wiki(text)
                .or_else(|| WrittenLink::markdown(text))
                .unwrap_or_else(|| WrittenLink::inner(text));
            Some(frame.context.view.link(&written, from.or(frame.context.this)))
        }
    }
}

fn file_of(frame: &Frame<'_>, value: &Value) -> Option<FileId> {
    match value {
        Value::File(file) | Value::Record(Record { file, .. }) => Some(*file),
        Value::Link(link) => link.file,
        _ => link_of(frame, value, frame.row.file())?.file,
    }
}

fn to_path(frame: &Frame<'_>, arguments: Arguments<'_>) -> Link {
    let link = match arguments.get(0) {
        Value::Link(link) => Link::clone(link),
        path => {
            let written = WrittenLink { target: path.as_str().unwrap_or_default().into(), ..WrittenLink::inner("") };
            let link = frame.context.view.link(&written, frame.context.this);
            Link { written: link.path.clone(), embed: *arguments.get(2) == Value::Bool(true), ..link }
        }
    };
    Link { display: arguments.get(1).as_str().map(Text::from).or(link.display.clone()), ..link }
}

fn parts(link: Link) -> Object {
    let (kind, subpath) = match link.subpath {
        None => ("file", None),
        Some(Subpath::Heading(heading)) => ("header", Some(heading)),
        Some(Subpath::Block(id)) => ("block", Some(id)),
    };
    Object::from_iter([
        ("display", link.display.into()),
        ("embed", link.embed.into()),
        ("path", link.written.into()),
        ("subpath", subpath.into()),
        ("type", kind.into()),
    ])
}
