//! Tables in CSV files, as spreadsheets and people save them.

use rustc_hash::FxHashMap;
use vaultql_core::{FileId, Text};

use crate::Vault;

/// In order of preference.
const DELIMITERS: [u8; 4] = *b",;\t|";

/// How many rows decide the delimiter and the table's width.
const SAMPLE_ROWS: usize = 50;

/// A table of text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Csv {
    /// The names of the columns, trimmed.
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
        let skipped = text[start..].lines().take_while(|line| line.is_empty() || line.starts_with('#')).count();
        Row { line: line + skipped as u64, cells: record.iter().map(Text::from).collect() }
    });
    rows.filter(|row| filled_width(&row.cells) > 0)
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

/// Writes `1,5` as `1.5` in each column that holds only such numbers: a spreadsheet separates with semicolons
/// because its locale has a decimal comma. A column with three digits after every comma may hold thousands, and stays.
fn convert_decimal_commas(records: &mut [Vec<Text>], width: usize) {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let (mut is_numeric, mut is_decimal) = (vec![true; width], vec![false; width]);
    for (column, cell) in records.iter().flat_map(|record| record.iter().enumerate()) {
        let unsigned = cell.trim().trim_start_matches('-');
        match unsigned.split_once(',') {
            Some((whole, fraction)) if is_digits(whole) && is_digits(fraction) => {
                is_decimal[column] |= fraction.len() != 3 || whole == "0";
            }
            _ => is_numeric[column] &= unsigned.is_empty() || is_digits(unsigned),
        }
    }
    for (column, cell) in records.iter_mut().flat_map(|record| record.iter_mut().enumerate()) {
        if is_numeric[column] && is_decimal[column] {
            *cell = cell.replace(',', ".").into();
        }
    }
}
