//! How SilverBullet spells what its few functions lack. Its dates and links are text, and a file is its page.

use vaultql_core::builtin::{
    AnyFn, Builtin, DatePart, FileField, LinkFn, ListFn, NumberFn, PatternFn, SearchFn, TextFn, TimeFn,
};
use vaultql_core::ir::Operator;
use vaultql_core::time::{NamedDate, Period};

use crate::translate::target::Op;

type Idioms = &'static [&'static str];

#[rustfmt::skip]
pub(super) fn idioms(op: Op) -> Idioms {
    match op {
        Op::Identity => &["count(@0 ?? \"\") > 0"],
        Op::Not => &["not @0"],
        Op::Negate => &["-@0"],
        Op::Index => &["at(@0, @1)"],
        Op::Member => &["@0NAME"],
        Op::Binary(Operator::And | Operator::Or) => &["not (not (@0 OP @1))"],
        Op::Binary(_) => &[],
        Op::Call(Builtin::Any(function)) => any(function),
        Op::Call(Builtin::Text(TextFn::StartsWith)) => &["@0 =~ @1:escaped:starting:caseless", "~@0 =~ @1:escaped:starting:regex"],
        Op::Call(Builtin::Text(TextFn::EndsWith)) => &["@0 =~ @1:escaped:ending:caseless", "~@0 =~ @1:escaped:ending:regex"],
        Op::Call(Builtin::Text(TextFn::Replace)) => &["replace(@0, @1, @2)"],
        Op::Call(Builtin::Text(TextFn::Trim)) => &["replace(@0, /^\\s+|\\s+$/, \"\")"],
        Op::Call(Builtin::Pattern(function)) => pattern(function),
        Op::Call(Builtin::Number(function)) => number(function),
        Op::Call(Builtin::List(ListFn::Join)) => &["replace(\"\" + @0, \",\", \", \")", "replace(\"\" + @0, \",\", @1)"],
        Op::Call(Builtin::Time(function)) => time(function),
        Op::Call(Builtin::Link(function)) => link(function),
        Op::Call(Builtin::File(field)) => file(field),
        Op::Call(Builtin::Search(SearchFn::Includes(_))) => &["@0 =~ @1:escaped:caseless", "@0 =~ @1:escaped:regex"],
        Op::Call(Builtin::Search(SearchFn::Is(_))) => &["@0 = @1", "@0 =~ @1:escaped:whole:caseless"],
        Op::Call(Builtin::Search(SearchFn::Matches)) => &["@0 =~ @1"],
        Op::Call(Builtin::Search(SearchFn::Filled)) => &["@0", "(\"\" + (@0 ?? \"\")) =~ /\\S/"],
        Op::Call(_) => &[],
    }
}

