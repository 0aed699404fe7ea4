//! Tables in CSV files, as spreadsheets and people save them.

use rustc_hash::{FxHashMap, FxHashSet};
use vaultql_core::{FileId, Text};

use crate::Vault;

/// In order of preference.
const DELIMITERS: [u8; 4] = *b",;\t|";

/// What groups digits where the comma is decimal.
const THOUSANDS_SEPARATORS: [char; 6] = ['.', ' ', '\u{a0}', '\u{202f}', '\'', '’'];

/// How many rows decide the delimiter and the table's width.
const SAMPLE_ROWS: usize = 50;

/// A table of text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Csv {
    /// The names of the columns, trimmed and distinct.
    pub headers: Vec<Text>,
    /// The rows. One may be shorter than the headers, never longer.
    pub records: Vec<Vec<Text>>,
}

struct Row {
    /// From 1.
    line: u64,
    cells: Vec<Text>,
}

impl Vault {
    /// Reads a file as a table. The error names the cause, but not the file.
    pub fn csv(&self, id: FileId) -> Result<Csv, String> {
        self.with_text(self.note(id).path(), parse).map_err(|error| format!("the file cannot be read: {error}"))?
    }
}

fn parse(text: &str) -> Result<Csv, String> {
    // Excel names the delimiter in a first line such as `sep=;`.
    let (delimiter, skipped) = match text.as_bytes() {
        [b's', b'e', b'p', b'=', delimiter, b'\n', ..] => (*delimiter, 1),
        _ => (detect_delimiter(text), 0),
    };
    if let Some(line) = unclosed_quote(text, delimiter) {
        return Err(format!("line {line}: a quote is never closed"));
    }
    let mut rows: Vec<Row> = rows(text, delimiter).filter(|row| row.line > skipped).collect();
    rows.drain(..title_rows(&rows));
    let mut rows = rows.into_iter();
    let Some(header) = rows.next() else { return Ok(Csv::default()) };
    let mut headers: Vec<Text> = header.cells.iter().map(|name| name.trim().into()).collect();
    let mut records = Vec::with_capacity(rows.len());
    let mut width = filled_width(&headers);
    for Row { line, cells } in rows {
        let (found, expected) = (filled_width(&cells), headers.len());
        if found > expected {
            return Err(format!(
                "line {line} has {found} cells, but the header on line {} has {expected}; quote a cell that holds `{}`",
                header.line,
                char::from(delimiter).escape_default()
            ));
        }
        width = width.max(found);
        records.push(cells);
    }
    headers.truncate(width);
    number_repeats(&mut headers);
    records.iter_mut().for_each(|record| record.truncate(width));
    if delimiter == b';' {
        convert_decimal_commas(&mut records, width);
    }
    Ok(Csv { headers, records })
}

/// The rows that are neither blank nor comments.
fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let mut builder = ::csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(delimiter).comment(Some(b'#'));
    // Records of any length, cut from valid UTF-8 in memory, cannot fail.
    let records = builder.from_reader(text.as_bytes()).into_records().flatten();
    let rows = records.map(|record| {
        // A record's position precedes the blank lines and comments that the reader skips on the way to it.
        let (line, start) = record.position().map_or((1, 0), |position| (position.line(), position.byte() as usize));
        let skipped = text[start..].split('\n').take_while(|line| line.is_empty() || line.starts_with('#'));
        let (line, start) = skipped.fold((line, start), |(line, start), text| (line + 1, start + text.len() + 1));
        Row { line, cells: cells(&record, text.as_bytes().get(start..).unwrap_or_default()) }
    });
    rows.filter(|row| filled_width(&row.cells) > 0)
}

/// The cells of the record that `written` starts with. Only quotes keep the spaces around a cell.
fn cells(record: &::csv::StringRecord, written: &[u8]) -> Vec<Text> {
    let mut at = 0;
    let cell = |cell: &str| {
        let is_quoted = written.get(at) == Some(&b'"');
        at += cell.len() + 1 + if is_quoted { 2 + cell.matches('"').count() } else { 0 };
        Text::from(if is_quoted { cell } else { cell.trim() })
    };
    record.iter().map(cell).collect()
}

