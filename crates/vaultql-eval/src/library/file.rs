//! The fields of a file that every view shares.

use vaultql_core::builtin::FileField;
use vaultql_core::time::{Date, Period};
use vaultql_core::{Link, Value};

use crate::Frame;

pub(super) fn call(frame: &Frame<'_>, field: FileField, file: &Value) -> Value {
    let Value::File(file) = *file else { return Value::Null };
    let (view, vault) = (frame.context.view, frame.context.vault());
    if let Some(value) = view.file_field(file, field) {
        return value;
    }
    let note = vault.note(file);
    let time = |millis| Date::from_millis(millis, frame.semantics.zone);
    let day = |millis| time(millis)?.start_of(Period::Day);
    match field {
        FileField::Itself => Value::File(file),
        FileField::Path => note.path().clone().into(),
        FileField::PageName => note.path().strip_suffix(".md").unwrap_or(note.path()).into(),
        FileField::Name => note.name().into(),
        FileField::Title if !note.is_markdown() => note.name().into(),
        FileField::Stem | FileField::Title | FileField::DisplayName => note.stem().into(),
        FileField::FolderOrSlash if note.folder().is_empty() => "/".into(),
        FileField::Folder | FileField::FolderOrSlash => note.folder().into(),
        FileField::Extension => note.extension().into(),
        FileField::Size => (note.stat().size as f64).into(),
        FileField::Created => time(note.stat().created).into(),
        FileField::Modified => time(note.stat().modified).into(),
        FileField::CreatedDay => day(note.stat().created).into(),
        FileField::ModifiedDay => day(note.stat().modified).into(),
        FileField::Link => Link::to_file(file, note.path()).into(),
        FileField::Frontmatter => Value::Object(view.reader().note(file).frontmatter().clone()),
        FileField::Aliases => Value::list(view.reader().note(file).aliases().into_iter().map(Value::Text)),
        FileField::Backlinks => Value::list(
            vault.backlinks(file).iter().map(|&source| Link::to_file(source, vault.note(source).path()).into()),
        ),
        FileField::Bookmarked => vault.is_bookmarked(file).into(),
        FileField::Contents => note.contents().text.into(),
        FileField::Body => {
            let contents = note.contents();
            contents.text[contents.body_start..].into()
        }
        _ => Value::Null,
    }
}
