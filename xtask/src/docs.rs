//! Writes the parts of `docs/` that come from the code: the dialects' function tables and the page of codes.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use vaultql_core::function::{Form, Function};
use vaultql_dialects::Dialect;

const OPENING: &str = "<!-- generated: functions ";
const CLOSING: &str = "<!-- end generated -->";

/// The forms that a user writes by name, each with the heading of its column.
const FORMS: [(Form, &str); 5] = [
    (Form::Global, "function"),
    (Form::Method, "method"),
    (Form::Field, "field"),
    (Form::Infix, "operator"),
    (Form::Summary, "summary"),
];

const CODES: &str = "crates/vaultql-cli/codes.yaml";

/// The arguments of `cargo xtask docs`.
#[derive(clap::Args)]
pub struct Options {
    /// Fail if a committed page is stale, and change nothing.
    #[arg(long)]
    check: bool,
}

/// An entry of [`CODES`].
#[derive(Deserialize)]
struct Code {
    code: String,
    summary: String,
    explanation: String,
    example: String,
}

/// Rewrites or checks each page that has generated text.
pub fn run(options: &Options) -> Result<()> {
    let root = crate::workspace_root();
    let mut pages = dialect_pages(&root.join("docs/dialects"))?;
    pages.push((root.join("docs/codes.md"), codes_page(&read(&root.join(CODES))?)?));
    pages.retain(|(path, fresh)| read(path).ok().as_ref() != Some(fresh));
    if options.check {
        let list: String = pages.iter().map(|(path, _)| format!("\n  {}", path.display())).collect();
        ensure!(pages.is_empty(), "these pages are stale; run `cargo xtask docs`:{list}");
    }
    for (path, fresh) in pages {
        fs::write(&path, fresh).with_context(|| format!("cannot write {}", path.display()))?;
        println!("wrote {}", path.display());
    }
    Ok(())
}

fn read(path: &Path) -> Result<String> {
    let text = fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
    Ok(text.replace("\r\n", "\n"))
}

/// Each page of the folder, with its tables filled. Fails if a dialect's functions are on none of them.
fn dialect_pages(folder: &Path) -> Result<Vec<(PathBuf, String)>> {
    let mut pages = Vec::new();
    for entry in fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))? {
        let path = entry?.path();
        if path.extension().is_some_and(|extension| extension == "md") {
            let fresh = filled(&read(&path)?).with_context(|| format!("in {}", path.display()))?;
            pages.push((path, fresh));
        }
    }
    for dialect in Dialect::ALL.into_iter().filter(|&dialect| !tables(dialect).is_empty()) {
        let marker = format!("{OPENING}{} -->", dialect.name());
        ensure!(pages.iter().any(|(_, page)| page.contains(&marker)), "no page in {} has `{marker}`", folder.display());
    }
    Ok(pages)
}

/// The page, with fresh tables between each pair of markers.
fn filled(page: &str) -> Result<String> {
    let mut parts = page.split(OPENING);
    let mut fresh = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let name = part.split_whitespace().next().unwrap_or_default();
        let dialect = Dialect::ALL.into_iter().find(|dialect| dialect.name() == name);
        let dialect = dialect.with_context(|| format!("there is no dialect `{name}`"))?;
        let (_, after) = part.split_once(CLOSING).with_context(|| format!("`{CLOSING}` is missing for `{name}`"))?;
        fresh += &format!("{OPENING}{name} -->\n{}\n{CLOSING}{after}", tables(dialect));
    }
    Ok(fresh)
}

/// One table for each form that the dialect has. `bases-spec` shares a page with `bases`, whose rows it leaves out.
fn tables(dialect: Dialect) -> String {
    let shown = if dialect == Dialect::BasesSpec { rows(Dialect::Bases).map(line).collect() } else { Vec::new() };
    let mut text = String::new();
    for (form, heading) in FORMS {
        let mut of_form: Vec<_> = rows(dialect).filter(|row| row.form == form && !shown.contains(&line(row))).collect();
        if matches!(form, Form::Method | Form::Field) {
            of_form.sort_by_cached_key(|row| row.params.first().map(|receiver| receiver.kinds.to_string()));
        }
        let mut lines: Vec<_> = of_form.into_iter().map(|row| line(row) + marks(row, dialect) + " |\n").collect();
        lines.dedup();
        if !lines.is_empty() {
            text += &format!("\n| {heading} | gives |\n| --- | --- |\n{}", lines.concat());
        }
    }
    text
}

fn rows(dialect: Dialect) -> impl Iterator<Item = &'static Function> {
    dialect.table().rows().iter()
}

/// The start of a table's line. A vectorized parameter gains a star.
fn line(row: &Function) -> String {
    let mut signature = row.to_string();
    let labels = row.param_labels();
    for (label, param) in labels.iter().rev().zip(row.params.iter().rev()).filter(|(_, param)| param.vectorized) {
        signature = signature.replacen(label, &label.replacen(param.name, &format!("*{}", param.name), 1), 1);
    }
    format!("| `{}` | {}", signature.replace('|', "\\|"), row.doc.replace('|', "\\|"))
}

fn marks(row: &Function, dialect: Dialect) -> &'static str {
    if row.unofficial && dialect == Dialect::Bases { " Not in Obsidian." } else { "" }
}

fn codes_page(yaml: &str) -> Result<String> {
    let mut codes: Vec<Code> = serde_yaml::from_str(yaml).with_context(|| format!("in {CODES}"))?;
    codes.sort_by(|left, right| left.code.cmp(&right.code));
    let mut page = format!(
        "# Errors and warnings\n\n<!-- `cargo xtask docs` writes this page from {CODES}. -->\n\n\
         `vaultql explain CODE` prints the same. Each example shows what causes the code, then the way out.\n"
    );
    for Code { code, summary, explanation, example } in codes {
        let (explanation, example) = (explanation.trim_end(), example.trim_end());
        // Tildes, since an example may hold a note's fence.
        page += &format!("\n## `{code}`\n\n{} {explanation}\n\n~~~text\n{example}\n~~~\n", sentence(&summary));
    }
    Ok(page)
}

fn sentence(summary: &str) -> String {
    let mut characters = summary.chars();
    let first = characters.next().into_iter().flat_map(char::to_uppercase);
    first.chain(characters).chain(['.']).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn filling_replaces_only_what_is_between_the_markers() -> Result<()> {
        let page = filled(&format!("before\n{OPENING}dataview -->\noutdated\n{CLOSING}\nafter\n"))?;
        assert!(page.starts_with("before\n") && page.ends_with("\nafter\n"));
        assert!(page.contains("| `lower(*") && !page.contains("outdated"));
        assert_eq!(filled(&page)?, page);
        Ok(())
    }

    #[test]
    fn a_faulty_marker_is_an_error() {
        assert!(filled(&format!("{OPENING}sql -->\n{CLOSING}\n")).is_err());
        assert!(filled(&format!("{OPENING}bases -->\n{OPENING}mdbase -->\n{CLOSING}\n")).is_err());
    }

    #[test]
    fn a_dialect_without_a_table_is_an_error() -> Result<()> {
        let folder = tempfile::tempdir()?;
        fs::write(folder.path().join("bases.md"), format!("{OPENING}bases -->\n{CLOSING}\n"))?;
        assert!(dialect_pages(folder.path()).is_err_and(|error| error.to_string().contains("no page")));
        Ok(())
    }
}
