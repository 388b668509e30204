//! What two copies of an incident disagree on, until a person chooses.

use std::collections::HashMap;

use icsdesk_forms::Message;
use icsdesk_forms::calc::Place;
use icsdesk_forms::names::fold;
use icsdesk_forms::schema::{Code, Field, RecordKind};
use icsdesk_forms::typed::Scalar;

use super::{Checker, Finding, Fix, identity, subject};
use crate::{Address, Conflict, DocId, Node, Version, Whole, cell, revision};

impl<'r> Checker<'r> {
    /// Those of every period: a conflict must not hide behind the one being checked.
    pub(super) fn conflicts(&mut self, period: Option<&str>) {
        for conflict in self.reader.incident.conflicts() {
            let finding = self.conflict(conflict, period);
            self.findings.push(finding);
        }
        let revisions = period.map(|period| revision::all(self.reader.incident, period)).unwrap_or_default();
        for pair in revisions.windows(2).filter(|pair| {
            pair[0].number == pair[1].number
                && revisions.last().is_some_and(|last| last.number == pair[0].number)
        }) {
            let [one, other] = [0, 1]
                .map(|index| format!("{}, {}", pair[index].approval.name, pair[index].short_fingerprint()));
            let message = self.say(
                Message::new("revision-twice")
                    .with("number", pair[0].number)
                    .with("one", one)
                    .with("other", other),
            );
            let plan = self.reader.records(RecordKind::Plan, period);
            self.findings.push(self.finding(
                &plan,
                Code::Duplicate,
                message,
                plan.own_pointer() + "/revisions",
                None,
            ));
        }
    }

    /// Two laptops that check one resource in each make a record of it. Two agencies can each
    /// have a unit of one name.
    pub(super) fn checked_in_twice(&mut self, period: Option<&str>) {
        let reader = self.reader;
        let mut seen: HashMap<String, Vec<(String, String)>> = HashMap::new();
        for unit in reader.list(RecordKind::Resources, period) {
            let (name, agency) = (unit.name(), fold(&unit.text_of("agency")));
            if name.is_empty() || !unit.get("checked_in").is_filled() {
                continue;
            }
            let namesakes = seen.entry(fold(&name)).or_default();
            let same =
                namesakes.iter().find(|(_, own)| own.is_empty() || agency.is_empty() || *own == agency);
            let Some(kept) = same.map(|(uid, _)| uid.clone()) else {
                namesakes.push((unit.uid().to_owned(), agency));
                continue;
            };
            let message = self.say(Message::new("checked-in-twice").quoting("name", &name));
            let join = Fix::Join { kept, other: unit.uid().to_owned() };
            let fixes = vec![(self.say(Message::new("fix-join")), join)];
            let finding = self.finding(&unit, Code::Duplicate, message, unit.own_pointer(), None);
            self.findings.push(Finding { fixes, ..finding });
        }
    }

    fn conflict(&self, conflict: &Conflict, period: Option<&str>) -> Finding {
        let at = &conflict.at;
        // A change by period is shown on the record, as it stands in that period.
        let (row, since) = at
            .row
            .split_once(&format!("/{}/", cell::SINCE))
            .map_or((at.row.as_str(), None), |(row, since)| (row, Some(since)));
        let shown_at = Address { row: row.to_owned(), ..at.clone() };
        let top = self.reader.open(&at.doc, since.or(period));
        let cell = top.as_ref().and_then(|top| top.find(&shown_at));
        let node = cell.as_ref().map(|(node, _)| node.clone()).or_else(|| top.as_ref()?.find_row(row));
        let by = |version: &Version| {
            let time = chrono::DateTime::from_timestamp(version.time, 0)
                .map(|time| Scalar::Moment(time.with_timezone(&self.reader.locale.zone)));
            let time = time.map(|time| time.shown(self.reader.locale)).unwrap_or_default();
            [version.author.as_str(), &time]
                .into_iter()
                .filter(|part| !part.is_empty())
                .collect::<Vec<_>>()
                .join(", ")
        };
        let choose = |label: Message, value: Option<&str>| {
            (self.say(label), Fix::Choose { at: at.clone(), value: value.map(str::to_owned) })
        };
        let (message, fixes) = match (&conflict.versions[..], at.key == cell::REMOVED) {
            ([removal, edit, ..], true) => (
                Message::new("conflict-removed").with("removed", by(removal)).with("edited", by(edit)),
                vec![
                    choose(Message::new("fix-restore"), None),
                    choose(Message::new("fix-stay-removed"), Some("true")),
                ],
            ),
            (versions, _) => {
                let shown = |version: &Version| self.shown(cell.as_ref(), version.value.as_deref());
                let both = versions.iter().map(|version| {
                    self.say(
                        Message::new("conflict-version")
                            .with("value", shown(version))
                            .with("by", by(version)),
                    )
                });
                let label =
                    cell.as_ref().map_or(at.key.as_str(), |(_, field)| field.label(self.reader.lang()));
                let fixes = versions.iter().map(|version| {
                    choose(
                        Message::new("fix-keep").quoting("value", &shown(version)),
                        version.value.as_deref(),
                    )
                });
                (
                    Message::new("conflict")
                        .with("label", label)
                        .with("versions", both.collect::<Vec<_>>().join(" / ")),
                    fixes.collect(),
                )
            }
        };
        let id = identity(Code::Conflict, &[&at.doc.0, &at.row, &at.key]);
        let Some(node) = node else {
            return Finding { id, fixes, ..Finding::general(self.reader, Code::Conflict, &message, "") };
        };
        let subject = match (node.form(), Whole::at(at).filter(|_| at.key == cell::REMOVED)) {
            (Some(form), Some(_)) => form.title.get(self.reader.lang()).to_owned(),
            (None, Some(_)) => self.say(
                Message::new("period-from-to")
                    .with("from", node.text_of("from"))
                    .with("to", node.text_of("to")),
            ),
            (_, None) => subject(&node),
        };
        let message = match subject {
            subject if subject.is_empty() => self.say(message),
            subject => self
                .say(Message::new("finding-about").with("subject", subject).with_message("advice", message)),
        };
        let pointer = cell.as_ref().map_or_else(|| node.own_pointer(), |(node, field)| node.pointer(field));
        let block = node.form().and_then(|form| {
            let key = at
                .row
                .split('/')
                .next()
                .filter(|key| !key.is_empty())
                .unwrap_or(&at.key)
                .split('.')
                .next()?;
            form.blocks
                .iter()
                .find(|block| form.fields_of(block).iter().any(|field| field.key == key))?
                .number
                .clone()
        });
        let here = at.doc.period().is_none_or(|own| Some(own) == period);
        let finding =
            self.finding(&node, Code::Conflict, message, pointer, cell.is_some().then_some(shown_at));
        Finding {
            id,
            fixes,
            block,
            doc: if here { at.doc.clone() } else { DocId::records(RecordKind::Periods, None) },
            ..finding
        }
    }

    fn shown(&self, cell: Option<&(Node, &Field)>, stored: Option<&str>) -> String {
        match (cell, stored.filter(|stored| !stored.is_empty())) {
            (_, None) => self.say(Message::new("blank-value")),
            (Some((node, field)), Some(stored)) => node.read_stored(field, stored).shown(node.locale()),
            (None, Some(stored)) => stored.to_owned(),
        }
    }
}
