//! Notes as SilverBullet's objects.

use proptest::prelude::*;
use vaultql_core::time::Zone;
use vaultql_core::{FileId, Object, Value};
use vaultql_vault::objects::{page, tagged, template_body};
use vaultql_vault::{Memory, Vault, yaml};

fn utc() -> Zone {
    Zone::named("UTC").unwrap()
}

fn vault(path: &str, text: &str) -> Vault {
    Vault::new(Memory::from_iter([(path, text)])).unwrap()
}

fn find(path: &str, text: &str, tag: &str) -> Vec<Object> {
    tagged(&vault(path, text), FileId(0), tag, utc())
}

#[test]
fn notes_give_the_objects_that_silverbullet_indexes() {
    let cases = yaml::parse(include_str!("objects.yaml")).unwrap();
    for case in cases.as_list().unwrap() {
        let Value::Object(case) = case else { panic!("{case:?} is not a mapping") };
        let text = |key| case.get(key).and_then(Value::as_str).unwrap();
        let names = case.get("attributes").unwrap().items();
        let row =
            |object: Object| Value::list(names.iter().map(|name| object.get(name.as_str().unwrap()).cloned().into()));
        let found = Value::list(find("f/n.md", text("note"), text("tag")).into_iter().map(row));
        assert_eq!(Some(&found), case.get("objects"), "{}", text("name"));
    }
}

#[test]
fn any_other_file_is_an_attachment_and_nothing_else() {
    let attachment = &find("files/kit.txt", "- [ ] rope", "attachment")[0];
    assert_eq!(attachment.get("name"), Some(&"files/kit.txt".into()));
    assert_eq!(attachment.get("contentType"), Some(&"text/plain".into()));
    assert_eq!(attachment.get("size"), Some(&Value::Number(10.0)));
    assert_eq!(find("files/kit.txt", "- [ ] rope", "task"), []);
}

#[test]
fn a_page_whose_name_begins_with_an_underscore_is_not_listed() {
    assert_eq!(find("_draft.md", "# A", "page"), []);
    assert_eq!(find("_draft.md", "# A", "header").len(), 1);
    assert_eq!(page(&vault("_draft.md", "# A"), FileId(0), utc()).get("name"), Some(&"_draft".into()));
}

#[test]
fn frontmatter_that_is_empty_or_unclosed_hides_nothing() {
    assert_eq!(find("n.md", "---\n---\n# A\n", "header").len(), 1);
    assert_eq!(find("n.md", "---\n# A\n", "header").len(), 1);
}

#[test]
fn a_template_loses_its_frontmatter_and_its_mark() {
    assert_eq!(template_body("---\ntags: template\n---\n\n* {{name}}\n"), "* {{name}}\n");
    assert_eq!(template_body("#template #keep\nHello #template\n"), "#keep\nHello #template\n");
    assert_eq!(template_body("---\na: [\n---\nb"), "---\na: [\n---\nb");
}

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "\n", "\n", "\n\n", "\r", " ", "  ", "\t", "\n- ", "\n- [ ] ", "[x] ", "\n2. ", "1)", "> ", "\n# ", "---\n", "===", "```",
    "\n```query\n", "\n```#t\n", "~", "`", "$", "%", "%% ", "<", ">", "<!--", "|", "\n|-|\n", "[a]: ", ": ", "[", "]", "(", ")",
    "](", "[[", "]]", "[[a]]", "[k: ", "{", "}", "!", "\\", "*", "_", "-", ".", "#", "#t", "#template", "&", "^", "\"", "a",
    "http://", "雨", "🌱", "\u{a0}", "\u{b}", "\u{c}", "\0", "📅 ", "2026-01-02",
];

proptest! {
    #[test]
    fn every_object_has_its_tag_and_lies_in_the_note(pieces in prop::collection::vec(prop::sample::select(PIECES), 0..40)) {
        let text = pieces.concat();
        prop_assert!(template_body(&text).len() <= text.len());
        let vault = vault("n.md", &text);
        let length = text.encode_utf16().count() as f64;
        for tag in ["page", "task", "item", "header", "paragraph", "link", "tag", "table", "anchor", "ah-attr"] {
            for object in tagged(&vault, FileId(0), tag, utc()) {
                prop_assert_eq!(object.get("tag"), Some(&tag.into()));
                prop_assert!(object.get("pos").and_then(Value::as_number).is_none_or(|position| position < length));
            }
        }
    }
}
