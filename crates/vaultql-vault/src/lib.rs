//! Reads a folder of Markdown into notes for vaultql.
