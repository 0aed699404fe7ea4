//! Times whole processes.

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use wait4::Wait4;

/// What a command takes.
#[derive(Clone, Copy)]
pub struct Cost {
    /// The best time of its runs.
    pub seconds: f64,
    /// The most memory that any run held.
    pub mebibytes: f64,
}

/// Runs commands with their output in files.
pub struct Stopwatch {
    /// The folder for those files.
    pub scratch: PathBuf,
    /// Whether it counts the processors' time instead of the clock's.
    pub counts_cpu: bool,
}

impl Stopwatch {
    /// A folder for a command to write, which is gone before each run.
    pub fn destination(&self) -> PathBuf {
        self.scratch.join("destination")
    }

    /// The cost of each command. They take turns, so that a busy moment does not fall on one alone.
    pub fn compare<const N: usize>(&self, mut commands: [Command; N], runs: usize) -> Result<[Cost; N]> {
        let mut costs = [Cost { seconds: f64::INFINITY, mebibytes: 0.0 }; N];
        for _ in 0..runs {
            for (command, cost) in commands.iter_mut().zip(&mut costs) {
                let run = self.run(command).with_context(|| format!("cannot time {command:?}"))?;
                *cost = Cost { seconds: cost.seconds.min(run.seconds), mebibytes: cost.mebibytes.max(run.mebibytes) };
            }
        }
        Ok(costs)
    }

    fn run(&self, command: &mut Command) -> Result<Cost> {
        if self.destination().exists() {
            fs::remove_dir_all(self.destination())?;
        }
        let (output, errors) = (self.scratch.join("stdout"), self.scratch.join("stderr"));
        command.stdin(Stdio::null()).stdout(File::create(&output)?).stderr(File::create(&errors)?);
        let start = Instant::now();
        let ended = command.spawn()?.wait4()?;
        let time = if self.counts_cpu { ended.rusage.utime + ended.rusage.stime } else { start.elapsed() };
        // `migrate` ends with 1 where a query stays as it is, and still prints its diff.
        let has_printed = fs::metadata(output)?.len() > 0;
        let has_result = match ended.status.code() {
            Some(0) => has_printed || self.destination().exists(),
            code => has_printed && code == Some(1),
        };
        ensure!(has_result, "it gave no result: {}", fs::read_to_string(errors)?);
        Ok(Cost { seconds: time.as_secs_f64(), mebibytes: ended.rusage.maxrss as f64 / f64::from(1 << 20) })
    }
}
