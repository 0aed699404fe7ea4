//! What every translation promises, as checks that say what was broken.

use vaultql::{Clock, Dialect, Fidelity, Options, Query, Translation, Translator, Vault};

/// Warnings that do not excuse other rows or cells on a small vault. With the last, the translator withdraws a claim
/// that its own run of the vault refutes; but the claim was still made.
const NO_EXCUSES: &[&str] = &["row_limit", "fixed_columns", "decoration_dropped", "vault_mismatch"];

/// A day in summer time, in a zone that is not UTC.
pub fn options() -> Options {
    Options::new().clock(Clock::new(Some("2026-06-10T09:30:00"), Some("Europe/Berlin")).unwrap())
}

/// Translates a query, knowing `known` if there is one, and holds the outcome to its fidelity on each of `vaults`.
pub fn kept(query: &Query, to: Dialect, known: Option<&Vault>, vaults: &[Vault]) -> Result<Translation, String> {
    let translator = known.into_iter().fold(Translator::new(to).options(options()), Translator::vault);
    let translation = translator.query(query).map_err(|error| error.to_string())?;
    let checked = well_formed(&translation, to).and_then(|()| {
        let claimed = claims_same_table(&translation);
        vaults.iter().filter(|_| claimed).try_for_each(|vault| same_table(query, &translation, to, vault))?;
        if warns_of_mismatch(&translation) { Err("a cell has another type".to_owned()) } else { Ok(()) }
    });
    let knowledge = if known.is_some() { "with" } else { "without" };
    let output = translation.output.as_deref().unwrap_or_default();
    checked.map_err(|fault| format!("to {to}, {knowledge} the vault: {fault}\n{output}"))?;
    Ok(translation)
}

/// Whether it has no error, and no warning that would excuse another result.
pub fn claims_same_table(translation: &Translation) -> bool {
    translation.diagnostics.iter().all(|found| NO_EXCUSES.contains(&found.code.as_str()))
}

fn warns_of_mismatch(translation: &Translation) -> bool {
    translation.diagnostics.iter().any(|found| found.code == "vault_mismatch")
}

fn well_formed(translation: &Translation, to: Dialect) -> Result<(), String> {
    let refusal = translation.diagnostics.iter().find(|found| found.is_error());
    match (translation.fidelity, &translation.output, refusal) {
        // The translator compiles its own output, and refuses if that fails.
        (Fidelity::Unsupported, None, Some(refusal)) if !refusal.message.contains("would refuse the translation") => {
            Ok(())
        }
        (Fidelity::Exact | Fidelity::Differs, Some(output), None) => {
            let diagnostics = Query::compile(output, to).map_err(|error| error.to_string())?.diagnostics();
            let fault = diagnostics.iter().find(|found| found.is_error() || found.code == "not_in_obsidian");
            fault.map_or(Ok(()), |fault| Err(fault.to_string()))
        }
        (fidelity, ..) => Err(format!("{fidelity:?} with {refusal:?}")),
    }
}

fn same_table(query: &Query, translation: &Translation, to: Dialect, vault: &Vault) -> Result<(), String> {
    // A query that fails as a whole has no table to keep.
    if query.run(vault, &options()).is_err() {
        return Ok(());
    }
    let views = Translator::new(to).vault(vault).options(options()).verify(query, translation);
    match views.map_err(|error| error.to_string())?.iter().find(|view| !view.matches()) {
        None => Ok(()),
        Some(view) => Err(match view.differences.first() {
            Some(difference) => format!("no warning covers {}", serde_json::json!(difference)),
            None => format!("no warning covers that {:?} became {:?}", view.original.paths, view.translated.paths),
        }),
    }
}
