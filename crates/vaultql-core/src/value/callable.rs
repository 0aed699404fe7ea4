//! Functions as values.

use std::fmt;
use std::sync::Arc;

use super::Value;
use crate::Outcome;
use crate::ir::Lambda;

/// A function given as an argument.
#[derive(Clone, Debug, PartialEq)]
pub enum Callable {
    /// A function of the query, with the variables around it.
    Closure(Arc<Lambda>, Vec<Value>),
    /// A function of the host program.
    Native(Native),
}

impl Callable {
    pub(super) fn captured(&self) -> &[Value] {
        match self {
            Self::Closure(_, captured) => captured,
            Self::Native(_) => &[],
        }
    }
}

type Body = dyn Fn(&[Value]) -> Outcome + Send + Sync;

/// A function of the host program.
#[derive(Clone)]
pub struct Native(Arc<Body>);

impl Native {
    /// Wraps a function.
    pub fn new(body: impl Fn(&[Value]) -> Outcome + Send + Sync + 'static) -> Self {
        Self(Arc::new(body))
    }

    /// Calls it.
    pub fn call(&self, arguments: &[Value]) -> Outcome {
        (self.0)(arguments)
    }
}

impl fmt::Debug for Native {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Native")
    }
}

impl PartialEq for Native {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}
