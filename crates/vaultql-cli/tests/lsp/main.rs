//! Drives `vaultql lsp` over its standard streams.

mod actions;
mod completion;
mod documents;
mod editor;
mod protocol;
mod vault;
