//! Renders templates that are not built in. Tera can be neither interrupted nor given a budget, so
//! they run in a second copy of this program, which ends itself if one takes too much.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::{Duration, Instant};

use icsdesk_forms::{Message, Result, SourceFile};

use super::{Context, broken, engine};

const FLAG: &str = "--render-templates";

const LONGEST_RENDERING: Duration = Duration::from_secs(8);
const MOST_MEMORY: usize = 512 << 20;
const WATCHED_EVERY: Duration = Duration::from_millis(5);

/// Laying markup out takes far more memory than the markup, so it must be in proportion to its data.
const MARKUP_ALLOWED: usize = 2 << 20;
const MARKUP_PER_BYTE_OF_DATA: usize = 10;

/// The exit status of a worker that ran out of time. Any other end is a want of memory.
const TOO_LONG: i32 = 3;
const TOO_LARGE: i32 = 4;

/// The markup, or Tera's report.
type Answer = std::result::Result<String, String>;

/// Takes a line of JSON with the templates, then answers a line for each line that it is asked.
pub(super) struct Worker {
    process: Child,
    answers: BufReader<ChildStdout>,
}

impl Worker {
    pub fn start(templates: &[SourceFile]) -> Result<Self> {
        let start = || {
            let mut command = Command::new(std::env::current_exe()?);
            command.arg(FLAG).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
            let mut process = command.spawn()?;
            let answers = BufReader::new(process.stdout.take().ok_or(std::io::ErrorKind::BrokenPipe)?);
            let mut worker = Self { process, answers };
            worker.tell(&templates.iter().map(|file| (&file.path, &file.text)).collect::<Vec<_>>())?;
            Ok(worker)
        };
        start().map_err(|error: std::io::Error| Message::new("template-no-worker").with("detail", error))
    }

    pub fn is_running(&mut self) -> bool {
        matches!(self.process.try_wait(), Ok(None))
    }

    pub fn render(&mut self, name: &str, context: &Context) -> Result<String> {
        let mut line = String::new();
        let asked = self.tell(&(name, context)).and_then(|()| self.answers.read_line(&mut line));
        if let Some(answer) = asked.ok().and_then(|_| serde_json::from_str::<Answer>(&line).ok()) {
            return answer.map_err(broken);
        }
        let cause = match self.end() {
            Some(TOO_LONG) => Message::new("template-endless"),
            _ => Message::new("template-too-large"),
        };
        Err(cause.in_file(name))
    }

    fn tell(&mut self, what: &impl serde::Serialize) -> std::io::Result<()> {
        write_line(self.process.stdin.as_mut().ok_or(std::io::ErrorKind::BrokenPipe)?, what)
    }

    /// Waiting closes its input, which ends it.
    fn end(&mut self) -> Option<i32> {
        self.process.wait().ok()?.code()
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.end();
    }
}

fn write_line(output: &mut impl Write, what: &impl serde::Serialize) -> std::io::Result<()> {
    let mut line = serde_json::to_vec(what)?;
    line.push(b'\n');
    output.write_all(&line).and_then(|()| output.flush())
}

/// To be called first by any program that prints. If that was started as a worker, this never returns.
pub fn serve_templates_if_asked() {
    if std::env::args_os().nth(1).is_some_and(|argument| argument == FLAG) {
        std::process::exit(i32::from(serve().is_err()));
    }
}

fn serve() -> std::io::Result<()> {
    let mut lines = std::io::stdin().lines();
    let own: Vec<(String, String)> = serde_json::from_str(&lines.next().transpose()?.unwrap_or_default())?;
    let tera = watched(|| engine(&own).map_err(|error| error.to_string()));
    for line in lines {
        let line = line?;
        let (name, values): (String, serde_json::Value) = serde_json::from_str(&line)?;
        let render = |tera: &tera::Tera| {
            let markup =
                tera::Context::from_serialize(&values).and_then(|context| tera.render(&name, &context));
            markup.map_err(|error| error.to_string())
        };
        let answer: Answer = watched(|| tera.as_ref().map_err(String::clone).and_then(render));
        if answer.as_ref().unwrap_or_else(|report| report).len()
            > MARKUP_ALLOWED + MARKUP_PER_BYTE_OF_DATA * line.len()
        {
            std::process::exit(TOO_LARGE);
        }
        write_line(&mut std::io::stdout(), &answer)?;
    }
    Ok(())
}

/// Ends the process if the work takes too much time or memory.
fn watched<T>(work: impl FnOnce() -> T) -> T {
    let (_working, done) = channel::<()>();
    let began = Instant::now();
    std::thread::spawn(move || {
        while done.recv_timeout(WATCHED_EVERY) == Err(RecvTimeoutError::Timeout) {
            if memory_stats::memory_stats().is_some_and(|used| used.physical_mem > MOST_MEMORY) {
                std::process::exit(TOO_LARGE);
            }
            if began.elapsed() > LONGEST_RENDERING {
                std::process::exit(TOO_LONG);
            }
        }
    });
    work()
}
