//! What a pack's types cannot say: names are unique, references lead somewhere, nothing is blank.

use std::collections::BTreeSet;

use icsdesk_forms::{Message, names};
use serde_json::Value;

use crate::format::{Ambulance, Availability, Card, Command, Level, Pack, Radio, RunCards};
use crate::radio::tokens;
use crate::same;

/// What is wrong, at a JSON Pointer.
type Checked = Result<(), (String, Message)>;

pub fn pack(pack: &Pack) -> Checked {
    if !names::is_identifier(&pack.id) {
        return Err(("/id".to_owned(), Message::new("schema-code")));
    }
    no_blanks(&serde_json::to_value(pack).unwrap_or_default(), "")?;
    for (index, kind) in pack.unit_kinds.iter().enumerate() {
        if kind.last < kind.series {
            return Err((format!("/unit_kinds/{index}/last"), Message::new("pack-range")));
        }
    }
    pack.radio.iter().try_for_each(|part| radio(pack, part))?;
    pack.run_cards.iter().try_for_each(|part| run_cards(pack, part))?;
    pack.ambulance.iter().try_for_each(ambulance)?;
    pack.command.iter().try_for_each(command)
}

fn no_blanks(value: &Value, place: &str) -> Checked {
    match value {
        Value::String(text) => needed(!names::is_blank(text), place),
        Value::Array(items) => items
            .iter()
            .enumerate()
            .try_for_each(|(index, item)| no_blanks(item, &format!("{place}/{index}"))),
        Value::Object(keys) => {
            keys.iter().try_for_each(|(key, item)| no_blanks(item, &format!("{place}/{key}")))
        }
        _ => Ok(()),
    }
}

fn needed(given: bool, place: &str) -> Checked {
    if given { Ok(()) } else { Err((place.to_owned(), Message::new("schema-property-missing"))) }
}

fn twice(name: &str, place: &str) -> Checked {
    Err((place.to_owned(), Message::new("schema-twice").quoting("name", name)))
}

/// Compares as messages are read, so that `10-7` and `10-07` cannot both be there.
fn unique<'a>(names: impl IntoIterator<Item = &'a String>, place: &str) -> Checked {
    let mut seen = BTreeSet::new();
    names.into_iter().find(|name| !seen.insert(tokens::split(name))).map_or(Ok(()), |name| twice(name, place))
}

fn among<'a>(name: &str, choices: impl IntoIterator<Item = &'a String>, place: &str) -> Checked {
    if choices.into_iter().any(|choice| choice == name) {
        return Ok(());
    }
    Err((place.to_owned(), Message::new("schema-choice-unknown").quoting("value", name)))
}

fn radio(pack: &Pack, radio: &Radio) -> Checked {
    unique(radio.codes.iter().flat_map(|code| code.aliases.iter().chain([&code.code])), "/radio/codes")?;
    unique(radio.follow_ups.iter().map(|rule| &rule.id), "/radio/follow_ups")?;
    for (index, code) in radio.codes.iter().enumerate() {
        let place = format!("/radio/codes/{index}");
        availability(pack, code.availability.as_ref(), &place)?;
        for (index, variant) in code.variants.iter().enumerate() {
            let place = format!("{place}/variants/{index}");
            needed(!variant.words.is_empty(), &format!("{place}/words"))?;
            availability(pack, variant.availability.as_ref(), &place)?;
        }
    }
    for (index, rule) in radio.follow_ups.iter().enumerate() {
        for name in rule.after.iter().chain(&rule.until) {
            among(name, radio.codes.iter().map(|code| &code.code), &format!("/radio/follow_ups/{index}"))?;
        }
    }
    Ok(())
}

