//! Changes an incident, and lists the cells that changed so that they can be saved or undone.

mod act;
mod assemble;
mod carry;
mod pointer;
mod remove;
mod set;
mod spread;
mod structure;

use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, HashSet};
use std::rc::Rc;

use chrono::{DateTime, Timelike, Utc};
use icsdesk_forms::typed::Scalar;
use icsdesk_forms::{Catalog, Lang};
use sha2::{Digest, Sha256};

pub use carry::Carried;
pub use set::{Reach, Typed};

use crate::{Address, Change, Incident, Reader};

/// What an edit needs from outside.
#[derive(Clone, Copy)]
pub struct World<'a> {
    pub catalog: &'a Catalog,
    /// The language that values are typed in, if not the incident's.
    pub lang: Option<Lang>,
    pub now: DateTime<Utc>,
    pub new_uid: &'a dyn Fn() -> String,
}

/// Works on its own copy, so a command that fails halfway leaves nothing behind.
pub struct Edit<'a> {
    world: World<'a>,
    catalog: &'a Catalog,
    incident: Incident,
    changes: Vec<Change>,
    undo: Vec<Change>,
    blobs: BTreeMap<String, Vec<u8>>,
    new_uids: RefCell<HashSet<String>>,
    /// Shared by all its readers.
    effort: Rc<Cell<u32>>,
}

pub struct Edited {
    pub incident: Incident,
    pub changes: Vec<Change>,
    /// The changes that would take them back.
    pub undo: Vec<Change>,
    /// Files to keep in the incident, by their SHA-256.
    pub blobs: BTreeMap<String, Vec<u8>>,
    /// Made by this edit, so that a row with one of them has no past on any laptop.
    pub new_uids: HashSet<String>,
}

impl<'a> Edit<'a> {
    pub fn new(world: World<'a>, incident: Incident) -> Self {
        Self {
            world,
            catalog: world.catalog,
            incident,
            changes: Vec::new(),
            undo: Vec::new(),
            blobs: BTreeMap::new(),
            new_uids: RefCell::default(),
            effort: Rc::default(),
        }
    }

    pub fn catalog(&self) -> &'a Catalog {
        self.catalog
    }

    pub fn reader(&self) -> Reader<'_> {
        self.reader_in(self.world.lang)
    }

    /// Without a language, reads in the incident's own, as text that will be stored must be.
    pub fn reader_in(&self, lang: Option<Lang>) -> Reader<'_> {
        let mut reader = Reader::new(self.catalog, &self.incident, lang);
        reader.effort = self.effort.clone();
        let minute = self.world.now.with_second(0).and_then(|now| now.with_nanosecond(0));
        reader.now = minute.map(|now| now.with_timezone(&reader.locale.zone));
        reader
    }

    /// Whether a schema has asked for too much work, so that what was read cannot be trusted.
    pub fn gave_up(&self) -> bool {
        self.reader().gave_up()
    }

    /// Keeps a file in the incident. Returns what cells name it by.
    pub fn add_blob(&mut self, bytes: Vec<u8>) -> String {
        let name = sha256(&bytes);
        self.blobs.insert(name.clone(), bytes);
        name
    }

    pub fn incident(&self) -> &Incident {
        &self.incident
    }

    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    pub fn has_changes(&self) -> bool {
        !self.changes.is_empty()
    }

    /// The present minute, as a `date_time` keeps it.
    pub fn now(&self) -> String {
        self.reader().now.map(|now| Scalar::Moment(now).stored()).unwrap_or_default()
    }

    pub fn new_uid(&self) -> String {
        let uid = (self.world.new_uid)();
        self.new_uids.borrow_mut().insert(uid.clone());
        uid
    }

    /// Writes one cell as it is, with no regard for any schema.
    pub fn put(&mut self, at: Address, value: Option<String>) {
        if self.incident.cell(&at) != value.as_deref() {
            self.settle(&at, value);
        }
    }

    /// Writes a cell even if it has that value, which is how a conflict is ended.
    pub fn settle(&mut self, at: &Address, value: Option<String>) {
        self.undo.push(Change { at: at.clone(), value: self.incident.cell(at).map(str::to_owned) });
        let change = Change { at: at.clone(), value };
        self.incident.apply(&change);
        self.changes.push(change);
    }

    pub fn finish(mut self) -> Edited {
        self.undo.reverse();
        let Self { incident, changes, undo, blobs, new_uids, .. } = self;
        Edited { incident, changes, undo, blobs, new_uids: new_uids.into_inner() }
    }
}

pub fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}
