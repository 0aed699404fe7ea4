//! Times calls into the library for `cargo xtask bench`, and prints the best time in seconds.
//!
//! It is a package of its own so that it shares the command's release build, and `xtask` stays quick to build.

use std::error::Error;
use std::hint::black_box;
use std::time::{Duration, Instant};
use std::{env, fs};

use vaultql::{Dialect, Options, Query, Translator, Vault};

/// The command's allocator.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// How long a call is repeated.
const PERIOD: Duration = Duration::from_secs(1);

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let time = match &arguments[..] {
        [task, query, vault] if task == "run" => {
            let query = Query::compile(&fs::read_to_string(query)?, Dialect::Dataview)?;
            let (vault, options) = (Vault::open(vault)?, Options::new());
            // The first run loads the vault.
            query.run(&vault, &options)?;
            best(|| Ok(query.run(&vault, &options)?))?
        }
        [task, query] if task == "translate" => {
            let (text, translator) = (fs::read_to_string(query)?, Translator::new(Dialect::Bases));
            best(|| {
                let translation = translator.query(&Query::compile(&text, Dialect::Dataview)?)?;
                Ok(translation.output.ok_or("the query cannot be translated")?)
            })?
        }
        _ => return Err("usage: timings run QUERY_FILE VAULT, or timings translate QUERY_FILE".into()),
    };
    println!("{}", time.as_secs_f64());
    Ok(())
}

fn best<Out>(call: impl Fn() -> Result<Out, Box<dyn Error>>) -> Result<Duration, Box<dyn Error>> {
    let (first_start, mut best) = (Instant::now(), Duration::MAX);
    while first_start.elapsed() < PERIOD {
        let start = Instant::now();
        black_box(call()?);
        best = best.min(start.elapsed());
    }
    Ok(best)
}
