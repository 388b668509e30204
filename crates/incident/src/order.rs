//! The order of a document's tables. It is worked out when first asked for and then kept up, so
//! that a new line does not sort a long log again.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// A row that has a position, and so exists or has been removed.
#[derive(Debug, Clone)]
pub(crate) struct Ranked {
    pub position: f64,
    pub uid: Arc<str>,
    pub is_live: bool,
}

impl Ranked {
    /// Rows that two copies gave one position fall in uid order on both.
    fn compare(&self, other: &Self) -> std::cmp::Ordering {
        self.position.total_cmp(&other.position).then_with(|| self.uid.cmp(&other.uid))
    }
}

#[derive(Debug, Default)]
pub(crate) struct Orders(Mutex<BTreeMap<String, Arc<Vec<Ranked>>>>);

impl Orders {
    pub const fn new() -> Self {
        Self(Mutex::new(BTreeMap::new()))
    }

    fn tables(&self) -> MutexGuard<'_, BTreeMap<String, Arc<Vec<Ranked>>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn of(&self, table: &str, rows: impl FnOnce() -> Vec<Ranked>) -> Arc<Vec<Ranked>> {
        if let Some(known) = self.tables().get(table) {
            return known.clone();
        }
        let mut rows = rows();
        if rows.is_empty() {
            return Arc::default();
        }
        rows.sort_by(Ranked::compare);
        self.tables().entry(table.to_owned()).or_insert(rows.into()).clone()
    }

    pub fn update(&mut self, table: &str, before: Option<Ranked>, after: Option<Ranked>) {
        let mut tables = self.tables();
        let Some(rows) = tables.get_mut(table).map(Arc::make_mut) else { return };
        if let Some(Ok(index)) = before.map(|before| rows.binary_search_by(|row| row.compare(&before))) {
            rows.remove(index);
        }
        if let Some(after) = after {
            rows.insert(rows.partition_point(|row| row.compare(&after).is_lt()), after);
        }
    }
}

impl Clone for Orders {
    fn clone(&self) -> Self {
        Self(Mutex::new(self.tables().clone()))
    }
}

/// They follow from the rows, and so never tell two documents apart.
impl PartialEq for Orders {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}
