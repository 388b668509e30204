//! When a medical request is due, and which ambulances may take it.

use std::collections::HashMap;

use icsdesk_forms::{Message, Result, Words};
use serde::Serialize;

use crate::format::{Availability, Level, Pack, Priority};
use crate::radio::{FoundCode, Line, Reader, Roster, until};
use crate::{listed, same, worded};

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Due {
    pub priority: String,
    /// None where the target is not a length of time.
    pub due_minute: Option<i64>,
    pub target: Words,
    pub when_overdue: Option<Words>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct UnitAvailability {
    pub unit: String,
    pub level: Level,
    /// The codes of the priorities that it may take now.
    pub priorities: Vec<String>,
    /// The code that put it in this state. A unit that has given none is fully available.
    pub code: Option<FoundCode>,
    pub since_minute: Option<i64>,
    /// When `priorities` will change with no new message.
    pub changes_minute: Option<i64>,
    /// The state has lasted longer than it should.
    pub overrun: bool,
    pub text: Words,
}

impl Pack {
    /// None in a pack that has no ambulances.
    pub fn priorities(&self) -> &[Priority] {
        self.ambulance.as_ref().map_or(&[], |ambulance| &ambulance.priorities)
    }

    pub(crate) fn priority(&self, name: &str) -> Option<&Priority> {
        self.priorities()
            .iter()
            .find(|one| one.aliases.iter().chain([&one.code]).any(|code| same(code, name)))
    }

    /// The target of a request made at `minute`.
    pub fn due(&self, priority: &str, minute: i64) -> Result<Due> {
        let found = self.priority(priority).ok_or_else(|| self.unknown_call(priority))?;
        Ok(Due {
            priority: found.code.clone(),
            due_minute: found.target_minutes.map(|target| minute.saturating_add(target.into())),
            target: found.target.clone(),
            when_overdue: found.when_overdue.clone(),
        })
    }

    /// The log is read once, and a number that fits two units changes neither.
    pub fn availabilities(&self, lines: &[Line], units: &[&str], now_minute: i64) -> Vec<UnitAvailability> {
        let last = self.last_codes(lines, units, now_minute);
        units.iter().map(|unit| self.describe(unit, last.get(*unit), now_minute)).collect()
    }

    fn last_codes(&self, lines: &[Line], units: &[&str], now: i64) -> HashMap<String, State> {
        let (reader, roster) = (Reader::new(self), Roster::new(units));
        let mut last: HashMap<String, State> = HashMap::new();
        for (_, line) in until(lines, now) {
            reader.availabilities(line, &roster, |unit, code, rule| {
                // Repeating a code, as a read-back does, must not start its clock again.
                if last.get(unit).is_none_or(|state| state.code != code) {
                    last.insert(unit.to_owned(), State { since: line.minute, code, rule: rule.clone() });
                }
            });
        }
        last
    }

    fn describe(&self, unit: &str, state: Option<&State>, now: i64) -> UnitAvailability {
        let level = state.map_or(Level::Full, |state| state.rule.level);
        let since = state.map_or(now, |state| state.since);
        let at = |minutes: u32| since.saturating_add(minutes.into());
        let steps = state.map_or(&[][..], |state| &state.rule.steps);
        let priorities: Vec<String> = match level {
            Level::Full => self.priorities().iter().map(|priority| priority.code.clone()).collect(),
            _ => steps
                .iter()
                .rfind(|step| at(step.after_minutes) <= now)
                .map(|step| step.only.clone())
                .unwrap_or_default(),
        };
        let text = match level {
            Level::Full => Message::new("pack-available-full"),
            Level::Partial => Message::new("pack-available-partial").with("priorities", listed(&priorities)),
            Level::None => Message::new("pack-available-none"),
        };
        UnitAvailability {
            unit: unit.to_owned(),
            level,
            priorities,
            code: state.map(|state| state.code.clone()),
            since_minute: state.map(|state| state.since),
            changes_minute: steps.iter().map(|step| at(step.after_minutes)).find(|minute| *minute > now),
            overrun: state.and_then(|state| state.rule.limit_minutes).is_some_and(|limit| now > at(limit)),
            text: worded(&text),
        }
    }
}

struct State {
    since: i64,
    code: FoundCode,
    rule: Availability,
}
