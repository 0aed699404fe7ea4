//! What the commands that write files share: a temporary file to rename, and a message about a whole file.

use std::io;
use std::path::Path;

use tempfile::NamedTempFile;
use vaultql::Diagnostic;
use vaultql_core as core;

/// A new file in the same folder, so that renaming it is atomic. It is hidden, so that one which a killed run leaves
/// behind is no part of a vault.
pub fn temporary_beside(file: &Path) -> io::Result<NamedTempFile> {
    tempfile::Builder::new().prefix(".vaultql-").tempfile_in(file.parent().unwrap_or(file))
}

/// A warning about the file at a vault path.
pub fn file_warning(code: &'static str, path: &str, message: String) -> Diagnostic {
    about(path, core::Diagnostic::warning(code, core::Span::default(), format!("{path}: {message}")))
}

/// The error for a file that is not written.
pub fn file_error(path: &str, message: String) -> Diagnostic {
    about(path, core::Diagnostic::error("unwritable_path", core::Span::default(), format!("{path}: {message}")))
}

fn about(path: &str, diagnostic: core::Diagnostic) -> Diagnostic {
    let mut diagnostic = Diagnostic::placed(diagnostic, "");
    diagnostic.path = Some(path.to_owned());
    diagnostic
}
