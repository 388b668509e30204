//! Which units go to which call.

use icsdesk_forms::Words;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Term;

/// An agency's run cards.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RunCards {
    #[serde(default)]
    pub risks: Vec<Risk>,
    pub driving: Vec<Term>,
    /// A zone code, digit by digit: `R` the risk, `S` a station, anything else itself.
    pub zone_layout: Option<String>,
    pub calls: Vec<Call>,
    pub groups: Vec<StationGroup>,
}

/// A category of building.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Risk {
    pub id: String,
    pub name: Words,
    pub description: Words,
    pub examples: Option<Words>,
}

/// A kind of call.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Call {
    pub code: String,
    pub name: Words,
    /// The id of one of `driving`.
    pub driving: String,
    pub note: Option<Words>,
}

/// Stations that share their cards.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct StationGroup {
    pub name: Words,
    pub stations: Vec<String>,
    pub cards: Vec<Card>,
    pub further_alarms: Option<FurtherAlarms>,
}

/// What is first sent to a call.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Card {
    /// The code of one of `calls`.
    pub call: String,
    /// The id of one of `risks`. Without it, the card is for any risk that has none of its own.
    pub risk: Option<String>,
    pub units: Vec<CardLine>,
    /// Sent only on request.
    #[serde(default)]
    pub optional: Vec<CardLine>,
}

/// One line of a card.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CardLine {
    pub count: u8,
    /// Choices of series: `[[200, 400], [300]]` is a 200 with a 400, or else a 300.
    pub any_of: Vec<Vec<u32>>,
    pub note: Option<Words>,
}

/// What is known of the alarms after the first. For reading only.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FurtherAlarms {
    pub note: Words,
    #[serde(default)]
    pub cells: Vec<AlarmCell>,
    #[serde(default)]
    pub rules: Vec<Words>,
}

/// One cell of the table of further alarms.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AlarmCell {
    pub risk: String,
    /// Null where it is not given.
    pub alarm: Option<u8>,
    pub units: Words,
}
