//! Starting the next period from an earlier one.

use chrono::{DurationRound, TimeDelta};
use icsdesk_forms::calc::{Place, Value};
use icsdesk_forms::schema::{Carry, Field, Kind, RecordKind};
use icsdesk_forms::typed::Scalar;
use icsdesk_forms::{Message, Result};

use super::Edit;
use crate::{Address, Change, DocId, DocKind, Node, Reader, cell};

/// The action by which a form kept before any period, the 201, seeds the first one.
const SEED_ACTION: &str = "start_plan";

pub struct Carried {
    pub period: String,
    /// The number of the period that it was made from.
    pub from: Option<usize>,
    /// What was left behind, and why.
    pub notes: Vec<Message>,
}

impl Reader<'_> {
    /// The last period that started at about the hour at which the next one will: day for day,
    /// night for night.
    pub fn like_shift(&self) -> Option<&str> {
        let periods = self.incident.periods();
        let (_, next_start) = self.period(periods.last()?).period_span()?;
        periods.into_iter().rev().find(|uid| {
            let apart = self
                .period(uid)
                .period_span()
                .map(|(start, _)| (start.time() - next_start.time()).num_minutes().abs());
            apart.is_some_and(|minutes| minutes.min(24 * 60 - minutes) <= 3 * 60)
        })
    }
}

impl Edit<'_> {
    /// Notes that work on a period starts now, which dates its forms until their preparer does.
    pub fn date_period(&mut self, period: &str) {
        let table = self.reader().table_of(RecordKind::Periods, None);
        self.put(Address::new(&table.doc, &table.row_path(period), "started_at"), Some(self.now()));
    }

    /// Needs the period that it copies to be loaded.
    pub fn next_period(&mut self, like_shift: bool) -> Result<Carried> {
        let reader = self.reader();
        let periods = self.incident.periods();
        let like = like_shift
            .then(|| reader.like_shift().ok_or_else(|| Message::new("no-like-shift")))
            .transpose()?;
        let source = like.or(periods.last().copied()).map(str::to_owned);
        if periods
            .last()
            .is_some_and(|last| reader.period(last).period_span().is_none_or(|(start, end)| end <= start))
        {
            return Err(Message::new("next-needs-times"));
        }
        let from = periods.iter().position(|uid| Some(*uid) == source.as_deref()).map(|index| index + 1);
        let period = self.add_period()?;
        let row = self.reader().period(&period).row_path().to_owned();
        let periods_doc = DocId::records(RecordKind::Periods, None);
        self.date_period(&period);
        let Some(source) = source else {
            self.seed(&period, &row)?;
            return Ok(Carried { period, from, notes: Vec::new() });
        };
        if like_shift {
            // As long as the like shift was, since days and nights can differ.
            let reader = self.reader();
            let [like, new] = [&source, &period].map(|uid| reader.period(uid).period_span());
            let end =
                like.zip(new).filter(|((from, to), _)| from < to).and_then(|((from, to), (start, _))| {
                    let local =
                        start.naive_local().checked_add_signed(to.naive_local() - from.naive_local())?;
                    local.and_local_timezone(start.timezone()).earliest()
                });
            if let Some(end) = end {
                self.put(Address::new(&periods_doc, &row, "to"), Some(Scalar::Moment(end).stored()));
            }
        }

        let reader = self.reader_in(None);
        let starts = [&source, &period]
            .map(|uid| reader.period(uid).period_span().map(|(start, _)| start.naive_local()));
        let later_by = starts[1].zip(starts[0]).map_or(TimeDelta::zero(), |(new, old)| new - old);
        let mut carrier =
            Carrier { to: periods_doc, period: &period, later_by, changes: Vec::new(), notes: Vec::new() };
        for kind in [RecordKind::Organization, RecordKind::Divisions, RecordKind::Plan] {
            carrier.to = DocId::records(kind, Some(&period));
            carrier.row(&reader.records(kind, Some(&source)));
        }
        for top in self.incident.forms(Some(&source)).into_iter().filter_map(|id| reader.open(id, None)) {
            if let (Some(DocKind::Form { code, uid }), true) =
                (top.doc().kind(), top.form().is_some_and(|form| form.carried))
            {
                carrier.to = DocId::form(Some(&period), code, uid);
                carrier.row(&top);
            }
        }
        let Carrier { changes, notes, .. } = carrier;
        changes.into_iter().for_each(|change| self.put(change.at, change.value));
        Ok(Carried { period, from, notes })
    }

    /// The first period starts on the next hour and lasts twelve.
    fn seed(&mut self, period: &str, row: &str) -> Result<()> {
        let start = self.reader().now.and_then(|now| now.duration_round_up(TimeDelta::hours(1)).ok());
        for (key, hours) in [("from", 0), ("to", 12)] {
            let time = start.map(|start| Scalar::Moment(start + TimeDelta::hours(hours)).stored());
            self.put(Address::new(&DocId::records(RecordKind::Periods, None), row, key), time);
        }
        for doc in self.incident.forms(None).into_iter().cloned().collect::<Vec<_>>() {
            let actions =
                doc.code().and_then(|code| self.catalog.form(code)).map_or(&[][..], |form| &form.actions);
            actions.iter().filter(|action| action.key == SEED_ACTION).for_each(|action| {
                // A 201 with nothing to give yet does not keep the period from starting.
                let _ = self.act(&doc, "", action, Some(period));
            });
        }
        Ok(())
    }
}

