//! `cargo xtask bench`: times the release build, and prints each figure beside its goal.

mod report;
mod stopwatch;
mod vaults;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;

use self::report::{Unit, start_table};
use self::stopwatch::Stopwatch;

const FRONTMATTER: &str = r#"TABLE status, rating, due WHERE status = "active" AND rating >= 8 SORT due"#;

/// Each query's name and text, and its goals: a multiple of ripgrep's time, and MiB.
const QUERIES: [(&str, &str, f64, f64); 5] = [
    ("filter and sort on frontmatter", FRONTMATTER, 1.6, 200.0),
    ("filter on an inline field", "TABLE effort WHERE effort > 36", 2.5, 300.0),
    ("`TASK` with a filter", "TASK WHERE !completed AND due < date(2026-02-01)", 3.0, 500.0),
    ("top ten by backlinks", "TABLE length(file.inlinks) SORT length(file.inlinks) DESC LIMIT 10", 3.0, 500.0),
    ("one folder of ten", r#"TABLE status, rating FROM "books" WHERE rating >= 8 SORT due"#, 0.5, 50.0),
];

const EVERYDAY: &str =
    r#"TABLE status, due FROM #project WHERE status != "done" AND due < date(today) SORT due LIMIT 20"#;

/// The name, dialect and text of each query that is timed on both sizes of vault.
const GROWING: [(&str, &str, &str); 4] = [
    ("`GROUP BY`", "dataview", "TABLE length(rows) GROUP BY owner"),
    ("`FLATTEN`", "dataview", r##"TABLE tag FLATTEN file.etags AS tag WHERE tag = "#area/ka""##),
    ("link traversal", "dataview", r#"TABLE owner.owner.status WHERE owner.status = "done""#),
    ("fuzzy search", "search", "content:kalomine~"),
];

/// Reads every part of a note.
const WHOLE_NOTE: &str = "TABLE length(file.tasks), length(file.outlinks), length(file.tags), sum(effort)";

/// How many times as long ten times the input may take.
const GROWTH_GOAL: f64 = 12.0;

#[derive(clap::Args)]
pub struct Options {
    /// The parts to run [default: all]
    parts: Vec<Part>,
    /// Count the processors' time of each process instead of the clock's, which suits a busy machine
    #[arg(long)]
    cpu: bool,
    /// Time the part `queries` on this vault instead of a generated one
    #[arg(long, value_name = "DIR")]
    vault: Option<PathBuf>,
    /// Time the release build as it is
    #[arg(long)]
    no_build: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Part {
    /// Five queries on 100,000 notes, beside ripgrep
    Queries,
    /// A query on a loaded vault, and a translation
    Latency,
    /// Ten times the notes
    Notes,
    /// Ten times the length of a query and of a note
    Length,
}

pub fn run(options: &Options) -> Result<()> {
    let root = crate::workspace_root();
    let target = env::var_os("CARGO_TARGET_DIR").map_or(Ok(root.join("target")), std::path::absolute)?;
    if !options.no_build {
        let status = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()))
            .args(["build", "--release", "--package", "vaultql-cli", "--package", "timings", "--target-dir"])
            .arg(&target)
            .current_dir(root)
            .status()
            .context("cannot start cargo")?;
        ensure!(status.success(), "the release build failed");
    }
    let folder = target.join("bench");
    fs::create_dir_all(&folder)?;
    let scratch = tempfile::tempdir_in(&folder)?;
    let stopwatch = Stopwatch { scratch: scratch.path().to_owned(), counts_cpu: options.cpu };
    let bench = Bench { programs: target.join("release"), folder, stopwatch };
    let parts = if options.parts.is_empty() { Part::value_variants() } else { &options.parts };
    parts.iter().try_for_each(|part| match part {
        Part::Queries => bench.queries(&options.vault.clone().map_or_else(|| bench.vault(100_000), Ok)?),
        Part::Latency => bench.latency(),
        Part::Notes => bench.notes(),
        Part::Length => bench.length(),
    })
}

struct Bench {
    /// The folder of the release build.
    programs: PathBuf,
    /// The folder of the generated vaults.
    folder: PathBuf,
    stopwatch: Stopwatch,
}

impl Bench {
    fn queries(&self, vault: &Path) -> Result<()> {
        start_table(&["query", "time", "ripgrep", "multiple", "goal", "peak memory", "goal"]);
        for (name, query, multiple, mebibytes) in QUERIES {
            let mut ripgrep = Command::new("rg");
            // Without these, the repository's own ignore rules and the user's settings would apply.
            ripgrep.args(["--no-ignore-parent", "--no-config", "-c", "status"]).arg(vault);
            let [ripgrep, own] = self.stopwatch.compare([ripgrep, self.query("dataview", query, vault)], 7)?;
            println!(
                "| {name} | {} | {} | {} | {} |",
                Unit::Seconds.show(own.seconds),
                Unit::Seconds.show(ripgrep.seconds),
                Unit::Times.against(own.seconds / ripgrep.seconds, multiple),
                Unit::Mebibytes.against(own.mebibytes, mebibytes)
            );
        }
        Ok(())
    }

    fn latency(&self) -> Result<()> {
        let loaded = self.in_process("run", FRONTMATTER, Some(&self.vault(10_000)?))?;
        let translation = self.in_process("translate", EVERYDAY, None)?;
        let command = self.vaultql(&["translate", EVERYDAY, "--from", "dataview", "--to", "bases"]);
        let [process] = self.stopwatch.compare([command], 100)?;
        start_table(&["task", "time", "goal"]);
        for (name, seconds, goal) in [
            ("library: filter and sort on a loaded vault of 10,000 notes", loaded, 5e-3),
            ("library: compile and translate an everyday query", translation, 200e-6),
            ("`vaultql translate` of that query, the whole process", process.seconds, 5e-3),
        ] {
            println!("| {name} | {} |", Unit::Seconds.against(seconds, goal));
        }
        Ok(())
    }

    fn notes(&self) -> Result<()> {
        let vaults = [self.vault(10_000)?, self.vault(100_000)?];
        start_table(&["task", "10,000 notes", "100,000 notes", "ratio", "goal"]);
        for (name, dialect, query) in GROWING {
            self.growth(name, &vaults, 5, |vault| self.query(dialect, query, vault))?;
        }
        self.growth("`render`", &vaults, 2, |vault| {
            let mut command = self.vaultql(&["render"]);
            command.arg(vault).arg("--out").arg(self.stopwatch.destination());
            command
        })?;
        self.growth("`migrate`", &vaults, 2, |vault| {
            let mut command = self.vaultql(&["migrate", "--to", "bases"]);
            command.arg(vault);
            command
        })
    }

    fn length(&self) -> Result<()> {
        let vaults = [vaults::of_long_note(&self.folder, 500)?, vaults::of_long_note(&self.folder, 5000)?];
        start_table(&["input", "short", "ten times as long", "ratio", "goal"]);
        for (name, start, separator) in [("conditions", "LIST WHERE", " OR "), ("columns", "TABLE", ", ")] {
            let translate = |count: usize| {
                let terms: Vec<String> = (0..count).map(|number| format!("key{number} = {number}")).collect();
                self.in_process("translate", &format!("{start} {}", terms.join(separator)), None)
            };
            print_growth(&format!("compile and translate 500 {name}"), [translate(500)?, translate(5000)?]);
        }
        self.growth("read every part of a note of 1 MB", &vaults, 7, |vault| self.query("dataview", WHOLE_NOTE, vault))
    }

    fn growth(&self, name: &str, vaults: &[PathBuf; 2], runs: usize, command: impl Fn(&Path) -> Command) -> Result<()> {
        let costs = self.stopwatch.compare(vaults.each_ref().map(|vault| command(vault)), runs)?;
        print_growth(name, costs.map(|cost| cost.seconds));
        Ok(())
    }

    fn vault(&self, notes: usize) -> Result<PathBuf> {
        vaults::of_notes(&self.folder, notes, &QUERIES.map(|(_, query, ..)| query))
    }

    fn vaultql(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(self.programs.join("vaultql"));
        command.args(arguments).env_remove("COLUMNS");
        command
    }

    fn query(&self, dialect: &str, query: &str, vault: &Path) -> Command {
        let mut command = self.vaultql(&["run", query, "--dialect", dialect, "--vault"]);
        command.arg(vault);
        command
    }

    /// The seconds that a task of the `timings` program takes.
    fn in_process(&self, task: &str, query: &str, vault: Option<&Path>) -> Result<f64> {
        let file = self.stopwatch.scratch.join("query");
        fs::write(&file, query)?;
        let mut command = Command::new(self.programs.join("timings"));
        command.arg(task).arg(file).args(vault).stderr(Stdio::inherit());
        let output = command.output().with_context(|| format!("cannot start {command:?}"))?;
        ensure!(output.status.success(), "{command:?} failed");
        Ok(String::from_utf8(output.stdout)?.trim().parse()?)
    }
}

fn print_growth(name: &str, [small, large]: [f64; 2]) {
    let ratio = Unit::Times.against(large / small, GROWTH_GOAL);
    println!("| {name} | {} | {} | {ratio} |", Unit::Seconds.show(small), Unit::Seconds.show(large));
}
