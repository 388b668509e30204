//! Taking, holding and handing over command.

use icsdesk_forms::Words;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Term;

/// An agency's command procedure.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Command {
    /// In the order of the report.
    pub size_up: Vec<Item>,
    /// Its choices are the command modes.
    pub mode: Item,
    pub radio_name: Item,
    /// What goes before the place in the command's radio name.
    pub radio_prefix: Words,
    /// The first comes first. Each description is worded as an objective.
    pub tactical_priorities: Vec<Term>,
    pub standards: Vec<Standard>,
    pub transfer: Transfer,
}

/// One question of the size-up.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Item {
    /// Names its answer.
    pub key: String,
    pub letter: Option<String>,
    pub label: Words,
    /// Its sentence in the report, with `{}` for the answer.
    pub say: Words,
    pub help: Option<Words>,
    #[serde(default)]
    pub choices: Vec<Term>,
    /// The choices are only suggestions.
    #[serde(default)]
    pub open: bool,
}

/// One line of the commander's checklist.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Standard {
    pub id: String,
    pub name: Words,
    pub description: Words,
    /// To be seen to at once by whoever takes command.
    #[serde(default)]
    pub immediate: bool,
}

/// How command changes hands.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Transfer {
    /// It is refused for an officer who is not on scene.
    pub on_scene_only: bool,
    pub briefing: Vec<Heading>,
    #[serde(default)]
    pub rules: Vec<Words>,
}

/// One heading of the briefing.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Heading {
    pub key: String,
    pub name: Words,
    /// What it must cover.
    pub details: Vec<Words>,
}
