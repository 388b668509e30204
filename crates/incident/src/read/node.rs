//! A place in an incident (a form, a group, a row or a record) and how to move between places.

use std::ops::Bound;
use std::rc::Rc;

use icsdesk_forms::calc::{Value, follow};
use icsdesk_forms::schema::{Field, Form, Kind, Per, RecordKind, Root};

use super::seal::Snapshot;
use super::{Link, Read, Reader};
use crate::{Address, Doc, DocId, DocKind, Row, cell};

#[derive(Clone)]
pub struct Node<'r>(pub(super) Rc<Frame<'r>>);

#[derive(Clone)]
pub(super) struct Frame<'r> {
    pub reader: &'r Reader<'r>,
    pub period: Option<&'r str>,
    pub doc: DocId,
    pub form: Option<&'r Form>,
    pub parent: Option<Node<'r>>,
    /// The group or table that this is inside. `None` at the top of a document.
    pub owner: Option<&'r Field>,
    pub fields: &'r [Field],
    pub row: String,
    /// The keys of the groups around it within its row, each followed by a dot.
    pub prefix: String,
    /// Where its cells are looked up, in turn: changes by period, latest first, then the row itself.
    pub layers: Vec<&'r Row>,
    /// What a row of a table with given rows stands for.
    pub item: Option<Value<Node<'r>>>,
    /// The cells that a row or form which does not exist yet will be given when it is started.
    pub preset: Row,
    /// What the form showed when it was signed, in place of what records and calculations now give.
    pub frozen: Option<Rc<Snapshot>>,
    /// In an action, where to look for a field that neither this row nor its form has.
    pub outer: Option<Node<'r>>,
}

