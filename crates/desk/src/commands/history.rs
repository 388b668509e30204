//! Who changed what and when, and bringing back what was there.

use std::path::PathBuf;

use chrono::DateTime;
use icsdesk_exchange::Report;
use icsdesk_exchange::tables::{self, Table};
use icsdesk_forms::calc::Place;
use icsdesk_forms::schema::Kind;
use icsdesk_forms::typed::Scalar;
use icsdesk_incident::check::subject;
use icsdesk_incident::{Address, DocId, Reader, Version, cell, changes};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::copies::name_of;
use crate::loaded::Span;
use crate::session::Step;
use crate::{Command, Desk, Message, Result, View, Viewpoint, files};

#[derive(Clone, Default, Deserialize, TS)]
#[serde(tag = "is", rename_all = "snake_case")]
pub enum Scope {
    #[default]
    Incident,
    /// The period's forms and records, and those that belong to no period.
    Period,
    Doc {
        doc: DocId,
    },
    Cell {
        at: Address,
    },
    Pointer {
        pointer: String,
    },
}

/// Newest first, by the authors' clocks.
#[derive(Deserialize, TS)]
pub struct GetHistory {
    pub scope: Scope,
}

#[derive(Serialize, TS)]
pub struct HistoryEntry {
    /// Names it on the command line.
    pub id: String,
    pub time: String,
    pub author: String,
    pub period: Option<usize>,
    pub place: String,
    pub field: String,
    pub value: String,
    pub is_removal: bool,
    /// The cell and value that bring this back. Absent if it is what is there now.
    pub restore: Option<(Address, Option<String>)>,
}

impl Command for GetHistory {
    type Output = Vec<HistoryEntry>;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Vec<HistoryEntry>> {
        let span = if matches!(self.scope, Scope::Incident | Scope::Pointer { .. }) {
            Span::Whole
        } else {
            Span::Period
        };
        desk.read(from, span, |View { kit, reader, period }| {
            let cell = match &self.scope {
                Scope::Cell { at } => Some(at.clone()),
                Scope::Pointer { pointer } => {
                    let located = icsdesk_incident::Edit::new(desk.world(kit, None), reader.incident.clone())
                        .locate_field(pointer);
                    Some(located.map_err(|cause| cause.in_file(pointer))?)
                }
                _ => None,
            };
            let prefixes = match (&self.scope, &cell) {
                (_, Some(Address { doc, .. })) | (Scope::Doc { doc }, _) => vec![doc.0.clone()],
                (Scope::Period, _) => ["incident", "periods", "resources", "channels", "form/"]
                    .map(str::to_owned)
                    .into_iter()
                    .chain(period.map(|period| DocId::period_prefix(Some(period))))
                    .collect(),
                _ => vec![String::new()],
            };
            let mut versions = Vec::new();
            for prefix in prefixes {
                versions.extend(desk.with_session(|session| session.store.versions(&prefix))?);
            }
            versions.retain(|(at, _)| cell.as_ref().is_none_or(|cell| is_within(&shown_at(at).0, cell)));
            versions.sort_by_key(|(_, version)| version.time);
            Ok(versions.iter().rev().filter_map(|(at, version)| entry(reader, at, version)).collect())
        })
    }
}

/// The cell that users see, and the period from which the value holds if it is a change by period.
fn shown_at(at: &Address) -> (Address, Option<&str>) {
    match at.row.split_once(&format!("/{}/", cell::SINCE)) {
        Some((row, since)) => (Address { row: row.to_owned(), ..at.clone() }, Some(since)),
        None => (at.clone(), None),
    }
}

/// Whether a cell is a field, or is inside that group, table, row or form.
fn is_within(at: &Address, field: &Address) -> bool {
    let (path, outer) = (at.table_path(), field.table_path());
    let outer = outer.trim_end_matches(['/', '.']);
    at.doc == field.doc
        && (outer.is_empty()
            || path.strip_prefix(outer).is_some_and(|rest| rest.is_empty() || rest.starts_with(['/', '.'])))
}

