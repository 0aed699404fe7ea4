//! What is read from a note's body. The expected values follow Obsidian's metadata cache and Dataview 0.5.70.

use vaultql_core::{FileId, Subpath};
use vaultql_vault::limits::MAX_MARKDOWN_NESTING;
use vaultql_vault::{Memory, Note, TagKey, Vault, WrittenLink, normalize_heading, outline, sanitize_key, tags_in};

fn read<Out>(text: &str, ask: impl FnOnce(Note) -> Out) -> Out {
    ask(Vault::new(Memory::from_iter([("Note.md", text)])).unwrap().note(FileId(0)))
}

fn tags(text: &str) -> Vec<String> {
    read(text, |note| note.body_tags().iter().map(|tag| tag.name.to_string()).collect())
}

fn targets(text: &str) -> Vec<String> {
    read(text, |note| note.links().iter().map(|found| found.link.target.to_string()).collect())
}

fn fields(text: &str) -> Vec<String> {
    read(text, |note| note.fields().iter().map(|field| format!("{}={}", field.key, field.value)).collect())
}

#[test]
fn a_tag_starts_a_word_and_is_not_a_number() {
    assert_eq!(tags("#a, x#b (#c) #1984 #y1984 #é/雨-_🌱. \\#d # e"), ["a", "y1984", "é/雨-_🌱"]);
    assert_eq!(tags("# Title #a\n**#b** ==#c== %% #d %%\n>#e\n\n|x|\n|-|\n|#f|"), ["a", "b", "c", "d", "e", "f"]);
}

#[test]
fn code_math_and_html_hide_tags_and_links() {
    let text = "` #a [[a]]` $x #b [[b]]$\n\n```\n#c [[c]]\n```\n\n    #d [[d]]\n\n<!--\n#e [[e]]\n-->\n\n$$\n#f\n$$\n\n#g [[g]]";
    assert_eq!(tags(text), ["g"]);
    assert_eq!(targets(text), ["g"]);
    assert_eq!(targets("$5 for [[a]], US$6"), ["a"]);
    assert_eq!(tags("[[a #b]] [c #d](e) https://example.org/#f"), [""; 0]);
}

#[test]
fn has_tag_ignores_case_and_matches_parents() {
    read("---\nTags: Home/Garden\n---\n#Work/Ärger `#code`", |note| {
        let has = |tag| note.has_tag(&TagKey::new(tag));
        assert_eq!(["#home", "home/garden", "WORK", "work/ärger"].map(has), [true; 4]);
        assert_eq!(["garden", "wor", "work/ärger/x", "code"].map(has), [false; 4]);
    });
}

#[test]
fn links_and_embeds_come_in_order() {
    let text = "[x](a%20b.md) ![[c.png|40]] [u](https://example.org) [[d]](e) \\[[no]] [[\n]] [![i](f.png)](<g h>) [k:: [[j]]]";
    assert_eq!(targets(text), ["a b.md", "c.png", "d", "g h", "f.png", "j"]);
    assert_eq!(targets("![![a](inner.png)](outer.png)"), ["outer.png"]);
    assert_eq!(read("---\na: 1\n---\n\n[[b]]", |note| note.links()[0].line), 4);
}

#[test]
fn a_link_has_a_subpath_and_a_display() {
    let link = WrittenLink::wiki("![[ a/b #Part | shown ]]").unwrap();
    assert_eq!((&*link.target, link.display.as_deref(), link.embed), ("a/b", Some("shown"), true));
    assert_eq!(link.subpath, Some(Subpath::Heading("Part".into())));
    assert_eq!(WrittenLink::inner("a#^id\\|b").subpath, Some(Subpath::Block("id".into())));
    assert_eq!(WrittenLink::markdown("[x](R%26D%20%C3%BC%.md)").unwrap().target, "R%26D ü%.md");
    assert_eq!(["[[a]] [[b]]", "[[]]", "x [[a]]"].map(WrittenLink::wiki), [None, None, None]);
    assert_eq!(["[a](b) [c](d)", "[a](mailto:b)", "[a]()"].map(WrittenLink::markdown), [None, None, None]);
}

#[test]
fn fields_have_three_forms() {
    assert_eq!(fields("**Bold Key**:: a:: b\n> q::\n# h:: 1\nno, key:: x"), ["Bold Key=a:: b", "q=", "h=1"]);
    assert_eq!(fields("whole:: [a:: x [y] (b:: z)] and (c:: \\) d) [open:: 1"), ["a=x [y] (b:: z)", "c=\\) d"]);
    assert_eq!(fields("[a:: 1][touching:: 2] [🌱:: 3] [b:: [inner:: 4]"), ["a=1", "🌱=3", "inner=4"]);
}

#[test]
fn the_page_takes_fields_from_code_and_plain_items_but_not_tasks() {
    let text = "a:: 1\n\n- b:: 2\n- [ ] [c:: 3]\n- trip 📅 2026-01-02\n\n> - d:: 4\n\n```\n- [ ] [e:: 5]\n```";
    assert_eq!(fields(text), ["b=2", "due=2026-01-02", "d=4", "a=1", "e=5"]);
}

