//! The library, used as another crate uses it.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::sync::{Arc, Mutex};
use std::{fs, io, thread};

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::json;
use vaultql::{
    Clock, Compiler, Date, Dialect, Duration, Error, ErrorKind, Evaluation, Expression, Fidelity, Link, Metadata,
    Object, Options, Origin, Query, Source, Table, Translation, Translator, Value, Vault,
};

const NOTES: [(&str, &str); 3] = [
    ("Books/Emma.md", "---\nrating: 5\ndue: 2026-01-31\n---\n"),
    ("Books/Ivanhoe.md", "---\nrating: 3\ndue: 2026-09-01\n---\n"),
    ("Films/Vertigo.md", "---\nrating: 4\n---\n"),
];

fn dataview(text: &str) -> Query {
    Query::compile(text, Dialect::Dataview).unwrap()
}

fn liked() -> Query {
    dataview("LIST WHERE rating > 3")
}

fn files(query: &Query, vault: &Vault) -> Vec<String> {
    query.run(vault, &Options::new()).unwrap().paths.iter().flat_map(Origin::files).map(str::to_owned).collect()
}

/// A source whose notes can change, and which records each that is read.
#[derive(Clone, Default)]
struct Store {
    notes: Arc<Mutex<BTreeMap<&'static str, &'static str>>>,
    reads: Arc<Mutex<Vec<String>>>,
}

impl Store {
    fn new() -> Self {
        Self { notes: Arc::new(Mutex::new(NOTES.into())), ..Self::default() }
    }

    fn take_reads(&self) -> Vec<String> {
        let mut reads = std::mem::take(&mut *self.reads.lock().unwrap());
        reads.sort();
        reads
    }
}

impl Source for Store {
    fn paths(&self) -> io::Result<Vec<String>> {
        Ok(self.notes.lock().unwrap().keys().map(ToString::to_string).collect())
    }

    fn read(&self, path: &str) -> io::Result<Vec<u8>> {
        let text = *self.notes.lock().unwrap().get(path).ok_or(io::ErrorKind::NotFound)?;
        self.reads.lock().unwrap().push(path.to_owned());
        Ok(text.into())
    }

    fn metadata(&self, path: &str) -> io::Result<Metadata> {
        let size = self.notes.lock().unwrap().get(path).ok_or(io::ErrorKind::NotFound)?.len();
        Ok(Metadata::new(size as u64, 0, 86_400_000))
    }
}

#[test]
fn a_query_compiled_once_takes_the_clock_of_each_run() {
    let (query, vault) = (dataview("LIST FROM \"Books\" WHERE due < date(today)"), Vault::from_notes(NOTES));
    for (now, overdue) in [("2026-01-01T12:00:00", 0), ("2026-06-10T12:00:00", 1), ("2027-01-01T12:00:00", 2)] {
        let options = Options::new().clock(Clock::new(Some(now), Some("UTC")).unwrap());
        assert_eq!(query.run(&vault, &options).unwrap().rows.len(), overdue, "{now}");
    }
}

#[test]
fn one_query_runs_on_a_folder_on_memory_and_on_a_source() {
    let folder = tempfile::tempdir().unwrap();
    for (path, text) in NOTES {
        fs::create_dir_all(folder.path().join(path).parent().unwrap()).unwrap();
        fs::write(folder.path().join(path), text).unwrap();
    }
    let query = liked();
    for vault in [Vault::open(&folder).unwrap(), Vault::from_notes(NOTES), Vault::from_source(Store::new()).unwrap()] {
        assert_eq!(files(&query, &vault), ["Books/Emma.md", "Films/Vertigo.md"]);
    }
}

#[test]
fn a_source_gives_its_own_times() {
    let vault = Vault::from_source(Store::new()).unwrap();
    let expression = Expression::compile("file.mtime", Dialect::Dataview).unwrap();
    let modified = expression.evaluate(&vault, &Options::new().note("Books/Emma.md")).unwrap().value;
    assert_eq!(modified, Date::parse("1970-01-02T00:00:00Z").unwrap().into());
}

#[test]
fn a_query_on_one_folder_reads_no_other() {
    let store = Store::new();
    let vault = Vault::from_source(store.clone()).unwrap();
    assert_eq!(files(&dataview("LIST FROM \"Films\" WHERE rating"), &vault), ["Films/Vertigo.md"]);
    assert_eq!(store.take_reads(), ["Films/Vertigo.md"]);
}

