//! A document: rows of text cells, flat so that two copies merge cell by cell.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::Address;

/// The cells that the program keeps for itself. No field's key starts as these do.
pub mod cell {
    /// A number that orders a row among its siblings. A row without one does not exist.
    pub const POSITION: &str = "_position";
    /// Set on a removed row, which keeps its cells so that it can come back.
    pub const REMOVED: &str = "_removed";
    /// On a removed form or period: a digest of what it held for whoever removed it.
    pub const SEEN: &str = "_seen";
    /// The incident's own identity.
    pub const UID: &str = "_uid";
    /// The period in which a resource or a channel was added.
    pub const ADDED_IN: &str = "_added_in";
    /// The table, inside a resource or a channel, of its changes by period.
    pub const SINCE: &str = "_since";
    /// Before a field's key: its text was carried into this period and nobody has confirmed it.
    pub const UNCONFIRMED: &str = "_unconfirmed.";
    /// Starts the key of a cell that holds, as JSON, a value that no schema knows.
    pub const UNKNOWN: char = '?';

    pub fn is_internal(key: &str) -> bool {
        key.starts_with('_')
    }
}

pub type Row = BTreeMap<String, String>;

/// A cell's new value. `None` removes it.
#[derive(Debug, Clone, PartialEq)]
pub struct Change {
    pub at: Address,
    pub value: Option<String>,
}

/// A cell that two copies of the incident gave different values. On the key [`cell::REMOVED`], a
/// row that one removed while the other edited it: the removal is the first version.
#[derive(Debug, Clone, PartialEq)]
pub struct Conflict {
    pub at: Address,
    pub versions: Vec<Version>,
}

/// A value that a cell was given, by whom, and when by their clock, in seconds since 1970.
#[derive(Debug, Clone, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Version {
    pub value: Option<String>,
    pub author: String,
    pub time: i64,
}

#[derive(Debug, Clone, Default, PartialEq, serde::Serialize, serde::Deserialize)]
#[serde(transparent)]
pub struct Doc {
    /// Shared between copies, so that an edit copies only the row that it changes.
    pub rows: BTreeMap<String, Arc<Row>>,
}

impl Doc {
    pub fn row(&self, path: &str) -> Option<&Row> {
        self.rows.get(path).map(Arc::as_ref)
    }

    pub fn cell(&self, row: &str, key: &str) -> Option<&str> {
        self.row(row)?.get(key).map(String::as_str)
    }

    pub fn is_live(&self, row: &str) -> bool {
        self.row(row).is_some_and(is_live)
    }

    pub fn position(&self, row: &str) -> f64 {
        self.row(row).map_or(0.0, position)
    }

    /// Every row under a path, at any depth, with the rest of its own path.
    pub fn rows_under<'d>(&'d self, path: &str) -> impl Iterator<Item = (&'d str, &'d Row)> + use<'d> {
        let start = if path.is_empty() { String::new() } else { [path, "/"].concat() };
        let rows = self.rows.range(start.clone()..);
        rows.map_while(move |(path, row)| Some((path.strip_prefix(&start)?, row.as_ref())))
            .filter(|(rest, _)| !rest.is_empty())
    }

    /// The uids of a table's rows in order, removed ones included.
    pub fn all_uids(&self, table: &str) -> Vec<&str> {
        self.uids_where(table, |row| row.contains_key(cell::POSITION))
    }

    pub fn uids(&self, table: &str) -> Vec<&str> {
        self.uids_where(table, is_live)
    }

    /// The greatest position in a table, or 0.
    pub fn last_position(&self, table: &str) -> f64 {
        let own = self.rows_under(table).filter(|(uid, _)| !uid.contains('/'));
        own.map(|(_, row)| position(row)).fold(0.0, f64::max)
    }

    fn uids_where(&self, table: &str, keep: impl Fn(&Row) -> bool) -> Vec<&str> {
        let own = self.rows_under(table).filter(|(uid, row)| !uid.contains('/') && keep(row));
        let mut rows: Vec<(f64, &str)> = own.map(|(uid, row)| (position(row), uid)).collect();
        // Stable, so that rows which two copies gave one position fall in uid order on both.
        rows.sort_by(|(one, _), (other, _)| one.total_cmp(other));
        rows.into_iter().map(|(_, uid)| uid).collect()
    }

    /// Whether anything is written in a row, or in a row within it, under keys with this prefix.
    pub fn has_content(&self, row: &str, prefix: &str) -> bool {
        let written = |row: &Row, prefix: &str| {
            row.iter()
                .any(|(key, value)| key.starts_with(prefix) && !cell::is_internal(key) && !value.is_empty())
        };
        self.row(row).is_some_and(|row| written(row, prefix))
            || self
                .rows_under(row)
                .any(|(rest, inner)| rest.starts_with(prefix) && is_live(inner) && written(inner, ""))
    }

    /// Returns the value that was there.
    pub fn put(&mut self, row: &str, key: &str, value: Option<String>) -> Option<String> {
        let cells = Arc::make_mut(self.rows.entry(row.to_owned()).or_default());
        let before = match value {
            Some(value) => cells.insert(key.to_owned(), value),
            None => cells.remove(key),
        };
        if cells.is_empty() {
            self.rows.remove(row);
        }
        before
    }
}

pub(crate) fn is_live(row: &Row) -> bool {
    row.contains_key(cell::POSITION) && !row.contains_key(cell::REMOVED)
}

fn position(row: &Row) -> f64 {
    row.get(cell::POSITION).and_then(|text| text.parse().ok()).unwrap_or_default()
}
