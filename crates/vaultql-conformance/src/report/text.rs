//! The report for a terminal.

use super::{Report, account};

/// The other formats hold values whole.
const LINE_CHARACTERS: usize = 400;

impl Report<'_> {
    /// Each failure, the matrix, and one line of counts.
    pub fn text(&self) -> String {
        let mut text = String::new();
        for (case, failure) in self.faults() {
            text += &format!("FAIL {}\n", case.id());
            for line in account(case, failure).lines() {
                let cut = line.char_indices().nth(LINE_CHARACTERS).map(|(at, _)| format!("{}…", &line[..at]));
                text += &format!("  {}\n", cut.as_deref().unwrap_or(line));
            }
            text.push('\n');
        }
        let matrix = self.matrix();
        let width = |column: usize| matrix.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
        for row in &matrix {
            let cells = row.iter().enumerate().map(|(column, cell)| match column {
                0 => format!("{cell:<0$}", width(column)),
                _ => format!("  {cell:>0$}", width(column)),
            });
            text += cells.collect::<String>().trim_end();
            text.push('\n');
        }
        format!("{text}\n{}\n", self.summary())
    }
}
