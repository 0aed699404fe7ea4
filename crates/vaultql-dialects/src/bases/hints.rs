//! Mistakes that people make in Bases expressions.

use crate::syntax::Hint;

#[rustfmt::skip]
pub(super) const HINTS: &[Hint] = &[
    Hint(r"===|!==", "there is no `$0`", "write `==` or `!=`"),
    Hint(r"[^=!<>](?<at>=)(?:[^=>]|\z)", "`=` does not compare", "write `==`"),
    Hint(r"(?i)\s(?<at>and|or)\s", "`$1` is no operator inside an expression", "write `&&` or `||`, or a list under `and:` or `or:`"),
    Hint(r"(?i)(?:\A|\s)(?<at>not)\s", "`$1` is no operator inside an expression", "write `!`, or a list under `not:`"),
    Hint(r#"([\w.]+)\s+(?<at>contains|startsWith|endsWith)\s+("x*"|'x*'|\[\[x*\]\]|[\w.]+)"#, "`$2` is a method, not an operator", "write `$1.$2($3)`"),
    Hint(r"\[\[(x*)\]\]", "a wikilink is no value here", "write `link(\"$1\")`"),
    Hint(r"(?:\A|[\s(])(?<at>#([\w/-]+))", "a tag is no value here", "write `file.hasTag(\"$2\")`"),
    Hint(r"[^?](?<at>\?)[^?].*:", "there is no `? :`", "write `if(condition, then, else)`"),
    Hint(r"\A(?:note\.)?(?<at>[^\W\d][\w-]*(?: +[^\W\d][\w-]*)+)", "a name cannot hold a space", "write `note[\"$1\"]`"),
];
