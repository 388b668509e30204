//! Removing rows and forms. They are only marked, so that they can be brought back.

use icsdesk_forms::calc::{Place, Value};
use icsdesk_forms::schema::RecordKind;
use icsdesk_forms::{Message, Result};

use super::Edit;
use crate::{Address, DocId, DocKind, Node, Whole, cell};

impl Edit<'_> {
    pub fn remove_form(&mut self, doc: &DocId) {
        if doc.code().is_some() {
            self.mark_removed(doc, "");
        }
    }

    /// A division takes its forms with it. A resource or a channel stays for as long as another
    /// period shows it, which can be known only if every period is loaded.
    pub fn remove_row(&mut self, table: &Address, uid: &str, period: Option<&str>) -> Result<()> {
        let reader = self.reader();
        if reader
            .open(&table.doc, period)
            .and_then(|top| top.find(table))
            .is_some_and(|(_, field)| field.locked)
        {
            return Err(Message::new("edit-gone"));
        }
        let mut forms = Vec::new();
        match table.doc.kind() {
            Some(DocKind::Records(RecordKind::Periods))
                if !crate::revision::all(self.incident(), uid).is_empty() =>
            {
                return Err(Message::new("period-approved"));
            }
            Some(DocKind::Records(RecordKind::Divisions)) => {
                let all = self
                    .incident
                    .forms(table.doc.period())
                    .into_iter()
                    .filter_map(|id| reader.open(id, None));
                let own = all.filter(|form| form.division().is_some_and(|division| division.uid() == uid));
                forms.extend(own.map(|form| form.doc().clone()));
            }
            Some(DocKind::Records(kind)) if kind.changes_by_period() && table.row.is_empty() => {
                let record = reader.record(kind, period, uid);
                for (number, other) in
                    (1..).zip(self.incident.periods()).filter(|(_, other)| Some(*other) != period)
                {
                    let mut shown =
                        self.incident.forms(Some(other)).into_iter().filter_map(|id| reader.open(id, None));
                    if let Some(form) = shown.find(|form| refers_to(form, &record)) {
                        let code = form.doc().code().unwrap_or_default();
                        return Err(Message::new("record-in-use")
                            .quoting("name", &record.name())
                            .with("code", code)
                            .with("number", number));
                    }
                }
            }
            _ => {}
        }
        forms.iter().for_each(|form| self.remove_form(form));
        self.mark_removed(&table.doc, &table.row_path(uid));
        Ok(())
    }

    /// Removes the row, form or period at a JSON Pointer. Needs every period to be loaded.
    pub fn remove_at(&mut self, pointer: &str, period: Option<&str>) -> Result<()> {
        let at = self.locate_row(pointer)?;
        let Some((table, uid)) = at.row.rsplit_once('/') else {
            self.remove_form(&at.doc);
            return Ok(());
        };
        let (row, key) = table.rsplit_once('/').unwrap_or(("", table));
        self.remove_row(&Address::new(&at.doc, row, key), uid, at.doc.period().or(period))
    }

    /// Removes `other` once it has filled the blanks of `kept`, to which all that referred to it
    /// then refers. Needs every period to be loaded.
    pub fn join_resources(&mut self, kept: &str, other: &str, period: Option<&str>) -> Result<()> {
        let reader = self.reader();
        let table = reader.table_of(RecordKind::Resources, period);
        let [stays, goes] = [kept, other].map(|uid| reader.record(RecordKind::Resources, period, uid));
        if kept == other || !stays.exists() || !goes.exists() {
            return Err(Message::new("edit-gone"));
        }
        let mut cells = Vec::new();
        for field in stays.fields().iter().filter(|field| field.is_stored() && stays.stored(field).is_none())
        {
            let at = Address::new(&table.doc, &table.row_path(kept), &field.key);
            cells.extend(goes.stored(field).map(|value| (at, value.to_owned())));
        }
        let link = format!("@{other}");
        for (id, doc) in self.incident.standing_docs() {
            for (path, row) in doc.rows() {
                let links = row.iter().filter(|(_, value)| **value == link);
                cells.extend(links.map(|(key, _)| (Address::new(id, path, key), format!("@{kept}"))));
            }
        }
        drop((stays, goes));
        cells.into_iter().for_each(|(at, value)| self.put(at, Some(value)));
        self.mark_removed(&table.doc, &table.row_path(other));
        Ok(())
    }

    fn mark_removed(&mut self, doc: &DocId, row: &str) {
        if self.incident.doc(doc).is_live(row) {
            self.choose(&Address::new(doc, row, cell::REMOVED), Some("true".to_owned()));
        }
    }

    /// Settles a cell. Removing a form or a period also notes what it holds, so it must be loaded.
    pub(crate) fn choose(&mut self, at: &Address, value: Option<String>) {
        let removed = Whole::at(at).filter(|_| at.key == cell::REMOVED && value.is_some());
        self.settle(at, value);
        if let Some(whole) = removed {
            let seen = whole.digest(self.incident.docs());
            self.put(Address::new(&at.doc, &at.row, cell::SEEN), Some(seen));
        }
    }
}

fn refers_to<'r>(form: &Node<'r>, record: &Node<'r>) -> bool {
    let mut found = false;
    form.each_stored(&mut |node, field| {
        found |= field.record.is_some()
            && matches!(node.own_value(field), Value::Row(named) if named.is_same(record));
    });
    found
}
