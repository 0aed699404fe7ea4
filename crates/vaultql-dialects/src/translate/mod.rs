//! Translation: IR to the text of another dialect.

mod request;

pub use request::{Emitted, Request, Translated};
use vaultql_core::{Diagnostic, Span};

/// Translates a program.
pub fn translate(request: &Request<'_>) -> Translated {
    let error = Diagnostic::error("unsupported_construct", Span::default(), format!("{} has no emitter", request.to));
    Translated { diagnostics: vec![error], ..Translated::default() }
}
