//! What a translation takes and gives.

use vaultql_core::ir::{Program, Query};
use vaultql_core::time::Clock;
use vaultql_core::{Diagnostic, FileId, Text};
use vaultql_vault::Vault;

use crate::Dialect;

/// A program to translate, and what is known beside it.
#[derive(Clone, Copy)]
pub struct Request<'r> {
    /// The program.
    pub program: &'r Program,
    /// Its text.
    pub text: &'r str,
    /// Its queries that are wanted.
    pub queries: &'r [&'r Query],
    /// The dialect that it was written in.
    pub from: Dialect,
    /// The dialect that is wanted.
    pub to: Dialect,
    /// The vault from which to learn the properties' types, spellings and places.
    pub vault: Option<&'r Vault>,
    /// The note that holds the query.
    pub this: Option<FileId>,
    /// The clock with which the vault is read.
    pub clock: Clock,
    /// Whether to warn of the edges rather than guard them.
    pub idiomatic: bool,
}

/// One query or expression in the target dialect.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Emitted {
    /// The name of the view that it came from.
    pub view: Option<Text>,
    /// Its text.
    pub text: String,
    /// Which of the original's columns each stands for, as pairs of their positions.
    pub columns: Vec<(usize, usize)>,
}

/// The outcome of a translation.
#[derive(Clone, Debug, Default)]
pub struct Translated {
    /// The whole output; none if there is an error.
    pub output: Option<String>,
    /// Each query on its own.
    pub parts: Vec<Emitted>,
    /// Each difference as a warning, and each refusal as an error.
    pub diagnostics: Vec<Diagnostic>,
    /// The keys, as the notes write them, of the inline fields that the target cannot see.
    pub inline_fields: Vec<Text>,
}
