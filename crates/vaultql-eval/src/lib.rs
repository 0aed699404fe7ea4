//! The evaluator and function library of vaultql.
