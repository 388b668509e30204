//! Adds a file's lines to a table, or updates the rows that they already are.

use std::collections::{HashMap, VecDeque};

use icsdesk_forms::names::fold;
use icsdesk_forms::schema::{Field, Kind};
use icsdesk_forms::{Message, Result};
use icsdesk_incident::{Address, Edit, Node, Typed, cell};

use crate::Report;
use crate::columns::label_at;
use crate::incoming::Line;

pub struct Table<'a> {
    pub at: Address,
    pub period: Option<&'a str>,
    pub fields: &'a [&'a Field],
    pub identity: &'a [String],
    pub told_apart_by: &'a [String],
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Outcome {
    Unchanged,
    Updated,
    Added,
}

struct Planned {
    uid: Option<String>,
    cells: Vec<(String, String)>,
}

/// A frequency is the same with or without its width.
fn comparable(field: &Field, stored: &str) -> String {
    fold(if field.kind() == Kind::Frequency { stored.trim_end_matches(['N', 'W']) } else { stored })
}

impl Table<'_> {
    /// Returns the row that each line now is.
    pub fn merge(
        &self,
        edit: &mut Edit,
        lines: &[&Line],
        report: &mut Report,
    ) -> Result<Vec<(String, Outcome)>> {
        let (plan, mut position) = self.plan(edit, lines, report)?;
        let are_records = self.at.doc.code().is_none();
        let mut merged = Vec::new();
        for Planned { uid, cells } in plan {
            let outcome = match (&uid, cells.is_empty()) {
                (None, _) => Outcome::Added,
                (_, true) => Outcome::Unchanged,
                (_, false) => Outcome::Updated,
            };
            let uid = uid.unwrap_or_else(|| edit.new_uid());
            let row = self.at.row_path(&uid);
            if outcome == Outcome::Added {
                // `start_rows` looks for the last position each time, which a long list cannot afford.
                position += 1.0;
                edit.place(&self.at.doc, &row, position);
                let added_in = self.period.filter(|_| are_records).map(str::to_owned);
                edit.put(Address::new(&self.at.doc, &row, cell::ADDED_IN), added_in);
            }
            for (key, text) in cells {
                let at = Address::new(&self.at.doc, &row, &key);
                match outcome {
                    // Earlier periods keep the values that they had.
                    Outcome::Updated if are_records => edit.set(&Typed::plain(&at, &text, self.period))?,
                    _ => edit.put(at, Some(text)),
                }
            }
            merged.push((uid, outcome));
        }
        Ok(merged)
    }

    /// What to write for each line, and the position of the table's last row.
    fn plan(&self, edit: &Edit, lines: &[&Line], report: &mut Report) -> Result<(Vec<Planned>, f64)> {
        let reader = edit.reader();
        let found = reader.open(&self.at.doc, self.period).and_then(|top| top.find(&self.at));
        let (top, table) = found.ok_or_else(|| Message::new("edit-gone"))?;
        let (rows, blank) = (top.stored_rows(table), top.row(table, "_new"));
        let to_store = |field: &Field, line: &Line| {
            let text = line.values.get(&field.key)?;
            if field.record.is_some() { blank.to_store(field, text, None) } else { Some(text.clone()) }
        };
        let plan = |(line, row): (&&Line, Option<&Node>)| {
            let mut cells = Vec::new();
            for field in self.fields {
                let Some(new) = to_store(field, line) else { continue };
                let Some(row) = row else {
                    cells.extend((!new.is_empty()).then(|| (field.key.clone(), new)));
                    continue;
                };
                let old = held(row, field);
                let lacks_width = field.kind() == Kind::Frequency && old.strip_suffix(" W") == Some(&new);
                if old == new || lacks_width || self.identity.contains(&field.key) {
                    continue;
                }
                if !old.is_empty() {
                    let label = label_at(std::slice::from_ref(*field), &field.key);
                    let change = Message::new("import-replaces").with_words("field", &label);
                    let change =
                        change.quoting("old", &row.text(field)).quoting("new", &line.values[&field.key]);
                    report.note_row(line.number, change);
                }
                let retyped = field.record.is_some() && self.at.doc.code().is_none();
                cells.push((field.key.clone(), if retyped { line.values[&field.key].clone() } else { new }));
            }
            Planned { uid: row.map(|row| row.uid().to_owned()), cells }
        };
        let key = |keys: &[String], text: &dyn Fn(&Field) -> String| -> Vec<String> {
            let fields = self.fields.iter().filter(|field| keys.contains(&field.key));
            fields.map(|field| comparable(field, &text(field))).collect()
        };
        let keys =
            |text: &dyn Fn(&Field) -> String| (key(self.identity, text), key(self.told_apart_by, text));
        let ours: Vec<_> = rows.iter().map(|row| keys(&|field| held(row, field))).collect();
        let theirs: Vec<_> =
            lines.iter().map(|line| keys(&|field| to_store(field, line).unwrap_or_default())).collect();
        let partners = pair(&ours, &theirs).into_iter().map(|index| rows.get(index?));
        let doc = edit.incident().doc(&self.at.doc);
        let last = doc
            .all_uids(&self.at.table_path())
            .last()
            .map_or(0.0, |uid| doc.position(&self.at.row_path(uid)));
        Ok((lines.iter().zip(partners).map(plan).collect(), last))
    }
}

/// What a row holds, spelt as a line's value would be stored.
fn held(row: &Node, field: &Field) -> String {
    use icsdesk_forms::calc::Value;
    let stored = row.stored(field).unwrap_or_default();
    match (row.field(&field.key).map(|field| row.value(field)), field.record) {
        (Some(Value::Row(record)), Some(_)) => row.to_store(field, record.uid(), None).unwrap_or_default(),
        (Some(Value::One(value)), Some(_)) => row.to_store(field, &value.stored(), None).unwrap_or_default(),
        (Some(Value::One(value)), None) => value.stored(),
        _ => stored.to_owned(),
    }
}

type Key = (Vec<String>, Vec<String>);

/// For each of their rows, which of ours it is. Rows that differ in what tells them apart are
/// still paired if both sides have as many of that identity: the file then corrects them.
fn pair(ours: &[Key], theirs: &[Key]) -> Vec<Option<usize>> {
    let mut exact: HashMap<&Key, VecDeque<usize>> = HashMap::new();
    let mut surplus: HashMap<&[String], isize> = HashMap::new();
    for (index, key) in ours.iter().enumerate() {
        exact.entry(key).or_default().push_back(index);
        *surplus.entry(&key.0).or_default() += 1;
    }
    theirs.iter().for_each(|key| *surplus.entry(&key.0).or_default() -= 1);
    let mut pairs: Vec<Option<usize>> = theirs.iter().map(|key| exact.get_mut(key)?.pop_front()).collect();
    let mut left: Vec<usize> = exact.into_values().flatten().collect();
    left.sort_unstable();
    let mut alike: HashMap<&[String], VecDeque<usize>> = HashMap::new();
    left.into_iter().for_each(|index| alike.entry(&ours[index].0).or_default().push_back(index));
    for (pair, (identity, _)) in pairs.iter_mut().zip(theirs) {
        if pair.is_none() && surplus.get(identity.as_slice()) == Some(&0) {
            *pair = alike.get_mut(identity.as_slice()).and_then(VecDeque::pop_front);
        }
    }
    pairs
}
