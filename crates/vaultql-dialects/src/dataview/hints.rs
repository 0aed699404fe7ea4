//! Mistakes that people make in Dataview queries.

use crate::syntax::Hint;

#[rustfmt::skip]
pub(super) const HINTS: &[Hint] = &[
    Hint(r"(?m)^\s*(?<at>(?:#+ |--|/\*).*)", "`$1` is not a Dataview comment", "start a comment with `//`"),
    Hint(r"(?i)\A\s*(?<at>SELECT)\b", "Dataview has no `SELECT`", "start with `TABLE`, followed by the fields"),
    Hint(r"(?i)\A\s*(?<at>FROM|WHERE|SORT|GROUP|FLATTEN|LIMIT)\b", "the query has no type", "start with `LIST`, `TABLE`, `TASK` or `CALENDAR`, as in `LIST $1 …`"),
    Hint(r#"(?i)([\w.-]+)\s+(?<at>contains|includes)\s+(\[\[x*\]\]|"x*"|[#\w./-]+)"#, "`$2` is a function, not an operator", "write `contains($1, $3)`"),
    Hint(r"(?i)\b(?<at>FROM)\s*(?:\z|(?:WHERE|SORT|GROUP|FLATTEN|LIMIT)\b)", "`FROM` has no source", "name a #tag, a \"folder\" or a [[link]], or leave `FROM` out to query every note"),
    Hint(r"(?im)\bFROM\s+[-!(]*(?<at>[\w/][^\s(]*)(?:\s|$)", "`$1` is no source", "quote a folder, as in `FROM \"$1\"`, or start a tag with `#`"),
    Hint(r"(?i)\bFROM\s+(#\S+) +(?:and +)?(?<at>[a-z&&[^fwsglao]]\w*|(?-i:[A-Z][a-z]+))\b", "the tag `$1` ends at the space before `$2`", "a tag has no spaces: write it as the notes do, and join sources with `AND` or `OR`"),
    Hint(r"===?", "Dataview has no `$0`", "test equality with `=`"),
    Hint(r"<>|!==", "Dataview has no `$0`", "write `!=`"),
    Hint(r"&&|\|\|", "Dataview has no `$0`", "write `AND` or `OR`"),
    Hint(r"(?i)\bORDER\s+BY\b|\bSORT\s+BY\b", "Dataview has no `$0`", "write `SORT`"),
    Hint(r"(?i)([\w.-]+)\s+(?<at>IS\s+NOT)\s+(?:NULL|EMPTY)", "Dataview has no `$2`", "write `$1 != null`, or just `$1`"),
    Hint(r"(?i)([\w.-]+)\s+(?<at>IS)\s+(?:NULL|EMPTY)", "Dataview has no `$2`", "write `$1 = null`, or `!$1`"),
    Hint(r"(?i)\b(?:WHERE|AND|OR|FROM)\s+(?<at>NOT)\s", "Dataview has no `$1`", "negate with `!`, or with `-` in `FROM`"),
    Hint(r#"(?i)([\w.-]+)\s+(?<at>IN|LIKE)\s+["(\[]"#, "Dataview has no `$2`", "write `contains(…)` with `$1`"),
    Hint(r"'x*'", "Dataview's text is not in single quotes", "use double quotes"),
    Hint(r"(?m)(?<at>;)\s*$", "a query does not end with `;`", "remove it"),
    Hint(r"(?i)\A\s*LIST\b[^\n]*?\s(?<at>AS)\s", "a `LIST` has no headings", "leave out `AS …`, or use `TABLE`"),
    Hint(r"(?i)\A\s*LIST\s+[\w.-]+\s*(?<at>,)", "a `LIST` shows one value", "use `TABLE` for several, or join them with `+`"),
    Hint(r"([\w-]+)\.(?<at>\s+)(\w+)", "there is a space after the dot", "write `$1.$3`"),
    Hint(r"([\w.-]+)\.(?<at>[_\d]\w*)", "a name after a dot must start with a letter", "write `$1[\"$2\"]`"),
    Hint(r"\b(contains|date|dateformat|length|choice|default|link|round|dur|filter|map|sum)(?<at> +)\(", "there is a space before the arguments", "write `$1(…)`"),
    Hint(r"(?i)\b(?:WHERE|AND|OR)\s+(?<at>#[\w/-]+)", "a tag is a source, not a condition", "write `FROM $1`, or `contains(file.tags, \"$1\")`"),
    Hint(r"(?im)(?<at>,)\s*(?:\z|FROM\b|WHERE\b|SORT\b)", "nothing follows this comma", "remove it"),
    Hint(r"(?im)\b(?:WHERE|SORT|AND|OR)\s+!?(?<at>([a-z][\w-]*) +((?:[\w&&[^\daofwsgld]][\w-]*|d[\w&&[^e]]\w*)))\s*(?:$|[=<>!])", "a name cannot hold a space", "write `$2-$3` in lower case, or `row[\"$1\"]`"),
    Hint(r"(?:^|[\s,(])(?<at>_\w+)", "a name must start with a letter", "write `row[\"$1\"]`"),
    Hint(r"(?i)\A\s*(?<at>CALENDAR)\s*(?:\z|FROM\b|WHERE\b)", "a `CALENDAR` needs a date", "write `CALENDAR file.day`, or name a date field"),
    Hint(r"(?i)\bAS\s+(?<at>\w+ +[\w&&[^fwsgl]]\w*)", "a heading with a space needs quotes", "write `AS \"$1\"`"),
];
