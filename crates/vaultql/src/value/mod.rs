//! The values in results and in records.

mod convert;
mod json;

use std::fmt;

use vaultql_core::{number, time};

/// A value. As JSON, what JSON lacks is tagged: `{"$date": "2025-01-31"}`.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// No value.
    #[default]
    Null,
    /// True or false.
    Bool(bool),
    /// A number, which may be infinite or NaN.
    Number(f64),
    /// Text.
    Text(String),
    /// A day or an instant.
    Date(Date),
    /// A length of time.
    Duration(Duration),
    /// A link into the vault, or a file of it.
    Link(Box<Link>),
    /// A link out of the vault, whose `path` is its address.
    Url(Box<Link>),
    /// A list.
    List(Vec<Value>),
    /// Named values in order.
    Object(Object),
    /// A regular expression, as `/pattern/flags`.
    Regex(String),
    /// An image's path, address or colour.
    Image(String),
    /// An icon's name.
    Icon(String),
    /// HTML, as the query made it: it is not sanitised.
    Html(String),
    /// A cell whose evaluation failed, with the cause.
    Error(String),
}

/// A day, or an instant with its offset. It displays in ISO 8601.
#[derive(Clone, Copy, Debug)]
pub struct Date(time::Date);

impl Date {
    /// The date that `2025-01-31` or `2025-01-31T14:30:00+01:00` spells. Without an offset, a time is in UTC.
    pub fn parse(text: &str) -> Option<Self> {
        time::DateSyntax::Offset.parse(text, time::Zone::UTC).map(Self)
    }

    /// Milliseconds since the epoch; for a day, those of its start.
    pub fn unix_millis(self) -> i64 {
        self.0.millis()
    }

    /// Whether it has a time of day.
    pub fn has_time(self) -> bool {
        self.0.has_time()
    }
}

impl PartialEq for Date {
    fn eq(&self, other: &Self) -> bool {
        if self.has_time() || other.has_time() {
            self.unix_millis() == other.unix_millis()
        } else {
            self.0.wall() == other.0.wall()
        }
    }
}

impl fmt::Display for Date {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.iso())
    }
}

/// A length of time. It displays in ISO 8601, and equals another of its length.
#[derive(Clone, Debug)]
pub struct Duration(Box<time::Duration>);

impl Duration {
    /// The duration that `P1M2DT3H` spells. Amounts may be negative or fractional.
    pub fn parse(text: &str) -> Option<Self> {
        time::Duration::from_iso(text).map(|duration| Self(Box::new(duration)))
    }

    /// Its length, with 30 days in a month and 365 in a year.
    pub fn millis(&self) -> f64 {
        self.0.millis()
    }
}

impl PartialEq for Duration {
    fn eq(&self, other: &Self) -> bool {
        (self.millis() - other.millis()).abs() < 0.5
    }
}

impl fmt::Display for Duration {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.iso())
    }
}

/// A link.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Link {
    /// The target's path in the vault if it exists, else the target as written.
    pub path: String,
    /// A heading's text, or `^` and a block's id.
    pub subpath: Option<String>,
    /// The text shown in place of the target.
    pub display: Option<String>,
    /// Whether the target is shown in place.
    pub embed: bool,
}

impl Link {
    /// A link to a path.
    pub fn new(path: impl Into<String>) -> Self {
        Self { path: path.into(), ..Self::default() }
    }

    /// The text to show: the one given, else the file's name and the subpath.
    pub fn label(&self) -> String {
        convert::core_link(self).label()
    }
}

/// Named values in order. Two objects are equal whatever their order.
#[derive(Clone, Debug, Default)]
pub struct Object(Vec<(String, Value)>);

impl Object {
    /// The value under a key.
    pub fn get(&self, key: &str) -> Option<&Value> {
        self.iter().find(|(name, _)| *name == key).map(|(_, value)| value)
    }

    /// The keys and their values.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, &Value)> {
        self.0.iter().map(|(key, value)| (key.as_str(), value))
    }

    /// How many keys there are.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are no keys.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl PartialEq for Object {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().all(|(key, value)| other.get(key) == Some(value))
    }
}

/// Of two entries with one key, the later wins.
impl<K: Into<String>, V: Into<Value>> FromIterator<(K, V)> for Object {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        let (mut kept, mut places) = (Vec::<(String, Value)>::new(), std::collections::HashMap::<String, usize>::new());
        for (key, value) in entries {
            let (key, value) = (key.into(), value.into());
            match *places.entry(key.clone()).or_insert(kept.len()) {
                at if at < kept.len() => kept[at].1 = value,
                _ => kept.push((key, value)),
            }
        }
        Self(kept)
    }
}

/// The value for a person to read: null is empty, a link is its label, and a duration is in words.
impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Null => Ok(()),
            Self::Bool(flag) => write!(out, "{flag}"),
            Self::Number(value) => out.write_str(&number::to_text(*value)),
            Self::Text(text)
            | Self::Regex(text)
            | Self::Image(text)
            | Self::Icon(text)
            | Self::Html(text)
            | Self::Error(text) => out.write_str(text),
            Self::Date(date) => out.write_str(&date.0.local_iso().replacen('T', " ", 1)),
            Self::Duration(duration) => out.write_str(&duration.0.in_words()),
            Self::Link(link) => out.write_str(&link.label()),
            Self::Url(link) => out.write_str(link.display.as_ref().unwrap_or(&link.path)),
            Self::List(items) => out.write_str(&items.iter().map(Self::to_string).collect::<Vec<_>>().join(", ")),
            Self::Object(object) => write!(
                out,
                "{{{}}}",
                object.iter().map(|(key, value)| format!("{key}: {value}")).collect::<Vec<_>>().join(", ")
            ),
        }
    }
}

macro_rules! conversions {
    ($($from:ty => $variant:ident),*) => {$(
        impl From<$from> for Value {
            fn from(value: $from) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}

conversions!(bool => Bool, f64 => Number, i32 => Number, &str => Text, String => Text, Date => Date, Duration => Duration, Link => Link, Vec<Value> => List, Object => Object);
