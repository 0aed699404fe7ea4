//! Links between files.

use super::Text;

/// A file's place in its vault's list, which is in the order of the paths' bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FileId(pub u32);

/// The part of a file that a link points at.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Subpath {
    /// The text after `#`.
    Heading(Text),
    /// The id after `#^`.
    Block(Text),
}

/// A link into the vault.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Link {
    /// The target's vault path if it exists, else the target as written.
    pub path: Text,
    /// The target as written, without its subpath.
    pub written: Text,
    /// The target, if it exists.
    pub file: Option<FileId>,
    /// The heading or block inside the target.
    pub subpath: Option<Subpath>,
    /// The text shown in place of the target.
    pub display: Option<Text>,
    /// Whether the target is shown in place: `![[…]]`.
    pub embed: bool,
}
