//! Pairs the marks of emphasis, strikethrough and highlighting.

use std::ops::Range;

use rustc_hash::FxHashMap;

/// A run of `*` or `_`, or a `~~` or `==`.
pub(super) struct Delimiter {
    pub range: Range<usize>,
    mark: u8,
    opens: bool,
    closes: bool,
}

impl Delimiter {
    /// Decides from its neighbours what it can do, by CommonMark's rules of flanking.
    pub fn new(text: &str, range: Range<usize>) -> Self {
        let mark = text.as_bytes()[range.start];
        let before = text[..range.start].chars().next_back().unwrap_or(' ');
        let after = text[range.end..].chars().next().unwrap_or(' ');
        let flanks = |inner: char, outer: char| {
            !inner.is_whitespace() && (!is_punctuation(inner) || outer.is_whitespace() || is_punctuation(outer))
        };
        let (left, right) = (flanks(after, before), flanks(before, after));
        let (opens, closes) = match mark {
            b'=' => (true, true),
            b'_' => (left && (!right || is_punctuation(before)), right && (!left || is_punctuation(after))),
            _ => (left, right),
        };
        Self { range, mark, opens, closes }
    }

    fn is_closed_by(&self, closer: &Self) -> bool {
        let (own, other) = (self.range.len(), closer.range.len());
        let breaks_rule_of_three = (self.closes || closer.opens) && (own + other) % 3 == 0 && own % 3 != 0;
        self.mark == closer.mark && !breaks_rule_of_three
    }
}

fn is_punctuation(c: char) -> bool {
    c.is_ascii_punctuation() || matches!(c, '¡' | '«' | '»' | '¿' | '\u{2010}'..='\u{2027}' | '\u{3001}'..='\u{3011}')
}

/// The spans that the delimiters enclose, marks included.
pub(super) fn pair(delimiters: impl IntoIterator<Item = Delimiter>) -> Vec<Range<usize>> {
    let (mut spans, mut openers) = (Vec::new(), Vec::<Delimiter>::new());
    // For each sort of closer, the offset before which a search has already failed.
    let mut floors = FxHashMap::default();
    for mut delimiter in delimiters {
        while delimiter.closes && !delimiter.range.is_empty() {
            let floor = floors.entry((delimiter.mark, delimiter.opens, delimiter.range.len() % 3)).or_insert(0);
            let mut candidates = openers.iter().rev().take_while(|opener| opener.range.start >= *floor);
            let Some(skipped) = candidates.position(|opener| opener.is_closed_by(&delimiter)) else {
                *floor = delimiter.range.start;
                break;
            };
            openers.truncate(openers.len() - skipped);
            let Some(mut opener) = openers.pop() else { break };
            let used = opener.range.len().min(delimiter.range.len()).min(2);
            opener.range.end -= used;
            delimiter.range.start += used;
            spans.push(opener.range.end..delimiter.range.start);
            openers.extend(Some(opener).filter(|opener| !opener.range.is_empty()));
        }
        if delimiter.opens && !delimiter.range.is_empty() {
            openers.push(delimiter);
        }
    }
    spans
}
