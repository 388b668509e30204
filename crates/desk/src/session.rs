//! An open incident: the parts of it that are loaded, and what can be undone.

use std::collections::HashSet;
use std::path::Path;

use icsdesk_forms::schema::RecordKind;
use icsdesk_forms::{Catalog, Result};
use icsdesk_incident::{Address, Change, DocId, Edit, Incident};
use icsdesk_store::{Pace, Stamp, Store};

/// How much of an incident a command needs. One period costs the same however many there are.
#[derive(Clone, Copy, PartialEq)]
pub enum Span {
    Period,
    Whole,
}

/// How a write counts for undoing.
pub enum Step {
    Own,
    /// Typing in a cell. It all comes undone at once, up to when the cell is left.
    Cell(Address, Pace),
    Undo,
    Redo,
}

pub struct Session {
    store: Store,
    loaded: Loaded,
    undo: Vec<Vec<Change>>,
    redo: Vec<Vec<Change>>,
    typing_in: Option<Address>,
    /// Rises with every change, whoever makes it.
    pub revision: u32,
}

#[derive(Default)]
struct Loaded {
    incident: Incident,
    prefixes: HashSet<String>,
}

impl Loaded {
    fn prefix(&mut self, store: &Store, prefix: String) -> Result<()> {
        if !self.prefixes.contains("") && !self.prefixes.contains(&prefix) {
            store.load(&prefix)?.into_iter().for_each(|(id, doc)| self.incident.insert(id, doc));
            self.prefixes.insert(prefix);
        }
        Ok(())
    }

    fn shared(&mut self, store: &Store) -> Result<()> {
        let records = RecordKind::ALL.into_iter().filter(|kind| !kind.belongs_to_period());
        let mut prefixes = records.map(|kind| kind.key().to_owned()).chain([DocId::forms_prefix(None)]);
        prefixes.try_for_each(|prefix| self.prefix(store, prefix))
    }

    /// Returns whether another program had changed the file.
    fn refresh(
        &mut self,
        store: &mut Store,
        catalog: &Catalog,
        period: Option<usize>,
        span: Span,
    ) -> Result<bool> {
        let changed = store.changed_elsewhere()?;
        if changed {
            *self = Self::default();
        }
        if span == Span::Whole {
            self.prefix(store, String::new())?;
        }
        self.shared(store)?;
        let current = self
            .incident
            .period_numbered(period)
            .map_err(|unknown| unknown.in_file(store.path().display()))?;
        let mut prefixes: Vec<String> =
            current.map(|period| DocId::period_prefix(Some(period))).into_iter().collect();
        for form in catalog.forms.iter().filter(|form| form.looks_back) {
            prefixes.extend(
                self.incident.periods().into_iter().map(|period| DocId::form(Some(period), &form.code, "").0),
            );
        }
        prefixes.into_iter().try_for_each(|prefix| self.prefix(store, prefix))?;
        Ok(changed)
    }
}

impl Session {
    pub fn open(path: &Path) -> Result<Self> {
        let (mut store, mut loaded) = (Store::open(path)?, Loaded::default());
        store.reading(|store| loaded.shared(store))?;
        Ok(Self { store, loaded, undo: Vec::new(), redo: Vec::new(), typing_in: None, revision: 0 })
    }

    pub fn path(&self) -> &Path {
        self.store.path()
    }

    /// What belongs to no period, as last read.
    pub fn shared(&self) -> &Incident {
        &self.loaded.incident
    }

    pub fn snapshot(&mut self, catalog: &Catalog, period: Option<usize>, span: Span) -> Result<Incident> {
        let changed = self.store.reading(|store| self.loaded.refresh(store, catalog, period, span))?;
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
    pub fn write<'a, T>(
        &mut self,
        catalog: &Catalog,
        period: Option<usize>,
        span: Span,
        step: Step,
        stamp: &Stamp,
        work: impl FnOnce(Incident) -> Result<(T, Edit<'a>)>,
    ) -> Result<T> {
        let (output, incident, reverse) = self.store.writing(|store| {
            self.revision += u32::from(self.loaded.refresh(store, catalog, period, span)?);
            let (output, edit) = work(self.loaded.incident.clone())?;
            let (incident, changes, reverse) = edit.finish();
            store.write(&changes, stamp, if let Step::Cell(_, pace) = step { pace } else { Pace::Done })?;
            Ok((output, incident, reverse))
        })?;
        self.loaded.incident = incident;
        self.revision += u32::from(!reverse.is_empty());
        self.remember(step, reverse);
        Ok(output)
    }

    fn remember(&mut self, step: Step, mut reverse: Vec<Change>) {
        let was_typing_in = self.typing_in.take();
        match step {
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
