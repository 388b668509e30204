//! Setting one value from text.

use icsdesk_forms::calc::{Place, Value};
use icsdesk_forms::schema::{Field, Kind, RecordKind};
use icsdesk_forms::typed::{self, Anchor, Scalar};
use icsdesk_forms::{Message, Result};

use super::Edit;
use crate::read::Link;
use crate::{Address, Node, Row, Signing, cell, child_path};

/// Which periods a change to a resource or a channel reaches.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Reach {
    Onward,
    AllPeriods,
}

/// Something typed into a cell. A row or form that does not exist yet is started.
#[derive(Clone, Copy)]
pub struct Typed<'a> {
    pub at: &'a Address,
    pub text: &'a str,
    /// The period being worked on.
    pub period: Option<&'a str>,
    pub reach: Reach,
    /// The cells that the row starts with, if this starts it.
    pub preset: &'a Row,
    /// What the cell showed when typing began: a lone time keeps that date.
    pub replaces: Option<&'a str>,
}

impl<'a> Typed<'a> {
    pub fn plain(at: &'a Address, text: &'a str, period: Option<&'a str>) -> Self {
        static NO_PRESET: Row = Row::new();
        Self { at, text, period, reach: Reach::Onward, preset: &NO_PRESET, replaces: None }
    }
}

impl Edit<'_> {
    pub fn set(&mut self, typed: &Typed) -> Result<()> {
        let at = typed.at;
        let reader = self.reader();
        let found = reader.open(&at.doc, typed.period).and_then(|top| top.find(at));
        let editable = found.filter(|(_, field)| field.is_stored() && !field.kind().is_container());
        let editable = editable.filter(|(node, field)| {
            !field.locked && !node.outward().filter_map(Node::owner).any(|owner| owner.locked)
        });
        let (node, field) = editable.ok_or_else(|| Message::new("edit-gone"))?;
        let replaced = typed.replaces.or(node.stored(field)).unwrap_or_default();
        let day = match typed::read(field, replaced, node.locale(), Anchor::None) {
            Ok(Scalar::Moment(before)) => before.date_naive(),
            _ => self.world.now.with_timezone(&reader.locale.zone).date_naive(),
        };
        let value = node.to_store(field, typed.text, Some(day));
        // Records that share a name are shown by it, so retyping it must not lose which one was meant.
        let same_record = matches!(node.own_value(field), Value::Row(record) if record.name() == typed.text && record.handle() != typed.text);
        if same_record || (typed.reach == Reach::Onward && value.as_deref() == node.stored(field)) {
            drop(node);
            // Typing the very value that a cell shows is a choice too.
            if self.incident.conflicts().iter().any(|conflict| conflict.at == *at) {
                self.settle(at, self.incident.cell(at).map(str::to_owned));
            }
            self.put(at.unconfirmed(), None);
            return Ok(());
        }
        let is_record = node.parent().is_some_and(|top| top.parent().is_none());
        let by_period =
            is_record && node.record_kind().is_some_and(RecordKind::changes_by_period) && !field.timeless;
        let after =
            value.as_deref().map(|value| typed::read_or_keep(field, value, node.locale(), Anchor::None));
        let really_changes = after.is_some_and(|after| {
            !matches!(after, Scalar::Invalid(_))
                && node.value(field).folded() != Value::<Node>::One(after).folded()
        });
        let log = field
            .logged_in
            .as_ref()
            .filter(|_| really_changes && node.exists() && typed.reach == Reach::Onward);
        let log = log.map(|table| Address { key: table.clone(), ..at.clone() });
        let since = typed.period.filter(|period| by_period && node.exists() && has_a_past(&node, period));
        let original = node.with_original(field, typed);
        drop(node);

        self.start_rows(&at.doc, &at.row, typed.preset, typed.period)?;
        original.into_iter().for_each(|(at, lines)| self.put(at, lines));
        self.put(at.unconfirmed(), None);
        if let Some(log) = log {
            // Before the change, so that the row's initial values are those from which it changed.
            let entry = Row::from([(at.key.clone(), value.clone().unwrap_or_default())]);
            self.start_rows(&at.doc, &log.row_path(&self.new_uid()), &entry, typed.period)?;
        }
        let changes = child_path(&at.row, cell::SINCE);
        match (since, typed.reach) {
            // A blank is kept as such, or the earlier value would show through.
            (Some(period), Reach::Onward) => {
                self.put(
                    Address { row: child_path(&changes, period), ..at.clone() },
                    Some(value.unwrap_or_default()),
                );
            }
            (_, Reach::Onward) => {
                self.put(at.clone(), value);
                self.drop_changes(at, |rank, now| rank <= now, typed.period);
            }
            (_, Reach::AllPeriods) => {
                self.put(at.clone(), value);
                self.drop_changes(at, |_, _| true, typed.period);
            }
        }
        Ok(())
    }

    /// Records what a form shows now as what this signature vouches for.
    pub fn sign(&mut self, signature: &Address, drawing: &str, period: Option<&str>) -> Result<()> {
        let member = |key: &str| Address { key: format!("{}.{key}", signature.key), ..signature.clone() };
        let reader = self.reader();
        let found = reader.open(&signature.doc, period).and_then(|top| top.find(signature));
        let (holder, field) = found
            .filter(|(_, field)| field.kind() == Kind::Signature)
            .ok_or_else(|| Message::new("sign-not-a-signature"))?;
        if holder.group(field).text_of("name").is_empty() {
            return Err(Message::new("sign-needs-name"));
        }
        if !drawing.is_empty() && typed::read_strokes(drawing).is_none() {
            return Err(Message::new("expect-strokes"));
        }
        let keeps_time =
            holder.group(field).signing() == Signing::Unsigned && holder.group(field).get("at").is_filled();
        drop(holder);
        self.put(member("seal"), None);
        self.put(member("drawing"), Some(drawing.to_owned()).filter(|drawing| !drawing.is_empty()));
        if !keeps_time {
            self.put(member("at"), Some(self.now()));
        }
        let seal = self.reader().seal(signature, period);
        self.put(member("seal"), seal);
        Ok(())
    }

    /// Removes a cell's changes in the periods whose rank passes a test against the current one's.
    fn drop_changes(
        &mut self,
        at: &Address,
        hides: impl Fn(Option<usize>, Option<usize>) -> bool,
        period: Option<&str>,
    ) {
        let (reader, table) = (self.reader(), child_path(&at.row, cell::SINCE));
        let now = period.and_then(|period| reader.rank(period));
        let periods = self.incident.doc(&at.doc).rows_under(&table).map(|(period, _)| period);
        let rows: Vec<String> = periods
            .filter(|period| hides(reader.rank(period), now))
            .map(|period| child_path(&table, period))
            .collect();
        rows.into_iter().for_each(|row| self.put(Address { row, ..at.clone() }, None));
    }

    /// Once a record has its name, ties to it every reference that was typed as that name before
    /// the record existed, so that a later rename reaches those too.
    pub fn tie_references(&mut self, renamed: &Address, period: Option<&str>) {
        let reader = self.reader();
        let found = reader.open(&renamed.doc, period).and_then(|top| top.find(renamed));
        let is_name = |(node, field): &(Node, &Field)| {
            node.record_kind().is_some()
                && node.owner().is_some_and(|list| list.named_by.as_ref() == Some(&field.key))
        };
        if !found.as_ref().is_some_and(is_name) {
            return;
        }
        let mut ties = Vec::new();
        for form in self
            .incident
            .standing_docs()
            .filter(|(id, _)| id.code().is_some())
            .filter_map(|(id, _)| reader.open(id, period))
        {
            form.each_stored(&mut |node, field| {
                if let (Some(_), Some(Link::Text(text))) = (field.record, node.stored(field).map(Link::read))
                {
                    ties.push((node.address(field), node.to_store(field, text, None)));
                }
            });
        }
        drop(found);
        ties.into_iter().for_each(|(at, value)| self.put(at, value));
    }
}

