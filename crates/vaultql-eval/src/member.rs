//! Fields and items of values, and reading records into plain values.

use std::borrow::Cow;

use vaultql_core::builtin::Builtin;
use vaultql_core::function::{Form, Function};
use vaultql_core::rules::{Files, Indexes, Members, NullMembers};
use vaultql_core::value::Record;
use vaultql_core::{Fault, FileId, Kind, Link, Object, Outcome, Value, utf16};

use crate::{Frame, Origin, Row};

impl Frame<'_> {
    /// The field `name` of a value; `fields` are the table's fields of that name.
    pub(crate) fn member(&mut self, object: &Value, name: &str, fields: &[Function]) -> Outcome {
        let rules = self.semantics.rules;
        let absent = || if rules.members == Members::Script { Value::Undefined } else { Value::Null };
        match object {
            Value::Record(record) => return Ok(self.record_field(*record, name)?.unwrap_or_else(absent)),
            Value::Object(object) => return Ok(object.get(name).cloned().unwrap_or_else(absent)),
            Value::Overlay(overlay) if overlay.name == name => return Ok(overlay.value.clone()),
            Value::Overlay(overlay) => return self.member(&overlay.base, name, fields),
            _ if rules.members == Members::Script => return Ok(self.script_member(object, name)),
            _ => {}
        }
        if let Some(field) = fields.iter().find(|field| field.params[0].kinds.has(object.kind())) {
            return self.run(field.builtin, std::slice::from_ref(object));
        }
        let unknown = || Fault::mismatch(format!("{} has no field `{name}`", object.kind()));
        match (object, rules.members) {
            (Value::Null, _) if name == "length" && rules.null_members == NullMembers::LengthFails => Err(unknown()),
            (Value::Null, _) => Ok(Value::Null),
            (Value::Link(link), Members::Traversing) => {
                match link.file.filter(|&file| self.context.vault().note(file).is_markdown()) {
                    Some(file) => self.member(&Record::note(file).into(), name, fields),
                    None => Ok(Value::Null),
                }
            }
            (Value::List(items), Members::Traversing) => {
                self.spend(items.len())?;
                let found = items.iter().map(|item| self.member(item, name, fields));
                found
                    .filter(|outcome| outcome.as_ref().err().is_none_or(Fault::is_fatal))
                    .collect::<Outcome<Vec<_>>>()
                    .map(Value::from)
            }
            (Value::Text(_), _) | (_, Members::Typed) => Err(unknown()),
            _ => Ok(Value::Null),
        }
    }

    fn record_field(&mut self, record: Record, name: &str) -> Outcome<Option<Value>> {
        let view = self.context.view;
        let Some(computed) = view.computed(record, name) else { return Ok(view.field(record, name)) };
        let row = Row { value: record.into(), origin: Origin::File(record.file) };
        self.evaluate_for(computed, &row).map(Some).map_err(Fault::unplaced)
    }

    pub(crate) fn script_member(&self, object: &Value, name: &str) -> Value {
        let position = name.parse::<usize>().ok().filter(|position| position.to_string() == name);
        let found = match (object, position) {
            _ if !self.semantics.is_true(object) => Some(Value::Null),
            (Value::List(items), _) if name == "length" => Some(items.len().into()),
            (Value::Text(text), _) if name == "length" => Some(utf16::length(text).into()),
            (_, Some(position)) => item(object, position),
            _ => None,
        };
        found.unwrap_or(Value::Undefined)
    }

    /// The item or field of a value that a run-time index names.
    pub(crate) fn index(&mut self, object: &Value, index: &Value) -> Outcome {
        if let Some(name) = index.as_str() {
            return self.member(object, name, self.context.table.find(Form::Field, name));
        }
        match (object.kind(), index) {
            (_, Value::Null)
            | (Kind::Null | Kind::Number | Kind::Bool | Kind::Widget | Kind::Function, Value::Number(_)) => {
                Ok(Value::Null)
            }
            (Kind::List | Kind::Text, Value::Number(position)) => {
                let from_end = *position < 0.0 && self.semantics.rules.indexes == Indexes::FromEitherEnd;
                let length = || object.as_str().map_or(object.items().len(), utf16::length) as f64;
                let position = if from_end { position + length() } else { *position };
                Ok(Some(position)
                    .filter(|at| *at >= 0.0 && at.fract() == 0.0)
                    .and_then(|at| item(object, at as usize))
                    .into())
            }
            (kind, _) => Err(Fault::mismatch(format!("{kind} cannot be indexed by {}", index.kind()))),
        }
    }

    /// A record or a file as an object or a link, whose own fields may still be records.
    pub(crate) fn opened(&mut self, value: &Value) -> Outcome {
        Ok(match value {
            Value::Record(record) => self.context.view.read(*record),
            Value::Overlay(overlay) => {
                let mut object = if let Value::Object(object) = self.opened(&overlay.base)? {
                    Object::clone(&object)
                } else {
                    Object::new()
                };
                object.insert(overlay.name.clone(), overlay.value.clone());
                object.into()
            }
            Value::File(file) if self.semantics.rules.files == Files::Objects => self.file_object(*file)?.into(),
            other => other.clone(),
        })
    }

    fn file_object(&mut self, file: FileId) -> Outcome<Object> {
        let fields = self
            .context
            .table
            .rows()
            .iter()
            .filter(|row| row.form == Form::Field && matches!(row.builtin, Builtin::File(_)));
        let entries: Outcome<Vec<_>> =
            fields.map(|row| Ok((row.name, self.run(row.builtin, &[Value::File(file)])?))).collect();
        Ok(entries?.into_iter().filter(|(_, value)| !value.is_null()).collect())
    }

    /// The value with every record and file in it read.
    pub fn plain<'v>(&mut self, value: &'v Value) -> Outcome<Cow<'v, Value>> {
        if is_plain(value) {
            return Ok(Cow::Borrowed(value));
        }
        self.spend(1)?;
        Ok(Cow::Owned(match self.opened(value)? {
            Value::File(file) => Link::to_file(file, self.context.vault().note(file).path()).into(),
            Value::List(items) => {
                items.iter().map(|item| Ok(self.plain(item)?.into_owned())).collect::<Outcome<Vec<_>>>()?.into()
            }
            Value::Object(object) => object
                .iter()
                .map(|(key, value)| Ok((key.clone(), self.plain(value)?.into_owned())))
                .collect::<Outcome<Object>>()?
                .into(),
            other => other,
        }))
    }
}

fn item(object: &Value, position: usize) -> Option<Value> {
    match object.as_str() {
        Some(text) => Some(utf16::slice(text, position, position.saturating_add(1)))
            .filter(|unit| !unit.is_empty())
            .map(Value::from),
        None => object.as_list()?.get(position).cloned(),
    }
}

fn is_plain(value: &Value) -> bool {
    match value {
        Value::Record(_) | Value::Overlay(_) | Value::File(_) => false,
        Value::List(items) => items.iter().all(is_plain),
        Value::Object(object) => object.values().all(is_plain),
        _ => true,
    }
}
