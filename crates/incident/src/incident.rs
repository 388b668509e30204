//! The raw data of an incident: whichever of its documents have been loaded.

use std::collections::BTreeMap;
use std::sync::Arc;

use icsdesk_forms::schema::RecordKind;
use icsdesk_forms::{Message, Result};

use crate::{Address, Change, Conflict, Doc, DocId, cell};

/// Cloning shares the documents, so a snapshot to print from costs next to nothing.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Incident {
    docs: BTreeMap<DocId, Arc<Doc>>,
    conflicts: Vec<Conflict>,
}

static EMPTY: Doc = Doc::new();

impl Incident {
    /// A document that was never written reads as empty.
    pub fn doc(&self, id: &DocId) -> &Doc {
        self.docs.get(id).map_or(&EMPTY, Arc::as_ref)
    }

    pub fn docs(&self) -> impl Iterator<Item = (&DocId, &Doc)> {
        self.docs.iter().map(|(id, doc)| (id, doc.as_ref()))
    }

    /// The documents but for those of removed forms and periods, which nothing may change.
    pub(crate) fn standing_docs(&self) -> impl Iterator<Item = (&DocId, &Doc)> {
        let periods = self.periods();
        self.docs().filter(move |(id, doc)| {
            id.period().is_none_or(|period| periods.contains(&period))
                && (id.code().is_none() || doc.is_live(""))
        })
    }

    pub(crate) fn shared_docs(&self) -> &BTreeMap<DocId, Arc<Doc>> {
        &self.docs
    }

    pub fn insert(&mut self, id: DocId, doc: Doc) {
        self.docs.insert(id, Arc::new(doc));
    }

    /// Unloads the documents that `keep` does not accept.
    pub fn retain(&mut self, keep: impl Fn(&DocId) -> bool) {
        self.docs.retain(|id, _| keep(id));
    }

    pub fn cell(&self, at: &Address) -> Option<&str> {
        self.doc(&at.doc).cell(&at.row, &at.key)
    }

    pub fn conflicts(&self) -> &[Conflict] {
        &self.conflicts
    }

    pub fn set_conflicts(&mut self, conflicts: Vec<Conflict>) {
        self.conflicts = conflicts;
    }

    /// Writing a cell settles any conflict over it.
    pub fn apply(&mut self, change: &Change) {
        self.conflicts.retain(|conflict| conflict.at != change.at);
        let doc = Arc::make_mut(self.docs.entry(change.at.doc.clone()).or_default());
        doc.put(&change.at.row, &change.at.key, change.value.clone());
    }

    /// One of the incident's own values, as stored.
    pub fn setting(&self, key: &str) -> Option<&str> {
        self.doc(&DocId::records(RecordKind::Incident, None)).cell("", key)
    }

    pub fn uid(&self) -> &str {
        self.setting(cell::UID).unwrap_or_default()
    }

    /// The uids of the operational periods, in order.
    pub fn periods(&self) -> Vec<&str> {
        self.doc(&DocId::records(RecordKind::Periods, None)).uids(RecordKind::Periods.key())
    }

    /// The uids of the periods, removed ones too.
    pub fn all_periods(&self) -> Vec<&str> {
        self.doc(&DocId::records(RecordKind::Periods, None)).all_uids(RecordKind::Periods.key())
    }

    /// The period with this number, counted from 1, or else the last. `None` if there is none yet.
    pub fn period_numbered(&self, number: Option<usize>) -> Result<Option<&str>> {
        let periods = self.periods();
        let Some(number) = number else { return Ok(periods.last().copied()) };
        let found = number.checked_sub(1).and_then(|index| periods.get(index).copied());
        found.map(Some).ok_or_else(|| {
            Message::new("period-unknown").with("number", number).counting("count", periods.len())
        })
    }

    /// The forms of a period, or those outside any, in the order they were started.
    pub fn forms(&self, period: Option<&str>) -> Vec<&DocId> {
        let prefix = DocId::forms_prefix(period);
        let docs = self.docs.range(DocId(prefix.clone())..).take_while(|(id, _)| id.0.starts_with(&prefix));
        let mut forms: Vec<_> =
            docs.filter(|(_, doc)| doc.is_live("")).map(|(id, doc)| (doc.position(""), id)).collect();
        forms.sort_by(|(one, _), (other, _)| one.total_cmp(other));
        forms.into_iter().map(|(_, id)| id).collect()
    }
}
