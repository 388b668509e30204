//! A log as its operator sees it: the latest lines, and what their codes mean.

use std::collections::HashSet;

use chrono::DateTime;
use icsdesk_forms::names::fold;
use icsdesk_forms::schema::RecordKind;
use icsdesk_incident::{Address, DocId, Node, Reader};
use icsdesk_packs::{Line, Pack, Proposal, Reading};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::log::{in_words, log_form, roster, when};
use crate::kit::Kit;
use crate::loaded::Span;
use crate::logs::{Said, Sheet, latest};
use crate::{Command, Desk, Message, Result, View, Viewpoint, resources};

#[derive(Deserialize, TS)]
pub struct GetLog {
    /// The radio log if absent.
    pub code: Option<String>,
    pub name: Option<String>,
    /// Only the lines from, to or about this unit.
    pub unit: String,
    pub limit: usize,
    /// The log of the period under way, and not of the viewpoint's.
    pub current: bool,
}

#[derive(Default, Serialize, TS)]
pub struct LogView {
    pub code: String,
    pub period: Option<usize>,
    /// The period's logs of this form.
    pub names: Vec<String>,
    pub name: String,
    /// Absent until the log has been started.
    pub table: Option<Address>,
    /// The keys of a line's time, sender, receiver and text.
    pub keys: (String, Option<(String, String)>, String),
    pub pack: Option<String>,
    pub problem: Option<String>,
    pub call_signs: Vec<String>,
    /// Keys and labels.
    pub actions: Vec<(String, String)>,
    /// Oldest first.
    pub lines: Vec<LineView>,
    pub has_earlier: bool,
}

#[derive(Serialize, TS)]
pub struct LineView {
    pub table: Address,
    pub uid: String,
    pub time: String,
    pub from: String,
    pub to: String,
    pub text: String,
    pub original: String,
    pub meanings: Vec<String>,
    pub urgent: bool,
    /// The status change that waits to be accepted.
    pub proposal: Option<String>,
}

impl Command for GetLog {
    type Output = LogView;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<LogView> {
        let number =
            if self.current { when(desk, Viewpoint { period: None, ..from }, None)?.1 } else { from.period };
        desk.read(Viewpoint { period: number, ..from }, Span::Recent, |View { kit, reader, period }| {
            let ((form, log), home) = (log_form(kit, self.code.as_deref())?, number.and(period));
            let name = self.name.as_deref();
            let (own, before) =
                (Sheet::find(reader, home, &form.code, name), Sheet::before(reader, home, &form.code, name));
            let heading = own.as_ref().or(before.as_ref());
            let pack = heading.map_or(Ok(None), |sheet| sheet.pack(kit));
            let mut view = LogView {
                code: form.code.clone(),
                period: number,
                names: Sheet::all(reader, home)
                    .filter(|sheet| sheet.top.doc().code() == Some(&form.code))
                    .map(|sheet| sheet.name())
                    .collect(),
                name: heading.map(Sheet::name).or(self.name.clone()).unwrap_or_default(),
                keys: (log.time.clone(), log.parties.clone(), log.text.clone()),
                problem: pack.as_ref().err().map(|problem| problem.text(reader.lang())),
                call_signs: roster(kit, reader, period, &[]),
                ..LogView::default()
            };
            let pack = pack.ok().flatten();
            view.pack = pack.map(|pack| pack.id.clone());
            own.iter().for_each(|sheet| self.fill(&mut view, View { kit, reader, period }, sheet, pack));
            Ok(view)
        })
    }
}

impl GetLog {
    fn fill(
        &self,
        view: &mut LogView,
        View { kit, reader, period }: View,
        sheet: &Sheet,
        pack: Option<&Pack>,
    ) {
        let (lang, unit) = (reader.lang(), fold(&self.unit));
        view.table = Some(sheet.top.address(sheet.lines));
        view.actions = sheet
            .lines
            .actions
            .iter()
            .map(|action| (action.key.clone(), action.label.get(lang).to_owned()))
            .collect();
        let keep = |said: &Said| unit.is_empty() || concerns(said, &unit);
        let mut shown = latest(&sheet.with_namesakes(), self.limit.saturating_add(1), keep);
        view.has_earlier = shown.len() > self.limit;
        shown.truncate(self.limit);
        let senders: Vec<&str> = shown.iter().map(|(_, said)| said.from.as_str()).collect();
        let (units, lines) = (
            roster(kit, reader, period, &senders),
            shown.iter().map(|(_, said)| said.line()).collect::<Vec<_>>(),
        );
        let readings = pack
            .map(|pack| pack.read_all(&lines, &units.iter().map(String::as_str).collect::<Vec<_>>()))
            .unwrap_or_default();
        let mut heard = HashSet::new();
        for (index, (row, said)) in shown.iter().enumerate() {
            let reading = readings.get(index);
            let proposals = reading.map_or(&[][..], |reading| reading.outcome.proposals());
            let waiting: Vec<&Proposal> = proposals
                .iter()
                .filter(|proposal| is_waiting(reader, period, proposal, said, &mut heard))
                .collect();
            view.lines.push(LineView {
                table: Address::new(row.doc(), "", &sheet.lines.key),
                uid: row.uid().to_owned(),
                time: row.text_of(&sheet.log.time),
                from: said.from.clone(),
                to: said.to.clone(),
                text: said.text.clone(),
                original: sheet.lines.originals.as_ref().map(|key| row.text_of(key)).unwrap_or_default(),
                meanings: pack
                    .zip(reading)
                    .map(|(pack, reading)| meanings(reader, pack, reading, said.line()))
                    .unwrap_or_default(),
                urgent: reading.is_some_and(|reading| reading.urgent),
                proposal: (!waiting.is_empty()).then(|| {
                    waiting.iter().map(|proposal| in_words(reader, proposal)).collect::<Vec<_>>().join("; ")
                }),
            });
        }
        view.lines.reverse();
        view.call_signs.extend(shown.iter().flat_map(|(_, said)| [said.from.clone(), said.to.clone()]));
        view.call_signs.retain(|sign| !sign.is_empty());
        view.call_signs.sort();
        view.call_signs.dedup();
    }
}

