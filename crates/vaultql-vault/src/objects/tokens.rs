//! Where each piece of inline syntax ends, given the offset at which it would begin.

use std::sync::LazyLock;

use regex::bytes::Regex;

use super::lookahead::Lookahead;

/// How far an HTML tag, a link's label or the like may reach, which keeps a run of unclosed ones linear.
const LONGEST_TOKEN: usize = 999;

/// How deep parentheses may nest in a link's destination; CommonMark's reference parser has the same bound.
const DEEPEST_PARENTHESES: usize = 32;

static ANGLED: LazyLock<Option<Regex>> = LazyLock::new(|| {
    let address = r"[a-z][\w.+-]+:[^\s>]+|[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d][a-z\d.-]*";
    let attribute = r#"\s+[a-z:_][\w.:-]*(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'=<>`]+))?"#;
    let tag = format!(r"/\s*[a-z][\w-]*\s*|\s*[a-z][\w-]*(?:{attribute})*\s*/?\s*");
    Regex::new(&format!("(?i-u)^<(?:{address}|{tag})>")).ok()
});

fn is_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// How many bytes at the start of `text` are characters that `accepts`.
fn span(text: &str, accepts: impl Fn(char) -> bool) -> usize {
    text.find(|c| !accepts(c)).unwrap_or(text.len())
}

/// Whether `text` has the shape of `pattern`, in which `9` stands for any digit.
pub(super) fn has_shape(text: &str, pattern: &str) -> bool {
    let fits = |(byte, shape): (u8, u8)| if shape == b'9' { byte.is_ascii_digit() } else { byte == shape };
    text.len() == pattern.len() && text.bytes().zip(pattern.bytes()).all(fits)
}

