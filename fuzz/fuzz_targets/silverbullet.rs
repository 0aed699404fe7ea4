//! Any text as SilverBullet, templates included.

#![no_main]

use vaultql::Dialect;

libfuzzer_sys::fuzz_target!(|text: &str| {
    vaultql_fuzz::compile_and_run(text, Dialect::SilverBullet);
});
