//! JavaScript's regular expressions, run on Rust's engines.

mod surrogates;
mod translate;

use std::fmt;
use std::ops::Range;

use crate::limits::{MAX_REGEX_BACKTRACKS, MAX_REGEX_BYTES, MAX_REGEX_LOOKAHEAD, MAX_TEXT_BYTES};

/// Why a pattern cannot be compiled or run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RegexError {
    /// The pattern or its flags are malformed.
    Invalid(String),
    /// It passes a limit on time or memory.
    Limit(String),
}

impl fmt::Display for RegexError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self::Invalid(message) | Self::Limit(message)) = self;
        formatter.write_str(message)
    }
}

#[derive(Clone, Debug)]
enum Engine {
    Linear(regex::Regex),
    Backtracking(fancy_regex::Regex),
}

/// A compiled regular expression with JavaScript's syntax and meaning.
#[derive(Clone, Debug)]
pub struct Regex {
    pattern: String,
    flags: String,
    names: Vec<(String, usize)>,
    engine: Engine,
}

impl PartialEq for Regex {
    fn eq(&self, other: &Self) -> bool {
        self.pattern == other.pattern && self.flags == other.flags
    }
}

impl fmt::Display for Regex {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "/{}/{}", self.pattern, self.flags)
    }
}

/// Where a match and its groups lie.
type Groups = Vec<Option<Range<usize>>>;

impl Regex {
    /// Compiles a pattern with its flags.
    pub fn new(pattern: &str, flags: &str) -> Result<Self, RegexError> {
        let invalid = |cause: String| {
            RegexError::Invalid(format!("the regular expression `{pattern:.80}` is malformed: {cause}"))
        };
        let translation = translate::translate(pattern, flags).map_err(invalid)?;
        let too_big = || RegexError::Limit(format!("the regular expression needs more than {MAX_REGEX_BYTES} bytes"));
        let last_line =
            |error: &dyn fmt::Display| error.to_string().lines().last().unwrap_or_default().replace("error: ", "");
        let engine = if translation.backtracks {
            let mut builder = fancy_regex::RegexBuilder::new(&translation.pattern);
            let built = builder.backtrack_limit(MAX_REGEX_BACKTRACKS).delegate_size_limit(MAX_REGEX_BYTES).build();
            Engine::Backtracking(built.map_err(|error| invalid(last_line(&error)))?)
        } else {
            let built = regex::RegexBuilder::new(&translation.pattern).size_limit(MAX_REGEX_BYTES).build();
            Engine::Linear(built.map_err(|error| match error {
                regex::Error::CompiledTooBig(_) => too_big(),
                error => invalid(last_line(&error)),
            })?)
        };
        Ok(Self { pattern: pattern.to_owned(), flags: flags.to_owned(), names: translation.names, engine })
    }

    /// A pattern that matches exactly `text`.
    pub fn escape(text: &str) -> String {
        let special = |c: char| r"\^$.*+?()[]{}|/".contains(c);
        text.chars().flat_map(|c| special(c).then_some('\\').into_iter().chain([c])).collect()
    }

    /// The pattern as written.
    pub fn pattern(&self) -> &str {
        &self.pattern
    }

    /// The flags as written.
    pub fn flags(&self) -> &str {
        &self.flags
    }

