//! YAML documents whose every scalar knows its place, through quoting and folding.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use saphyr_parser::{Event, Parser, ScalarStyle};
use vaultql_core::limits::{MAX_NESTING, MAX_QUERY_BYTES};
use vaultql_core::{Diagnostic, Span};

use super::Snippet;

/// A YAML value and its place.
#[derive(Clone, Debug, Default)]
pub struct Yaml {
    /// What it is.
    pub kind: YamlKind,
    /// Where it stands.
    pub span: Span,
    /// Its bytes and its depth, with aliases written out.
    size: (usize, usize),
}

/// What a YAML value is.
#[derive(Clone, Debug, Default)]
pub enum YamlKind {
    /// Nothing, `~` or `null`.
    #[default]
    Null,
    /// Any other scalar, as text.
    Scalar(Snippet),
    /// A list.
    List(Arc<[Yaml]>),
    /// A mapping.
    Map(Arc<[(Snippet, Yaml)]>),
}

impl Yaml {
    /// The text, if it is a scalar.
    pub fn scalar(&self) -> Option<&Snippet> {
        if let YamlKind::Scalar(snippet) = &self.kind { Some(snippet) } else { None }
    }

    /// The items, if it is a list.
    pub fn items(&self) -> Option<&[Self]> {
        if let YamlKind::List(items) = &self.kind { Some(items) } else { None }
    }

    /// The keys and values, if it is a mapping.
    pub fn entries(&self) -> Option<&[(Snippet, Self)]> {
        if let YamlKind::Map(entries) = &self.kind { Some(entries) } else { None }
    }

    /// Whether it is null.
    pub fn is_null(&self) -> bool {
        matches!(self.kind, YamlKind::Null)
    }

    /// The value under a key, unless that is null.
    pub fn get(&self, key: &str) -> Option<&Self> {
        self.entries()?
            .iter()
            .find(|entry| entry.0.text() == key)
            .map(|entry| &entry.1)
            .filter(|value| !value.is_null())
    }

    /// The text under a key.
    pub fn text(&self, key: &str) -> Option<&str> {
        self.get(key)?.scalar().map(Snippet::text)
    }
}

/// Reads the first document of a text.
pub fn parse(source: &Snippet) -> Result<Yaml, Diagnostic> {
    let text = source.text();
    // The parser counts characters.
    let offsets: Vec<usize> =
        if text.is_ascii() { Vec::new() } else { text.char_indices().map(|(offset, _)| offset).collect() };
    let offset = |index: usize| {
        if offsets.is_empty() { index.min(text.len()) } else { offsets.get(index).copied().unwrap_or(text.len()) }
    };
    let mut builder = Builder::default();
    for event in Parser::new_from_str(text) {
        let (event, span) = event.map_err(|scan| malformed(source, offset(scan.marker().index()), scan.info()))?;
        let (start, end) = (offset(span.start.index()), offset(span.end.index()));
        let span = source.place(start, end);
        match event {
            Event::Scalar(.., Some(tag)) if !tag.is_yaml_core_schema() => {
                return Err(malformed(source, start, "a value starts with `!`"));
            }
            Event::Scalar(value, style, anchor, _) => {
                let kind = match (&*value, style) {
                    ("" | "~" | "null", ScalarStyle::Plain) => YamlKind::Null,
                    _ => YamlKind::Scalar(scalar(&value, text.get(start..end).unwrap_or_default(), span.start, style)),
                };
                builder.add(Yaml { kind, span, size: (value.len() + 1, 0) }, anchor);
            }
            Event::Alias(anchor) => builder.add(builder.anchors.get(&anchor).cloned().unwrap_or_default(), 0),
            Event::SequenceStart(anchor, _) => builder.open(false, anchor, span)?,
            Event::MappingStart(anchor, _) => builder.open(true, anchor, span)?,
            Event::SequenceEnd | Event::MappingEnd => builder.close()?,
            Event::DocumentEnd => break,
            _ => {}
        }
    }
    Ok(builder.root)
}

fn scalar(value: &str, written: &str, offset: usize, style: ScalarStyle) -> Snippet {
    let header = match style {
        ScalarStyle::SingleQuoted | ScalarStyle::DoubleQuoted => usize::from(written.starts_with(['"', '\''])),
        ScalarStyle::Literal | ScalarStyle::Folded
            if written.starts_with(['|', '>']) && !value.starts_with(['|', '>']) =>
        {
            written.find('\n').unwrap_or(0)
        }
        _ => 0,
    };
    Snippet::decoded(value, &written[header..], offset + header, style == ScalarStyle::DoubleQuoted)
}

