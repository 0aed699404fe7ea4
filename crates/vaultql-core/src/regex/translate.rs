//! JavaScript's regex syntax, with its legacy forms, rewritten in the syntax of the `regex` crates.

use std::fmt::Write;

use super::surrogates::stand_in;
use crate::limits::MAX_NESTING;

const WORD: &str = "0-9A-Za-z_";
const SPACE: &str = r"\t-\r \x{A0}\x{1680}\x{2000}-\x{200A}\x{2028}\x{2029}\x{202F}\x{205F}\x{3000}\x{FEFF}";
const ANYTHING: &str = r"\x{0}-\x{10FFFF}";

pub(super) struct Translation {
    pub pattern: String,
    /// Whether it needs lookaround or backreferences.
    pub backtracks: bool,
    /// Each group's name and number.
    pub names: Vec<(String, usize)>,
}

/// What an escape or a member of a class stands for.
enum Atom {
    Unit(u32),
    /// A bracketed class.
    Class(String),
}

pub(super) fn translate(pattern: &str, flags: &str) -> Result<Translation, String> {
    if let Some((_, flag)) =
        flags.char_indices().find(|&(at, flag)| !"dgimsuvy".contains(flag) || flags[..at].contains(flag))
    {
        return Err(format!("the flag `{flag}` is unknown or repeated"));
    }
    let unicode = flags.contains(['u', 'v']);
    let units: Vec<u32> = if unicode {
        pattern.chars().map(u32::from).collect()
    } else {
        pattern.encode_utf16().map(u32::from).collect()
    };
    // How `\1`, `\k` and `\b` are read depends on the whole pattern, so a first pass surveys it.
    let mut survey = Translator { units: &units, flags, unicode, ..Translator::default() };
    survey.run(true)?;
    let known = Survey {
        groups: survey.groups,
        names: survey.names,
        backtracks: survey.backtracks || survey.first_reference.is_some_and(|first| first <= survey.groups),
    };
    let mut translator = Translator { units: &units, flags, unicode, known, ..Translator::default() };
    translator.run(false)?;
    let modes: String = [('i', "(?i)"), ('m', "(?mR)"), ('y', r"\A")]
        .iter()
        .filter(|mode| flags.contains(mode.0))
        .map(|mode| mode.1)
        .collect();
    Ok(Translation {
        pattern: format!("{modes}(?:{})", translator.output),
        backtracks: translator.known.backtracks,
        names: translator.names,
    })
}

#[derive(Default)]
struct Survey {
    groups: usize,
    names: Vec<(String, usize)>,
    backtracks: bool,
}

#[derive(Default)]
struct Translator<'p> {
    units: &'p [u32],
    flags: &'p str,
    unicode: bool,
    known: Survey,
    surveying: bool,
    at: usize,
    output: String,
    /// The open groups: the number of one that captures, and whether it may be repeated.
    open: Vec<(Option<usize>, bool)>,
    groups: usize,
    names: Vec<(String, usize)>,
    backtracks: bool,
    first_reference: Option<usize>,
}

