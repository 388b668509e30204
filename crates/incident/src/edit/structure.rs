//! Starting forms, rows and periods, and putting rows in order.

use icsdesk_forms::calc::{Place, Value, evaluate};
use icsdesk_forms::schema::{Form, Per, RecordKind};
use icsdesk_forms::typed::Scalar;
use icsdesk_forms::{Message, Result};

use super::Edit;
use super::act::as_typed;
use crate::{Address, DocId, DocKind, Node, Row, cell};

impl Edit<'_> {
    /// Makes a form exist, if it does not yet.
    pub fn start_form(&mut self, doc: &DocId) -> Result<()> {
        if doc.period().is_some_and(|period| !self.incident.periods().contains(&period)) {
            return Err(Message::new("edit-gone"));
        }
        if doc.code().is_none() || self.incident.doc(doc).is_live("") {
            return Ok(());
        }
        let preset = self.reader().open(doc, None).ok_or_else(|| Message::new("edit-gone"))?.preset().clone();
        // A form that was removed and is started again starts blank. Its history keeps the rest.
        for (row, cells) in self.incident.doc(doc).rows().clone() {
            cells.keys().for_each(|key| self.put(Address::new(doc, &row, key), None));
        }
        let last =
            self.incident.forms(doc.period()).last().map_or(0.0, |last| self.incident.doc(last).position(""));
        self.place(doc, "", last + 1.0);
        preset.into_iter().for_each(|(key, value)| self.put(Address::new(doc, "", &key), Some(value)));
        self.fill_initial(doc, "", doc.period());
        Ok(())
    }

    fn fill_initial(&mut self, doc: &DocId, row: &str, period: Option<&str>) {
        let reader = self.reader_in(None);
        let mut cells = Vec::new();
        let mut places: Vec<Node> =
            reader.open(doc, period).and_then(|top| top.find_row(row)).into_iter().collect();
        while let Some(node) = places.pop() {
            for field in node.fields() {
                places.extend(field.kind().is_group().then(|| node.group(field)));
                if let Some(initial) = field.initial.as_ref().filter(|_| node.stored(field).is_none()) {
                    cells.push((
                        node.address(field),
                        node.to_store(
                            field,
                            &as_typed(&evaluate(initial, &node), field, reader.locale),
                            None,
                        ),
                    ));
                }
            }
        }
        drop(places);
        cells.into_iter().for_each(|(at, value)| self.put(at, value));
    }

    /// Starts another form of a code. Where there can be only one, that one is returned.
    pub fn add_form(&mut self, period: Option<&str>, form: &Form) -> Result<DocId> {
        let reader = self.reader();
        let doc = match form.per {
            Per::Period | Per::Division if period.is_none() => return Err(Message::new("period-none")),
            Per::Many | Per::Division => DocId::form(period, &form.code, &self.new_uid()),
            Per::Incident | Per::Period => {
                let started = reader.forms(period, form).first().map(|only| only.doc().clone());
                started.unwrap_or_else(|| reader.unstarted(period, form, None))
            }
        };
        self.start_form(&doc)?;
        Ok(doc)
    }

    /// Makes a row exist, with the rows and the form around it. New rows go last.
    pub fn start_rows(&mut self, doc: &DocId, row: &str, preset: &Row, period: Option<&str>) -> Result<()> {
        self.start_form(doc)?;
        let Some((table, _)) = row.rsplit_once('/') else { return Ok(()) };
        self.start_rows(doc, table.rsplit_once('/').map_or("", |(outer, _)| outer), &Row::new(), period)?;
        let data = self.incident.doc(doc);
        if data.cell(row, cell::POSITION).is_some() {
            // Someone is typing into it, so it is wanted, even if it was removed meanwhile.
            self.put(Address::new(doc, row, cell::REMOVED), None);
            return Ok(());
        }
        self.place(doc, row, data.last_position(table) + 1.0);
        for (key, value) in preset.iter().filter(|(key, _)| !cell::is_internal(key)) {
            self.put(Address::new(doc, row, key), Some(value.clone()));
        }
        if matches!(doc.kind(), Some(DocKind::Records(kind)) if kind.changes_by_period())
            && !table.contains('/')
        {
            self.put(Address::new(doc, row, cell::ADDED_IN), period.map(str::to_owned));
        }
        self.fill_initial(doc, row, period);
        Ok(())
    }

    /// Copies the cells that `keep` accepts by row and key. Rows keep their uids, so that two
    /// laptops that both make the copy do not double them.
    pub fn copy_doc(&mut self, from: &DocId, to: &DocId, keep: impl Fn(&str, &str) -> bool) {
        let source = self.incident.doc(from).clone();
        let removed: Vec<String> = source
            .rows()
            .iter()
            .filter(|(_, cells)| cells.contains_key(cell::REMOVED))
            .map(|(row, _)| format!("{row}/"))
            .collect();
        for (row, cells) in source
            .rows()
            .iter()
            .filter(|(row, _)| !removed.iter().any(|gone| format!("{row}/").starts_with(gone)))
        {
            for (key, value) in cells.iter().filter(|(key, _)| keep(row, key)) {
                self.put(Address::new(to, row, key), Some(value.clone()));
            }
        }
    }

    pub fn place(&mut self, doc: &DocId, row: &str, position: f64) {
        self.put(Address::new(doc, row, cell::POSITION), Some(position.to_string()));
    }

    /// Puts a row just before another of its table, or last.
    pub fn move_row(&mut self, table: &Address, uid: &str, before: Option<&str>) -> Result<()> {
        let doc = self.incident.doc(&table.doc);
        let mut others: Vec<String> = doc.uids(&table.table_path()).into_iter().map(str::to_owned).collect();
        others.remove(others.iter().position(|other| other == uid).ok_or_else(|| Message::new("edit-gone"))?);
        let index = others.iter().position(|other| Some(other.as_str()) == before).unwrap_or(others.len());
        let position = |index: usize| others.get(index).map(|other| doc.position(&table.row_path(other)));
        let (above, below) = match (index.checked_sub(1).and_then(position), position(index)) {
            (Some(above), below) => (above, below.unwrap_or(above + 2.0)),
            (None, below) => (below.unwrap_or(2.0) - 2.0, below.unwrap_or(2.0)),
        };
        let between = f64::midpoint(above, below);
        if above < between && between < below {
            self.place(&table.doc, &table.row_path(uid), between);
        } else {
            // No number is left between the neighbours.
            others.insert(index, uid.to_owned());
            (1..)
                .zip(&others)
                .for_each(|(rank, uid): (u32, _)| self.place(&table.doc, &table.row_path(uid), rank.into()));
        }
        Ok(())
    }

    /// Adds an empty period that starts when the last one ends and lasts as long on the clock.
    /// Its uid follows from its number, so two laptops that both add it add the same one.
    pub fn add_period(&mut self) -> Result<String> {
        let reader = self.reader();
        let table = reader.table_of(RecordKind::Periods, None);
        let taken = self.incident.doc(&table.doc).all_uids(&table.table_path());
        let mut uid = format!("period-{}", taken.len() + 1);
        while taken.contains(&uid.as_str()) {
            uid.push('x');
        }
        let mut times = Row::new();
        if let Some((start, end)) =
            self.incident.periods().last().and_then(|last| reader.period(last).period_span())
        {
            let on_the_clock = end.naive_local().checked_add_signed(end.naive_local() - start.naive_local());
            let next_end =
                on_the_clock.and_then(|local| local.and_local_timezone(reader.locale.zone).earliest());
            times.insert("from".to_owned(), Scalar::Moment(end).stored());
            times.insert("to".to_owned(), Scalar::Moment(next_end.unwrap_or(end + (end - start))).stored());
        }
        let is_first = self.incident.periods().is_empty();
        self.start_rows(&table.doc, &table.row_path(&uid), &times, None)?;
        for kind in [RecordKind::Organization, RecordKind::Divisions].into_iter().filter(|_| is_first) {
            self.copy_doc(&DocId::records(kind, None), &DocId::records(kind, Some(&uid)), |_, _| true);
        }
        Ok(uid)
    }

    /// Creates the record that a reference names, and ties the reference to it.
    pub fn create_record(&mut self, reference: &Address, period: Option<&str>) -> Result<()> {
        let gone = || Message::new("edit-gone");
        let reader = self.reader();
        let (node, field) =
            reader.open(&reference.doc, period).and_then(|top| top.find(reference)).ok_or_else(gone)?;
        let kind = field.record.ok_or_else(gone)?;
        let name = match node.own_value(field) {
            Value::Row(_) | Value::One(Scalar::Blank) => return Ok(()),
            // One of the words that the field accepts in place of a record.
            Value::One(Scalar::Text(_)) if !field.open => return Ok(()),
            text => text.shown(node.locale()).trim().to_owned(),
        };
        let table = reader.table_of(kind, period);
        drop(node);
        let key = self.catalog.records.get(kind).named_by.clone().ok_or_else(gone)?;
        let row = table.row_path(&self.new_uid());
        self.start_rows(&table.doc, &row, &Row::from([(key.clone(), name)]), period)?;
        self.tie_references(&Address::new(&table.doc, &row, &key), period);
        Ok(())
    }
}