    fn subject<'t>(&self, text: &'t str) -> std::borrow::Cow<'t, str> {
        if self.flags.contains(['u', 'v']) { text.into() } else { surrogates::split(text) }
    }

    fn result(&self, text: &str) -> String {
        if self.flags.contains(['u', 'v']) { text.to_owned() } else { surrogates::join(text) }
    }

    fn gave_up(&self) -> RegexError {
        RegexError::Limit(format!("the regular expression {self} backtracks more than {MAX_REGEX_BACKTRACKS} times"))
    }

    /// Whether it matches anywhere in `text`.
    pub fn is_match(&self, text: &str) -> Result<bool, RegexError> {
        let text = self.subject(text);
        match &self.engine {
            Engine::Linear(regex) => Ok(regex.is_match(&text)),
            Engine::Backtracking(regex) => regex.is_match(&*text).map_err(|_| self.gave_up()),
        }
    }

    fn groups_from(&self, text: &str, start: usize) -> Result<Option<Groups>, RegexError> {
        Ok(match &self.engine {
            _ if start > text.len() => None,
            Engine::Linear(regex) => {
                regex.captures_at(text, start).map(|found| found.iter().map(|group| Some(group?.range())).collect())
            }
            Engine::Backtracking(regex) => {
                let found = regex.captures_from_pos(text, start).map_err(|_| self.gave_up())?;
                found.map(|found| found.iter().map(|group| Some(group?.range())).collect())
            }
        })
    }

    /// Calls `visit` with each match until it returns false. An empty match may follow another directly.
    fn each_match(&self, text: &str, mut visit: impl FnMut(Range<usize>, &Groups) -> bool) -> Result<(), RegexError> {
        let (mut start, mut scanned) = (0, 0_u64);
        while let Some(groups) = self.groups_from(text, start)? {
            // A lookahead may scan the rest of the text for each match, which no count of steps back would show.
            scanned += if self.pattern.contains("(?=") || self.pattern.contains("(?!") {
                (text.len() - start) as u64
            } else {
                0
            };
            if scanned > MAX_REGEX_LOOKAHEAD {
                return Err(RegexError::Limit(format!(
                    "the regular expression {self} may look ahead over more than {MAX_REGEX_LOOKAHEAD} bytes"
                )));
            }
            let whole = groups[0].clone().unwrap_or_default();
            let step = if whole.is_empty() { text[whole.end..].chars().next().map_or(1, char::len_utf8) } else { 0 };
            start = whole.end + step;
            if !visit(whole, &groups) {
                break;
            }
        }
        Ok(())
    }

    /// Replaces the first match, or all of them. `$1`, `$&`, `$<name>` and their kin stand for what was matched.
    pub fn replace(&self, text: &str, replacement: &str, all: bool) -> Result<String, RegexError> {
        let (text, replacement) = (self.subject(text), self.subject(replacement));
        let (mut replaced, mut copied) = (String::new(), 0);
        self.each_match(&text, |whole, groups| {
            replaced += &text[copied..whole.start];
            self.expand(&replacement, &text, groups, &mut replaced);
            copied = whole.end;
            all && replaced.len() <= MAX_TEXT_BYTES
        })?;
        if replaced.len() > MAX_TEXT_BYTES {
            return Err(RegexError::Limit(format!("the replaced text is longer than {MAX_TEXT_BYTES} bytes")));
        }
        Ok(self.result(&(replaced + &text[copied..])))
    }

    fn expand(&self, mut replacement: &str, text: &str, groups: &Groups, into: &mut String) {
        let group = |index: usize| groups[index].clone().map_or("", |range| &text[range]);
        let whole = groups[0].clone().unwrap_or_default();
        while let Some((before, rest)) = replacement.split_once('$').filter(|_| into.len() <= MAX_TEXT_BYTES) {
            let numbered = |digits: usize| {
                let number = rest.get(..digits).filter(|number| number.bytes().all(|byte| byte.is_ascii_digit()))?;
                number
                    .parse()
                    .ok()
                    .filter(|index| (1..groups.len()).contains(index))
                    .map(|index| (group(index), digits))
            };
            let (meaning, length) = match (rest.bytes().next(), rest.find('>')) {
                (Some(b'$'), _) => ("$", 1),
                (Some(b'&'), _) => (group(0), 1),
                (Some(b'`'), _) => (&text[..whole.start], 1),
                (Some(b'\''), _) => (&text[whole.end..], 1),
                (Some(b'<'), Some(end)) if !self.names.is_empty() => (
                    self.names.iter().find(|(name, _)| *name == rest[1..end]).map_or("", |entry| group(entry.1)),
                    end + 1,
                ),
                _ => numbered(2).or_else(|| numbered(1)).unwrap_or(("$", 0)),
            };
            into.extend([before, meaning]);
            replacement = &rest[length..];
        }
        into.push_str(replacement);
    }

    /// The first `limit` of the stretches between matches, each followed by the groups of its match.
    pub fn split(&self, text: &str, limit: usize) -> Result<Vec<String>, RegexError> {
        if text.is_empty() {
            return Ok(if limit == 0 || self.is_match("")? { Vec::new() } else { vec![String::new()] });
        }
        let text = self.subject(text);
        let (mut parts, mut copied) = (Vec::new(), 0);
        self.each_match(&text, |whole, groups| {
            if whole.end > copied && whole.start < text.len() {
                parts.push(self.result(&text[copied..whole.start]));
                parts.extend(
                    groups[1..].iter().map(|group| self.result(group.clone().map_or("", |range| &text[range]))),
                );
                copied = whole.end;
            }
            parts.len() < limit
        })?;
        parts.push(self.result(&text[copied..]));
        parts.truncate(limit);
        Ok(parts)
    }
}
