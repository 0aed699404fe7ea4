//! Regexes and date formats that arrive as text, compiled once for each thread rather than for each row.

use std::cell::RefCell;
use std::rc::Rc;

use vaultql_core::Outcome;
use vaultql_core::regex::{Regex, RegexError};
use vaultql_core::time::{DateFormat, FormatTokens};

/// The latest entries. A query has few, so a search is quicker than hashing long keys.
struct Recent<Options, T>(RefCell<Vec<(String, Options, T)>>);

impl<Options: PartialEq, T: Clone> Recent<Options, T> {
    const CAPACITY: usize = 64;

    fn get(&self, text: &str, options: Options, make: impl FnOnce() -> T) -> T {
        let mut entries = self.0.borrow_mut();
        if let Some((.., found)) = entries.iter().find(|entry| entry.0 == text && entry.1 == options) {
            return found.clone();
        }
        if entries.len() == Self::CAPACITY {
            entries.pop();
        }
        let made = make();
        entries.push((text.to_owned(), options, made.clone()));
        made
    }
}

thread_local! {
    static REGEXES: Recent<vaultql_core::Text, Result<Rc<Regex>, RegexError>> = const { Recent(RefCell::new(Vec::new())) };
    static FORMATS: Recent<FormatTokens, Rc<DateFormat>> = const { Recent(RefCell::new(Vec::new())) };
}

pub(super) fn regex(pattern: &str, flags: &str) -> Outcome<Rc<Regex>> {
    Ok(REGEXES.with(|recent| recent.get(pattern, flags.into(), || Regex::new(pattern, flags).map(Rc::new)))?)
}

pub(super) fn date_format(format: &str, tokens: FormatTokens) -> Rc<DateFormat> {
    FORMATS.with(|recent| recent.get(format, tokens, || Rc::new(DateFormat::parse(format, tokens))))
}
