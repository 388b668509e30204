//! A document: rows of text cells, flat so that two copies merge cell by cell.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::order::{Orders, Ranked};
use crate::{Address, child_path};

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
    rows: BTreeMap<String, Arc<Row>>,
    #[serde(skip)]
    orders: Orders,
}

impl FromIterator<(String, Arc<Row>)> for Doc {
    fn from_iter<I: IntoIterator<Item = (String, Arc<Row>)>>(rows: I) -> Self {
        Self { rows: rows.into_iter().collect(), orders: Orders::new() }
    }
}

impl Doc {
    pub const fn new() -> Self {
        Self { rows: BTreeMap::new(), orders: Orders::new() }
    }

    /// By path.
    pub fn rows(&self) -> &BTreeMap<String, Arc<Row>> {
        &self.rows
    }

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
        self.uids_where(table, |_| true)
    }

    pub fn uids(&self, table: &str) -> Vec<&str> {
        self.uids_where(table, |row| row.is_live)
    }

    /// The greatest position in a table, or 0.
    pub fn last_position(&self, table: &str) -> f64 {
        self.order(table).last().map_or(0.0, |last| last.position.max(0.0))
    }

    fn uids_where(&self, table: &str, keep: impl Fn(&Ranked) -> bool) -> Vec<&str> {
        let own = |row: &Ranked| {
            let (path, _) = self.rows.get_key_value(&child_path(table, &row.uid))?;
            path.rsplit('/').next()
        };
        self.order(table).iter().filter(|row| keep(row)).filter_map(own).collect()
    }

    pub(crate) fn order(&self, table: &str) -> Arc<Vec<Ranked>> {
        let own = || self.rows_under(table).filter(|(uid, _)| !uid.contains('/'));
        self.orders.of(table, || own().filter_map(|(uid, row)| ranked(uid, row)).collect())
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
        let moves = row.rsplit_once('/').filter(|_| key == cell::POSITION || key == cell::REMOVED);
        let rank_before = moves.and_then(|(_, uid)| ranked(uid, cells));
        let before = match value {
            Some(value) => cells.insert(key.to_owned(), value),
            None => cells.remove(key),
        };
        if let Some((table, uid)) = moves {
            self.orders.update(table, rank_before, ranked(uid, cells));
        }
        if cells.is_empty() {
            self.rows.remove(row);
        }
        before
    }
}

pub(crate) fn is_live(row: &Row) -> bool {
    row.contains_key(cell::POSITION) && !row.contains_key(cell::REMOVED)
}

fn ranked(uid: &str, row: &Row) -> Option<Ranked> {
    row.contains_key(cell::POSITION).then(|| Ranked {
        position: position(row),
        uid: uid.into(),
        is_live: is_live(row),
    })
}

fn position(row: &Row) -> f64 {
    row.get(cell::POSITION).and_then(|text| text.parse().ok()).unwrap_or_default()
}
