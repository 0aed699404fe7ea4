//! What the reader of the format accepts and refuses, and that the schema agrees with it.

use std::collections::BTreeSet;
use std::fs;
use std::num::NonZeroUsize;

use serde_json::Value as Json;
use vaultql_conformance::{Codes, Corpus, CorpusError, Engine, Outcome, run};

const HEAD: &str = "format: 1\ndefaults: { dialect: dataview, feature: text, origin: model-labelled }\ncases:\n";
const CORPUS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../conformance");

fn load_files(files: &[(&str, &[u8])]) -> Result<Corpus, CorpusError> {
    let folder = tempfile::tempdir().unwrap();
    for (path, bytes) in files {
        let path = folder.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    Corpus::load(folder.path())
}

fn load(cases: &str) -> Result<Corpus, CorpusError> {
    let manifest = b"format: 1\nfeatures: { text: { about: Text } }";
    load_files(&[("corpus.yaml", manifest), ("a.yaml", format!("{HEAD}{cases}").as_bytes())])
}

/// For each case `pass`, or the place where it fails.
fn verdicts(corpus: &Corpus, codes: Codes) -> Vec<String> {
    let outcomes = run(&Vec::from_iter(corpus.cases()), || Engine, codes, NonZeroUsize::MIN).unwrap();
    let verdict = |outcome| if let Outcome::Failed(failure) = outcome { failure.at } else { "pass".to_owned() };
    outcomes.into_iter().map(verdict).collect()
}

#[test]
fn a_mistake_is_refused_with_its_line() {
    let mistakes = [
        ("{ name: a, source: x, valeu: 1 }", "unknown key `valeu`; did you mean `value`?"),
        ("{ name: a, source: x, bases: { sorce: y } }", "did you mean `source`?"),
        ("{ name: a, source: x, value: 1, origin: { engin: e } }", "did you mean `engine`?"),
        ("{ name: a, source: x, value: 1, origin: { engine: e } }", "an origin is"),
        ("{ name: a, source: x, value: 1, value: 2 }", "duplicate field `value`"),
        ("{ name: a, source: x, value: 1, files: { a.md: x, a.md: y } }", "the key `a.md` is repeated"),
        ("{ name: a, source: x, value: 1, files: { ../a.md: x } }", "no path inside a vault"),
        ("{ name: a, source: x, value: 1, files: { a.md: { modified: noon } } }", "`noon` is no instant"),
        ("{ name: a, source: x, value: 1, dialect: datavew }", "unknown variant `datavew`"),
        ("{ name: a, source: x, value: 1, feature: texts }", "did you mean `text`?"),
        ("{ name: a, source: x, value: 1, vault: v }", "no vault `v`"),
        ("{ name: a, source: x, value: 1, note: N.md }", "no file `N.md`"),
        ("{ name: a, source: x, value: 1, tz: Mars }", "`Mars` is no time zone"),
        ("{ name: a, source: x, value: .nan }", "$number"),
        ("{ name: a, source: x, value: { $date: soon } }", "no ISO 8601 date"),
        ("{ name: a, source: x, value: 1, paths: [] }", "not both"),
        ("{ name: a, source: x, value: 1, error: true }", "has no `error`"),
        ("{ name: a, source: x, error: true }", "needs `kind"),
        ("{ name: a, source: x, kind: query, error: false }", "`true` or a code"),
        ("{ name: a, source: x, kind: query }", "expects nothing"),
        ("{ name: a, source: x, kind: query, translate: { bases: exactly } }", "unknown variant `exactly`"),
        ("{ name: a, source: x, kind: query, translate: { bases: { fidelity: exact, error: true } } }", "unsupported"),
        ("{ name: a, source: x, value: 1, bases: { name: b } }", "cannot hold `name`"),
        ("{ name: a, value: 1 }", "no `source`"),
        ("{ source: x, value: 1 }", "no `name`"),
        ("{ name: first, source: x, value: 1 }", "line 4 has the same name"),
    ];
    for (case, cause) in mistakes {
        let error = load(&format!("  - {{ name: first, source: x, value: 1 }}\n\n  - {case}\n")).unwrap_err();
        assert!(error.message.contains(cause), "{case}: {error}");
        assert_eq!(error.line, Some(6), "{case}: {error}");
    }
}

#[test]
fn a_later_version_is_refused() {
    let error = load_files(&[("a.yaml", b"format: 2\ncases: []\nnovelty: 1")]).unwrap_err();
    assert!(error.message.contains("reads format 1, not 2"), "{error}");
}

#[test]
fn every_encoding_is_read() {
    let text = format!("{HEAD}  - {{ name: é, source: upper(\"é\"), value: É }}\n").replace('\n', "\r\n");
    let marked = format!("\u{feff}{text}");
    let encodings = [
        marked.as_bytes().to_vec(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.chars().map(|character| u8::try_from(character).unwrap()).collect(),
    ];
    for bytes in encodings {
        let corpus = load_files(&[("a.yaml", &bytes)]).unwrap();
        assert_eq!(
            corpus.cases().map(|case| (case.id(), case.line)).collect::<Vec<_>>(),
            [("a::é::dataview".into(), 4)]
        );
        assert_eq!(verdicts(&corpus, Codes::Compared), ["pass"]);
    }
}

#[test]
fn a_vault_is_its_folder_composed_and_its_inline_files() {
    let cases = format!(
        "{HEAD}  - {{ name: a, vault: v, files: {{ z.md: '' }}, source: LIST, paths: ['a:b.md', z.md, é.md] }}"
    );
    let files = [("a.yaml", cases.as_bytes()), ("vaults/v/e\u{301}.md", b""), ("vaults/v.yaml", b"'a:b.md': ''")];
    assert_eq!(verdicts(&load_files(&files).unwrap(), Codes::Compared), ["pass"]);
}

#[test]
fn a_wrong_answer_fails_at_its_place() {
    let table = "files: { a.md: 'n:: 1', b.md: 'n:: 2' }, source: TABLE WITHOUT ID n";
    let expectations = [
        ("source: 1 + 1, value: 2".to_owned(), "pass"),
        ("source: 1 + 1, value: null".to_owned(), "value"),
        ("source: 1 + 1, kind: expression, error: true".to_owned(), "error"),
        ("source: 1 + null, value: null".to_owned(), "error"),
        ("source: 1 + null, kind: expression, valid: true".to_owned(), "pass"),
        ("source: 1 +, kind: expression, error: SYNTAX-ERROR".to_owned(), "pass"),
        ("source: 1 +, kind: expression, error: type_error".to_owned(), "error"),
        ("source: 1 + 1, value: 2, warnings: [type_error]".to_owned(), "warnings"),
        ("dialect: bases, source: '\"a\".upper()', value: A, warnings: []".to_owned(), "warnings"),
        (
            "dialect: bases, source: 'views: [{ type: table, name: A }]', view: B, kind: query, error: true".to_owned(),
            "answer",
        ),
        (format!("{table}, rows: [[1], [3]]"), "rows[1][0]"),
        (format!("{table}, paths: [b.md, a.md]"), "paths[0]"),
        (format!("{table}, unordered: true, paths: [b.md, a.md], rows: [[2], [1]]"), "pass"),
        (format!("{table}, unordered: true, paths: [b.md, a.md], rows: [[1], [2]]"), "paths[0]"),
        (format!("{table}, unordered: true, paths: [a.md, a.md]"), "paths[1]"),
        (format!("{table}, groups: []"), "groups"),
    ];
    for (keys, verdict) in expectations {
        assert_eq!(
            verdicts(&load(&format!("  - {{ name: a, {keys} }}")).unwrap(), Codes::Compared),
            [verdict],
            "{keys}"
        );
    }
}

#[test]
fn codes_can_be_ignored() {
    let corpus = load("  - { name: a, source: 1 +, kind: expression, error: other, warnings: [other] }").unwrap();
    assert_eq!(verdicts(&corpus, Codes::Ignored), ["pass"]);
}

#[test]
fn sections_overrule_the_case_and_choose_its_dialects() {
    let corpus = load("  - { name: a, source: x, value: 1, bases: { value: null }, mdbase: { source: y } }").unwrap();
    let cases = corpus.cases().map(|case| format!("{} {} {}", case.dialect, case.source, case.expected.keys["value"]));
    assert_eq!(cases.collect::<Vec<_>>(), ["bases x null", "mdbase y 1"]);
}

fn schema() -> Json {
    serde_json::from_slice(&fs::read(format!("{CORPUS}/schema.json")).unwrap()).unwrap()
}

#[test]
fn the_schema_has_the_readers_keys() {
    let schema = schema();
    let keys_of = |definitions: &[&str]| -> BTreeSet<String> {
        let properties = definitions.iter().map(|name| schema["$defs"][name]["properties"].as_object().unwrap());
        properties.flat_map(|properties| properties.keys().cloned()).collect()
    };
    // A key that is near to none makes the reader list them all.
    let listed = |case: &str| -> BTreeSet<String> {
        load(case).unwrap_err().message.split('`').skip(3).step_by(2).map(str::to_owned).collect()
    };
    assert_eq!(listed("  - { 0123456789: 1 }"), keys_of(&["case", "entry", "keys"]));
    assert_eq!(listed("  - { translate: { bases: { 0123456789: 1 } } }"), keys_of(&["translation"]));
}

#[test]
fn the_schema_accepts_the_corpus_and_refuses_a_mistyped_key() {
    let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
    compiler.add_resource("urn:corpus", schema()).unwrap();
    let schema = compiler.compile("urn:corpus", &mut schemas).unwrap();
    let validate = |text: &str| {
        schemas.validate(&serde_yaml::from_str(text).unwrap(), schema).map_err(|error| format!("{error:#}"))
    };
    let corpus = Corpus::load(CORPUS.as_ref()).unwrap();
    for path in corpus.cases().map(|case| &case.path).collect::<BTreeSet<_>>() {
        assert_eq!(validate(&fs::read_to_string(path).unwrap()), Ok(()), "{}", path.display());
    }
    assert!(validate(&format!("{HEAD}  - {{ name: a, bases: {{ vaule: 1 }} }}")).is_err());
}

#[test]
fn a_translation_is_held_to_its_case() {
    let overdue =
        "files: { a.md: \"---\\ndue: 2020-01-01\\n---\", b.md: '' }, source: TABLE due WHERE due < date(today)";
    let expectations = [
        (overdue, "exact", "pass"),
        (overdue, "unsupported", "error"),
        (overdue, "differs", "fidelity"),
        (overdue, "{ fidelity: exact, output: other }", "output"),
        // Without its guard the translation loses the undated note.
        (overdue, "{ fidelity: differs, idiomatic: true, matches: false }", "pass"),
        (overdue, "{ fidelity: differs, idiomatic: true, matches: true }", "matches"),
        ("source: TASK", "unsupported", "pass"),
        ("source: TASK", "{ fidelity: unsupported, error: other }", "error"),
        ("source: TASK", "exact", "error"),
        ("source: LIST WHERE", "unsupported", "fidelity"),
    ];
    for (question, target, verdict) in expectations {
        let case = format!("  - {{ name: a, kind: query, {question}, translate: {{ bases: {target} }} }}");
        assert_eq!(verdicts(&load(&case).unwrap(), Codes::Compared), [verdict], "{case}");
    }
}