/// On the air a unit is often only its number, and another may speak for it.
fn concerns(said: &Said, unit: &str) -> bool {
    let number =
        unit.rsplit(|letter: char| !letter.is_ascii_digit()).next().filter(|number| number.len() > 2);
    let has = |text: &str, part: &str| {
        let is_edge = |beside: Option<char>| beside.is_none_or(|letter| !letter.is_alphanumeric());
        text.match_indices(part).any(|(at, _)| {
            is_edge(text[..at].chars().next_back()) && is_edge(text[at + part.len()..].chars().next())
        })
    };
    [&said.from, &said.to, &said.text]
        .map(|text| fold(text))
        .iter()
        .any(|text| has(text, unit) || number.is_some_and(|number| has(text, number)))
}

/// Whether a proposal is still the last word on one of its units. Lines come newest first.
fn is_waiting(
    reader: &Reader,
    period: Option<&str>,
    proposal: &Proposal,
    said: &Said,
    heard: &mut HashSet<String>,
) -> bool {
    let is_behind = |unit: Node| {
        resources::chosen(&unit, "status") != proposal.status.value()
            && resources::changed_at(&unit).into_iter().all(|at| Some(at) <= said.at)
    };
    let unheard: Vec<&String> = proposal.units.iter().filter(|unit| heard.insert((*unit).clone())).collect();
    unheard.into_iter().any(|unit| reader.named(RecordKind::Resources, period, unit).is_none_or(is_behind))
}

pub(super) fn clock(reader: &Reader, minute: i64) -> String {
    DateTime::from_timestamp(minute * 60, 0)
        .map(|at| at.with_timezone(&reader.locale.zone).format("%H:%M").to_string())
        .unwrap_or_default()
}

fn meanings(reader: &Reader, pack: &Pack, reading: &Reading, line: Line) -> Vec<String> {
    let codes =
        reading.codes.iter().map(|code| format!("{} = {}", code.code, code.meaning.get(reader.lang())));
    let opens = reading.priority.iter().filter_map(|priority| {
        Some((priority, pack.reminders(&[line], line.minute).into_iter().find(|due| due.id == *priority)?))
    });
    let due = opens.map(|(priority, due)| {
        Message::new("log-due").with("priority", priority).with("time", clock(reader, due.due_minute))
    });
    let priority = pack.priorities().iter().filter(|own| Some(&own.code) == reading.priority.as_ref());
    let priority = priority.map(|own| format!("{} = {}", own.code, own.meaning.get(reader.lang())));
    codes.chain(priority).chain(due.map(|due| due.text(reader.lang()))).collect()
}

/// For a message being typed: what its codes mean, and the details that they need.
#[derive(Deserialize, TS)]
pub struct Explain {
    pub pack: String,
    pub text: String,
}

impl Command for Explain {
    type Output = Vec<String>;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Vec<String>> {
        let (kit, lang) = (desk.kit(), desk.lang(from));
        let codes = kit.packs.get(&self.pack)?.read(&self.text, "", &[]).codes;
        let explain = |code: &icsdesk_packs::FoundCode| {
            let said = format!("{} ({})", code.code, code.meaning.get(lang));
            let details: Vec<&str> = code.details.iter().map(|detail| detail.get(lang)).collect();
            if details.is_empty() {
                said
            } else {
                Message::new("log-details").with("code", said).with("details", details.join(", ")).text(lang)
            }
        };
        Ok(codes.iter().map(explain).collect())
    }
}

/// The logs that have a pack, each with its name.
pub(super) fn nets<'k>(
    kit: &'k Kit,
    reader: &Reader,
    period: Option<&str>,
) -> Vec<(&'k Pack, DocId, String)> {
    let homes = [period].into_iter().chain(period.map(|_| None));
    homes
        .flat_map(|home| Sheet::all(reader, home))
        .filter_map(|sheet| Some((sheet.pack(kit).ok()??, sheet.top.doc().clone(), sheet.name())))
        .collect()
}
