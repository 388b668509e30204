//! References to records: kept by uid, typed and shown by name.

use std::collections::HashMap;
use std::rc::Rc;

use icsdesk_forms::calc::{Place, Value};
use icsdesk_forms::names::{fold, plain};
use icsdesk_forms::schema::{Field, Per, RecordKind};
use icsdesk_forms::typed::Scalar;

use super::{Node, Read, Reader};
use crate::Address;

/// The uids of records, by their folded name.
pub(super) type Names = HashMap<String, Vec<String>>;

/// What a reference's cell holds: `@uid`, or text as typed with any first `@` doubled.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Link<'a> {
    Record(&'a str),
    Text(&'a str),
}

impl<'a> Link<'a> {
    pub fn read(stored: &'a str) -> Self {
        match stored.strip_prefix('@') {
            Some(text) if text.starts_with('@') => Link::Text(text),
            Some(uid) => Link::Record(uid),
            None => Link::Text(stored),
        }
    }

    pub fn stored(self) -> String {
        match self {
            Link::Text(text) if !text.starts_with('@') => text.to_owned(),
            Link::Record(text) | Link::Text(text) => format!("@{text}"),
        }
    }
}

impl Reader<'_> {
    /// The one record with this name, or failing that with this uid.
    pub fn named(&self, kind: RecordKind, period: Option<&str>, name: &str) -> Option<Node<'_>> {
        let (table, folded) = (self.table_of(kind, period), fold(name));
        self.note(Read::Named(&table.doc, &folded));
        let names = self.names(kind, table);
        let uid = match names.get(&folded).map(Vec::as_slice) {
            Some([only]) => only,
            _ => name.trim(),
        };
        Some(self.record(kind, period, uid)).filter(|record| !uid.contains('/') && record.exists())
    }

    fn names(&self, kind: RecordKind, table: Address) -> Rc<Names> {
        let list = || {
            let key = self.catalog.records.get(kind).named_by.as_deref().unwrap_or_default();
            let (doc, mut names) = (self.incident.doc(&table.doc), Names::new());
            for (uid, row) in doc.rows_under(&table.table_path()) {
                if let Some(name) = row.get(key).filter(|_| !uid.contains('/') && crate::doc::is_live(row)) {
                    names.entry(fold(name)).or_default().push(uid.to_owned());
                }
            }
            Rc::new(names)
        };
        self.names.borrow_mut().entry(table.doc.clone()).or_insert_with(list).clone()
    }
}

impl<'r> Node<'r> {
    /// The record that a reference's cell names, or else its text.
    pub(super) fn resolve(&self, field: &Field, kind: RecordKind, stored: &str) -> Value<Self> {
        let reader = self.reader();
        let text = match Link::read(stored) {
            Link::Text(text) => text.to_owned(),
            Link::Record(uid) => match reader.record(kind, self.period(), uid) {
                record if record.exists() => return Value::Row(record),
                // A removed record leaves its name behind, to be printed and reported.
                removed => {
                    Some(removed.name()).filter(|name| !name.is_empty()).unwrap_or_else(|| "?".to_owned())
                }
            },
        };
        if let Some(record) = reader.named(kind, self.period(), &text) {
            return Value::Row(record);
        }
        let loosely = |text: &str| plain(text).replace('.', "");
        let mut accepted = field.accepts.iter().flat_map(|words| [&words.fr, &words.en]);
        let fine = field.open || accepted.any(|accepted| loosely(accepted) == loosely(&text));
        Value::One(if fine { Scalar::Text(text) } else { Scalar::Invalid(text) })
    }

    /// How a record is referred to in JSON and pick lists: by name, or by uid if that is not enough.
    pub fn handle(&self) -> String {
        let name = self.name();
        let found = self.record_kind().and_then(|kind| self.reader().named(kind, self.period(), &name));
        if found.is_some_and(|found| found.uid() == self.uid()) { name } else { self.uid().to_owned() }
    }

    /// The resources that this form refers to.
    pub fn named_resources(&self) -> Vec<Self> {
        let mut named = Vec::new();
        self.each_stored(&mut |node, field| {
            if field.record == Some(RecordKind::Resources)
                && let Value::Row(resource) = node.own_value(field)
            {
                named.push(resource);
            }
        });
        named
    }

    /// The division or group that a form is for.
    pub fn division(&self) -> Option<Self> {
        let field = self.form().filter(|form| form.per == Per::Division)?.division_field()?;
        match self.own_value(field) {
            Value::Row(division) => Some(division),
            _ => None,
        }
    }
}