impl Lookahead<'_> {
    /// `#name`, which is not all digits, or `#<any name>`. It needs no space before it.
    pub fn hashtag(&mut self, at: usize) -> Option<usize> {
        let rest = self.rest(at + 1);
        if rest.starts_with('<') {
            let close = self.find(">", at + 2).filter(|&close| close > at + 2)?;
            return self.find("\n", at).is_none_or(|line_end| close < line_end).then_some(close + 1);
        }
        let length = span(rest, |c| !c.is_whitespace() && !r#"!@#$%^&*(),.?":{}|<>\"#.contains(c));
        (length > span(rest, |c| c.is_ascii_digit())).then_some(at + 1 + length)
    }

    /// `$name`.
    pub fn anchor(&self, at: usize) -> Option<usize> {
        let rest = self.rest(at + 1);
        let is_named = rest.starts_with(|c: char| c.is_ascii_alphabetic() || "./-".contains(c));
        is_named.then(|| at + 1 + span(rest, |c| is_word(c) || "./-".contains(c)))
    }

    /// `📅 2026-01-31`.
    pub fn deadline(&self, at: usize) -> Option<usize> {
        let (day, rest) = self.rest(at).strip_prefix('📅')?.trim_start().split_at_checked("9999-99-99".len())?;
        has_shape(day, "9999-99-99").then_some(self.text.len() - rest.len())
    }

    /// `[name: value]` with balanced brackets, unless it is the text of a link.
    pub fn attribute(&mut self, at: usize) -> Option<usize> {
        let rest = self.rest(at + 1);
        let name = span(rest, |c| is_word(c) || c == '$');
        if name == 0 || !rest[name..].starts_with(':') {
            return None;
        }
        self.partner(at).map(|close| close + 1).filter(|&end| !self.rest(end).starts_with('('))
    }

    /// `[[page]]` or `[[page|alias]]`, perhaps after `!`.
    pub fn wikilink(&mut self, at: usize) -> Option<usize> {
        let rest = self.rest(at);
        let start = self.text.len() - rest.strip_prefix('!').unwrap_or(rest).strip_prefix("[[")?.len();
        let close = self.name_and_alias(start)?;
        self.rest(close).starts_with("]]").then_some(close + 2)
    }

    /// The bracket after a name and an optional alias, neither of them empty.
    fn name_and_alias(&mut self, start: usize) -> Option<usize> {
        let close = self.find("]", start).filter(|&close| close > start)?;
        self.find("|", start).is_none_or(|bar| bar > start && bar + 1 != close).then_some(close)
    }

    /// `{{ directive }}` or `{[command|label](arguments)}`.
    pub fn braced(&mut self, at: usize) -> Option<usize> {
        if self.rest(at).starts_with("{{") {
            return self.partner(at).map(|close| close + 1);
        }
        self.rest(at).strip_prefix("{[")?;
        let mut end = self.name_and_alias(at + 2)? + 1;
        if self.rest(end).starts_with('(') {
            end = self.find(")", end)? + 1;
        }
        self.rest(end).starts_with('}').then_some(end + 1)
    }

    /// `${ lua }`.
    pub fn lua(&mut self, at: usize) -> Option<usize> {
        self.rest(at).strip_prefix("${")?;
        self.partner(at + 1).map(|close| close + 1)
    }

    /// `&name;` or `&#10;`.
    pub fn entity(&self, at: usize) -> Option<usize> {
        let rest = self.rest(at + 1);
        let (name, accepts): (_, fn(char) -> bool) = match (rest.strip_prefix("#x"), rest.strip_prefix('#')) {
            (Some(digits), _) => (digits, |c| c.is_ascii_hexdigit()),
            (None, Some(digits)) => (digits, |c| c.is_ascii_digit()),
            (None, None) => (rest, is_word),
        };
        let length = span(name, accepts);
        name[length..].strip_prefix(';').filter(|_| length > 0).map(|rest| self.text.len() - rest.len())
    }

    /// An HTML tag or comment, or an address in angle brackets.
    pub fn angled(&mut self, at: usize) -> Option<usize> {
        let rest = self.rest(at);
        if let Some((open, close)) = [("<!--", "-->"), ("<?", "?>")].into_iter().find(|form| rest.starts_with(form.0)) {
            return self.find(close, at + open.len()).map(|found| found + close.len());
        }
        self.find(">", at).filter(|close| close - at < LONGEST_TOKEN)?;
        ANGLED.as_ref()?.find(&rest.as_bytes()[..rest.len().min(LONGEST_TOKEN)]).map(|found| at + found.end())
    }

    /// A web address, without the punctuation that ends its sentence.
    pub fn web_address(&self, at: usize) -> Option<usize> {
        let rest = self.rest(at).strip_prefix("http")?;
        let rest = rest.strip_prefix('s').unwrap_or(rest).strip_prefix("://")?;
        let is_host = |c: char| is_word(c) || "-@:%+~#=".contains(c);
        if !rest.starts_with(|c| is_host(c) || c == '.') {
            return None;
        }
        let continues = |&(index, c): &(usize, char)| match c {
            '.' | ',' | ';' | ')' => rest[index + 1..].starts_with(|next: char| !next.is_whitespace()),
            _ => is_host(c) || "(?&/".contains(c),
        };
        let length = rest.char_indices().take_while(continues).count();
        (length > 0).then_some(self.text.len() - rest.len() + length)
    }

    /// `^superscript^` or `~subscript~`, which hold no space.
    pub fn script(&self, at: usize, mark: char) -> Option<usize> {
        let rest = self.rest(at + 1);
        let length = span(rest, |c| c != mark && !c.is_ascii_whitespace());
        (length > 0 && rest[length..].starts_with(mark)).then_some(at + length + 2)
    }

    /// The `[label]` after a link's text.
    pub fn label(&self, at: usize) -> Option<usize> {
        let rest = self.rest(at).strip_prefix('[')?.as_bytes();
        let length = rest.iter().take(LONGEST_TOKEN).position(|byte| b"[]".contains(byte))?;
        (rest[length] == b']').then_some(at + length + 2)
    }

    /// The `(destination "title")` after a link's text: the start of the destination, if any, and the end.
    pub fn destination(&mut self, at: usize) -> Option<(Option<usize>, usize)> {
        self.rest(at).strip_prefix('(')?;
        let start = self.after_space(at + 1);
        let end = self.destination_end(start)?;
        let mut close = self.after_space(end);
        let quotes = [('"', "\""), ('\'', "'"), ('(', ")")];
        if let Some((_, quote)) = quotes.into_iter().find(|quote| close > end && self.rest(close).starts_with(quote.0))
        {
            let title_end = self.find(quote, close + 1)? + 1;
            close = self.after_space(title_end);
        }
        self.rest(close).starts_with(')').then_some(((end > start).then_some(start), close + 1))
    }

    fn after_space(&self, at: usize) -> usize {
        at + span(self.rest(at), |c| c.is_ascii_whitespace())
    }

    fn destination_end(&self, start: usize) -> Option<usize> {
        let rest = self.rest(start);
        if let Some(inner) = rest.strip_prefix('<') {
            let length = inner.find(['<', '>', '\n'])?;
            return inner[length..].starts_with('>').then_some(start + length + 2);
        }
        let (mut depth, mut is_escaped) = (0, false);
        for (length, byte) in rest.bytes().enumerate() {
            match byte {
                _ if byte.is_ascii_whitespace() => return Some(start + length),
                _ if is_escaped => {}
                b')' if depth == 0 => return Some(start + length),
                b')' => depth -= 1,
                b'(' if depth == DEEPEST_PARENTHESES => return None,
                b'(' => depth += 1,
                _ => {}
            }
            is_escaped = !is_escaped && byte == b'\\';
        }
        None
    }
}
