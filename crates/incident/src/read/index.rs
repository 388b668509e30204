//! The rows of a list by one of their values, behind a schema's `lookup`.

use std::collections::HashMap;
use std::sync::Arc;

use icsdesk_forms::calc::{Place, Value, follow};
use icsdesk_forms::schema::{Path, RecordKind};

use super::trace::{Changed, Read, Reads};
use super::{Node, Reader};
use crate::DocId;

/// By period and by what is indexed.
pub(super) type Indexes = HashMap<(Option<String>, String), Arc<Index>>;

pub(super) struct Index {
    list: Path,
    key: String,
    /// Documents and rows, by the identity of their value.
    rows: HashMap<String, Vec<(DocId, String)>>,
    reads: Option<Arc<Reads>>,
}

impl<'r> Reader<'r> {
    pub(super) fn look_up(
        &'r self,
        period: Option<&str>,
        list: &Path,
        key: &str,
        identity: &str,
    ) -> Vec<Node<'r>> {
        let name = (period.map(str::to_owned), format!("{}.{key}", list.written));
        let index = self.index(&name, list, key);
        // An index that is carried between states tells which of its entries have changed.
        match self.answers {
            Some(_) => self.note(Read::Indexed(&name, identity)),
            None => self.include(index.reads.as_ref()),
        }
        let found = index.rows.get(identity).into_iter().flatten();
        found.filter_map(|(doc, row)| self.open(doc, period)?.find_row(row)).collect()
    }

    fn index(&self, name: &(Option<String>, String), list: &Path, key: &str) -> Arc<Index> {
        if let Some(index) = self.indexes.borrow().get(name) {
            return index.clone();
        }
        let (rows, reads) = self.apart(|| {
            let mut rows: HashMap<String, Vec<_>> = HashMap::new();
            let anywhere = self.records(RecordKind::Incident, name.0.as_deref());
            for row in follow(&list.root, &list.steps, &anywhere).items() {
                let Value::Row(row) = row else { continue };
                for value in row.get(key).items() {
                    rows.entry(value.identity())
                        .or_default()
                        .push((row.doc().clone(), row.row_path().to_owned()));
                }
            }
            rows
        });
        let index = Arc::new(Index { list: list.clone(), key: key.to_owned(), rows, reads });
        self.indexes.borrow_mut().insert(name.clone(), index.clone());
        index
    }

    /// Carries on with an earlier state's indexes, and adds their changed entries to `changed`.
    pub(super) fn take_up(&self, earlier: Indexes, changed: &mut Changed) {
        if !earlier.values().filter_map(|index| index.reads.as_deref()).any(changed.touches()) {
            return *self.indexes.borrow_mut() = earlier;
        }
        // All of them, since one may be built on another.
        for (name, before) in &earlier {
            let after = self.index(name, &before.list, &before.key);
            for identity in before.rows.keys().chain(after.rows.keys()) {
                if before.rows.get(identity) != after.rows.get(identity) {
                    changed.add(Read::Indexed(name, identity));
                }
            }
        }
    }
}
