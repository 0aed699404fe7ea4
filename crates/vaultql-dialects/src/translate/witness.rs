//! A small made-up vault on which both languages are tried. Its files lie near the query's own literals.

use rustc_hash::FxHashMap;
use vaultql_core::{FileId, Text, Value};
use vaultql_vault::{Memory, Vault};

use super::shape::{LINKED, other_case};

/// The note that stands for the one that holds the query.
pub(super) const THIS: &str = "Area/This.md";

/// What a group of files is there to test.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Topic {
    /// Any condition on files.
    Files,
    /// A literal as a folder, a tag, a name, a key or a link's target.
    Literal(Text),
    /// The samples of a property, near a literal or none.
    Property(Text, Text),
}

/// The made-up vault, before it is opened.
#[derive(Default)]
pub(super) struct Draft {
    notes: FxHashMap<Text, String>,
    topics: FxHashMap<Topic, Vec<Text>>,
}

/// The made-up vault.
pub(super) struct Witness {
    pub vault: Vault,
    topics: FxHashMap<Topic, Vec<Text>>,
}

/// The text by which a literal's files are found.
pub(super) fn key_of(literal: &Value) -> Text {
    match literal {
        Value::Link(link) => link.written.clone(),
        Value::Number(number) => number.to_string().into(),
        other => other.as_str().unwrap_or_default().into(),
    }
}

fn json(value: &Value) -> serde_json::Value {
    match value {
        Value::Bool(flag) => (*flag).into(),
        Value::Number(number) => (*number).into(),
        Value::List(items) => items.iter().map(json).collect(),
        Value::Object(object) => object.iter().map(|(key, value)| (key.as_str(), json(value))).collect(),
        other => other.as_str().into(),
    }
}

/// A note with these properties and this body.
pub(super) fn note(properties: impl IntoIterator<Item = (Text, Value)>, body: &str) -> String {
    let lines: String =
        properties.into_iter().map(|(key, value)| format!("{}: {}\n", json(&key.into()), json(&value))).collect();
    if lines.is_empty() { body.to_owned() } else { format!("---\n{lines}---\n{body}") }
}

impl Draft {
    /// The files that every translation needs. `linked` gives the properties of the notes that sample links lead to.
    pub fn new(linked: impl Fn(usize) -> Vec<(Text, Value)>, odd_days: bool) -> Self {
        let mut draft = Self::default();
        let tagged = |at: usize, tags: &[&str]| {
            linked(at)
                .into_iter()
                .filter(|(key, _)| key != "tags")
                .chain([("tags".into(), Value::list(tags.iter().map(|&tag| tag.into())))])
                .collect::<Vec<_>>()
        };
        draft.add(&Topic::Files, "Note.md", note([], "text"));
        draft.add(&Topic::Files, THIS, note(linked(2), &format!("[[{}]] ![[picture.png]]", LINKED[0])));
        draft.add(
            &Topic::Files,
            &format!("Area/{}.md", LINKED[0]),
            note(tagged(0, &["plan/next"]), "[[This]] [[This|again]] ![[picture.png]] [[Nowhere]]"),
        );
        draft.add(
            &Topic::Files,
            &format!("Area/Deep/{}.md", LINKED[1]),
            note(tagged(1, &["Other"]), &format!("A line. #inline\n\n![[This]] [[{}#Part]]", LINKED[0])),
        );
        // These sort in another order by code point, by collation, and by the numbers in them.
        draft.add(&Topic::Files, "Area/notes.md", String::new());
        draft.add(&Topic::Files, "Area/Plan 11.md", String::new());
        draft.add(&Topic::Files, "Area/2024-03-05.md", String::new());
        draft.add(&Topic::Files, "Area/picture.png", String::new());
        if odd_days {
            draft.add(&Topic::Files, "Area/Log 2024-01-31.md", String::new());
            draft.add(&Topic::Files, "Area/20240229 Log.md", String::new());
            draft.add(&Topic::Files, "Area/Meeting.md", note([("date".into(), "2024-03-31".into())], ""));
        }
        draft
    }

    fn add(&mut self, topic: &Topic, path: &str, text: String) {
        if path.split('/').all(|part| !part.is_empty() && !part.starts_with('.')) && !path.starts_with("_types/") {
            self.notes.entry(path.into()).or_insert(text);
            self.topics.entry(topic.clone()).or_default().push(path.into());
        }
    }

