//! The `vaultql` command.

fn main() {}
