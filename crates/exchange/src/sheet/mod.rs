//! Spreadsheets: every kind is read into one grid of text, and then understood in one way.

mod delimited;
mod layout;
mod lines;
mod workbook;

pub(crate) use delimited::read_delimited;
pub use layout::{Layout, Matching};
use unicode_normalization::UnicodeNormalization;
pub(crate) use workbook::read_workbook;

pub struct Sheet {
    /// Empty outside a workbook.
    pub name: String,
    /// Only the rows that hold something.
    pub rows: Vec<Row>,
}

pub struct Row {
    /// Counted from 1, blank rows included.
    pub number: usize,
    pub cells: Vec<String>,
}

impl Row {
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    }
}

/// A cell without what cannot be seen in it.
fn clean(cell: &str) -> String {
    let cell =
        cell.trim_matches(|letter: char| letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}'));
    // `="023"` is how some programs keep a leading zero.
    let quoted = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    let cell = quoted.filter(|inner| !inner.contains('"')).unwrap_or_else(|| crate::spelling::unguard(cell));
    let cell = cell.replace("\r\n", "\n");
    if cell.is_ascii() { cell } else { cell.nfc().collect() }
}
