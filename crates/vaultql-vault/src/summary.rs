//! A few bytes that tell which inline fields and tags a note cannot have, so that most bodies are never parsed.
//!
//! Each set is a Bloom filter over candidates, which are found without regard to Markdown's structure.

use std::cell::LazyCell;

use memchr::{memchr_iter, memchr2_iter, memchr3_iter};
use vaultql_core::Text;

use crate::body::{emoji_dates, separators, tag_name};
use crate::characters::{fold_case, is_letter_or_digit};

/// The name of an inline field, prepared for [`Note::may_have_field`](crate::Note::may_have_field).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FieldKey {
    /// None if the name has no letter or digit, and so may be any field's.
    bits: Option<u64>,
}

impl FieldKey {
    /// The key `name`, as written in a note or sanitised.
    pub fn new(name: &str) -> Self {
        Self { bits: last_word_bits(name) }
    }
}

/// A tag, prepared for [`Note::has_tag`](crate::Note::has_tag).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TagKey {
    folded: Text,
    bits: u64,
}

impl TagKey {
    /// The tag `name`, with or without its `#`.
    pub fn new(name: &str) -> Self {
        let folded: Text = fold_case(name.strip_prefix('#').unwrap_or(name).chars()).collect();
        Self { bits: folded.chars().fold(Hash::EMPTY, Hash::add).bits(), folded }
    }

    /// Whether `tag`, without its `#`, is this tag or is nested under it, ignoring case.
    pub fn matches(&self, tag: &str) -> bool {
        let mut written = fold_case(tag.chars());
        self.folded.chars().all(|c| written.next() == Some(c)) && matches!(written.next(), None | Some('/'))
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Summary {
    keys: u64,
    tags: u64,
}

impl Summary {
    pub(crate) fn of(text: &str, body_start: usize) -> Self {
        Self { keys: candidate_keys(text, body_start), tags: candidate_tags(&text[body_start..]) }
    }

    pub(crate) fn may_have_field(self, key: &FieldKey) -> bool {
        key.bits.map_or(self.has_candidate_fields(), |bits| self.keys & bits == bits)
    }

    pub(crate) fn may_have_tag(self, tag: &TagKey) -> bool {
        self.tags & tag.bits == tag.bits
    }

    pub(crate) fn has_candidate_fields(self) -> bool {
        self.keys != 0
    }

    pub(crate) fn has_candidate_tags(self) -> bool {
        self.tags != 0
    }
}

/// A hash that grows by characters, so that every prefix of a tag has one.
#[derive(Clone, Copy)]
struct Hash(u64);

impl Hash {
    const EMPTY: Self = Self(0xcbf2_9ce4_8422_2325);

    fn add(self, c: char) -> Self {
        Self((self.0.rotate_left(23) ^ u64::from(c)).wrapping_mul(0x9e37_79b9_7f4a_7c15))
    }

    /// The three bits of a filter that stand for what was hashed.
    fn bits(self) -> u64 {
        let Self(mixed) = self.add('\0');
        [58, 52, 46].iter().fold(0, |bits, shift| bits | 1 << (mixed >> shift & 63))
    }
}

/// The bits for the letters and digits of a key's last word. They are the same for the key as written, the key
/// sanitised, and the line up to the key's end, so neither the key's start nor its form need be known.
fn last_word_bits(key: &str) -> Option<u64> {
    let backwards = key.chars().rev().take_while(|c| !matches!(c, '[' | ']' | '(' | ')' | '\n'));
    let word = backwards.skip_while(|&c| !is_letter_or_digit(c)).take_while(|&c| !c.is_whitespace() && c != '-');
    let mut letters = fold_case(word).filter(|&c| is_letter_or_digit(c)).peekable();
    letters.peek()?;
    Some(letters.fold(Hash::EMPTY, Hash::add).bits())
}

fn candidate_keys(text: &str, body_start: usize) -> u64 {
    let plain_end = LazyCell::new(|| body_start + plain_length(&text.as_bytes()[body_start..]));
    let is_in_task = |line: usize, at: usize| line >= body_start && starts_task(&text[line..]) && at < *plain_end;
    let mut keys = 0;
    let (mut lines, mut previous) = (LineStarts::default(), 0);
    for at in separators(text) {
        if !is_in_task(lines.of(text, at), at) {
            // With no word on this line, the key may have begun on the line before.
            keys |= last_word_bits(&text[previous..at]).unwrap_or(u64::MAX);
        }
        previous = at + 2;
    }
    let mut lines = LineStarts::default();
    for (at, key, _) in emoji_dates(text) {
        if !is_in_task(lines.of(text, at), at) {
            keys |= last_word_bits(key).unwrap_or(u64::MAX);
        }
    }
    keys
}

/// Finds the starts of the lines of ascending offsets, reading each byte once.
#[derive(Default)]
struct LineStarts {
    start: usize,
    searched: usize,
}

impl LineStarts {
    fn of(&mut self, text: &str, at: usize) -> usize {
        if let Some(newline) = memchr::memrchr(b'\n', &text.as_bytes()[self.searched..at]) {
            self.start = self.searched + newline + 1;
        }
        self.searched = at;
        self.start
    }
}

/// Whether a line is a task wherever Markdown's blocks are recognised. A task's fields are not its page's.
fn starts_task(line: &str) -> bool {
    matches!(line.as_bytes(), [b'-' | b'*' | b'+', b' ', b'[', b' '..=b'~', b']', b' ', ..])
}

/// How much of the body precedes anything that could open a block of code, HTML or comment.
fn plain_length(body: &[u8]) -> usize {
    let is_doubled = |at: &usize| body.get(at + 1) == Some(&body[*at]);
    let fence = memchr3_iter(b'`', b'~', b'%', body).find(is_doubled);
    let html = memchr2_iter(b'<', b'$', body).find(|at| body[*at] == b'<' || is_doubled(at));
    fence.into_iter().chain(html).min().unwrap_or(body.len())
}

fn candidate_tags(body: &str) -> u64 {
    let mut tags = 0;
    for name in memchr_iter(b'#', body.as_bytes()).filter_map(|at| tag_name(&body[at + 1..])) {
        let mut hash = Hash::EMPTY;
        for c in fold_case(name.chars()) {
            if c == '/' {
                tags |= hash.bits();
            }
            hash = hash.add(c);
        }
        tags |= hash.bits();
    }
    tags
}
