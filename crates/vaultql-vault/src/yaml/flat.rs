//! A short cut for the YAML that most frontmatter is: one-line scalars, and lists of them, under plain keys.
//!
//! It is several times faster than the full parser, to which it leaves anything else, errors included.

use vaultql_core::{Object, Text, Value};

use super::scalar;

/// YAML allows 1,024 characters in a key that has no `?`.
const LONGEST_KEY: usize = 256;

pub(super) fn parse(text: &str) -> Option<Value> {
    // A fold has no early exit, so it compiles to vector instructions.
    if text.bytes().fold(false, |found, byte| found | (byte < b' ' && byte != b'\n') | (byte == 0x7f)) {
        return None;
    }
    let mut lines = text.split('\n').map(str::trim_ascii_end).filter(|line| !line.is_empty()).peekable();
    let mut entries: Vec<(Text, Value)> = Vec::with_capacity(8);
    while let Some(line) = lines.next() {
        let (key, rest) = line.split_at(memchr::memchr(b':', line.as_bytes())?);
        let value = match rest.strip_prefix(": ") {
            Some(written) => inline_value(written.trim_ascii_start())?,
            None if rest == ":" => block_list(&mut lines)?,
            None => return None,
        };
        let Value::Text(key) = plain(key).filter(|_| key.len() <= LONGEST_KEY && !key.ends_with(' '))? else {
            return None;
        };
        entries.push((key, value));
    }
    let count = entries.len();
    let object = Object::from(entries);
    (count > 0 && object.len() == count).then(|| object.into())
}

/// The items on the following lines, or null if there are none.
fn block_list<'t>(lines: &mut std::iter::Peekable<impl Iterator<Item = &'t str>>) -> Option<Value> {
    let Some(first) = lines.peek().copied().filter(|line| line.trim_ascii_start().starts_with("- ")) else {
        return Some(Value::Null);
    };
    let marker = &first[..first.len() - first.trim_ascii_start().len() + 2];
    let mut items = Vec::new();
    while let Some(line) = lines.next_if(|line| line.starts_with(marker)) {
        items.push(one_scalar(line[marker.len()..].trim_ascii_start())?);
    }
    Some(Value::List(items.into()))
}

fn inline_value(written: &str) -> Option<Value> {
    match written.strip_prefix('[').and_then(|list| list.strip_suffix(']')) {
        Some("") => Some(Value::list([])),
        Some(list) if list.contains(['[', ']', '{', '}', ':']) => None,
        Some(list) => list.split(',').map(|item| one_scalar(item.trim_ascii())).collect::<Option<_>>().map(Value::List),
        None => one_scalar(written),
    }
}

fn one_scalar(written: &str) -> Option<Value> {
    match written.chars().next()? {
        quote @ ('"' | '\'') => {
            let inner = written[1..].strip_suffix(quote)?;
            memchr::memchr2(quote as u8, b'\\', inner.as_bytes()).is_none().then(|| Value::text(inner))
        }
        _ => plain(written),
    }
}

fn plain(written: &str) -> Option<Value> {
    let bytes = written.as_bytes();
    let is_syntax = |at: usize| bytes[at] == b'#' || bytes.get(at + 1).is_none_or(|&next| next == b' ');
    let is_plain =
        written.starts_with(char::is_alphanumeric) && !memchr::memchr2_iter(b':', b'#', bytes).any(is_syntax);
    is_plain.then(|| scalar::resolve(written))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::tree;

    #[test]
    fn takes_everyday_frontmatter() {
        let text = "tags:\n  - a\n  - b/c\nowner: \"[[Ada]]\"\nDue Date: 2026-01-02T10:00\nnone:\nsizes: [1, 'two']\n";
        assert_eq!(super::parse(text), Some(tree::parse(text).unwrap()));
    }

    proptest! {
        #[test]
        fn agrees_with_the_full_parser(
            text in r#"(([a-e1é]{1,2} ?: ?| {0,2}- |[a-e]:\n ?- )(["'\[]?[a1 ]{0,2}[-a1:#,'"\\\]{&*!|>?%é\u{a0}\u{85}\u{2028}\u{feff}. ]{0,2}[a1]?["'\]]?)\n){1,3}"#
        ) {
            if let Some(value) = super::parse(&text) {
                prop_assert_eq!(Ok(value), tree::parse(&text));
            }
        }
    }
}
