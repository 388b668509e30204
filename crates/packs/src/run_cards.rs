//! Finding a station's card, and reading a zone code.

use icsdesk_forms::{Message, Result};
use serde::Serialize;

use crate::dispatch::{RunCard, term};
use crate::format::{Call, Pack, Risk, RunCards, StationGroup};
use crate::radio::tokens::split;
use crate::{listed, same};

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Zone {
    pub risk: Risk,
    /// Those first sent.
    pub stations: Vec<String>,
}

impl Pack {
    fn cards(&self) -> Result<&RunCards> {
        self.run_cards.as_ref().ok_or_else(|| Message::new("pack-no-run-cards").with("pack", &self.id))
    }

    /// The calls that a station's cards list.
    pub fn calls(&self, station: &str) -> Result<Vec<&Call>> {
        let cards = self.cards()?;
        Ok(cards.calls_of(cards.group(Some(station))?))
    }

    pub fn zone(&self, code: &str) -> Result<Zone> {
        let cards = self.cards()?;
        let layout = cards.zone_layout.as_ref();
        let layout = layout.ok_or_else(|| Message::new("pack-no-zones").with("pack", &self.id))?;
        let malformed = || Message::new("pack-zone").quoting("name", code).with("layout", layout);
        if code.trim().chars().count() != layout.chars().count() {
            return Err(malformed());
        }
        let (mut risk, mut stations) = (String::new(), Vec::new());
        for (role, digit) in layout.chars().zip(code.trim().chars()) {
            match role {
                'R' => risk.push(digit),
                'S' => stations.push(digit.to_string()),
                _ if role == digit => {}
                _ => return Err(malformed()),
            }
        }
        for station in &stations {
            cards.group(Some(station))?;
        }
        Ok(Zone { risk: cards.risk(&risk)?.clone(), stations })
    }
}

impl RunCards {
    /// Every station, in numerical order.
    pub fn stations(&self) -> Vec<&String> {
        let mut stations: Vec<_> = self.groups.iter().flat_map(|group| &group.stations).collect();
        stations.sort_by_key(|station| (station.len(), *station));
        stations
    }

    fn group(&self, station: Option<&str>) -> Result<&StationGroup> {
        let refuse = |message: Message| message.with("choices", listed(self.stations()));
        match (station, self.groups.as_slice()) {
            (None, [only]) => Ok(only),
            // The cards differ, and the wrong one would send the wrong force.
            (None, _) => Err(refuse(Message::new("pack-station-needed"))),
            (Some(station), groups) => groups
                .iter()
                .find(|group| group.stations.iter().any(|one| split(one) == split(station)))
                .ok_or_else(|| refuse(Message::new("pack-station-unknown").quoting("name", station))),
        }
    }

    fn risk(&self, id: &str) -> Result<&Risk> {
        self.risks.iter().find(|risk| same(&risk.id, id)).ok_or_else(|| {
            let choices = listed(self.risks.iter().map(|risk| &risk.id));
            Message::new("pack-risk-unknown").quoting("name", id).with("choices", choices)
        })
    }

    fn calls_of(&self, group: &StationGroup) -> Vec<&Call> {
        self.calls.iter().filter(|call| group.cards.iter().any(|card| card.call == call.code)).collect()
    }

    pub(crate) fn card(&self, call: &Call, risk: Option<&str>, station: Option<&str>) -> Result<RunCard> {
        let group = self.group(station)?;
        let risk = risk.map(|id| self.risk(id)).transpose()?;
        let cards: Vec<_> = group.cards.iter().filter(|card| card.call == call.code).collect();
        if cards.is_empty() {
            return Err(Message::new("pack-call-not-on-card")
                .with("name", &call.code)
                .with_words("group", &group.name)
                .with("choices", listed(self.calls_of(group).into_iter().map(|call| &call.code))));
        }
        let for_risk = |id: Option<&String>| cards.iter().find(|card| card.risk.as_ref() == id);
        let card = for_risk(risk.map(|risk| &risk.id)).or(for_risk(None)).ok_or_else(|| {
            let choices = listed(cards.iter().filter_map(|card| card.risk.as_ref()));
            Message::new("pack-risk-needed").with("name", &call.code).with("choices", choices)
        })?;
        Ok(RunCard {
            call: call.code.clone(),
            name: call.name.clone(),
            note: call.note.clone(),
            group: group.name.clone(),
            risk: risk.cloned(),
            driving: term(&self.driving, &call.driving),
            units: card.units.clone(),
            optional: card.optional.clone(),
        })
    }
}
