//! The resource board: T-cards, checking in, and moving them.

use std::collections::HashMap;

use icsdesk_forms::calc::{Place, Value};
use icsdesk_forms::names::fold;
use icsdesk_forms::schema::RecordKind;
use icsdesk_forms::typed::Scalar;
use icsdesk_incident::{Address, Node, Reader, plan};
use icsdesk_packs::UnitAvailability;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::library::shelved;
use super::log_due::recalled;
use super::log_view::nets;
use crate::loaded::Span;
use crate::logs::Said;
use crate::resources::{self, Resource, chosen};
use crate::session::Step;
use crate::{Command, Desk, Message, Result, View, Viewpoint};

#[derive(Deserialize, TS)]
pub struct GetBoard {}

#[derive(Serialize, TS)]
pub struct Board {
    /// The table whose row actions apply to the cards, and their keys and labels.
    pub table: Address,
    pub actions: Vec<(String, String)>,
    /// Values and labels.
    pub statuses: Vec<(String, String)>,
    pub divisions: Vec<String>,
    /// The medical priorities of the period's ambulance net.
    pub priorities: Vec<String>,
    pub cards: Vec<Card>,
}

#[derive(Serialize, TS)]
pub struct Card {
    pub uid: String,
    pub id: String,
    pub about: String,
    pub leader: String,
    pub persons: String,
    pub status: String,
    /// Blank if it has none.
    pub place: String,
    /// The T-card's value and label.
    pub card: (String, String),
    /// The uid of its strike team or task force.
    pub team: Option<String>,
    /// It is on scene, but not on the 211.
    pub must_check_in: bool,
    pub days_worked: Option<i32>,
    pub last_work_day: String,
    /// Until its last work day, on which it is 0.
    pub days_left: Option<i32>,
    /// For an ambulance: its availability in words, and the priorities that it may take.
    pub availability: Option<(String, Vec<String>)>,
}

impl Command for GetBoard {
    type Output = Board;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Board> {
        desk.read(from, Span::Recent, |view @ View { kit, reader, period }| {
            let (lang, gone) = (reader.lang(), || Message::new("edit-gone"));
            let form = reader.catalog.known_form("board")?;
            let top = plan::slots(reader, period, form)
                .pop()
                .or_else(|| reader.open(&reader.unstarted(None, form, None), period))
                .ok_or_else(gone)?;
            let table = top.field("resources").ok_or_else(gone)?;
            let now = (desk.host.now)().with_timezone(&reader.locale.zone);
            // An earlier or a later period is seen as of its own day.
            let today = period
                .and_then(|uid| reader.period(uid).period_span())
                .map_or(now, |(start, end)| now.min(end).max(start))
                .date_naive();
            let mut available = ambulances(view, now.timestamp().div_euclid(60));
            let card = |row: Node| {
                let unit = row.item()?;
                let day = |key| match unit.get(key) {
                    Value::One(Scalar::Moment(at)) => Some(at.date_naive()),
                    Value::One(Scalar::Date(day)) => Some(day),
                    _ => None,
                };
                Some(Card {
                    uid: unit.uid().to_owned(),
                    about: row.text_of("about"),
                    leader: unit.text_of("leader"),
                    persons: unit.text_of("persons"),
                    status: chosen(unit, "status"),
                    place: row.text_of("posted"),
                    card: (chosen(unit, "card"), unit.text_of("card")),
                    team: resources::team(unit).map(|team| team.uid().to_owned()),
                    must_check_in: unit.get("is_on_scene").holds() && !unit.get("checked_in").is_filled(),
                    days_worked: day("checked_in")
                        .map(|first| (today - first).num_days() as i32 + 1)
                        .filter(|days| *days > 0),
                    last_work_day: unit.text_of("last_work_day"),
                    days_left: day("last_work_day").map(|last| (last - today).num_days() as i32),
                    availability: available
                        .remove(&unit.name())
                        .map(|own| (own.text.get(lang).to_owned(), own.priorities)),
                    id: unit.name(),
                })
            };
            let priorities = nets(kit, reader, period)
                .into_iter()
                .map(|(pack, ..)| pack.priorities())
                .find(|all| !all.is_empty());
            Ok(Board {
                table: top.address(table),
                actions: table
                    .actions
                    .iter()
                    .map(|action| (action.key.clone(), action.label.get(lang).to_owned()))
                    .collect(),
                statuses: statuses(reader),
                divisions: reader
                    .list(RecordKind::Divisions, period)
                    .iter()
                    .map(|division| division.text_of("title"))
                    .collect(),
                priorities: priorities
                    .unwrap_or_default()
                    .iter()
                    .map(|priority| priority.code.clone())
                    .collect(),
                cards: top.filled_rows(table).into_iter().filter_map(card).collect(),
            })
        })
    }
}

/// Those that a card can be moved to.
fn statuses(reader: &Reader) -> Vec<(String, String)> {
    let choices =
        reader.catalog.records.resources.field("status").into_iter().flat_map(|status| &status.choices);
    choices
        .filter(|choice| choice.value != "released")
        .map(|choice| (choice.value.clone(), choice.label.get(reader.lang()).to_owned()))
        .collect()
}

