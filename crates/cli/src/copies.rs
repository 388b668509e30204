//! Copies of an incident, its history and its backups.

use std::path::PathBuf;

use clap::Subcommand;
use icsdesk_desk::commands::*;
use icsdesk_desk::{Message, Result};

use crate::args::Target;
use crate::report::{self, output};
use crate::{Answer, Run};

#[derive(Subcommand)]
pub enum Action {
    /// Write a consistent copy for another computer. Over an earlier copy, it merges
    Copy {
        /// An .incident file
        file: PathBuf,
        copy: PathBuf,
    },
    /// Bring another copy's work into FILE. OTHER is not changed
    Merge {
        /// An .incident file
        file: PathBuf,
        other: PathBuf,
    },
    /// List who changed what and when, newest first
    History {
        /// With --period, only that period's forms and the shared records
        #[command(flatten)]
        target: Target,
        /// One field, as a JSON Pointer
        pointer: Option<String>,
        /// As a JSON array
        #[arg(long)]
        json: bool,
        /// Write the whole history as a spreadsheet
        #[arg(short, long, value_name = "OUT.csv", conflicts_with_all = ["pointer", "json", "period"])]
        output: Option<PathBuf>,
    },
    /// Put an earlier value back, or bring back a removed row or form
    Restore {
        /// An .incident file
        file: PathBuf,
        /// The entry's id, from "history"
        id: String,
    },
    /// Copy a damaged or lost file's newest good backup to a new file
    Recover { damaged: PathBuf, new: PathBuf },
}

impl Action {
    pub fn run(self, run: &Run) -> Result<Answer> {
        let (desk, anywhere) = (&run.desk, run.anywhere());
        match self {
            Action::Copy { file, copy } => {
                desk.open(file).and_then(|()| desk.run(GiveCopy { path: copy }, anywhere))?
            }
            Action::Merge { file, other } => {
                desk.open(file)?;
                run.tell(desk.run(Merge { path: other }, anywhere)?.lines);
                return Ok(Answer::Changed);
            }
            Action::History { target, output: Some(output), .. } => {
                desk.run(ExportHistory { output }, run.open(target)?)?
            }
            Action::History { target, pointer, json, output: None } => {
                let unnamed = if target.period.is_some() { Scope::Period } else { Scope::Incident };
                let scope = pointer.map_or(unnamed, |pointer| Scope::Pointer { pointer });
                output(&report::history(&desk.run(GetHistory { scope }, run.open(target)?)?, json))?
            }
            Action::Restore { file, id } => {
                desk.open(file)?;
                let entries = desk.run(GetHistory { scope: Scope::Incident }, anywhere)?;
                let found =
                    entries.into_iter().filter(|entry| entry.id == id).find_map(|entry| entry.restore);
                let (at, value) = found.ok_or_else(|| Message::new("history-unknown").quoting("id", &id))?;
                return desk.run(Restore { at, value }, anywhere).map(|()| Answer::Changed);
            }
            Action::Recover { damaged, new } => desk.run(Recover { damaged, path: new }, anywhere)?,
        }
        Ok(Answer::Done)
    }
}
