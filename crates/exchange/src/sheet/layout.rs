//! Finds a spreadsheet's headings, and matches its columns with a form's.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use icsdesk_forms::{Catalog, Message, Result, Words};
use serde::Deserialize;
use ts_rs::TS;

use super::{Row, Sheet};
use crate::chirp;
use crate::columns::{Column, columns, heading_key};
use crate::targets::Target;

/// No title block is longer.
const HEADINGS_WITHIN: usize = 50;

/// What the user says about a spreadsheet. Whatever they leave out is worked out.
#[derive(Default, Clone, Deserialize, TS)]
pub struct Matching {
    pub sheet: Option<String>,
    /// Counted from 1. 0 if there are no headings.
    pub heading_row: Option<usize>,
    /// A heading, or `#3` for the third column, and its key. An empty key leaves it out.
    pub columns: Vec<(String, String)>,
    /// Takes as rows even those that look like section headings or footnotes.
    pub every_row: bool,
}

pub struct Layout<'s> {
    pub target: &'static Target,
    pub sheet: &'s Sheet,
    pub headings: Option<&'s Row>,
    pub heading_row: usize,
    /// The rows under the headings.
    pub body: &'s [Row],
    /// For each column of the file, the key that it fills.
    pub keys: Vec<Option<String>>,
    pub is_chirp: bool,
    pub(super) columns: Vec<Column>,
    pub(super) every_row: bool,
}

impl<'s> Layout<'s> {
    /// The form that the headings suggest. Only a CHIRP list is sure to be what it looks like.
    pub fn guess(sheets: &[Sheet], catalog: &Catalog, only_if_sure: bool) -> Option<&'static str> {
        let layouts = Target::for_sheets().filter_map(|target| {
            Layout::of(sheets, catalog, Some(&target.form), &Matching::default(), &BTreeMap::new()).ok()
        });
        let likely = layouts.filter(|layout| layout.is_chirp || !only_if_sure);
        let best = likely
            .min_by_key(|layout| Reverse((layout.is_chirp, layout.problem().is_none(), layout.matched())));
        best.map(|layout| layout.target.form.as_str())
    }

    /// `remembered` holds earlier corrections, as [`Layout::corrections`] gives them.
    pub fn of(
        sheets: &'s [Sheet],
        catalog: &Catalog,
        code: Option<&str>,
        matching: &Matching,
        remembered: &BTreeMap<String, String>,
    ) -> Result<Self> {
        let target = Target::for_sheet(code)?;
        let columns = columns(catalog, target)?;
        let named = |sheet: &&Sheet| {
            matching.sheet.as_ref().is_none_or(|name| heading_key(name) == heading_key(&sheet.name))
        };
        let score = |row: &Row| {
            let stated = |cell: &&str| {
                matching.columns.iter().any(|(heading, _)| heading_key(heading) == heading_key(cell))
            };
            let matched = recognize(&columns, row, remembered).iter().flatten().count();
            (chirp::is_heading_row(row), matched + row.filled().filter(stated).count())
        };
        let candidates = sheets.iter().filter(named).flat_map(|sheet| {
            let top = &sheet.rows[..sheet.rows.len().min(HEADINGS_WITHIN)];
            let fullest = top.iter().map(|row| row.filled().count()).max().unwrap_or_default();
            // A title may hold one word that is also a heading, but it fills few cells.
            let likely = move |row: &&Row| row.filled().count() * 2 > fullest || score(row).1 > 1;
            top.iter().filter(likely).map(move |row| (sheet, row))
        });
        let Some((sheet, found)) = candidates.min_by_key(|(_, row)| Reverse(score(row))) else {
            return Err(match &matching.sheet {
                Some(name) => Message::new("import-no-sheet").quoting("sheet", name),
                None => Message::new("import-empty"),
            });
        };
        let number = matching.heading_row.unwrap_or(found.number);
        let headings = sheet.rows.iter().find(|row| row.number == number);
        let body = &sheet.rows[sheet.rows.partition_point(|row| row.number <= number)..];
        let mut keys = headings.map(|row| recognize(&columns, row, remembered)).unwrap_or_default();
        keys.resize(body.iter().map(|row| row.cells.len()).fold(keys.len(), usize::max), None);
        let is_chirp =
            headings.is_some_and(chirp::is_heading_row) && target.records() == Some(chirp::RECORDS);
        let mut layout = Self {
            target,
            sheet,
            headings,
            heading_row: number,
            body,
            keys,
            is_chirp,
            columns,
            every_row: matching.every_row,
        };
        matching.columns.iter().try_for_each(|(heading, key)| layout.correct(heading, key.trim()))?;
        Ok(layout)
    }

    fn correct(&mut self, heading: &str, key: &str) -> Result<()> {
        let by_number =
            heading.strip_prefix('#').and_then(|number| number.parse::<usize>().ok()?.checked_sub(1));
        let by_heading =
            || (0..self.keys.len()).find(|index| heading_key(self.heading(*index)) == heading_key(heading));
        let index =
            by_number.filter(|index| *index < self.keys.len()).or_else(by_heading).ok_or_else(|| {
                Message::new("import-no-heading")
                    .quoting("heading", heading)
                    .with("headings", self.all_headings())
            })?;
        if !key.is_empty() && self.columns.iter().all(|column| column.key != key) {
            let keys: Vec<&str> = self.columns.iter().map(|column| column.key.as_str()).collect();
            return Err(Message::new("import-no-key").quoting("key", key).with("keys", keys.join(", ")));
        }
        assign(&mut self.keys, index, key);
        Ok(())
    }

    pub fn heading(&self, index: usize) -> &'s str {
        self.headings.map_or("", |row| row.cell(index))
    }

    fn all_headings(&self) -> String {
        let headings = self.headings.into_iter().flat_map(Row::filled).take(40);
        headings.map(icsdesk_forms::names::excerpt).collect::<Vec<_>>().join(", ")
    }

    fn matched(&self) -> usize {
        self.keys.iter().flatten().count()
    }

    /// The keys that a column can be given, with their names.
    pub fn choices(&self) -> impl Iterator<Item = (&str, &Words)> {
        self.columns.iter().map(|column| (column.key.as_str(), &column.label))
    }

    /// Why nothing can be imported until the matching is corrected.
    pub fn problem(&self) -> Option<Message> {
        let needs = &self.target.lists.first()?.needs;
        let needed = self.columns.iter().find(|column| Some(&column.key) == needs.first())?;
        (!self.is_chirp && !self.keys.iter().flatten().any(|key| needs.contains(key))).then(|| {
            Message::new("import-needs-column")
                .with_words("column", &needed.label)
                .with("key", &needed.key)
                .with("headings", self.all_headings())
        })
    }

    /// Brings what is remembered up to date with how this file's headings were matched.
    pub fn corrections(&self, remembered: &mut BTreeMap<String, String>) {
        let Some(row) = self.headings else { return };
        let unaided = recognize(&self.columns, row, &BTreeMap::new());
        for ((name, key), unaided) in unique_names(row).into_iter().zip(&self.keys).zip(unaided) {
            if *key == unaided || name.is_empty() {
                remembered.remove(&name);
            } else {
                remembered.insert(name, key.clone().unwrap_or_default());
            }
        }
    }
}

