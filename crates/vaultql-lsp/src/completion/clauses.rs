//! The keywords of Dataview and SilverBullet, and what each clause takes.

use lsp_types::CompletionItemKind as Kind;
use vaultql::Dialect;
use vaultql_dialects::Entry;

use super::{Offer, Site, expression};
use crate::cursor::Token::{self, Symbol, Word};
use crate::cursor::Tokens;

type Words = &'static [(&'static str, &'static str)];

const TYPES: Words = &[
    ("TABLE", "A row for each note, with a column for each expression."),
    ("LIST", "An item for each note, with at most one value."),
    ("TASK", "The tasks of the notes."),
    ("CALENDAR", "A dot for each note, on the day that an expression gives."),
];
const WITHOUT_ID: Words = &[("WITHOUT ID", "Leaves out the link to each note.")];
const FROM: Words = &[("FROM", "Chooses notes by `#tag`, `\"folder\"` or `[[link]]`.")];
const SOURCES: Words = &[("outgoing", "The notes that a note links to."), ("csv", "The records of a CSV file.")];
const DATAVIEW_CLAUSES: Words = &[
    ("WHERE", "Keeps the rows for which a condition holds."),
    ("SORT", "Orders the rows."),
    ("GROUP BY", "Makes one row for each value, with the `key` and the `rows` that have it."),
    ("FLATTEN", "Makes a row for each item of a list."),
    ("LIMIT", "Keeps the first so many rows."),
];
const GROUPED: Words = &[("rows", "The rows of the group."), ("key", "The value that the group's rows share.")];
const SILVERBULLET_CLAUSES: Words = &[
    ("where", "Keeps the objects for which a condition holds."),
    ("order by", "Orders the objects."),
    ("limit", "Keeps the first so many objects."),
    ("select", "Chooses the columns."),
    ("render", "Shows the objects through a template."),
];
const OBJECTS: [&str; 11] =
    ["page", "task", "item", "header", "paragraph", "link", "tag", "table", "anchor", "attachment", "template"];
const TASK_FIELDS: &str = "text status checked completed fullyCompleted created due completion start scheduled \
                           tags outlinks section link line path children parent";

pub fn task_fields() -> Vec<Offer> {
    TASK_FIELDS.split_whitespace().map(|name| Offer::new(Kind::FIELD, name)).collect()
}

fn plain(words: &[&str]) -> Vec<Offer> {
    words.iter().map(|&word| Offer::new(Kind::KEYWORD, word)).collect()
}

fn keywords(words: Words) -> Vec<Offer> {
    Offer::words(Kind::KEYWORD, words)
}

/// Each word in lower case, and an empty text for any other token or a member's name.
fn words(tokens: &[Token<'_>]) -> Vec<String> {
    let word = |(at, token): (usize, &Token<'_>)| match token {
        Word(word) if !tokens[..at].ends_with(&[Symbol('.')]) => word.to_lowercase(),
        _ => String::new(),
    };
    tokens.iter().enumerate().map(word).collect()
}

/// The first word of the last clause; none in the header.
fn clause<'w>(words: &'w [String], clauses: &[Words]) -> Option<&'w str> {
    let starts = |word: &&String| {
        let firsts = clauses.iter().copied().flatten().filter_map(|(keyword, _)| keyword.split(' ').next());
        firsts.into_iter().any(|first| first.eq_ignore_ascii_case(word))
    };
    words.iter().rfind(starts).map(String::as_str)
}

