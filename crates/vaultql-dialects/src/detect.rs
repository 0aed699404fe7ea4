//! Which dialects a text may be in.

use crate::syntax::{Snippet, yaml};
use crate::{Dialect, Entry, Settings};

/// The dialects that fit a text, judged by its shape and then by whether it compiles. A dialect that differs from
/// another only in meaning (`bases-spec`) is never among them.
pub fn candidates(text: &str, entry: Entry) -> Vec<Dialect> {
    let compiles = |dialect: &Dialect| dialect.compile(text, entry, &Settings::default()).is_ok();
    if entry == Entry::Expression {
        return [Dialect::Dataview, Dialect::Bases, Dialect::Mdbase, Dialect::SilverBullet]
            .into_iter()
            .filter(compiles)
            .collect();
    }
    let text = text.trim_start_matches('\u{feff}');
    let has_key = |keys: &[&str]| {
        text.lines().any(|line| {
            line.split_once(':')
                .is_some_and(|(key, rest)| keys.contains(&key) && !rest.starts_with(|c: char| !c.is_whitespace()))
        })
    };
    let document = yaml::parse(&Snippet::whole(text)).ok();
    let holds = |keys: &[&str]| {
        has_key(keys) || document.as_ref().is_some_and(|document| keys.iter().any(|key| document.get(key).is_some()))
    };
    if holds(&["views", "filters"]) {
        return vec![Dialect::Bases];
    }
    if holds(&["query", "types", "where", "order_by", "property_summaries"]) {
        return vec![Dialect::Mdbase];
    }
    if holds(&["formulas", "properties", "summaries"]) {
        return vec![Dialect::Bases, Dialect::Mdbase];
    }
    let mut words = text.lines().filter(|line| !line.trim_start().starts_with("//")).flat_map(str::split_whitespace);
    let (first, second) = (words.next().unwrap_or_default(), words.next());
    let is_type = ["TABLE", "LIST", "TASK", "CALENDAR"].contains(&first.to_ascii_uppercase().as_str());
    let has_clause = second.is_some_and(|word| ["where", "order", "limit", "select", "render"].contains(&word));
    match [Dialect::Dataview, Dialect::SilverBullet].into_iter().filter(compiles).collect::<Vec<_>>() {
        _ if first.starts_with('=') || is_type && first.chars().all(|c| c.is_ascii_uppercase()) => {
            vec![Dialect::Dataview]
        }
        fitting if !fitting.is_empty() && (is_type || has_clause) => fitting,
        _ if is_type => vec![Dialect::Dataview],
        _ if has_clause => vec![Dialect::SilverBullet],
        fitting => fitting.into_iter().chain([Dialect::Search, Dialect::ObsidianSearch]).collect(),
    }
}
