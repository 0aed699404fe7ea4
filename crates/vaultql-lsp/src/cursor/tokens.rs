//! The tokens before the cursor. A syntax tree is no help here: unfinished text ends in an error node of any shape.

use vaultql::Dialect;

/// A token. Only the last can be open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'t> {
    /// A name or a keyword.
    Word(&'t str),
    /// A whole string.
    Text,
    /// Any other whole literal.
    Literal,
    Symbol(char),
    /// A string's quote and what follows it.
    OpenText(char, &'t str),
    /// What follows `[[`.
    OpenLink(&'t str),
    /// A tag with its `#`.
    OpenTag(&'t str),
    /// A comment, a regex or a number, in which nothing can be offered.
    OpenOther,
}

impl Token<'_> {
    /// Whether an operator may follow it, unless it is a keyword.
    pub fn ends_operand(self) -> bool {
        matches!(self, Self::Word(_) | Self::Text | Self::Literal | Self::Symbol(')' | ']' | '}'))
    }
}

/// The tokens before the cursor.
pub struct Tokens<'t> {
    /// All but `word`.
    pub earlier: Vec<Token<'t>>,
    /// The name that the cursor is at the end of; it may be empty.
    pub word: &'t str,
}

/// A call whose parenthesis is open.
pub struct Call<'a, 't> {
    pub name: &'t str,
    /// For a method, the tokens before its dot.
    pub receiver: Option<&'a [Token<'t>]>,
    /// How many arguments are complete.
    pub argument: usize,
}

pub fn is_name_character(character: char, dialect: Dialect) -> bool {
    match (character, dialect) {
        ('-', _) => dialect != Dialect::Bases,
        ('$', _) => dialect == Dialect::Bases,
        (_, Dialect::Dataview) if !character.is_ascii() => !character.is_whitespace(),
        _ => character.is_alphanumeric() || character == '_',
    }
}

/// Whether a text can be written as it is where a name is expected.
pub fn is_name(text: &str, dialect: Dialect) -> bool {
    let starts =
        |first: char| !first.is_ascii_digit() && first != '-' && (first != '_' || dialect != Dialect::Dataview);
    text.starts_with(starts) && text.chars().all(|character| is_name_character(character, dialect))
}

impl<'t> Tokens<'t> {
    pub fn new(text: &'t str, dialect: Dialect) -> Self {
        let (mut earlier, mut rest) = (Vec::<Token<'t>>::new(), text.trim_start());
        while let Some(first) = rest.chars().next() {
            let (token, length) = next(rest, first, earlier.last().is_some_and(|last| last.ends_operand()), dialect);
            match token {
                Some(Token::Word(word)) if length == rest.len() => return Self { earlier, word },
                _ => earlier.extend(token),
            }
            rest = rest[length..].trim_start();
        }
        Self { earlier, word: "" }
    }

    /// The open calls, from the innermost.
    pub fn calls(&self) -> Vec<Call<'_, 't>> {
        let mut open: Vec<(usize, usize)> = Vec::new();
        for (at, token) in self.earlier.iter().enumerate() {
            match (token, open.last_mut()) {
                (Token::Symbol('(' | '[' | '{'), _) => open.push((at, 0)),
                (Token::Symbol(')' | ']' | '}'), _) => drop(open.pop()),
                (Token::Symbol(','), Some((_, commas))) => *commas += 1,
                _ => {}
            }
        }
        let call = |(at, argument): (usize, usize)| match &self.earlier[..=at] {
            [receiver @ .., Token::Symbol('.'), Token::Word(name), Token::Symbol('(')] => {
                Some(Call { name, receiver: Some(receiver), argument })
            }
            [.., Token::Word(name), Token::Symbol('(')] => Some(Call { name, receiver: None, argument }),
            _ => None,
        };
        open.into_iter().rev().filter_map(call).collect()
    }
}

/// The token that starts a text, or none for a whole comment, and its length.
fn next(text: &str, first: char, after_operand: bool, dialect: Dialect) -> (Option<Token<'_>>, usize) {
    let rest = &text[first.len_utf8()..];
    let run = |goes_on: &dyn Fn(char) -> bool| text.len() - rest.trim_start_matches(goes_on).len();
    let unless_last = |length: usize| (length < text.len()).then_some(length);
    let (end, whole, open) = match (first, dialect) {
        ('"', _) | ('\'', Dialect::Bases | Dialect::SilverBullet) => {
            (closed(text, first, dialect != Dialect::SilverBullet), Some(Token::Text), Token::OpenText(first, rest))
        }
        ('[', Dialect::Dataview | Dialect::SilverBullet) if rest.starts_with('[') && !rest[1..].starts_with('[') => {
            (text.find("]]").map(|at| at + 2), Some(Token::Literal), Token::OpenLink(&rest[1..]))
        }
        ('/', Dialect::Dataview) if rest.starts_with('/') => (text.find('\n'), None, Token::OpenOther),
        ('#', Dialect::SilverBullet) => (text.find('\n'), None, Token::OpenOther),
        ('#', Dialect::Dataview) => {
            let length = run(&|character| character == '/' || is_name_character(character, dialect));
            (unless_last(length), Some(Token::Literal), Token::OpenTag(text))
        }
        ('/', Dialect::Bases | Dialect::SilverBullet) if !after_operand => {
            (closed(text, first, true), Some(Token::Literal), Token::OpenOther)
        }
        ('0'..='9', _) => {
            (unless_last(run(&|character| character.is_ascii_digit())), Some(Token::Literal), Token::OpenOther)
        }
        _ if first != '-' && is_name_character(first, dialect) || first == '@' => {
            let length = run(&|character| is_name_character(character, dialect));
            return (Some(Token::Word(&text[..length])), length);
        }
        _ => return (Some(Token::Symbol(first)), first.len_utf8()),
    };
    end.map_or((Some(open), text.len()), |end| (whole, end))
}

/// The length of a text up to and with the delimiter that closes the one it starts with.
fn closed(text: &str, delimiter: char, has_escapes: bool) -> Option<usize> {
    let mut characters = text.char_indices().skip(1);
    while let Some((at, character)) = characters.next() {
        if character == delimiter {
            return Some(at + 1);
        } else if character == '\\' && has_escapes {
            characters.next();
        }
    }
    None
}
