//! Links the command at a fixed address, where that is known to work.
//!
//! Its tables of time zones and characters hold some 70,000 pointers. Relocating them at each start takes as long as
//! translating a query several times over. The stack, the heap and the libraries are still placed at random.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let is_static = env::var("CARGO_CFG_TARGET_FEATURE").is_ok_and(|features| features.contains("crt-static"));
    if env::var("TARGET").is_ok_and(|target| target == "x86_64-unknown-linux-gnu") && !is_static {
        println!("cargo::rustc-link-arg-bins=-no-pie");
    }
}
