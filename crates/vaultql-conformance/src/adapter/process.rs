//! A child process that trades one line for another, and cannot block its parent.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

/// A longer line is cut, so that an endless one cannot fill the memory.
const LINE_BYTES: u64 = 16 << 20;
/// How long a process has to end by itself once its input is closed.
const GRACE: Duration = Duration::from_secs(1);

/// A running shell command. Dropping it ends it, with the processes that it started.
#[derive(Debug)]
pub struct Process {
    child: Child,
    requests: Option<Sender<String>>,
    replies: Receiver<Vec<u8>>,
    killed: bool,
}

/// Why there is no line.
pub enum Silence {
    Hung,
    Closed,
}

impl Process {
    pub fn start(command: &str) -> io::Result<Self> {
        let mut child = shell(command).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let (mut input, output) = child.stdin.take().zip(child.stdout.take()).ok_or(io::ErrorKind::BrokenPipe)?;
        let (requests, unsent) = mpsc::channel::<String>();
        let (received, replies) = mpsc::sync_channel(0);
        let process = Self { child, requests: Some(requests), replies, killed: false };
        // Writing has a thread too: a process that reads nothing would block it once the pipe is full.
        thread::Builder::new().spawn(move || unsent.iter().try_for_each(|line| input.write_all(line.as_bytes())))?;
        thread::Builder::new().spawn(move || {
            let mut output = BufReader::new(output);
            let lines = std::iter::from_fn(|| {
                let mut line = Vec::new();
                output.by_ref().take(LINE_BYTES).read_until(b'\n', &mut line).ok().filter(|&read| read > 0)?;
                Some(line)
            });
            lines.filter(|line| !line.trim_ascii().is_empty()).try_for_each(|line| received.send(line))
        })?;
        Ok(process)
    }

    /// Sends a line, and waits for the next that is not blank.
    pub fn exchange(&mut self, request: String, timeout: Duration) -> Result<Vec<u8>, Silence> {
        self.requests.as_ref().and_then(|requests| requests.send(request + "\n").ok()).ok_or(Silence::Closed)?;
        self.replies.recv_timeout(timeout).map_err(|error| match error {
            RecvTimeoutError::Timeout => Silence::Hung,
            RecvTimeoutError::Disconnected => Silence::Closed,
        })
    }

    /// Closes its input, and gives it a moment to tidy up and close its output.
    pub fn dismiss(&mut self) {
        self.requests = None;
        let deadline = Instant::now() + GRACE;
        while deadline
            .checked_duration_since(Instant::now())
            .is_some_and(|left| self.replies.recv_timeout(left).is_ok())
        {}
    }

    /// How it ended, once its output is closed.
    pub fn ending(mut self) -> String {
        self.kill();
        let status = self.child.wait();
        status.map_or_else(|error| error.to_string(), |status| status.to_string())
    }

    fn kill(&mut self) {
        // Once only: after the child is waited for, its number may be another process's.
        if std::mem::replace(&mut self.killed, true) {
            return;
        }
        // These fail only if nothing is left to end.
        #[cfg(unix)]
        {
            use rustix::process::{Pid, Signal, kill_process_group};
            kill_process_group(Pid::from_child(&self.child), Signal::KILL).ok();
        }
        self.child.kill().ok();
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.kill();
        self.child.wait().ok();
    }
}

#[cfg(unix)]
fn shell(command: &str) -> Command {
    use std::os::unix::process::CommandExt;
    let mut shell = Command::new("sh");
    shell.args(["-c", command]).process_group(0);
    shell
}

#[cfg(windows)]
fn shell(command: &str) -> Command {
    use std::os::windows::process::CommandExt;
    let mut shell = Command::new("cmd");
    shell.arg("/C").raw_arg(command);
    shell
}
