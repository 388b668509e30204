//! An open incident: the parts of it that are loaded, and what can be undone.

use std::path::Path;
use std::sync::Arc;

use icsdesk_forms::{Message, Result};
use icsdesk_incident::{Address, Change, Edited, Incident};
use icsdesk_store::{Arrivals, Blobs, Pace, Stamp, Store};

use crate::kit::Kit;
use crate::loaded::{Loaded, Need, Span};

/// How a write counts for undoing.
pub enum Step {
    Own,
    /// Typing in a cell. It all comes undone at once, up to when the cell is left.
    Cell(Address, Pace),
    Undo,
    Redo,
    /// On the record for good, as an approval is.
    Final,
}

pub struct Session {
    pub store: Store,
    loaded: Loaded,
    undo: Vec<Vec<Change>>,
    redo: Vec<Vec<Change>>,
    typing_in: Option<Address>,
    /// All that has been written since the file was opened, in case the file is lost.
    pub journal: Journal,
    /// Rises with every change, whoever makes it.
    pub revision: u32,
}

#[derive(Clone, Default)]
pub struct Journal {
    pub changes: Vec<Change>,
    pub blobs: Blobs,
}

impl Session {
    pub fn open(path: &Path, users_kit: Arc<Kit>) -> Result<Self> {
        let mut session = Self {
            store: Store::open(path)?,
            loaded: Loaded::new(users_kit),
            undo: Vec::new(),
            redo: Vec::new(),
            typing_in: None,
            journal: Journal::default(),
            revision: 0,
        };
        session.snapshot(None, Span::Shared.without_lines())?;
        Ok(session)
    }

    pub fn path(&self) -> &Path {
        self.store.path()
    }

    /// The records that belong to no period, as last read.
    pub fn shared(&self) -> &Incident {
        &self.loaded.incident
    }

    pub fn kit(&self) -> Arc<Kit> {
        self.loaded.kit().clone()
    }

    pub fn snapshot(&mut self, period: Option<usize>, need: impl Into<Need>) -> Result<Incident> {
        let changed = self.store.reading(|store| self.loaded.refresh(store, period, need.into()))?;
        self.revision += u32::from(changed);
        Ok(self.loaded.incident.clone())
    }

    /// The changes that the next undo or redo would make.
    pub fn next(&self, step: &Step) -> Option<&[Change]> {
        match step {
            Step::Redo => self.redo.last(),
            _ => self.undo.last(),
        }
        .map(Vec::as_slice)
    }

    /// Edits the file's latest state, and keeps the result only once it is on the disk.
    pub fn write<T>(
        &mut self,
        period: Option<usize>,
        need: impl Into<Need>,
        step: Step,
        stamp: &Stamp,
        work: impl FnOnce(&Arc<Kit>, &Store, Incident) -> Result<(T, Edited)>,
    ) -> Result<T> {
        let (output, edited) = self.store.writing(|store| {
            self.revision += u32::from(self.loaded.refresh(store, period, need.into())?);
            let (output, edited) = work(self.loaded.kit(), store, self.loaded.incident.clone())?;
            store.put_blobs(&edited.blobs)?;
            if matches!(&step, Step::Cell(at, Pace::Done) if self.typing_in.as_ref() == Some(at)) {
                store.drop_drafts(&edited.changes)?;
            }
            store.write_knowing(
                &edited.new_uids,
                &edited.changes,
                stamp,
                if let Step::Cell(_, pace) = step { pace } else { Pace::Done },
            )?;
            Ok((output, edited))
        })?;
        self.loaded.incident = edited.incident;
        self.revision += u32::from(!edited.undo.is_empty());
        if let (Some(last), [only]) = (self.journal.changes.last(), &edited.changes[..])
            && last.at == only.at
        {
            self.journal.changes.pop();
        }
        self.journal.changes.extend(edited.changes);
        self.journal.blobs.extend(edited.blobs);
        self.remember(step, edited.undo);
        Ok(output)
    }

    /// Takes what another copy of the same incident has that this one lacks.
    pub fn merge(&mut self, other: &mut Session, go_on: impl Fn() -> Result<()>) -> Result<Arrivals> {
        if other.shared().uid() != self.shared().uid() {
            let name = other.shared().setting("name").unwrap_or_default();
            return Err(Message::new("merge-other-incident")
                .quoting("name", name)
                .in_file(other.path().display()));
        }
        other.store.examine()?;
        let inventory = self.store.reading(|store| store.inventory())?;
        let parcel = other.store.reading(|store| store.parcel_for(&inventory))?;
        let arrivals = self.store.writing(|store| {
            let arrivals = go_on().and_then(|()| store.absorb(parcel))?;
            go_on().map(|()| arrivals)
        })?;
        self.loaded.forget();
        self.remember(Step::Final, Vec::new());
        self.revision += 1;
        self.snapshot(None, Span::Shared).map(|_| arrivals)
    }

    pub fn remember(&mut self, step: Step, mut reverse: Vec<Change>) {
        let was_typing_in = self.typing_in.take();
        match step {
            Step::Final => (self.undo, self.redo) = Default::default(),
            Step::Undo => self.redo.extend(self.undo.pop().map(|_| reverse)),
            Step::Redo => self.undo.extend(self.redo.pop().map(|_| reverse)),
            Step::Cell(at, pace) if was_typing_in.as_ref() == Some(&at) => {
                let earlier = self.undo.pop().unwrap_or_default();
                reverse.retain(|change| earlier.iter().all(|other| other.at != change.at));
                self.undo.push([reverse, earlier].concat());
                self.typing_in = (pace == Pace::Typing).then_some(at);
            }
            _ if reverse.is_empty() => {}
            step => {
                self.undo.push(reverse);
                self.redo.clear();
                self.typing_in = if let Step::Cell(at, Pace::Typing) = step { Some(at) } else { None };
            }
        }
    }
}