struct Carrier<'p> {
    to: DocId,
    period: &'p str,
    later_by: TimeDelta,
    changes: Vec<Change>,
    notes: Vec<Message>,
}

impl Carrier<'_> {
    fn put(&mut self, at: Address, value: impl ToString) {
        self.changes
            .push(Change { at: Address { doc: self.to.clone(), ..at }, value: Some(value.to_string()) });
    }

    fn row(&mut self, node: &Node) {
        if let Some(released) = node
            .fields()
            .iter()
            .find_map(|field| self.released(node, field))
            .filter(|_| node.parent().is_some())
        {
            let top = node.outward().last().unwrap_or(node);
            let place = format!("{} {}", top.doc().code().unwrap_or_default(), top.name());
            return self
                .notes
                .push(Message::new("released-dropped").quoting("name", &released).quoting("place", &place));
        }
        if let Some(position) = node.data().and_then(|doc| doc.cell(node.row_path(), cell::POSITION)) {
            self.put(Address::new(node.doc(), node.row_path(), cell::POSITION), position);
        }
        self.fields(node);
    }

    fn released(&self, node: &Node, field: &Field) -> Option<String> {
        let Value::Row(named) = node.own_value(field) else { return None };
        let now = node.reader().record(
            field.record.filter(|kind| *kind == RecordKind::Resources)?,
            Some(self.period),
            named.uid(),
        );
        (now.get("status").folded() == "released").then(|| now.name())
    }

    fn fields(&mut self, node: &Node) {
        for field in node.fields().iter().filter(|field| field.is_stored()) {
            match (field.kind(), field.carry) {
                // Who is to prepare the form stays. That they signed it does not.
                (Kind::Signature, _) if field.required.is_some() => {
                    let signature = node.group(field);
                    for member in field.fields.iter().filter(|member| member.kind() == Kind::Text) {
                        signature.stored(member).inspect(|text| self.put(signature.address(member), text));
                    }
                }
                (Kind::Signature, _) | (_, Carry::Drop) => {}
                (Kind::Table, _) => node.stored_rows(field).iter().for_each(|row| self.row(row)),
                (Kind::Group | Kind::Sketch, _) => self.fields(&node.group(field)),
                (_, carry) => {
                    let Some(stored) = node.stored(field) else { continue };
                    let moved = match node.own_value(field) {
                        Value::One(Scalar::Moment(at)) => at
                            .naive_local()
                            .checked_add_signed(self.later_by)
                            .and_then(|local| local.and_local_timezone(at.timezone()).earliest()),
                        _ => None,
                    };
                    self.put(
                        node.address(field),
                        moved.map_or(stored.to_owned(), |at| Scalar::Moment(at).stored()),
                    );
                    if carry == Carry::Confirm {
                        self.put(node.address(field).unconfirmed(), true);
                    }
                }
            }
        }
    }
}
