//! How Dataview spells what its function table lacks.

use vaultql_core::builtin::{
    Aggregate, AnyFn, Builtin, DatePart, FileField, LinkFn, ListFn, NumberFn, PatternFn, ScriptFn, SearchFn, TextFn,
    TimeFn,
};
use vaultql_core::ir::Operator;
use vaultql_core::time::NamedDate;

use crate::translate::target::Op;

type Idioms = &'static [&'static str];

#[rustfmt::skip]
pub(super) fn idioms(op: Op) -> Idioms {
    match op {
        Op::Identity => &["dateformat(@0, \"yyyy-MM-dd\")", "date(@0)", "@0 != null"],
        Op::Not => &["!@0"],
        Op::Negate => &["-1 * @0"],
        Op::Index => &["@0[@1]", "@0[length(@0) + @1]"],
        Op::Member => &["@0NAME", "@0.linkNAME"],
        Op::Binary(operator) => binary(operator),
        Op::Call(Builtin::Any(function)) => any(function),
        Op::Call(Builtin::Text(function)) => text(function),
        Op::Call(Builtin::Pattern(PatternFn::Test)) => &["regextest(@0:pattern, @1)", "regextest(@0:lowered, lower(@1))"],
        Op::Call(Builtin::Pattern(PatternFn::Matches)) => &["regextest(@1, @0)", "regextest(@1:pattern, @0)"],
        Op::Call(Builtin::Pattern(_)) => &[],
        Op::Call(Builtin::Number(function)) => number(function),
        Op::Call(Builtin::List(function)) => list(function),
        Op::Call(Builtin::Aggregate(function)) => aggregate(function),
        Op::Call(Builtin::Time(function)) => time(function),
        Op::Call(Builtin::Link(function)) => link(function),
        Op::Call(Builtin::File(field)) => file(field),
        Op::Call(Builtin::Script(function)) => script(function),
        Op::Call(Builtin::Search(function)) => search(function),
    }
}

#[rustfmt::skip]
fn binary(operator: Operator) -> Idioms {
    match operator {
        Operator::Or => &["choice(@0, @0, @1)"],
        Operator::And => &["choice(@0, @1, @0)"],
        Operator::Equal => &["@0 = @1:date", "@0 = @1:link", "@0 = @1:number", "@0 = @1.link", "@0.link = @1", "econtains(@0, @1)", "@0 = @1 OR econtains(flat(list(@0)), @1)", "sort(@0) = sort(@1)", "@0 = number(@1)", "number(@0) = number(@1)"],
        Operator::NotEqual => &["@0 != @1:date", "@0 != @1:link", "@0 != @1.link", "@0.link != @1", "!econtains(@0, @1)", "!econtains(flat(list(@0)), @1)"],
        Operator::Add => &["@0 + @1:duration", "@0 + dateformat(@1, \"yyyy-MM-dd\")", "dateformat(@0, \"yyyy-MM-dd\") + @1"],
        Operator::Subtract => &["@0 - @1:duration", "number(dateformat(@0, \"x\")) - number(dateformat(@1, \"x\"))"],
        Operator::Multiply | Operator::Divide | Operator::Remainder => &[],
        _ => &["@0 OP @1:date", "@0 OP @1:duration", "@0 OP @1:number"],
    }
}

