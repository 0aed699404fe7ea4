//! Bounds on the work that one file can cause. Passing one costs a warning with the file's path.

/// The largest file that is read, in bytes. A larger note is treated as empty.
pub const MAX_FILE_BYTES: usize = 16 * 1024 * 1024;

/// How deep quotes and lists may nest, where two columns of indentation count as a level. A deeper line is plain text.
pub const MAX_MARKDOWN_NESTING: usize = 200;

/// How deep YAML's lists and mappings may nest.
pub const MAX_YAML_DEPTH: usize = 100;

/// How much aliases may add to one YAML document, counting one for each value and each byte of text.
pub const MAX_YAML_ALIAS_EXPANSION: usize = 1_000_000;

/// How many symbolic links to folders one path may pass through.
pub const MAX_FOLDER_LINKS: usize = 3;
