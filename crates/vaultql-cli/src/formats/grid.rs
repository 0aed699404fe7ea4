//! Text in aligned columns that fit a width.

use std::borrow::Cow;
use std::io::{self, Write};

use anstyle::Style;
use unicode_width::UnicodeWidthStr;

const GAP: usize = 2;
/// No column is squeezed below this, even if the lines then pass the width.
const NARROWEST: usize = 6;

/// The widths and alignments of some columns.
pub struct Grid {
    widths: Vec<usize>,
    right: Vec<bool>,
}

impl Grid {
    /// Columns wide enough for the rows. Past `limit`, the widest give way and their cells wrap.
    pub fn fit<'r>(rows: impl Iterator<Item = &'r [Cow<'r, str>]>, right: Vec<bool>, limit: Option<usize>) -> Self {
        /// Without a limit, one long cell would pad every other row to its length.
        const WIDEST: usize = 200;
        let mut widths = vec![0; right.len()];
        for cells in rows {
            for (width, cell) in widths.iter_mut().zip(cells) {
                *width = cell.split('\n').map(UnicodeWidthStr::width).fold(*width, usize::max);
            }
        }
        let total = |cap: usize| widths.iter().map(|&width| width.min(cap) + GAP).sum::<usize>().saturating_sub(GAP);
        let fits = |cap: &usize| limit.is_none_or(|limit| total(*cap) <= limit);
        let cap = (NARROWEST..=limit.unwrap_or(WIDEST).min(1000)).rev().find(fits).unwrap_or(NARROWEST);
        Self { widths: widths.iter().map(|&width| width.min(cap)).collect(), right }
    }

    /// Writes a rule under each column.
    pub fn rule(&self, out: &mut impl Write, style: Style) -> io::Result<()> {
        let rules: Vec<_> = self.widths.iter().map(|&width| "─".repeat(width)).collect();
        writeln!(out, "{style}{}{style:#}", rules.join(&" ".repeat(GAP)))
    }

    /// Writes a row, on as many lines as its tallest cell needs.
    pub fn row(&self, out: &mut impl Write, cells: &[Cow<'_, str>], style: Style) -> io::Result<()> {
        if cells
            .iter()
            .zip(&self.widths)
            .all(|(cell, &width)| !cell.contains('\n') && (cell.len() <= width || cell.width() <= width))
        {
            return self.line(out, cells.iter().map(AsRef::as_ref), style);
        }
        let wrapped: Vec<_> =
            cells.iter().zip(&self.widths).map(|(cell, &width)| textwrap::wrap(cell, width.max(1))).collect();
        (0..wrapped.iter().map(Vec::len).max().unwrap_or(0)).try_for_each(|at| {
            self.line(out, wrapped.iter().map(|lines| lines.get(at).map_or("", AsRef::as_ref)), style)
        })
    }

    fn line<'c>(&self, out: &mut impl Write, cells: impl Iterator<Item = &'c str>, style: Style) -> io::Result<()> {
        const SPACES: [u8; 64] = [b' '; 64];
        style.write_to(out)?;
        // Spaces are owed until text follows them, so that no line ends in any.
        let mut owed = 0;
        for ((cell, &width), &right) in cells.zip(&self.widths).zip(&self.right) {
            let padding = width.saturating_sub(cell.width());
            owed += if right { padding } else { 0 };
            while !cell.is_empty() && owed > 0 {
                owed -= out.write(&SPACES[..owed.min(SPACES.len())])?;
            }
            out.write_all(cell.as_bytes())?;
            owed += GAP + if right { 0 } else { padding };
        }
        style.write_reset_to(out)?;
        out.write_all(b"\n")
    }
}
