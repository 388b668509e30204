//! The value of a field at a place, whether typed, drawn from a record or calculated.

use chrono::NaiveDate;
use icsdesk_forms::calc::{Place, Value, evaluate, follow, holds};
use icsdesk_forms::schema::{Expr, Field, Kind, Path, RecordKind, Root};
use icsdesk_forms::typed::{self, Anchor, Locale, Moment, Scalar};

use super::{Link, Node, Read};
use crate::plan;

impl<'r> Node<'r> {
    pub fn applies(&self, field: &Field) -> bool {
        field.when.is_none() || holds(field.when.as_ref(), self)
    }

    pub fn value(&self, field: &'r Field) -> Value<Self> {
        let reader = self.reader();
        reader.effort.set(reader.effort.get().saturating_add(1));
        let withheld = reader.is_public()
            && !field.kind().is_container()
            && (field.sensitive || self.outward().filter_map(Node::owner).any(|owner| owner.sensitive));
        if withheld || reader.gave_up() || !self.applies(field) {
            return Value::BLANK;
        }
        match (field.kind(), &field.from, &field.value) {
            (Kind::Table, ..) => Value::List(self.filled_rows(field).into_iter().map(Value::Row).collect()),
            (Kind::Group | Kind::Signature | Kind::Sketch, ..) => Value::Row(self.group(field)),
            (Kind::Chart, ..) => Value::One(Scalar::Blank),
            _ if self.is_frozen(field) => self.frozen_value(field),
            (_, Some(path), _) => follow(&path.root, &path.steps, self),
            (_, _, Some(calculation)) => self.calculate(field, calculation),
            _ => match (self.own_value(field), &field.default) {
                (Value::One(Scalar::Blank), Some(default)) => self.calculate(field, default),
                (value, _) => value,
            },
        }
    }

    /// What was typed into a field, read as its type, whether or not the field applies.
    pub fn own_value(&self, field: &Field) -> Value<Self> {
        match (self.as_typed(field), &self.reader().public) {
            (Value::One(Scalar::Text(text) | Scalar::Invalid(text)), Some(secrets))
                if !field.kind().is_opaque() =>
            {
                Value::One(Scalar::Text(secrets.removed_from(&text)))
            }
            (value, _) => value,
        }
    }

    fn as_typed(&self, field: &Field) -> Value<Self> {
        self.stored(field).map_or(Value::BLANK, |stored| self.read_stored(field, stored))
    }

    /// What a field would read as if its cell held this.
    pub fn read_stored(&self, field: &Field, stored: &str) -> Value<Self> {
        match field.record {
            Some(kind) => self.resolve(field, kind, stored),
            None => Value::One(typed::read_or_keep(field, stored, self.locale(), Anchor::None)),
        }
    }

    fn calculate(&self, field: &Field, expr: &Expr) -> Value<Self> {
        if self.0.frozen.is_some() {
            // The same cell reads otherwise without the snapshot, so nothing is remembered.
            return evaluate(expr, self);
        }
        let key = (self.period().map(str::to_owned), self.address(field));
        let scalar = || match evaluate(expr, self) {
            Value::One(Scalar::Text(text)) if field.kind() == Kind::Choice => {
                Ok(typed::read_or_keep(field, &text, self.locale(), Anchor::None))
            }
            Value::One(scalar) => Ok(scalar),
            rows => Err(rows),
        };
        self.reader().try_once(&self.reader().calculated, key, scalar).map_or_else(|rows| rows, Value::One)
    }

    /// A field's value as people read it.
    pub fn text(&self, field: &'r Field) -> String {
        self.show(field, &self.value(field))
    }

    pub fn text_of(&self, key: &str) -> String {
        self.field(key).map(|field| self.text(field)).unwrap_or_default()
    }

    pub fn show(&self, field: &Field, value: &Value<Self>) -> String {
        match value {
            Value::One(scalar) if field.in_period => {
                let days = self.period_span().map(|(start, end)| (start.date_naive(), end.date_naive()));
                scalar.shown_on(days.filter(|(first, last)| first == last).map(|(day, _)| day), self.locale())
            }
            Value::One(scalar) if field.money => scalar.shown_as_money(self.locale()),
            other => other.shown(self.locale()),
        }
    }

    /// When this node's operational period starts and ends.
    pub fn period_span(&self) -> Option<(Moment, Moment)> {
        let period = self.reader().period(self.period()?);
        match (period.get("from"), period.get("to")) {
            (Value::One(Scalar::Moment(start)), Value::One(Scalar::Moment(end))) => Some((start, end)),
            _ => None,
        }
    }

    /// What to keep in a field's cell for something typed. A lone time that the schema gives no
    /// date to falls on `day`.
    pub fn to_store(&self, field: &Field, text: &str, day: Option<NaiveDate>) -> Option<String> {
        let stored = match field.record {
            _ if icsdesk_forms::names::is_blank(text) => return None,
            Some(kind) => match self.reader().named(kind, self.period(), text) {
                Some(record) => Link::Record(record.uid()).stored(),
                None => Link::Text(text).stored(),
            },
            None => typed::read_or_keep(field, text, self.locale(), self.anchor(field, day)).stored(),
        };
        Some(stored)
    }

    fn anchor(&self, field: &Field, day: Option<NaiveDate>) -> Anchor {
        let span = field.in_period.then(|| self.period_span()).flatten();
        match (field.after.as_ref().map(|after| evaluate(after, self)), span) {
            (Some(Value::One(Scalar::Moment(start))), _) => Anchor::After(start),
            (_, Some((start, end))) => Anchor::Within(start, end),
            _ => day.map_or(Anchor::None, Anchor::Day),
        }
    }

