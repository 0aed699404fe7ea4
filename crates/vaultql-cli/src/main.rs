//! The `vaultql` command.

mod arguments;
mod commands;
mod diagnostics;
mod failure;
mod formats;
mod location;
mod output;
mod source;
mod survey;
mod threads;
mod usage;

use std::ffi::OsString;
use std::process::ExitCode;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let words: Vec<OsString> = std::env::args_os().collect();
    let status = threads::on_large_stack(|| {
        let outcome = usage::parse(&words)
            .and_then(|command| command.map_or(Ok(failure::Status::Done), |command| command.execute()));
        outcome.unwrap_or_else(|failure| failure.report(usage::asks_for_json(&words)))
    });
    ExitCode::from(status as u8)
}
