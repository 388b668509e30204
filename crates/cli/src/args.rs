//! The command line's grammar, which scripts depend on.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use icsdesk_desk::Lang;

use crate::{copies, cycle, field, forms, printing};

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

#[derive(Subcommand)]
pub enum Action {
    #[command(flatten)]
    Forms(forms::Action),
    #[command(flatten)]
    Printing(printing::Action),
    #[command(flatten)]
    Cycle(cycle::Action),
    #[command(flatten)]
    Field(field::Action),
    #[command(flatten)]
    Copies(copies::Action),
}
