//! The functions of links, files, pages and searches.

use super::{Case, Quantifier};

/// Functions of links and files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LinkFn {
    /// A link to a path, taken as it is, from the query's note.
    ToPath,
    /// A link to a file, or to a target with its heading, from the row's note.
    ToTarget,
    /// The link, embedded or not.
    Embed,
    /// An object of a link's parts.
    Parts,
    /// The file that a link or a target leads to.
    AsFile,
    /// The note that a link or a target leads to.
    AsNote,
    /// Whether the first argument's file links to the second.
    HasLink,
    /// Whether the first argument leads to the second.
    LeadsTo,
    /// Whether a file has any of the tags, or one nested in them.
    HasTag,
    /// Whether a file's frontmatter has a key.
    HasProperty,
    /// Whether a file lies in a folder, at any depth.
    InFolder,
    /// As `InFolder`; if there is no such folder, whether it is the file with that path.
    AtPath,
    /// Whether the second argument's file, which must exist if it is named, links to the first.
    LinkedFrom,
}

/// What a file has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum FileField {
    /// The file itself.
    Itself,
    /// The path in the vault.
    Path,
    /// The path without `.md`.
    PageName,
    /// The name without the extension.
    Stem,
    /// The name with the extension.
    Name,
    /// The name, with the extension unless that is `md`.
    Title,
    /// The name that its type chooses for it.
    DisplayName,
    /// The folder, which is empty at the root.
    Folder,
    /// The folder, which is `/` at the root.
    FolderOrSlash,
    /// The extension.
    Extension,
    /// The size in bytes.
    Size,
    /// When it was made.
    Created,
    /// When it last changed.
    Modified,
    /// The day on which it was made.
    CreatedDay,
    /// The day on which it last changed.
    ModifiedDay,
    /// The day in its name or its `date` field.
    Day,
    /// A link to it.
    Link,
    /// The frontmatter as written.
    Frontmatter,
    /// The frontmatter with dates and links recognised.
    Properties,
    /// The tags as written.
    Tags,
    /// The tags and their parents.
    TagsWithParents,
    /// The aliases.
    Aliases,
    /// The links in it.
    Links,
    /// The embeds in it.
    Embeds,
    /// What links to it.
    Backlinks,
    /// The list items.
    Items,
    /// The list items that are tasks.
    Tasks,
    /// Whether it is bookmarked.
    Bookmarked,
    /// The text after the frontmatter.
    Body,
    /// The whole text.
    Contents,
}

/// Functions with JavaScript's conversions, over dates that are text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ScriptFn {
    /// Whether the first argument is in a list or a text.
    In,
    /// Whether a value's text matches a pattern; true to say that it must, false that it must not.
    Matches(bool),
    /// Replaces pairs of a text or regex and its replacement.
    ReplacePairs,
    /// The `length` of a value that is not null.
    Count,
    /// The item or field of a value that is not null.
    At,
    /// The first argument, or the second if that is undefined.
    OrElse,
    /// The value as JSON.
    Json,
    /// The value as YAML.
    Yaml,
    /// The value's text between double braces.
    Directive,
    /// The local day of a timestamp or a date's text.
    Day,
    /// The day so many days from today.
    DayFromToday(i8),
    /// The first day of this week.
    WeekStart,
    /// The time, around a separator.
    Time(char),
    /// Whether a page exists.
    PageExists,
    /// The text of a page or of a part of it.
    ReadPage,
    /// A template's text for a value.
    Template,
    /// A page's template for each row, or for all at once.
    Render(Quantifier),
    /// The value as a template shows it.
    Show,
    /// Whether a template's condition holds, which an empty list does not.
    Holds,
    /// The texts that a function makes of a list's items, joined.
    Each,
}

/// A stretch of a note.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Stretch {
    Line,
    Block,
    Section,
    Task,
    OpenTask,
    DoneTask,
}

/// Functions that search the texts of a value: itself, or its items at any depth.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SearchFn {
    /// Whether one holds a text.
    Includes(Case),
    /// Whether one is a text.
    Is(Case),
    /// Whether one matches a regex.
    Matches,
    /// Whether one is not blank.
    Filled,
    /// Whether they hold something near a text.
    Resembles,
    /// How far from a text their nearest part is, or 0 if none is near.
    Distance,
    /// Whether one is below a number or a text.
    Below,
    /// Whether one is above a number or a text.
    Above,
    /// The stretches of a note's text.
    Stretches(Stretch),
    /// Whether a function holds for the name and value of some field of an object.
    AnyField,
}
