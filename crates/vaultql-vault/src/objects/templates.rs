//! Which pages are templates, and the part of one that is rendered.

use super::document::Document;
use super::tags;

/// A template's text without its frontmatter and `#template` marks.
pub fn template_body(text: &str) -> String {
    let text = text.replace('\r', "");
    let document = Document::new("", &text);
    let (mut body, mut at) = (String::new(), if document.frontmatter().is_some() { document.body_start } else { 0 });
    let leaves = if text.contains("template") { document.blocks().leaves.as_slice() } else { &[] };
    let hashtags = leaves.iter().flat_map(|leaf| tags::leading_hashtags(&document, leaf).0);
    for mark in hashtags.filter(|hashtag| document.tag_name(hashtag) == "template") {
        body.push_str(document.slice(&(at..mark.range.start)));
        at = mark.range.end;
    }
    body.push_str(&text[at..]);
    body.trim_start().to_owned()
}

/// Whether only the page object is indexed. SilverBullet decides this without parsing, and so misses `[template]`.
pub(super) fn is_template(text: &str) -> bool {
    let (frontmatter, body) =
        text.strip_prefix("---\n").and_then(|rest| rest.split_once("---\n")).unwrap_or(("", text));
    let after_mark = body.trim_start().strip_prefix("#template");
    after_mark.is_some_and(|rest| !rest.starts_with(is_word)) || lists_template(frontmatter)
}

fn is_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

fn lists_template(frontmatter: &str) -> bool {
    let is_mark = |tag: &str| tag.strip_prefix('#').unwrap_or(tag) == "template";
    let mut is_under_tags = false;
    frontmatter.contains("template")
        && frontmatter.lines().map(str::trim_start).any(|line| {
            if let Some(item) = line.strip_prefix("- ") {
                return is_under_tags && unquoted(item).is_some_and(is_mark);
            }
            let entry = line.split_once(':').filter(|(key, _)| key.chars().all(is_word));
            let Some((key, value)) = entry.and_then(|(key, value)| Some((key, unquoted(value)?))) else { return false };
            is_under_tags = key == "tags";
            is_under_tags && tags::split(value).iter().any(|tag| is_mark(tag))
        })
}

/// A value without its outer quotes, if it has no others.
fn unquoted(value: &str) -> Option<&str> {
    const QUOTES: [char; 2] = ['"', '\''];
    let value = value.trim_start();
    let value = value.strip_prefix(QUOTES).unwrap_or(value);
    Some(value.strip_suffix(QUOTES).unwrap_or(value)).filter(|inner| !inner.contains(QUOTES))
}