/// Renames a second `a` to `a_1` and a third to `a_2`, as Dataview does, passing over names that are taken.
fn number_repeats(headers: &mut [Text]) {
    let mut taken: FxHashSet<Text> = headers.iter().cloned().collect();
    let mut repeats: FxHashMap<Text, usize> = FxHashMap::default();
    for header in headers {
        let number = repeats.entry(header.clone()).and_modify(|number| *number += 1).or_default();
        if *number > 0 {
            while !taken.insert(format!("{header}_{number}").into()) {
                *number += 1;
            }
            *header = format!("{header}_{number}").into();
        }
    }
}

/// How many cells there are up to the last that is not blank.
fn filled_width(cells: &[Text]) -> usize {
    cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1)
}

/// The delimiter that cuts the most rows into equally many cells, provided that it cuts half of them.
fn detect_delimiter(text: &str) -> u8 {
    let score = |delimiter| {
        let mut rows_by_width: FxHashMap<usize, usize> = FxHashMap::default();
        rows(text, delimiter).take(SAMPLE_ROWS).for_each(|row| *rows_by_width.entry(row.cells.len()).or_default() += 1);
        let total: usize = rows_by_width.values().sum();
        rows_by_width.remove(&1);
        let cut: usize = rows_by_width.values().sum();
        rows_by_width.into_iter().map(|(width, rows)| (rows, width)).max().filter(|_| cut * 2 > total)
    };
    let scored = DELIMITERS.into_iter().rev().filter_map(|delimiter| Some((score(delimiter)?, delimiter)));
    scored.max_by_key(|(score, _)| *score).map_or(b',', |(_, delimiter)| delimiter)
}

/// How many leading rows fill only their first cell, above a table that is wider.
fn title_rows(rows: &[Row]) -> usize {
    let titles = rows.iter().take_while(|row| filled_width(&row.cells) == 1).count();
    let table = &rows[titles..rows.len().min(titles + SAMPLE_ROWS)];
    let wide = table.iter().filter(|row| row.cells.len() > 1).count();
    if wide > titles.min(2) && wide * 2 > table.len() { titles } else { 0 }
}

/// The line of a quote that opens a cell and is never closed, which would swallow the rest of the file.
fn unclosed_quote(text: &str, delimiter: u8) -> Option<usize> {
    let bytes = text.as_bytes();
    let (mut opened, mut closed, mut is_comment, mut line) = (None, None, false, 1);
    for (at, &byte) in bytes.iter().enumerate() {
        let previous = at.checked_sub(1).map_or(b'\n', |before| bytes[before]);
        match byte {
            b'\n' => (line, is_comment) = (line + 1, false),
            b'#' if opened.is_none() && previous == b'\n' => is_comment = true,
            b'"' if is_comment => {}
            b'"' if opened.is_some() => closed = opened.take().map(|line| (at, line)),
            b'"' if previous == b'\n' || previous == delimiter => opened = Some(line),
            // Two quotes in a row stand for one, and the cell goes on.
            b'"' => opened = closed.filter(|(quote, _)| quote + 1 == at).map(|(_, line)| line),
            _ => {}
        }
    }
    opened
}

/// Writes `1.200,5` as `1200.5` in each column that holds only such numbers: a spreadsheet separates with semicolons
/// because its locale has a decimal comma. A column where every comma could mark thousands stays.
fn convert_decimal_commas(records: &mut [Vec<Text>], width: usize) {
    let (mut is_numeric, mut is_decimal) = (vec![true; width], vec![false; width]);
    for (column, cell) in records.iter().flat_map(|record| record.iter().enumerate()) {
        let unsigned = cell.trim().trim_start_matches('-');
        match unsigned.split_once(',') {
            Some((whole, fraction)) if is_whole_number(whole) && is_digits(fraction) => {
                is_decimal[column] |= fraction.len() != 3 || whole == "0" || whole.len() > 3;
            }
            _ => is_numeric[column] &= unsigned.is_empty() || is_whole_number(unsigned),
        }
    }
    for (column, cell) in records.iter_mut().flat_map(|record| record.iter_mut().enumerate()) {
        if is_numeric[column] && is_decimal[column] {
            *cell = cell.replace(THOUSANDS_SEPARATORS, "").replace(',', ".").into();
        }
    }
}

/// Whether `text` is digits, perhaps in groups of three.
fn is_whole_number(text: &str) -> bool {
    let Some((first, others)) = text.split_once(THOUSANDS_SEPARATORS) else { return is_digits(text) };
    let is_group = |group: &str| group.len() == 3 && is_digits(group);
    is_digits(first) && first.len() <= 3 && !first.starts_with('0') && others.split(THOUSANDS_SEPARATORS).all(is_group)
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
