//! Declared rules, and the kinds of finding.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Action, Expr};
use crate::Words;

/// A rule that raises a finding on its field.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Check {
    /// The finding is raised when this holds.
    pub when: Expr,
    pub code: Code,
    /// What to do about it. `{NAME}` stands for an entry of `with`.
    pub message: Words,
    #[serde(default)]
    pub with: BTreeMap<String, Expr>,
    /// Remedies that take one click.
    #[serde(default)]
    pub fixes: Vec<Action>,
}

/// The kind of a finding.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Code {
    Required,
    Invalid,
    PeriodOrder,
    MissingForm,
    DivisionWithoutAssignment,
    DoubleAssigned,
    ResourceUnavailable,
    ChannelNotInPlan,
    Conflict,
    Advised,
    PeriodOverlap,
    NotCheckedIn,
    PastLastWorkDay,
    SpanOfControl,
    ChannelUnused,
    UnmetNeed,
    HazardWithoutMitigation,
    MedevacNotInMedicalPlan,
    NotReviewed,
    MissingGlyph,
    ChangedSinceSigning,
    Duplicate,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Error,
    Warning,
}

impl Code {
    pub fn severity(self) -> Severity {
        match self {
            Code::Required
            | Code::Invalid
            | Code::PeriodOrder
            | Code::MissingForm
            | Code::DivisionWithoutAssignment
            | Code::DoubleAssigned
            | Code::ResourceUnavailable
            | Code::ChannelNotInPlan
            | Code::Conflict => Severity::Error,
            _ => Severity::Warning,
        }
    }
}
