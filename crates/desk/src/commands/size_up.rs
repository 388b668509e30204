//! The first hour: the size-up, the run card and the transfer of command. What each of them writes
//! on other forms is declared by the `size-up` schema.

use std::collections::BTreeMap;

use icsdesk_forms::calc::Place;
use icsdesk_forms::names::{fold, is_blank};
use icsdesk_forms::schema::RecordKind;
use icsdesk_incident::{Address, DocId, Edit, Node, Reader, Row, Typed, chart};
use icsdesk_packs::format::{self, Term};
use icsdesk_packs::{Answers, Pack};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::log::when;
use super::{Call, RunRowAction, act};
use crate::kit::Kit;
use crate::resources::{Resource, chosen};
use crate::session::{Span, Step};
use crate::{Command, Desk, Message, Result, View, Viewpoint};

const FORM: &str = "size-up";

/// The size-up as it stands, and the procedure that it follows.
struct Sheet<'r> {
    top: Node<'r>,
    pack: &'r Pack,
    command: &'r format::Command,
}

impl<'r> Sheet<'r> {
    fn open(kit: &'r Kit, reader: &'r Reader<'r>, period: Option<&str>) -> Result<Self> {
        let (form, gone) = (kit.catalog.known_form(FORM)?, || Message::new("edit-gone"));
        let top = reader
            .forms(period, form)
            .pop()
            .or_else(|| reader.open(&reader.unstarted(None, form, None), period))
            .ok_or_else(gone)?;
        let pack = kit
            .packs
            .get(&top.text_of("pack"))
            .ok()
            .into_iter()
            .chain(kit.packs.all())
            .find(|pack| pack.command.is_some())
            .ok_or_else(gone)?;
        Ok(Self { top, pack, command: pack.command()? })
    }

    /// A cell of the row that a pack's item has in one of the tables.
    fn slot(&self, table: &str, item: &str, key: &str, preset: (&str, &str)) -> Slot {
        let at = Address::new(self.top.doc(), &format!("{table}/{item}"), key);
        let text = self.top.reader().incident.cell(&at).unwrap_or_default().to_owned();
        Slot { at, preset: Row::from([(preset.0.to_owned(), preset.1.to_owned())]), text }
    }

    fn own(&self, key: &str) -> Slot {
        Slot { at: Address::new(self.top.doc(), "", key), preset: Row::new(), text: self.top.text_of(key) }
    }

    fn answer(&self, item: &format::Item) -> Slot {
        self.slot("answers", &item.key, "answer", ("question", item.label.get(self.top.locale().lang)))
    }

    fn answers(&self) -> Answers {
        self.command.items().map(|item| (item.key.clone(), self.answer(item).text)).collect()
    }
}

#[derive(Serialize, TS)]
pub struct Slot {
    pub at: Address,
    pub preset: Row,
    pub text: String,
}

#[derive(Serialize, TS)]
pub struct Question {
    pub label: String,
    pub help: String,
    pub choices: Vec<String>,
    pub slot: Slot,
}

#[derive(Deserialize, TS)]
pub struct GetSizeUp {}

#[derive(Serialize, TS)]
pub struct SizeUp {
    pub pack: Slot,
    pub commander: Slot,
    pub questions: Vec<Question>,
    /// To read on the air, in the incident's language.
    pub report: String,
    pub priorities: Vec<Question>,
    pub standards: Vec<Question>,
    pub card: Option<CardView>,
    pub commanders: Vec<String>,
    pub on_scene: Vec<String>,
    /// The key, name and prompts of each heading of a transfer's briefing.
    pub briefing: Vec<(String, String, String)>,
    pub transfers: Vec<String>,
}

#[derive(Serialize, TS)]
pub struct CardView {
    pub title: String,
    /// Each line of the card, the units that have arrived for it, and whether that is all of them.
    pub lines: Vec<(String, Vec<String>, bool)>,
    pub on_request: Vec<String>,
    pub complete: bool,
}