impl<'r> Node<'r> {
    fn top(reader: &'r Reader<'r>, doc: DocId, fields: &'r [Field], period: Option<&'r str>) -> Frame<'r> {
        let layers = reader.incident.doc(&doc).row("").into_iter().collect();
        let (row, prefix, preset) = Default::default();
        Frame {
            reader,
            period,
            doc,
            form: None,
            parent: None,
            owner: None,
            fields,
            row,
            prefix,
            layers,
            item: None,
            preset,
            frozen: None,
            outer: None,
        }
    }

    pub(super) fn records_top(reader: &'r Reader<'r>, kind: RecordKind, period: Option<&'r str>) -> Self {
        Self(Rc::new(Self::top(
            reader,
            DocId::records(kind, period),
            reader.catalog.records.root_fields(kind),
            period,
        )))
    }

    pub(super) fn form_top(
        reader: &'r Reader<'r>,
        doc: DocId,
        form: &'r Form,
        period: Option<&'r str>,
    ) -> Self {
        let mut frame = Frame { form: Some(form), ..Self::top(reader, doc, &form.fields, period) };
        if !reader.incident.doc(&frame.doc).is_live("") {
            frame.layers.clear();
            let division_field = form.division_field().filter(|_| form.per == Per::Division);
            if let (Some(field), Some(DocKind::Form { uid, .. })) = (division_field, frame.doc.kind()) {
                let division = uid.split_once('_').map_or("", |(_, subject)| subject);
                frame.preset.insert(field.key.clone(), Link::Record(division).stored());
            }
        }
        Self(Rc::new(frame))
    }

    fn child(&self, owner: &'r Field) -> Frame<'r> {
        Frame {
            parent: Some(self.clone()),
            owner: Some(owner),
            fields: &owner.fields,
            item: None,
            ..(*self.0).clone()
        }
    }

    pub(crate) fn within(&self, outer: &Self) -> Self {
        Self(Rc::new(Frame { outer: Some(outer.clone()), ..(*self.0).clone() }))
    }

    pub fn group(&self, field: &'r Field) -> Self {
        Self(Rc::new(Frame { prefix: format!("{}{}.", self.0.prefix, field.key), ..self.child(field) }))
    }

    /// One row of a table, whether or not it exists.
    pub fn row(&self, table: &'r Field, uid: &str) -> Self {
        self.row_with(table, uid, None, Row::new())
    }

    pub(super) fn row_with(
        &self,
        table: &'r Field,
        uid: &str,
        item: Option<Value<Self>>,
        preset: Row,
    ) -> Self {
        let Frame { reader, period, form, row: outer_row, prefix, .. } = &*self.0;
        let row =
            [outer_row.as_str(), if outer_row.is_empty() { "" } else { "/" }, prefix, &table.key, "/", uid]
                .concat();
        let layers = self.data().map(|doc| self.layers_of(doc, &row)).unwrap_or_default();
        // Every reference makes a row, so nothing is cloned only to be replaced.
        Self(Rc::new(Frame {
            reader,
            period: *period,
            doc: self.0.doc.clone(),
            form: *form,
            parent: Some(self.clone()),
            owner: Some(table),
            fields: &table.fields,
            row,
            prefix: String::new(),
            layers,
            item,
            preset,
            frozen: self.0.frozen.clone(),
            outer: self.0.outer.clone(),
        }))
    }

    /// The changes to a resource or channel that hold in this node's period, latest first, then the
    /// row itself. They follow it in the document, so one search finds them all.
    fn layers_of(&self, doc: &'r Doc, row: &str) -> Vec<&'r Row> {
        if !self.record_kind().is_some_and(RecordKind::changes_by_period) {
            return doc.row(row).into_iter().collect();
        }
        let (reader, mut own, mut changes) = (self.reader(), None, Vec::new());
        let following = doc.rows().range::<str, _>((Bound::Included(row), Bound::Unbounded));
        for (rest, cells) in
            following.map_while(|(path, cells)| Some((path.strip_prefix(row)?, cells.as_ref())))
        {
            match rest.strip_prefix('/').and_then(|rest| rest.split_once('/')) {
                _ if rest.is_empty() => own = Some(cells),
                Some((cell::SINCE, period)) => changes.extend(reader.rank(period).map(|rank| (rank, cells))),
                // All that is within the row comes before any uid that only starts as its own does.
                _ if rest >= "0" => break,
                _ => {}
            }
        }
        changes.retain(|(rank, _)| Some(*rank) <= self.period().and_then(|period| reader.rank(period)));
        changes.sort_by_key(|(rank, _)| std::cmp::Reverse(*rank));
        changes.into_iter().map(|(_, cells)| cells).chain(own).collect()
    }

    /// The document behind this node. A removed form reads as one that was never started.
    pub fn data(&self) -> Option<&'r Doc> {
        Some(self.0.reader.incident.doc(&self.0.doc)).filter(|doc| self.0.form.is_none() || doc.is_live(""))
    }

    pub fn reader(&self) -> &'r Reader<'r> {
        self.0.reader
    }

    pub fn doc(&self) -> &DocId {
        &self.0.doc
    }

    pub fn period(&self) -> Option<&'r str> {
        self.0.period
    }

    pub fn form(&self) -> Option<&'r Form> {
        self.0.form
    }

    pub fn record_kind(&self) -> Option<RecordKind> {
        match self.0.form {
            Some(_) => None,
            None => RecordKind::from_key(self.0.doc.0.rsplit('/').next()?),
        }
    }

    pub fn fields(&self) -> &'r [Field] {
        self.0.fields
    }

    pub fn field(&self, key: &str) -> Option<&'r Field> {
        self.0.fields.iter().find(|field| field.key == key)
    }

    pub fn parent(&self) -> Option<&Self> {
        self.0.parent.as_ref()
    }

    pub fn owner(&self) -> Option<&'r Field> {
        self.0.owner
    }

    /// This place, then those around it, outward.
    pub fn outward(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |node| node.parent())
    }

    /// The record that this row of a table shows.
    pub fn item(&self) -> Option<&Self> {
        match &self.0.item {
            Some(Value::Row(record)) => Some(record),
            _ => None,
        }
    }

    pub fn row_path(&self) -> &str {
        &self.0.row
    }

    pub fn key_prefix(&self) -> &str {
        &self.0.prefix
    }

    /// The uid of the row, or of the form at the top of one.
    pub fn uid(&self) -> &str {
        let path = if self.0.row.is_empty() { &self.0.doc.0 } else { &self.0.row };
        path.rsplit('/').next().unwrap_or_default()
    }

    /// False for a row or form that is only being offered.
    pub fn exists(&self) -> bool {
        self.reader().note(Read::Cell(self.doc(), self.row_path(), cell::POSITION));
        // The last layer is the row's own, and saves looking it up again.
        self.0.layers.last().is_some_and(|own| crate::doc::is_live(own))
    }

    pub fn preset(&self) -> &Row {
        &self.0.preset
    }

    pub fn address(&self, field: &Field) -> Address {
        Address { doc: self.0.doc.clone(), row: self.0.row.clone(), key: self.key_of(field) }
    }

    fn key_of(&self, field: &Field) -> String {
        [self.0.prefix.as_str(), &field.key].concat()
    }

    /// What is kept in a field's cell, whether or not the field applies.
    pub fn stored(&self, field: &Field) -> Option<&str> {
        let prefixed = (!self.0.prefix.is_empty()).then(|| self.key_of(field));
        let key = prefixed.as_ref().unwrap_or(&field.key);
        self.reader().note(Read::Cell(self.doc(), self.row_path(), key));
        let kept = self.0.layers.iter().find_map(|cells| cells.get(key));
        kept.or_else(|| self.0.preset.get(key)).map(String::as_str).filter(|text| !text.is_empty())
    }

    /// Where an edit of a field goes: its own cell, or the one it is drawn from.
    /// `None` for a calculation, and for a field drawn from a record that has not been chosen.
    pub fn target(&self, field: &'r Field) -> Option<(Self, &'r Field)> {
        let Some(path) = &field.from else { return field.is_stored().then(|| (self.clone(), field)) };
        if self.is_frozen(field) {
            return None;
        }
        let (holder, key) = match (&path.root, path.steps.split_last()) {
            (Root::Previous, _) => return None,
            (root, Some((last, steps))) => match follow(root, steps, self) {
                Value::Row(holder) => (holder, last),
                _ => return None,
            },
            (Root::Field(key), None) => (self.outward().find(|node| node.field(key).is_some())?.clone(), key),
            (_, None) => return None,
        };
        holder.target(holder.field(key)?)
    }

    /// The node and field at an address within this document. Its rows need not exist yet.
    pub fn find(&self, at: &Address) -> Option<(Self, &'r Field)> {
        self.find_row(&at.row)?.through_groups(&at.key)
    }

    pub fn find_row(&self, row: &str) -> Option<Self> {
        let mut node = self.clone();
        let mut steps = row.split('/').filter(|_| !row.is_empty());
        while let Some(key) = steps.next() {
            let (holder, table) =
                node.through_groups(key).filter(|(_, table)| table.kind() == Kind::Table)?;
            let uid = steps.next().filter(|uid| icsdesk_forms::names::is_identifier(uid))?;
            node = match table.has_given_rows() {
                true => holder.rows(table).into_iter().find(|row| row.uid() == uid)?,
                false => holder.row(table, uid),
            };
        }
        Some(node)
    }

    fn through_groups(&self, keys: &str) -> Option<(Self, &'r Field)> {
        let Some((group, rest)) = keys.split_once('.') else {
            return Some((self.clone(), self.field(keys)?));
        };
        let group = self
            .field(group)
            .filter(|field| matches!(field.kind(), Kind::Group | Kind::Signature | Kind::Sketch))?;
        self.group(group).through_groups(rest)
    }
}