#[test]
fn items_form_a_tree() {
    let text =
        "# A #\n\n- [/] one\n  more ^id\n\t- two\n\t\t1) [x]three\n- four\n\nB\n--\n> [!note]\n> * [🌱] five\n>\n> end";
    read(text, |note| {
        let items = note.items();
        let shape: Vec<_> =
            items.iter().map(|i| (i.line, i.last_line, i.parent, &*i.symbol, i.status, &*i.text)).collect();
        let expected = [
            (2, 3, None, "-", Some('/'), "one\nmore ^id"),
            (4, 4, Some(0), "-", None, "two"),
            (5, 5, Some(1), "1)", None, "three"),
            (6, 6, None, "-", None, "four"),
            (11, 11, None, "*", Some('🌱'), "five"),
        ];
        assert_eq!(shape, expected);
        assert_eq!((&items[0].children[..], items[0].block_id.as_deref()), (&[1][..], Some("id")));
        assert_eq!((items[3].list_line, items[3].quoted, items[3].heading), (2, false, Some(0)));
        assert_eq!((items[4].quoted, items[4].heading, items[4].column, items[4].end_column), (true, Some(1), 2, 13));
        let headings: Vec<_> = note.headings().iter().map(|h| (h.level, &*h.text, h.line)).collect();
        assert_eq!(headings, [(1, "A", 0), (2, "B", 8)]);
    });
    assert_eq!(read("- a\n    - b", |note| note.items()[1].column), 2);
}

#[test]
fn a_whole_line_key_holds_only_emoji_below_u_10000() {
    assert_eq!(
        fields("Mood 😀:: 1\n\nRest ☕:: 2\n\n😀 Joy:: 3\n\n[Mood 😀:: 4]"),
        ["Rest ☕=2", "Joy=3", "Mood 😀=4"]
    );
}

#[test]
fn another_kind_of_file_is_markdown_only_on_request() {
    let vault = Vault::new(Memory::from_iter([("Page.mdx", "---\na: 1\n---\n#tag")])).unwrap();
    let (file, note) = (vault.note(FileId(0)), vault.note(FileId(0)).as_markdown());
    let seen = |note: Note| (note.frontmatter().len(), note.body_tags().len(), note.contents().body_start);
    assert_eq!([file, note, file].map(seen), [(0, 0, 0), (1, 1, 13), (0, 0, 0)]);
}

#[test]
fn a_task_has_emoji_dates_but_no_whole_line_field() {
    read("- [ ] a:: 1 ➕ 2026-01-01 🗓️2026-01-02 📅 2026-01-03 ✅ soon [b::\n  2]", |note| {
        let found: Vec<_> = note.items()[0].fields.iter().map(|field| (&*field.key, &*field.value)).collect();
        assert_eq!(found, [("created", "2026-01-01"), ("due", "2026-01-02"), ("b", "2")]);
    });
}

#[test]
fn a_comment_block_hides_tasks_but_not_tags() {
    let text = "intro\n%%\n- [ ] hidden #a\n%%\n\n- [ ] shown %% note %%";
    assert_eq!(read(text, |note| note.items().iter().map(|item| item.line).collect::<Vec<_>>()), [5]);
    assert_eq!(tags(text), ["a"]);
}

#[test]
fn nesting_past_the_limit_is_plain_text_and_a_warning() {
    let text = format!("- ok\n\n{}deep #tag\n", "> - ".repeat(MAX_MARKDOWN_NESTING));
    let vault = Vault::new(Memory::from_iter([("Deep.md", text)])).unwrap();
    assert_eq!(vault.note(FileId(0)).items().len(), 1);
    assert_eq!(vault.note(FileId(0)).body_tags().len(), 1);
    let warnings = vault.warnings();
    assert_eq!((warnings.len(), warnings[0].code), (1, "nesting_too_deep"));
    assert!(warnings[0].message.starts_with("line 3"));
}

#[test]
fn dataview_spells_keys_headings_and_tags_its_own_way() {
    assert_eq!(["Due  Date?", "**É.T.**", "👩‍🌾 a_b"].map(sanitize_key), ["due-date", "ét", "👩‍🌾-a_b"]);
    assert_eq!(normalize_heading(" Spring: first-half (🌱)? "), "Spring first-half 🌱");
    assert_eq!(tags_in("#a, x#b `#1` #a #c*d #e#f"), ["a", "b", "1"]);
}

#[test]
fn the_outline_has_blocks_sections_and_tasks() {
    let text = "---\na: 1\n---\none\ntwo\n\n# H\n- [x] a\n  - b\n";
    let outline = outline(text, vaultql_vault::body_start(text));
    let texts = |spans: &[vaultql_core::Span]| spans.iter().map(|span| &text[span.range()]).collect::<Vec<_>>();
    assert_eq!(texts(&outline.blocks), ["one\ntwo", "# H", "- [x] a", "- b"]);
    assert_eq!(texts(&outline.sections), ["one\ntwo", "# H\n- [x] a\n  - b"]);
    assert_eq!(outline.tasks, [(outline.blocks[2], 'x')]);
}