fn entry(reader: &Reader, at: &Address, version: &Version) -> Option<HistoryEntry> {
    let ((shown, since), lang) = (shown_at(at), reader.lang());
    let is_removal = at.key == cell::REMOVED;
    if (cell::is_internal(&at.key) && !is_removal) || at.doc.kind().is_none() {
        return None;
    }
    let top = reader.open(&at.doc, since);
    let found = top.as_ref().and_then(|top| top.find(&shown));
    let row = found.as_ref().map(|(node, _)| node.clone()).or_else(|| top.as_ref()?.find_row(&shown.row));
    let within = row.as_ref().map(subject).unwrap_or_default();
    let within = within
        .strip_prefix(&top.as_ref().map(Place::name).unwrap_or_default())
        .unwrap_or(&within)
        .trim_start_matches(", ")
        .to_owned();
    // A removed line has no name, and no longer a number.
    let within = row
        .as_ref()
        .filter(|row| within.is_empty() && row.owner().is_some())
        .map_or(within, changes::summary);
    let value = match (&found, version.value.as_deref()) {
        (_, Some(_)) if is_removal => Message::new("history-removed").text(lang),
        (_, None) if is_removal => Message::new("history-restored").text(lang),
        (_, None | Some("")) => String::new(),
        (Some((_, field)), _) if field.kind() == Kind::Token => return None,
        (Some((_, field)), _) if field.kind().is_opaque() => Message::new("history-opaque").text(lang),
        (Some((node, field)), Some(stored)) => node.read_stored(field, stored).shown(reader.locale),
        (None, Some(stored)) => stored.to_owned(),
    };
    let label = found.as_ref().map_or(if is_removal { "" } else { &at.key }, |(_, field)| field.label(lang));
    let locked = found.as_ref().is_some_and(|(node, field)| {
        field.locked || node.outward().any(|place| place.owner().is_some_and(|owner| owner.locked))
    });
    let now = reader.incident.cell(at);
    let restore = match is_removal {
        true => (version.value.is_some() && now.is_some()).then(|| (at.clone(), None)),
        false => (now != version.value.as_deref() && !locked).then(|| (at.clone(), version.value.clone())),
    };
    let time = DateTime::from_timestamp(version.time, 0)
        .map(|time| Scalar::Moment(time.with_timezone(&reader.locale.zone)).shown(reader.locale));
    Some(HistoryEntry {
        id: format!("h{}", &icsdesk_incident::sha256(format!("{at:?}{:?}", version.value).as_bytes())[..10]),
        time: time.unwrap_or_default(),
        author: version.author.clone(),
        period: at.doc.period().or(since).map(|period| reader.period_number(period)),
        place: name_of(reader, &at.doc),
        field: [within.as_str(), label]
            .into_iter()
            .filter(|part| !part.is_empty())
            .collect::<Vec<_>>()
            .join(", "),
        value,
        is_removal,
        restore,
    })
}

/// Puts an earlier value back, or brings back a removed row or form.
#[derive(Deserialize, TS)]
pub struct Restore {
    pub at: Address,
    pub value: Option<String>,
}

impl Command for Restore {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        desk.edit(from, Span::Whole, Step::Own, |edit, _| {
            edit.put(self.at, self.value);
            Ok(())
        })
    }
}

/// The whole history as a spreadsheet, oldest first, for the after-action review.
#[derive(Deserialize, TS)]
pub struct ExportHistory {
    pub output: PathBuf,
}

impl Command for ExportHistory {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        let lang = desk.read(from, Span::Shared, |view| Ok(view.reader.lang()))?;
        let headings = Message::new("history-columns").text(lang).split('|').map(str::to_owned).collect();
        let row = |entry: HistoryEntry| {
            vec![
                entry.time,
                entry.author,
                entry.period.map(|number| number.to_string()).unwrap_or_default(),
                entry.place,
                entry.field,
                entry.value,
            ]
        };
        let rows = desk.run(GetHistory { scope: Scope::Incident }, from)?.into_iter().rev().map(row);
        desk.go_on(0)?;
        files::write(
            &self.output,
            &tables::csv(&[Table::of_texts(headings, rows)], lang, &mut Report::default())?,
        )
    }
}
