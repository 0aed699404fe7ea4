//! The values that queries compute with. All are cheap to clone.

mod callable;
mod kind;
mod link;
mod object;
mod record;

use std::sync::Arc;

pub use callable::{Callable, Native};
pub use kind::{Kind, Kinds};
pub use link::{FileId, Link, Subpath};
pub use object::Object;
pub use record::{Overlay, Part, Record};

use crate::limits::{MAX_LIST_ITEMS, MAX_NESTING, MAX_TEXT_BYTES};
use crate::regex::Regex;
use crate::time::{Date, Duration};
use crate::{Fault, Outcome};

/// Text: inline when short, shared when long.
pub type Text = smol_str::SmolStr;

/// A value in any dialect.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Value {
    /// No value.
    #[default]
    Null,
    /// No value, where the rules tell a missing name from null.
    Undefined,
    /// True or false.
    Bool(bool),
    /// A double-precision number.
    Number(f64),
    /// Text.
    Text(Text),
    /// Text that names a tag, so that a search of its list also finds it by its parents.
    Tag(Arc<str>),
    /// A day, or an instant.
    Date(Date),
    /// A length of time.
    Duration(Arc<Duration>),
    /// A list.
    List(Arc<[Value]>),
    /// Named values in order.
    Object(Arc<Object>),
    /// An object whose fields are read from the vault when asked for.
    Record(Record),
    /// An object with one field added.
    Overlay(Arc<Overlay>),
    /// A link into the vault.
    Link(Arc<Link>),
    /// A file of the vault.
    File(FileId),
    /// A regular expression.
    Regex(Arc<Regex>),
    /// Something to show.
    Widget(Arc<Widget>),
    /// A function given as an argument.
    Function(Arc<Callable>),
    /// In a result, a cell whose evaluation failed.
    Error(Arc<str>),
}

/// Something to show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Widget {
    /// An external link: its address and the text shown.
    Url(Text, Text),
    /// An image's path, address or colour.
    Image(Text),
    /// An icon's name.
    Icon(Text),
    /// HTML.
    Html(Text),
}

impl Value {
    /// Text from anything that converts to it.
    pub fn text(text: impl Into<Text>) -> Self {
        Self::Text(text.into())
    }

    /// A list of the given values.
    pub fn list(items: impl IntoIterator<Item = Value>) -> Self {
        Self::List(items.into_iter().collect())
    }

    /// Its type.
    pub fn kind(&self) -> Kind {
        match self {
            Self::Null | Self::Undefined | Self::Error(_) => Kind::Null,
            Self::Bool(_) => Kind::Bool,
            Self::Number(_) => Kind::Number,
            Self::Text(_) | Self::Tag(_) => Kind::Text,
            Self::Date(_) => Kind::Date,
            Self::Duration(_) => Kind::Duration,
            Self::List(_) => Kind::List,
            Self::Object(_) | Self::Record(_) | Self::Overlay(_) => Kind::Object,
            Self::Link(_) => Kind::Link,
            Self::File(_) => Kind::File,
            Self::Regex(_) => Kind::Regex,
            Self::Widget(_) => Kind::Widget,
            Self::Function(_) => Kind::Function,
        }
    }

    /// Whether it is null or undefined.
    pub fn is_null(&self) -> bool {
        matches!(self, Self::Null | Self::Undefined)
    }

    /// The text, if this is text.
    pub fn as_str(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            Self::Tag(tag) => Some(tag),
            _ => None,
        }
    }

    /// The number, if this is a number.
    pub fn as_number(&self) -> Option<f64> {
        if let Self::Number(number) = self { Some(*number) } else { None }
    }

    /// The items, if this is a list.
    pub fn as_list(&self) -> Option<&[Value]> {
        if let Self::List(items) = self { Some(items) } else { None }
    }

    /// The items of a list, or else the value itself.
    pub fn items(&self) -> &[Value] {
        self.as_list().unwrap_or(std::slice::from_ref(self))
    }

    /// The value with each part that is no list or object replaced by what `convert` makes of it.
    pub fn map_leaves(&self, convert: &impl Fn(&Value) -> Value) -> Self {
        match self {
            Self::List(items) => Self::list(items.iter().map(|item| item.map_leaves(convert))),
            Self::Object(object) => object.map_values(|value| value.map_leaves(convert)).into(),
            leaf => convert(leaf),
        }
    }

    /// How many items it holds at any depth, a kilobyte of text counting as sixteen. Fails past the limits.
    pub fn weight(&self) -> Outcome<usize> {
        let mut weight = 0;
        self.weigh(0, &mut weight).map(|()| weight)
    }

    fn weigh(&self, depth: usize, weight: &mut usize) -> Outcome<()> {
        *weight += 1;
        match self {
            _ if *weight > MAX_LIST_ITEMS => {
                Err(Fault::limit(format!("a computed list has more than {MAX_LIST_ITEMS} items")))
            }
            _ if depth > 4 * MAX_NESTING => {
                Err(Fault::limit(format!("a computed value is nested more than {} deep", 4 * MAX_NESTING)))
            }
            Self::List(items) => items.iter().try_for_each(|item| item.weigh(depth + 1, weight)),
            Self::Object(object) => object.values().try_for_each(|value| value.weigh(depth + 1, weight)),
            Self::Function(function) => function.captured().iter().try_for_each(|value| value.weigh(depth + 1, weight)),
            Self::Text(text) => {
                *weight += text.len() / 64;
                check_text_length(text.len())
            }
            _ => Ok(()),
        }
    }
}

/// Fails if a computed text of so many bytes would pass the limit.
pub fn check_text_length(bytes: usize) -> Outcome<()> {
    if bytes > MAX_TEXT_BYTES {
        Err(Fault::limit(format!("a computed text is longer than {MAX_TEXT_BYTES} bytes")))
    } else {
        Ok(())
    }
}

macro_rules! conversions {
    ($($from:ty => $convert:expr),* $(,)?) => {$(
        impl From<$from> for Value {
            fn from(value: $from) -> Self {
                $convert(value)
            }
        }
    )*};
}

conversions! {
    bool => Self::Bool,
    f64 => Self::Number,
    usize => |count| Self::Number(count as f64),
    u32 => |count: u32| Self::Number(count.into()),
    &str => Self::text,
    String => Self::text,
    Text => Self::Text,
    Date => Self::Date,
    Record => Self::Record,
    Vec<Value> => |items: Vec<Value>| Self::List(items.into()),
    Duration => |duration| Self::Duration(Arc::new(duration)),
    Object => |object| Self::Object(Arc::new(object)),
    Link => |link| Self::Link(Arc::new(link)),
    Regex => |regex| Self::Regex(Arc::new(regex)),
    Widget => |widget| Self::Widget(Arc::new(widget)),
    Callable => |callable| Self::Function(Arc::new(callable)),
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}
