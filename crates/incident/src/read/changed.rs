//! Compares two states of an incident, and says which reads could now give another answer.

use std::collections::BTreeMap;
use std::sync::Arc;

use icsdesk_forms::Catalog;
use icsdesk_forms::names::fold;
use icsdesk_forms::schema::RecordKind;

use super::trace::{Changed, Read};
use crate::{Doc, DocId, DocKind, Incident, Row, cell};

/// Past this, as after an import, starting afresh is quicker.
const MOST_MARKS: usize = 500;

impl Changed {
    /// `None` if anything at all may read otherwise: what is read without a trace has changed,
    /// which is the settings, the periods, and which forms there are.
    pub fn between(catalog: &Catalog, before: &Incident, after: &Incident) -> Option<Self> {
        let mut changed = Self::default();
        for id in differing(before.shared_docs(), after.shared_docs(), Arc::ptr_eq) {
            let docs = [before.doc(id), after.doc(id)];
            for row in differing(docs[0].rows(), docs[1].rows(), |one, other| one == other) {
                let name_key = match id.kind()? {
                    DocKind::Records(RecordKind::Incident | RecordKind::Periods) => return None,
                    DocKind::Records(kind) => catalog.records.get(kind).named_by.as_deref(),
                    DocKind::Form { .. } => None,
                };
                changed.row(id, docs, row, name_key)?;
            }
        }
        Some(changed)
    }

    fn row(&mut self, id: &DocId, docs: [&Doc; 2], row: &str, name_key: Option<&str>) -> Option<()> {
        static NO_CELLS: Row = Row::new();
        let [before, after] = docs.map(|doc| doc.row(row).unwrap_or(&NO_CELLS));
        let own = row.split_once(&format!("/{}/", cell::SINCE)).map_or(row, |(record, _)| record);
        let mut may_fill_or_empty = false;
        for key in differing(before, after, String::eq) {
            let is_structure = key == cell::POSITION || key == cell::REMOVED;
            if (is_structure && row.is_empty()) || self.marks.len() > MOST_MARKS {
                return None;
            }
            self.add(Read::Cell(id, own, key.strip_prefix(cell::UNCONFIRMED).unwrap_or(key)));
            if is_structure {
                self.add(Read::Cell(id, own, cell::POSITION));
            }
            if is_structure || before.is_empty() || after.is_empty() {
                self.add(Read::Rows(id, row.rsplit_once('/').map_or("", |(table, _)| table)));
            }
            if let Some(name_key) = name_key.filter(|name_key| is_structure || name_key == key) {
                let names = [before, after].into_iter().filter_map(|cells| cells.get(name_key));
                names.for_each(|name| self.add(Read::Named(id, &fold(name))));
            }
            let is_written = |cells: &Row| cells.get(key).is_some_and(|text| !text.is_empty());
            may_fill_or_empty |= is_structure || is_written(before) != is_written(after);
        }
        let around = row.match_indices('/').skip(1).step_by(2).map(|(end, _)| &row[..end]);
        for outer in ["", row].into_iter().chain(around).filter(|_| may_fill_or_empty) {
            self.add(Read::GroupContent(id, outer));
            if docs[0].has_content(outer, "") != docs[1].has_content(outer, "") {
                self.add(Read::RowContent(id, outer));
            }
        }
        Some(())
    }
}

/// The keys that only one map has, or whose values differ, in one pass over both.
fn differing<'m, K: Ord, V>(
    one: &'m BTreeMap<K, V>,
    other: &'m BTreeMap<K, V>,
    same: impl Fn(&V, &V) -> bool,
) -> Vec<&'m K> {
    let (mut others, mut keys) = (other.iter().peekable(), Vec::new());
    for (key, value) in one {
        while let Some((added, _)) = others.next_if(|(other, _)| *other < key) {
            keys.push(added);
        }
        if others.next_if(|(other, _)| *other == key).is_none_or(|(_, other)| !same(value, other)) {
            keys.push(key);
        }
    }
    keys.extend(others.map(|(added, _)| added));
    keys
}