#[rustfmt::skip]
fn any(function: AnyFn) -> Idioms {
    match function {
        AnyFn::IsEmpty => &["!@0", "@0 = null", "length(@0) = 0", "@0 = null OR @0 = \"\" OR @0 = list()"],
        AnyFn::IsTruthy => &["@0", "!(!@0)"],
        AnyFn::IsType => &["typeof(@0) = @1:array"],
        AnyFn::ToText => &["@0", "dateformat(@0, \"yyyy-MM-dd\")", "join(@0, \",\")", "@0.path"],
        AnyFn::Contains(..) => &[
            "contains(@0, @1)", "icontains(@0, @1)", "econtains(@0, @1)", "econtains(@0, @1.link)", "@0 = @1", "econtains(flat(list(@0)), @1)", "econtains(flat(list(@0)), @1.link)",
            "~econtains(lower(@0), @1:lower:tag)", "~any(@0, (item) => startswith(lower(item) + \"/\", @1:lower:tag:nested))",
            "~any(flat(list(@0)), (item) => startswith(replace(lower(ldefault(item, \"\")), \"#\", \"\") + \"/\", @1:lower:bare:nested))",
        ],
        AnyFn::Slice => &["substring(@0, @1)", "substring(@0, @1, @2)", "substring(@0, @1, length(@0) + @2)", "substring(@0, length(@0) + @1)"],
        AnyFn::Image => &["embed(link(@0))"],
        AnyFn::Html => &["@0"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn text(function: TextFn) -> Idioms {
    match function {
        TextFn::TitleCase => &["join(map(split(@0, \" \"), (item) => upper(substring(item, 0, 1)) + lower(substring(item, 1))), \" \")"],
        TextFn::Trim => &["regexreplace(@0, \"^\\s+|\\s+$\", \"\")"],
        TextFn::Replace => &["regexreplace(@0, @1:every, @2)"],
        TextFn::Split => &["split(@0, @1:escaped)", "split(@0, @1:pattern)", "split(@0, @1:escaped, @2)", "split(@0, @1:pattern, @2)"],
        TextFn::Repeat => &["@0 * @1"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn number(function: NumberFn) -> Idioms {
    match function {
        NumberFn::Abs => &["max(@0, -1 * @0)"],
        NumberFn::Round => &["round(@0)", "round(@0, @1)", "~round(@0 * @1:scale) / @1:scale"],
        NumberFn::ToFixed => &["string(round(@0, @1))"],
        NumberFn::Parse | NumberFn::ParseOrNan => &["@0", "number(@0)", "number(dateformat(@0, \"x\"))", "choice(@0, 1, 0)"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn list(function: ListFn) -> Idioms {
    match function {
        ListFn::Wrap => &["@0", "list(@0)", "flat(list(@0))"],
        ListFn::Fold => &["reduce(list(@2) + @0, @1)"],
        ListFn::Unique => &["unique(@0)"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn aggregate(function: Aggregate) -> Idioms {
    match function {
        Aggregate::Sum => &["sum(@0)", "sum(nonnull(@0))"],
        Aggregate::MeanOfAll | Aggregate::Mean => &["average(@0)"],
        Aggregate::Min | Aggregate::Earliest => &["min(@0)", "min(@0, @*)"],
        Aggregate::Max | Aggregate::Latest => &["max(@0)", "max(@0, @*)"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn time(function: TimeFn) -> Idioms {
    match function {
        TimeFn::Named(NamedDate::Now) => &["date(now)"],
        TimeFn::Named(NamedDate::Day(0)) => &["date(today)"],
        TimeFn::ParseDate | TimeFn::ParseDateTime => &["@0", "date(@0)", "date(replace(@0, \" \", \"T\"))"],
        TimeFn::ParseDuration => &["@0:duration"],
        TimeFn::Format(_) => &["dateformat(@0, @1:luxon)"],
        TimeFn::TimeOfDay => &["dateformat(@0, \"HH:mm:ss\")"],
        TimeFn::Part(DatePart::Weekday) => &["@0.weekday % 7"],
        TimeFn::TimePart(DatePart::Hour) => &["@0.hour"],
        TimeFn::TimePart(DatePart::Minute) => &["@0.minute"],
        TimeFn::TimePart(DatePart::Second) => &["@0.second"],
        TimeFn::TimePart(DatePart::Millisecond) => &["@0.millisecond"],
        TimeFn::MeanTotal(unit) => [&["@0.years"], &["@0.months"], &["@0.weeks"], &["@0.days"], &["@0.hours"], &["@0.minutes"], &["@0.seconds"], &["@0.milliseconds"]][unit as usize],
        _ => &[],
    }
}

#[rustfmt::skip]
fn link(function: LinkFn) -> Idioms {
    match function {
        LinkFn::ToTarget => &["@0.link", "link(@0)", "link(@0, @1)", "link(@0.path, @1)", "link(@0.path, string(@1))", "elink(@0)", "elink(@0, @1)"],
        LinkFn::AsFile => &["@0.file", "link(@0).file", "@0"],
        LinkFn::AsNote => &["@0", "link(@0)", "@0.link"],
        LinkFn::HasLink => &[
            "contains(@0.outlinks, @1)", "contains(@0.outlinks, @1.link)", "contains(@0.outlinks, link(@1))", "~contains(@1.inlinks, @0.link)", "~contains(@1.file.inlinks, @0.link)",
            "~contains(link(@1).file.inlinks, @0.link)", "~contains(@1.inlinks, @0)",
        ],
        LinkFn::LeadsTo => &["@0 = @1.link", "@0 = @1"],
        LinkFn::HasTag => &["econtains(@0.tags, @1:tag)", "econtains(@0.etags, @1:tag)", "~econtains(lower(@0.tags), @1:lower:tag)"],
        LinkFn::HasProperty => &["contains(@0.frontmatter, @1)"],
        LinkFn::InFolder => &["startswith(@0.path, @1:inside)", "startswith(@0.path, @1 + \"/\")"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn file(field: FileField) -> Idioms {
    match field {
        FileField::Itself => &["@0"],
        FileField::PageName => &["regexreplace(@0.path, \"\\.md$\", \"\")"],
        FileField::Stem | FileField::DisplayName => &["@0.name"],
        FileField::Name => &["@0.name + \".md\""],
        FileField::FolderOrSlash => &["@0.folder", "~choice(@0.folder, @0.folder, \"/\")"],
        FileField::Properties => &["@0.frontmatter", "@0.link"],
        FileField::Tags => &["~replace(@0.etags, \"#\", \"\")"],
        FileField::Embeds => &["filter(@0.outlinks, (item) => meta(item).embed)"],
        FileField::Links => &["~filter(@0.outlinks, (item) => !meta(item).embed)"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn script(function: ScriptFn) -> Idioms {
    match function {
        ScriptFn::In => &["econtains(@1, @0)"],
        ScriptFn::Matches(true) => &["regextest(@1:lowered, lower(@0))", "regextest(@1:lower, lower(@0))", "regextest(@1:lowered, lower(join(@0, \",\")))"],
        ScriptFn::Matches(false) => &["!regextest(@1:lowered, lower(@0))", "!regextest(@1:lowered, lower(join(@0, \",\")))"],
        ScriptFn::ReplacePairs => &["replace(@0, @1:text, @2)", "regexreplace(@0, @1:source, @2)"],
        ScriptFn::Count => &["length(@0)"],
        ScriptFn::At => &["@0[@1]"],
        ScriptFn::Day => &["dateformat(@0, \"yyyy-MM-dd\")"],
        ScriptFn::DayFromToday(0) => &["date(today)", "dateformat(date(today), \"yyyy-MM-dd\")"],
        ScriptFn::DayFromToday(1) => &["date(tomorrow)", "dateformat(date(tomorrow), \"yyyy-MM-dd\")"],
        ScriptFn::DayFromToday(-1) => &["date(yesterday)", "dateformat(date(yesterday), \"yyyy-MM-dd\")"],
        ScriptFn::DayFromToday(7) => &["date(today) + dur(1 week)", "dateformat(date(today) + dur(1 week), \"yyyy-MM-dd\")"],
        ScriptFn::DayFromToday(-7) => &["date(today) - dur(1 week)", "dateformat(date(today) - dur(1 week), \"yyyy-MM-dd\")"],
        ScriptFn::WeekStart => &["date(sow)", "dateformat(date(sow), \"yyyy-MM-dd\")"],
        ScriptFn::Time(':') => &["dateformat(date(now), \"HH:mm:ss\")"],
        ScriptFn::PageExists => &["link(@0).file != null"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn search(function: SearchFn) -> Idioms {
    match function {
        SearchFn::Includes(_) => &["icontains(@0, @1)", "contains(@0, @1)", "icontains(string(@0), @1)", "icontains(dateformat(@0, \"yyyy-MM-dd\"), @1)"],
        SearchFn::Is(_) => &["@0 = @1", "lower(string(@0)) = @1:lower", "econtains(lower(@0), @1:lower)", "econtains(lower(@0), @1:lower:tag)"],
        SearchFn::Matches => &[
            "regextest(@1:pattern, @0)", "regextest(@1:lowered, lower(@0))", "regextest(@1:pattern, string(@0))", "any(regextest(@1:pattern, @0))", "any(regextest(@1:lowered, lower(@0)))",
        ],
        SearchFn::Filled => &["@0", "@0 != null", "any(@0)", "@0 != null AND regextest(\"\\S\", string(@0))"],
        SearchFn::Below => &["@0 < @1:number", "@0 < @1:date"],
        SearchFn::Above => &["@0 > @1:number", "@0 > @1:date"],
        _ => &[],
    }
}
