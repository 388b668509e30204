//! The records that all forms share, described with the same fields as forms are.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Field;

/// The shared records of an incident.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Records {
    /// Lets a text editor find this JSON Schema.
    #[serde(rename = "$schema", default)]
    pub json_schema: Option<String>,
    pub incident: Field,
    pub periods: Field,
    pub resources: Field,
    pub channels: Field,
    pub organization: Field,
    pub divisions: Field,
    /// How each period's plan is put together, and its approvals.
    pub plan: Field,
    /// The fields of every `signature`. The first is the signer's name.
    pub signature: Vec<Field>,
    /// The fields of every `sketch`.
    pub sketch: Vec<Field>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum RecordKind {
    Incident,
    Periods,
    Resources,
    Channels,
    Organization,
    Divisions,
    Plan,
}

impl RecordKind {
    pub const ALL: [RecordKind; 7] = [
        Self::Incident,
        Self::Periods,
        Self::Organization,
        Self::Divisions,
        Self::Resources,
        Self::Channels,
        Self::Plan,
    ];

    pub fn key(self) -> &'static str {
        match self {
            Self::Incident => "incident",
            Self::Periods => "periods",
            Self::Resources => "resources",
            Self::Channels => "channels",
            Self::Organization => "organization",
            Self::Divisions => "divisions",
            Self::Plan => "plan",
        }
    }

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.key() == key)
    }

    /// Each period has its own list of these.
    pub fn belongs_to_period(self) -> bool {
        matches!(self, Self::Organization | Self::Divisions | Self::Plan)
    }

    /// One group of values, and not a list.
    pub fn is_single(self) -> bool {
        matches!(self, Self::Incident | Self::Plan)
    }

    /// One list serves the whole incident, and a change to it holds from its period onward.
    pub fn changes_by_period(self) -> bool {
        matches!(self, Self::Resources | Self::Channels)
    }
}

impl Records {
    pub fn get(&self, kind: RecordKind) -> &Field {
        match kind {
            RecordKind::Incident => &self.incident,
            RecordKind::Periods => &self.periods,
            RecordKind::Resources => &self.resources,
            RecordKind::Channels => &self.channels,
            RecordKind::Organization => &self.organization,
            RecordKind::Divisions => &self.divisions,
            RecordKind::Plan => &self.plan,
        }
    }

    /// The fields at the top of the document that holds these records.
    pub fn root_fields(&self, kind: RecordKind) -> &[Field] {
        match kind {
            _ if kind.is_single() => &self.get(kind).fields,
            _ => std::slice::from_ref(self.get(kind)),
        }
    }
}
