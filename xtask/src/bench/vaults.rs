//! Seeded vaults of made-up notes, each of about 2 KB.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use fastrand::Rng;

const KINDS: [&str; 10] =
    ["books", "projects", "people", "meetings", "ideas", "recipes", "papers", "trips", "films", "tools"];
const STATUSES: [&str; 4] = ["todo", "active", "blocked", "done"];
const SYLLABLES: [&str; 15] =
    ["ka", "lo", "mi", "ne", "ru", "sa", "ti", "vo", "be", "da", "fe", "gu", "hi", "jo", "pe"];

/// So many consecutive notes share the name of a subfolder, under each kind.
const BATCH: usize = 2000;

/// A vault of `count` notes under `folder`. For `render` and `migrate` it also has a note that holds `queries`, and
/// for every 2,000 notes one with a query on a subfolder.
pub fn of_notes(folder: &Path, count: usize, queries: &[&str]) -> Result<PathBuf> {
    let vault = kept(folder.join(format!("notes-{count}")), |vault| {
        let mut author = Author::new(count);
        for number in 0..count {
            let kind = KINDS[number % KINDS.len()];
            let subfolder = vault.join(format!("{kind}/{:03}", number / BATCH));
            if number % BATCH < KINDS.len() {
                fs::create_dir_all(&subfolder)?;
            }
            fs::write(subfolder.join(format!("Note {number}.md")), author.frontmatter(kind) + &author.body(number))?;
        }
        for batch in 0..count.div_ceil(BATCH) {
            let query = format!("TABLE status FROM \"books/{batch:03}\" WHERE rating > 8");
            fs::write(vault.join(format!("Shelf {batch}.md")), fenced(&query))?;
        }
        Ok(())
    })?;
    fs::write(vault.join("Dashboard.md"), queries.iter().copied().map(fenced).collect::<String>())?;
    Ok(vault)
}

/// A vault under `folder` whose one note is as long as `length` others.
pub fn of_long_note(folder: &Path, length: usize) -> Result<PathBuf> {
    kept(folder.join(format!("note-{length}")), |vault| {
        let mut author = Author::new(length);
        let bodies: String = (0..length).map(|number| author.body(number)).collect();
        Ok(fs::write(vault.join("Note 0.md"), author.frontmatter(KINDS[0]) + &bodies)?)
    })
}

/// The vault at `place`, which is written unless it is there. One that was left half written is never taken.
fn kept(place: PathBuf, write: impl FnOnce(&Path) -> Result<()>) -> Result<PathBuf> {
    if !place.exists() {
        eprintln!("Writing {}", place.display());
        let draft = tempfile::tempdir_in(place.parent().context("a vault needs a folder around it")?)?;
        write(draft.path())?;
        fs::rename(draft.keep(), &place)?;
    }
    Ok(place)
}

fn fenced(query: &str) -> String {
    format!("```dataview\n{query}\n```\n\n")
}

struct Author {
    random: Rng,
    words: Vec<String>,
    /// How many notes there are to link to.
    notes: usize,
}

impl Author {
    fn new(notes: usize) -> Self {
        let mut author = Self { random: Rng::with_seed(7), words: Vec::new(), notes };
        let word = |_| (0..author.random.u32(1..=4)).map(|_| author.pick(&SYLLABLES)).collect();
        author.words = (0..5000).map(word).collect();
        author
    }

    fn frontmatter(&mut self, kind: &str) -> String {
        let (area, status, owner) = (self.pick(&SYLLABLES), self.pick(&STATUSES), self.link());
        let optional = [
            format!("rating: {}\n", self.random.u32(1..=10)),
            format!("due: {}\n", self.day()),
            format!("summary: {}\n", self.text(8)),
        ];
        let optional: String = optional.into_iter().filter(|_| self.random.f64() < 0.8).collect();
        format!("---\ntags:\n  - {kind}\n  - area/{area}\nstatus: {status}\nowner: \"{owner}\"\n{optional}---\n")
    }

    fn body(&mut self, number: usize) -> String {
        let blocks = [
            format!("# Note {number}"),
            format!("{} {} {} #topic/{}", self.text(70), self.link(), self.text(30), self.pick(&SYLLABLES)),
            format!("effort:: {}", self.random.u32(1..=40)),
            "## Tasks".to_owned(),
            [self.task(), self.task(), self.task()].join("\n"),
            "## Notes".to_owned(),
            format!("{} {} **{}** {} {}\n", self.text(90), self.link(), self.text(2), self.text(40), self.link()),
        ];
        blocks.join("\n\n")
    }

    fn task(&mut self) -> String {
        format!("- [{}] {} [due:: {}]", self.pick(&[" ", "x"]), self.text(6), self.day())
    }

    fn text(&mut self, length: usize) -> String {
        let words: Vec<&str> = (0..length).map(|_| &*self.words[self.random.usize(..self.words.len())]).collect();
        words.join(" ")
    }

    fn link(&mut self) -> String {
        format!("[[Note {}]]", self.random.usize(..self.notes))
    }

    fn day(&mut self) -> String {
        format!("2026-{:02}-{:02}", self.random.u32(1..=12), self.random.u32(1..=28))
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.random.usize(..choices.len())]
    }
}
