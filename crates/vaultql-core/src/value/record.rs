//! Objects that stand for a part of a note, so that a query pays only for the fields that it reads.

use super::{FileId, Text, Value};

/// A part of a file, as an object. A view of the vault supplies its fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Record {
    /// The file.
    pub file: FileId,
    /// The part.
    pub part: Part,
}

/// What of a file a record stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    /// The note: its properties, and its file.
    Note,
    /// The properties alone.
    Properties,
    /// The list item with this index.
    Item(u32),
    /// The list item with this index, which inherits its note's fields.
    InheritingItem(u32),
}

impl Record {
    /// The whole note.
    pub fn note(file: FileId) -> Self {
        Self { file, part: Part::Note }
    }
}

/// An object with one field added or replaced.
#[derive(Clone, Debug, PartialEq)]
pub struct Overlay {
    /// The object beneath.
    pub base: Value,
    /// The field's name.
    pub name: Text,
    /// The field's value.
    pub value: Value,
}
