//! What is shown of the rows: cells, sections, summaries and what a layout needs.

use vaultql_core::ir::{Columns, Decoration, Expr, Layout, Sections};
use vaultql_core::{Fault, Object, Outcome, Text, Value, number};

use super::Pipeline;
use crate::context::Loss;
use crate::{Frame, Origin, Row};

/// The result of a query. Its values hold no records.
#[derive(Clone, Debug, Default)]
pub struct Table {
    /// The form of the result.
    pub layout: Layout,
    /// The headings.
    pub columns: Vec<Text>,
    /// The cells of each row.
    pub rows: Vec<Vec<Value>>,
    /// Where each row came from.
    pub origins: Vec<Origin>,
    /// The headings under which the rows are shown, if they are.
    pub sections: Option<Vec<Section>>,
    /// The figures about all rows, by property.
    pub summaries: Object,
    /// What the layout needs beside the cells: a value for each row.
    pub decorations: Vec<(Decoration, Vec<Value>)>,
    /// The rows as a template renders them.
    pub text: Option<Value>,
    /// Whether the columns were named, rather than gathered from the rows.
    pub(super) chosen: bool,
}

/// A heading over the next so many rows.
#[derive(Clone, Debug)]
pub struct Section {
    /// What the rows share.
    pub key: Value,
    /// How many they are.
    pub count: usize,
    /// The figures about them, by property.
    pub summaries: Object,
}

impl Pipeline<'_> {
    pub(super) fn present(&self, rows: Vec<Row>) -> Outcome<Table> {
        let output = &self.query.output;
        let mut table = Table {
            layout: output.layout,
            summaries: self.summaries(&rows)?,
            chosen: output.columns != Columns::All,
            ..Table::default()
        };
        let rows = match &output.sections {
            None => rows,
            Some(sections) => {
                let groups = self.sections(rows, sections)?;
                let section = |(key, members): &(Value, Vec<Row>)| {
                    Ok(Section { key: key.clone(), count: members.len(), summaries: self.summaries(members)? })
                };
                table.sections = Some(groups.iter().map(section).collect::<Outcome<_>>()?);
                groups.into_iter().flat_map(|(_, members)| members).collect()
            }
        };
        let (rows, cells): (Vec<Row>, Vec<Vec<Value>>) = match &output.columns {
            Columns::All => {
                let fields = rows.iter().flat_map(|row| {
                    if let Value::Object(object) = &row.value { object.keys().cloned().collect() } else { Vec::new() }
                });
                table.columns = fields.map(|key| (key, Value::Null)).collect::<Object>().keys().cloned().collect();
                self.each(rows, |frame| {
                    table.columns.iter().map(|name| frame.member(&frame.row.value, name, &[])).collect()
                })?
            }
            Columns::Chosen(columns) | Columns::Fixed(columns) => {
                table.columns = columns.iter().map(|column| column.title.clone()).collect();
                self.each(rows, |frame| columns.iter().map(|column| self.cell(frame, &column.value)).collect())?
            }
        }
        .into_iter()
        .unzip();
        for (role, value) in &output.decorations {
            table
                .decorations
                .push((*role, self.map(&rows, |row| self.decoration(&mut self.frame(row), *role, value))?));
        }
        (table.rows, table.origins) = (cells, rows.into_iter().map(|row| row.origin).collect());
        table.text = output.render.as_ref().map(|render| self.applied(render, table.objects())).transpose()?;
        Ok(table)
    }

    fn sections(&self, rows: Vec<Row>, sections: &Sections) -> Outcome<Vec<(Value, Vec<Row>)>> {
        fn leaves(row: &Row) -> Vec<Row> {
            if let Origin::Group(group) = &row.origin {
                group.members.iter().flat_map(leaves).collect()
            } else {
                vec![row.clone()]
            }
        }
        Ok(match sections {
            Sections::ByKey(key) => {
                self.grouped(self.each(rows, |frame| self.cell(frame, &key.value))?, key.descending)
            }
            Sections::Groups => {
                let key =
                    |row: &Row| if let Origin::Group(group) = &row.origin { group.key.clone() } else { Value::Null };
                // A later step may have bound `rows` anew, to some of the members.
                let shown = |row: &Row| -> Outcome<Vec<Row>> {
                    let mut members = leaves(row);
                    if let Value::Overlay(_) = row.value {
                        let kept = self.frame(row).member(&row.value, "rows", &[])?;
                        if kept.items().iter().all(|item| matches!(item, Value::Record(_))) {
                            let member = |item: &Value| members.iter().find(|member| member.value == *item).cloned();
                            members = kept.items().iter().filter_map(member).collect();
                        }
                    }
                    Ok(members)
                };
                rows.iter().map(|row| Ok((key(row), shown(row)?))).collect::<Outcome<_>>()?
            }
        })
    }

    /// What a function makes of one value.
    fn applied(&self, function: &Expr, argument: Value) -> Outcome {
        let call =
            vaultql_core::ir::ExprKind::Apply(Box::new(function.clone()), vec![Expr::literal(argument, function.span)]);
        self.cell(&mut self.frame(&Row::empty()), &call.at(function.span))
    }

    /// A cell that failed counts as empty.
    fn summaries(&self, rows: &[Row]) -> Outcome<Object> {
        let summaries = self.query.output.summaries.iter().map(|summary| {
            let values = self.outcomes(rows, |frame| frame.evaluate(&summary.value))?;
            Ok((
                summary.property.clone(),
                self.applied(&summary.function, Value::list(values.into_iter().map(Result::unwrap_or_default)))?,
            ))
        });
        summaries.collect()
    }

    fn decoration(&self, frame: &mut Frame<'_>, role: Decoration, value: &Expr) -> Outcome {
        let found = self.cell(frame, value)?;
        if role != Decoration::Coordinates || found.items().iter().all(Value::is_null) {
            return Ok(if role == Decoration::Coordinates { Value::Null } else { found });
        }
        Ok(coordinates(&found).unwrap_or_else(|fault| {
            self.context.lose(Loss::Marker, fault.at(value.span), frame.row);
            Value::Null
        }))
    }
}

/// A latitude and a longitude, from a list of the two or from text with a comma between them.
fn coordinates(value: &Value) -> Outcome {
    let read = |text: &str| if text.trim().is_empty() { f64::NAN } else { number::coerce(text) };
    let numbers: Vec<f64> = value
        .items()
        .iter()
        .flat_map(|item| match item.as_str() {
            Some(text) => text.split(',').map(read).collect(),
            None => vec![item.as_number().unwrap_or(f64::NAN)],
        })
        .collect();
    match numbers[..] {
        [latitude @ -90.0..=90.0, longitude @ -180.0..=180.0] => Ok(Value::list([latitude.into(), longitude.into()])),
        [latitude, longitude] if latitude.is_finite() && longitude.is_finite() => Err(Fault::mismatch(format!(
            "{latitude}, {longitude} is out of range: a latitude lies between -90 and 90, a longitude between -180 and 180"
        ))),
        _ => Err(Fault::mismatch("coordinates are two numbers, a latitude and a longitude")),
    }
}