/// A key goes to one column only.
fn assign(keys: &mut [Option<String>], index: usize, key: &str) {
    keys.iter_mut().filter(|other| other.as_deref() == Some(key)).for_each(|other| *other = None);
    keys[index] = Some(key.to_owned()).filter(|key| !key.is_empty());
}

/// The headings, numbered where one comes again.
fn unique_names(row: &Row) -> Vec<String> {
    let mut seen: BTreeMap<String, usize> = BTreeMap::new();
    let name = |cell: &String| {
        let name = heading_key(cell);
        let count = seen.entry(name.clone()).and_modify(|count| *count += 1).or_insert(1);
        if *count == 1 || name.is_empty() { name } else { format!("{name} #{count}") }
    };
    row.cells.iter().map(name).collect()
}

fn recognize(columns: &[Column], row: &Row, remembered: &BTreeMap<String, String>) -> Vec<Option<String>> {
    let headings: Vec<String> = row.cells.iter().map(|cell| heading_key(cell)).collect();
    let mut keys = vec![None; headings.len()];
    for column in columns {
        let free = |wanted: &String| {
            (0..keys.len()).find(|index| keys[*index].is_none() && headings[*index] == *wanted)
        };
        if let Some(index) = column.headings.iter().filter(|heading| !heading.is_empty()).find_map(free) {
            keys[index] = Some(column.key.clone());
        }
    }
    for (index, name) in unique_names(row).iter().enumerate() {
        let known = |key: &&String| key.is_empty() || columns.iter().any(|column| column.key == **key);
        if let Some(key) = remembered.get(name).filter(known) {
            assign(&mut keys, index, key);
        }
    }
    keys
}
