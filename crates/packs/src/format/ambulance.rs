//! Medical priorities, and what an ambulance may take.

use icsdesk_forms::Words;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Term;

/// How requests for an ambulance are ranked.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Ambulance {
    pub classes: Vec<Term>,
    pub driving: Vec<Term>,
    /// The most pressing first.
    pub priorities: Vec<Priority>,
    /// With a priority, they close the oldest open request of that priority.
    #[serde(default)]
    pub closing_words: Vec<String>,
    /// With a priority, they speak of an open request and do not make another.
    #[serde(default)]
    pub update_words: Vec<String>,
    /// Dispatch rules that are only for reading.
    #[serde(default)]
    pub rules: Vec<Words>,
}

/// One medical priority.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Priority {
    pub code: String,
    /// Other ways to write it.
    #[serde(default)]
    pub aliases: Vec<String>,
    pub meaning: Words,
    /// The id of one of `classes`.
    pub class: String,
    /// The id of one of `driving`.
    pub driving: String,
    /// Null where the target is not a length of time.
    pub target_minutes: Option<u32>,
    /// Without a target in minutes, it is still awaited: from the minute of its request.
    #[serde(default)]
    pub at_once: bool,
    pub target: Words,
    /// What to do when the target is missed.
    pub when_overdue: Option<Words>,
}

/// What an ambulance may take after a code, until its next one.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Availability {
    pub level: Level,
    /// For `partial`, in order of time and starting at 0 minutes.
    #[serde(default)]
    pub steps: Vec<Step>,
    /// How long this state should last at most. It does not end by itself.
    pub limit_minutes: Option<u32>,
    /// Whether dispatch adds a delay to the estimated arrival. Absent where that depends.
    pub margin: Option<bool>,
}

/// How available an ambulance is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Level {
    Full,
    Partial,
    None,
}

/// The priorities allowed from some minutes after the code.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Step {
    #[serde(default)]
    pub after_minutes: u32,
    pub only: Vec<String>,
}
