//! XLSX and ODS workbooks, measured before they are believed.

use std::collections::{BTreeMap, HashSet};
use std::io::{Cursor, Read};

use calamine::{Data, Ods, Reader, Xlsx};
use icsdesk_forms::{Message, Result};

use super::{Row, Sheet, clean};
use crate::limits::{Budget, UNPACKED_BYTES};

fn damaged(detail: impl ToString) -> Message {
    Message::new("import-damaged").quoting("detail", &detail.to_string())
}

pub fn read_workbook(bytes: &[u8]) -> Result<Vec<Sheet>> {
    let is_ods = measure(bytes)?;
    // The library is not ours to vouch for, and a damaged file must end in a refusal.
    std::panic::catch_unwind(|| if is_ods { read_ods(bytes) } else { read_xlsx(bytes) })
        .unwrap_or_else(|_| Err(damaged("ZIP")))
}

/// Refuses an archive that unpacks hugely. Returns whether it is an ODS.
fn measure(bytes: &[u8]) -> Result<bool> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let content = archive.index_for_name("content.xml");
    let (mut declared, mut actual) = (Budget::default(), Budget::default());
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        declared.spend(0, 0, usize::try_from(part.size()).unwrap_or(usize::MAX))?;
        // The declared size may be false.
        let mut unpacked = Vec::new();
        part.take(UNPACKED_BYTES as u64 + 1).read_to_end(&mut unpacked).map_err(damaged)?;
        actual.spend(0, 0, unpacked.len())?;
        if content == Some(index) {
            measure_repeats(&String::from_utf8_lossy(&unpacked))?;
        }
    }
    Ok(content.is_some())
}

/// A few bytes of ODS can repeat a cell a billion times, and the library would build them all.
fn measure_repeats(xml: &str) -> Result<()> {
    let repeats = |tag: &str, name: &str| {
        let digits = tag.split_once(name).and_then(|(_, rest)| rest.split(['"', '\'']).nth(1));
        digits.and_then(|digits| digits.parse::<usize>().ok()).unwrap_or(1).min(1 << 24)
    };
    let mut budget = Budget::default();
    let (mut rows, mut height, mut column, mut width, mut widest) = (0usize, 1, 0usize, 1, 0);
    for piece in xml.split('<') {
        let (tag, text) = piece.split_once('>').unwrap_or((piece, ""));
        match tag.split([' ', '\n', '\t', '/']).next().unwrap_or_default() {
            "table:table" => (rows, widest) = (0, 0),
            "table:table-row" => {
                (height, column) = (repeats(tag, "number-rows-repeated"), 0);
                rows += height;
            }
            "table:table-cell" | "table:covered-table-cell" => {
                width = repeats(tag, "number-columns-repeated");
                column += width;
                if tag.contains("value") || tag.contains("formula") || !tag.ends_with('/') {
                    widest = widest.max(column);
                    Budget::default().spend(0, rows.saturating_mul(widest), 0)?;
                    budget.spend(
                        0,
                        width * height,
                        tag.len().saturating_mul(width * height - 1.min(width * height)),
                    )?;
                }
            }
            "text:s" => budget.spend(0, 0, repeats(tag, "text:c").saturating_mul(width * height))?,
            _ => {}
        }
        budget.spend(0, 0, text.trim().len().saturating_mul(width * height))?;
    }
    Ok(())
}

/// Cell by cell, since two cells far apart would make a vast range.
fn read_xlsx(bytes: &[u8]) -> Result<Vec<Sheet>> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut sheets, mut budget) = (Vec::new(), Budget::default());
    for sheet in workbook.sheets_metadata().to_vec() {
        if sheet.typ == calamine::SheetType::WorkSheet {
            let mut grid = Grid::default();
            let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
            while let Some(cell) = cells.next_cell().map_err(damaged)? {
                let (row, column) = cell.get_position();
                grid.put(row as usize, column as usize, &cell.get_value().clone().into(), &mut budget)?;
            }
            sheets.push(grid.finish(sheet.name));
        }
    }
    Ok(sheets)
}

fn read_ods(bytes: &[u8]) -> Result<Vec<Sheet>> {
    let mut workbook = Ods::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut sheets, mut budget) = (Vec::new(), Budget::default());
    for (name, range) in workbook.worksheets() {
        let (mut grid, (top, left)) = (Grid::default(), range.start().unwrap_or_default());
        for (row, column, data) in range.used_cells() {
            grid.put(top as usize + row, left as usize + column, data, &mut budget)?;
        }
        sheets.push(grid.finish(name));
    }
    Ok(sheets)
}

#[derive(Default)]
struct Grid {
    rows: BTreeMap<usize, Vec<String>>,
    /// The cells that are dates without a time, and the columns in which other dates have one.
    midnights: Vec<(usize, usize)>,
    timed: HashSet<usize>,
}

impl Grid {
    fn put(&mut self, row: usize, column: usize, data: &Data, budget: &mut Budget) -> Result<()> {
        let text = spell(data);
        if text.is_empty() {
            return Ok(());
        }
        if matches!(data, Data::DateTime(_) | Data::DateTimeIso(_)) {
            if text.contains(':') {
                self.timed.insert(column);
            } else {
                self.midnights.push((row, column));
            }
        }
        let cells = self.rows.entry(row).or_default();
        budget.spend(cells.is_empty().into(), (column + 1).saturating_sub(cells.len()), text.len())?;
        cells.resize(cells.len().max(column + 1), String::new());
        cells[column] = text;
        Ok(())
    }

    fn finish(mut self, name: String) -> Sheet {
        for (row, column) in self.midnights.into_iter().filter(|(_, column)| self.timed.contains(column)) {
            if let Some(cell) = self.rows.get_mut(&row).and_then(|cells| cells.get_mut(column)) {
                cell.push_str(" 00:00");
            }
        }
        Sheet {
            name,
            rows: self.rows.into_iter().map(|(row, cells)| Row { number: row + 1, cells }).collect(),
        }
    }
}

fn spell(data: &Data) -> String {
    let clock = |seconds: u64| match (seconds / 3600, seconds / 60 % 60, seconds % 60) {
        (hour, minute, 0) => format!("{hour:02}:{minute:02}"),
        (hour, minute, second) => format!("{hour:02}:{minute:02}:{second:02}"),
    };
    match data {
        // Fifteen digits are all that a spreadsheet shows. The rest is the dust of its sums.
        Data::Float(number) => format!("{number:.14e}").parse().unwrap_or(*number).to_string(),
        Data::DateTime(at) if at.is_duration() || (0.0..=1.0).contains(&at.as_f64()) => {
            clock((at.as_f64() * 86_400.0).round() as u64)
        }
        Data::DateTime(at) if (1.0..2_958_466.0).contains(&at.as_f64()) => {
            let (year, month, day, ..) = at.to_ymd_hms_milli();
            match ((at.as_f64().fract() * 86_400.0).round() as u64).min(86_399) {
                0 => format!("{year}-{month:02}-{day:02}"),
                seconds => format!("{year}-{month:02}-{day:02} {}", clock(seconds)),
            }
        }
        Data::DateTimeIso(at) => at.trim_end_matches("T00:00:00").replace('T', " "),
        Data::DurationIso(time) => {
            time.trim_start_matches("PT").trim_end_matches('S').replace(['H', 'M'], ":")
        }
        other => clean(&other.to_string()),
    }
}
