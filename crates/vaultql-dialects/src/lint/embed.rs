//! Finds the base that a note embeds, or warns that it or its view is missing.

use vaultql_core::diagnostic::nearest;
use vaultql_core::{Diagnostic, FileId, Span};
use vaultql_vault::Vault;

use crate::syntax::{Snippet, yaml};

/// The base that `![[target#view]]`, standing at `span` in the note `from`, shows.
pub fn embedded_base(
    vault: &Vault,
    from: Option<FileId>,
    target: &str,
    view: Option<&str>,
    span: Span,
) -> Result<FileId, Diagnostic> {
    let base = vault.resolve(target, from).ok_or_else(|| {
        let bases = vault.ids().map(|file| vault.note(file)).filter(|file| file.extension() == "base");
        // The shared extension would make every short name look near.
        let stem = target.rsplit('/').next().unwrap_or(target).trim_end_matches(".base");
        let help = nearest(stem, bases.map(|file| file.stem())).map(|near| format!("did you mean `{near}.base`?"));
        Diagnostic { help, ..Diagnostic::warning("missing_base", span, format!("the vault has no base `{target}`")) }
    })?;
    let Some(wanted) = view else { return Ok(base) };
    // A base that cannot be read is at fault itself.
    let Ok(document) = yaml::parse(&Snippet::whole(&vault.note(base).contents().text)) else { return Ok(base) };
    let views = document.get("views").and_then(|views| views.items()).unwrap_or_default();
    let names: Vec<&str> = views.iter().filter_map(|view| view.text("name")).collect();
    if names.contains(&wanted) {
        return Ok(base);
    }
    let listed = || (!names.is_empty()).then(|| format!("its views are `{}`", names.join("`, `")));
    let help = nearest(wanted, names.iter().copied()).map(|near| format!("did you mean `{near}`?")).or_else(listed);
    Err(Diagnostic { help, ..Diagnostic::warning("missing_view", span, format!("`{target}` has no view `{wanted}`")) })
}
