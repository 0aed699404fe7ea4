//! Queries records that are not files, by serving each as a note.

use std::io;

use vaultql::{Dialect, Error, Options, Query, Source, Vault};

/// Each item's name and how many are left.
struct Stock(Vec<(&'static str, u32)>);

impl Source for Stock {
    fn paths(&self) -> io::Result<Vec<String>> {
        Ok(self.0.iter().map(|(name, _)| format!("{name}.md")).collect())
    }

    fn read(&self, path: &str) -> io::Result<Vec<u8>> {
        let item = self.0.iter().find(|(name, _)| path.strip_suffix(".md") == Some(name));
        let (_, left) = item.ok_or(io::ErrorKind::NotFound)?;
        Ok(format!("---\nleft: {left}\n---\n").into_bytes())
    }
}

fn main() -> Result<(), Error> {
    let vault = Vault::from_source(Stock(vec![("Rope", 12), ("Tar", 1), ("Nails", 3)]))?;
    let query = Query::compile("page where left < 5 order by left select name, left", Dialect::SilverBullet)?;
    for row in query.run(&vault, &Options::new())?.rows {
        println!("{}: {} left", row[0], row[1]);
    }
    Ok(())
}
