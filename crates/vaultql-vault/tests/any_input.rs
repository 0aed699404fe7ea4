//! What holds for every note, however strange.

use proptest::prelude::*;
use vaultql_core::FileId;
use vaultql_vault::encoding::{Encoding, decode, encode};
use vaultql_vault::{FieldKey, Memory, Needs, TagKey, Vault, outline, sanitize_key};

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "\n", "\n", "\n\n", "\r", " ", "  ", "\t", "\n- ", "\n- [ ] ", "- [x] ", "1. ", "> ", "# ", "---\n", "===", "```", "~~~",
    "`", "$", "$$", "%%", "<div>", "<!--", "|", "|-|", "[^1]: ", "[a]: ", "::", ":: ", ": ", "[", "]", "(", ")", "[[", "]]",
    "[k:: v]", "!", "\\", "**", "_", "-", ".", "#", "#t", "/", "^", "\"", ",", ";", "a", "Key", "İ", "Σ", "雨", "🌱", "\u{a0}",
    "\u{b}", "\u{c}", "\0", "📅 2026-01-02",
];

fn note_text() -> impl Strategy<Value = String> {
    prop::collection::vec(prop::sample::select(PIECES), 0..40).prop_map(|pieces| pieces.concat())
}

fn vault(text: &str) -> Vault {
    Vault::new(Memory::from_iter([("n.md", text)])).unwrap()
}

proptest! {
    #[test]
    fn a_hint_changes_no_answer(text in note_text()) {
        // One sure candidate of each kind has the body parsed whatever the summary makes of the rest.
        let text = text + "\n\nlast:: #last";
        let (hinted, unhinted) = (vault(&text), vault(&text));
        let (hinted, unhinted) = (hinted.note(FileId(0)), unhinted.note(FileId(0)));
        hinted.load(&Needs::everything());
        prop_assert_eq!(hinted.items(), unhinted.items());
        prop_assert_eq!(hinted.fields(), unhinted.fields());
        prop_assert_eq!(hinted.links(), unhinted.links());
        for field in hinted.fields() {
            prop_assert!(unhinted.may_have_field(&FieldKey::new(&field.key)));
            prop_assert!(unhinted.may_have_field(&FieldKey::new(&sanitize_key(&field.key))));
        }
        for tag in hinted.body_tags() {
            prop_assert!(unhinted.has_tag(&TagKey::new(&tag.name)));
        }
    }

    #[test]
    fn every_span_lies_in_the_text(text in note_text()) {
        let vault = vault(&text);
        let contents = vault.note(FileId(0)).contents();
        for item in vault.note(FileId(0)).items() {
            prop_assert!(contents.text[item.span.range()].starts_with(&*item.symbol));
            prop_assert!(item.symbol.ends_with(['-', '*', '+', '.', ')']));
        }
        let outline = outline(&text, 0);
        prop_assert!(outline.blocks.iter().chain(&outline.sections).all(|span| text.get(span.range()).is_some()));
    }

    #[test]
    fn no_record_is_longer_than_the_headers(text in note_text()) {
        if let Ok(table) = vault(&text).csv(FileId(0)) {
            prop_assert!(table.records.iter().all(|record| record.len() <= table.headers.len()));
        }
    }

    #[test]
    fn encoding_restores_the_bytes(bytes in prop::collection::vec(prop_oneof![Just(0), Just(0xfe), Just(0xff), any::<u8>()], 0..12)) {
        let decoded = decode(&bytes);
        if decoded.encoding != Encoding::Damaged {
            prop_assert_eq!(encode(&decoded.text, decoded.encoding), Ok(bytes));
        }
    }
}
