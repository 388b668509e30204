//! Adding a line to a log, and accepting the status change that its radio code implies.

use chrono::{TimeDelta, Timelike};
use icsdesk_forms::calc::Place;
use icsdesk_forms::names::{fold, is_blank};
use icsdesk_forms::schema::{Form, Log, RecordKind};
use icsdesk_forms::typed::{self, Anchor, Moment, Scalar};
use icsdesk_incident::{Address, DocId, Edit, Node, Reader, Typed};
use icsdesk_packs::{Outcome, Proposal, Reading};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::kit::Kit;
use crate::loaded::{Need, Span};
use crate::logs::{Said, Sheet};
use crate::resources::{self, Resource};
use crate::session::Step;
use crate::{Command, Desk, Message, Result, View, Viewpoint};

/// How far ahead of the clock a lone time may be and still be today's.
const CLOCK_SLACK: TimeDelta = TimeDelta::minutes(30);
/// A line older than this is being copied from paper, and what was changed today is no news of its unit.
const LATE_AT_MOST: TimeDelta = TimeDelta::days(1);

/// The units that a message can be about: the resources, and the senders that a run card awaits.
pub(super) fn roster(kit: &Kit, reader: &Reader, period: Option<&str>, senders: &[&str]) -> Vec<String> {
    let (awaited, known): (Vec<Node>, _) = reader
        .list(RecordKind::Resources, period)
        .into_iter()
        .filter(|unit| resources::chosen(unit, "status") != "released")
        .partition(|unit| unit.get("awaits").is_filled());
    let mut units: Vec<String> = known.iter().map(Place::name).collect();
    for sender in senders.iter().filter(|_| !awaited.is_empty()) {
        let is_known = units.iter().any(|unit| fold(unit).contains(&fold(sender)));
        units.extend(
            (!is_known && resources::awaiting(reader, period, kit.packs.all(), sender).is_some())
                .then(|| (*sender).to_owned()),
        );
    }
    units
}

/// Such as "AP-263 → En route".
pub(super) fn in_words(reader: &Reader, proposal: &Proposal) -> String {
    let choices =
        reader.catalog.records.resources.field("status").into_iter().flat_map(|status| &status.choices);
    let status: String = choices
        .filter(|choice| choice.value == proposal.status.value())
        .map(|choice| choice.label.get(reader.lang()))
        .collect();
    format!("{} → {status}", proposal.units.join(", "))
}

/// When something happened, and the period that holds it or else the latest that had started.
pub(super) fn when(desk: &Desk, from: Viewpoint, typed: Option<&str>) -> Result<(String, Option<usize>)> {
    desk.read(from, Span::Shared.without_lines(), |View { reader, period: asked, .. }| {
        let span = |uid: &str| reader.period(uid).period_span();
        let holding =
            |at: Moment| reader.period_of(at).filter(|uid| span(uid).is_none_or(|(start, _)| start <= at));
        let now = (desk.host.now)().with_timezone(&reader.locale.zone);
        let at =
            match (typed.filter(|typed| !is_blank(typed)), reader.catalog.records.incident.field("start")) {
                (Some(typed), Some(field)) => {
                    // A log copied from paper long afterwards belongs to its period, not to today.
                    let old = if from.period.is_some() { asked } else { holding(now) }.and_then(span);
                    let old = old.filter(|(_, end)| from.period.is_some() || now - *end > TimeDelta::days(1));
                    let anchor = old
                        .map_or(Anchor::After(now + CLOCK_SLACK - TimeDelta::days(1)), |(start, end)| {
                            Anchor::Within(start, end)
                        });
                    match typed::read(field, typed, reader.locale, anchor) {
                        Ok(Scalar::Moment(at)) => at,
                        _ => return Err(Message::new("log-time-unreadable").quoting("time", typed)),
                    }
                }
                _ => now.with_second(0).and_then(|now| now.with_nanosecond(0)).unwrap_or(now),
            };
        Ok((Scalar::Moment(at).stored(), from.period.or(holding(at).map(|uid| reader.period_number(uid)))))
    })
}

#[derive(Default, Deserialize, TS)]
pub struct AddLine {
    /// The log's form. The radio log if absent.
    pub code: Option<String>,
    /// Which of them. The first if absent.
    pub name: Option<String>,
    /// Now if absent.
    pub time: Option<String>,
    pub from: String,
    pub to: String,
    pub text: String,
    /// Accepts the status change that its code implies.
    pub apply: bool,
    /// The line goes to the viewpoint's period, whatever its time.
    pub in_period: bool,
}

#[derive(Serialize, TS)]
pub struct Filed {
    pub doc: DocId,
    pub period: Option<usize>,
    pub applied: Vec<String>,
    pub notes: Vec<String>,
}

