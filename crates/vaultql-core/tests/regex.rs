//! Generated patterns must match, replace and split as `regress`, an ECMAScript engine, does.
//!
//! Known departures, which the generator leaves out:
//! - a group that captures inside a repeated group: JavaScript forgets its text at each round;
//! - a repeated group that can match nothing: JavaScript refuses an empty round;
//! - a repeated lookahead, such as `(?=a)*`;
//! - groups and backreferences inside a lookbehind, which JavaScript matches from right to left.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use vaultql_core::regex::Regex;

/// Patterns that each match one character.
const ATOMS: &[&str] = &[
    "a", "a", "b", "B", "1", " ", "é", "-", "]", "}", ".", r"\.", r"\-", r"\d", r"\D", r"\w", r"\W", r"\s", r"\S",
    r"\n", r"\x61", r"\u00e9", r"\cJ", r"\e", "[ab]", "[^a]", "[a-c]", "[^]", r"[\w-]", r"[^\s\d]", r"[\d-a]", "[[.]",
    "[a&&b]", r"[\]b]",
];
const ASSERTIONS: &[&str] = &["^", "$", r"\b", r"\B"];
const COUNTS: &[&str] = &["", "", "", "*", "+", "?", "*?", "+?", "??", "{2}", "{1,}", "{0,2}", "{1,2}?"];
const LETTERS: &[char] = &['a', 'a', 'a', 'b', 'b', 'A', 'B', '1', ' ', '\n', 'é', 'É', '-', '.', ']', '&'];

fn counted() -> impl Strategy<Value = String> {
    (select(ATOMS), select(COUNTS)).prop_map(|(atom, count)| format!("{atom}{count}"))
}

/// Alternatives that capture nothing and take at least one character.
fn alternatives() -> impl Strategy<Value = String> {
    let branch = (select(ATOMS), vec(counted(), 0..2)).prop_map(|(first, rest)| format!("{first}{}", rest.concat()));
    vec(branch, 1..3).prop_map(|branches| branches.join("|"))
}

fn term() -> impl Strategy<Value = String> {
    let group = (select(&["", "?:"][..]), alternatives(), select(COUNTS));
    let lookaround = (select(&["?=", "?!", "?<=", "?<!"][..]), alternatives());
    prop_oneof![
        5 => counted(),
        2 => select(ASSERTIONS).prop_map(str::to_owned),
        3 => group.prop_map(|(kind, inside, count)| format!("({kind}{inside}){count}")),
        1 => (counted(), counted()).prop_map(|(outer, inner)| format!("({outer}({inner}))")),
        1 => lookaround.prop_map(|(kind, inside)| format!("({kind}{inside})")),
        1 => Just(r"(?:\1)".to_owned()),
    ]
}

fn pattern() -> impl Strategy<Value = String> {
    vec(vec(term(), 1..4).prop_map(|terms| terms.concat()), 1..3).prop_map(|branches| branches.join("|"))
}

fn text() -> impl Strategy<Value = String> {
    vec(select(LETTERS), 0..8).prop_map(String::from_iter)
}

/// The texts of a match's groups, the whole match first.
fn groups<'t>(found: &regress::Match, text: &'t str) -> Vec<&'t str> {
    found.groups().map(|group| group.map_or("", |range| &text[range])).collect()
}

/// Each match rewritten as `<match|group 1|group 2…>`.
fn marked(oracle: &regress::Regex, text: &str) -> String {
    let (mut result, mut copied) = (String::new(), 0);
    for found in oracle.find_iter(text) {
        result += &format!("{}<{}>", &text[copied..found.start()], groups(&found, text).join("|"));
        copied = found.end();
    }
    result + &text[copied..]
}

/// `String.prototype.split`, which tries the pattern at each position in turn.
fn split<'t>(oracle: &regress::Regex, text: &'t str) -> Vec<&'t str> {
    if text.is_empty() && oracle.find(text).is_some() {
        return Vec::new();
    }
    let (mut parts, mut copied) = (Vec::new(), 0);
    for (at, _) in text.char_indices() {
        let here = |found: &regress::Match| at >= copied && found.start() == at && found.end() > copied;
        if let Some(found) = oracle.find_from(text, at).next().filter(here) {
            parts.push(&text[copied..at]);
            parts.extend(&groups(&found, text)[1..]);
            copied = found.end();
        }
    }
    parts.push(&text[copied..]);
    parts
}

proptest! {
    #![proptest_config(Config { cases: 500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn patterns_mean_what_they_do_in_javascript(
        pattern in pattern(),
        flags in select(&["", "", "i", "m", "s"][..]),
        texts in vec(text(), 8),
    ) {
        let (ours, oracle) = (Regex::new(&pattern, flags).unwrap(), regress::Regex::with_flags(&pattern, flags).unwrap());
        for text in &texts {
            let first = oracle.find(text);
            prop_assert_eq!(ours.is_match(text).unwrap(), first.is_some(), "matching {:?}", text);
            let count = first.map_or(0, |found| found.captures.len());
            let references: String = (1..=count).map(|group| format!("|${group}")).collect();
            let replaced = ours.replace(text, &format!("<$&{references}>"), true).unwrap();
            prop_assert_eq!(replaced, marked(&oracle, text), "replacing in {:?}", text);
            prop_assert_eq!(ours.split(text, usize::MAX).unwrap(), split(&oracle, text), "splitting {:?}", text);
        }
    }
}
