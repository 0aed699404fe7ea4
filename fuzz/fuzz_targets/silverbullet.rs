//! Any text as SilverBullet, templates included.

#![no_main]

use vaultql::Dialect;

libfuzzer_sys::fuzz_target!(init: vaultql_fuzz::use_one_thread(), |text: &str| {
    vaultql_fuzz::compile_and_run(text, Dialect::SilverBullet);
});
