//! The command line's grammar, which scripts depend on.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use icsdesk_desk::Lang;

/// Incident Command System forms and action plans, offline.
///
/// Exit status: 0 done, 1 the answer is no, 2 the input could not be used and nothing changed.
#[derive(Parser)]
#[command(name = "icsdesk", version)]
pub struct Cli {
    /// The language of the result [default: the incident's, else the system's]
    #[arg(long, global = true, value_name = "fr|en", value_parser = language)]
    pub lang: Option<Lang>,
    #[command(subcommand)]
    pub action: Action,
}

fn language(code: &str) -> Result<Lang, &'static str> {
    Lang::from_code(code).ok_or("the languages are fr and en")
}

#[derive(Args)]
pub struct Target {
    /// An .incident file
    pub file: PathBuf,
    /// The operational period, counted from 1 [default: the last]
    #[arg(long, value_name = "N")]
    pub period: Option<usize>,
}

#[derive(Args)]
pub struct Pdf {
    /// The PDF to write
    #[arg(short, long, value_name = "OUT.pdf")]
    pub output: PathBuf,
    /// letter, legal or a4 [default: the incident's]
    #[arg(long, value_name = "P")]
    pub paper: Option<String>,
}

#[derive(Subcommand)]
pub enum Action {
    /// List the forms
    Forms {
        /// As a JSON array
        #[arg(long)]
        json: bool,
    },
    /// Print an empty form, to fill by hand
    Blank {
        /// A form's code, such as 204
        code: String,
        #[command(flatten)]
        pdf: Pdf,
    },
    /// Create a fictional incident with every form filled
    Demo {
        /// The .incident file to create
        file: PathBuf,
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
        /// A form's uid, or its code if the period has only one
        form: String,
        action: String,
    },
    /// Replace the own forms that an incident keeps with those now in your settings folder
    UpdateForms {
        /// An .incident file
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
    /// List what is missing or wrong. Exits with 1 if there are errors
    Check {
        #[command(flatten)]
        target: Target,
        /// As a JSON array
        #[arg(long)]
        json: bool,
    },
    /// Print the Incident Action Plan
    Plan {
        #[command(flatten)]
        target: Target,
        #[command(flatten)]
        pdf: Pdf,
        /// Print the working state
        #[arg(long)]
        draft: bool,
    },
    /// Print every form of one code in the period
    Print {
        #[command(flatten)]
        target: Target,
        /// A form's code, such as 204
        #[arg(long, value_name = "CODE")]
        form: String,
        #[command(flatten)]
        pdf: Pdf,
    },
}
