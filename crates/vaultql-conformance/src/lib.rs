//! The corpus format, runner and reports of vaultql's conformance suite.
