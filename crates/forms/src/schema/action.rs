//! What a button on a form, or a finding's one-click fix, does to the incident.

use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Deserialize;

use super::{Expr, Path};
use crate::Words;

#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Action {
    /// Names a form's action on the command line. A fix needs none.
    #[serde(default)]
    pub key: String,
    pub label: Words,
    /// What it does, and what it waits for if it has a `when`.
    #[serde(default)]
    pub help: Option<Words>,
    /// It is refused unless this holds.
    #[serde(default)]
    pub when: Option<Expr>,
    /// What it still waits for, to be named when it is refused.
    #[serde(default)]
    pub missing: Option<Expr>,
    #[serde(rename = "do")]
    pub steps: Vec<Step>,
}

/// Values are read at a *source*, at first the form or row that has the action. They are written
/// at a *destination*, at first the same.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Step {
    /// Does the steps with each of these rows as the source.
    Each(Expr, Vec<Step>),
    If(Expr, Vec<Step>),
    /// Does the steps with a form or a row as the destination, starting it if need be.
    In(Destination, Vec<Step>),
    Set(Path, Expr),
    /// Sets a field only if it is blank, so that what was typed there stays.
    Fill(Path, Expr),
    /// Adds a line to a text, unless the text already has it.
    Append(Path, Expr),
    /// Removes these rows.
    Remove(Expr),
}

#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Destination {
    /// The code of a form in the period.
    #[serde(default)]
    pub form: Option<String>,
    /// A table of the present destination, or a list of records.
    #[serde(default)]
    pub table: Option<Path>,
    /// The form or row is the first that has these values, or a new one that is given them.
    #[serde(default)]
    pub with: IndexMap<String, Expr>,
    /// Starts this many without looking for one. The steps read `it` as a count from 1 that runs
    /// through the whole action.
    #[serde(default)]
    pub new: Option<Expr>,
}
