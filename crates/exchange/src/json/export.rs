//! Writes the incident JSON. Every stored field is present, as `null` if blank, so that a
//! finding's pointer always leads somewhere.

use std::collections::BTreeSet;

use base64::prelude::{BASE64_STANDARD, Engine};
use icsdesk_forms::Result;
use icsdesk_forms::calc::Value as Read;
use icsdesk_forms::schema::{Carry, Field, Kind, RecordKind};
use icsdesk_forms::typed::Scalar;
use icsdesk_incident::{Doc, DocId, DocKind, Node, Reader, cell, child_path};
use serde_json::{Map, Value, json};

use super::{FORMAT, ROW_UIDS, TOP_LEVEL, UNCONFIRMED, unescape};

type Object = Map<String, Value>;

/// Needs every period to be loaded. `blob` gives a file that the incident keeps, by its SHA-256.
pub fn export(reader: &Reader, blob: &dyn Fn(&str) -> Result<Option<Vec<u8>>>) -> Result<Value> {
    let periods = reader.incident.periods();
    let incident = reader.records(RecordKind::Incident, periods.last().copied());
    let with_history = |kind| {
        Value::Array(
            records(reader, kind, periods.last().copied())
                .iter()
                .map(|record| record_with_history(record, kind, &periods))
                .collect(),
        )
    };
    let mut top = Object::new();
    top.insert("format".into(), FORMAT.into());
    top.insert("incident".into(), identified(reader.incident.uid(), members(&incident)).into());
    top.insert("resources".into(), with_history(RecordKind::Resources));
    top.insert("channels".into(), with_history(RecordKind::Channels));
    top.insert("periods".into(), periods.iter().map(|uid| period(reader, uid)).collect());
    top.insert("forms".into(), forms(reader, None));
    add_unknown(&mut top, reader.incident.doc(incident.doc()), "", TOP_LEVEL, &[]);
    for kind in [RecordKind::Organization, RecordKind::Divisions] {
        let early: Vec<Value> = records(reader, kind, None).iter().map(row).collect();
        top.extend((!early.is_empty()).then(|| (kind.key().to_owned(), early.into())));
    }
    let own_forms: Object = reader
        .incident
        .own_forms()
        .into_iter()
        .map(|form| (form.code, json!({"schema": form.schema, "template": form.template})))
        .collect();
    let mut names = BTreeSet::new();
    top.values().for_each(|value| blob_names(value, &mut names));
    let mut files = Object::new();
    for name in names {
        files.extend(blob(&name)?.map(|bytes| (name, BASE64_STANDARD.encode(bytes).into())));
    }
    let extras =
        [("own_forms", own_forms), ("files", files)].into_iter().filter(|(_, members)| !members.is_empty());
    top.extend(extras.map(|(key, members)| (key.to_owned(), members.into())));
    Ok(top.into())
}

fn blob_names(value: &Value, names: &mut BTreeSet<String>) {
    match value {
        Value::String(text) if text.len() == 64 && text.bytes().all(|byte| byte.is_ascii_hexdigit()) => {
            _ = names.insert(text.clone())
        }
        Value::Array(items) => items.iter().for_each(|item| blob_names(item, names)),
        Value::Object(members) => members.values().for_each(|member| blob_names(member, names)),
        _ => {}
    }
}

fn records<'r>(reader: &'r Reader<'r>, kind: RecordKind, period: Option<&str>) -> Vec<Node<'r>> {
    reader.records(kind, period).stored_rows(reader.catalog.records.get(kind))
}

fn identified(uid: &str, members: Object) -> Object {
    [("uid".to_owned(), uid.into())].into_iter().chain(members).collect()
}

fn row(row: &Node) -> Value {
    identified(row.uid(), members(row)).into()
}

fn period(reader: &Reader, uid: &str) -> Value {
    let mut period = identified(uid, members(&reader.period(uid)));
    for kind in [RecordKind::Organization, RecordKind::Divisions] {
        period.insert(kind.key().into(), records(reader, kind, Some(uid)).iter().map(row).collect());
    }
    period.insert("forms".into(), forms(reader, Some(uid)));
    period.insert("plan".into(), members(&reader.records(RecordKind::Plan, Some(uid))).into());
    period.into()
}

fn forms(reader: &Reader, period: Option<&str>) -> Value {
    let form = |id: &DocId| {
        let Some(DocKind::Form { code, uid }) = id.kind() else { return None };
        let mut form = identified(uid, Object::from_iter([("form".to_owned(), code.into())]));
        match reader.open(id, period) {
            Some(top) => form.extend(members(&top)),
            None => add_unknown(&mut form, reader.incident.doc(id), "", "", &[]),
        }
        Some(Value::from(form))
    };
    reader.incident.forms(period).into_iter().filter_map(form).collect()
}

fn record_with_history(latest: &Node, kind: RecordKind, periods: &[&str]) -> Value {
    let reader = latest.reader();
    let mut record = identified(latest.uid(), with_defaults(latest));
    let changed = latest
        .data()
        .is_some_and(|doc| doc.rows_under(&child_path(latest.row_path(), cell::SINCE)).next().is_some());
    let states: Vec<Object> = periods
        .iter()
        .filter(|_| changed)
        .map(|period| with_defaults(&reader.record(kind, Some(period), latest.uid())))
        .collect();
    let history = states.windows(2).zip(1..).filter_map(|(pair, index)| {
        let earlier = pair[0].iter().filter(|(key, value)| pair[1].get(*key) != Some(value));
        let values: Object = earlier.map(|(key, value)| (key.clone(), value.clone())).collect();
        (!values.is_empty())
            .then(|| json!({"uid": periods[index], "before_period": index + 1, "values": values}))
    });
    let events = record.remove("history").and_then(|events| events.as_array().cloned()).unwrap_or_default();
    record.insert("history".into(), history.chain(events).collect());
    record.into()
}

