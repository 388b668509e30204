//! Brings what a file holds into an incident. Taking the same file again changes nothing.

mod dates;
mod list;
mod rows;
mod values;

use std::collections::HashMap;

pub use dates::QUESTION as DATE_QUESTION;
use icsdesk_forms::calc::Value;
use icsdesk_forms::names::fold;
use icsdesk_forms::schema::{Field, Form, Kind};
use icsdesk_forms::typed::{Anchor, DateOrder, Scalar};
use icsdesk_forms::{Message, Result};
use icsdesk_incident::{Address, DocId, Edit, Node};
use list::Taking;
use values::{Typing, kept_as_typed};

use crate::columns::{field_at, fields_of, label_at};
use crate::spelling::{spell, value_at};
use crate::{Incoming, Report};

/// Where a file goes, and the user's answers about it.
#[derive(Clone, Copy, Default)]
pub struct Into<'a> {
    pub period: Option<&'a str>,
    /// The form on screen, which takes rows that do not say whose they are.
    pub form: Option<&'a DocId>,
    pub date_order: Option<DateOrder>,
}

/// Returns the form or list of records that shows what came in.
pub fn take(edit: &mut Edit, file: Vec<Incoming>, into: Into, report: &mut Report) -> Result<Option<DocId>> {
    let orders = date_orders(edit, &file, into.date_order)?;
    let mut shown_on = None;
    for incoming in file {
        let form = edit.catalog().known_form(incoming.code())?;
        let (locale, vocabulary) = (edit.reader().locale, incoming.target.vocabulary());
        let typing = Typing { locale, vocabulary, orders: &orders, anchor: Anchor::None };
        let fields = read_fields(form, &incoming, typing, report);
        let target = incoming.target;
        let doc = match target.lists.iter().find(|list| !list.has_own_rows()).and(target.records()) {
            Some(kind) => {
                // A form that shows records, but must be started to be printed.
                if !form.always && into.period.is_some() {
                    edit.add_form(into.period, form)?;
                }
                DocId::records(kind, into.period)
            }
            None => fill_form(edit, form, &incoming, &fields, into, report)?,
        };
        let anchor = anchor(edit, &fields, into.period);
        let taking = Taking { form, doc: &doc, period: into.period, typing: Typing { anchor, ..typing } };
        for (table, lines) in incoming.tables {
            if let Some(list) = target.lists.iter().find(|list| list.table == table) {
                taking.list(edit, list, lines, report)?;
            }
        }
        shown_on.get_or_insert(doc);
    }
    Ok(shown_on)
}

/// Settles each column of dates over the whole file. A form has one author, so its dates are one column.
fn date_orders(
    edit: &Edit,
    file: &[Incoming],
    answer: Option<DateOrder>,
) -> Result<HashMap<(String, String), DateOrder>> {
    let mut orders = HashMap::new();
    let Some(first) = file.first() else { return Ok(orders) };
    let (form, setting) = (edit.catalog().known_form(first.code())?, edit.reader().locale.date_order);
    let is_date = |field: &Field| matches!(field.kind(), Kind::Date | Kind::DateTime);
    let of_form: Vec<(&Field, &str)> = first
        .fields
        .iter()
        .filter_map(|(key, text)| Some((field_at(&form.fields, key)?, text.as_str())))
        .filter(|(field, _)| is_date(field))
        .collect();
    let mut everywhere: Vec<&str> = of_form.iter().map(|(_, text)| *text).collect();
    for list in &first.target.lists {
        let (own, of_record) = fields_of(edit.catalog(), form, list);
        for field in own.into_iter().chain(of_record).filter(|field| is_date(field)) {
            let lines = file.iter().filter_map(|incoming| incoming.tables.get(&list.table)).flatten();
            let column: Vec<&str> =
                lines.filter_map(|line| line.values.get(&field.key)).map(String::as_str).collect();
            let texts = column.iter().copied().chain(of_form.iter().map(|(_, text)| *text));
            orders.insert((list.table.clone(), field.key.clone()), dates::settle(texts, answer, setting)?);
            everywhere.extend(column);
        }
    }
    for (field, _) in of_form {
        let order = dates::settle(everywhere.iter().copied(), answer, setting)?;
        orders.insert((String::new(), field.key.clone()), order);
    }
    Ok(orders)
}

struct Given<'f> {
    key: String,
    field: &'f Field,
    value: Scalar,
}

fn read_fields<'f>(
    form: &'f Form,
    incoming: &Incoming,
    typing: Typing,
    report: &mut Report,
) -> Vec<Given<'f>> {
    let mut given = Vec::new();
    for (key, text) in &incoming.fields {
        let Some(field) = field_at(&form.fields, key) else {
            report.note(Message::new("import-no-place").with("key", key).quoting("value", text));
            continue;
        };
        let value = typing.read("", field, text, report).unwrap_or_else(|why| {
            if field.is_stored() {
                report.note(kept_as_typed(field, text, why));
            }
            Scalar::Invalid(text.clone())
        });
        given.push(Given { key: key.clone(), field, value });
    }
    given
}

