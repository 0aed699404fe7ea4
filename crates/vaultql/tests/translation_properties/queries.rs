//! Random well-typed queries, from the grammars in `grammars.yaml`.

use std::collections::HashMap;
use std::fs;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::Union;
use vaultql::Dialect;

/// How many rules deep a query may go.
const DEPTH: usize = 5;

type Rules = HashMap<String, Vec<String>>;
type Texts = BoxedStrategy<String>;

/// Queries of a dialect over the properties that `vaults` gives its notes.
pub fn queries(dialect: Dialect) -> Texts {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/translation_properties/grammars.yaml");
    let mut grammars: HashMap<String, Rules> = serde_yaml::from_str(&fs::read_to_string(path).unwrap()).unwrap();
    let rules = grammars.remove(dialect.name()).unwrap();
    let mut reachable = HashMap::new();
    for _ in 0..DEPTH {
        let deeper = rules.iter().filter_map(|(name, forms)| Some((name.as_str(), rule(forms, &reachable)?)));
        reachable = deeper.collect();
    }
    reachable["query"].clone()
}

/// Half of a rule's texts are forms without holes. They come first, so that a failure shrinks toward them.
fn rule(forms: &[String], shallower: &HashMap<&str, Texts>) -> Option<Texts> {
    let (nested, plain): (Vec<String>, Vec<String>) = forms.iter().cloned().partition(|form| form.contains('$'));
    let nested: Vec<Texts> = nested.iter().filter_map(|form| filled(form, shallower)).collect();
    let plain = (!plain.is_empty()).then(|| select(plain).boxed());
    let nested = (!nested.is_empty()).then(|| Union::new(nested).boxed());
    let halves: Vec<Texts> = plain.into_iter().chain(nested).collect();
    (!halves.is_empty()).then(|| Union::new(halves).boxed())
}

/// None if a hole names a rule that has no text at this depth.
fn filled(form: &str, shallower: &HashMap<&str, Texts>) -> Option<Texts> {
    let mut pieces = form.split('$');
    let mut parts = vec![Just(pieces.next()?.to_owned()).boxed()];
    for piece in pieces {
        let (name, rest) = piece.split_at(piece.find(|c: char| !c.is_ascii_lowercase()).unwrap_or(piece.len()));
        parts.extend([shallower.get(name)?.clone(), Just(rest.to_owned()).boxed()]);
    }
    Some(parts.prop_map(|parts| parts.concat()).boxed())
}
