//! Changes an incident, and lists the cells that changed so that they can be saved or undone.

mod pointer;
mod remove;
mod set;
mod structure;

use icsdesk_forms::{Catalog, Lang};

pub use set::{Reach, Typed};

use crate::{Address, Change, Incident, Reader};

/// Works on its own copy, so a command that fails halfway leaves nothing behind.
pub struct Edit<'a> {
    catalog: &'a Catalog,
    incident: Incident,
    lang: Option<Lang>,
    new_uid: &'a dyn Fn() -> String,
    changes: Vec<Change>,
    undo: Vec<Change>,
}

impl<'a> Edit<'a> {
    /// `lang` is the language that values are typed in, if not the incident's.
    pub fn new(
        catalog: &'a Catalog,
        incident: Incident,
        lang: Option<Lang>,
        new_uid: &'a dyn Fn() -> String,
    ) -> Self {
        Self { catalog, incident, lang, new_uid, changes: Vec::new(), undo: Vec::new() }
    }

    pub fn catalog(&self) -> &'a Catalog {
        self.catalog
    }

    pub fn reader(&self) -> Reader<'_> {
        Reader::new(self.catalog, &self.incident, self.lang)
    }

    pub fn incident(&self) -> &Incident {
        &self.incident
    }

    pub fn has_changes(&self) -> bool {
        !self.changes.is_empty()
    }

    pub fn new_uid(&self) -> String {
        (self.new_uid)()
    }

    /// Writes one cell as it is, with no regard for any schema.
    pub fn put(&mut self, at: Address, value: Option<String>) {
        let before = self.incident.cell(&at).map(str::to_owned);
        if before != value {
            let change = Change { at: at.clone(), value };
            self.incident.apply(&change);
            self.changes.push(change);
            self.undo.push(Change { at, value: before });
        }
    }

    /// The incident as it now is, the changes made, and the changes that would take them back.
    pub fn finish(mut self) -> (Incident, Vec<Change>, Vec<Change>) {
        self.undo.reverse();
        (self.incident, self.changes, self.undo)
    }
}
