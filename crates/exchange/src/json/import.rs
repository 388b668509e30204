//! Reads the incident JSON. Values of the wrong type are kept as typed and become findings; only
//! a document of the wrong shape is refused.

use std::collections::{BTreeMap, HashSet};

use base64::prelude::{BASE64_STANDARD, Engine};
use icsdesk_forms::calc::evaluate;
use icsdesk_forms::names::{is_blank, is_identifier, slug};
use icsdesk_forms::schema::{Field, Kind, RecordKind};
use icsdesk_forms::{Message, Result};
use icsdesk_incident::own_forms::OwnForm;
use icsdesk_incident::{Address, DocId, Edit, cell, child_path};
use serde_json::{Map, Value};

use super::{FORMAT, ROW_UIDS, TOP_LEVEL, UNCONFIRMED, escape, strict, unknown_cell};

type Object = Map<String, Value>;

/// JSON that claims to be an incident.
pub struct Source(Object);

impl Source {
    pub fn parse(text: &str) -> Result<Self> {
        let Value::Object(top) = strict::parse(text)? else {
            return Err(Message::new("json-not-an-incident"));
        };
        match top.get("format") {
            Some(Value::String(format)) if format.trim() == FORMAT => {}
            None | Some(Value::Null) if top.get("incident").is_some_and(Value::is_object) => {}
            None | Some(Value::Null) => return Err(Message::new("json-not-an-incident")),
            Some(other) => {
                return Err(Message::new("json-format")
                    .quoting("format", &other.to_string())
                    .with("known", FORMAT));
            }
        }
        Ok(Self(top))
    }

    /// The schemas and templates that it brings, which must be loaded before its forms are read.
    pub fn own_forms(&self) -> Result<Vec<OwnForm>> {
        let entry = |(code, files): (&String, &Value)| {
            let pointer = format!("/own_forms/{}", escape(code));
            let files = Some(object(files, &pointer)?)
                .filter(|_| is_identifier(code))
                .ok_or_else(|| wrong_shape(&pointer, "object"))?;
            let file = |key: &str| text(files.get(key).unwrap_or(&Value::Null), &format!("{pointer}/{key}"));
            Ok(OwnForm { code: code.to_uppercase(), schema: file("schema")?, template: file("template")? })
        };
        object(self.0.get("own_forms").unwrap_or(&Value::Null), "/own_forms")?.iter().map(entry).collect()
    }
}

/// Fills an empty incident. Returns notes for the user.
pub fn import(edit: &mut Edit, source: &Source) -> Result<Vec<Message>> {
    source.own_forms()?.iter().for_each(|form| edit.keep_own_form(form));
    for (name, encoded) in object(source.0.get("files").unwrap_or(&Value::Null), "/files")? {
        let bytes = encoded.as_str().and_then(|encoded| BASE64_STANDARD.decode(encoded).ok());
        if bytes.is_none_or(|bytes| edit.add_blob(bytes) != *name) {
            return Err(Message::new("json-file-damaged").quoting("name", name));
        }
    }
    let mut importer = Importer { edit, typed: Vec::new(), unknown: BTreeMap::new() };
    importer.top(&source.0)?;
    importer.read_as_types();
    importer.drop_defaults();
    let note = |(key, pointers): (String, Vec<String>)| {
        Message::new("json-unknown-key")
            .quoting("key", &key)
            .quoting("pointer", &pointers[0])
            .counting("count", pointers.len())
    };
    Ok(importer.unknown.into_iter().map(note).collect())
}

struct Importer<'e, 'a> {
    edit: &'e mut Edit<'a>,
    /// Cells that still hold the JSON's own spelling, with their field.
    typed: Vec<(Address, &'a Field, String)>,
    /// Where each unknown key was met.
    unknown: BTreeMap<String, Vec<String>>,
}

fn is_absent(value: &Value) -> bool {
    value.is_null() || value.as_str().is_some_and(is_blank)
}

fn wrong_shape(pointer: &str, expected: &str) -> Message {
    Message::new("json-shape").quoting("pointer", pointer).with("expected", expected)
}

fn object<'v>(value: &'v Value, pointer: &str) -> Result<&'v Object> {
    static NOTHING: std::sync::LazyLock<Object> = std::sync::LazyLock::new(Map::new);
    value.as_object().or(is_absent(value).then_some(&NOTHING)).ok_or_else(|| wrong_shape(pointer, "object"))
}

fn list<'v>(value: Option<&'v Value>, pointer: &str) -> Result<&'v [Value]> {
    match value.filter(|value| !is_absent(value)) {
        Some(value) => value.as_array().map(Vec::as_slice).ok_or_else(|| wrong_shape(pointer, "list")),
        None => Ok(&[]),
    }
}

