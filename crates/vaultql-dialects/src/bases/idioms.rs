//! How Bases and mdbase spell what their function tables lack. An idiom that one of them cannot compile is passed over.

use vaultql_core::builtin::{
    Aggregate, AnyFn, Builtin, DatePart, FileField, LinkFn, ListFn, NumberFn, PatternFn, Quantifier, ScriptFn,
    SearchFn, TextFn, TimeFn,
};
use vaultql_core::ir::Operator;
use vaultql_core::time::{NamedDate, Period, Unit};

use crate::translate::target::Op;

type Idioms = &'static [&'static str];

#[rustfmt::skip]
pub(crate) fn idioms(op: Op) -> Idioms {
    match op {
        Op::Identity => &["date(@0)", "link(@0)", "@0.isTruthy()", "number(@0)"],
        Op::Not => &["!@0", "!@0.isTruthy()"],
        Op::Negate => &["-@0"],
        Op::Index => &["@0[@1]"],
        Op::Member => &[
            "@0NAME", "@0.asFile()NAME", "@0.asFile().propertiesNAME", "@0.propertiesNAME", "@0.map(valueNAME)", "@0.map(value.asFile()NAME)",
            "@0.map(value.asFile().propertiesNAME)", "@0.map(value.propertiesNAME)", "if(@0.isType(\"link\"), @0.asFile().propertiesNAME, @0NAME)",
        ],
        Op::Binary(operator) => binary(operator),
        Op::Call(Builtin::Any(function)) => any(function),
        Op::Call(Builtin::Text(function)) => text(function),
        Op::Call(Builtin::Pattern(function)) => pattern(function),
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
        Operator::Or => &["@0.isTruthy() || @1.isTruthy()", "if(@0, @0, @1)"],
        Operator::And => &["@0.isTruthy() && @1.isTruthy()", "if(@0, @1, @0)"],
        Operator::Equal => &["@0 == @1:date", "@0 == @1:link", "@0.contains(@1)", "list(@0).contains(@1)"],
        Operator::NotEqual => &["@0 != @1:date", "@0 != @1:link", "!list(@0).contains(@1)"],
        Operator::Add => &[
            "@0 + @1.toString()", "@0.toString() + @1", "@0 + @1.format(\"MMMM DD, YYYY\")", "@0.format(\"MMMM DD, YYYY\") + @1",
            "@0 + @1.join(\", \")", "@0.join(\", \") + @1", "@1 + @0",
        ],
        Operator::Subtract => &["(@0 - @1).milliseconds", "duration(\"1s\") * ((@0 - @1) / 1000)"],
        Operator::Multiply => &["@1 * @0", "@0.repeat(@1)", "@1.repeat(@0)", "@0.repeat(max(@1, 0))", "@1.repeat(max(@0, 0))"],
        Operator::Divide => &["if(@1 == 0, null, @0 / @1)"],
        Operator::Remainder => &["if(@1 == 0, null, @0 % @1)"],
        _ => &["@0 OP @1:date"],
    }
}

