//! Searches ahead in one block's text, remembered so that many openers without a closer cost one pass.

use rustc_hash::{FxHashMap, FxHashSet};

pub(super) struct Lookahead<'t> {
    pub text: &'t str,
    /// For each needle, where the last search began and what it found.
    searches: Vec<(&'static str, usize, Option<usize>)>,
    /// The closer of each `[` and `{` that has one.
    partners: Option<FxHashMap<usize, usize>>,
    /// The lengths of the runs of backticks that do not come again.
    unclosed_code: FxHashSet<usize>,
}

impl<'t> Lookahead<'t> {
    pub fn new(text: &'t str) -> Self {
        Self { text, searches: Vec::new(), partners: None, unclosed_code: FxHashSet::default() }
    }

    pub fn rest(&self, at: usize) -> &'t str {
        self.text.get(at..).unwrap_or_default()
    }

    /// The first `needle` at or after `from`.
    pub fn find(&mut self, needle: &'static str, from: usize) -> Option<usize> {
        if let Some(index) = self.searches.iter().position(|search| search.0 == needle) {
            let (_, began, found) = self.searches[index];
            if began <= from && found.is_none_or(|found| from <= found) {
                return found;
            }
            self.searches.swap_remove(index);
        }
        let found = self.rest(from).find(needle).map(|length| from + length);
        self.searches.push((needle, from, found));
        found
    }

    /// The bracket or brace that balances the one at `opener`.
    pub fn partner(&mut self, opener: usize) -> Option<usize> {
        let partners = self.partners.get_or_insert_with(|| {
            let (mut partners, mut brackets, mut braces) = (FxHashMap::default(), Vec::new(), Vec::new());
            for (at, byte) in self.text.bytes().enumerate() {
                match byte {
                    b'[' => brackets.push(at),
                    b'{' => braces.push(at),
                    b']' => partners.extend(brackets.pop().map(|opener| (opener, at))),
                    b'}' => partners.extend(braces.pop().map(|opener| (opener, at))),
                    _ => {}
                }
            }
            partners
        });
        partners.get(&opener).copied()
    }

    /// The end of the run of one ASCII character that begins at `at`.
    pub fn run_end(&self, at: usize) -> usize {
        let rest = &self.text.as_bytes()[at..];
        at + rest.iter().take_while(|&byte| Some(byte) == rest.first()).count()
    }

    /// The end of the code span that opens at `at`.
    pub fn code_end(&mut self, at: usize) -> Option<usize> {
        let mut end = self.run_end(at);
        let length = end - at;
        if self.unclosed_code.contains(&length) {
            return None;
        }
        while let Some(start) = self.rest(end).find('`').map(|gap| end + gap) {
            end = self.run_end(start);
            if end - start == length {
                return Some(end);
            }
        }
        self.unclosed_code.insert(length);
        None
    }
}
