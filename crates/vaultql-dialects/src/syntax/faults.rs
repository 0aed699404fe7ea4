//! Syntax errors: the first fault of a tree, and what its author most likely meant.

use std::collections::HashMap;
use std::sync::{LazyLock, Mutex};

use regex::Regex;
use vaultql_core::Diagnostic;

use super::{Node, Parsed};

/// A common mistake: a pattern that finds it outside quoted text, what is wrong, and what to write. Both texts may
/// use the pattern's groups; the group `at`, if there is one, is the place.
pub(crate) struct Hint(pub &'static str, pub &'static str, pub &'static str);

/// Mistakes that come with pasting from a word processor or a web page.
const PASTED: &[Hint] = &[
    Hint("[“”„‘’«»]", "`$0` is a typographic quote", "use straight quotes: \"text\""),
    Hint("[\u{a0}\u{2007}\u{202f}\u{3000}]", "this is a no-break or wide space", "replace it with an ordinary space"),
    Hint("[\u{200b}\u{2060}\u{feff}]", "there is an invisible character here", "delete it"),
    Hint("[–—−]", "`$0` is a dash, not a minus", "use `-`"),
    Hint("[（），]", "`$0` is full-width punctuation", "use the ASCII `(`, `)` and `,`"),
];

impl Parsed<'_> {
    /// The root, unless the tree has a fault.
    pub fn checked(&self, code: &'static str, hints: &[Hint]) -> Result<Node<'_>, Diagnostic> {
        let root = self.root();
        if !root.node.has_error() {
            return Ok(root);
        }
        let fault = first_fault(root);
        let text = self.snippet.text();
        let (code_only, unclosed) = blank_quotes(text);
        let error = |start: usize, end: usize, message: String| {
            Diagnostic::error(code, self.snippet.place(start, end), message)
        };
        let found = |hint: &Hint| {
            let captures = pattern(hint.0)?.captures(&code_only)?;
            let place = captures.name("at").or(captures.get(0))?.range();
            // The groups are read from the real text, which has the same offsets.
            let fill = |template: &str| {
                (0..captures.len().min(5)).fold(template.to_owned(), |filled, group| {
                    filled.replace(
                        &format!("${group}"),
                        &excerpt(captures.get(group).map_or("", |found| &text[found.range()])),
                    )
                })
            };
            Some(error(place.start, place.end, fill(hint.1)).help(fill(hint.2)))
        };
        Err(PASTED.iter().chain(hints).find_map(found).unwrap_or_else(|| match (unclosed, unbalanced(&code_only)) {
            (Some(at), _) => {
                error(at, at + 1, "this quote is not closed".to_owned()).help(format!("add a `{}`", &text[at..=at]))
            }
            (_, Some((at, Some(closer)))) => {
                error(at, at + 1, format!("this `{}` is not closed", &text[at..=at])).help(format!("add a `{closer}`"))
            }
            (_, Some((at, None))) => {
                error(at, at + 1, format!("this `{}` closes nothing", &text[at..=at])).help("remove it")
            }
            _ => Diagnostic { code, ..plain(fault, text) },
        }))
    }
}

/// A pattern, compiled once: an editor meets a fault at every keystroke.
fn pattern(source: &'static str) -> Option<Regex> {
    static COMPILED: LazyLock<Mutex<HashMap<&str, Option<Regex>>>> = LazyLock::new(Mutex::default);
    COMPILED.lock().ok()?.entry(source).or_insert_with(|| Regex::new(source).ok()).clone()
}

fn first_fault(mut node: Node<'_>) -> Node<'_> {
    while !node.node.is_error()
        && let Some(child) = node.all_children().into_iter().find(|child| child.node.has_error())
    {
        node = child;
    }
    node
}

fn plain(fault: Node<'_>, text: &str) -> Diagnostic {
    let (before, after) = fault.around();
    let previous = excerpt(before.split_whitespace().next_back().unwrap_or_default());
    let error = |message: String| Diagnostic::error("syntax_error", fault.span(), message);
    match (fault.text().trim(), fault.node.is_named()) {
        _ if text.trim().is_empty() => error("there is nothing to read: the text is empty".to_owned()),
        ("", true) if previous.is_empty() => error("a value is missing at the start".to_owned()),
        ("", true) => error(format!("a value is missing after `{previous}`")),
        ("", false) => error(format!("`{}` is missing", fault.kind())),
        (rest, _) if after.trim().is_empty() && rest.ends_with(|c: char| "+-*/%<>=&|,.!?:".contains(c)) => error(
            format!("a value is missing after `{}`", excerpt(rest.split_whitespace().next_back().unwrap_or_default())),
        ),
        _ => fault.unexpected(),
    }
}

/// The start of a text, short enough for a message.
pub(super) fn excerpt(text: &str) -> String {
    const LONGEST: usize = 48;
    let line = text.trim().lines().next().unwrap_or_default();
    if line.len() > LONGEST { format!("{}…", &line[..line.floor_char_boundary(LONGEST)]) } else { line.to_owned() }
}

/// The text with `x` for every byte inside quotes and links, and where a quote that is never closed starts.
fn blank_quotes(text: &str) -> (String, Option<usize>) {
    let Some(quoted) = pattern(r#"(?s)"(?:[^"\\]|\\.)*"|\B'(?:[^'\\\n]|\\.)*'|\[\[[^\[\]\n]*\]\]"#) else {
        return (text.to_owned(), None);
    };
    let mut unclosed = None;
    let blanked = quoted.replace_all(text, |found: &regex::Captures<'_>| {
        let (all, edge) = (&found[0], if found[0].starts_with('[') { 2 } else { 1 });
        format!("{}{}{}", &all[..edge], "x".repeat(all.len() - 2 * edge), &all[all.len() - edge..])
    });
    if blanked.matches('"').count() % 2 == 1 {
        unclosed = blanked.rfind('"');
    }
    (blanked.into_owned(), unclosed)
}

/// The first bracket without a partner, with the partner that it needs if it is an opening one.
fn unbalanced(text: &str) -> Option<(usize, Option<char>)> {
    let mut open = Vec::new();
    for (at, c) in text.char_indices() {
        match (c, "([{".find(c)) {
            (_, Some(kind)) => open.push((at, ")]}".chars().nth(kind))),
            (')' | ']' | '}', _) => match open.pop() {
                Some((_, closer)) if closer == Some(c) => {}
                opener => return opener.or(Some((at, None))),
            },
            _ => {}
        }
    }
    open.pop()
}
