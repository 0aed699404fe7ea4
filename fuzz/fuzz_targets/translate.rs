//! Whatever compiles translates into a text that compiles, or is refused with an error.
//!
//! The first byte chooses the dialect, and the second the target and the settings.

#![no_main]

use libfuzzer_sys::Corpus;
use vaultql::{Diagnostic, Dialect, Error, Expression, Query, Translation, Translator};
use vaultql_fuzz::{VAULT, assert_explained, assert_placed, options};

libfuzzer_sys::fuzz_target!(init: vaultql_fuzz::use_one_thread(), |bytes: &[u8]| -> Corpus {
    let [from, settings, text @ ..] = bytes else { return Corpus::Reject };
    let Ok(text) = str::from_utf8(text) else { return Corpus::Reject };
    let dialect = |byte: u8| Dialect::ALL[usize::from(byte) % Dialect::ALL.len()];
    let (from, to) = (dialect(*from), dialect(settings >> 2));
    let translator = Translator::new(to).options(options()).idiomatic(settings & 1 != 0);
    let translator = if settings & 2 != 0 { translator.vault(&VAULT) } else { translator };

    let query = Query::compile(text, from).ok().filter(|query| is_sound(&query.diagnostics()));
    let expression = Expression::compile(text, from).ok().filter(|expression| is_sound(&expression.diagnostics()));
    if let Some(query) = &query {
        let compile = |output: &str| Query::compile(output, to).map(|query| query.diagnostics());
        check(translator.query(query), text, compile);
    }
    if let Some(expression) = &expression {
        let compile = |output: &str| Expression::compile(output, to).map(|expression| expression.diagnostics());
        check(translator.expression(expression), text, compile);
    }
    // The other targets explore what does not compile.
    if query.is_some() || expression.is_some() { Corpus::Keep } else { Corpus::Reject }
});

fn is_sound(diagnostics: &[Diagnostic]) -> bool {
    !diagnostics.iter().any(Diagnostic::is_error)
}

fn check(
    translation: Result<Translation, Error>,
    text: &str,
    compile: impl Fn(&str) -> Result<Vec<Diagnostic>, Error>,
) {
    let translation = translation.expect("the options name only what the vault has");
    if translation.output.is_none() {
        return assert_explained(&translation.diagnostics, text);
    }
    assert_placed(&translation.diagnostics, text);
    for view in &translation.views {
        let diagnostics = compile(&view.output).unwrap_or_else(|error| error.diagnostics().to_vec());
        assert!(is_sound(&diagnostics), "{text:?} became {:?}, which does not compile: {diagnostics:?}", view.output);
    }
}