/// By identifier. An ambulance is a unit that has given a code on an ambulance net, or is called one.
fn ambulances(View { kit, reader, period }: View, now: i64) -> HashMap<String, UnitAvailability> {
    let mut found = HashMap::new();
    for (pack, doc, name) in
        nets(kit, reader, period).into_iter().filter(|(pack, ..)| !pack.priorities().is_empty())
    {
        let (said, units) = (
            recalled(reader, doc.period(), doc.code().unwrap_or_default(), &name),
            reader.list(RecordKind::Resources, period),
        );
        let ids: Vec<String> = units.iter().map(Place::name).collect();
        let all = pack.availabilities(
            &said.iter().map(Said::line).collect::<Vec<_>>(),
            &ids.iter().map(String::as_str).collect::<Vec<_>>(),
            now,
        );
        let is_ambulance = |(own, unit): &(UnitAvailability, &Node)| {
            own.code.is_some() || fold(&unit.text_of("kind")).contains("ambulance")
        };
        for (mut own, unit) in all.into_iter().zip(&units).filter(is_ambulance) {
            own.priorities.retain(|_| chosen(unit, "status") != "out_of_service");
            found.insert(own.unit.clone(), own);
        }
    }
    found
}

/// Checks a resource in from one line: its identifier, then, between commas, its kind, leader and
/// agency in that order, and anywhere its number of persons and its telephone.
#[derive(Deserialize, TS)]
pub struct CheckIn {
    pub line: String,
}

impl Command for CheckIn {
    type Output = String;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<String> {
        let mut parts = self.line.split([',', ';', '\t']).map(str::trim);
        let id = parts.next().filter(|id| !id.is_empty()).ok_or_else(|| Message::new("check-in-needs-id"))?;
        let remembered = shelved(desk, RecordKind::Resources.key(), id);
        desk.edit_with(from, Span::Period, Step::Own, |edit, period, kit, _| {
            let (now, reader) = (edit.now(), edit.reader_in(None));
            let kind = nets(kit, &reader, period)
                .into_iter()
                .find_map(|(pack, ..)| pack.unit_kind(id))
                .map(|kind| (kind.name.get(reader.lang()), kind.card.value()));
            let known = resources::spelt_otherwise(&reader, period, id).map(|unit| unit.name());
            let mut unit = Resource::claim(edit, period, kit.packs.all(), known.as_deref().unwrap_or(id))?;
            if known.is_some_and(|known| known.bytes().all(|byte| byte.is_ascii_digit())) {
                unit.set("id", id)?;
            }
            let (name, status, since) =
                unit.read(|unit| (unit.name(), chosen(unit, "status"), unit.text_of("checked_in")));
            if !since.is_empty() && status != "released" {
                return Err(Message::new("checked-in-already").quoting("name", &name).with("at", since));
            }
            let mut in_order = ["kind", "leader", "agency", "remarks"].into_iter();
            for part in parts {
                let digits = part.chars().filter(char::is_ascii_digit).count();
                let key = match digits {
                    1..=4 if digits == part.len() => Some("persons"),
                    7.. => Some("contact"),
                    _ => in_order.next(),
                };
                key.filter(|_| !part.is_empty()).map_or(Ok(()), |key| unit.set(key, part))?;
            }
            remembered.iter().flatten().try_for_each(|(key, text)| unit.fill(key, text))?;
            kind.map_or(Ok(()), |(name, card)| unit.fill("kind", name).and_then(|()| unit.fill_card(card)))?;
            if matches!(status.as_str(), "ordered" | "en_route" | "released") {
                unit.change("available", None, &[])?;
            }
            unit.set("released_at", "")?;
            unit.set("checked_in", &now)?;
            let uid = unit.read(|unit| unit.uid().to_owned());
            Ok(read_back(&edit.reader().record(RecordKind::Resources, period, &uid)))
        })
    }
}

/// Says which part of the line went where, so that a misreading is seen at once.
fn read_back(unit: &Node) -> String {
    let lang = unit.reader().lang();
    let fields = ["kind", "leader", "agency", "persons", "contact", "remarks"]
        .into_iter()
        .filter_map(|key| unit.field(key));
    let filled =
        fields.map(|field| (field.label(lang), unit.text(field))).filter(|(_, text)| !text.is_empty());
    let parts: Vec<String> = filled
        .map(|(label, text)| Message::new("labelled").with("label", label).with("value", text).text(lang))
        .collect();
    let said = Message::new("checked-in").quoting("name", &unit.name()).text(lang);
    format!("{said} {}", parts.join(" · ")).trim_end().to_owned()
}

/// Moves a card, and its members' cards, to another status or place.
#[derive(Deserialize, TS)]
pub struct MoveCard {
    /// Its identifier or its uid.
    pub resource: String,
    pub status: Option<String>,
    /// A division's title, whose 204 then lists it, or any other place, or blank for none.
    pub place: Option<String>,
}

impl Command for MoveCard {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        desk.edit(from, Span::Period, Step::Own, |edit, period| {
            let reader = edit.reader();
            let (uid, was) = resources::named(&reader, period, &self.resource)
                .map(|unit| (unit.uid().to_owned(), chosen(&unit, "status")))?;
            let division = self.place.as_deref().and_then(|place| {
                let is_it = |division: &Node| {
                    [division.name(), division.text_of("title")].iter().any(|name| fold(name) == fold(place))
                };
                reader
                    .list(RecordKind::Divisions, period)
                    .into_iter()
                    .find(is_it)
                    .map(|division| division.text_of("title"))
            });
            let known: Vec<String> = statuses(&reader).into_iter().map(|(value, _)| value).collect();
            let status = match (self.status.as_deref(), was.as_str()) {
                (Some("released"), _) => return Err(Message::new("release-through-form")),
                (Some(status), _) if known.iter().all(|own| own != status) => {
                    return Err(Message::new("status-unknown")
                        .quoting("status", status)
                        .with("statuses", known.join(", ")));
                }
                (Some(status), _) => status,
                (None, "available") if division.is_some() => "assigned",
                (None, "assigned") if self.place.as_deref() == Some("") => "available",
                (None, was) => was,
            };
            let (mut unit, place) = (Resource::of(edit, period, uid), division.or(self.place));
            unit.change(status, place.as_deref(), &[])?;
            place.map_or(Ok(()), |place| unit.list_under(&place))
        })
    }
}
