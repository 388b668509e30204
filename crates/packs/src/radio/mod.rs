//! Reading a radio message: its codes, and the status change that they propose.

mod reader;
mod reminders;
mod subjects;
pub mod tokens;

use icsdesk_forms::{Message, Words, names};
use serde::Serialize;

pub(crate) use reader::Reader;
pub use reminders::Reminder;
use subjects::About;
pub(crate) use subjects::Roster;

use crate::format::{Availability, Pack, Reason, Status};
use crate::{listed, worded};

/// One line of a net's log.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Line<'a> {
    pub minute: i64,
    pub from: &'a str,
    pub to: &'a str,
    pub message: &'a str,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Reading {
    /// In the order of the message.
    pub codes: Vec<FoundCode>,
    pub urgent: bool,
    /// The code of a medical priority.
    pub priority: Option<String>,
    pub outcome: Outcome,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct FoundCode {
    /// As the pack writes it.
    pub code: String,
    pub meaning: Words,
    pub help: Option<Words>,
    /// What to prompt for.
    pub details: Vec<Words>,
    pub urgent: bool,
}

/// What a message does to statuses.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Outcome {
    /// No unit is in two proposals. `unknown` are units named beside them that nobody knows.
    Proposed { proposals: Vec<Proposal>, unknown: Vec<String> },
    /// No code implies a status.
    NoStatus,
    /// The code is about an outside service.
    SomeoneElse,
    /// The code is asked about, denied or forecast.
    NotStated,
    /// `name` fits no unit, or all of several `candidates`.
    Unclear { name: String, candidates: Vec<String> },
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Proposal {
    pub code: String,
    pub status: Status,
    pub reason: Option<Reason>,
    /// Spelt as in the known units.
    pub units: Vec<String>,
}

impl Outcome {
    pub fn proposals(&self) -> &[Proposal] {
        if let Self::Proposed { proposals, .. } = self { proposals } else { &[] }
    }

    /// Why nothing is proposed, or who was left out.
    pub fn note(&self) -> Option<Message> {
        Some(match self {
            Self::Proposed { unknown, .. } if unknown.is_empty() => return None,
            Self::Proposed { unknown, .. } => {
                Message::new("pack-units-left-out").quoting("names", &listed(unknown))
            }
            Self::NoStatus => Message::new("pack-no-status"),
            Self::SomeoneElse => Message::new("pack-someone-else"),
            Self::NotStated => Message::new("pack-not-stated"),
            Self::Unclear { name, candidates } if candidates.is_empty() => {
                Message::new("pack-unit-unclear").quoting("name", name)
            }
            Self::Unclear { name, candidates } => {
                Message::new("pack-unit-ambiguous").quoting("name", name).with("choices", listed(candidates))
            }
        })
    }

    /// The note in both languages.
    pub fn why(&self) -> Option<Words> {
        self.note().as_ref().map(worded)
    }
}

impl Pack {
    pub fn read(&self, message: &str, sender: &str, known_units: &[&str]) -> Reading {
        Reader::new(self).read(message, sender, &Roster::new(known_units))
    }

    /// As `read`, preparing the pack and the units only once.
    pub fn read_all(&self, lines: &[Line], known_units: &[&str]) -> Vec<Reading> {
        let (reader, roster) = (Reader::new(self), Roster::new(known_units));
        lines.iter().map(|line| reader.read(line.message, line.from, &roster)).collect()
    }
}

impl Reader<'_> {
    fn read(&self, message: &str, sender: &str, roster: &Roster) -> Reading {
        let tokens = tokens::split(message);
        let heard = self.codes_in(&tokens);
        let codes: Vec<_> = heard.iter().map(|heard| heard.found()).collect();
        let priority = self.priority_in(&tokens);
        Reading {
            urgent: codes.iter().any(|code| code.urgent) || priority.is_some_and(|priority| priority.at_once),
            codes,
            priority: priority.map(|priority| priority.code.clone()),
            outcome: self.outcome(&tokens, &heard, sender, roster),
        }
    }

    fn outcome(&self, tokens: &[String], heard: &[reader::Heard], sender: &str, roster: &Roster) -> Outcome {
        let mut proposals: Vec<Proposal> = Vec::new();
        let mut left_out = Vec::new();
        let mut otherwise = Outcome::NoStatus;
        for (heard, about) in heard.iter().zip(self.subjects(tokens, heard, sender, roster)) {
            let Some(status) = heard.status() else { continue };
            match about {
                About::SomeoneElse => otherwise = Outcome::SomeoneElse,
                About::NotStated => otherwise = Outcome::NotStated,
                About::Unclear { name, candidates } => {
                    return Outcome::Unclear { name: names::excerpt(&name), candidates };
                }
                About::Units { units, unknown } => {
                    // A unit's last word stands.
                    proposals
                        .iter_mut()
                        .for_each(|earlier| earlier.units.retain(|unit| !units.contains(unit)));
                    let reason = self.reason_in(tokens).or(heard.code.reason);
                    let reason = reason.filter(|_| status == Status::OutOfService);
                    proposals.push(Proposal { code: heard.code.code.clone(), status, reason, units });
                    left_out.extend(unknown);
                }
            }
        }
        proposals.retain(|proposal| !proposal.units.is_empty());
        left_out.dedup();
        if proposals.is_empty() { otherwise } else { Outcome::Proposed { proposals, unknown: left_out } }
    }

    /// The availability that a message gives each unit it is about.
    pub(crate) fn availabilities(
        &self,
        line: &Line,
        roster: &Roster,
        mut found: impl FnMut(&str, FoundCode, &Availability),
    ) {
        let tokens = tokens::split(line.message);
        let heard = self.codes_in(&tokens);
        if heard.iter().all(|heard| heard.availability().is_none()) {
            return;
        }
        for (heard, about) in heard.iter().zip(self.subjects(&tokens, &heard, line.from, roster)) {
            if let (Some(availability), About::Units { units, .. }) = (heard.availability(), about) {
                units.iter().for_each(|unit| found(unit, heard.found(), availability));
            }
        }
    }
}

/// The lines up to a minute, with their places, in order of time: a line may be entered late.
pub(crate) fn until<'a, 'b>(lines: &'a [Line<'b>], minute: i64) -> Vec<(usize, &'a Line<'b>)> {
    let mut past: Vec<_> = lines.iter().enumerate().filter(|(_, line)| line.minute <= minute).collect();
    past.sort_by_key(|(_, line)| line.minute);
    past
}
