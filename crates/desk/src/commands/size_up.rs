//! The size-up screen. What it writes on other forms is declared by the `size-up` schema.

use std::collections::BTreeMap;

use icsdesk_forms::calc::Place;
use icsdesk_incident::{Address, DocId, Edit, Node, Reader, Row, Typed, chart};
use icsdesk_packs::format::{self, Term};
use icsdesk_packs::{Answers, Pack};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::act;
use super::run_card::{CardView, card};
use super::transfer::officers_on_scene;
use crate::kit::Kit;
use crate::loaded::Span;
use crate::session::Step;
use crate::{Command, Desk, Message, Result, View, Viewpoint};

const FORM: &str = "size-up";

/// The size-up as it stands, and the procedure that it follows.
pub(super) struct Sheet<'r> {
    pub top: Node<'r>,
    pack: &'r Pack,
    pub command: &'r format::Command,
}

impl<'r> Sheet<'r> {
    pub fn open(kit: &'r Kit, reader: &'r Reader<'r>, period: Option<&str>) -> Result<Self> {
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
                on_scene: officers_on_scene(&sheet),
                briefing: sheet.command.transfer.briefing.iter().map(heading).collect(),
                transfers: transfers
                    .iter()
                    .map(|row| format!("{} · {}", row.text_of("time"), row.text_of("entry")))
                    .collect(),
            })
        })
    }
}

pub(super) fn set_all<'t>(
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

/// Runs one of the size-up's own actions. Returns the form that it went into.
pub(super) fn run_action(
    edit: &mut Edit,
    doc: &DocId,
    key: &str,
    period: Option<&str>,
) -> Result<Option<DocId>> {
    edit.act(doc, "", act::known(&edit.catalog().known_form(FORM)?.actions, key, FORM)?, period)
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
        desk.edit_with(from, Span::Period, Step::Own, |edit, period, kit, _| {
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
            run_action(edit, &doc, "brief", period).map(|_| report)
        })
    }
}
