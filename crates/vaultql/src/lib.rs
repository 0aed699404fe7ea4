//! Compile, run and translate Dataview, Obsidian Bases, mdbase, SilverBullet and search queries over Markdown notes.