impl Translator<'_> {
    fn peek(&self, ahead: usize) -> Option<char> {
        self.units.get(self.at + ahead).map(|&unit| stand_in(unit))
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = text.chars().enumerate().all(|(ahead, c)| self.peek(ahead) == Some(c));
        self.at += if found { text.len() } else { 0 };
        found
    }

    fn take_while(&mut self, most: usize, wanted: impl Fn(char) -> bool) -> String {
        let text: String = (0..most).map_while(|ahead| self.peek(ahead).filter(|&c| wanted(c))).collect();
        self.at += text.chars().count();
        text
    }

    fn run(&mut self, surveying: bool) -> Result<(), String> {
        self.surveying = surveying;
        let mut repeatable = false;
        while let Some(c) = self.peek(0) {
            if let Some(quantifier) = self.quantifier()? {
                if !std::mem::take(&mut repeatable) {
                    return Err("there is nothing to repeat".to_owned());
                }
                self.output += &quantifier;
                continue;
            }
            self.at += 1;
            repeatable = !matches!(c, '(' | '|' | '^' | '$');
            match c {
                '(' => self.open_group()?,
                ')' => {
                    repeatable = self.open.pop().ok_or("a `)` closes nothing")?.1;
                    self.output.push(c);
                }
                '|' | '^' | '$' => self.output.push(c),
                '.' if self.flags.contains('s') => self.push(&Atom::Class(format!("[{ANYTHING}]"))),
                '.' => self.output += r"[^\n\r\x{2028}\x{2029}]",
                '[' => self.class()?,
                '\\' => repeatable = self.escape()?,
                _ => self.push(&Atom::Unit(self.units[self.at - 1])),
            }
        }
        if self.open.is_empty() { Ok(()) } else { Err("a `(` is not closed".to_owned()) }
    }

    fn push(&mut self, atom: &Atom) {
        let _ = match *atom {
            Atom::Class(ref class) => self.output.write_str(class),
            Atom::Unit(unit) if stand_in(unit).is_ascii_alphanumeric() => self.output.write_char(stand_in(unit)),
            Atom::Unit(unit) => write!(self.output, r"\x{{{:X}}}", u32::from(stand_in(unit))),
        };
    }

    /// A `{` that starts no count is a literal.
    fn quantifier(&mut self) -> Result<Option<String>, String> {
        let start = self.at;
        let mut quantifier = self.take_while(1, |c| matches!(c, '*' | '+' | '?'));
        if quantifier.is_empty() && self.eat("{") {
            let fewest = self.take_while(20, |c| c.is_ascii_digit());
            let most = if self.eat(",") { self.take_while(20, |c| c.is_ascii_digit()) } else { fewest.clone() };
            if fewest.is_empty() || !self.eat("}") {
                self.at = start;
                return Ok(None);
            }
            if most.parse::<u128>().is_ok_and(|most| fewest.parse::<u128>().is_ok_and(|fewest| fewest > most)) {
                return Err("a count's numbers are out of order".to_owned());
            }
            quantifier = format!("{{{fewest},{most}}}");
        }
        Ok((!quantifier.is_empty()).then(|| if self.eat("?") { quantifier + "?" } else { quantifier }))
    }

    fn open_group(&mut self) -> Result<(), String> {
        if self.open.len() >= MAX_NESTING {
            return Err(format!("groups are nested more than {MAX_NESTING} deep"));
        }
        self.output.push('(');
        if let Some(kind) = ["?:", "?=", "?!", "?<=", "?<!"].into_iter().find(|kind| self.eat(kind)) {
            self.backtracks |= kind != "?:";
            self.output += kind;
            self.open.push((None, kind == "?:"));
            return Ok(());
        }
        self.groups += 1;
        self.open.push((Some(self.groups), true));
        if self.eat("?") {
            let name = self.group_name().ok_or("`(?` starts no known kind of group")?;
            self.names.push((name, self.groups));
        }
        Ok(())
    }

    fn group_name(&mut self) -> Option<String> {
        let name =
            self.eat("<").then(|| self.take_while(usize::MAX >> 1, |c| c.is_alphanumeric() || "_$".contains(c)))?;
        (self.eat(">") && name.starts_with(|c: char| !c.is_ascii_digit())).then_some(name)
    }

    /// Reads what follows a backslash outside a class, and says whether it may be repeated.
    fn escape(&mut self) -> Result<bool, String> {
        let start = self.at;
        if let Some(kind) = ["b", "B"].into_iter().find(|kind| self.eat(kind)) {
            let (after_word, after_other) = if kind == "b" { ('!', '=') } else { ('=', '!') };
            self.output += &match self.known.backtracks {
                true => format!("(?:(?<=[{WORD}])(?{after_word}[{WORD}])|(?<![{WORD}])(?{after_other}[{WORD}]))"),
                false => format!(r"(?-u:\{kind})"),
            };
            return Ok(false);
        }
        let group = if self.peek(0) == Some('k') && (!self.known.names.is_empty() || self.surveying) {
            self.at += 1;
            let name = self.group_name();
            self.backtracks |= name.is_some();
            let group = self.known.names.iter().find(|entry| Some(&entry.0) == name.as_ref()).map(|entry| entry.1);
            if group.is_none() && !self.surveying {
                return Err("`\\k` names no group".to_owned());
            }
            group
        } else {
            let digits = self.take_while(9, |c| c.is_ascii_digit());
            let number = digits.parse::<usize>().ok().filter(|_| !digits.starts_with('0'));
            self.first_reference = self.first_reference.into_iter().chain(number).min();
            number.filter(|&number| number <= self.known.groups)
        };
        match group {
            // A group that has not matched, or not yet, matches the empty text.
            Some(group) if group > self.groups || self.open.iter().any(|open| open.0 == Some(group)) => {
                self.output += ".{0}"
            }
            Some(group) => self.output += &format!(r"(?:(?({group})\{group}|))"),
            None => {
                self.at = start;
                let atom = self.escaped_atom()?;
                self.push(&atom);
            }
        }
        Ok(true)
    }

    fn hex(&mut self, digits: usize) -> Option<u32> {
        let start = self.at;
        let text = self.take_while(digits, |c| c.is_ascii_hexdigit());
        self.at = if text.len() == digits { self.at } else { start };
        u32::from_str_radix(&text, 16).ok().filter(|_| text.len() == digits)
    }

    fn escaped_atom(&mut self) -> Result<Atom, String> {
        let c = self.peek(0).ok_or("it ends with a backslash")?;
        let unit = self.units[self.at];
        if c.is_digit(8) {
            let octal = self.take_while(if c <= '3' { 3 } else { 2 }, |c| c.is_digit(8));
            return Ok(Atom::Unit(u32::from_str_radix(&octal, 8).unwrap_or_default()));
        }
        self.at += 1;
        let class =
            |members: &str| Atom::Class(format!("[{}{members}]", if c.is_ascii_uppercase() { "^" } else { "" }));
        Ok(match c {
            'd' | 'D' => class("0-9"),
            'w' | 'W' => class(WORD),
            's' | 'S' => class(SPACE),
            'p' | 'P' if self.unicode && self.eat("{") => {
                let name = self.take_while(100, |c| c.is_ascii_alphanumeric() || "_=".contains(c));
                self.eat("}").then(|| class(&format!(r"\p{{{name}}}"))).ok_or("a `\\p{` is not closed")?
            }
            'u' if self.unicode && self.eat("{") => {
                let code = u32::from_str_radix(&self.take_while(6, |c| c.is_ascii_hexdigit()), 16).ok();
                Atom::Unit(code.filter(|_| self.eat("}")).ok_or("a `\\u{` is not closed")?)
            }
            'u' => Atom::Unit(self.unicode_escape().unwrap_or(unit)),
            'x' => Atom::Unit(self.hex(2).unwrap_or(unit)),
            'c' => match self.take_while(1, |c| c.is_ascii_alphabetic()).bytes().next() {
                Some(letter) => Atom::Unit(u32::from(letter % 32)),
                None => {
                    self.at -= 1;
                    Atom::Unit('\\'.into())
                }
            },
            _ => Atom::Unit("btnvfr".find(c).map_or(unit, |at| 8 + at as u32)),
        })
    }

    fn unicode_escape(&mut self) -> Option<u32> {
        let high = self.hex(4)?;
        if self.unicode && (0xD800..0xDC00).contains(&high) && self.eat("\\u") {
            return Some(0x1_0000 + ((high & 0x3FF) << 10) + (self.hex(4)? & 0x3FF));
        }
        Some(high)
    }

    fn class_member(&mut self) -> Result<Atom, String> {
        let unit = *self.units.get(self.at).ok_or("a `[` is not closed")?;
        self.at += 1;
        if unit == u32::from('\\') { self.escaped_atom() } else { Ok(Atom::Unit(unit)) }
    }

    fn class(&mut self) -> Result<(), String> {
        let negated = self.eat("^");
        let empty = self.peek(0) == Some(']');
        self.output += if negated != empty { "[^" } else { "[" };
        self.output += if empty { ANYTHING } else { "" };
        while !self.eat("]") {
            let first = self.class_member()?;
            if self.peek(1) == Some(']') || !self.eat("-") {
                self.push(&first);
                continue;
            }
            match (first, self.class_member()?) {
                (Atom::Unit(low), Atom::Unit(high)) if low > high => return Err("a range is out of order".to_owned()),
                (Atom::Unit(low), Atom::Unit(high)) => self.range(low, high),
                (first, second) => [first, Atom::Unit('-'.into()), second].iter().for_each(|atom| self.push(atom)),
            }
        }
        self.output.push(']');
        Ok(())
    }

    /// The surrogates' stand-ins lie elsewhere, so a range across them is cut in three.
    fn range(&mut self, low: u32, high: u32) {
        for (from, to) in [(0, 0xD7FF), (0xD800, 0xDFFF), (0xE000, 0x10_FFFF)] {
            if low.max(from) <= high.min(to) {
                self.push(&Atom::Unit(low.max(from)));
                self.output.push('-');
                self.push(&Atom::Unit(high.min(to)));
            }
        }
    }
}
