//! Filters: an expression, or `and`, `or` or `not` over more filters.

use vaultql_core::ir::{Expr, Operator};

use super::{Lowerer, Shape};
use crate::lower::Lowered;
use crate::syntax::yaml::Yaml;

/// The key under which a document keeps its filter, and an example of one.
#[derive(Clone, Copy)]
pub(crate) struct FilterKeys(pub &'static str, pub Shape);

impl Lowerer<'_> {
    /// The filter under the key; none if there is none, or if it has no conditions.
    pub fn filter_of(&mut self, owner: &Yaml, keys: FilterKeys) -> Lowered<Option<Expr>> {
        owner.get(keys.0).map_or(Ok(None), |filter| self.filter(filter, keys.1))
    }

    fn filter(&mut self, filter: &Yaml, shape: Shape) -> Lowered<Option<Expr>> {
        if let Some(text) = filter.scalar() {
            return if text.text().trim().is_empty() { Ok(None) } else { self.tolerantly(text, &[]).map(Some) };
        }
        if filter.is_null() {
            return Ok(None);
        }
        let entries = filter
            .entries()
            .ok_or_else(|| shape.error(filter.span, "a list of conditions needs `and:`, `or:` or `not:` above it"))?;
        let mut conditions = Vec::new();
        for (key, operands) in entries {
            let operator = match key.text() {
                "and" => Operator::And,
                "or" | "not" => Operator::Or,
                other => return Err(shape.error(key.span(), format!("a filter has no key `{other}`: it is an expression, or `and`, `or` or `not` over a list of filters"))),
            };
            let operands = operands.items().unwrap_or(std::slice::from_ref(operands));
            let operands: Vec<_> =
                operands.iter().map(|operand| self.filter(operand, shape)).collect::<Lowered<_>>()?;
            let joined = Expr::joined(operator, operands.into_iter().flatten());
            conditions.extend(if key.text() == "not" { joined.map(Expr::negated) } else { joined });
        }
        Ok(Expr::joined(Operator::And, conditions))
    }
}
