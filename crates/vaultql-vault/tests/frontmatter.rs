//! Frontmatter and its YAML. The expected values follow YAML 1.2's core schema.

use vaultql_core::{FileId, Value};
use vaultql_vault::limits::MAX_YAML_DEPTH;
use vaultql_vault::{Memory, Vault, body_start, yaml};

fn vault(text: &str) -> Vault {
    Vault::new(Memory::from_iter([("Note.md", text)])).unwrap()
}

#[test]
fn scalars_follow_the_core_schema() {
    let numbers = [("007", 7.0), ("-1.5e2", -150.0), ("0x1F", 31.0), ("0o17", 15.0), (".5", 0.5), ("!!int '3'", 3.0)];
    for (written, number) in numbers {
        assert_eq!(yaml::parse(written), Ok(Value::Number(number)), "{written}");
    }
    for written in ["yes", "2026-01-02", "1_000", "12:30", "inf", "-nan", "1.2.3", "0x", "tRUE"] {
        assert_eq!(yaml::parse(written), Ok(Value::text(written)));
    }
    let list = [Value::Null, Value::Bool(true), Value::text("1"), Value::text("2"), Value::Number(f64::NEG_INFINITY)];
    assert_eq!(yaml::parse("[~, TRUE, '1', !!str 2, -.inf]"), Ok(Value::list(list)));
    assert_eq!(yaml::parse("# nothing"), Ok(Value::Null));
}

#[test]
fn loose_spellings_read_like_strict_ones() {
    for (loose, strict) in [
        ("a: [\n  {b: \"]\"},\n  2\n]\nc: |\n  d: [\n  e\n", "{a: [{b: ']'}, 2], c: \"d: [\\ne\\n\"}"),
        ("a:\n  - b: {\n      c: 1\n    }\n", "a: [{b: {c: 1}}]"),
        ("a:\tb\t\nc:\n-\td\n", "{a: b, c: [d]}"),
        ("a: b\u{92}\u{feff}\u{1b}", r#"a: "b\x92\uFEFF\e""#),
        ("a: &x [1]\nb: *x", "{a: [1], b: [1]}"),
        ("a: {{date}}", "a: {'{ date }': null}"),
    ] {
        assert_eq!(yaml::parse(loose), Ok(yaml::parse(strict).unwrap()), "{loose}");
    }
}

#[test]
fn an_error_points_at_its_bytes() {
    let text = "é: 1\nkey: 2\nkey: 3\n";
    let error = yaml::parse(text).unwrap_err();
    assert_eq!((error.span.range(), &*error.message), (13..16, "the key `key` appears twice"));
}

#[test]
fn depth_and_aliases_are_limited() {
    let nested = |depth| format!("{}{}", "[".repeat(depth), "]".repeat(depth));
    assert!(yaml::parse(&nested(MAX_YAML_DEPTH)).is_ok());
    assert!(yaml::parse(&nested(MAX_YAML_DEPTH + 1)).unwrap_err().message.contains("limit"));

    let chain = |copies: usize, levels: usize| {
        let level = |n: usize| format!("k{n}: &k{n} [{}]\n", format!("*k{},", n - 1).repeat(copies));
        format!("k0: &k0 x\n{}", (1..levels).map(level).collect::<String>())
    };
    assert!(yaml::parse(&chain(9, 12)).unwrap_err().message.starts_with("aliases expand"));
    assert!(yaml::parse(&chain(1, 200)).unwrap_err().message.starts_with("values nest"));
    assert!(yaml::parse("a: &a [*a]").is_err());
}

#[test]
fn frontmatter_is_fenced_at_the_very_top() {
    let texts = ["---\n---\nx", "--- \na: 1\n---", "---\na: 1\n", "\n---\na: 1\n---\n", "---\na: 1\n----\n"];
    assert_eq!(texts.map(body_start), [8, 13, 0, 0, 0]);
}

#[test]
fn broken_frontmatter_costs_a_warning_with_its_line() {
    for (text, line) in [
        ("---\na: 1\nb: c: d\n---\n#tag", "line 3"),
        ("---\na: [\n\t1\n]\n---\n#tag", "line 3"),
        ("---\na:\n\t- 1\n---\n#tag", "line 3"),
        ("---\na:\u{a0}\n  b: 1\n---\n#tag", "line 2: a no-break space"),
        ("---\na: x\u{a0}y\nb:\u{a0}2\nc: 3\n---\n#tag", "line 3: a no-break space"),
        ("---\na:\u{a0}1\n---\n#tag", "line 2: a no-break space"),
        ("---\njust text\n---\n#tag", "line 2"),
    ] {
        let vault = vault(text);
        let note = vault.note(FileId(0));
        assert!(note.frontmatter_is_broken() && note.frontmatter().is_empty());
        assert_eq!(note.body_tags().len(), 1);
        let [warning] = &vault.warnings()[..] else { panic!("expected one warning") };
        assert_eq!((warning.code, &*warning.path), ("broken_frontmatter", "Note.md"));
        assert!(warning.message.contains(line), "{warning}");
    }
}

#[test]
fn tags_aliases_and_links_come_from_lists_or_text() {
    let vault = vault(concat!(
        "---\nTag: a, b c\ntags: ['#d', 2026, null]\nalias: E, F G\nAliases: ['H, I']\n",
        "x: {y: ['[[J|j]]', '[k](K.md)', 'see [[L]]', '![[M]]']}\n---\n"
    ));
    let note = vault.note(FileId(0));
    assert_eq!(note.frontmatter_tags(), ["a", "b", "c", "d", "2026"]);
    assert_eq!(note.aliases(), ["E", "F G", "H, I"]);
    assert_eq!(note.frontmatter_links().iter().map(|link| &*link.target).collect::<Vec<_>>(), ["J", "K.md"]);
}
