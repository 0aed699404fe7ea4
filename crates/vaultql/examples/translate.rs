//! Translates one Dataview query into every other dialect, and shows what each cannot keep.

use vaultql::{Dialect, Error, Query, Translator};

fn main() -> Result<(), Error> {
    let query = Query::compile("TABLE status, due FROM #project WHERE due < date(today) SORT due", Dialect::Dataview)?;
    for &target in Dialect::ALL.iter().filter(|&&target| target != query.dialect()) {
        let translation = Translator::new(target).query(&query)?;
        println!("## {target}: {:?}", translation.fidelity);
        for diagnostic in &translation.diagnostics {
            println!("[{}] {diagnostic}", diagnostic.code);
        }
        println!("{}", translation.output.unwrap_or_default());
    }
    Ok(())
}
