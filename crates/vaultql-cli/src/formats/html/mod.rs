//! A result as one page of HTML that needs no other file and runs no script.

mod calendar;
mod map;
mod pictures;
mod rows;
mod values;

use std::io::{self, Write};
use std::path::Path;

use vaultql::{Layout, Table};

use super::{Links, shape};
use pictures::Pictures;
use values::{Escaped, Writer};

/// Should escaping ever fail, the browser still runs nothing and loads only pictures.
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; img-src data: https: http: file: 'self'; base-uri 'none'; form-action 'none'";

/// What the page says about the result.
pub struct Page<'a> {
    /// Its heading.
    pub title: &'a str,
    /// The query's text.
    pub query: &'a str,
    /// The vault's folder, from which pictures are read.
    pub root: &'a Path,
}

/// Writes the whole page.
pub fn write(out: &mut dyn Write, table: &Table, links: &Links<'_>, page: &Page<'_>) -> io::Result<()> {
    let (title, count) = (Escaped(page.title), shape::counted(table.rows.len(), "result"));
    write!(
        out,
        "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"{POLICY}\">\n\
         <meta name=\"referrer\" content=\"no-referrer\">\n\
         <title>{title}</title>\n<style>\n{}</style>\n</head>\n<body>\n\
         <header><h1>{title}</h1><p>{count}</p></header>\n<main>\n",
        include_str!("page.css")
    )?;
    Writer { out, links, pictures: Pictures::new(page.root, links) }.result(table)?;
    let query = Escaped(page.query.trim_end());
    writeln!(
        out,
        "</main>\n<footer><details><summary>Query</summary><pre>{query}</pre></details></footer>\n</body>\n</html>"
    )
}

impl Writer<'_> {
    fn result(&mut self, table: &Table) -> io::Result<()> {
        match (&table.text, table.layout) {
            (Some(markdown), _) => self.rendered(markdown),
            _ if table.rows.is_empty() => writeln!(self.out, "<p class=\"panel empty\">No results.</p>"),
            (None, Layout::Inline) => table
                .rows
                .iter()
                .flatten()
                .try_for_each(|value| self.element("<div class=\"panel\">", value, "</div>\n")),
            (None, Layout::Calendar) => self.calendar(table),
            (None, Layout::Map) => self.map(table).and_then(|()| self.table(table)),
            (None, Layout::List) => self.sections(table, Self::list),
            (None, Layout::Tasks) => self.sections(table, Self::tasks),
            (None, Layout::Cards) => self.sections(table, Self::cards),
            (None, _) => self.table(table),
        }
    }
}