impl AddLine {
    /// The least of the incident that filing it takes.
    fn need(&self, desk: &Desk, from: Viewpoint) -> Result<Need> {
        desk.read(from, Span::Period.without_lines(), |View { kit, reader, period }| {
            let code = &log_form(kit, self.code.as_deref())?.0.code;
            // Only a log's first line needs its past, which can be many periods back.
            let is_started =
                Sheet::find(reader, from.period.and(period), code, self.name.as_deref()).is_some();
            let span = if is_started { Span::Period } else { Span::Logs };
            // A sender that takes an awaited unit's place is tied to its earlier lines.
            let may_claim = self.apply
                && reader.named(RecordKind::Resources, period, &self.from).is_none()
                && resources::awaiting(reader, period, kit.packs.all(), &self.from).is_some();
            Ok(if may_claim { span.into() } else { span.without_lines() })
        })
    }
}

impl Command for AddLine {
    type Output = Filed;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Filed> {
        if is_blank(&self.text) {
            return Err(Message::new("log-needs-message"));
        }
        let asked = Viewpoint { period: from.period.filter(|_| self.in_period), ..from };
        let (time, number) = when(desk, asked, self.time.as_deref())?;
        let from = Viewpoint { period: number, ..from };
        desk.edit_with(from, self.need(desk, from)?, Step::Own, |edit, period, kit, _| {
            let (form, log) = log_form(kit, self.code.as_deref())?;
            let doc = open(edit, number.and(period), form, log, self.name.as_deref())?;
            if let Some((key, name)) = log.keeper.as_ref().zip(desk.named_author()) {
                let at = Address::new(&doc, "", key);
                edit.incident()
                    .cell(&at)
                    .is_none()
                    .then(|| edit.set(&Typed::plain(&at, &name, period)))
                    .transpose()?;
            }
            let (table, uid) = (Address::new(&doc, "", &log.lines), edit.new_uid());
            let parties = log.parties.iter().flat_map(|(from, to)| [(from, &self.from), (to, &self.to)]);
            for (key, text) in [(&log.time, &time), (&log.text, &self.text)].into_iter().chain(parties) {
                edit.set(&Typed::plain(
                    &Address::new(&doc, &table.row_path(&uid), key),
                    text.trim(),
                    period,
                ))?;
            }
            let (reading, mut notes) = match read(kit, &edit.reader(), period, &doc, &uid) {
                Ok(Some(reading)) => (Some(reading), Vec::new()),
                Ok(None) => (None, Vec::from_iter(self.apply.then(|| Message::new("log-has-no-pack")))),
                // A line is never lost for want of its pack.
                Err(no_pack) => (None, vec![no_pack]),
            };
            let mut applied = Vec::new();
            if let Some((mut reading, said)) = reading {
                let superseded = drop_superseded(&edit.reader(), period, &mut reading, &said);
                notes.extend(
                    superseded.iter().map(|name| Message::new("log-superseded").quoting("name", name)),
                );
                let changes =
                    reading.outcome.proposals().iter().map(|proposal| in_words(&edit.reader(), proposal));
                if self.apply {
                    applied.extend(changes);
                    notes.extend(reading.outcome.note());
                    accept(edit, kit, period, &reading, &time)?;
                } else {
                    notes.extend(changes.map(|change| Message::new("log-proposed").with("change", change)));
                }
            }
            let notes = notes.iter().map(|note| note.text(edit.reader().lang())).collect();
            Ok(Filed { doc, period: number, applied, notes })
        })
    }
}

pub(super) fn log_form<'k>(kit: &'k Kit, code: Option<&str>) -> Result<(&'k Form, &'k Log)> {
    let radio =
        || kit.catalog.forms.iter().find(|form| form.log.as_ref().is_some_and(|log| log.parties.is_some()));
    let form = code.map(|code| kit.catalog.known_form(code)).transpose()?.or_else(radio);
    form.and_then(|form| Some((form, form.log.as_ref()?)))
        .ok_or_else(|| Message::new("not-a-log").with("code", code.unwrap_or_default()))
}

/// The code of the form on which a unit logs its own activity: the log that has no sender.
pub struct UnitLogCode;

impl Command for UnitLogCode {
    type Output = String;

    fn run(self, desk: &Desk, _: Viewpoint) -> Result<String> {
        let kit = desk.kit();
        let found =
            kit.catalog.forms.iter().find(|form| form.log.as_ref().is_some_and(|log| log.parties.is_none()));
        found.map(|form| form.code.clone()).ok_or_else(|| Message::new("not-a-log").with("code", ""))
    }
}