impl Command for GetSizeUp {
    type Output = SizeUp;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<SizeUp> {
        desk.read(from, Span::Period, |View { kit, reader, period }| {
            let sheet = Sheet::open(kit, reader, period)?;
            let (lang, own_lang) = (reader.lang(), Reader::new(reader.catalog, reader.incident, None).lang());
            let said = |words: &Option<icsdesk_forms::Words>, lang| {
                words.as_ref().map(|words| words.get(lang).to_owned()).unwrap_or_default()
            };
            let question = |item: &format::Item| Question {
                label: item.letter.iter().map(|letter| format!("{letter}. ")).collect::<String>()
                    + item.label.get(lang),
                help: said(&item.help, lang),
                choices: item.choices.iter().map(|choice| choice.name.get(own_lang).to_owned()).collect(),
                slot: sheet.answer(item),
            };
            let tick = |table, Term { id, name, description }: &Term| Question {
                label: name.get(lang).to_owned(),
                help: said(description, lang),
                choices: Vec::new(),
                slot: sheet.slot(
                    table,
                    id,
                    "chosen",
                    ("text", description.as_ref().unwrap_or(name).get(own_lang)),
                ),
            };
            let standard = |own: &format::Standard| Term {
                id: own.id.clone(),
                name: own.name.clone(),
                description: Some(own.description.clone()),
            };
            let heading = |own: &format::Heading| {
                (
                    own.key.clone(),
                    own.name.get(lang).to_owned(),
                    own.details.iter().map(|detail| detail.get(lang)).collect::<Vec<_>>().join(" · "),
                )
            };
            let transfers =
                sheet.top.field("transfers").map(|table| sheet.top.filled_rows(table)).unwrap_or_default();
            Ok(SizeUp {
                pack: Slot { text: sheet.pack.id.clone(), ..sheet.own("pack") },
                commander: sheet.own("commander"),
                questions: sheet.command.items().map(question).collect(),
                report: sheet.command.report(&sheet.answers(), own_lang),
                priorities: sheet
                    .command
                    .tactical_priorities
                    .iter()
                    .map(|priority| tick("objectives", priority))
                    .collect(),
                standards: sheet
                    .command
                    .standards
                    .iter()
                    .map(|own| tick("standards", &standard(own)))
                    .collect(),
                card: card(kit, &sheet.top),
                commanders: chart::commanders(reader, period).iter().map(Place::name).collect(),
                on_scene: officers_on_scene(reader, period),
                briefing: sheet.command.transfer.briefing.iter().map(heading).collect(),
                transfers: transfers
                    .iter()
                    .map(|row| format!("{} · {}", row.text_of("time"), row.text_of("entry")))
                    .collect(),
            })
        })
    }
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

fn card(kit: &Kit, top: &Node) -> Option<CardView> {
    let given = |key| Some(top.text_of(key)).filter(|text| !text.is_empty());
    let (pack, lang) = (kit.packs.get(&given("card_pack")?).ok()?, top.locale().lang);
    let card =
        pack.dispatch(&given("call")?, given("risk").as_deref(), given("station").as_deref()).ok()?.card?;
    let here = units(top, |unit| unit.get("is_on_scene").holds() && !unit.get("awaits").is_filled());
    let arrival = pack.arrived(&card, &here.iter().map(String::as_str).collect::<Vec<_>>());
    Some(CardView {
        title: format!("{} – {} · {}", card.call, card.name.get(lang), card.driving.name.get(lang)),
        lines: arrival.lines.into_iter().map(|line| (line.line.text(lang), line.units, line.met)).collect(),
        on_request: card.optional.iter().map(|line| line.text(lang)).collect(),
        complete: arrival.complete,
    })
}

/// The units on scene, their leaders, and whoever holds a post and is not with a unit still away.
fn officers_on_scene(reader: &Reader, period: Option<&str>) -> Vec<String> {
    let (here, away): (Vec<Node>, Vec<Node>) = reader
        .list(RecordKind::Resources, period)
        .into_iter()
        .partition(|unit| unit.get("is_on_scene").holds());
    let posted = reader.list(RecordKind::Organization, period).into_iter().map(|post| post.name());
    let posted = posted.chain(
        reader.list(RecordKind::Divisions, period).into_iter().map(|division| division.text_of("supervisor")),
    );
    let posted = posted.filter(|name| away.iter().all(|unit| fold(&unit.text_of("leader")) != fold(name)));
    let mut names: Vec<String> = here
        .iter()
        .flat_map(|unit| [unit.text_of("leader"), unit.name()])
        .chain(posted)
        .filter(|name| !is_blank(name))
        .collect();
    names.sort();
    names.dedup();
    names
}

fn set_all<'t>(
    edit: &mut Edit,
    doc: &DocId,
    row: &str,
    period: Option<&str>,
    cells: impl IntoIterator<Item = (&'t str, &'t str)>,
) -> Result<()> {
    cells
        .into_iter()
        .try_for_each(|(key, text)| edit.set(&Typed::plain(&Address::new(doc, row, key), text, period)))
}

/// Writes the size-up on the 201. Answers with the report to read on the air.
#[derive(Deserialize, TS)]
pub struct WriteSizeUp {
    /// To set first, by key: the pack's items, `commander`, and its priorities and standards (`true`).
    pub answers: BTreeMap<String, String>,
}

