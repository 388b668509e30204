//! Takes one list of a file: its records first, then the form's own rows.

use std::collections::HashMap;

use icsdesk_forms::names::fold;
use icsdesk_forms::schema::{Field, Form};
use icsdesk_forms::{Message, Result};
use icsdesk_incident::{Address, DocId, Edit};

use super::rows::{Outcome, Table};
use super::values::Typing;
use crate::Report;
use crate::columns::{fields_of, label_at};
use crate::incoming::Line;
use crate::targets::{List, Records};

pub struct Taking<'a> {
    pub form: &'a Form,
    pub doc: &'a DocId,
    pub period: Option<&'a str>,
    pub typing: Typing<'a>,
}

impl Taking<'_> {
    pub fn list(
        &self,
        edit: &mut Edit,
        list: &List,
        mut lines: Vec<Line>,
        report: &mut Report,
    ) -> Result<()> {
        let (own, of_record) = fields_of(edit.catalog(), self.form, list);
        self.typing.lines(&list.table, &[own.as_slice(), &of_record].concat(), &mut lines, report);
        let mut outcomes = Vec::new();
        if let Some(records) = &list.records {
            name_all(records, &of_record, &mut lines, report);
            let merged = self.records(edit, records, &of_record, &lines, report)?;
            for (line, (uid, outcome)) in lines.iter_mut().zip(merged) {
                line.values.extend(list.through.clone().map(|reference| (reference, uid)));
                outcomes.push(outcome);
            }
        }
        outcomes.resize(lines.len(), None);
        if list.has_own_rows() {
            let table = Table {
                at: Address::new(self.doc, "", &list.table),
                period: self.period,
                fields: &own,
                identity: &list.identity,
                told_apart_by: &list.told_apart_by,
            };
            let merged = table.merge(edit, &lines.iter().collect::<Vec<_>>(), report)?;
            for (outcome, (_, own)) in outcomes.iter_mut().zip(merged) {
                *outcome = outcome.filter(|of_record| *of_record > own).or(Some(own));
            }
        }
        for (line, outcome) in lines.iter().zip(outcomes) {
            match outcome {
                Some(Outcome::Added) => report.added += 1,
                Some(Outcome::Updated) => report.updated += 1,
                Some(Outcome::Unchanged) => report.skip(line.number, Message::new("skip-already-there")),
                None => report.skip(line.number, Message::new("skip-repeated")),
            }
        }
        Ok(())
    }

    /// Each line's record. A line that only repeats an earlier one has no outcome of its own.
    fn records(
        &self,
        edit: &mut Edit,
        records: &Records,
        fields: &[&Field],
        lines: &[Line],
        report: &mut Report,
    ) -> Result<Vec<(String, Option<Outcome>)>> {
        let mut distinct: Vec<&Line> = Vec::new();
        let (mut by_values, mut by_name) = (HashMap::new(), HashMap::new());
        let mut places = Vec::new();
        for line in lines {
            let given = || fields.iter().filter_map(|field| line.values.get_key_value(&field.key));
            let values: Vec<_> = given().map(|(key, text)| (key, fold(text))).collect();
            let name =
                records.identity.iter().find_map(|key| line.values.get(key)).map_or("", String::as_str);
            let first = *by_name.entry(fold(name)).or_insert(distinct.len());
            let adds_nothing = distinct
                .get(first)
                .is_some_and(|first| given().all(|(key, text)| first.values.get(key) == Some(text)));
            let place = if adds_nothing { first } else { *by_values.entry(values).or_insert(distinct.len()) };
            let is_new = place == distinct.len();
            if is_new && first != place {
                report.note(Message::new("import-same-name").quoting("name", name));
            }
            distinct.extend(is_new.then_some(line));
            places.push((place, is_new));
        }
        let table = Table {
            at: edit.reader().table_of(records.kind, self.period),
            period: self.period,
            fields,
            identity: &records.identity,
            told_apart_by: &records.told_apart_by,
        };
        let merged = table.merge(edit, &distinct, report)?;
        let added = merged.iter().find(|(_, outcome)| *outcome == Outcome::Added);
        if let Some(((uid, _), name)) = added.zip(records.identity.first()) {
            // One call ties every name that was typed before its record existed.
            edit.tie_references(&Address::new(&table.at.doc, &table.at.row_path(uid), name), self.period);
        }
        Ok(places
            .into_iter()
            .map(|(place, is_new)| (merged[place].0.clone(), is_new.then_some(merged[place].1)))
            .collect())
    }
}

/// Gives a record without a name what stands in for one, or else skips it.
fn name_all(records: &Records, fields: &[&Field], lines: &mut Vec<Line>, report: &mut Report) {
    let Some(name) = fields.iter().find(|field| Some(&field.key) == records.identity.first()) else { return };
    lines.retain_mut(|line| {
        if let Some(stand_in) = records.named_after.as_ref().and_then(|key| line.values.get(key)).cloned() {
            line.values.entry(name.key.clone()).or_insert(stand_in);
        }
        let is_named = line.values.contains_key(&name.key);
        if !is_named {
            let label = label_at(std::slice::from_ref(*name), &name.key);
            report.skip(line.number, Message::new("skip-lacks").with_words("column", &label));
        }
        is_named
    });
}
