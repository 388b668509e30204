//! The account of an import, for the preview and the command line.

use icsdesk_exchange::sheet::Layout;
use icsdesk_forms::names::excerpt;
use serde::Serialize;
use ts_rs::TS;

use crate::{DocId, Lang};

const SAMPLES: usize = 3;

#[derive(Default, Serialize, TS)]
pub struct Imported {
    /// `flmsg`, `Winlink` or `CHIRP`. Absent for a spreadsheet.
    pub format: Option<String>,
    pub code: String,
    /// The forms that this file could go to.
    pub codes: Vec<String>,
    pub sheet: Option<SheetRead>,
    pub added: usize,
    pub updated: usize,
    pub skipped: Vec<Skipped>,
    pub notes: Vec<String>,
    pub problem: Option<String>,
    /// A date that reads two ways is the problem.
    pub asks_date_order: bool,
    pub changes: bool,
    pub shown_on: Option<DocId>,
}

#[derive(Serialize, TS)]
pub struct SheetRead {
    pub name: String,
    pub names: Vec<String>,
    pub heading_row: usize,
    pub columns: Vec<ColumnRead>,
    /// The keys that a column can be given, with their labels.
    pub choices: Vec<(String, String)>,
}

#[derive(Serialize, TS)]
pub struct ColumnRead {
    /// Counted from 1.
    pub number: usize,
    pub heading: String,
    pub key: Option<String>,
    pub samples: Vec<String>,
}

#[derive(Serialize, TS)]
pub struct Skipped {
    pub reason: String,
    pub count: usize,
    /// Such as `5, 9–12`.
    pub rows: String,
}

pub(super) fn describe(layout: &Layout, names: Vec<String>, lang: Lang) -> SheetRead {
    let column = |(index, key): (usize, &Option<String>)| {
        let rows =
            layout.body.iter().take(200).filter(|row| layout.keys.len() == 1 || row.filled().count() > 1);
        let samples = rows
            .map(|row| row.cell(index))
            .filter(|cell| !cell.is_empty())
            .take(SAMPLES)
            .map(excerpt)
            .collect();
        ColumnRead { number: index + 1, heading: excerpt(layout.heading(index)), key: key.clone(), samples }
    };
    let columns = layout.keys.iter().enumerate().map(column);
    SheetRead {
        name: layout.sheet.name.clone(),
        names,
        heading_row: layout.heading_row,
        columns: columns.filter(|column| !column.heading.is_empty() || !column.samples.is_empty()).collect(),
        choices: layout.choices().map(|(key, label)| (key.to_owned(), label.get(lang).to_owned())).collect(),
    }
}

pub(super) fn ranges(rows: &[usize]) -> String {
    const MOST: usize = 40;
    let runs = rows.chunk_by(|row, next| row + 1 == *next).map(|run| match run {
        [first, .., last] => format!("{first}–{last}"),
        _ => run.iter().map(usize::to_string).collect(),
    });
    let runs =
        runs.take(MOST + 1).enumerate().map(|(index, run)| if index < MOST { run } else { "…".to_owned() });
    runs.collect::<Vec<_>>().join(", ")
}
