//! The values that queries compute with. All are cheap to clone.

mod link;
mod object;

use std::sync::Arc;

pub use link::{FileId, Link, Subpath};
pub use object::Object;

/// Text: inline when short, shared when long.
pub type Text = smol_str::SmolStr;

/// A value in any dialect.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Value {
    /// No value.
    #[default]
    Null,
    /// True or false.
    Bool(bool),
    /// A double-precision number.
    Number(f64),
    /// Text.
    Text(Text),
    /// A list.
    List(Arc<[Value]>),
    /// Named values in order.
    Object(Arc<Object>),
    /// A link into the vault.
    Link(Arc<Link>),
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

    /// The text, if this is text.
    pub fn as_str(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }
}

impl From<Object> for Value {
    fn from(object: Object) -> Self {
        Self::Object(Arc::new(object))
    }
}
