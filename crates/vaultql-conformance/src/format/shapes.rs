//! Keys that take more than one shape. Serde's untagged enums would lose the line and the cause of a mistake.

use std::collections::BTreeMap;
use std::fmt;
use std::marker::PhantomData;

use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer, StrDeserializer};
use serde::de::{Error, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value as Json;
use serde_yaml::Value as Yaml;
use vaultql::Dialect;

pub fn present<'de, D: Deserializer<'de>, T: Deserialize<'de>>(deserializer: D) -> Result<Option<T>, D::Error> {
    T::deserialize(deserializer).map(Some)
}

/// Text, or a mapping.
#[derive(Clone, Debug)]
pub enum TextOr<T> {
    Text(String),
    Map(T),
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for TextOr<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Shape<T>(PhantomData<T>);

        impl<'de, T: Deserialize<'de>> Visitor<'de> for Shape<T> {
            type Value = TextOr<T>;

            fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str("text or a mapping")
            }

            fn visit_str<E: Error>(self, text: &str) -> Result<Self::Value, E> {
                Ok(TextOr::Text(text.to_owned()))
            }

            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
                T::deserialize(MapAccessDeserializer::new(map)).map(TextOr::Map)
            }
        }

        deserializer.deserialize_any(Shape(PhantomData))
    }
}

/// One dialect, or a list of them.
#[derive(Clone, Debug)]
pub struct Dialects(pub Vec<Dialect>);

impl<'de> Deserialize<'de> for Dialects {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Shape;

        impl<'de> Visitor<'de> for Shape {
            type Value = Vec<Dialect>;

            fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str("a dialect or a list of dialects")
            }

            fn visit_str<E: Error>(self, name: &str) -> Result<Self::Value, E> {
                Dialect::deserialize(StrDeserializer::new(name)).map(|dialect| vec![dialect])
            }

            fn visit_seq<A: SeqAccess<'de>>(self, names: A) -> Result<Self::Value, A::Error> {
                Vec::deserialize(SeqAccessDeserializer::new(names))
            }
        }

        deserializer.deserialize_any(Shape).map(Self)
    }
}

/// The error that a case expects.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ExpectedError {
    /// Any error.
    Any,
    /// One with this code.
    Code(String),
}

impl<'de> Deserialize<'de> for ExpectedError {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match Yaml::deserialize(deserializer)? {
            Yaml::Bool(true) => Ok(Self::Any),
            Yaml::String(code) => Ok(Self::Code(code)),
            _ => Err(D::Error::custom("`error` is `true` or a code")),
        }
    }
}

/// A mapping in which no key is repeated.
#[derive(Clone, Debug, Serialize)]
pub struct Unique<K, V>(pub BTreeMap<K, V>);

impl<K, V> Default for Unique<K, V> {
    fn default() -> Self {
        Self(BTreeMap::new())
    }
}

impl<'de, K: Deserialize<'de> + Ord + fmt::Display, V: Deserialize<'de>> Deserialize<'de> for Unique<K, V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Shape<K, V>(BTreeMap<K, V>);

        impl<'de, K: Deserialize<'de> + Ord + fmt::Display, V: Deserialize<'de>> Visitor<'de> for Shape<K, V> {
            type Value = BTreeMap<K, V>;

            fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str("a mapping")
            }

            fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self::Value, A::Error> {
                while let Some((key, value)) = map.next_entry()? {
                    if self.0.contains_key(&key) {
                        return Err(A::Error::custom(format!("the key `{key}` is repeated")));
                    }
                    self.0.insert(key, value);
                }
                Ok(self.0)
            }
        }

        deserializer.deserialize_map(Shape(BTreeMap::new())).map(Self)
    }
}

/// A value in the command line's JSON form.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(try_from = "Yaml")]
pub struct Stated(pub Json);

impl TryFrom<Yaml> for Stated {
    type Error = String;

    fn try_from(yaml: Yaml) -> Result<Self, String> {
        fits_json(&yaml)?;
        let json = serde_json::to_value(yaml).map_err(|error| error.to_string())?;
        vaultql::Value::deserialize(&json).map_err(|error| error.to_string())?;
        Ok(Self(json))
    }
}

/// Refuses what the conversion to JSON would silently turn into something else.
fn fits_json(yaml: &Yaml) -> Result<(), String> {
    match yaml {
        Yaml::Number(number) if !number.is_finite() => {
            Err(format!("write `{number}` as `{{ $number: NaN }}`, `Infinity` or `-Infinity`"))
        }
        Yaml::Tagged(tagged) => Err(format!("`{}` is a YAML tag; put the text in quotes", tagged.tag)),
        Yaml::Sequence(items) => items.iter().try_for_each(fits_json),
        Yaml::Mapping(entries) => entries.values().try_for_each(fits_json),
        _ => Ok(()),
    }
}