/// Whether the tokens end in Dataview's FROM.
pub fn is_in_source(tokens: &[Token<'_>]) -> bool {
    clause(&words(tokens), &[FROM, DATAVIEW_CLAUSES]) == Some("from")
}

pub fn offers(site: &Site<'_, '_>, tokens: &Tokens<'_>) -> Vec<Offer> {
    let words = words(&tokens.earlier);
    if site.block.dialect == Dialect::Dataview {
        dataview(site, tokens, &words)
    } else {
        silverbullet(site, tokens, &words)
    }
}

fn dataview(site: &Site<'_, '_>, tokens: &Tokens<'_>, words: &[String]) -> Vec<Offer> {
    let clause = clause(words, &[FROM, DATAVIEW_CLAUSES]);
    let (first, last) = (words.first().map_or("", String::as_str), words.last().map_or("", String::as_str));
    let is_keyword = matches!(last, "and" | "or" | "by") || clause == Some(last);
    let follows_operand = !is_keyword && tokens.earlier.last().is_some_and(|token| token.ends_operand());
    let is_nested = site.block.entry == Entry::Expression || !tokens.calls().is_empty();
    let next_clauses = || [keywords(if clause.is_none() { FROM } else { &[] }), keywords(DATAVIEW_CLAUSES)].concat();
    let operands = || {
        let fields = if first == "task" { task_fields() } else { Vec::new() };
        let is_grouped = words_of_query(site).windows(2).any(|pair| pair == ["group", "by"]);
        let grouped = Offer::words(Kind::VARIABLE, if is_grouped { GROUPED } else { &[] });
        [aliases(&tokens.earlier), grouped, fields, expression::operands(site, tokens)].concat()
    };
    match (clause, last) {
        _ if is_nested && follows_operand => plain(&["AND", "OR"]),
        _ if is_nested && clause != Some("from") => operands(),
        _ if words.is_empty() => keywords(TYPES),
        (None, "task") if words.len() == 1 => next_clauses(),
        (None, "calendar") if words.len() == 1 => operands(),
        (None, _) if words.len() == 1 => [keywords(WITHOUT_ID), next_clauses(), operands()].concat(),
        (None, "without") => plain(&["ID"]),
        (None, "id") if words.len() == 3 && words[1] == "without" => [operands(), next_clauses()].concat(),
        (_, "group") => plain(&["BY"]),
        (_, "as" | "limit") => Vec::new(),
        (Some("from"), _) if !follows_operand => {
            let quoted =
                site.folders().into_iter().map(|folder| Offer { text: format!("\"{}\"", folder.text), ..folder });
            site.tags("#").into_iter().chain(quoted).chain(Offer::words(Kind::FUNCTION, SOURCES)).collect()
        }
        _ if !follows_operand => operands(),
        (Some("from" | "where"), _) => [plain(&["AND", "OR"]), next_clauses()].concat(),
        (Some("sort"), _) if !matches!(last, "asc" | "desc") => [plain(&["ASC", "DESC"]), next_clauses()].concat(),
        (None | Some("group" | "flatten"), _) if first != "list" || clause.is_some() => {
            [plain(&["AS"]), next_clauses()].concat()
        }
        _ => next_clauses(),
    }
}

/// The header's columns are computed last, so they see what later clauses bring.
fn words_of_query(site: &Site<'_, '_>) -> Vec<String> {
    words(&Tokens::new(&format!("{}\n", site.block.text()), site.block.dialect).earlier)
}

/// The names that FLATTEN and GROUP BY have given. A column's title is none: clauses do not see it.
fn aliases(tokens: &[Token<'_>]) -> Vec<Offer> {
    let words = words(tokens);
    let clauses = (0..words.len()).skip_while(|&at| clause(&words[at..=at], &[DATAVIEW_CLAUSES]).is_none());
    let alias = |at: usize| match tokens.get(at + 1) {
        Some(Word(name)) if words[at] == "as" => Some(Offer::new(Kind::VARIABLE, *name)),
        _ => None,
    };
    clauses.filter_map(alias).collect()
}

fn silverbullet(site: &Site<'_, '_>, tokens: &Tokens<'_>, words: &[String]) -> Vec<Offer> {
    let source = match tokens.earlier.as_slice() {
        [] | [.., Symbol('{')] => {
            return [OBJECTS.map(|tag| Offer::new(Kind::CLASS, tag)).into(), site.tags("")].concat();
        }
        [Word(source), ..] => source,
        _ => "page",
    };
    let (clause, last) = (clause(words, &[SILVERBULLET_CLAUSES]), words.last().map_or("", String::as_str));
    let is_keyword = matches!(last, "and" | "or" | "not" | "in" | "by") || clause == Some(last);
    let follows_operand = !is_keyword && tokens.earlier.last().is_some_and(|token| token.ends_operand());
    let own: &[&str] = match (clause, last) {
        (_, "order") => return plain(&["by"]),
        (_, "render") => return plain(&["each", "all"]),
        (_, "as" | "limit") => return Vec::new(),
        _ if !follows_operand => {
            return [site.attributes(source), expression::operands(site, tokens), plain(&["not"])].concat();
        }
        (Some("where"), _) => &["and", "or", "in"],
        (Some("order"), _) => &["asc", "desc"],
        (Some("select"), _) => &["as"],
        _ => &[],
    };
    [plain(own), keywords(SILVERBULLET_CLAUSES)].concat()
}
