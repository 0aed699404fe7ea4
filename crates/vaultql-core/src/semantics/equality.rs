//! When two values are equal.

use super::{Semantics, collation, order};
use crate::rules::{Equality, NullEquality};
use crate::{Kind, Link, Value};

impl Semantics {
    /// Whether the equality operator holds.
    pub fn equal(self, left: &Value, right: &Value) -> bool {
        let equality = self.rules.equality;
        match (left.as_str().zip(right.as_str()), equality) {
            (Some((left, right)), Equality::Ordered) => collation::collate_alike(left, right),
            (Some((left, right)), _) => left == right,
            (None, Equality::Ordered) => match (left, right) {
                (Value::Link(left), Value::Link(right)) => left.same_file(right) && left.subpath == right.subpath,
                _ => order::by_type(left, right).is_eq(),
            },
            (None, Equality::ListAware) => self.equal_in_lists(left, right),
            (None, Equality::Loose | Equality::Strict) => self.equal_deeply(left, right),
        }
    }

    fn equal_deeply(self, left: &Value, right: &Value) -> bool {
        let loose = self.rules.equality == Equality::Loose;
        let scalar = |value: &Value| matches!(value.kind(), Kind::Number | Kind::Bool | Kind::Text);
        match (left, right) {
            (Value::Null, other) | (other, Value::Null) => {
                other.is_null() || self.rules.null_equality == NullEquality::EmptyText && other.as_str() == Some("")
            }
            (Value::List(left), Value::List(right)) => {
                left.len() == right.len() && left.iter().zip(right.iter()).all(|(left, right)| self.equal(left, right))
            }
            (Value::Object(left), Value::Object(right)) => {
                left.len() == right.len()
                    && left.iter().all(|(key, left)| right.get(key).is_some_and(|right| self.equal(left, right)))
            }
            (Value::Link(left), Value::Link(right)) => left.same_file(right),
            (Value::Link(link), Value::Text(text)) | (Value::Text(text), Value::Link(link)) => spells(text, link),
            (Value::Duration(_), Value::Number(_)) | (Value::Number(_), Value::Duration(_)) if loose => false,
            _ if loose && scalar(left) && scalar(right) => self.to_number(left) == self.to_number(right),
            _ => self.measures(left, right).map_or(left == right, |(left, right)| left == right),
        }
    }

    fn equal_in_lists(self, left: &Value, right: &Value) -> bool {
        let compound = |value: &Value| matches!(value.kind(), Kind::List | Kind::Object | Kind::Regex);
        let holds = |items: &[Value], wanted: &Value| items.iter().any(|item| self.identical(item, wanted));
        match (left, right) {
            (Value::List(left), Value::List(right)) => {
                left.len() == right.len() && left.iter().all(|item| holds(right, item))
            }
            (Value::List(items), _) => holds(items, right),
            _ if left.is_null() || right.is_null() => left.is_null() && right.is_null(),
            _ if compound(left) && compound(right) => self.identical(left, right),
            _ if compound(left) || compound(right) => {
                let primitive =
                    |value: &Value| if compound(value) { Value::text(self.text(value)) } else { value.clone() };
                self.equal(&primitive(left), &primitive(right))
            }
            _ => self.to_number(left) == self.to_number(right),
        }
    }

    /// JavaScript's test for membership: no coercion, NaN is itself, and lists and objects must be the same one.
    pub fn identical(self, left: &Value, right: &Value) -> bool {
        match (left, right) {
            (Value::Number(left), Value::Number(right)) => left == right || left.is_nan() && right.is_nan(),
            (Value::List(left), Value::List(right)) => std::sync::Arc::ptr_eq(left, right),
            (Value::Object(left), Value::Object(right)) => std::sync::Arc::ptr_eq(left, right),
            _ => left == right,
        }
    }
}

/// Whether the text is a wikilink with this link's target.
fn spells(text: &str, link: &Link) -> bool {
    let inside = text.strip_prefix("[[").and_then(|text| text.strip_suffix("]]"));
    let target = inside.and_then(|inside| inside.split(['|', '#']).next());
    let name = link.path.strip_suffix(".md").unwrap_or(&link.path);
    target.is_some_and(|target| {
        target == link.written || target == link.path || target == name || name.rsplit('/').next() == Some(target)
    })
}
