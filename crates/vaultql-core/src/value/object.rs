//! Named values in the order in which they were written.

use rustc_hash::FxHashMap;

use super::{Text, Value};

/// Named values in order. Most objects have a handful of keys, so a search beats a hash table.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Object {
    entries: Vec<(Text, Value)>,
}

/// Above this many keys, building an object finds repeats by hashing, to stay linear.
const FEW_KEYS: usize = 24;

impl Object {
    /// An object with no keys.
    pub const fn new() -> Self {
        Self { entries: Vec::new() }
    }

    /// The value under `key`.
    pub fn get(&self, key: &str) -> Option<&Value> {
        self.entries.iter().find(|(name, _)| name == key).map(|(_, value)| value)
    }

    /// Sets `key`, which keeps its place if it has one.
    pub fn insert(&mut self, key: impl Into<Text>, value: Value) {
        let key = key.into();
        match self.entries.iter_mut().find(|(name, _)| *name == key) {
            Some(entry) => entry.1 = value,
            None => self.entries.push((key, value)),
        }
    }

    /// The keys and their values.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&Text, &Value)> + Clone {
        self.entries.iter().map(|(key, value)| (key, value))
    }

    /// The keys.
    pub fn keys(&self) -> impl ExactSizeIterator<Item = &Text> + Clone {
        self.entries.iter().map(|(key, _)| key)
    }

    /// The values.
    pub fn values(&self) -> impl ExactSizeIterator<Item = &Value> + Clone {
        self.entries.iter().map(|(_, value)| value)
    }

    /// The same keys, each with what `convert` makes of its value.
    pub fn map_values(&self, mut convert: impl FnMut(&Value) -> Value) -> Self {
        Self { entries: self.entries.iter().map(|(key, value)| (key.clone(), convert(value))).collect() }
    }

    /// How many keys there are.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether there are no keys.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }
}

/// A repeated key keeps its first place and its last value.
impl From<Vec<(Text, Value)>> for Object {
    fn from(mut entries: Vec<(Text, Value)>) -> Self {
        let repeats = |at: usize| entries[..at].iter().any(|(key, _)| *key == entries[at].0);
        if entries.len() <= FEW_KEYS && !(1..entries.len()).any(repeats) {
            entries.shrink_to_fit();
            return Self { entries };
        }
        let mut places = FxHashMap::default();
        let mut distinct: Vec<(Text, Value)> = Vec::with_capacity(entries.len());
        for (key, value) in entries {
            let place = *places.entry(key.clone()).or_insert(distinct.len());
            match distinct.get_mut(place) {
                Some(entry) => entry.1 = value,
                None => distinct.push((key, value)),
            }
        }
        Self { entries: distinct }
    }
}

impl<Key: Into<Text>> FromIterator<(Key, Value)> for Object {
    fn from_iter<I: IntoIterator<Item = (Key, Value)>>(entries: I) -> Self {
        entries.into_iter().map(|(key, value)| (key.into(), value)).collect::<Vec<_>>().into()
    }
}