/// A record's defaults, such as a resource's status, are part of what other programs expect.
fn with_defaults(record: &Node) -> Object {
    let mut members = members(record);
    for field in record.fields().iter().filter(|field| field.default.is_some()) {
        members.insert(field.key.clone(), scalar(field, record.value(field)));
    }
    members
}

fn members(node: &Node) -> Object {
    let stored = node.fields().iter().filter(|field| field.is_stored());
    let mut members: Object = stored.map(|field| (field.key.clone(), value(node, field))).collect();
    let renamed = node.fields().iter().filter(|field| field.bare).filter_map(|table| {
        let uids: Vec<String> = node.stored_rows(table).iter().map(|row| row.uid().to_owned()).collect();
        uids.iter()
            .enumerate()
            .any(|(index, uid)| *uid != format!("n{index}"))
            .then(|| (table.key.clone(), uids.into()))
    });
    members.extend(
        Some(renamed.collect::<Object>())
            .filter(|uids| !uids.is_empty())
            .map(|uids| (ROW_UIDS.to_owned(), uids.into())),
    );
    let carried = node.fields().iter().filter(|field| {
        field.carry == Carry::Confirm
            && node.reader().incident.cell(&node.address(field).unconfirmed()).is_some()
    });
    let carried: Vec<&str> = carried.map(|field| field.key.as_str()).collect();
    members.extend((!carried.is_empty()).then(|| (UNCONFIRMED.to_owned(), carried.into())));
    if let Some(doc) = node.data() {
        add_unknown(&mut members, doc, node.row_path(), node.key_prefix(), node.fields());
    }
    members
}

fn value<'r>(node: &Node<'r>, field: &'r Field) -> Value {
    match (field.kind(), field.bare_column()) {
        (Kind::Table, Some(column)) => node.stored_rows(field).iter().map(|row| value(row, column)).collect(),
        (Kind::Table, None) if field.has_given_rows() => {
            let fixed = field.rows.iter().map(|row| node.row(field, &row.key));
            let rows: Vec<Node> =
                if field.rows.is_empty() { node.stored_rows(field) } else { fixed.collect() };
            Value::Object(rows.iter().map(|row| (row.uid().to_owned(), members(row).into())).collect())
        }
        (Kind::Table, None) => node.stored_rows(field).iter().map(row).collect(),
        (Kind::Group | Kind::Signature | Kind::Sketch, _) => members(&node.group(field)).into(),
        _ => scalar(field, node.own_value(field)),
    }
}

fn scalar(field: &Field, value: Read<Node>) -> Value {
    match value {
        Read::Row(record) => record.handle().into(),
        Read::One(Scalar::Blank) | Read::List(_) => Value::Null,
        Read::One(Scalar::Bool(value)) => value.into(),
        Read::One(Scalar::Number(number)) if field.kind() == Kind::Integer || number.fract() == 0.0 => {
            (number as i64).into()
        }
        Read::One(Scalar::Number(number) | Scalar::Degrees(number)) => number.into(),
        Read::One(other) => other.stored().into(),
    }
}

/// Adds what a row or group holds beyond its known fields: keys that were unknown at import, and
/// values written under a schema that this program lacks.
fn add_unknown(object: &mut Object, doc: &Doc, row: &str, prefix: &str, known: &[Field]) {
    let is_known = |key: &str| known.iter().any(|field| field.is_stored() && field.key == key);
    let own_key =
        |key: &str| key.strip_prefix(prefix).filter(|key| !cell::is_internal(key)).map(str::to_owned);
    let mut groups = BTreeSet::new();
    for (key, text) in
        doc.row(row).into_iter().flatten().filter_map(|(key, text)| Some((own_key(key)?, text)))
    {
        let (key, value) = match (key.strip_prefix(cell::UNKNOWN), key.split_once('.')) {
            (Some(key), _) => {
                (unescape(key), serde_json::from_str(text).unwrap_or_else(|_| text.as_str().into()))
            }
            (None, Some((group, _))) => {
                groups.insert(group.to_owned());
                continue;
            }
            (None, None) if is_known(&key) => continue,
            (None, None) => (key, text.as_str().into()),
        };
        if object.get(&key).is_none_or(Value::is_null) {
            object.insert(key, value);
        }
    }
    let tables = doc.rows_under(row).filter_map(|(rest, _)| own_key(rest.split('/').next()?));
    for key in tables.collect::<BTreeSet<_>>() {
        if let Some((group, _)) = key.split_once('.') {
            groups.insert(group.to_owned());
        } else if !is_known(&key) {
            let table = child_path(row, &format!("{prefix}{key}"));
            let rows = doc.uids(&table).into_iter().map(|uid| {
                let mut inner = identified(uid, Object::new());
                add_unknown(&mut inner, doc, &child_path(&table, uid), "", &[]);
                Value::from(inner)
            });
            object.insert(key, rows.collect());
        }
    }
    for group in groups.into_iter().filter(|group| !is_known(group)) {
        let mut inner = Object::new();
        add_unknown(&mut inner, doc, row, &format!("{prefix}{group}."), &[]);
        object.insert(group, inner.into());
    }
}