/// The log to write on. A new one takes its heading from the period before, or else the first.
fn open(edit: &mut Edit, period: Option<&str>, form: &Form, log: &Log, name: Option<&str>) -> Result<DocId> {
    let reader = edit.reader();
    if let Some(doc) = Sheet::find(&reader, period, &form.code, name).map(|sheet| sheet.top.doc().clone()) {
        return Ok(doc);
    }
    let heading = |Sheet { top, .. }: Sheet| -> Vec<(String, String)> {
        let plain = top.fields().iter().filter(|field| field.is_stored() && !field.kind().is_container());
        plain.filter_map(|field| Some((field.key.clone(), top.stored(field)?.to_owned()))).collect()
    };
    let first_period = || Sheet::find(&reader, reader.incident.periods().first().copied(), &form.code, name);
    let cells = Sheet::before(&reader, period, &form.code, name)
        .or_else(|| period.is_none().then(first_period)?)
        .map(heading);
    // The first net stays the first, whichever speaks first.
    let first = Sheet::before(&reader, period, &form.code, None)
        .map(|first| first.name())
        .filter(|_| log.parties.is_some());
    if Sheet::find(&reader, period, &form.code, None).is_none()
        && first.zip(name).is_some_and(|(first, name)| fold(&first) != fold(name))
    {
        open(edit, period, form, log, None)?;
    }
    let doc = edit.add_form(period, form)?;
    let cells = cells.unwrap_or_else(|| vec![(log.name.clone(), name.unwrap_or_default().to_owned())]);
    cells
        .iter()
        .try_for_each(|(key, text)| edit.set(&Typed::plain(&Address::new(&doc, "", key), text, period)))?;
    Ok(doc)
}

/// What a line's codes say, if its log has a pack.
fn read(
    kit: &Kit,
    reader: &Reader,
    period: Option<&str>,
    doc: &DocId,
    uid: &str,
) -> Result<Option<(Reading, Said)>> {
    let sheet = reader.open(doc, period).and_then(Sheet::of).ok_or_else(|| Message::new("edit-gone"))?;
    let Some(pack) = sheet.pack(kit)? else { return Ok(None) };
    let said = sheet.said(&sheet.top.row(sheet.lines, uid));
    let units = roster(kit, reader, period, &[&said.from]);
    Ok(Some((pack.read(&said.text, &said.from, &units.iter().map(String::as_str).collect::<Vec<_>>()), said)))
}

/// A line that is entered late must not undo what a unit has done since. Returns those units.
fn drop_superseded(reader: &Reader, period: Option<&str>, reading: &mut Reading, said: &Said) -> Vec<String> {
    let (Outcome::Proposed { proposals, .. }, Some(at)) = (&mut reading.outcome, said.at) else {
        return Vec::new();
    };
    let has_moved_on = |name: &mut String| {
        let unit = reader.named(RecordKind::Resources, period, name);
        unit.is_some_and(|unit| {
            resources::changed_at(&unit).iter().any(|since| at < *since && *since - at < LATE_AT_MOST)
        })
    };
    let dropped =
        proposals.iter_mut().flat_map(|proposal| proposal.units.extract_if(.., has_moved_on)).collect();
    proposals.retain(|proposal| !proposal.units.is_empty());
    dropped
}

fn accept(edit: &mut Edit, kit: &Kit, period: Option<&str>, reading: &Reading, time: &str) -> Result<()> {
    for proposal in reading.outcome.proposals() {
        let details: Vec<_> = [("at", time), ("comments", &proposal.code)]
            .into_iter()
            .chain(proposal.reason.map(|reason| ("reason", reason.value())))
            .collect();
        for unit in &proposal.units {
            Resource::claim(edit, period, kit.packs.all(), unit)?.change(
                proposal.status.value(),
                None,
                &details,
            )?;
        }
    }
    Ok(())
}

/// Accepts the status change that a line proposes.
#[derive(Deserialize, TS)]
pub struct AcceptLine {
    pub doc: DocId,
    pub uid: String,
}

impl Command for AcceptLine {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        desk.edit_with(from, Span::Period, Step::Own, |edit, period, kit, _| {
            let (mut reading, said) = read(kit, &edit.reader(), period, &self.doc, &self.uid)?
                .ok_or_else(|| Message::new("log-has-no-pack"))?;
            drop_superseded(&edit.reader(), period, &mut reading, &said);
            accept(
                edit,
                kit,
                period,
                &reading,
                &said.at.map_or_else(|| edit.now(), |at| Scalar::Moment(at).stored()),
            )
        })
    }
}

/// Says which radio codes a net uses, starting its log if need be. Without a period in the
/// viewpoint, it is about the log kept before the first.
#[derive(Deserialize, TS)]
pub struct SetPack {
    pub name: String,
    pub pack: String,
}

impl Command for SetPack {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        desk.edit_with(from, Span::Recent, Step::Own, |edit, period, kit, _| {
            let (form, log) = log_form(kit, None)?;
            let doc = open(edit, from.period.and(period), form, log, Some(&self.name))?;
            log.pack
                .iter()
                .try_for_each(|key| edit.set(&Typed::plain(&Address::new(&doc, "", key), &self.pack, period)))
        })
    }
}