#[rustfmt::skip]
fn any(function: AnyFn) -> Idioms {
    match function {
        AnyFn::Identity => &["@0"],
        AnyFn::Default => &["if(@0, @0, @1)", "if(@0 == null, @1, @0)"],
        AnyFn::TypeName => &["if(@0 == null, \"null\", if(@0.isType(\"list\"), \"array\", [\"link\", \"date\", \"duration\", \"number\", \"boolean\", \"string\", \"object\"].filter(@0.isType(value))[0]))"],
        AnyFn::ToText | AnyFn::ToPlainText => &["@0", "@0.toString()", "@0.format(\"MMMM DD, YYYY\")", "@0.join(\", \")"],
        AnyFn::Length => &["@0.keys().length"],
        AnyFn::Contains(_, Quantifier::All) => &["@0.containsAll(@*)"],
        AnyFn::Contains(..) => &[
            "@0.contains(@1)", "@0.containsAny(@*)", "@0 == @1", "list(@0).contains(@1)", "@0.lower().contains(@1:lower)", "@0.lower().contains(@1.lower())",
            "@0.keys().contains(@1)", "@0.hasProperty(@1)", "~@1:escaped:regex.matches(@0)", "~@0.join(\"\\n\").contains(@1)", "~@1:escaped:regex.matches(@0.join(\"\\n\"))",
            "~@0.join(\"\\n\").lower().contains(@1:lower)", "~list(@0).join(\"\\n\").contains(@1)", "~@1:escaped:regex.matches(list(@0).join(\"\\n\"))",
            "~list(@0).join(\"\\n\").lower().contains(@1:lower)", "~@0.split(@1).length > 1", "~list(@0).join(\"\\n\").split(@1).length > 1",
        ],
        AnyFn::Url => &["link(@0)", "link(@0, @1)"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn text(function: TextFn) -> Idioms {
    match function {
        TextFn::Lowercase => &["@0.map(value.lower())"],
        TextFn::Uppercase => &["@0.split(\"\").map(value.title()).join(\"\")"],
        TextFn::StartsWith => &["@0.map(value.startsWith(@1))"],
        TextFn::EndsWith => &["@0.map(value.endsWith(@1))"],
        TextFn::Replace => &["@0.replace(@1:every:literal, @2)", "@0.map(value.replace(@1, @2))"],
        TextFn::Split => &["@0.split(@1:pattern:literal)"],
        TextFn::Substring => &["@0.slice(@1)", "@0.slice(@1, @2)"],
        TextFn::PadStart => &["\" \".repeat(max(@1 - @0.length, 0)) + @0", "@2.repeat(@1).slice(0, max(@1 - @0.length, 0)) + @0"],
        TextFn::PadEnd => &["@0 + \" \".repeat(max(@1 - @0.length, 0))", "@0 + @2.repeat(@1).slice(0, max(@1 - @0.length, 0))"],
        TextFn::Truncate => &["if(@0.length > @1 - 3, @0.slice(0, @1 - 3) + \"...\", @0)", "if(@0.length > @1 - @2.length, @0.slice(0, @1 - @2.length) + @2, @0)"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn pattern(function: PatternFn) -> Idioms {
    match function {
        PatternFn::Test => &["@0:regex.matches(@1)", "@1.matches(@0:text)", "@1.matches(@0:pattern)", "@1.lower().matches(@0:lowered)", "@1.map(@0:regex.matches(value))"],
        PatternFn::Matches => &["@1:regex.matches(@0)"],
        PatternFn::TestWhole => &["@0:whole:regex.matches(@1)", "@1.matches(@0:whole)", "@1.map(@0:whole:regex.matches(value))"],
        PatternFn::Replace => &["@0.replace(@1:global, @2)", "@0.replace(@1:literal, @2)", "@0.map(value.replace(@1:global, @2))"],
        PatternFn::Split => &["@0.split(@1:literal)", "@0.split(@1:regex)", "@0.split(@1:literal, @2)", "@0.split(@1:regex, @2)"],
        PatternFn::ContainsWord => &["@1:escaped:word:caseless.matches(@0)", "@0.lower().matches(@1:lower:escaped:word)", "@0.map(@1:escaped:word:caseless.matches(value))"],
        PatternFn::Escape => &[],
    }
}

#[rustfmt::skip]
fn number(function: NumberFn) -> Idioms {
    match function {
        NumberFn::Trunc => &["@0 - @0 % 1"],
        NumberFn::Floor => &["@0 - (@0 % 1 + 1) % 1"],
        NumberFn::Ceil => &["@0 + (1 - @0 % 1) % 1"],
        NumberFn::Abs => &["if(@0 < 0, -@0, @0)"],
        NumberFn::Round | NumberFn::RoundExact => &["@0.round()", "@0.round(@1)", "~number(@0.toFixed(@1))", "@0 + 0.5 - ((@0 + 0.5) % 1 + 1) % 1", "@0.map(value.round())"],
        NumberFn::Find => &["@0", "number(@0)", "~if(/\\d/.matches(@0), number(@0.replace(/^.*?(-?\\d+(\\.\\d+)?).*$/s, \"$1\")))"],
        NumberFn::Parse | NumberFn::ParseOrNan => &["number(@0)"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn list(function: ListFn) -> Idioms {
    match function {
        ListFn::Reduce => &["@0.filter(value != null).slice(1).reduce(@1, @0[0])"],
        ListFn::Test(Quantifier::Any) => &["@0.filter(@1).length > 0", "@0.filter(value.isTruthy()).length > 0", "@0.isTruthy()", "@0.isTruthy() || @1.isTruthy()"],
        ListFn::Test(Quantifier::None) => &["@0.filter(@1).isEmpty()", "@0.filter(value.isTruthy()).isEmpty()", "!@0.isTruthy()"],
        ListFn::Test(Quantifier::All) => &["@0.filter(@1).length == @0.length", "@0.filter(!value.isTruthy()).isEmpty()", "@0.isTruthy()", "@0.isTruthy() && @1.isTruthy()"],
        ListFn::Filter => &["list(@0).filter(@1)"],
        ListFn::SortedUnique => &["@0.unique().sort()"],
        ListFn::Join => &["@0.join(\", \")", "list(@0).join(\", \")", "list(@0).join(@1)"],
        ListFn::NonNull => &["@0.filter(value != null)", "[@0, @*].filter(value != null)"],
        ListFn::FirstValue => &["@0.filter(value != null)[0]"],
        ListFn::Least => &["min(@0, @*)", "@0.min()", "@0.earliest()", "@0.filter(value != null).sort()[0]", "[@0, @*].filter(value != null).sort()[0]"],
        ListFn::Greatest => &["max(@0, @*)", "@0.max()", "@0.latest()", "@0.filter(value != null).sort().reverse()[0]", "[@0, @*].filter(value != null).sort().reverse()[0]"],
        ListFn::Add => &["@0.sum()", "list(@0).sum()", "@0.reduce(acc + value, 0)", "list(@0).slice(1).reduce(acc + value, list(@0)[0])"],
        ListFn::Multiply => &["@0.reduce(acc * value, 1)", "list(@0).slice(1).reduce(acc * value, list(@0)[0])"],
        ListFn::Average => &["@0.mean()", "list(@0).mean()", "@0.reduce(acc + value, 0) / @0.length"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn aggregate(function: Aggregate) -> Idioms {
    match function {
        Aggregate::Sum => &["@0.filter(value.isType(\"number\")).reduce(acc + value, 0)"],
        Aggregate::MeanOfAll => &["@0.filter(value.isType(\"number\")).reduce(acc + value, 0) / @0.length"],
        Aggregate::Min | Aggregate::Earliest => &["@0.min()", "@0.filter(value != null).sort()[0]", "[@0, @*].sort()[0]"],
        Aggregate::Max | Aggregate::Latest => &["@0.max()", "@0.filter(value != null).sort().reverse()[0]", "[@0, @*].sort().reverse()[0]"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn named(name: NamedDate) -> Idioms {
    match name {
        NamedDate::Day(1) => &["today() + \"1d\""],
        NamedDate::Day(-1) => &["today() - \"1d\""],
        NamedDate::StartOf(Period::Week) => &["today() - duration(\"1d\") * ((today().dayOfWeek + 6) % 7)", "today() - duration(\"1d\") * (number(today().format(\"E\")) - 1)"],
        NamedDate::StartOf(Period::Month) => &["date(today().format(\"YYYY-MM-01\"))"],
        NamedDate::StartOf(Period::Year) => &["date(today().format(\"YYYY-01-01\"))"],
        NamedDate::EndOf(Period::Week) => &[
            "today() + duration(\"1d\") * (8 - number(today().format(\"E\"))) - \"1s\"",
            "~date((today() + duration(\"1d\") * (7 - number(today().format(\"E\")))).format(\"YYYY-MM-DD 23:59:59.999\"))",
        ],
        NamedDate::EndOf(Period::Month) => &[
            "date(today().format(\"YYYY-MM-01\")) + \"1M\" - \"1s\"",
            "~date((date(today().format(\"YYYY-MM-01\")) + \"1M\" - \"1d\").format(\"YYYY-MM-DD 23:59:59.999\"))",
        ],
        NamedDate::EndOf(Period::Year) => &["date(today().format(\"YYYY-12-31 23:59:59.999\"))"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn time(function: TimeFn) -> Idioms {
    match function {
        TimeFn::Named(name) => named(name),
        TimeFn::ParseDate | TimeFn::ParseDateTime | TimeFn::FindDate => &["@0", "date(@0)", "date(@0.asFile().basename)"],
        TimeFn::ParseDuration | TimeFn::Local => &["@0"],
        TimeFn::Day => &["date(@0).date()"],
        TimeFn::Format(_) => &["@0.format(@1:moment)", "date(@0).format(@1:moment)", "@0.map(value.format(@1:moment))"],
        TimeFn::Part(part) | TimeFn::TimePart(part) => match part {
            DatePart::Hour => &["@0.hour"],
            DatePart::Minute => &["@0.minute"],
            DatePart::Second => &["@0.second"],
            DatePart::Millisecond => &["@0.millisecond", "number(@0.format(\"SSS\"))"],
            DatePart::IsoWeekday => &["(@0.dayOfWeek + 6) % 7 + 1", "number(@0.format(\"E\"))"],
            DatePart::Weekday => &["number(@0.format(\"d\"))"],
            DatePart::IsoWeek => &["number(@0.format(\"W\"))"],
            DatePart::WeekOfMonth => &["(@0.day - @0.day % 7) / 7 + 1"],
            _ => &[],
        },
        TimeFn::Total(unit) | TimeFn::MeanTotal(unit) => match unit {
            Unit::Years => &["@0.years", "@0 / 31536000000"],
            Unit::Months => &["@0.months", "@0 / 2592000000"],
            Unit::Weeks => &["@0.weeks", "@0 / 604800000"],
            Unit::Days => &["@0.days", "@0 / 86400000"],
            Unit::Hours => &["@0.hours", "@0 / 3600000"],
            Unit::Minutes => &["@0.minutes", "@0 / 60000"],
            Unit::Seconds => &["@0.seconds", "@0 / 1000"],
            Unit::Milliseconds => &["@0.milliseconds", "@0"],
        },
        _ => &[],
    }
}

#[rustfmt::skip]
fn link(function: LinkFn) -> Idioms {
    match function {
        LinkFn::ToPath => &["link(@0)", "link(@0, @1)", "@0.map(link(value))"],
        LinkFn::Embed => &["image(@0)"],
        LinkFn::AsFile | LinkFn::AsNote => &["@0.asFile()", "@0.asFile().file", "@0.file", "file(@0)", "@0.map(value.asFile())", "@0"],
        LinkFn::HasLink => &["@0.asFile().file.hasLink(@1)"],
        LinkFn::LeadsTo => &["@0 == @1"],
        LinkFn::AtPath => &["@0.inFolder(@1:folder)"],
        LinkFn::HasTag => &["@0.tags.contains(@1)", "~@0.tags.filter(value == @1:tag).length > 0"],
        LinkFn::LinkedFrom => &["@1.linksTo(@0)", "@1.hasLink(@0)", "@1.asFile().file.hasLink(@0)"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn file(field: FileField) -> Idioms {
    match field {
        FileField::Itself => &["@0"],
        FileField::PageName => &["@0.path.slice(0, -3)"],
        FileField::Stem | FileField::Title | FileField::DisplayName => &["@0.name", "@0.basename"],
        FileField::Name => &["@0.name", "@0.basename + \".\" + @0.ext"],
        FileField::Folder => &["@0.folder", "~if(@0.folder == \"/\", \"\", @0.folder)"],
        FileField::FolderOrSlash => &["@0.folder", "~if(@0.folder == \"\", \"/\", @0.folder)"],
        FileField::CreatedDay => &["@0.ctime.date()"],
        FileField::ModifiedDay => &["@0.mtime.date()"],
        FileField::Day => &[
            "date(@0.basename)",
            "~if(@0.properties.date.isType(\"date\"), @0.properties.date, date(@0.basename.replace(/.*?(\\d{4})-?(\\d{2})-?(\\d{2}).*/, \"$1-$2-$3\")))",
        ],
        FileField::Link => &["@0.asLink()"],
        FileField::Frontmatter | FileField::Properties => &["@0.properties"],
        FileField::Tags | FileField::TagsWithParents => &["@0.tags", "~@0.tags.map(\"#\" + value)", "~@0.tags.map(value.slice(1))"],
        FileField::Aliases => &["list(@0.properties.aliases).filter(value != null)"],
        FileField::Backlinks => &["@0.backlinks.map(value.file.asLink())", "@0.backlinks.map(value.asFile())"],
        FileField::Contents => &["@0.body"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn script(function: ScriptFn) -> Idioms {
    match function {
        ScriptFn::In => &["@1.contains(@0)", "@1.split(@0).length > 1"],
        ScriptFn::Matches(true) => &["@1.matches(@0)", "@1:caseless.matches(@0)", "@0.lower().matches(@1:lowered)", "@1.matches(list(@0).join(\",\"))"],
        ScriptFn::Matches(false) => &["!@1.matches(@0).isTruthy()", "!@0.lower().matches(@1:lowered)"],
        ScriptFn::ReplacePairs => &["@0.replace(@1:text, @2)", "@0.replace(@1:pattern:global, @2)"],
        ScriptFn::Count => &["@0.length"],
        ScriptFn::At => &["@0[@1]"],
        ScriptFn::Day => &["@0.format(\"YYYY-MM-DD\")"],
        ScriptFn::DayFromToday(0) => &["today()", "today().format(\"YYYY-MM-DD\")"],
        ScriptFn::DayFromToday(1) => &["today() + \"1d\"", "(today() + \"1d\").format(\"YYYY-MM-DD\")"],
        ScriptFn::DayFromToday(-1) => &["today() - \"1d\"", "(today() - \"1d\").format(\"YYYY-MM-DD\")"],
        ScriptFn::DayFromToday(7) => &["today() + \"1w\"", "(today() + \"1w\").format(\"YYYY-MM-DD\")"],
        ScriptFn::DayFromToday(-7) => &["today() - \"1w\"", "(today() - \"1w\").format(\"YYYY-MM-DD\")"],
        ScriptFn::WeekStart => named(NamedDate::StartOf(Period::Week)),
        ScriptFn::Time(':') => &["now().time()"],
        _ => &[],
    }
}

#[rustfmt::skip]
fn search(function: SearchFn) -> Idioms {
    match function {
        SearchFn::Includes(_) => &[
            "@0.contains(@1)", "@0.lower().contains(@1:lower)", "@0.toString().contains(@1)", "@0.toString().lower().contains(@1:lower)",
            "list(@0).flat().join(\"\\n\").contains(@1)", "list(@0).flat().join(\"\\n\").lower().contains(@1:lower)", "~@1:escaped:regex.matches(list(@0).flat().join(\"\\n\"))",
        ],
        SearchFn::Is(_) => &[
            "@0 == @1", "@0.toString().lower() == @1:lower", "list(@0).map(value.toString().lower()).contains(@1:lower)", "@0.map(value.lower()).contains(@1:lower:tag)",
        ],
        SearchFn::Matches => &["@1.matches(@0)", "@0.matches(@1:pattern)", "@0.lower().matches(@1:lowered)", "list(@0).flat().filter(value != null && @1.matches(value.toString())).length > 0"],
        SearchFn::Filled => &["!@0.isEmpty()"],
        SearchFn::Below => &["@0 < @1:number", "@0 < @1:date"],
        SearchFn::Above => &["@0 > @1:number", "@0 > @1:date"],
        _ => &[],
    }
}
