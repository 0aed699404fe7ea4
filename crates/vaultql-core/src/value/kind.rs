//! The types of values, and sets of them.

use std::fmt;
use std::ops::BitOr;

/// The type of a value. They stand in the order of Dataview's names for them, by which it sorts mixed values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(missing_docs)]
pub enum Kind {
    Null,
    List,
    Bool,
    Date,
    Duration,
    Function,
    Link,
    Number,
    File,
    Object,
    Regex,
    Text,
    /// Something to show: an external link, an image, an icon or HTML.
    Widget,
}

impl Kind {
    /// Every type.
    pub const ALL: [Self; 13] = [
        Self::Text,
        Self::Number,
        Self::Bool,
        Self::Date,
        Self::Duration,
        Self::Link,
        Self::File,
        Self::List,
        Self::Object,
        Self::Regex,
        Self::Widget,
        Self::Function,
        Self::Null,
    ];

    /// Its name in messages.
    pub fn name(self) -> &'static str {
        [
            "null", "list", "boolean", "date", "duration", "function", "link", "number", "file", "object", "regex",
            "text", "widget",
        ][self as usize]
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

/// A set of types.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Kinds(u16);

#[allow(missing_docs)]
impl Kinds {
    pub const NONE: Self = Self(0);
    pub const ANY: Self = Self((1 << Kind::ALL.len()) - 1);
    pub const NULL: Self = Self::of(Kind::Null);
    pub const BOOL: Self = Self::of(Kind::Bool);
    pub const NUMBER: Self = Self::of(Kind::Number);
    pub const TEXT: Self = Self::of(Kind::Text);
    pub const DATE: Self = Self::of(Kind::Date);
    pub const DURATION: Self = Self::of(Kind::Duration);
    pub const LINK: Self = Self::of(Kind::Link);
    pub const FILE: Self = Self::of(Kind::File);
    pub const LIST: Self = Self::of(Kind::List);
    pub const OBJECT: Self = Self::of(Kind::Object);
    pub const REGEX: Self = Self::of(Kind::Regex);
    pub const WIDGET: Self = Self::of(Kind::Widget);
    pub const FUNCTION: Self = Self::of(Kind::Function);
}

impl Kinds {
    /// The set of one type.
    pub const fn of(kind: Kind) -> Self {
        Self(1 << kind as u16)
    }

    /// Whether the type is in the set.
    pub fn has(self, kind: Kind) -> bool {
        self.0 & Self::of(kind).0 != 0
    }

    /// The types in both sets.
    pub fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    /// The types that are not in `other`.
    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// The types in the set.
    pub fn iter(self) -> impl Iterator<Item = Kind> {
        Kind::ALL.into_iter().filter(move |&kind| self.has(kind))
    }
}

impl BitOr for Kinds {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl FromIterator<Kind> for Kinds {
    fn from_iter<I: IntoIterator<Item = Kind>>(kinds: I) -> Self {
        kinds.into_iter().fold(Self::NONE, |set, kind| set | Self::of(kind))
    }
}

impl fmt::Display for Kinds {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::ANY => formatter.write_str("any"),
            _ if self.iter().count() + 1 == Self::ANY.iter().count() && !self.has(Kind::Null) => {
                formatter.write_str("any but null")
            }
            _ => formatter.write_str(&self.iter().map(Kind::name).collect::<Vec<_>>().join(" or ")),
        }
    }
}