/// Whether a period before this one could have shown the record.
fn has_a_past(record: &Node, period: &str) -> bool {
    let reader = record.reader();
    let added_in = record.data().and_then(|doc| doc.cell(record.row_path(), cell::ADDED_IN));
    let first = reader.incident.periods().first().and_then(|first| reader.rank(first));
    reader.rank(period) > added_in.and_then(|added_in| reader.rank(added_in)).max(first)
}

impl<'r> Node<'r> {
    /// Where a table keeps what its rows first said, and what that holds after this correction.
    fn with_original(&self, field: &'r Field, typed: &Typed) -> Option<(Address, Option<String>)> {
        let column =
            self.field(self.owner()?.originals.as_ref()?).filter(|column| column.key != field.key)?;
        let before = typed.replaces.map_or_else(|| self.text(field), str::to_owned);
        let line = Message::new("labelled").with("label", field.label(self.locale().lang));
        let line = line.with("value", before.replace('\n', " ").trim()).text(self.locale().lang);
        let mut lines: Vec<&str> =
            self.stored(column).unwrap_or_default().lines().filter(|kept| *kept != line).collect();
        lines.extend((before != typed.text).then_some(line.as_str()));
        (!before.trim().is_empty())
            .then(|| (self.address(column), Some(lines.join("\n")).filter(|lines| !lines.is_empty())))
    }

    /// Visits every field that keeps a value, here and in the groups and rows within.
    pub fn each_stored(&self, visit: &mut dyn FnMut(&Node<'r>, &'r Field)) {
        for field in self.fields().iter().filter(|field| field.is_stored()) {
            match field.kind() {
                Kind::Table => self.stored_rows(field).iter().for_each(|row| row.each_stored(visit)),
                Kind::Group | Kind::Signature | Kind::Sketch => self.group(field).each_stored(visit),
                _ => visit(self, field),
            }
        }
    }
}
