//! The values that a choice can take.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::Words;

/// One of the values of a `choice`.
#[derive(Debug, Clone, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Choice {
    /// What is stored, and written in JSON.
    pub value: String,
    pub label: Words,
    /// A shorter label, read as `FIELD.short`.
    #[serde(default)]
    pub short: Option<Words>,
    /// A family of choices, read as `FIELD.group`.
    #[serde(default)]
    pub group: Option<String>,
    /// Never given an empty row by `offer`.
    #[serde(default)]
    pub rare: bool,
    /// For a position, the one above it in the organization chart.
    #[serde(default)]
    pub reports_to: Option<String>,
    /// For a position, how it stands to the one it reports to.
    #[serde(default)]
    pub stands: Standing,
    /// For a sketch's tool, the symbol that it places.
    #[serde(default)]
    pub symbol: Option<Symbol>,
    /// Its place in the list, set at load.
    #[serde(skip)]
    pub rank: usize,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Standing {
    #[default]
    Below,
    /// Command staff, drawn to one side.
    Beside,
    /// A deputy or an assistant, named in the same box.
    Within,
}

/// A map symbol, as SVG path data in a square from -50 to 50.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(default, deny_unknown_fields)]
pub struct Symbol {
    /// Drawn in outline, on a white ground.
    pub outline: String,
    /// Filled with the mark's colour.
    pub solid: String,
    /// Written in the middle.
    pub letter: String,
}
