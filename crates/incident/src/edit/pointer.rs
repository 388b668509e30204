//! From a JSON Pointer into the export to the cell behind it.

use icsdesk_forms::schema::{Field, Kind, RecordKind};
use icsdesk_forms::{Message, Result};

use super::Edit;
use crate::{Address, DocId, DocKind};

/// The step that stands for a new item at the end of a list.
const APPEND: &str = "-";

impl Edit<'_> {
    /// The cell that a pointer names, or `None` when the pointer itself did the work: setting
    /// `…/forms/-/form` to a code starts that form. A uid may stand for an index.
    pub fn locate(&mut self, pointer: &str, text: &str) -> Result<Option<Address>> {
        self.follow(pointer, text, false)
    }

    /// Like [`Edit::locate`], but it may be a table, a group, a row or a whole form.
    pub fn locate_field(&mut self, pointer: &str) -> Result<Address> {
        self.follow(pointer, "", true)?.ok_or_else(|| Message::new("pointer-not-a-value"))
    }

    /// An existing row, form or period.
    pub(super) fn locate_row(&mut self, pointer: &str) -> Result<Address> {
        let mut at = self.locate_field(pointer)?;
        // A list of plain values has one column, which a pointer does not name.
        if !pointer.ends_with(&format!("/{}", at.key.rsplit('.').next().unwrap_or_default())) {
            at.key.clear();
        }
        let doc = self.incident.doc(&at.doc);
        let is_row = at.key.is_empty() && doc.is_live(&at.row) && !self.has_changes();
        if is_row { Ok(at) } else { Err(Message::new("pointer-not-a-row")) }
    }

    fn follow(&mut self, pointer: &str, text: &str, any: bool) -> Result<Option<Address>> {
        let steps = pointer.strip_prefix('/').ok_or_else(|| Message::new("pointer-syntax"));
        let steps: Vec<String> =
            steps?.split('/').map(|step| step.replace("~1", "/").replace("~0", "~")).collect();
        let steps: Vec<&str> = steps.iter().map(String::as_str).collect();
        let (period, within) = match steps[..] {
            ["periods", APPEND, ..] => (Some(self.add_period()?), &steps[2..]),
            ["periods", step, ..] => (Some(pick(&self.incident.periods(), step)?.to_owned()), &steps[2..]),
            _ => (None, &steps[..]),
        };
        let period = period.as_deref();
        let catalog = self.catalog;
        let records = within.first().and_then(|key| RecordKind::from_key(key));
        let (doc, row, fields, rest) = match (within, records, period) {
            (["forms", APPEND, "form"], ..) => {
                return self.add_form(period, catalog.known_form(text)?).map(|_| None);
            }
            (["forms", step, rest @ ..], ..) => {
                let forms = self.incident.forms(period);
                let uids: Vec<&str> = forms.iter().map(|id| form_uid(id)).collect();
                let uid = pick(&uids, step)?;
                let doc = forms
                    .into_iter()
                    .find(|id| form_uid(id) == uid)
                    .ok_or_else(|| Message::new("edit-gone"))?;
                (
                    doc.clone(),
                    String::new(),
                    &catalog.known_form(doc.code().unwrap_or_default())?.fields[..],
                    rest,
                )
            }
            ([_, rest @ ..], Some(kind), _) if kind.belongs_to_period() || period.is_none() => {
                let rest = if kind.is_single() { rest } else { within };
                (DocId::records(kind, period), String::new(), catalog.records.root_fields(kind), rest)
            }
            (_, _, Some(period)) => {
                let table = self.reader().table_of(RecordKind::Periods, None);
                (table.doc.clone(), table.row_path(period), &catalog.records.periods.fields[..], within)
            }
            _ => return Err(unknown_key(steps[0], "incident, resources, channels, periods, forms")),
        };
        self.descend(Address { doc, row, key: String::new() }, fields, rest, any).map(Some)
    }

    /// `at.key` holds the keys of the groups passed so far.
    fn descend(&self, mut at: Address, fields: &[Field], steps: &[&str], any: bool) -> Result<Address> {
        if any && steps.is_empty() {
            at.key.pop();
            return Ok(at);
        }
        let (key, rest) = steps.split_first().ok_or_else(|| Message::new("pointer-not-a-value"))?;
        let settable = fields.iter().filter(|field| field.is_stored() && !field.locked);
        let field = settable.clone().find(|field| field.key == *key).ok_or_else(|| {
            unknown_key(key, &settable.map(|field| field.key.as_str()).collect::<Vec<_>>().join(", "))
        })?;
        at.key += key;
        match (field.kind(), rest) {
            (Kind::Table, [step, rest @ ..]) => {
                let uids = self.incident.doc(&at.doc).uids(&at.table_path());
                let uid = match *step {
                    _ if field.has_given_rows() => (*step).to_owned(),
                    _ if *step == APPEND || step.parse() == Ok(uids.len()) => self.new_uid(),
                    _ => pick(&uids, step)?.to_owned(),
                };
                let row = Address { row: at.row_path(&uid), key: String::new(), doc: at.doc };
                match (field.bare_column(), rest) {
                    (Some(column), []) => self.descend(row, &field.fields, &[&column.key], any),
                    _ => self.descend(row, &field.fields, rest, any),
                }
            }
            (Kind::Signature, []) => Ok(at),
            (Kind::Table | Kind::Group | Kind::Signature | Kind::Sketch, _) => {
                at.key.push('.');
                self.descend(at, &field.fields, rest, any)
            }
            (_, []) => Ok(at),
            (_, _) => Err(Message::new("pointer-too-deep").with("key", key)),
        }
    }
}

fn form_uid(id: &DocId) -> &str {
    match id.kind() {
        Some(DocKind::Form { uid, .. }) => uid,
        _ => "",
    }
}

fn pick<'u>(uids: &[&'u str], step: &str) -> Result<&'u str> {
    let by_index = step.parse::<usize>().ok().and_then(|index| uids.get(index));
    let found = by_index.or_else(|| uids.iter().find(|uid| **uid == step)).copied();
    found.ok_or_else(|| Message::new("pointer-no-item").quoting("step", step).counting("count", uids.len()))
}

fn unknown_key(key: &str, keys: &str) -> Message {
    Message::new("pointer-no-key").quoting("key", key).with("keys", keys)
}
