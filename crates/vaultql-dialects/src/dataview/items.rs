//! Dataview's list items and tasks.

use vaultql_core::value::{Part, Record};
use vaultql_core::{Link, Object, Subpath, Text, Value};
use vaultql_vault::{ListItem, Note, normalize_heading, tags_in};

use super::pages::gathered;
use super::values::Values;

const FIELDS: [&str; 28] = [
    "symbol",
    "link",
    "section",
    "text",
    "tags",
    "line",
    "lineCount",
    "list",
    "outlinks",
    "path",
    "children",
    "task",
    "annotated",
    "position",
    "subtasks",
    "real",
    "header",
    "parent",
    "blockId",
    "status",
    "checked",
    "completed",
    "fullyCompleted",
    "created",
    "due",
    "completion",
    "start",
    "scheduled",
];

/// A task's dates, each with the inline fields that may give it.
const DATES: [(&str, &[&str]); 5] = [
    ("created", &["created", "ctime", "cday"]),
    ("due", &["due", "duetime", "dueday"]),
    ("completion", &["completed", "completion", "comptime", "compday"]),
    ("start", &["start"]),
    ("scheduled", &["scheduled"]),
];

/// A list item of a note.
#[derive(Clone, Copy)]
pub(super) struct Item<'v> {
    note: Note<'v>,
    item: &'v ListItem,
    values: Values<'v>,
}

fn is_done(item: &ListItem) -> bool {
    matches!(item.status, Some('x' | 'X'))
}

impl<'v> Item<'v> {
    pub fn new(note: Note<'v>, index: u32, values: Values<'v>) -> Option<Self> {
        Some(Self { note, item: note.items().get(index as usize)?, values })
    }

    /// The names of the fields that it may have.
    pub fn keys(self) -> Vec<Text> {
        FIELDS.into_iter().map(Text::new_static).chain(self.item.fields.iter().map(|field| field.key.clone())).collect()
    }

    /// An inline field cannot hide a built-in one, and its key is not sanitised.
    pub fn field(self, name: &str) -> Option<Value> {
        self.built_in(name).or_else(|| self.task_field(name)).or_else(|| gathered(self.inline(name)))
    }

    fn inline(self, name: &str) -> impl Iterator<Item = Value> {
        self.item
            .fields
            .iter()
            .filter(move |field| field.key == name)
            .map(move |field| self.values.inline(&field.value))
    }

    fn built_in(self, name: &str) -> Option<Value> {
        let (item, file) = (self.item, self.note.id());
        Some(match name {
            "text" => item.text.clone().into(),
            "symbol" => item.symbol.clone().into(),
            "line" => item.line.into(),
            "lineCount" => (item.last_line - item.line + 1).into(),
            "list" if item.quoted => (-1.0).into(),
            "list" => item.list_line.into(),
            "path" => self.note.path().clone().into(),
            "task" | "real" => item.status.is_some().into(),
            "annotated" => (!item.fields.is_empty()).into(),
            "link" if item.block_id.is_some() => self.link(item.block_id.clone().map(Subpath::Block)),
            "link" | "section" | "header" => self.link(
                item.heading.map(|at| Subpath::Heading(normalize_heading(&self.note.headings()[at as usize].text))),
            ),
            "tags" => {
                Value::list(tags_in(&item.text).iter().map(|tag| format!("#{}", tag.trim_start_matches('#')).into()))
            }
            "outlinks" => self.outlinks(),
            "children" | "subtasks" => {
                Value::list(item.children.iter().map(|&index| Record { file, part: Part::Item(index) }.into()))
            }
            "parent" => self.note.items()[item.parent? as usize].line.into(),
            "blockId" => item.block_id.clone()?.into(),
            "position" => {
                let place = |line: u32, column: u32, offset: usize| {
                    Object::from_iter([("line", line.into()), ("col", column.into()), ("offset", offset.into())]).into()
                };
                Object::from_iter([
                    ("start", place(item.line, item.column, item.span.start)),
                    ("end", place(item.last_line, item.end_column, item.span.end)),
                ])
                .into()
            }
            _ => return None,
        })
    }

    fn task_field(self, name: &str) -> Option<Value> {
        let status = self.item.status?;
        Some(match name {
            "status" => Value::text(status.encode_utf8(&mut [0; 4])),
            "checked" => (status != ' ').into(),
            "completed" => is_done(self.item).into(),
            "fullyCompleted" => self.all_done(self.item).into(),
            _ => {
                let (_, sources) = DATES.iter().find(|date| date.0 == name)?;
                sources.iter().find_map(|source| self.inline(source).next()).filter(|date| !date.is_null())?
            }
        })
    }

    fn all_done(self, item: &ListItem) -> bool {
        (item.status.is_none() || is_done(item))
            && item.children.iter().all(|&child| self.all_done(&self.note.items()[child as usize]))
    }

    fn link(self, subpath: Option<Subpath>) -> Value {
        Link { subpath, ..Link::to_file(self.note.id(), self.note.path()) }.into()
    }

    /// On each line the links come before the embeds.
    fn outlinks(self) -> Value {
        let links = self.note.links();
        let from = links.partition_point(|found| found.line < self.item.line);
        let mut own: Vec<_> = links[from..].iter().take_while(|found| found.line <= self.item.last_line).collect();
        own.sort_by_key(|found| (found.line, found.link.embed));
        Value::list(own.into_iter().map(|found| {
            let link = self.values.outlink(&found.link);
            Link { written: link.written.clone(), ..self.values.located(link) }.into()
        }))
    }
}