fn malformed(source: &Snippet, at: usize, cause: &str) -> Diagnostic {
    let text = source.text();
    if let Some(space) = vaultql_vault::yaml::misplaced_no_break_space(text, at) {
        return Diagnostic::error("invalid_yaml", source.place(space.span.start, space.span.end), space.message);
    }
    let start = text[..at].rfind('\n').map_or(0, |end| end + 1);
    let line = text[start..].lines().next().unwrap_or_default();
    let error = Diagnostic::error(
        "invalid_yaml",
        source.place(at, text.ceil_char_boundary(at + 1)),
        format!("the YAML is malformed: {cause}"),
    );
    let value = line
        .trim_start()
        .strip_prefix("- ")
        .or(line.split_once(": ").map(|(_, value)| value))
        .unwrap_or_default()
        .trim();
    match value {
        _ if line.trim_start_matches(' ').starts_with('\t') => error.help("indent with spaces, not tabs"),
        _ if line.contains('\u{a0}') => error.help("this line has a no-break space: replace it with an ordinary one"),
        _ if value.starts_with(['!', '"', '\'', '[', '{', '@', '`', '%', '*', '&']) || value.contains(": ") => {
            error.help(format!("quote the whole expression: '{}'", value.replace('\'', "''")))
        }
        _ => error,
    }
}

#[derive(Default)]
struct Builder {
    /// The unfinished lists and mappings: whether it is a mapping, its anchor, its start and its children.
    open: Vec<(bool, usize, Span, Vec<Yaml>)>,
    anchors: FxHashMap<usize, Yaml>,
    root: Yaml,
}

impl Builder {
    fn open(&mut self, is_mapping: bool, anchor: usize, span: Span) -> Result<(), Diagnostic> {
        self.open.push((is_mapping, anchor, span, Vec::new()));
        within_limits((0, self.open.len()), span)
    }

    fn close(&mut self) -> Result<(), Diagnostic> {
        let Some((is_mapping, anchor, start, children)) = self.open.pop() else { return Ok(()) };
        let span = children.iter().fold(start, |span, child| span.to(child.span));
        let size =
            children.iter().fold((1, 1), |(bytes, depth), child| (bytes + child.size.0, depth.max(child.size.1 + 1)));
        within_limits(size, span)?;
        let kind = if is_mapping { YamlKind::Map(entries(&children)?.into()) } else { YamlKind::List(children.into()) };
        self.add(Yaml { kind, span, size }, anchor);
        Ok(())
    }

    fn add(&mut self, value: Yaml, anchor: usize) {
        if anchor > 0 {
            self.anchors.insert(anchor, value.clone());
        }
        match self.open.last_mut() {
            Some(parent) => parent.3.push(value),
            None => self.root = value,
        }
    }
}

fn entries(children: &[Yaml]) -> Result<Vec<(Snippet, Yaml)>, Diagnostic> {
    let mut seen = FxHashSet::default();
    let entries = children.chunks_exact(2).map(|pair| match pair[0].scalar() {
        Some(key) if seen.insert(key.text()) => Ok((key.clone(), pair[1].clone())),
        Some(key) => {
            Err(Diagnostic::error("invalid_yaml", key.span(), format!("the key `{}` is repeated", key.text())))
        }
        None => Err(Diagnostic::error("invalid_yaml", pair[0].span, "a key must be text")
            .help("quote a value that starts with `{` or `[`")),
    });
    entries.collect()
}

/// A filter takes two levels of YAML for each of its own.
fn within_limits((bytes, depth): (usize, usize), span: Span) -> Result<(), Diagnostic> {
    let refuse = |message: String| Err(Diagnostic::error("limit_exceeded", span, message));
    match (bytes > 2 * MAX_QUERY_BYTES, depth > 2 * MAX_NESTING) {
        (true, _) => refuse(format!("the YAML's aliases expand to more than {} bytes", 2 * MAX_QUERY_BYTES)),
        (_, true) => refuse(format!("the YAML is nested more than {} deep", 2 * MAX_NESTING)),
        _ => Ok(()),
    }
}
