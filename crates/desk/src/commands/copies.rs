//! Copies of an incident: giving one, bringing one in, backing up, and starting again from a backup.

use std::collections::BTreeSet;
use std::path::PathBuf;

use icsdesk_forms::calc::Place;
use icsdesk_incident::{DocId, Reader};
use icsdesk_store::{Pace, Store};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::OpenIncident;
use crate::loaded::Span;
use crate::session::{Session, Step};
use crate::{Command, Desk, Message, Result, View, Viewpoint, backups};

/// Writes a consistent copy, to a USB stick say.
#[derive(Deserialize, TS)]
pub struct GiveCopy {
    pub path: PathBuf,
}

impl Command for GiveCopy {
    type Output = ();

    /// Over an earlier copy of the same incident it merges, so that work done there is not lost.
    fn run(self, desk: &Desk, _: Viewpoint) -> Result<()> {
        // Undoing the start of a row or a period would erase it under the other copy's work.
        desk.with_session(|session| {
            session.remember(Step::Final, Vec::new());
            Ok(())
        })?;
        if !self.path.exists() {
            return desk.with_session(|session| session.store.copy_to(&self.path));
        }
        let mut earlier = Session::open(&self.path, desk.users_kit.clone())?;
        desk.with_session(|session| earlier.merge(session, || Ok(())).map(|_| ()))
    }
}

/// Brings another copy's work into the open incident. The other copy is not changed.
#[derive(Deserialize, TS)]
pub struct Merge {
    pub path: PathBuf,
}

#[derive(Serialize, TS)]
pub struct Merged {
    /// What arrived, a line for each author.
    pub lines: Vec<String>,
    pub conflicts: usize,
}

impl Command for Merge {
    type Output = Merged;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Merged> {
        let mut other = Session::open(&self.path, desk.users_kit.clone())?;
        let arrivals = desk.with_session(|session| session.merge(&mut other, || desk.go_on(0)))?;
        desk.read(Viewpoint { period: None, ..from }, Span::Period, |View { reader, .. }| {
            let lang = reader.lang();
            let line = |(author, docs): (&String, &std::collections::BTreeMap<DocId, usize>)| {
                let places: BTreeSet<String> =
                    docs.keys().map(|doc| kind_of(reader, doc)).filter(|kind| !kind.is_empty()).collect();
                let author =
                    if author.is_empty() { Message::new("someone").text(lang) } else { author.clone() };
                Message::new("merged-from")
                    .quoting("author", &author)
                    .counting("count", docs.values().sum())
                    .with("places", Vec::from_iter(places).join(", "))
                    .text(lang)
            };
            let mut lines: Vec<String> = arrivals.iter().map(line).collect();
            let conflicts = reader.incident.conflicts().len();
            lines.extend(arrivals.is_empty().then(|| Message::new("merged-nothing").text(lang)));
            lines.extend(
                (conflicts > 0)
                    .then(|| Message::new("merged-conflicts").counting("count", conflicts).text(lang)),
            );
            Ok(Merged { lines, conflicts })
        })
    }
}

/// A form's code, or the title of a list of records.
fn kind_of(reader: &Reader, doc: &DocId) -> String {
    let records = || {
        reader
            .open(doc, None)?
            .record_kind()
            .map(|kind| reader.catalog.records.get(kind).label(reader.lang()).to_owned())
    };
    doc.code().map(str::to_owned).or_else(records).unwrap_or_default()
}

/// A document's kind and name, such as "204 Division B".
pub(super) fn name_of(reader: &Reader, doc: &DocId) -> String {
    format!("{} {}", kind_of(reader, doc), reader.open(doc, None).map(|top| top.name()).unwrap_or_default())
        .trim()
        .to_owned()
}

/// Backs a file up if that is due, or if it has changed at all. It uses a connection of its own,
/// so typing goes on meanwhile.
#[derive(Deserialize, TS)]
pub struct BackUp {
    /// The open incident if absent.
    pub path: Option<PathBuf>,
    pub at_once: bool,
}

impl Command for BackUp {
    type Output = ();

    fn run(self, desk: &Desk, _: Viewpoint) -> Result<()> {
        let path =
            self.path.map_or_else(|| desk.with_session(|session| Ok(session.path().to_owned())), Ok)?;
        backups::make(&desk.host.home, &path, (desk.host.now)(), self.at_once)
            .map_err(|cause| Message::new("backup-failed").with_message("cause", cause))
    }
}

/// Copies a file's newest good backup to a new file. The damaged one is left as it is.
#[derive(Deserialize, TS)]
pub struct Recover {
    pub damaged: PathBuf,
    pub path: PathBuf,
}

impl Command for Recover {
    type Output = ();

    fn run(self, desk: &Desk, _: Viewpoint) -> Result<()> {
        let backup = backups::newest_good(&desk.host.home, &self.damaged)
            .ok_or_else(|| Message::new("backup-none").in_file(self.damaged.display()))?;
        Store::open(&backup)?.copy_to(&self.path)
    }
}

/// Carries on in a new file when the open one can no longer be written. If it cannot be read
/// either, the new one is its newest backup and everything done in this window since.
#[derive(Deserialize, TS)]
pub struct SaveElsewhere {
    pub path: PathBuf,
}

impl Command for SaveElsewhere {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        let (old, journal) =
            desk.with_session(|session| Ok((session.path().to_owned(), session.journal.clone())))?;
        let readable = Store::open(&old).and_then(|mut store| store.examine().map(|()| store));
        if let Ok(mut store) = readable {
            store.copy_to(&self.path)?;
        } else {
            desk.run(Recover { damaged: old, path: self.path.clone() }, from)?;
            Store::open(&self.path)?.writing(|store| {
                store
                    .put_blobs(&journal.blobs)
                    .and_then(|()| store.write(&journal.changes, &desk.stamp(), Pace::Done))
            })?;
        }
        desk.run(OpenIncident { path: self.path }, from)
    }
}
