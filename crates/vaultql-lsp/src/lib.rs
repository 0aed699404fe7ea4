//! A language server for the queries in Markdown notes and .base files.
