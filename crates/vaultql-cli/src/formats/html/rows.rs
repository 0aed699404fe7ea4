//! Rows as a table, a list, a tree of tasks or cards, under their headings and over their summaries.

use std::io;
use std::ops::Range;

use vaultql::{Object, Table, Value};

use super::values::{Escaped, Writer};
use crate::formats::shape::{self, Section};

impl Writer<'_> {
    /// Writes one table, with a body for each group.
    pub fn table(&mut self, table: &Table) -> io::Result<()> {
        let count = table.columns.len();
        let class = |column| if shape::is_numeric(table, column) { " class=\"number\"" } else { "" };
        let classes: Vec<&str> = (0..count).map(class).collect();
        let cells: Vec<String> = classes.iter().map(|class| format!("<td{class}>")).collect();
        self.markup("<div class=\"panel grid\"><table>\n<thead><tr>")?;
        for (heading, class) in table.columns.iter().zip(&classes) {
            write!(self.out, "<th scope=\"col\"{class}>{}</th>", Escaped(heading))?;
        }
        self.markup("</tr></thead>\n")?;
        for section in shape::sections(table) {
            self.markup("<tbody>\n")?;
            self.heading(
                &format!("<tr class=\"group\"><th scope=\"rowgroup\" colspan=\"{count}\">"),
                &section,
                "</th></tr>\n",
            )?;
            for row in section.rows.map(|row| shape::linked(table, row)) {
                self.markup("<tr>")?;
                row.iter().zip(&cells).try_for_each(|(value, open)| self.element(open, value, "</td>"))?;
                self.markup("</tr>\n")?;
            }
            self.summary_rows(table, section.summaries, &cells)?;
            self.markup("</tbody>\n")?;
        }
        if !table.summaries.is_empty() {
            self.markup("<tfoot>\n")?;
            self.summary_rows(table, Some(&table.summaries), &cells)?;
            self.markup("</tfoot>\n")?;
        }
        self.markup("</table></div>\n")
    }

    fn summary_rows(&mut self, table: &Table, values: Option<&Object>, cells: &[String]) -> io::Result<()> {
        let summaries = shape::summaries(table, values);
        if summaries.iter().any(|summary| summary.column.is_some()) {
            self.markup("<tr class=\"summary\">")?;
            for (column, open) in cells.iter().enumerate() {
                self.markup(open)?;
                if let Some(summary) = summaries.iter().find(|summary| summary.column == Some(column)) {
                    self.element(&format!("<small>{}</small> ", Escaped(&summary.name)), summary.value, "")?;
                }
                self.markup("</td>")?;
            }
            self.markup("</tr>\n")?;
        }
        summaries.iter().filter(|summary| summary.column.is_none()).try_for_each(|summary| {
            let open = format!(
                "<tr class=\"summary\"><td colspan=\"{}\"><small>{}</small> ",
                cells.len(),
                Escaped(&summary.title)
            );
            self.element(&open, summary.value, "</td></tr>\n")
        })
    }

    fn heading(&mut self, open: &str, section: &Section<'_>, close: &str) -> io::Result<()> {
        let Some(key) = section.key else { return Ok(()) };
        let close = format!(" <span class=\"count\">{}</span>{close}", section.rows.len());
        if shape::is_blank(key) {
            self.element(open, &shape::NO_KEY.into(), &close)
        } else {
            self.element(open, key, &close)
        }
    }

    /// Writes each section's heading, what `body` makes of its rows, and its summaries.
    pub fn sections(
        &mut self,
        table: &Table,
        body: fn(&mut Self, &Table, Range<usize>) -> io::Result<()>,
    ) -> io::Result<()> {
        for section in shape::sections(table) {
            self.markup("<section>\n")?;
            self.heading("<h2>", &section, "</h2>\n")?;
            body(self, table, section.rows)?;
            self.summary_lines(table, section.summaries)?;
            self.markup("</section>\n")?;
        }
        self.summary_lines(table, Some(&table.summaries))
    }

    fn summary_lines(&mut self, table: &Table, values: Option<&Object>) -> io::Result<()> {
        shape::summaries(table, values).iter().try_for_each(|summary| {
            self.element(
                &format!("<div class=\"summary\"><small>{}</small> ", Escaped(&summary.title)),
                summary.value,
                "</div>\n",
            )
        })
    }

    /// Writes an item for each row.
    pub fn list(&mut self, table: &Table, rows: Range<usize>) -> io::Result<()> {
        self.markup("<ul class=\"panel list\">\n")?;
        for row in rows.map(|row| shape::linked(table, row)) {
            self.markup("<li>")?;
            for (at, value) in row.iter().filter(|value| !shape::is_blank(value)).enumerate() {
                self.element(if at == 0 { "<div>" } else { "<div class=\"detail\">" }, value, "</div>")?;
            }
            self.markup("</li>\n")?;
        }
        self.markup("</ul>\n")
    }

    /// Writes tasks as nested lists. Without groups, each tree names its note.
    pub fn tasks(&mut self, table: &Table, rows: Range<usize>) -> io::Result<()> {
        self.markup("<ul class=\"panel tasks\">\n")?;
        let tasks = shape::tasks(table, rows);
        for (at, task) in tasks.iter().enumerate() {
            match task.status {
                None => self.markup("<li><span class=\"box bullet\">•</span>")?,
                Some('x' | 'X') => self.markup(
                    "<li class=\"closed\"><span class=\"box done\" role=\"img\" aria-label=\"done\">✓</span>",
                )?,
                Some(' ') => self.markup("<li><span class=\"box\" role=\"img\" aria-label=\"open\"></span>")?,
                Some(status) => write!(self.out, "<li><span class=\"box\">{}</span>", Escaped(&status.to_string()))?,
            }
            self.markup("<span class=\"text\">")?;
            self.links.pieces(task.text, task.path).iter().try_for_each(|piece| self.value(piece))?;
            self.markup("</span>")?;
            if let Some(path) = task.path.filter(|_| task.depth == 0 && table.groups.is_none()) {
                self.element("<small>", &vaultql::Link::new(path).into(), "</small>")?;
            }
            match task.depth.checked_sub(tasks.get(at + 1).map_or(0, |next| next.depth)) {
                Some(closed) => self.markup(&format!("</li>{}\n", "</ul></li>".repeat(closed)))?,
                None => self.markup("<ul>\n")?,
            }
        }
        self.markup("</ul>\n")
    }

    /// Writes a card for each row, whose first cell is its title.
    pub fn cards(&mut self, table: &Table, rows: Range<usize>) -> io::Result<()> {
        self.markup("<div class=\"cards\">\n")?;
        for row in rows {
            self.markup("<article class=\"panel\">")?;
            if let Some(image) = table.images.get(row) {
                let picture = self.pictures.element(image, shape::file(table, row)).unwrap_or_default();
                write!(self.out, "<div class=\"cover\">{picture}</div>")?;
            }
            if let Some((title, others)) = table.rows[row].split_first() {
                match (title, shape::file(table, row)) {
                    (Value::Text(text), Some(path)) => self.element("<h3>", &shape::link(path, text), "</h3>")?,
                    _ => self.element("<h3>", title, "</h3>")?,
                }
                let named = table.columns.iter().skip(1).map(String::as_str).zip(others);
                self.fields(named.filter(|(_, value)| !shape::is_blank(value)))?;
            }
            self.markup("</article>\n")?;
        }
        self.markup("</div>\n")
    }
}