fn availability(pack: &Pack, availability: Option<&Availability>, place: &str) -> Checked {
    let Some(Availability { level, steps, .. }) = availability else { return Ok(()) };
    let place = format!("{place}/availability/steps");
    let ordered = steps.first().is_some_and(|step| step.after_minutes == 0)
        && steps.is_sorted_by(|one, next| one.after_minutes < next.after_minutes);
    let sound = if *level == Level::Partial { ordered } else { steps.is_empty() };
    if !sound {
        return Err((place, Message::new("pack-steps")));
    }
    let mut named = steps.iter().flat_map(|step| &step.only);
    named.try_for_each(|name| among(name, pack.priorities().iter().map(|priority| &priority.code), &place))
}

fn run_cards(pack: &Pack, cards: &RunCards) -> Checked {
    unique(cards.risks.iter().map(|risk| &risk.id), "/run_cards/risks")?;
    unique(cards.driving.iter().map(|mode| &mode.id), "/run_cards/driving")?;
    unique(cards.calls.iter().map(|call| &call.code), "/run_cards/calls")?;
    unique(cards.groups.iter().flat_map(|group| &group.stations), "/run_cards/groups")?;
    needed(!cards.groups.is_empty(), "/run_cards/groups")?;
    for (index, call) in cards.calls.iter().enumerate() {
        let place = format!("/run_cards/calls/{index}/driving");
        among(&call.driving, cards.driving.iter().map(|mode| &mode.id), &place)?;
    }
    for (group_index, group) in cards.groups.iter().enumerate() {
        for (index, one) in group.cards.iter().enumerate() {
            let place = format!("/run_cards/groups/{group_index}/cards/{index}");
            if group.cards[..index].iter().any(|other| same(&other.call, &one.call) && other.risk == one.risk)
            {
                return twice(&one.call, &place);
            }
            card(pack, cards, one, &place)?;
        }
    }
    Ok(())
}

fn card(pack: &Pack, cards: &RunCards, card: &Card, place: &str) -> Checked {
    among(&card.call, cards.calls.iter().map(|call| &call.code), &format!("{place}/call"))?;
    if let Some(risk) = &card.risk {
        among(risk, cards.risks.iter().map(|risk| &risk.id), &format!("{place}/risk"))?;
    }
    needed(!card.units.is_empty(), &format!("{place}/units"))?;
    let known: Vec<String> = pack.unit_kinds.iter().map(|kind| kind.series.to_string()).collect();
    for (key, lines) in [("units", &card.units), ("optional", &card.optional)] {
        for (index, line) in lines.iter().enumerate() {
            needed(line.count > 0, &format!("{place}/{key}/{index}/count"))?;
            let place = format!("{place}/{key}/{index}/any_of");
            needed(!line.any_of.is_empty() && !line.any_of.iter().any(Vec::is_empty), &place)?;
            line.any_of.iter().flatten().try_for_each(|series| among(&series.to_string(), &known, &place))?;
        }
    }
    Ok(())
}

fn ambulance(ambulance: &Ambulance) -> Checked {
    let names =
        ambulance.priorities.iter().flat_map(|priority| priority.aliases.iter().chain([&priority.code]));
    unique(names, "/ambulance/priorities")?;
    for (index, priority) in ambulance.priorities.iter().enumerate() {
        let place = format!("/ambulance/priorities/{index}");
        among(&priority.class, ambulance.classes.iter().map(|class| &class.id), &format!("{place}/class"))?;
        among(&priority.driving, ambulance.driving.iter().map(|mode| &mode.id), &format!("{place}/driving"))?;
    }
    Ok(())
}

fn command(command: &Command) -> Checked {
    unique(command.items().map(|item| &item.key), "/command/size_up")?;
    unique(command.standards.iter().map(|standard| &standard.id), "/command/standards")?;
    unique(command.transfer.briefing.iter().map(|heading| &heading.key), "/command/transfer/briefing")?;
    let places = (0..command.size_up.len()).map(|index| format!("size_up/{index}"));
    for (item, place) in command.items().zip(places.chain(["mode", "radio_name"].map(String::from))) {
        if !item.say.fr.contains("{}") || !item.say.en.contains("{}") {
            return Err((format!("/command/{place}/say"), Message::new("pack-say").with("mark", "{}")));
        }
    }
    Ok(())
}
