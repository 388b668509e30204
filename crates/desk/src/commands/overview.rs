//! A period at a glance: its forms, its records and its findings.

use std::collections::BTreeMap;

use icsdesk_forms::calc::Place;
use icsdesk_forms::schema::{Form, RecordKind};
use icsdesk_forms::typed::Moment;
use icsdesk_incident::check::Finding;
use icsdesk_incident::{DocId, Node, Reader, plan};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::FormInfo;
use crate::loaded::Span;
use crate::resources::persons;
use crate::session::Step;
use crate::{Command, Desk, Lang, Result, View, Viewpoint};

#[derive(Deserialize, TS)]
pub struct GetOverview {}

#[derive(Serialize, TS)]
pub struct Overview {
    pub revision: u32,
    pub path: String,
    pub name: String,
    pub is_exercise: bool,
    pub print_lang: Lang,
    pub periods: Vec<PeriodInfo>,
    /// The number of the period described.
    pub period: Option<usize>,
    pub forms: Vec<FormFamily>,
    pub records: Vec<RecordList>,
    pub findings: Vec<Finding>,
    /// How many resources the plan uses, and how many persons they have.
    pub assigned: usize,
    pub persons: f64,
    /// The codes of the user's own forms of which the incident keeps another version.
    pub newer_own_forms: Vec<String>,
    pub can_undo: bool,
    pub can_redo: bool,
}

#[derive(Serialize, TS)]
pub struct PeriodInfo {
    pub uid: String,
    /// Local times, as `2026-05-02T06:00`.
    pub span: Option<(String, String)>,
    pub minutes_to_start: Option<f64>,
}

#[derive(Clone, Serialize, TS)]
pub struct FormFamily {
    pub info: FormInfo,
    pub copies: Vec<FormCopy>,
}

#[derive(Clone, Serialize, TS)]
pub struct FormCopy {
    pub doc: DocId,
    pub name: String,
    pub started: bool,
    pub in_plan: bool,
    pub prepared_by: String,
}

#[derive(Serialize, TS)]
pub struct RecordList {
    pub kind: RecordKind,
    pub doc: DocId,
    pub title: String,
    pub count: Option<usize>,
    /// The labels of its fields, to be found by.
    pub holds: String,
}

impl Command for GetOverview {
    type Output = Overview;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Overview> {
        // The period on screen may just have been removed or undone.
        let (count, revision, path, can_undo, can_redo) = desk.with_session(|session| {
            let count = session.snapshot(None, Span::Shared)?.periods().len();
            let can = |step| session.next(&step).is_some();
            Ok((
                count,
                session.revision,
                session.path().display().to_string(),
                can(Step::Undo),
                can(Step::Redo),
            ))
        })?;
        let number = (count > 0).then(|| from.period.unwrap_or(count).clamp(1, count));
        desk.read_recalling(Viewpoint { period: number, ..from }, |View { kit, reader, period }| {
            let kinds =
                RecordKind::ALL.into_iter().filter(|kind| *kind != RecordKind::Plan || period.is_some());
            let (assigned, persons) = reader.recall("strength", (), || strength(reader, period));
            Overview {
                revision,
                path,
                name: reader.records(RecordKind::Incident, period).text_of("name"),
                is_exercise: reader.records(RecordKind::Incident, period).get("exercise").holds(),
                print_lang: Reader::new(reader.catalog, reader.incident, None).lang(),
                periods: reader
                    .incident
                    .periods()
                    .into_iter()
                    .map(|uid| period_info(desk, reader, uid))
                    .collect(),
                period: number,
                forms: reader.recall("families", (), || families(reader, period)),
                records: kinds.map(|kind| record_list(reader, kind, period)).collect(),
                findings: kit.findings(reader, period),
                assigned,
                persons,
                newer_own_forms: desk
                    .newer_own_forms(reader.incident)
                    .iter()
                    .map(|form| form.code.clone())
                    .collect(),
                can_undo,
                can_redo,
            }
        })
    }
}

fn families(reader: &Reader, period: Option<&str>) -> Vec<FormFamily> {
    let printed = plan::printed(reader, period);
    let family = |form: &Form| {
        let tops = plan::slots(reader, period, form).into_iter().chain(plan::earlier(reader, period, form));
        FormFamily {
            info: FormInfo::of(form, reader.lang()),
            copies: tops.map(|top| copy(&top, &printed)).collect(),
        }
    };
    reader.catalog.forms.iter().map(family).collect()
}

fn period_info(desk: &Desk, reader: &Reader, uid: &str) -> PeriodInfo {
    let read = || reader.period(uid).period_span().map(|span| (span.0, local_times(span)));
    let (start, span) = reader.recall(&format!("times of {uid}"), (), read).unzip();
    PeriodInfo {
        uid: uid.to_owned(),
        span,
        minutes_to_start: start.map(|start| (start.to_utc() - (desk.host.now)()).num_minutes() as f64),
    }
}

pub(super) fn local_times((start, end): (Moment, Moment)) -> (String, String) {
    [start, end].map(|at| at.format("%Y-%m-%dT%H:%M").to_string()).into()
}

fn copy(top: &Node, printed: &[DocId]) -> FormCopy {
    let signature = top.form().and_then(|form| form.preparer_field()).map(|field| top.group(field));
    FormCopy {
        doc: top.doc().clone(),
        name: top.name(),
        started: top.exists(),
        in_plan: printed.contains(top.doc()),
        prepared_by: signature
            .and_then(|signature| Some(signature.text(signature.fields().first()?)))
            .unwrap_or_default(),
    }
}

fn record_list(reader: &Reader, kind: RecordKind, period: Option<&str>) -> RecordList {
    let table = reader.table_of(kind, period);
    let count = || reader.records(kind, period).stored_uids(reader.catalog.records.get(kind)).len();
    RecordList {
        kind,
        title: reader.catalog.records.get(kind).label(reader.lang()).to_owned(),
        count: (!kind.is_single()).then(|| reader.recall(&format!("count of {}", kind.key()), (), count)),
        holds: Vec::from_iter(
            reader.catalog.records.get(kind).fields.iter().map(|field| field.label(reader.lang())),
        )
        .join(" "),
        doc: table.doc,
    }
}

/// How many resources the plan's forms name, and how many persons those have.
fn strength(reader: &Reader, period: Option<&str>) -> (usize, f64) {
    let of_form = |doc: &DocId| {
        let resources = reader.open(doc, period).map(|top| top.named_resources()).unwrap_or_default();
        resources.iter().map(|unit| (unit.uid().to_owned(), persons(unit))).collect::<Vec<_>>()
    };
    let assigned: BTreeMap<String, f64> = plan::printed(reader, period)
        .iter()
        .flat_map(|doc| reader.recall(&format!("strength of {}", doc.0), (), || of_form(doc)))
        .collect();
    (assigned.len(), assigned.values().fold(0.0, |sum, persons| sum + persons))
}
