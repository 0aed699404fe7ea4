//! Runs one query, and makes the Markdown that takes its place.

use vaultql::{Diagnostic, Layout, Options};

use crate::formats::{Links, markdown};
use crate::survey::splice::{self, Edit};
use crate::survey::{Document, Site, Survey, about_query};

/// The result in the query's place, unless the query must stay, and what there is to tell.
pub fn render(survey: &Survey, note: &Document, site: &Site, clock: &Options) -> (Option<Edit>, Vec<Diagnostic>) {
    let placed = |diagnostics: &[Diagnostic]| about_query(diagnostics).map(|found| site.place(note, found)).collect();
    let stays = |code, cause: &str| (None, vec![site.warning(note, code, format!("{cause}, so this stays as it is"))]);
    let options = note.options(clock);
    let outcome = match (&site.compiled, survey.embedded(note, site)) {
        (Some(compiled), _) => compiled.clone().and_then(|query| query.run(survey.vault, &options)),
        (None, Some(Ok(_))) if site.found.in_table => {
            return stays("no_room", "a table's cell cannot hold a base's result");
        }
        (None, Some(Ok(base))) => base.query.run(survey.vault, &base.options(options)),
        (None, Some(Err(fault))) => return (None, vec![fault]),
        (None, None) => return stays("dataviewjs", "vaultql does not run JavaScript"),
    };
    let table = match outcome {
        Ok(table) => table,
        Err(error) => return (None, placed(error.diagnostics())),
    };
    let links = Links::new(survey.vault, Some(note.path));
    let edit = match table.rows.first().and_then(|cells| cells.first()) {
        Some(value) if table.layout == Layout::Inline && site.found.fence.is_none() => {
            Edit { span: site.found.span, text: markdown::inline(value, &links) }
        }
        _ => {
            let mut written = Vec::new();
            // Writing into memory cannot fail.
            drop(markdown::write(&mut written, &table, &links));
            splice::paragraphs(&note.text, &site.found, &String::from_utf8_lossy(&written))
        }
    };
    // An embed would repeat its base's warnings, which `check` tells at their own place.
    (Some(edit), if site.compiled.is_some() { placed(&table.diagnostics) } else { Vec::new() })
}
