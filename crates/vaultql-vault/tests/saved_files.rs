//! Files as editors and spreadsheets save them give what the clean file gives.

use vaultql_core::{FileId, Text, Value};
use vaultql_vault::encoding::{EncodeError, Encoding, decode, encode};
use vaultql_vault::{Csv, Memory, Vault};

fn vault(path: &str, bytes: impl Into<Vec<u8>>) -> Vault {
    Vault::new(Memory::from_iter([(path, bytes)])).unwrap()
}

fn csv(text: &str) -> Result<Csv, String> {
    vault("t.csv", text).csv(FileId(0))
}

#[test]
fn every_encoding_gives_the_same_note() {
    let text = "---\r\nby: Zoë’s\r\n---\r\n- [ ] café\r\n";
    let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
    for (bytes, is_guessed) in [
        (text.as_bytes().to_vec(), false),
        ([b"\xef\xbb\xbf", text.as_bytes()].concat(), false),
        ([b"\xff\xfe", &little[..]].concat(), false),
        ([b"\xfe\xff", &big[..]].concat(), false),
        (little, true),
        (big, true),
        (b"---\r\nby: Zo\xeb\x92s\r\n---\r\n- [ ] caf\xe9\r\n".to_vec(), true),
    ] {
        let decoded = decode(&bytes);
        assert_eq!(decoded.text, text);
        assert_eq!(encode(text, decoded.encoding).as_ref(), Ok(&bytes));
        let vault = vault("n.md", bytes);
        let note = vault.note(FileId(0));
        assert_eq!(note.frontmatter().get("by"), Some(&Value::text("Zoë’s")));
        assert_eq!((note.items()[0].line, &*note.items()[0].text), (3, "café"));
        assert_eq!(note.contents().text[note.contents().body_start..], *"- [ ] café\n");
        assert_eq!(vault.warnings().len(), usize::from(is_guessed));
    }
}

#[test]
fn text_that_cannot_be_restored_is_refused() {
    let damaged = decode(b"\xc3\xa9t\xc3\xa9 \xe2\x80");
    assert_eq!((&*damaged.text, damaged.encoding), ("été \u{fffd}", Encoding::Damaged));
    assert_eq!(encode("", Encoding::Damaged), Err(EncodeError::Damaged));
    assert_eq!(encode("é雨", Encoding::Windows1252), Err(EncodeError::Unmappable('雨')));
}

#[test]
fn every_saved_form_of_a_table_is_the_same_table() {
    let row = |cells: [&str; 2]| cells.map(Text::from).to_vec();
    let clean = Csv { headers: row(["name", "kg"]), records: vec![row(["Oats, \"fine\"", "1.5"]), row(["Rye", "2"])] };
    for text in [
        "name,kg\n\"Oats, \"\"fine\"\"\",1.5\nRye,2",
        "# a \"comment\n\nname, kg\r\n\"Oats, \"\"fine\"\"\",1.5\r\n,\r\n\r\nRye,2\r\n# end",
        "\u{feff}name;kg\nOats, \"fine\";1,5\nRye;2\n",
        "sep=|\nname|kg\nOats, \"fine\"|1.5\nRye|2\n",
        "Pantry\n\nname\tkg\nOats, \"fine\"\t1.5\nRye\t2\n",
        "Pantry, June;;\nname;kg;\nOats, \"fine\";1.5;\nRye;2;\n",
    ] {
        assert_eq!(csv(text).as_ref(), Ok(&clean), "{text}");
    }
}

#[test]
fn decimal_commas_may_come_with_thousands_separators() {
    let table = csv("a;b;c\n1,5;1,5;1,500\n1.200,25;1.25;2,500\n-1 200,25;1;3\n1\u{202f}000;2;4\n").unwrap();
    let expected = [["1.5", "1,5", "1,500"], ["1200.25", "1.25", "2,500"], ["-1200.25", "1", "3"], ["1000", "2", "4"]];
    assert_eq!(table.records, expected);
}

#[test]
fn only_quotes_keep_the_spaces_around_a_cell() {
    let table = csv("a,b,c\n\n# note\n\" \"\"x\"\" \", 2026-01-15 ,\" y\"\n").unwrap();
    assert_eq!(table.records, [[" \"x\" ", "2026-01-15", " y"]]);
}

#[test]
fn repeated_headings_are_numbered() {
    assert_eq!(csv("a,a,a,b,b,b_1\n").unwrap().headers, ["a", "a_1", "a_2", "b", "b_2", "b_1"]);
}

#[test]
fn a_table_may_have_one_column_or_none() {
    assert_eq!(csv("name\na;b\nc\n").unwrap().records, [["a;b"], ["c"]]);
    assert_eq!(csv("\n"), Ok(Csv::default()));
}

#[test]
fn a_broken_table_names_its_line() {
    assert_eq!(csv("a,b\n1,2\n3,\"x\n5,6\n"), Err("line 3: a quote is never closed".into()));
    let error = csv("a,b\n1,2\n\n# note\n3,4,5\n").unwrap_err();
    assert!(error.starts_with("line 5 has 3 cells, but the header on line 1 has 2"), "{error}");
}
