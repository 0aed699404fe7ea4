//! Choosing cases by dialect, feature and name.

use vaultql::Dialect;

use crate::Case;

/// Which cases to run. A case must fit one entry of each list that is not empty.
#[derive(Clone, Debug, Default)]
pub struct Filter {
    /// The dialects of the source.
    pub dialects: Vec<Dialect>,
    /// Features.
    pub features: Vec<String>,
    /// Parts of an identifier, in any case.
    pub names: Vec<String>,
}

impl Filter {
    /// Whether a case is chosen.
    pub fn admits(&self, case: &Case) -> bool {
        let named = |name: &String| case.id().to_lowercase().contains(&name.to_lowercase());
        (self.dialects.is_empty() || self.dialects.contains(&case.dialect))
            && (self.features.is_empty() || self.features.contains(&case.feature))
            && (self.names.is_empty() || self.names.iter().any(named))
    }
}