fn text(value: &Value, pointer: &str) -> Result<Option<String>> {
    match value {
        _ if is_absent(value) => Ok(None),
        Value::String(text) => Ok(Some(text.clone())),
        Value::Number(number) if number.is_f64() => Ok(number.as_f64().map(|number| number.to_string())),
        Value::Array(_) | Value::Object(_) => Err(wrong_shape(pointer, "value")),
        other => Ok(Some(other.to_string())),
    }
}

impl<'a> Importer<'_, 'a> {
    fn top(&mut self, top: &Object) -> Result<()> {
        let records = &self.edit.catalog().records;
        let home = DocId::records(RecordKind::Incident, None);
        let incident = object(top.get("incident").unwrap_or(&Value::Null), "/incident")?;
        let uid = self.uid(incident, "/incident", &mut HashSet::new())?;
        self.edit.put(Address::new(&home, "", cell::UID), Some(uid));
        self.members(
            &Address::new(&home, "", ""),
            &records.incident.fields,
            incident,
            "/incident",
            &["uid"],
        )?;
        let known = [
            "format",
            "incident",
            "resources",
            "channels",
            "periods",
            "forms",
            "organization",
            "divisions",
            "own_forms",
            "files",
        ];
        self.members(&Address::new(&home, "", TOP_LEVEL), &[], top, "", &known)?;

        let mut periods = Vec::new();
        for (row, uid, period, pointer) in self.records(RecordKind::Periods, None, top, "")? {
            self.members(
                &row,
                &records.periods.fields,
                period,
                &pointer,
                &["uid", "organization", "divisions", "forms", "plan"],
            )?;
            self.staff(Some(&uid), period, &pointer)?;
            let (plan, at) = (period.get("plan").unwrap_or(&Value::Null), format!("{pointer}/plan"));
            self.members(
                &Address::new(&DocId::records(RecordKind::Plan, Some(&uid)), "", ""),
                &records.plan.fields,
                object(plan, &at)?,
                &at,
                &[],
            )?;
            self.forms(Some(&uid), period, &pointer)?;
            periods.push(uid);
        }
        for kind in [RecordKind::Resources, RecordKind::Channels] {
            for (row, _, record, pointer) in self.records(kind, None, top, "")? {
                self.with_history(&row, records.get(kind), record, &pointer, &periods)?;
            }
        }
        self.staff(None, top, "")?;
        self.forms(None, top, "")
    }

    fn staff(&mut self, period: Option<&str>, holder: &Object, pointer: &str) -> Result<()> {
        for kind in [RecordKind::Organization, RecordKind::Divisions] {
            for (row, _, record, pointer) in self.records(kind, period, holder, pointer)? {
                self.members(
                    &row,
                    &self.edit.catalog().records.get(kind).fields,
                    record,
                    &pointer,
                    &["uid"],
                )?;
            }
        }
        Ok(())
    }

    fn records<'v>(
        &mut self,
        kind: RecordKind,
        period: Option<&str>,
        holder: &'v Object,
        pointer: &str,
    ) -> Result<Vec<(Address, String, &'v Object, String)>> {
        let table = Address::new(&DocId::records(kind, period), "", kind.key());
        self.rows(&table, holder.get(kind.key()), &format!("{pointer}/{}", kind.key()))
    }

    /// Starts a row for each object of a list. Gives each one's address, uid, object and pointer.
    fn rows<'v>(
        &mut self,
        table: &Address,
        items: Option<&'v Value>,
        pointer: &str,
    ) -> Result<Vec<(Address, String, &'v Object, String)>> {
        let mut taken = HashSet::new();
        let rows = list(items, pointer)?.iter().enumerate().map(|(index, item)| {
            let pointer = format!("{pointer}/{index}");
            let item = object(item, &pointer)?;
            let uid = self.uid(item, &pointer, &mut taken)?;
            Ok((self.start_row(table, &uid, index), uid, item, pointer))
        });
        rows.collect()
    }

    fn start_row(&mut self, table: &Address, uid: &str, index: usize) -> Address {
        let row = table.row_path(uid);
        self.edit.place(&table.doc, &row, index as f64 + 1.0);
        Address::new(&table.doc, &row, "")
    }

    fn uid(&self, item: &Object, pointer: &str, taken: &mut HashSet<String>) -> Result<String> {
        let pointer = format!("{pointer}/uid");
        match text(item.get("uid").unwrap_or(&Value::Null), &pointer)?.map(|uid| uid.trim().to_owned()) {
            None => Ok(self.edit.new_uid()),
            Some(uid) if !is_identifier(&uid) => {
                Err(Message::new("json-uid").quoting("uid", &uid).with("pointer", pointer))
            }
            Some(uid) if taken.insert(uid.clone()) => Ok(uid),
            // A row copied in a text editor brings its uid along. It is a new row.
            Some(_) => Ok(self.edit.new_uid()),
        }
    }

    fn forms(&mut self, period: Option<&str>, holder: &Object, pointer: &str) -> Result<()> {
        let pointer = format!("{pointer}/forms");
        let mut taken = HashSet::new();
        for (index, form) in list(holder.get("forms"), &pointer)?.iter().enumerate() {
            let pointer = format!("{pointer}/{index}");
            let form = object(form, &pointer)?;
            let code = text(form.get("form").unwrap_or(&Value::Null), &format!("{pointer}/form"))?;
            let code = code.filter(|code| is_identifier(code.trim()));
            let code = code.ok_or_else(|| Message::new("json-form-code").with("pointer", &pointer))?;
            let schema = self.edit.catalog().form(&code);
            let doc = DocId::form(
                period,
                schema.map_or(code.trim(), |schema| &schema.code),
                &self.uid(form, &pointer, &mut taken)?,
            );
            self.edit.place(&doc, "", index as f64 + 1.0);
            let fields = schema.map_or(&[][..], |schema| &schema.fields);
            self.members(&Address::new(&doc, "", ""), fields, form, &pointer, &["uid", "form"])?;
        }
        Ok(())
    }

    /// A record gives its latest values, and `history` what they were before a period. The file
    /// keeps it the other way round: the first values, and each change from its period on.
    fn with_history(
        &mut self,
        row: &Address,
        list_field: &'a Field,
        record: &Object,
        pointer: &str,
        periods: &[String],
    ) -> Result<()> {
        let (mut entries, mut events) = (Vec::new(), Vec::new());
        for (index, entry) in list(record.get("history"), &format!("{pointer}/history"))?.iter().enumerate() {
            let pointer = format!("{pointer}/history/{index}");
            let entry = object(entry, &pointer)?;
            if !entry.contains_key("before_period") && !entry.contains_key("values") {
                events.push(Value::Object(entry.clone()));
                continue;
            }
            let number = entry.get("before_period").and_then(Value::as_u64).map(|number| number as usize);
            let number = number.filter(|number| (2..=periods.len()).contains(number));
            let values = entry.get("values").and_then(Value::as_object);
            let changeable = |key: &String| {
                list_field.field(key).is_some_and(|field| field.is_stored() && !field.timeless)
            };
            let entry = number.zip(values.filter(|values| values.keys().all(changeable)));
            entries.push(entry.ok_or_else(|| Message::new("json-history").with("pointer", &pointer))?);
        }
        entries.sort_by_key(|(number, _)| std::cmp::Reverse(*number));
        let mut values = record.clone();
        for (number, earlier) in entries {
            let since = child_path(&child_path(&row.row, cell::SINCE), &periods[number - 1]);
            for (field, before) in
                earlier.iter().filter_map(|(key, before)| Some((list_field.field(key)?, before)))
            {
                let later = values.insert(field.key.clone(), before.clone()).unwrap_or_default();
                let at = Address::new(&row.doc, &since, &field.key);
                self.edit.put(at.clone(), Some(String::new()));
                self.value(at, field, &later, &format!("{pointer}/{}", field.key))?;
            }
        }
        // The timed changes of status share the list, and are an ordinary table.
        values.remove("history");
        values.extend((!events.is_empty()).then(|| ("history".to_owned(), events.into())));
        self.members(row, &list_field.fields, &values, pointer, &["uid"])
    }

    /// Reads an object into a row. `within.key` is the prefix of the groups it is in.
    fn members(
        &mut self,
        within: &Address,
        fields: &'a [Field],
        members: &Object,
        pointer: &str,
        handled: &[&str],
    ) -> Result<()> {
        let cell = |key: &str| Address { key: format!("{}{key}", within.key), ..within.clone() };
        for (key, value) in members.iter().filter(|(key, _)| !handled.contains(&key.as_str())) {
            let pointer = format!("{pointer}/{}", escape(key));
            match fields.iter().find(|field| field.key == *key && field.is_stored()) {
                Some(field) if field.bare => self.bare_rows(
                    &cell(key),
                    field,
                    value,
                    members.get(ROW_UIDS).map(|uids| &uids[key]),
                    &pointer,
                )?,
                Some(field) => self.value(cell(key), field, value, &pointer)?,
                None if key == ROW_UIDS && value.is_object() => {}
                None if key == UNCONFIRMED && value.is_array() => {
                    let keys = list(Some(value), &pointer)?
                        .iter()
                        .filter_map(Value::as_str)
                        .filter(|key| is_identifier(key));
                    keys.for_each(|key| self.edit.put(cell(key).unconfirmed(), Some(true.to_string())));
                }
                None => {
                    self.edit.put(
                        Address { key: unknown_cell(&within.key, key), ..within.clone() },
                        Some(value.to_string()),
                    );
                    self.unknown.entry(key.clone()).or_default().push(pointer);
                }
            }
        }
        Ok(())
    }

    /// Rows without a uid are numbered, so that two imports of one file agree.
    fn bare_rows(
        &mut self,
        table: &Address,
        field: &'a Field,
        value: &Value,
        uids: Option<&Value>,
        pointer: &str,
    ) -> Result<()> {
        let lone = !is_absent(value) && !value.is_array();
        let items = if lone { std::slice::from_ref(value) } else { list(Some(value), pointer)? };
        let given: Vec<&str> = uids
            .and_then(Value::as_array)
            .into_iter()
            .flatten()
            .filter_map(Value::as_str)
            .filter(|uid| is_identifier(uid))
            .collect();
        let usable = given.len() == items.len() && given.iter().collect::<HashSet<_>>().len() == items.len();
        for ((index, item), column) in items.iter().enumerate().zip(field.bare_column().into_iter().cycle()) {
            let row = self.start_row(
                table,
                &if usable { given[index].to_owned() } else { format!("n{index}") },
                index,
            );
            self.value(
                Address { key: column.key.clone(), ..row },
                column,
                item,
                &format!("{pointer}/{index}"),
            )?;
        }
        Ok(())
    }

    fn value(&mut self, at: Address, field: &'a Field, value: &Value, pointer: &str) -> Result<()> {
        match field.kind() {
            Kind::Table if field.has_given_rows() => {
                object(value, pointer)?.iter().enumerate().try_for_each(|(index, (key, item))| {
                    let pointer = format!("{pointer}/{}", escape(key));
                    let key = &if is_identifier(key) && !key.starts_with(char::is_uppercase) {
                        key.clone()
                    } else {
                        slug(key)
                    };
                    if !is_identifier(key)
                        || !(field.rows.is_empty() || field.rows.iter().any(|row| row.key == *key))
                    {
                        return Err(Message::new("json-row-unknown").quoting("pointer", &pointer));
                    }
                    let row = self.start_row(&at, key, index);
                    self.members(&row, &field.fields, object(item, &pointer)?, &pointer, &[])
                })
            }
            Kind::Table => {
                let rows = self.rows(&at, Some(value), pointer)?;
                rows.into_iter().try_for_each(|(row, _, item, pointer)| {
                    self.members(&row, &field.fields, item, &pointer, &["uid"])
                })
            }
            Kind::Group | Kind::Signature | Kind::Sketch => self.members(
                &Address { key: format!("{}.", at.key), ..at },
                &field.fields,
                object(value, pointer)?,
                pointer,
                &[],
            ),
            _ => {
                if let Some(text) = text(value, pointer)? {
                    self.edit.put(at.clone(), Some(text.clone()));
                    self.typed.push((at, field, text));
                }
                Ok(())
            }
        }
    }

    /// The export writes out a record's defaults. Kept, they would stop following what they come
    /// from, and conflict with the first real value in a merge.
    fn drop_defaults(&mut self) {
        let reader = self.edit.reader();
        let is_default = |at: &Address, field: &Field| {
            let (record, _) = reader.open(&at.doc, None)?.find(at)?;
            let changes = record.data()?.rows_under(&child_path(&at.row, cell::SINCE)).next();
            let is_shared = record.record_kind()?.changes_by_period() && changes.is_none();
            let default = evaluate(field.default.as_ref()?, &record);
            Some(is_shared && default.folded() == record.own_value(field).folded())
        };
        let cells = self
            .typed
            .iter()
            .filter(|(at, field, _)| field.default.is_some() && is_default(at, field) == Some(true));
        let cells: Vec<Address> = cells.map(|(at, ..)| at.clone()).collect();
        cells.into_iter().for_each(|at| self.edit.put(at, None));
    }

    /// Gives every value its stored spelling. The incident's own go first, since its time zone
    /// and date order bear on the rest, and references need all the records to be there.
    fn read_as_types(&mut self) {
        let stage = |at: &Address| match RecordKind::from_key(&at.doc.0) {
            Some(RecordKind::Incident) => 0,
            Some(RecordKind::Periods) => 1,
            _ => 2,
        };
        // The first stage runs twice: the incident's start is read in its own time zone.
        for current in [0, 0, 1, 2] {
            let reader = self.edit.reader();
            let cells =
                self.typed.iter().filter(|(at, ..)| stage(at) == current).filter_map(|(at, field, text)| {
                    let top = reader.open(&at.doc, None)?;
                    let node =
                        if field.after.is_some() { top.find(at).map_or(top, |(node, _)| node) } else { top };
                    Some((at.clone(), node.to_store(field, text, None)))
                });
            let cells: Vec<_> = cells.collect();
            cells.into_iter().for_each(|(at, value)| self.edit.put(at, value));
        }
    }
}
