//! Runs a query on a folder and prints its rows: `cargo run --example run -- FOLDER dataview 'TABLE status'`.

use std::error::Error;

use vaultql::{Options, Query, Value, Vault};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [folder, dialect, text] = &arguments[..] else { return Err("usage: run FOLDER DIALECT QUERY".into()) };

    let table = Query::compile(text, dialect.parse()?)?.run(&Vault::open(folder)?, &Options::new())?;
    for warning in &table.diagnostics {
        eprintln!("warning: {warning}");
    }
    println!("{}", table.columns.join("\t"));
    for row in &table.rows {
        println!("{}", row.iter().map(Value::to_string).collect::<Vec<_>>().join("\t"));
    }
    Ok(())
}