/// A lone time falls in the period that the file states, else in ours, unless the file is dated
/// on some other day.
fn anchor(edit: &Edit, fields: &[Given], period: Option<&str>) -> Anchor {
    let moments = |stored: bool| {
        fields.iter().filter(move |given| given.field.is_stored() == stored).filter_map(|given| {
            match given.value {
                Scalar::Moment(at) => Some(at),
                _ => None,
            }
        })
    };
    let reader = edit.reader();
    let ours = period.and_then(|period| reader.period(period).period_span());
    match (moments(false).min().zip(moments(false).max()), moments(true).next(), ours) {
        (Some((start, end)), ..) => Anchor::Within(start, end),
        (_, dated, Some((start, end)))
            if dated.is_none_or(|at| (start.date_naive()..=end.date_naive()).contains(&at.date_naive())) =>
        {
            Anchor::Within(start, end)
        }
        (_, dated, _) => dated.map_or(Anchor::None, |at| Anchor::Day(at.date_naive())),
    }
}

/// Finds or starts the form, and fills its blanks. What the incident already says is left, and noted.
fn fill_form(
    edit: &mut Edit,
    form: &Form,
    incoming: &Incoming,
    fields: &[Given],
    into: Into,
    report: &mut Report,
) -> Result<DocId> {
    let found = find_form(edit, form, incoming, fields, into);
    let doc = found.clone().map_or_else(|| edit.add_form(into.period, form), Ok)?;
    // A message is dated by its file, never by the moment it was imported.
    for field in form
        .fields
        .iter()
        .filter(|field| found.is_none() && field.initial.is_some() && field.kind() == Kind::DateTime)
    {
        edit.put(Address::new(&doc, "", &field.key), None);
    }
    let mut updated = false;
    for Given { key, field, value } in fields {
        let reader = edit.reader();
        let top = reader.open(&doc, into.period).ok_or_else(|| Message::new("edit-gone"))?;
        let (at, ours) = (Address::new(&doc, "", key), value_at(&top, key, None));
        if ours.folded() == fold(&value.stored()) {
            continue;
        }
        if field.is_stored() && edit.incident().cell(&at).is_none() {
            drop((ours, top));
            edit.put(at, Some(value.stored()));
            updated = true;
        } else {
            // A heading is named as the record that it is drawn from names it.
            let label = match top.target(field).filter(|_| !field.is_stored()) {
                Some((holder, source)) => match holder.owner() {
                    Some(list) => {
                        label_at(std::slice::from_ref(list), &format!("{}.{}", list.key, source.key))
                    }
                    None => label_at(holder.fields(), &source.key),
                },
                None => label_at(&form.fields, key),
            };
            let differs = Message::new("import-differs").with_words("field", &label);
            let theirs = spell(&Value::One(value.clone()), &top);
            report.note(differs.quoting("theirs", &theirs).quoting("ours", &spell(&ours, &top)));
        }
    }
    // A form without lists counts as one row.
    match (incoming.target.lists.is_empty(), found, updated) {
        (false, ..) => {}
        (_, None, _) => report.added += 1,
        (_, _, true) => report.updated += 1,
        (_, _, false) => report.skip(1, Message::new("skip-already-there")),
    }
    Ok(doc)
}

fn find_form(edit: &Edit, form: &Form, incoming: &Incoming, fields: &[Given], into: Into) -> Option<DocId> {
    let (reader, target) = (edit.reader(), incoming.target);
    let mut forms = reader.forms(into.period, form);
    // A reply may come back after the period in which its message left.
    if target.lists.is_empty() {
        let homes = reader.incident.periods().into_iter().map(Some).chain([None]);
        forms.extend(homes.filter(|home| *home != into.period).flat_map(|home| reader.forms(home, form)));
    }
    let given =
        |key: &String| fields.iter().find(|given| given.key == *key).map(|given| fold(&given.value.stored()));
    let is_same = |node: &&Node| {
        target
            .same_form
            .iter()
            .all(|key| value_at(node, key, None).folded() == given(key).unwrap_or_default())
    };
    let agrees = |node: &&Node| {
        target
            .same_form
            .iter()
            .all(|key| given(key).is_none_or(|text| value_at(node, key, None).folded() == text))
    };
    let unnamed = target.same_form.iter().all(|key| given(key).is_none());
    let on_screen =
        forms.iter().filter(agrees).find(|node| Some(node.doc()) == into.form && !target.lists.is_empty());
    let loosely = forms
        .iter()
        .find(agrees)
        .filter(|_| if unnamed { target.or_first } else { !target.lists.is_empty() });
    on_screen.or(forms.iter().find(is_same)).or(loosely).map(|node| node.doc().clone())
}
