//! Radio codes, and the words around them that change what they mean.

use icsdesk_forms::Words;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Availability;

/// What is said on one radio net.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Radio {
    pub codes: Vec<Code>,
    #[serde(default)]
    pub follow_ups: Vec<FollowUp>,
    /// Words that say why a unit is out of service.
    #[serde(default)]
    pub reasons: Vec<ReasonWords>,
    #[serde(default)]
    pub phrasing: Phrasing,
}

/// A code or a set phrase.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Code {
    /// Such as `10-07` or `code rouge`. Case, accents and leading zeros do not count.
    pub code: String,
    /// Other ways to write it.
    #[serde(default)]
    pub aliases: Vec<String>,
    /// Short enough to stand beside a line of the log.
    pub meaning: Words,
    pub help: Option<Words>,
    /// What must be said with it.
    #[serde(default)]
    pub details: Vec<Words>,
    /// Makes the line stand out.
    #[serde(default)]
    pub urgent: bool,
    /// It stands for an outside service, so a status code after it is about that service.
    #[serde(default)]
    pub third_party: bool,
    /// The status that it proposes.
    pub status: Option<Status>,
    /// With `out_of_service`, the reason when the message gives none.
    pub reason: Option<Reason>,
    pub availability: Option<Availability>,
    /// The first that applies replaces the meaning, details, status and availability.
    #[serde(default)]
    pub variants: Vec<Variant>,
}

/// What a code means when certain words go with it. It starts no follow-up.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Variant {
    pub words: Vec<String>,
    /// The words may be anywhere in the message, and not only beside the code.
    #[serde(default)]
    pub anywhere: bool,
    pub meaning: Words,
    pub status: Option<Status>,
    pub availability: Option<Availability>,
}

/// A resource's status.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    Ordered,
    EnRoute,
    Available,
    Assigned,
    OutOfService,
    Released,
}

impl Status {
    /// As a resource's `status` holds it.
    pub fn value(self) -> &'static str {
        match self {
            Self::Ordered => "ordered",
            Self::EnRoute => "en_route",
            Self::Available => "available",
            Self::Assigned => "assigned",
            Self::OutOfService => "out_of_service",
            Self::Released => "released",
        }
    }
}

/// Why a resource is out of service.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Reason {
    Mechanical,
    Rest,
    Personnel,
}

impl Reason {
    /// As a resource's `reason` holds it.
    pub fn value(self) -> &'static str {
        match self {
            Self::Mechanical => "mechanical",
            Self::Rest => "rest",
            Self::Personnel => "personnel",
        }
    }
}

/// The words that give one reason.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ReasonWords {
    pub reason: Reason,
    pub words: Vec<String>,
}

/// A message that falls due some minutes after another.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FollowUp {
    pub id: String,
    /// The codes that start the wait, or start it again.
    pub after: Vec<String>,
    pub minutes: u32,
    /// The codes that end it.
    pub until: Vec<String>,
    /// Only the first time on a net, and not once an `until` code has been heard.
    #[serde(default)]
    pub once: bool,
    pub text: Words,
}

/// The small words that tell whom a code is about.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Phrasing {
    /// Words passed over between a code and its units: "and", "for", "the".
    pub links: Vec<String>,
    /// After a code, they add units to those who speak: "10-17 with 463".
    pub with: Vec<String>,
    /// Just before a code, they deny it.
    pub negations: Vec<String>,
    /// Between a code and a number, they make it a forecast: "10-17 in 5 minutes".
    pub later: Vec<String>,
    /// They speak of units without naming each, which leaves the units unclear: "all", "except".
    pub groups: Vec<String>,
    /// Those who are hailed at the start of a message, and are not its subject.
    pub callers: Vec<String>,
    /// A number between one of these and a word is an address.
    pub address_after: Vec<String>,
    /// A number just after one of these is no unit: "station 4".
    pub no_unit_after: Vec<String>,
    /// A number just before one of these is no unit: "451, avenue Rachel".
    pub no_unit_before: Vec<String>,
}
