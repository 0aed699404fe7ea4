//! Tells a SilverBullet space from an Obsidian vault.

use std::path::Path;

/// What SilverBullet writes into a space, and an Obsidian vault could hold by chance.
const SIGNS: [&str; 3] = ["SETTINGS.md", "_plug", "Library/Core"];

/// Whether the folder is a SilverBullet space: it has SilverBullet's database or, lacking `.obsidian`, one of
/// `SETTINGS.md`, `_plug` and `Library/Core`.
pub fn is_silverbullet_space(root: &Path) -> bool {
    let has = |path: &str| root.join(path).exists();
    // Where file names ignore case, an ordinary note called `Settings` must not pass for SilverBullet's.
    let is_spelled = |path: &str| {
        root.read_dir()
            .is_ok_and(|entries| entries.flatten().any(|entry| Path::new(path).starts_with(entry.file_name())))
    };
    has(".silverbullet.db")
        || has(".silverbullet.db.json")
        || !has(".obsidian") && SIGNS.into_iter().any(|sign| has(sign) && is_spelled(sign))
}
