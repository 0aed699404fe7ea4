//! What may follow a dot, by the type of what precedes it.

use vaultql::Dialect;
use vaultql_core::Kinds;
use vaultql_core::builtin::{AnyFn, Builtin, FileField, LinkFn, ListFn, NumberFn, TextFn, TimeFn};
use vaultql_core::function::{Form, Function};
use vaultql_vault::sanitize_key;

use super::{Offer, Site, base};
use crate::cursor::Token::{self, Symbol, Word};
use crate::cursor::is_name;

/// The members of the operand that `before` ends with.
pub fn offers(site: &Site<'_, '_>, before: &[Token<'_>]) -> Vec<Offer> {
    let dialect = site.block.dialect;
    let of_kinds = |kinds| {
        let has_form = |form| Offer::functions(dialect, move |row| row.form == form && receives(row, kinds));
        [has_form(Form::Field), has_form(Form::Method)].concat()
    };
    let page = || [vec![super::expression::file()], properties(site)].concat();
    match (dialect, before) {
        (Dialect::SilverBullet, [.., Word("@page")]) => [site.attributes("page"), properties(site)].concat(),
        (Dialect::SilverBullet, _) => Vec::new(),
        (Dialect::Bases, [.., Word("formula")]) => named(site, base::formulas(site)),
        (Dialect::Bases, [.., Word("note" | "properties")]) => properties(site),
        (Dialect::Dataview, [.., Word("frontmatter")]) => properties(site),
        (_, [.., Word("this")]) | (Dialect::Dataview, [.., Word("row" | "rows")]) => page(),
        (Dialect::Dataview, [.., Word("tasks" | "lists")]) => super::clauses::task_fields(),
        // Dataview reads a field of a link in the note behind it, and a field of a list in each item.
        (Dialect::Dataview, _) => match kinds_of(site, before) {
            Kinds::LINK | Kinds::LIST => page(),
            kinds if kinds.has(vaultql_core::Kind::Link) => [of_kinds(kinds.without(Kinds::FILE)), page()].concat(),
            kinds => of_kinds(kinds),
        },
        _ => of_kinds(kinds_of(site, before)),
    }
}

/// The vault's properties, spelled as names. Dataview has a second spelling for one that is no name.
pub fn properties(site: &Site<'_, '_>) -> Vec<Offer> {
    let dialect = site.block.dialect;
    let spelled = site.properties().into_iter().map(|(key, usage)| match dialect {
        Dialect::Dataview if !is_name(&key, dialect) => usage.offer(&sanitize_key(&key)),
        _ => usage.offer(&key),
    });
    named(site, spelled.collect())
}

fn named(site: &Site<'_, '_>, mut offers: Vec<Offer>) -> Vec<Offer> {
    offers.retain(|offer| is_name(&offer.label, site.block.dialect));
    offers
}

/// Whether a method or a field belongs to one of the types.
pub fn receives(function: &Function, kinds: Kinds) -> bool {
    function.params.first().is_some_and(|receiver| receiver.kinds.and(kinds) != Kinds::NONE)
}

/// The types that the operand at the end of some tokens may have.
pub fn kinds_of(site: &Site<'_, '_>, tokens: &[Token<'_>]) -> Kinds {
    let table = site.block.dialect.inner().table();
    let given_by = |form, name: &str| table.find(form, name).iter().fold(Kinds::NONE, |kinds, row| kinds | result(row));
    let kinds = match tokens {
        [.., Token::Text] => Kinds::TEXT,
        [.., Word("file")] => Kinds::FILE,
        [.., Word("note" | "this" | "row"), Symbol('.'), Word(name)] => property(site, name),
        [.., Word("formula"), Symbol('.'), Word(_)] => Kinds::ANY,
        [.., Symbol('.'), Word(name)] => given_by(Form::Field, name),
        [.., Word("values")] if site.block.dialect == Dialect::Bases => Kinds::LIST,
        [.., Word("value" | "acc")] => Kinds::ANY,
        [.., Word(name)] => property(site, name),
        [.., Symbol(')')] => match before_group(tokens) {
            [.., Symbol('.'), Word(name)] => given_by(Form::Method, name),
            [.., Word(name)] => given_by(Form::Global, name),
            _ => Kinds::ANY,
        },
        _ => Kinds::ANY,
    };
    if kinds == Kinds::NONE { Kinds::ANY } else { kinds }
}

fn property(site: &Site<'_, '_>, name: &str) -> Kinds {
    let is_meant = |key: &str| key == name || site.block.dialect == Dialect::Dataview && sanitize_key(key) == name;
    site.properties().iter().filter(|(key, _)| is_meant(key)).fold(Kinds::NONE, |kinds, (_, usage)| kinds | usage.kinds)
}

/// The tokens before the parenthesis that the last one closes.
fn before_group<'a, 't>(tokens: &'a [Token<'t>]) -> &'a [Token<'t>] {
    let mut depth = 0;
    let start = tokens.iter().rposition(|token| {
        depth += i32::from(*token == Symbol(')')) - i32::from(*token == Symbol('('));
        depth == 0
    });
    &tokens[..start.unwrap_or(0)]
}

/// The type of what a function gives, for those that chains of members commonly pass through.
fn result(function: &Function) -> Kinds {
    use FileField::*;
    match function.builtin {
        Builtin::File(Path | Stem | Name | Title | Folder | FolderOrSlash | Extension)
        | Builtin::Any(AnyFn::ToText)
        | Builtin::Text(TextFn::Lowercase | TextFn::Uppercase | TextFn::TitleCase | TextFn::Trim | TextFn::Replace) => {
            Kinds::TEXT
        }
        Builtin::File(Created | Modified | CreatedDay | ModifiedDay | Day)
        | Builtin::Time(TimeFn::Named(_) | TimeFn::ParseDate) => Kinds::DATE,
        Builtin::File(Tags | TagsWithParents | Aliases | Links | Embeds | Backlinks)
        | Builtin::List(ListFn::Wrap | ListFn::Filter | ListFn::Map | ListFn::Flat)
        | Builtin::Text(TextFn::Split) => Kinds::LIST,
        Builtin::File(Size)
        | Builtin::Number(NumberFn::Parse | NumberFn::Round | NumberFn::Abs | NumberFn::Ceil | NumberFn::Floor)
        | Builtin::Time(TimeFn::Part(_) | TimeFn::Total(_) | TimeFn::MeanTotal(_)) => Kinds::NUMBER,
        Builtin::File(Link) | Builtin::Link(LinkFn::ToTarget | LinkFn::ToPath) => Kinds::LINK,
        Builtin::File(Itself) | Builtin::Link(LinkFn::AsFile) => Kinds::FILE,
        Builtin::Time(TimeFn::ParseDuration) => Kinds::DURATION,
        _ => Kinds::ANY,
    }
}
