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

impl Link {
    /// A link to a file, written with its whole path.
    pub fn to_file(file: FileId, path: &Text) -> Self {
        Self { path: path.clone(), written: path.clone(), file: Some(file), ..Self::default() }
    }

    /// The subpath as it follows a `#`.
    pub fn subpath_text(&self) -> Option<String> {
        self.subpath.as_ref().map(|subpath| match subpath {
            Subpath::Heading(heading) => heading.to_string(),
            Subpath::Block(id) => format!("^{id}"),
        })
    }

    /// The target as written, with its subpath.
    pub fn target(&self) -> String {
        self.subpath_text().map_or_else(|| self.written.to_string(), |subpath| format!("{}#{subpath}", self.written))
    }

    /// The text to show: the one given, else the file's name and the subpath.
    pub fn label(&self) -> String {
        let name = self.written.rsplit('/').next().unwrap_or_default();
        let name = name.strip_suffix(".md").unwrap_or(name);
        match (&self.display, &self.subpath) {
            (Some(display), _) if !display.is_empty() => display.to_string(),
            (_, Some(Subpath::Heading(part) | Subpath::Block(part))) => format!("{name} > {part}"),
            _ => name.to_owned(),
        }
    }

    /// Whether both lead to one file, or else are written alike.
    pub fn same_file(&self, other: &Self) -> bool {
        self.file == other.file && (self.file.is_some() || self.path == other.path)
    }
}
