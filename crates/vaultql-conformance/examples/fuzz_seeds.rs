//! Writes the corpus's sources and notes as seeds for the fuzz targets: `fuzz_seeds CORPUS FOLDER`.

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::fs;
use std::path::PathBuf;

use vaultql::{Dialect, Source};
use vaultql_conformance::Corpus;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let [corpus, folder] = &arguments[..] else { return Err("usage: fuzz_seeds CORPUS FOLDER".into()) };

    let mut seeds = BTreeMap::<&str, BTreeSet<Vec<u8>>>::new();
    for (at, case) in Corpus::load(corpus)?.cases().enumerate() {
        let parser = match case.dialect {
            Dialect::Dataview => "dataview",
            Dialect::SilverBullet => "silverbullet",
            Dialect::Search | Dialect::ObsidianSearch => "search",
            _ => "bases",
        };
        let source = case.source.as_bytes();
        seeds.entry(parser).or_default().insert(source.to_vec());
        seeds.entry("scanners").or_default().insert(source.to_vec());
        // The second byte runs through every target and setting.
        seeds.entry("translate").or_default().insert([&[case.dialect as u8, at as u8], source].concat());
        for path in case.notes.paths()? {
            seeds.entry("notes").or_default().insert(case.notes.read(&path)?);
        }
    }
    for (target, inputs) in seeds {
        fs::create_dir_all(folder.join(target))?;
        for (at, input) in inputs.iter().enumerate() {
            fs::write(folder.join(target).join(format!("seed-{at}")), input)?;
        }
        println!("{target}: {} seeds", inputs.len());
    }
    Ok(())
}
