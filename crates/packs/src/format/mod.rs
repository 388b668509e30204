//! A pack as it is written. Every part is optional, so one file may hold any mix of them.

mod ambulance;
mod command;
mod radio;
mod run_cards;

pub use ambulance::*;
pub use command::*;
pub use radio::*;
pub use run_cards::*;

use icsdesk_forms::Words;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The JSON Schema that guides a text editor through a pack.
pub fn json_schema() -> serde_json::Value {
    schemars::schema_for!(Pack).to_value()
}

/// One agency's codes and procedures.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Pack {
    /// For text editors.
    #[serde(rename = "$schema", default, skip_serializing)]
    pub schema: Option<String>,
    /// Letters, digits, `-` and `_`. A pack with the id of a built-in one replaces it.
    pub id: String,
    pub name: Words,
    pub source: Source,
    /// Says that the agency's current procedure prevails.
    pub notice: Words,
    /// Says who wrote the explanations.
    pub wording: Option<Words>,
    /// What the source leaves out, and how it was read.
    #[serde(default)]
    pub notes: Vec<Words>,
    pub radio: Option<Radio>,
    /// A unit is of the first kind whose range holds its number.
    #[serde(default)]
    pub unit_kinds: Vec<UnitKind>,
    #[serde(default)]
    pub alphabet: Vec<Letter>,
    pub run_cards: Option<RunCards>,
    pub ambulance: Option<Ambulance>,
    pub command: Option<Command>,
}

/// The document that a pack was made from.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Source {
    pub title: String,
    pub publisher: String,
    pub date: Words,
}

/// Something that other parts of the pack, or answers, refer to by id.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Term {
    pub id: String,
    pub name: Words,
    pub description: Option<Words>,
}

/// A range of unit numbers.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct UnitKind {
    /// The first number, by which run cards name the range.
    pub series: u32,
    /// The last number.
    pub last: u32,
    pub name: Words,
    pub card: TCard,
    pub help: Option<Words>,
}

/// A kind of T-card (form 219).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum TCard {
    Crew,
    Engine,
    Helicopter,
    Personnel,
    FixedWing,
    Equipment,
    TaskForce,
    Generic,
}

impl TCard {
    /// As a resource's `card` holds it.
    pub fn value(self) -> &'static str {
        match self {
            Self::Crew => "crew",
            Self::Engine => "engine",
            Self::Helicopter => "helicopter",
            Self::Personnel => "personnel",
            Self::FixedWing => "fixed_wing",
            Self::Equipment => "equipment",
            Self::TaskForce => "task_force",
            Self::Generic => "generic",
        }
    }
}

/// One letter of the phonetic alphabet.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Letter {
    pub letter: char,
    pub word: Words,
    /// How the source says to pronounce it.
    pub said: Option<String>,
}
