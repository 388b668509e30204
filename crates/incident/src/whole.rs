//! A form or a period, as the documents that are removed with it.

use icsdesk_forms::schema::RecordKind;

use crate::{Address, Doc, DocId, DocKind, cell, sha256};

pub enum Whole {
    Form(DocId),
    /// What the ids of its documents start with.
    Period(String),
}

impl Whole {
    /// What the row of a cell stands for, if that is a form or a period.
    pub fn at(at: &Address) -> Option<Self> {
        match (at.doc.kind()?, at.row.split_once('/')) {
            (DocKind::Form { .. }, None) => Some(Self::Form(at.doc.clone())),
            (DocKind::Records(RecordKind::Periods), Some((_, uid))) if !uid.contains('/') => {
                Some(Self::Period(DocId::period_prefix(Some(uid))))
            }
            _ => None,
        }
    }

    pub fn prefix(&self) -> &str {
        match self {
            Self::Form(DocId(prefix)) | Self::Period(prefix) => prefix,
        }
    }

    pub fn has(&self, id: &DocId) -> bool {
        match self {
            Self::Form(own) => own == id,
            Self::Period(prefix) => id.0.starts_with(prefix),
        }
    }

    /// A digest of all that is written in it. Part of the file format.
    pub fn digest<'d>(&self, docs: impl Iterator<Item = (&'d DocId, &'d Doc)>) -> String {
        let mut cells = Vec::new();
        for (id, doc) in docs.filter(|(id, _)| self.has(id)) {
            for (path, row) in doc.rows() {
                let written = row.iter().filter(|(key, _)| !cell::is_internal(key));
                cells.extend(written.map(|(key, value)| [&id.0, path, key, value]));
            }
        }
        sha256(&serde_json::to_vec(&cells).unwrap_or_default())
    }
}