#[rustfmt::skip]
fn any(function: AnyFn) -> Idioms {
    match function {
        AnyFn::Identity => &["@0"],
        AnyFn::If => &["@0 ? @1 : @2"],
        AnyFn::IsEmpty => &["@0 = null", "not @0", "count(@0 ?? \"\") = 0"],
        AnyFn::IsTruthy => &["@0", "not (not @0)"],
        AnyFn::ToText => &["\"\" + @0"],
        AnyFn::Length => &["count(@0)"],
        AnyFn::Contains(..) => &["@0 = @1", "@0 = @1:bare", "contains(@0, @1)", "@1 in @0", "@0 =~ @1:escaped:caseless", "~@0 =~ @1:escaped:regex", "~@0 =~ @1:bare:escaped:regex"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn pattern(function: PatternFn) -> Idioms {
    match function {
        PatternFn::Test => &["@1 =~ @0:regex", "@1 =~ @0:itself"],
        PatternFn::Matches => &["@0 =~ @1:regex"],
        PatternFn::TestWhole => &["@1 =~ @0:whole:regex"],
        PatternFn::Replace => &["replace(@0, @1:regex, @2)"],
        PatternFn::ContainsWord => &["@0 =~ @1:escaped:word:caseless"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn number(function: NumberFn) -> Idioms {
    match function {
        NumberFn::Abs => &["@0 < 0 ? -@0 : @0"],
        NumberFn::Trunc => &["@0 - @0 % 1"],
        NumberFn::Floor => &["@0 - (@0 % 1 + 1) % 1"],
        NumberFn::Ceil => &["@0 + (1 - @0 % 1) % 1"],
        NumberFn::Round | NumberFn::RoundExact => &["@0 + 0.5 - ((@0 + 0.5) % 1 + 1) % 1"],
        NumberFn::Find | NumberFn::Parse | NumberFn::ParseOrNan => &["@0", "@0 * 1"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn time(function: TimeFn) -> Idioms {
    match function {
        TimeFn::Named(NamedDate::Now) => &["today() + \"T\" + time()"],
        TimeFn::Named(NamedDate::Day(0)) => &["today()"],
        TimeFn::Named(NamedDate::Day(1)) => &["tomorrow()"],
        TimeFn::Named(NamedDate::Day(-1)) => &["yesterday()"],
        TimeFn::Named(NamedDate::StartOf(Period::Week)) => &["weekStart()"],
        TimeFn::Named(NamedDate::StartOf(Period::Month)) => &["replace(today(), /\\d+$/, \"01\")"],
        TimeFn::Named(NamedDate::StartOf(Period::Year)) => &["replace(today(), /-.*/, \"-01-01\")"],
        TimeFn::Named(NamedDate::EndOf(Period::Month)) => &["replace(today(), /\\d+$/, \"31T24\")"],
        TimeFn::Named(NamedDate::EndOf(Period::Year)) => &["replace(today(), /-.*/, \"-12-31T24\")"],
        TimeFn::ParseDate | TimeFn::ParseDateTime | TimeFn::FindDate => &["@0"],
        TimeFn::Day => &["replace(@0, /T.*/, \"\")"],
        TimeFn::Part(DatePart::Year) => &["replace(@0, /-.*/, \"\") * 1"],
        TimeFn::Part(DatePart::Month) => &["replace(@0, /^\\d+-(\\d+).*/, \"$1\") * 1"],
        TimeFn::Part(DatePart::Day) => &["replace(@0, /^\\d+-\\d+-(\\d+).*/, \"$1\") * 1"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn link(function: LinkFn) -> Idioms {
    match function {
        LinkFn::HasTag => &["@0.tags = @1:bare", "~(\",\" + @0.tags + \",\") =~ @1:bare:escaped:listed:caseless"],
        LinkFn::InFolder => &["@0.name =~ @1:inside:escaped:starting:caseless", "~@0.name =~ @1:inside:escaped:starting:regex"],
        LinkFn::HasProperty => &["at(@0, @1) != null"],
        LinkFn::ToPath | LinkFn::ToTarget => &["\"[[\" + @0 + \"]]\"", "\"[[\" + @0.name + \"]]\""],
        _ => &[],
    }
}

#[rustfmt::skip]
fn file(field: FileField) -> Idioms {
    match field {
        FileField::Path => &["@0.name + \".md\""],
        FileField::Stem | FileField::Title | FileField::DisplayName => &["replace(@0.name, /^.*\\//, \"\")"],
        FileField::Name => &["replace(@0.name, /^.*\\//, \"\") + \".md\""],
        FileField::Folder | FileField::FolderOrSlash => &["replace(@0.name, /\\/?[^\\/]*$/, \"\")"],
        FileField::Extension => &["\"md\""],
        FileField::Size => &["@0.size"],
        FileField::Created => &["@0.created"],
        FileField::Modified => &["@0.lastModified"],
        FileField::CreatedDay => &["niceDate(@0.created)"],
        FileField::ModifiedDay => &["niceDate(@0.lastModified)"],
        FileField::Day => &["replace(@0.name, /^.*(\\d{4}-\\d{2}-\\d{2}).*$|^.*$/, \"$1\") or null"],
        FileField::Link => &["\"[[\" + @0.name + \"]]\""],
        FileField::Tags | FileField::TagsWithParents => &["@0.tags"],
        FileField::Contents | FileField::Body => &["readPage(@0.name)"],
        _ => &[],
    }
}
