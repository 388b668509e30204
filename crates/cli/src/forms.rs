//! Creating an incident, filling its forms and reading them back.

use std::path::PathBuf;

use clap::Subcommand;
use icsdesk_desk::Result;
use icsdesk_desk::commands::*;

use crate::args::Target;
use crate::report::{self, note, output};
use crate::{Answer, Run};

#[derive(Subcommand)]
pub enum Action {
    /// List the forms
    Forms {
        /// As a JSON array
        #[arg(long)]
        json: bool,
    },
    /// Create a fictional incident with every form filled
    Demo {
        /// The .incident file to create
        file: PathBuf,
    },
    /// Create an incident file from JSON, or add a spreadsheet, CHIRP list, flmsg or Winlink form to one
    Import(crate::exchange::Import),
    /// Write the whole incident as JSON, or one form for another program
    Export(crate::exchange::Export),
    /// Set one value
    Set {
        #[command(flatten)]
        target: Target,
        /// A JSON Pointer into the export. A uid may stand for an index, and "-" adds a row
        pointer: String,
        /// Read as the field's type. Empty text makes the field blank
        #[arg(allow_hyphen_values = true)]
        value: String,
        /// Correct a resource or a channel in earlier periods too
        #[arg(long)]
        all_periods: bool,
    },
    /// Remove a row, a form or a period. "restore" brings it back
    Remove {
        #[command(flatten)]
        target: Target,
        /// A JSON Pointer into the export, such as /periods/0/forms/2/resources/1
        pointer: String,
    },
    /// Sign a signature block over what its form shows now
    Sign {
        #[command(flatten)]
        target: Target,
        /// The block, as a JSON Pointer such as /periods/0/forms/6/approved_by
        pointer: String,
        /// Who signs [default: the name already in the block]
        #[arg(long)]
        name: Option<String>,
        /// Lines through points, as "10,20 30,40;50,60 70,80" [default: signed in ink]
        #[arg(long, default_value = "", hide_default_value = true)]
        drawing: String,
    },
    /// Do what one of a form's buttons does, such as "fulfil" on a 213RR
    Act {
        #[command(flatten)]
        target: Target,
        /// A form's uid, its code if the period has only one, or the JSON Pointer of a table's row
        form: String,
        action: String,
        /// Only say what would change
        #[arg(long)]
        dry_run: bool,
    },
    /// Add one 204's channels, contacts or instructions to others
    Spread {
        #[command(flatten)]
        target: Target,
        /// The field, as a JSON Pointer such as /periods/0/forms/2/channels
        pointer: String,
        /// A division or group; repeat it for several [default: all]
        #[arg(long, value_name = "DIVISION")]
        to: Vec<String>,
        /// The text to add, in place of all that the field holds
        #[arg(long, value_name = "TEXT")]
        only: Option<String>,
    },
    /// Replace the own forms that an incident keeps with those now in your settings folder
    UpdateForms {
        /// An .incident file
        file: PathBuf,
    },
}

impl Action {
    pub fn run(self, run: &Run) -> Result<Answer> {
        let (desk, anywhere) = (&run.desk, run.anywhere());
        match self {
            Action::Forms { json } => {
                return output(&report::forms(&desk.run(ListForms {}, anywhere)?, json))
                    .map(|()| Answer::Done);
            }
            Action::Demo { file } => {
                desk.run(CreateDemo { path: file.clone() }, anywhere).and_then(|()| desk.open(file))?
            }
            Action::Import(import) => run.import(import)?,
            Action::Export(export) => return run.export(export).map(|()| Answer::Done),
            Action::Set { target, pointer, value, all_periods } => {
                desk.run(SetValue { pointer, text: value, all_periods }, run.open(target)?)?
                    .inspect(|text| note(text));
            }
            Action::Remove { target, pointer } => desk.run(RemovePointer { pointer }, run.open(target)?)?,
            Action::Sign { target, pointer, name, drawing } => {
                desk.run(SignPointer { pointer, name, drawing }, run.open(target)?)?
            }
            Action::Act { target, form, action: key, dry_run } => {
                let from = run.open(target)?;
                let changes = match form.starts_with('/') {
                    true => desk.run(RunPointerAction { pointer: form, key, dry_run }, from)?,
                    false => {
                        desk.run(RunAction { form: FormRef::Named { name: form }, key, dry_run }, from)?
                    }
                };
                run.tell(changes.iter().map(report::difference))
            }
            Action::Spread { target, pointer, to, only } => {
                desk.run(SpreadPointer { pointer, only, divisions: to }, run.open(target)?)?
            }
            Action::UpdateForms { file } => {
                desk.open(file)?;
                run.tell(desk.run(UpdateOwnForms {}, anywhere)?)
            }
        }
        Ok(Answer::Changed)
    }
}
