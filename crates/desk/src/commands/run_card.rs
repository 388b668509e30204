//! Ordering a call's units from its run card, and seeing them arrive.

use icsdesk_forms::calc::Place;
use icsdesk_forms::schema::RecordKind;
use icsdesk_incident::Node;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Call;
use super::size_up::{Sheet, run_action, set_all};
use crate::kit::Kit;
use crate::loaded::Span;
use crate::resources::{Resource, chosen};
use crate::session::Step;
use crate::{Command, Desk, Message, Result, Viewpoint};

#[derive(Serialize, TS)]
pub struct CardView {
    pub title: String,
    /// Each line of the card, the units that have arrived for it, and whether that is all of them.
    pub lines: Vec<(String, Vec<String>, bool)>,
    pub on_request: Vec<String>,
    pub complete: bool,
}

/// The identifiers of the resources that pass a test.
fn units(top: &Node, test: impl Fn(&Node) -> bool) -> Vec<String> {
    top.reader()
        .list(RecordKind::Resources, top.period())
        .into_iter()
        .filter(test)
        .map(|unit| unit.name())
        .collect()
}

pub(super) fn card(kit: &Kit, top: &Node) -> Option<CardView> {
    let given = |key| Some(top.text_of(key)).filter(|text| !text.is_empty());
    let (pack, lang) = (kit.packs.get(&given("card_pack")?).ok()?, top.locale().lang);
    let card =
        pack.dispatch(&given("call")?, given("risk").as_deref(), given("station").as_deref()).ok()?.card?;
    let here = units(top, |unit| unit.get("is_on_scene").holds() && !unit.get("awaits").is_filled());
    let arrival = pack.arrived(&card, &here.iter().map(String::as_str).collect::<Vec<_>>());
    let asked = ["risk", "station"].into_iter().filter_map(|key| {
        Some(
            Message::new("labelled")
                .with("label", top.field(key)?.label(lang))
                .with("value", given(key)?)
                .text(lang),
        )
    });
    let call = format!("{} – {}", card.call, card.name.get(lang));
    Some(CardView {
        title: Vec::from_iter([call, card.driving.name.get(lang).to_owned()].into_iter().chain(asked))
            .join(" · "),
        lines: arrival.lines.into_iter().map(|line| (line.line.text(lang), line.units, line.met)).collect(),
        on_request: card.optional.iter().map(|line| line.text(lang)).collect(),
        complete: arrival.complete,
    })
}

/// Orders what a call's run card asks for and the incident does not yet have. Until a unit reports,
/// a stand-in holds its place. Answers with what was done.
#[derive(Deserialize, TS)]
pub struct OrderRunCard {
    pub call: Call,
}

impl Command for OrderRunCard {
    type Output = String;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<String> {
        let card = desk
            .run(self.call.clone(), from)?
            .card
            .ok_or_else(|| Message::new("card-is-priority").quoting("call", &self.call.call))?;
        let ordered = desk.edit_with(from, Span::Period, Step::Own, |edit, period, kit, _| {
            let pack = kit.packs.get(&self.call.pack)?;
            let Call { risk, station, .. } = self.call.completed(pack)?;
            let (doc, lang, table, real, stand_ins) = {
                let reader = edit.reader_in(None);
                let top = Sheet::open(kit, &reader, period)?.top;
                let real = units(&top, |unit| {
                    !unit.get("awaits").is_filled() && chosen(unit, "status") != "released"
                });
                let stand_ins = reader
                    .list(RecordKind::Resources, period)
                    .into_iter()
                    .filter(|unit| unit.get("awaits").is_filled());
                (
                    top.doc().clone(),
                    reader.lang(),
                    reader.table_of(RecordKind::Resources, period),
                    real,
                    stand_ins.map(|unit| unit.uid().to_owned()).collect::<Vec<_>>(),
                )
            };
            if let Some(started) = run_action(edit, &doc, "start", period)? {
                edit.start_form(&started)?;
            }
            stand_ins.iter().try_for_each(|uid| edit.remove_row(&table, uid, period))?;
            let (risk, station) = (risk.unwrap_or_default(), station.unwrap_or_default());
            set_all(
                edit,
                &doc,
                "",
                period,
                [
                    ("card_pack", pack.id.as_str()),
                    ("call", &card.call),
                    ("risk", &risk),
                    ("station", &station),
                ],
            )?;
            let arrival = pack.arrived(&card, &real.iter().map(String::as_str).collect::<Vec<_>>());
            let missing =
                arrival.lines.iter().flat_map(|line| (line.arrived..line.line.count).map(|_| &line.line));
            for (line, number) in missing.clone().zip(1..) {
                let series: Vec<u32> =
                    line.any_of.iter().filter_map(|choice| choice.first().copied()).collect();
                let (id, awaits) = (
                    Message::new("unit-awaited")
                        .with("number", number)
                        .with("series", line.unit(lang))
                        .text(lang),
                    series.iter().map(u32::to_string).collect::<Vec<_>>().join(" "),
                );
                let uid = edit.new_uid();
                let mut unit = Resource::of(edit, period, uid);
                [("id", &id), ("order_number", &card.call), ("awaits", &awaits)]
                    .into_iter()
                    .try_for_each(|(key, text)| unit.set(key, text))?;
            }
            Ok(missing.count())
        });
        Ok(Message::new("units-ordered").counting("count", ordered?).text(desk.lang(from)))
    }
}
