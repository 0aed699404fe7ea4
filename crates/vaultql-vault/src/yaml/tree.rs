//! Builds values from the YAML parser's events, within the limits.

use rustc_hash::{FxHashMap, FxHashSet};
use saphyr_parser::{Event, Parser, ScalarStyle, Tag};
use vaultql_core::{Object, Span, Text, Value};

use super::{YamlError, scalar};
use crate::limits::{MAX_YAML_ALIAS_EXPANSION, MAX_YAML_DEPTH};

/// A finished value, measured as if its aliases were written out.
#[derive(Clone, Default)]
struct Node {
    value: Value,
    size: usize,
    depth: usize,
}

/// A list or mapping whose end is still to come.
#[derive(Default)]
struct Open {
    is_mapping: bool,
    anchor: usize,
    keys: Vec<Text>,
    distinct_keys: FxHashSet<Text>,
    values: Vec<Value>,
    size: usize,
    depth: usize,
}

#[derive(Default)]
struct Builder {
    open: Vec<Open>,
    anchors: FxHashMap<usize, Node>,
    expansion: usize,
    root: Option<Value>,
}

pub(super) fn parse(text: &str) -> Result<Value, YamlError> {
    // The parser counts characters.
    let offset = |index| text.char_indices().nth(index).map_or(text.len(), |(offset, _)| offset);
    let error = |message, start, end| YamlError { message, span: Span::new(offset(start), offset(end)) };
    let mut builder = Builder::default();
    let disguised: Option<String> = text.contains(is_unprintable).then(|| text.chars().map(disguise).collect());
    for event in Parser::new_from_str(disguised.as_deref().unwrap_or(text)) {
        let (mut event, span) = event.map_err(|scan| {
            let at = scan.marker().index();
            error(scan.info().to_owned(), at, at + 1)
        })?;
        if let (Event::Scalar(scalar, ..), Some(_)) = (&mut event, &disguised) {
            *scalar = scalar.chars().map(reveal).collect();
        }
        builder.take(event).map_err(|message| error(message, span.start.index(), span.end.index()))?;
    }
    Ok(builder.root.unwrap_or_default())
}

/// YAML forbids unprintable characters, but pasted text has them, and one must not cost a note its properties. The
/// parser is shown private-use characters, from this one on, in their place.
const DISGUISES: u32 = 0x10_0000;

fn is_unprintable(c: char) -> bool {
    (c.is_control() && !matches!(c, '\t' | '\n' | '\r')) || matches!(c, '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}

fn disguise(c: char) -> char {
    if is_unprintable(c) { char::from_u32(DISGUISES + u32::from(c)).unwrap_or(c) } else { c }
}

fn reveal(c: char) -> char {
    u32::from(c).checked_sub(DISGUISES).and_then(char::from_u32).filter(|&c| is_unprintable(c)).unwrap_or(c)
}

impl Builder {
    fn take(&mut self, event: Event<'_>) -> Result<(), String> {
        match event {
            Event::DocumentStart(_) if self.root.is_some() => Err("a second YAML document starts here".into()),
            Event::Scalar(text, style, anchor, tag) => {
                let value = typed(&text, style, tag.as_deref());
                self.add(Node { value, size: 1 + text.len(), depth: 0 }, anchor)
            }
            Event::Alias(anchor) => {
                let node = self.anchors.get(&anchor).ok_or("an alias refers to a value that contains it")?.clone();
                self.expansion += node.size;
                if self.expansion > MAX_YAML_ALIAS_EXPANSION {
                    return Err(format!(
                        "aliases expand past the limit of {MAX_YAML_ALIAS_EXPANSION} values and bytes"
                    ));
                }
                self.check_depth(node.depth)?;
                self.add(node, 0)
            }
            Event::SequenceStart(anchor, _) => self.start(Open { anchor, ..Open::default() }),
            Event::MappingStart(anchor, _) => self.start(Open { anchor, is_mapping: true, ..Open::default() }),
            Event::SequenceEnd | Event::MappingEnd => self.end(),
            _ => Ok(()),
        }
    }

    fn check_depth(&self, further: usize) -> Result<(), String> {
        if self.open.len() + further > MAX_YAML_DEPTH {
            return Err(format!("values nest past the limit of {MAX_YAML_DEPTH} levels"));
        }
        Ok(())
    }

    fn start(&mut self, collection: Open) -> Result<(), String> {
        self.open.push(collection);
        self.check_depth(0)
    }

    fn end(&mut self) -> Result<(), String> {
        let Some(Open { is_mapping, anchor, keys, values, size, depth, .. }) = self.open.pop() else { return Ok(()) };
        let value =
            if is_mapping { keys.into_iter().zip(values).collect::<Object>().into() } else { Value::list(values) };
        self.add(Node { value, size: size + 1, depth: depth + 1 }, anchor)
    }

    fn add(&mut self, node: Node, anchor: usize) -> Result<(), String> {
        if anchor != 0 {
            self.anchors.insert(anchor, node.clone());
        }
        let Some(parent) = self.open.last_mut() else {
            self.root = Some(node.value);
            return Ok(());
        };
        parent.size += node.size;
        parent.depth = parent.depth.max(node.depth);
        if !parent.is_mapping || parent.keys.len() > parent.values.len() {
            parent.values.push(node.value);
            return Ok(());
        }
        let key = key_text(&node.value);
        if !parent.distinct_keys.insert(key.clone()) {
            return Err(format!("the key `{key}` appears twice"));
        }
        parent.keys.push(key);
        Ok(())
    }
}

fn typed(text: &str, style: ScalarStyle, tag: Option<&Tag>) -> Value {
    let is_text = match tag {
        Some(tag) => !(tag.is_yaml_core_schema() && matches!(&*tag.suffix, "null" | "bool" | "int" | "float")),
        None => style != ScalarStyle::Plain,
    };
    if is_text { Value::text(text) } else { scalar::resolve(text) }
}

/// A key as text. A collection is a key where a template has `{{date}}`.
fn key_text(key: &Value) -> Text {
    let entry = |(key, value): (&Text, &Value)| match value {
        Value::Null => key.to_string(),
        _ => format!("{key}: {}", key_text(value)),
    };
    match key {
        Value::Text(text) => text.clone(),
        Value::Bool(truth) => truth.to_string().into(),
        Value::Number(number) => number.to_string().into(),
        Value::List(items) => format!("[ {} ]", items.iter().map(key_text).collect::<Vec<_>>().join(", ")).into(),
        Value::Object(object) => format!("{{ {} }}", object.iter().map(entry).collect::<Vec<_>>().join(", ")).into(),
        _ => Text::default(),
    }
}
