//! The system's printing: CUPS, through its own commands.

use std::path::Path;
use std::process::Command;

use icsdesk_forms::{Message, Result};
use icsdesk_print::Paper;
use serde::Deserialize;
use ts_rs::TS;

/// How many printed PDFs stay in the settings folder.
const KEPT: usize = 20;

#[derive(Deserialize, TS)]
pub struct Job {
    /// The default printer if absent.
    pub printer: Option<String>,
    pub copies: u32,
    pub two_sided: bool,
}

/// What a command printed, or why it failed.
fn run(command: &mut Command) -> Result<String> {
    let output = command.output().map_err(|_| Message::new("printing-unavailable"))?;
    let said = |bytes: &[u8]| String::from_utf8_lossy(bytes).trim().to_owned();
    if output.status.success() {
        Ok(said(&output.stdout))
    } else {
        Err(Message::new("printing-refused").with("detail", said(&output.stderr)))
    }
}

/// Only the queues set up on this computer: finding others would mean going to the network.
pub fn printers() -> Vec<String> {
    let ask = |flag| run(Command::new("lpstat").arg(flag).env("LC_ALL", "C")).unwrap_or_default();
    let (default, queues) = (ask("-d"), ask("-a"));
    let mut names: Vec<String> = queues
        .lines()
        .filter(|line| line.contains(" accepting "))
        .filter_map(|line| line.split(' ').next())
        .map(str::to_owned)
        .collect();
    names.sort_by_key(|name| !default.ends_with(&format!(" {name}")));
    names
}

pub fn send(pdf: &Path, job: &Job) -> Result<()> {
    let mut lp = Command::new("lp");
    job.printer.iter().for_each(|printer| _ = lp.arg("-d").arg(printer));
    let sides = if job.two_sided { "sides=two-sided-long-edge" } else { "sides=one-sided" };
    lp.args([
        "-t",
        "ICS Desk",
        "-n",
        &job.copies.clamp(1, 999).to_string(),
        "-o",
        sides,
        "-o",
        "collate=true",
    ]);
    if let Some((width, height)) =
        std::fs::read(pdf).ok().and_then(|pdf| icsdesk_print::first_page_size(&pdf))
    {
        lp.arg("-o").arg(format!("media={}", Paper::media_name(width.into(), height.into())));
    }
    run(lp.arg("--").arg(pdf)).map(|_| ())
}

pub fn tidy(folder: &Path) {
    let mut printed: Vec<_> =
        folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    printed.sort();
    // One that cannot be removed now goes the next time.
    printed.iter().rev().skip(KEPT).for_each(|old| _ = std::fs::remove_file(old));
}
