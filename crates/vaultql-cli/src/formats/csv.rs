//! A result as CSV that a spreadsheet opens without running any of it.

use std::borrow::Cow;
use std::io::{self, Write};

use vaultql::{Layout, Table, Value};

use super::shape;
use crate::output::neutralize;

/// Writes the headings and the rows. Tasks gain a `path` column, and grouped rows a `group` column.
pub fn write(out: &mut impl Write, table: &Table, to_terminal: bool) -> io::Result<()> {
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(out);
    let mut record = |fields: &mut dyn Iterator<Item = Cow<'_, str>>| {
        let fields = fields.map(|field| if to_terminal { neutralize(&field).into_owned().into() } else { field });
        writer.write_record(fields.map(bytes)).map_err(|error| match error.into_kind() {
            csv::ErrorKind::Io(error) => error,
            other => io::Error::other(format!("{other:?}")),
        })
    };
    let has_path = table.layout == Layout::Tasks;
    let added = has_path.then_some("path").into_iter().chain(table.groups.as_ref().map(|_| "group"));
    record(&mut table.columns.iter().map(String::as_str).chain(added).map(|heading| inert(heading.into())))?;
    for section in shape::sections(table) {
        for row in section.rows {
            let path = has_path.then(|| inert(shape::file(table, row).unwrap_or_default().into()));
            record(&mut table.rows[row].iter().map(field).chain(path).chain(section.key.map(field)))?;
        }
    }
    writer.flush()
}

fn bytes(field: Cow<'_, str>) -> Cow<'_, [u8]> {
    match field {
        Cow::Borrowed(text) => text.as_bytes().into(),
        Cow::Owned(text) => text.into_bytes().into(),
    }
}

fn field(value: &Value) -> Cow<'_, str> {
    match value {
        Value::Number(number) if number.is_finite() => value.to_string().into(),
        Value::Text(text) => inert(text.into()),
        Value::Url(link) => inert(link.path.as_str().into()),
        Value::Error(cause) => format!("error: {cause}").into(),
        other => inert(other.to_string().into()),
    }
}

/// Spreadsheets skip leading spaces before they look for a formula, and some take the full-width signs too.
fn inert(text: Cow<'_, str>) -> Cow<'_, str> {
    let is_formula =
        text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{text}").into() } else { text }
}
