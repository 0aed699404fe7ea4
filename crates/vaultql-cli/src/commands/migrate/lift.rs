//! Copies inline fields into frontmatter, typed as Dataview reads them.

use std::collections::{BTreeMap, BTreeSet};

use vaultql::{Diagnostic, Dialect, Expression, Options, Vault};
use vaultql_core::ir::Reads;
use vaultql_core::time::{Clock, Date, Zone};
use vaultql_core::value::Record;
use vaultql_core::{Span, Text, Value};
use vaultql_vault::{Note, body_start, finder, yaml};

use super::properties::Properties;
use crate::survey::splice::{self, Edit};
use crate::survey::{Document, Survey, file_warning, in_parallel};

/// The inline fields of every note that has some.
#[derive(Default)]
pub struct Fields(Vec<(Note<'static>, Vec<Field>)>);

struct Field {
    key: Text,
    /// The property that it would become.
    lines: String,
    standing: Standing,
}

/// How a field stands to the frontmatter.
#[derive(PartialEq)]
enum Standing {
    Absent,
    Present,
    /// The property with this name has another value.
    Contradicted(Text),
}

/// New properties for one note.
pub struct Lift {
    pub document: Document,
    pub keys: Vec<Text>,
    pub edit: Edit,
}

impl Fields {
    pub fn of(survey: &Survey, options: &Options) -> Self {
        let Some(clock) = local_clock(options) else { return Self::default() };
        let vault = survey.vault.inner();
        let Ok(viewed) = Dialect::Dataview.inner().view(vault, &Reads::default(), clock) else {
            return Self::default();
        };
        let notes: Vec<_> = vault.ids().map(|file| vault.note(file)).collect();
        let fields = in_parallel("Reading fields", &notes, |&note| {
            let (view, properties) = (&viewed.view, Properties { vault, note, zone: clock.zone() });
            let mut seen = BTreeSet::new();
            let keys = note.fields().iter().map(|field| &field.key).filter(|key| seen.insert(*key));
            let field = |key: &Text| {
                let mut value = view.field(Record::note(note.id()), key)?;
                // Dataview gives a list of the property's value and then the inline ones.
                if note.frontmatter().get(key).is_some() {
                    value = match value.items() {
                        [_, only] => only.clone(),
                        [_, several @ ..] => Value::list(several.iter().cloned()),
                        [] => return None,
                    };
                }
                let lines =
                    (!value.is_null() && !matches!(value, Value::File(_))).then(|| properties.lines(key, &value))?;
                // Obsidian takes names that differ only in case for one property.
                let standing =
                    match note.frontmatter().iter().find(|(name, _)| name.to_lowercase() == key.to_lowercase()) {
                        None => Standing::Absent,
                        Some((name, written)) => {
                            let read = view.interpret(name, written, Some(note.id()));
                            let agrees = [written, &read].iter().any(|value| properties.lines(name, value) == lines);
                            if agrees { Standing::Present } else { Standing::Contradicted(name.clone()) }
                        }
                    };
                Some(Field { key: key.clone(), lines, standing })
            };
            (note, keys.filter_map(field).collect::<Vec<_>>())
        });
        Self(fields.into_iter().filter(|(_, fields)| !fields.is_empty()).collect())
    }

    /// The notes without the properties that an earlier run added. Dataview sees such a value twice, so only these
    /// texts show what a query's author meant, and only with them can an interrupted run be taken up again.
    pub fn unlifted(&self) -> BTreeMap<String, String> {
        let texts = self.0.iter().filter_map(|(note, fields)| {
            let mut present = fields.iter().filter(|field| field.standing == Standing::Present).peekable();
            present.peek()?;
            let contents = note.contents();
            let (frontmatter, body) = contents.text.split_at(contents.body_start);
            let without = |text: String, field: &Field| text.replacen(&format!("\n{}", field.lines), "\n", 1);
            Some((note.source_path().to_owned(), present.fold(frontmatter.to_owned(), without) + body))
        });
        texts.collect()
    }

    /// The edits that give `keys` to every note that has them inline, and a warning for each that is left out.
    pub fn lift(&self, survey: &Survey, keys: &BTreeSet<String>) -> (Vec<Lift>, Vec<Diagnostic>) {
        let (mut lifts, mut conflicts) = (Vec::new(), Vec::new());
        for (note, fields) in &self.0 {
            let mut conflict = |key: &str, cause: &str| {
                conflicts.push(file_warning(
                    "field_conflict",
                    note.path(),
                    format!("`{key}::` is not lifted: {cause}"),
                ));
            };
            let mut absent = Vec::new();
            for field in fields.iter().filter(|field| keys.contains(field.key.as_str())) {
                match &field.standing {
                    Standing::Absent => absent.push(field),
                    Standing::Present => {}
                    Standing::Contradicted(name) => {
                        conflict(&field.key, &format!("the frontmatter has another `{name}`"))
                    }
                }
            }
            let Some(document) = absent.first().and_then(|_| Document::read(&survey.root, *note)) else { continue };
            match extension(*note, &document.text, &absent) {
                Some(edit) => {
                    lifts.push(Lift { document, keys: absent.iter().map(|field| field.key.clone()).collect(), edit })
                }
                None => {
                    absent.iter().for_each(|field| conflict(&field.key, "no line can be added to this frontmatter"))
                }
            }
        }
        (lifts, conflicts)
    }
}

/// A clock in the zone in which queries run, since Obsidian's properties hold wall times.
fn local_clock(options: &Options) -> Option<Clock> {
    let zone = Expression::compile(r#"dateformat(date(now), "z")"#, Dialect::Dataview).ok()?;
    let name = zone.evaluate(&Vault::default(), options).ok()?.value.to_string();
    Some(Clock { now: Date::EPOCH.in_zone(Zone::named(&name).unwrap_or(Zone::UTC)) })
}

/// Adds the fields before the closing `---`, if the frontmatter then reads as the old one and the fields.
fn extension(note: Note<'_>, text: &str, fields: &[&Field]) -> Option<Edit> {
    let lines: String = fields.iter().map(|field| field.lines.as_str()).collect();
    let (at, lines) = match text[..body_start(text)].rfind("---") {
        Some(closing) => (closing, lines),
        None => (0, format!("---\n{lines}---\n")),
    };
    let edit = Edit { span: Span::new(at, at), text: lines.replace('\n', finder::line_ending(text, 0)) };
    let extended = splice::apply(text, [&edit]).replace("\r\n", "\n").replace('\r', "\n");
    let written = extended[..body_start(&extended)].trim_end().strip_prefix("---")?.strip_suffix("---")?;
    let Ok(Value::Object(read)) = yaml::parse(written) else { return None };
    let is_kept = note.frontmatter().iter().all(|(key, value)| read.get(key) == Some(value));
    let is_complete = read.iter().count() == note.frontmatter().iter().count() + fields.len();
    (is_kept && is_complete && !note.frontmatter_is_broken()).then_some(edit)
}
