//! What may be written in an expression, and in the clauses around one.

use lsp_types::CompletionItemKind as Kind;
use vaultql::Dialect;
use vaultql_core::function::Form;
use vaultql_core::time::NamedDate;
use vaultql_highlight::document::Role;

use super::{Offer, Offers, Site, clauses, members};
use crate::cursor::Token::{self, OpenLink, OpenOther, OpenTag, OpenText, Symbol, Word};
use crate::cursor::{Tokens, is_name};

pub fn offers(site: &Site<'_, '_>) -> Offers {
    let tokens = Tokens::new(&site.cursor.before, site.block.dialect);
    let items = match tokens.earlier.as_slice() {
        [before @ .., OpenText(quote, typed)] => return Offers::new(typed, in_string(site, before, *quote, typed)),
        [.., OpenLink(typed)] => return Offers::new(typed, site.link_targets()),
        [.., OpenTag(typed)] => return Offers::new(typed, site.tags("#")),
        [.., OpenOther] => Vec::new(),
        [before @ .., Symbol('.')] => members::offers(site, before),
        [.., last] if site.block.dialect == Dialect::Bases && last.ends_operand() => Vec::new(),
        _ if site.block.dialect == Dialect::Bases => operands(site, &tokens),
        _ => clauses::offers(site, &tokens),
    };
    Offers::new(tokens.word, items)
}

/// A string names a tag, a folder, a property or a note if what stands just before it says so.
fn in_string(site: &Site<'_, '_>, before: &[Token<'_>], quote: char, typed: &str) -> Vec<Offer> {
    let is_dataview = site.block.dialect == Dialect::Dataview;
    let is_filler = |token: &&Token<'_>| {
        matches!(token, Symbol(_) | Token::Text)
            || matches!(token, Word(word) if word.starts_with("contains") || *word == "startsWith")
    };
    let subject = before.iter().rev().find(|token| !is_filler(token));
    let offers = match (subject, before.last()) {
        (Some(Word("csv")), Some(Symbol('('))) => site.files("csv"),
        _ if is_dataview && clauses::is_in_source(before) => site.folders(),
        (Some(Word("hasTag" | "tags" | "etags" | "itags")), _) => {
            let is_of_file = before.windows(3).any(|three| matches!(three, [Word("file"), _, Word("tags" | "etags")]));
            site.tags(if typed.starts_with('#') || is_dataview && is_of_file { "#" } else { "" })
        }
        (Some(Word("inFolder" | "folder" | "path")), _) => site.folders(),
        (Some(Word("link" | "file" | "hasLink" | "linksTo")), Some(Symbol('('))) => site.link_targets(),
        (Some(Word("formula")), Some(Symbol('['))) => super::base::formulas(site),
        (Some(Word("hasProperty")), _)
        | (Some(Word("note" | "row" | "this" | "properties" | "frontmatter")), Some(Symbol('['))) => {
            site.properties().iter().map(|(name, usage)| usage.offer(name)).collect()
        }
        _ => Vec::new(),
    };
    let escape = |offer: Offer| Offer { text: offer.text.replace(quote, &format!("\\{quote}")), ..offer };
    offers.into_iter().map(escape).collect()
}

pub fn file() -> Offer {
    Offer::new(Kind::VARIABLE, "file")
        .described("file", "The file behind the row: its name, folder, times, tags and links.")
}

/// What may start an operand.
pub fn operands(site: &Site<'_, '_>, tokens: &Tokens<'_>) -> Vec<Offer> {
    let dialect = site.block.dialect;
    let mut offers = Vec::new();
    if dialect == Dialect::Dataview && tokens.earlier.ends_with(&[Word("date"), Symbol('(')]) {
        offers.extend(NamedDate::WORDS.iter().map(|(word, _)| Offer::new(Kind::CONSTANT, *word)));
    }
    offers.extend(variables(site, tokens));
    offers.extend(members::properties(site));
    if dialect == Dialect::Bases {
        let unspelled = site.properties().into_iter().filter(|(name, _)| !is_name(name, dialect));
        offers
            .extend(unspelled.map(|(name, usage)| {
                usage.offer(&name).written(format!("note[{}]", serde_json::json!(name.as_str())))
            }));
    }
    offers.extend(Offer::functions(dialect, |row| row.form == Form::Global));
    offers.extend(["true", "false", "null"].map(|word| Offer::new(Kind::CONSTANT, word)));
    offers
}

fn variables(site: &Site<'_, '_>, tokens: &Tokens<'_>) -> Vec<Offer> {
    let is_inside = |names: &[&str]| tokens.calls().iter().any(|call| names.contains(&call.name));
    let this = ("this", "The note that holds the query.");
    let mut words = Vec::new();
    match site.block.dialect {
        Dialect::SilverBullet => return Offer::words(Kind::VARIABLE, &[("@page", this.1)]),
        Dialect::Dataview => {
            words.extend([this, ("row", "The row, for a field whose key is no name: `row[\"Due Date\"]`.")])
        }
        _ => {
            if site.cursor.scalar.as_ref().is_some_and(|scalar| scalar.role == Role::Aggregate) {
                words.push(("values", "The column's values."));
            }
            if is_inside(&["filter", "map", "reduce"]) {
                words.extend([("value", "The list's item."), ("index", "The item's position, from 0.")]);
            }
            words.extend(is_inside(&["reduce"]).then_some(("acc", "The result so far.")));
            words.extend([this, ("note", "The row's properties."), ("formula", "The base's formulas.")]);
        }
    }
    [Offer::words(Kind::VARIABLE, &words), vec![file()]].concat()
}
