//! Any text as either search.

#![no_main]

use vaultql::Dialect;

libfuzzer_sys::fuzz_target!(|text: &str| {
    for dialect in [Dialect::Search, Dialect::ObsidianSearch] {
        vaultql_fuzz::compile_and_run(text, dialect);
    }
});
