//! The sentence around a link.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

/// A longer sentence is cut to half as many UTF-16 units on each side of the link, and on to the ends of words.
const LONGEST: usize = 100;

/// Finds sentences, fastest for offsets that ascend.
pub(super) struct Snippets<'t> {
    text: &'t str,
    /// The last line asked about. A line break always ends a sentence.
    line: Range<usize>,
    /// Where that line's sentences begin.
    starts: Vec<usize>,
}

impl<'t> Snippets<'t> {
    pub fn new(text: &'t str) -> Self {
        Self { text, line: 0..0, starts: Vec::new() }
    }

    pub fn around(&mut self, at: usize) -> String {
        let range = self.sentence(at);
        let sentence = &self.text[range.clone()];
        if sentence.encode_utf16().nth(LONGEST).is_none() {
            return sentence.trim().to_owned();
        }
        let at = at - range.start;
        let is_word = |c: char| c.len_utf16() == 1 && (c.is_alphanumeric() || c == '_');
        let mut start = at - reach(sentence[..at].chars().rev());
        if sentence[start..].starts_with(is_word) {
            start = sentence[..start].rfind(|c| !is_word(c)).unwrap_or(0);
        }
        let after = sentence[at + reach(sentence[at..].chars())..].trim_start_matches(is_word);
        format!("...{}...", sentence[start..sentence.len() - after.len()].trim())
    }

    fn sentence(&mut self, at: usize) -> Range<usize> {
        if !self.line.contains(&at) {
            let start = self.text[..at].rfind('\n').map_or(0, |found| found + 1);
            self.line = start..self.text[at..].find('\n').map_or(self.text.len(), |length| at + length + 1);
            self.starts.clear();
            let mut previous = "";
            for (offset, sentence) in self.text[self.line.clone()].split_sentence_bound_indices() {
                // The `!` of a link into another space ends no sentence.
                if std::mem::replace(&mut previous, sentence) != "[[!" {
                    self.starts.push(start + offset);
                }
            }
        }
        let next = self.starts.partition_point(|&start| start <= at);
        let start = self.starts[..next].last().copied().unwrap_or(self.line.start);
        start..self.starts.get(next).copied().unwrap_or(self.line.end)
    }
}

/// How many bytes half of the longest snippet takes.
fn reach(characters: impl Iterator<Item = char>) -> usize {
    let mut units = 0;
    let fits = |c: &char| {
        units += c.len_utf16();
        units <= LONGEST / 2
    };
    characters.take_while(fits).map(char::len_utf8).sum()
}
