//! The report for a job summary or a README.

use super::{Report, account};

impl Report<'_> {
    /// The counts, the matrix, and each failure.
    pub fn markdown(&self) -> String {
        let mut text = format!("# Conformance\n\n{}\n\n", self.summary());
        for (at, row) in self.matrix().iter().enumerate() {
            let cells: Vec<_> = row.iter().map(|cell| cell.replace('|', "\\|")).collect();
            text += &format!("| {} |\n", cells.join(" | "));
            if at == 0 {
                text += &format!("| --- |{}\n", " ---: |".repeat(row.len() - 1));
            }
        }
        for (at, (case, failure)) in self.faults().enumerate() {
            let body = format!("{}\n{}", case.id(), account(case, failure));
            let longest_run = body.split(|character| character != '`').map(str::len).max().unwrap_or(0);
            let fence = "`".repeat(longest_run.max(2) + 1);
            let heading = if at == 0 { "\n## Failures\n" } else { "" };
            text += &format!("{heading}\n{fence}text\n{body}\n{fence}\n");
        }
        text
    }
}