#[test]
fn a_change_to_one_note_reads_no_other_again() {
    let (store, query) = (Store::new(), liked());
    let mut vault = Vault::from_source(store.clone()).unwrap();
    files(&query, &vault);
    assert_eq!(store.take_reads(), NOTES.map(|(path, _)| path));

    vault.update("Books/Ivanhoe.md", "---\nrating: 4\n---\n");
    vault.update("Books/Dracula.md", "rating:: 5");
    vault.remove("Books/Emma.md");
    assert_eq!(files(&query, &vault), ["Books/Dracula.md", "Books/Ivanhoe.md", "Films/Vertigo.md"]);
    assert_eq!(store.take_reads(), [""; 0]);

    store.notes.lock().unwrap().insert("Films/Vertigo.md", "---\nrating: 1\n---\n");
    vault.refresh("Films/Vertigo.md");
    assert_eq!(files(&query, &vault), ["Books/Dracula.md", "Books/Ivanhoe.md"]);
    assert_eq!(store.take_reads(), ["Films/Vertigo.md"]);
}

#[test]
fn backlinks_follow_a_change() {
    let (query, mut vault) = (dataview("LIST FROM [[Emma]]"), Vault::from_notes(NOTES));
    assert_eq!(files(&query, &vault), [""; 0]);
    vault.update("Films/Clueless.md", "After [[Emma]].");
    assert_eq!(files(&query, &vault), ["Films/Clueless.md"]);
}

#[test]
fn an_expression_reads_one_record() {
    let record = Object::from_iter([("price", 2.5), ("count", 4.0)]);
    for dialect in [Dialect::Bases, Dialect::BasesSpec, Dialect::Mdbase, Dialect::Dataview, Dialect::SilverBullet] {
        let expression = Expression::compile("price * count", dialect).unwrap();
        assert_eq!(expression.evaluate_record(&record, &Options::new()).unwrap().value, 10.into(), "{dialect}");
    }
}

#[test]
fn a_record_is_read_as_frontmatter() {
    let record = Object::from_iter([("due", "2026-01-31")]);
    for dialect in [Dialect::Bases, Dialect::Dataview] {
        let expression = Expression::compile("due.year", dialect).unwrap();
        assert_eq!(expression.evaluate_record(&record, &Options::new()).unwrap().value, 2026.into(), "{dialect}");
    }
}

#[test]
fn a_translation_finds_the_same_notes() {
    let vault = Vault::from_notes(NOTES);
    for target in [Dialect::Bases, Dialect::Mdbase, Dialect::SilverBullet] {
        let output = Translator::new(target).vault(&vault).query(&liked()).unwrap().output.unwrap();
        let translated = Query::compile(&output, target).unwrap();
        assert_eq!(files(&translated, &vault), ["Books/Emma.md", "Films/Vertigo.md"], "{output}");
    }
}

#[test]
fn what_cannot_be_translated_has_a_reason_and_no_output() {
    let translation = Translator::new(Dialect::Bases).query(&dataview("TASK")).unwrap();
    assert_eq!((translation.fidelity, translation.output), (Fidelity::Unsupported, None));
    assert!(translation.diagnostics.iter().any(|diagnostic| diagnostic.is_error()));
}

#[test]
fn a_query_lists_its_properties_and_functions() {
    let base = "formulas:\n  cost: (price * count).round(2)\nfilters: status.lower() == \"open\" && price > 0\n\
                views: [{type: table}]";
    let query = Query::compile(base, Dialect::Bases).unwrap();
    let mut names = Vec::new();
    for property in query.properties() {
        assert_eq!(base[property.span.start..property.span.end], property.name);
        names.push((property.name, property.span.line));
    }
    assert_eq!(names, [("price".to_owned(), 2), ("count".to_owned(), 2), ("status".to_owned(), 3)]);
    assert_eq!(query.functions(), ["lower", "round"]);
}

#[test]
fn threads_share_a_query_and_a_vault() {
    fn shareable<T: Send + Sync + 'static>() {}
    shareable::<(Query, Expression, Compiler, Vault, Options, Table, Evaluation, Translation, Error)>();

    let (query, vault) = (liked(), Vault::from_notes(NOTES));
    thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| assert_eq!(files(&query, &vault), ["Books/Emma.md", "Films/Vertigo.md"]));
        }
    });
}

