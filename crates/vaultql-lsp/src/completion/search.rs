//! What may be written in Obsidian's search.

use lsp_types::CompletionItemKind as Kind;

use super::{Offer, Offers, Site};

const OPERATORS: &[(&str, &str)] = &[
    ("file", "Searches the file's name."),
    ("path", "Searches the file's path."),
    ("content", "Searches the file's text."),
    ("tag", "Searches the note's tags."),
    ("line", "Matches within one line."),
    ("block", "Matches within one block."),
    ("section", "Matches between two headings."),
    ("task", "Matches within one task."),
    ("task-todo", "Matches within one open task."),
    ("task-done", "Matches within one finished task."),
    ("match-case", "Lets case matter."),
    ("ignore-case", "Ignores case."),
];

pub fn offers(site: &Site<'_, '_>) -> Offers {
    let before = site.cursor.before.as_str();
    let is_quoted = before.matches('"').count() % 2 == 1;
    let is_boundary = |c: char| if is_quoted { c == '"' } else { c.is_whitespace() || "()[]:\"".contains(c) };
    let word = before.rsplit(is_boundary).next().unwrap_or_default();
    let typed = if is_quoted { word } else { word.trim_start_matches('-') };
    let earlier = before[..before.len() - word.len()].trim_end_matches(['"', '(']);
    let quoted = |offer: Offer| match !is_quoted && offer.text.contains(' ') {
        true => Offer { text: format!("\"{}\"", offer.text), ..offer },
        false => offer,
    };
    let items = match earlier {
        _ if earlier.ends_with('[') => {
            site.properties().iter().map(|(name, usage)| quoted(usage.offer(name))).collect()
        }
        _ if earlier.ends_with("path:") => site.folders().into_iter().map(quoted).collect(),
        _ if earlier.ends_with("tag:") => site.tags(if typed.is_empty() || typed.starts_with('#') { "#" } else { "" }),
        _ if is_quoted || earlier.ends_with(':') => Vec::new(),
        _ if typed.starts_with('#') => site.tags("#"),
        _ => {
            let operators = Offer::words(Kind::KEYWORD, OPERATORS).into_iter();
            let with_colons = operators.map(|operator| Offer { text: format!("{}:", operator.text), ..operator });
            with_colons.chain([Offer::new(Kind::KEYWORD, "OR")]).collect()
        }
    };
    Offers::new(typed, items)
}