    /// The same place on the form of this code that came before, in this period or an earlier one.
    fn previous(&self) -> Option<Self> {
        let reader = self.reader();
        let (Some(parent), Some(owner)) = (self.parent(), self.owner()) else {
            let form = self.form()?;
            let periods = reader.incident.periods();
            let so_far =
                periods.iter().position(|uid| Some(*uid) == self.doc().period()).map_or(0, |index| index + 1);
            let homes = periods[..so_far].iter().rev().copied().map(Some).chain([None]);
            let mut newest_first = homes.flat_map(|home| reader.forms(home, form).into_iter().rev());
            if self.exists() {
                newest_first.find(|other| other.doc() == self.doc());
            }
            return newest_first.next();
        };
        if self.record_kind() == Some(RecordKind::Periods) {
            return Some(reader.period(reader.incident.periods().get(self.index()?.checked_sub(1)?)?));
        }
        let parent = parent.previous()?;
        match owner.kind() {
            Kind::Table => parent.rows(owner).into_iter().find(|row| row.uid() == self.uid()),
            _ => Some(parent.group(owner)),
        }
    }
}

impl Place for Node<'_> {
    fn get(&self, key: &str) -> Value<Self> {
        self.field(key).map_or(Value::BLANK, |field| self.value(field))
    }

    fn start(&self, root: &Root) -> Value<Self> {
        let (reader, period) = (self.reader(), self.period());
        let list = |nodes: Vec<Self>| Value::List(nodes.into_iter().map(Value::Row).collect());
        let found = match root {
            Root::Field(key) => {
                let near = self.outward().find_map(|node| Some(node.value(node.field(key)?)));
                near.or_else(|| Some(self.0.outer.as_ref()?.start(root)))
            }
            Root::This => Some(Value::Row(self.clone())),
            Root::Now => reader.now.map(|now| Value::One(Scalar::Moment(now))),
            Root::All => self.form().map(|form| {
                let homes = [None].into_iter().chain(reader.incident.periods().into_iter().map(Some));
                let ids = homes
                    .flat_map(|home| reader.incident.forms(home))
                    .filter(|id| id.code() == Some(&form.code));
                list(ids.filter_map(|id| reader.open(id, period)).collect())
            }),
            Root::Item => self.outward().find_map(|node| node.0.item.clone()),
            Root::It => None,
            Root::Records(kind) if kind.is_single() => Some(Value::Row(reader.records(*kind, period))),
            Root::Records(kind) => Some(list(reader.list(*kind, period))),
            Root::Period => period.map(|uid| Value::Row(reader.period(uid))),
            Root::Forms(code) => reader.catalog.form(code).map(|form| {
                list(if form.always { plan::slots(reader, period, form) } else { reader.forms(period, form) })
            }),
            Root::Previous => self.previous().map(Value::Row),
        };
        found.unwrap_or(Value::BLANK)
    }

    fn name(&self) -> String {
        let Some(owner) = self.owner() else {
            let name = self.form().and_then(|form| form.name.as_ref());
            return name.map(|name| evaluate(name, self).shown(self.locale())).unwrap_or_default();
        };
        match (owner.rows.iter().find(|row| row.key == self.uid()), &owner.named_by) {
            (Some(fixed), _) => fixed.label.get(self.locale().lang).to_owned(),
            (None, Some(key)) => self.text_of(key).trim().to_owned(),
            (None, None) => String::new(),
        }
    }

    fn spend(&self, steps: usize) -> bool {
        let reader = self.reader();
        reader.effort.set(reader.effort.get().saturating_add(steps.try_into().unwrap_or(u32::MAX)));
        !reader.gave_up()
    }

    fn key(&self) -> String {
        self.uid().to_owned()
    }

    fn meaning(&self, pack: &str, message: &str) -> String {
        let glossary = self.reader().catalog.glossary.as_ref();
        glossary.map(|glossary| glossary.meaning(pack, message, self.locale().lang)).unwrap_or_default()
    }

    fn period_has(&self, at: Moment) -> bool {
        self.reader().period_of(at) == self.period()
    }

    fn is_same(&self, other: &Self) -> bool {
        (self.doc(), self.row_path(), self.key_prefix())
            == (other.doc(), other.row_path(), other.key_prefix())
    }

    fn is_empty(&self) -> bool {
        match (&self.0.item, self.owner()) {
            (item, Some(table)) if table.each.is_some() => {
                item.as_ref().is_some_and(|item| !item.is_filled())
            }
            _ => {
                let read = if self.key_prefix().is_empty() { Read::RowContent } else { Read::GroupContent };
                self.reader().note(read(self.doc(), self.row_path()));
                !self.data().is_some_and(|doc| doc.has_content(self.row_path(), self.key_prefix()))
            }
        }
    }

    fn locale(&self) -> Locale {
        self.reader().locale
    }

    fn lookup(&self, rows: &Path, key: &str, identity: &str) -> Vec<Self> {
        self.reader().look_up(self.period(), rows, key, identity)
    }

    fn plan(&self) -> Vec<(String, String)> {
        let (reader, Some(period)) = (self.reader(), self.period()) else { return Vec::new() };
        reader.once(&reader.plans, period.to_owned(), || plan::listing(reader, period).into()).to_vec()
    }
}
