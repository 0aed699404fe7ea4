//! Reads a folder of Markdown into notes for vaultql.
//!
//! A [`Vault`] lists its files when it opens and reads nothing more until a [`Note`] is asked for something. What
//! is parsed is cached; the text is not.
//!
//! This crate is internal: its interface may change in any release. Use the `vaultql` crate.

mod backlinks;
mod body;
mod bookmarks;
mod cache;
mod characters;
mod csv;
pub mod encoding;
pub mod finder;
mod frontmatter;
pub mod limits;
mod link;
mod names;
mod note;
pub mod objects;
mod resolve;
mod source;
mod summary;
mod threads;
mod update;
mod vault;
mod warning;
pub mod yaml;

pub use body::{BodyLink, Heading, InlineField, ListItem, Outline, Tag, outline, tags_in};
pub use cache::Needs;
pub use csv::Csv;
pub use frontmatter::body_start;
pub use link::WrittenLink;
pub use names::{normalize_heading, sanitize_key};
pub use note::{Contents, Note};
pub use source::{Folder, Listing, Memory, Source, Stat};
pub use summary::{FieldKey, TagKey};
pub use threads::STACK_BYTES;
pub use vault::Vault;
pub use warning::Warning;
