//! Where things are kept: the names of documents, rows and cells.

use icsdesk_forms::Catalog;
use icsdesk_forms::names::is_identifier;
use icsdesk_forms::schema::RecordKind;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// Names one form or one list of records: `resources`, `period/<uid>/divisions`,
/// `period/<uid>/form/204/<uid>`, or `form/201/<uid>` outside any period.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
pub struct DocId(pub String);

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum DocKind<'a> {
    Records(RecordKind),
    Form { code: &'a str, uid: &'a str },
}

impl DocId {
    /// The period is ignored for records that belong to the whole incident. Without one, the
    /// organization and divisions are those of the first hours, before any period.
    pub fn records(kind: RecordKind, period: Option<&str>) -> Self {
        Self(Self::period_prefix(period.filter(|_| kind.belongs_to_period())) + kind.key())
    }

    pub fn form(period: Option<&str>, code: &str, uid: &str) -> Self {
        Self(format!("{}{code}/{uid}", Self::forms_prefix(period)))
    }

    /// What the id of every document of a period starts with.
    pub fn period_prefix(period: Option<&str>) -> String {
        period.map(|period| format!("period/{period}/")).unwrap_or_default()
    }

    pub fn forms_prefix(period: Option<&str>) -> String {
        Self::period_prefix(period) + "form/"
    }

    fn split(&self) -> (Option<&str>, &str) {
        match self.0.strip_prefix("period/").and_then(|rest| rest.split_once('/')) {
            Some((period, rest)) => (Some(period), rest),
            None => (None, &self.0),
        }
    }

    pub fn period(&self) -> Option<&str> {
        self.split().0
    }

    pub fn kind(&self) -> Option<DocKind<'_>> {
        let (period, rest) = self.split();
        match rest.strip_prefix("form/").and_then(|rest| rest.split_once('/')) {
            Some((code, uid)) => is_identifier(uid).then_some(DocKind::Form { code, uid }),
            None => {
                let kind =
                    RecordKind::from_key(rest).filter(|kind| kind.belongs_to_period() || period.is_none());
                kind.map(DocKind::Records)
            }
        }
    }

    pub fn is_log(&self, catalog: &Catalog) -> bool {
        self.code().and_then(|code| catalog.form(code)).is_some_and(|form| form.log.is_some())
    }

    pub fn code(&self) -> Option<&str> {
        match self.kind()? {
            DocKind::Form { code, .. } => Some(code),
            DocKind::Records(_) => None,
        }
    }
}

/// One cell, or one table.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
pub struct Address {
    pub doc: DocId,
    /// Empty for the top of the document, else `table/<uid>`, repeated for tables within tables.
    pub row: String,
    /// The field's key, after those of its groups: `prepared_by.name`.
    pub key: String,
}

impl Address {
    pub fn new(doc: &DocId, row: &str, key: &str) -> Self {
        Self { doc: doc.clone(), row: row.to_owned(), key: key.to_owned() }
    }

    /// For the address of a table, what the paths of its rows start with.
    pub fn table_path(&self) -> String {
        child_path(&self.row, &self.key)
    }

    /// The cell that marks this one as carried forward and not yet confirmed.
    pub fn unconfirmed(&self) -> Self {
        Self { key: format!("{}{}", crate::cell::UNCONFIRMED, self.key), ..self.clone() }
    }

    pub fn row_path(&self, uid: &str) -> String {
        child_path(&self.table_path(), uid)
    }
}

pub fn child_path(parent: &str, name: &str) -> String {
    if parent.is_empty() { name.to_owned() } else { [parent, "/", name].concat() }
}