impl Command for WriteSizeUp {
    type Output = String;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<String> {
        let view = desk.run(GetSizeUp {}, from)?;
        let slots = view
            .questions
            .iter()
            .chain(&view.priorities)
            .chain(&view.standards)
            .map(|question| &question.slot);
        let slots: BTreeMap<&str, &Slot> = slots
            .map(|slot| (slot.at.row.rsplit('/').next().unwrap_or_default(), slot))
            .chain([("commander", &view.commander)])
            .collect();
        let written = desk.edit_with(from, Span::Period, Step::Own, |edit, period, kit, _| {
            for (key, text) in &self.answers {
                let unknown = || {
                    Message::new("size-up-unknown")
                        .quoting("key", key)
                        .with("keys", Vec::from_iter(slots.keys().copied()).join(", "))
                };
                let slot = slots.get(key.as_str()).ok_or_else(unknown)?;
                edit.set(&Typed { preset: &slot.preset, ..Typed::plain(&slot.at, text, period) })?;
            }
            let (doc, report, actions) = {
                let reader = edit.reader_in(None);
                let sheet = Sheet::open(kit, &reader, period)?;
                let mut answers = sheet.answers();
                (
                    sheet.top.doc().clone(),
                    sheet.command.report(&answers, reader.lang()),
                    answers.remove("actions").unwrap_or_default(),
                )
            };
            set_all(edit, &doc, "", period, [("report", report.as_str()), ("first_actions", &actions)])?;
            edit.act(&doc, "", act::known(&kit.catalog.known_form(FORM)?.actions, "brief", FORM)?, period)
                .map(|_| report)
        });
        written.map_err(|cause| desk.about_file(cause))
    }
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
            edit.add_form(period, kit.catalog.known_form("201")?)?;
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
                let kinds = series
                    .iter()
                    .filter_map(|series| pack.unit_kinds.iter().find(|kind| kind.series == *series));
                let kind = kinds.map(|kind| kind.name.get(lang)).collect::<Vec<_>>().join(" / ");
                let (id, awaits) = (
                    format!("{} #{number}", line.unit(lang)),
                    series.iter().map(u32::to_string).collect::<Vec<_>>().join(" "),
                );
                let uid = edit.new_uid();
                let mut unit = Resource::of(edit, period, uid);
                [("id", &id), ("kind", &kind), ("order_number", &card.call), ("awaits", &awaits)]
                    .into_iter()
                    .try_for_each(|(key, text)| unit.set(key, text))?;
            }
            Ok(missing.count())
        });
        Ok(Message::new("units-ordered")
            .counting("count", ordered?)
            .text(from.lang.unwrap_or(desk.host.lang)))
    }
}

#[derive(Deserialize, TS)]
pub struct TransferCommand {
    /// May be absent unless command is unified.
    pub from: Option<String>,
    pub to: String,
    /// Now if absent.
    pub time: Option<String>,
    /// By the keys of the pack's headings.
    pub briefing: BTreeMap<String, String>,
}

impl TransferCommand {
    /// Who hands over, and the briefing in words.
    fn checked(&self, sheet: &Sheet) -> Result<(String, String)> {
        let (reader, period, procedure) = (sheet.top.reader(), sheet.top.period(), &sheet.command.transfer);
        let commanders: Vec<String> = chart::commanders(reader, period).iter().map(Place::name).collect();
        let among = |names: &[String], name: &str| names.iter().find(|own| fold(own) == fold(name)).cloned();
        if among(&commanders, &self.to).is_some() {
            return Err(Message::new("transfer-same").quoting("name", &self.to));
        }
        if is_blank(&self.to)
            || (procedure.on_scene_only && among(&officers_on_scene(reader, period), &self.to).is_none())
        {
            return Err(Message::new("transfer-not-on-scene").quoting("name", &self.to));
        }
        let outgoing = match (&self.from, &commanders[..]) {
            (_, []) => Some(String::new()),
            (None, [only]) => Some(only.clone()),
            (from, _) => from.as_ref().and_then(|from| among(&commanders, from)),
        };
        let line = |heading: &format::Heading| {
            let text = self.briefing.get(&heading.key).filter(|text| !is_blank(text));
            let text = text.ok_or_else(|| {
                Message::new("transfer-needs-briefing").with_words("heading", &heading.name)
            })?;
            Ok(Message::new("labelled")
                .with_words("label", &heading.name)
                .with("value", text.trim())
                .text(reader.lang()))
        };
        let outgoing = outgoing
            .ok_or_else(|| Message::new("transfer-from-whom").with("names", commanders.join(", ")))?;
        Ok((outgoing, procedure.briefing.iter().map(line).collect::<Result<Vec<_>>>()?.join("\n")))
    }
}

impl Command for TransferCommand {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        let (time, under_way) = when(desk, Viewpoint { period: None, ..from }, self.time.as_deref())?;
        let from = Viewpoint { period: from.period.or(under_way), ..from };
        let done = desk.edit_with(from, Span::Period, Step::Own, |edit, period, kit, _| {
            let (doc, (outgoing, briefing)) = {
                let reader = edit.reader_in(None);
                let sheet = Sheet::open(kit, &reader, period)?;
                (sheet.top.doc().clone(), self.checked(&sheet)?)
            };
            let record = RunRowAction {
                table: Address::new(&doc, "", "transfers"),
                uid: edit.new_uid(),
                key: "record".to_owned(),
            };
            let cells = [
                ("time", time.as_str()),
                ("from", &outgoing),
                ("to", self.to.trim()),
                ("briefing", &briefing),
            ];
            set_all(edit, &doc, &record.table.row_path(&record.uid), period, cells)?;
            record.on(edit, period).map(|_| ())
        });
        done.map_err(|cause| desk.about_file(cause))
    }
}