    /// Adds the files that tell a careful use of a literal from a careless one.
    pub fn add_literal(&mut self, literal: &Value, on_files: bool) {
        let key = key_of(literal);
        let (topic, text) = (Topic::Literal(key.clone()), key.trim_matches(['/', '#', '[', ']']));
        if self.topics.contains_key(&topic) || text.is_empty() || literal.as_number().is_some() {
            return;
        }
        let (stem, flat) = (text.strip_suffix(".md").unwrap_or(text), text.replace('/', " "));
        self.add(
            &topic,
            &if stem.contains('/') || stem != text { format!("{stem}.md") } else { format!("Area/{stem}.md") },
            note([], "[[Note]]"),
        );
        self.add(&topic, &format!("Area/To {flat}.md"), note([], &format!("[[{stem}|there]]")));
        self.add(&topic, &format!("Area/Up {flat}.md"), note([("up".into(), format!("[[{stem}]]").into())], ""));
        if !on_files || matches!(literal, Value::Link(_)) {
            return;
        }
        let is_tag = text.chars().all(|c| c.is_alphanumeric() || "/_-".contains(c));
        let tags = |tag: String| is_tag.then(|| (Text::from("tags"), Value::list([tag.into()])));
        let keyed = |value: Value| (key != "tags").then(|| (key.clone(), value));
        self.add(
            &topic,
            &format!("{text}/First.md"),
            note(tags(text.to_owned()).into_iter().chain(keyed("text".into())), text),
        );
        self.add(
            &topic,
            &format!("{text}/Deep/Second.md"),
            note(tags(format!("{text}/part")).into_iter().chain(keyed(Value::Null)), ""),
        );
        self.add(&topic, &format!("Texts/{}.md", self.notes.len()), format!("Some {text} here."));
        let among = is_tag.then(|| ("tags".into(), Value::list(["first", text, "last"].map(Value::from))));
        self.add(&topic, &format!("Texts/{}.md", self.notes.len()), note(among, ""));
        self.add(&topic, &format!("{text}/{flat} 2.png"), String::new());
        self.add(
            &topic,
            &format!("{}/{}.md", other_case(text), other_case(&flat)),
            note(tags(other_case(text)), &other_case(text)),
        );
        self.add(&topic, &format!("{text}s/{flat}s.md"), note(tags(format!("{text}s")), ""));
        self.add(&topic, &format!("Area/{text}/pre{flat}.md"), note(tags(format!("pre{text}")), ""));
    }

    /// Adds a note for each sample of a property, under its key. Undefined stands for a note without it.
    pub fn add_samples(&mut self, name: &Text, key: &Text, literal: Text, samples: Vec<Value>) {
        let topic = Topic::Property(name.clone(), literal);
        if !self.topics.contains_key(&topic) {
            samples.into_iter().for_each(|sample| {
                self.add(
                    &topic,
                    &format!("Samples/{}.md", self.notes.len()),
                    note((sample != Value::Undefined).then(|| (key.clone(), sample)), ""),
                )
            });
        }
    }

    pub fn open(self) -> Witness {
        let mut memory = Memory::new();
        for (path, text) in self.notes {
            // Times that differ from file to file, and not in the order of the paths.
            let created = 1_706_700_600_000
                + i64::from(path.bytes().fold(0_u8, |sum, byte| sum.wrapping_mul(31).wrapping_add(byte))) * 43_200_000;
            memory.insert_dated(path, text, created, created + 90_000_000);
        }
        Witness { vault: Vault::new(memory).unwrap_or_else(|_| Vault::empty()), topics: self.topics }
    }
}

impl Witness {
    /// The files of some topics, each once.
    pub fn files(&self, topics: impl IntoIterator<Item = Topic>) -> Vec<FileId> {
        let mut files: Vec<FileId> = topics
            .into_iter()
            .filter_map(|topic| self.topics.get(&topic))
            .flatten()
            .filter_map(|path| self.vault.find(path))
            .collect();
        files.sort();
        files.dedup();
        files
    }

    /// The files for a condition with these literals.
    pub fn files_near(&self, literals: &[Value]) -> Vec<FileId> {
        self.files(literals.iter().map(|literal| Topic::Literal(key_of(literal))).chain([Topic::Files]))
    }
}
