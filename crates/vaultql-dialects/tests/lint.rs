//! The warnings about queries that compile.

use vaultql_core::time::{Clock, Date};
use vaultql_core::{Diagnostic, Span};
use vaultql_dialects::Dialect::{self, Bases, Dataview, SilverBullet};
use vaultql_dialects::lint::{self, Inventory};
use vaultql_dialects::{Entry, Settings};
use vaultql_vault::{Memory, Vault};

fn vault() -> Vault {
    let files = [
        ("Work/Plans/a.md", "---\nDue Date: 2025-01-31\nstatus: open\n---\n#project\nmood:: 3\n- [ ] x [size:: 1]\n"),
        ("Books.base", "views:\n  - name: Unread\n"),
    ];
    Vault::new(Memory::from_iter(files)).unwrap()
}

fn brief(found: &Diagnostic) -> String {
    format!("{}: {}", found.code, found.help.as_deref().unwrap_or_default())
}

fn traps(dialect: Dialect, text: &str) -> Vec<String> {
    let compiled = dialect.compile(text, Entry::Query, &Settings::default()).unwrap();
    lint::traps(&compiled.program, text).iter().map(brief).collect()
}

fn unknown(dialect: Dialect, text: &str) -> Vec<String> {
    let (compiled, vault) = (dialect.compile(text, Entry::Query, &Settings::default()).unwrap(), vault());
    let inventory = Inventory::new(&vault, Clock { now: Date::EPOCH });
    lint::unknown_names(&compiled.program, dialect, &inventory).iter().map(brief).collect()
}

#[test]
fn traps_come_with_the_way_out() {
    for (query, expected) in [
        ("LIST WHERE due < date(today)", "selects_missing: write `due != null AND due < date(today)`"),
        ("LIST WHERE 3 >= a.b AND a.c AND a.b != 2", "selects_missing: write `a.b != null AND 3 >= a.b`"),
        ("LIST WHERE a OR b AND c", "mixed_and_or: add parentheses to say which is meant"),
        ("LIST FROM #a or #b and #c", "mixed_and_or: add parentheses to say which is meant"),
        ("LIST dateformat(a, \"YYYY-MM-DD\")", "wrong_date_tokens: write `yyyy-MM-dd`"),
        ("LIST dateformat(a, \"HH:MM\")", "wrong_date_tokens: write `HH:mm`"),
        ("LIST WHERE due > \"2025-01-31\"", "not_a_date: write `date(\"2025-01-31\")`"),
        ("LIST WHERE file.day > 2025-01-31", "not_a_date: write `date(\"2025-01-31\")`"),
    ] {
        assert_eq!(traps(Dataview, query), [expected], "{query}");
    }
    assert_eq!(traps(Bases, "filters: a.format('yyyy-MM-dd')"), ["wrong_date_tokens: write `YYYY-MM-DD`"]);
}

#[test]
fn a_guarded_or_harmless_query_has_no_trap() {
    for (dialect, query) in [
        (Dataview, "LIST WHERE due AND due < date(today)"),
        (Dataview, "LIST WHERE due < date(today) WHERE due != null"),
        (Dataview, "LIST WHERE !due OR due.year < 2025"),
        (Dataview, "LIST WHERE a > 1 AND a < 5 AND !(b < 2) AND file.mtime < date(today)"),
        (Dataview, "LIST WHERE (a OR b) AND c OR (d AND e)"),
        (Dataview, "LIST dateformat(a, \"DD 'YYYY'\") WHERE file.name > \"2025-01-31\""),
        (Bases, "filters: due < today() && (a || b && c)"),
        (Bases, "filters:\n  and:\n    - or: [a, b]\n    - c"),
        (SilverBullet, "page where a < 5 or b and c"),
    ] {
        assert_eq!(traps(dialect, query), [""; 0], "{query}");
    }
}

#[test]
fn names_are_judged_as_the_dialect_sees_them() {
    for (dialect, query, expected) in [
        (Dataview, "TABLE due-date, mood, x FROM #project AND \"Work/Plans/a\" AND -#old FLATTEN status AS x", None),
        (Dataview, "TASK WHERE !completed AND size AND status", None),
        (SilverBullet, "page where status and name < today", None),
        (Dataview, "LIST WHERE stauts", Some("unknown_property: did you mean `status`?")),
        (Bases, "filters: stauts", Some("unknown_property: did you mean `status`?")),
        (
            Bases,
            "filters: mood",
            Some("unknown_property: Bases does not see the inline field `mood::`; put it in frontmatter"),
        ),
        (Dataview, "LIST FROM -#projcet", Some("unknown_tag: did you mean `#project`?")),
        (Dataview, "LIST FROM \"Work/\"", Some("unknown_folder: did you mean `Work`?")),
        (Bases, "filters: file.inFolder('Plans')", Some("unknown_folder: did you mean `Work/Plans`?")),
    ] {
        assert_eq!(unknown(dialect, query), Vec::from_iter(expected), "{query}");
    }
}

#[test]
fn an_embed_needs_its_base_and_its_view() {
    let vault = vault();
    let embed = |target, view| lint::embedded_base(&vault, None, target, view, Span::default()).map_err(|e| brief(&e));
    assert_eq!(embed("Books.base", Some("Unread")).ok(), vault.find("Books.base"));
    assert_eq!(embed("Book.base", None).unwrap_err(), "missing_base: did you mean `Books.base`?");
    assert_eq!(embed("Books.base", Some("All")).unwrap_err(), "missing_view: its views are `Unread`");
}
