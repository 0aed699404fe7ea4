//! Errors and warnings for a person: the place, the cause and the way out.

use std::collections::BTreeMap;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use vaultql::Diagnostic;

use crate::output::{neutralize, tell};

/// How many warnings about the vault's files are shown before the rest are counted.
const VAULT_WARNINGS: usize = 10;
/// The longest way out that stands beside the carets; a longer one goes below.
const LABEL_CHARACTERS: usize = 50;
/// The most characters shown of a span, and after it. The renderer cuts what comes before.
const CONTEXT_CHARACTERS: usize = 200;
/// The most characters shown of a cause or a way out, which may quote a query.
const MESSAGE_CHARACTERS: usize = 1000;

/// Prints diagnostics on standard error. Dropping it prints the closing lines.
#[derive(Default)]
pub struct Printer {
    vault_warnings: usize,
    left_out: BTreeMap<String, usize>,
    first_warning: Option<String>,
}

impl Printer {
    /// Prints a diagnostic whose span lies in `text`, the whole of the file called `name`.
    pub fn print(&mut self, diagnostic: &Diagnostic, name: &str, text: &str) {
        if !diagnostic.is_error() {
            self.first_warning.get_or_insert_with(|| diagnostic.code.clone());
            if diagnostic.path.is_some() {
                self.vault_warnings += 1;
                if self.vault_warnings > VAULT_WARNINGS {
                    *self.left_out.entry(diagnostic.code.clone()).or_default() += 1;
                    return;
                }
            }
        }
        let shown = render(diagnostic, name, text);
        tell(&if shown.contains('\n') { shown + "\n" } else { shown });
    }
}

impl Drop for Printer {
    fn drop(&mut self) {
        if !self.left_out.is_empty() {
            let counts: Vec<_> = self.left_out.iter().map(|(code, count)| format!("{count} {code}")).collect();
            let more = self.vault_warnings - VAULT_WARNINGS;
            tell(&format!(
                "… and {more} more about the vault's files ({}); `--format json` lists all",
                counts.join(", ")
            ));
        }
        if let Some(code) = &self.first_warning {
            tell(&format!("For more about a warning, run `vaultql explain {code}`."));
        }
    }
}

/// A diagnostic with styles, and with its lines of `text` if it has a place there.
pub fn render(diagnostic: &Diagnostic, name: &str, text: &str) -> String {
    let level = if diagnostic.is_error() { Level::ERROR } else { Level::WARNING };
    let mut group = Group::with_title(level.primary_title(shortened(diagnostic.cause())).id(diagnostic.code.as_str()));
    let mut help = diagnostic.help.as_deref().map(shortened);
    let name = neutralize(name);
    if let Some(excerpt) = Excerpt::of(diagnostic, text) {
        let label = help.take_if(|help| !help.contains('\n') && help.chars().count() <= LABEL_CHARACTERS);
        let snippet = Snippet::source(excerpt.text)
            .line_start(diagnostic.span.line)
            .annotation(AnnotationKind::Primary.span(excerpt.span).label(label));
        group = group.element(snippet.path(name));
    }
    let report = [group.elements(help.map(|help| Level::HELP.message(help)))];
    let width =
        terminal_size::terminal_size_of(std::io::stderr()).map_or(140, |(width, _)| usize::from(width.0).max(60));
    Renderer::styled().term_width(width).render(&report)
}

fn shortened(message: &str) -> String {
    match message.char_indices().nth(MESSAGE_CHARACTERS) {
        Some((end, _)) => format!("{}…", neutralize(&message[..end])),
        None => neutralize(message).into_owned(),
    }
}

/// The lines that a span touches, neutralised, and the span within them.
struct Excerpt {
    text: String,
    span: Range<usize>,
}

impl Excerpt {
    fn of(diagnostic: &Diagnostic, text: &str) -> Option<Self> {
        let Range { start, end } = diagnostic.span.start..diagnostic.span.end;
        if diagnostic.path.is_some() || end == 0 {
            return None;
        }
        let line_break = ['\n', '\r'];
        let before = text.get(..start)?.rsplit(line_break).next()?;
        let marked = text.get(start..end)?.trim_end_matches(line_break);
        let after = text[start + marked.len()..].split(line_break).next()?;
        let head = |text: &str| {
            text.chars().filter(|&character| character != '\r').take(CONTEXT_CHARACTERS).collect::<String>()
        };
        let (marked, after) = match marked.chars().nth(CONTEXT_CHARACTERS) {
            Some(_) => (head(marked), "…".to_owned()),
            None => (head(marked), head(after)),
        };
        let (before, marked) = (neutralize(before), neutralize(&marked));
        Some(Self {
            text: [&*before, &marked, &neutralize(&after)].concat(),
            span: before.len()..before.len() + marked.len(),
        })
    }
}
