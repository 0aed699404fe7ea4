//! Any text as a YAML file and as an expression of Bases and mdbase.

#![no_main]

use vaultql::Dialect;

libfuzzer_sys::fuzz_target!(init: vaultql_fuzz::use_one_thread(), |text: &str| {
    for dialect in [Dialect::Bases, Dialect::BasesSpec, Dialect::Mdbase] {
        vaultql_fuzz::compile_and_run(text, dialect);
    }
});
