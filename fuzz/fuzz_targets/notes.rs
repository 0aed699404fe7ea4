//! Any bytes as a note and as a CSV file, through what each dialect sees of them.

#![no_main]

use std::sync::LazyLock;

use vaultql::{Dialect, Query, Vault};
use vaultql_fuzz::{NOTES, options};

static QUERIES: LazyLock<Vec<Query>> = LazyLock::new(|| {
    let base = "views: [{ type: table, order: [file.properties, file.tags, file.links, file.embeds, file.backlinks] }]";
    let queries = [
        (Dialect::Dataview, "TABLE row FROM \"Input\""),
        (Dialect::Dataview, "TABLE row FROM csv(\"Input.csv\")"),
        (Dialect::Dataview, "TASK FROM #project OR \"Input\" WHERE due OR text"),
        (Dialect::Bases, base),
        (Dialect::Mdbase, "formulas: { tags: file.tags, links: file.links, body: file.body }"),
        (Dialect::SilverBullet, "page"),
        (Dialect::SilverBullet, "task"),
        (Dialect::SilverBullet, "table"),
        (Dialect::Search, "tag:a OR content:b OR aliases:c"),
        (Dialect::ObsidianSearch, "section:(a b) OR block:(c d) OR task-todo:e OR [status:f]"),
    ];
    queries.into_iter().map(|(dialect, text)| Query::compile(text, dialect).expect(text)).collect()
});

libfuzzer_sys::fuzz_target!(init: vaultql_fuzz::use_one_thread(), |bytes: &[u8]| {
    let vault = Vault::from_notes([("Input.md", bytes), ("Input.csv", bytes), (NOTES[0].0, b"[[Input]]")]);
    for query in QUERIES.iter() {
        if let Err(error) = query.run(&vault, &options()) {
            assert!(query.text().contains("csv("), "a note made `{}` fail: {error}", query.text());
        }
    }
    std::hint::black_box(vaultql_vault::finder::find(&String::from_utf8_lossy(bytes)));
});
