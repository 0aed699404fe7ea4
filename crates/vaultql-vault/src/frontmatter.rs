//! The properties at the top of a note, and the tags, aliases and links among them.

use std::ops::ControlFlow;
use std::sync::{Arc, LazyLock};

use vaultql_core::{Object, Span, Text, Value};

use crate::{WrittenLink, yaml};

/// The frontmatter of every file that has none.
pub(crate) static EMPTY: LazyLock<Arc<Object>> = LazyLock::new(Arc::default);

/// Where the YAML stands, and where the body starts, if `text` opens with frontmatter.
pub(crate) fn locate(text: &str) -> Option<(Span, usize)> {
    let after_fence = |at: usize| {
        let rest = text[at..].strip_prefix("---")?.trim_start_matches([' ', '\t', '\r']);
        rest.strip_prefix('\n').or(rest.is_empty().then_some(rest)).map(|rest| text.len() - rest.len())
    };
    let start = after_fence(0)?;
    let later_lines = memchr::memchr_iter(b'\n', &text.as_bytes()[start..]).map(|at| start + at + 1);
    std::iter::once(start).chain(later_lines).find_map(|end| Some((Span::new(start, end), after_fence(end)?)))
}

/// The offset of the first byte after a note's frontmatter; 0 if it has none.
pub fn body_start(text: &str) -> usize {
    locate(text).map_or(0, |(_, body_start)| body_start)
}

/// The properties in the YAML at `span`, or a message that gives the line of the fault.
pub(crate) fn parse(text: &str, span: Span) -> Result<Arc<Object>, String> {
    let source = &text[span.range()];
    let (offset, cause) = match yaml::parse(source) {
        Ok(Value::Object(properties)) => return Ok(properties),
        Ok(Value::Null) => return Ok(EMPTY.clone()),
        Ok(_) => yaml::misplaced_no_break_space(source, source.len())
            .map_or((0, "expected `name: value` lines".to_owned()), |error| (error.span.start, error.message)),
        Err(error) => (error.span.start, error.message),
    };
    let at = (span.start + offset).min(span.end - 1);
    let (line, _) = Span::new(at, at).line_and_column(text);
    Err(format!("the frontmatter is ignored: line {line}: {cause}"))
}

fn under<'p>(properties: &'p Object, names: [&'static str; 2]) -> impl Iterator<Item = &'p Value> {
    let is_named = move |key: &Text| names.iter().any(|name| key.eq_ignore_ascii_case(name));
    properties.iter().filter(move |(key, _)| is_named(key)).map(|(_, value)| value)
}

/// Calls `visit` with each scalar of a value, through nested lists, as text.
fn each_scalar(value: &Value, visit: &mut impl FnMut(&str) -> ControlFlow<()>) -> ControlFlow<()> {
    match value {
        Value::Text(text) => visit(text),
        Value::Number(number) => visit(&number.to_string()),
        Value::Bool(truth) => visit(&truth.to_string()),
        Value::List(items) => items.iter().try_for_each(|item| each_scalar(item, visit)),
        _ => ControlFlow::Continue(()),
    }
}

/// Calls `visit` with each tag, without its `#`, until it breaks.
pub(crate) fn each_tag(properties: &Object, mut visit: impl FnMut(&str) -> ControlFlow<()>) -> ControlFlow<()> {
    let mut split = |text: &str| {
        let words = text.split(|c: char| c == ',' || c.is_whitespace());
        words.map(|tag| tag.strip_prefix('#').unwrap_or(tag)).filter(|tag| !tag.is_empty()).try_for_each(&mut visit)
    };
    under(properties, ["tags", "tag"]).try_for_each(|value| each_scalar(value, &mut split))
}

pub(crate) fn tags(properties: &Object) -> Vec<Text> {
    let mut tags = Vec::new();
    let _ = each_tag(properties, |tag| {
        tags.push(tag.into());
        ControlFlow::Continue(())
    });
    tags
}

pub(crate) fn aliases(properties: &Object) -> Vec<Text> {
    let mut aliases = Vec::new();
    for value in under(properties, ["aliases", "alias"]) {
        // An item of a list is one alias, commas and all.
        let is_list = matches!(value, Value::List(_));
        let _ = each_scalar(value, &mut |text| {
            let parts = text.split(|c| c == ',' && !is_list).map(str::trim);
            aliases.extend(parts.filter(|alias| !alias.is_empty()).map(Text::from));
            ControlFlow::Continue(())
        });
    }
    aliases
}

/// The values, at any depth, that are one whole link. Obsidian takes no embed here.
pub(crate) fn links(properties: &Object) -> Vec<WrittenLink> {
    fn collect(value: &Value, links: &mut Vec<WrittenLink>) {
        match value {
            Value::Text(text) if text.starts_with('[') => {
                links.extend(WrittenLink::wiki(text).or_else(|| WrittenLink::markdown(text)))
            }
            Value::List(items) => items.iter().for_each(|item| collect(item, links)),
            Value::Object(object) => object.values().for_each(|value| collect(value, links)),
            _ => {}
        }
    }
    let mut links = Vec::new();
    properties.values().for_each(|value| collect(value, &mut links));
    links
}