#[test]
fn an_error_is_a_standard_error_that_says_what_is_at_fault() {
    let error = Query::compile("LIST\nWHERE lenght(team)", Dialect::Dataview).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Query);
    let boxed: Box<dyn std::error::Error + Send + Sync> = error.into();
    assert!(boxed.to_string().starts_with("2:7: ") && boxed.to_string().contains("`lenght`"), "{boxed}");

    let of_input = [
        Vault::open(tempfile::tempdir().unwrap().path().join("absent")).unwrap_err(),
        liked().run(&Vault::default(), &Options::new().this("Absent.md")).unwrap_err(),
        liked().run(&Vault::default(), &Options::new().view("Absent")).unwrap_err(),
        Clock::new(None, Some("Atlantis")).unwrap_err(),
        "sql".parse::<Dialect>().unwrap_err(),
    ];
    assert_eq!(of_input.map(|error| error.kind()), [ErrorKind::Input; 5]);
}

fn assert_round_trip<T: Serialize + DeserializeOwned + PartialEq + Debug>(result: &T) {
    let text = serde_json::to_string(result).unwrap();
    assert_eq!(&serde_json::from_str::<T>(&text).unwrap(), result, "{text}");
}

#[test]
fn results_survive_serde() {
    let vault = Vault::from_notes(NOTES.into_iter().chain([("Broken.md", "---\n[\n---\n")]));
    let base = "views:\n- type: table\n  order: [file.name, rating]\n  groupBy: {property: due, direction: ASC}\n  \
                summaries: {rating: Sum}";
    let grouped = dataview("TABLE rows.file.link, rows.due GROUP BY rating > 3");
    for query in [Query::compile(base, Dialect::Bases).unwrap(), grouped] {
        assert_round_trip(&query.run(&vault, &Options::new()).unwrap());
    }
    let translator = Translator::new(Dialect::Bases).vault(&vault);
    let translation = translator.query(&liked()).unwrap();
    assert_round_trip(&translation);
    assert_round_trip(&translator.verify(&liked(), &translation).unwrap());
    let expression = Expression::compile("[date(2026-01-31T10:00:00), dur(3 days)]", Dialect::Dataview).unwrap();
    assert_round_trip(&expression.evaluate(&vault, &Options::new()).unwrap());
}

#[test]
fn json_tags_the_types_that_it_lacks() {
    let values = [
        (Date::parse("2025-01-31").unwrap().into(), json!({"$date": "2025-01-31"})),
        (Date::parse("2025-01-31T14:30:00+01:00").unwrap().into(), json!({"$date": "2025-01-31T14:30:00+01:00"})),
        (Duration::parse("P1M2DT3H").unwrap().into(), json!({"$duration": "P1M2DT3H"})),
        (Link::new("People/Ada.md").into(), json!({"$link": "People/Ada.md"})),
        (Value::Number(f64::NEG_INFINITY), json!({"$number": "-Infinity"})),
        (Value::Regex("/a+/i".into()), json!({"$regex": "/a+/i"})),
        (Value::Error("no".into()), json!({"$error": "no"})),
        (Value::List(vec![Value::Null, 1.into(), 0.5.into(), "a".into()]), json!([null, 1, 0.5, "a"])),
    ];
    for (value, json) in values {
        assert_eq!(serde_json::to_value(&value).unwrap(), json);
        assert_round_trip(&value);
    }
}

fn with_double() -> Compiler {
    Compiler::new(Dialect::Mdbase).function("double", |arguments| match arguments {
        [Value::Number(number)] => Ok((number * 2.0).into()),
        _ => Err("`double` takes a number".to_owned()),
    })
}

#[test]
fn mdbase_calls_an_extension_and_warns_that_it_is_not_portable() {
    for call in ["ext::double", "ext.double"] {
        let query = with_double().query(&format!("where: '{call}(rating) == 8'")).unwrap();
        assert_eq!(files(&query, &Vault::from_notes(NOTES)), ["Films/Vertigo.md"]);
        let [warning] = &query.diagnostics()[..] else { panic!("{:?}", query.diagnostics()) };
        assert_eq!((warning.code.as_str(), warning.is_error()), ("non_portable", false));
    }
}

#[test]
fn an_extension_that_fails_gives_null_and_its_reason() {
    let expression = with_double().expression("ext::double(\"a\")").unwrap();
    let evaluation = expression.evaluate_record(&Object::default(), &Options::new()).unwrap();
    assert_eq!(evaluation.value, Value::Null);
    assert!(evaluation.diagnostics.iter().any(|warning| warning.message.contains("`double` takes a number")));
}

#[test]
fn an_extension_must_be_registered() {
    let error = with_double().expression("ext::triple(1)").unwrap_err();
    assert_eq!(error.diagnostics()[0].code, "unknown_function");
}
