//! A finding, and its one-click fixes.

use icsdesk_forms::schema::{Code, RecordKind, Severity};
use icsdesk_forms::{Message, Result};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Address, DocId, Edit, Reader, sha256};

#[derive(Debug, Clone, Serialize, TS)]
pub struct Finding {
    /// Stays the same for as long as the same value is wrong in the same way.
    pub id: String,
    pub code: Code,
    pub severity: Severity,
    pub form: Option<String>,
    pub block: Option<String>,
    pub message: String,
    /// Into the incident's JSON.
    pub pointer: String,
    /// The form and block, or the list of records, in words.
    pub place: String,
    /// The form or list to open to fix it.
    pub doc: DocId,
    /// The cell or table to go to there.
    pub at: Option<Address>,
    /// Each with its label.
    pub fixes: Vec<(String, Fix)>,
    /// Someone has set this warning aside.
    pub acknowledged: bool,
    /// It is about the plan, or about the records that the plan draws on.
    pub in_plan: bool,
}

#[derive(Debug, Clone, Serialize, Deserialize, TS)]
#[serde(tag = "is", rename_all = "snake_case")]
pub enum Fix {
    /// One that a schema declares: the fix of this rank, of the check of this rank, of this field.
    Declared {
        field: Address,
        check: usize,
        fix: usize,
    },
    /// Carried text is still right.
    Confirm {
        at: Address,
    },
    StartForm {
        doc: DocId,
    },
    Include {
        part: String,
    },
    CreateRecord {
        at: Address,
    },
    /// Makes one resource of two, by their uids.
    Join {
        kept: String,
        other: String,
    },
    /// Settles a conflict: the cell keeps this value.
    Choose {
        at: Address,
        value: Option<String>,
    },
}

impl Finding {
    /// One that is about no form and no field.
    pub fn general(reader: &Reader, code: Code, message: &Message, pointer: &str) -> Self {
        Self {
            id: identity(code, &[pointer]),
            code,
            severity: code.severity(),
            form: None,
            block: None,
            message: message.text(reader.lang()),
            pointer: pointer.to_owned(),
            place: reader.catalog.records.incident.label(reader.lang()).to_owned(),
            doc: DocId::records(RecordKind::Incident, None),
            at: None,
            fixes: Vec::new(),
            acknowledged: false,
            in_plan: true,
        }
    }

    pub fn blocks_approval(&self) -> bool {
        self.severity == Severity::Error && (self.in_plan || self.code == Code::Conflict)
    }
}

pub(crate) fn identity(code: Code, about: &[&str]) -> String {
    format!("w{}", &sha256(format!("{code:?}\0{}", about.join("\0")).as_bytes())[..10])
}

impl Edit<'_> {
    pub fn fix(&mut self, fix: &Fix, period: Option<&str>) -> Result<()> {
        let gone = || Message::new("edit-gone");
        match fix {
            Fix::Confirm { at } => self.put(at.unconfirmed(), None),
            Fix::Choose { at, value } => self.choose(at, value.clone()),
            Fix::Join { kept, other } => self.join_resources(kept, other, period)?,
            Fix::StartForm { doc } => self.start_form(doc)?,
            Fix::Include { part } => self.include_part(period.ok_or_else(gone)?, part, true)?,
            Fix::CreateRecord { at } => self.create_record(at, period)?,
            Fix::Declared { field: at, check, fix } => {
                let reader = self.reader();
                let (_, field) =
                    reader.open(&at.doc, period).and_then(|top| top.find(at)).ok_or_else(gone)?;
                let action = field
                    .checks
                    .get(*check)
                    .and_then(|check| check.fixes.get(*fix))
                    .ok_or_else(gone)?
                    .clone();
                self.act(&at.doc, &at.row, &action, period)?;
            }
        }
        Ok(())
    }
}
