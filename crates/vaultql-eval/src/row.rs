//! Rows, and where each came from.

use std::sync::Arc;

use vaultql_core::value::Record;
use vaultql_core::{FileId, Object, Text, Value};

/// A row on its way through a query.
#[derive(Clone, Debug)]
pub struct Row {
    /// The object whose fields bare names read.
    pub value: Value,
    /// Where it came from.
    pub origin: Origin,
}

/// Where a row came from.
#[derive(Clone, Debug)]
pub enum Origin {
    /// Nowhere: an expression is evaluated without a note.
    None,
    /// A file, or a part of one.
    File(FileId),
    /// The record of a CSV file with this index.
    Record(FileId, u32),
    /// A group.
    Group(Arc<Group>),
}

/// Rows that share a key.
#[derive(Debug)]
pub struct Group {
    /// What they share.
    pub key: Value,
    /// The rows.
    pub members: Vec<Row>,
    size: usize,
}

impl Origin {
    /// How many rows of the source stand behind it.
    pub(crate) fn size(&self) -> usize {
        if let Self::Group(group) = self { group.size } else { 1 }
    }
}

impl Row {
    /// The row of a whole note.
    pub fn note(file: FileId) -> Self {
        Self { value: Record::note(file).into(), origin: Origin::File(file) }
    }

    /// A row that belongs to no file.
    pub fn detached(value: Value) -> Self {
        Self { value, origin: Origin::None }
    }

    /// A row with no fields.
    pub fn empty() -> Self {
        Self::detached(Object::new().into())
    }

    pub(crate) fn group(name: &Text, key: Value, members: Vec<Self>) -> Self {
        let rows = Value::list(members.iter().map(|member| member.value.clone()));
        let fields = Object::from_iter([("key", key.clone()), ("rows", rows), (name, key.clone())]);
        let size = members.iter().map(|member| member.origin.size()).sum();
        Self { value: fields.into(), origin: Origin::Group(Arc::new(Group { key, members, size })) }
    }

    /// The file, if the row is one or a part of one.
    pub fn file(&self) -> Option<FileId> {
        if let Origin::File(file) = self.origin { Some(file) } else { None }
    }

    /// The file to name when the row fails.
    pub(crate) fn first_file(&self) -> Option<FileId> {
        match &self.origin {
            Origin::None => None,
            Origin::File(file) | Origin::Record(file, _) => Some(*file),
            Origin::Group(group) => group.members.first()?.first_file(),
        }
    }
}
