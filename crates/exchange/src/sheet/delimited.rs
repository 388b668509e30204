//! CSV, TSV and pasted cells.

use std::collections::HashMap;

use icsdesk_forms::{Message, Result};

use super::{Row, Sheet, clean};
use crate::limits::Budget;

/// Of two that fit equally, the later is the less likely to be part of a value.
const DELIMITERS: [u8; 4] = *b"|,;\t";

/// Takes text whose lines end with a line feed.
pub fn read_delimited(text: &str) -> Result<Sheet> {
    let (delimiter, body, mut number) = match text.as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', stated @ 0..=127, b'\n', ..] => {
            (*stated, &text[6..], 2)
        }
        _ => (DELIMITERS.into_iter().max_by_key(|delimiter| fit(text, *delimiter)).unwrap_or(b','), text, 1),
    };
    let body = tidy_quotes(body, delimiter.into())?;
    let (mut rows, mut budget, mut counted) = (Vec::new(), Budget::default(), 0);
    for record in reader(&body, delimiter).into_records() {
        let record = record.map_err(|error| Message::new("import-damaged").with("detail", error))?;
        // The parser passes over empty lines without counting them.
        let from = record.position().map_or(counted, |position| position.byte() as usize).max(counted);
        let start = from + body.as_bytes().iter().skip(from).take_while(|byte| **byte == b'\n').count();
        number += body.get(counted..start).unwrap_or_default().matches('\n').count();
        counted = start;
        if record.iter().any(|cell| !cell.trim().is_empty()) {
            budget.spend(1, record.len(), 0)?;
            rows.push(Row { number, cells: record.iter().map(clean).collect() });
        }
    }
    Ok(Sheet { name: String::new(), rows })
}

fn reader(text: &str, delimiter: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes())
}

/// The right delimiter splits the most rows, headings included, and into the same number of cells.
fn fit(text: &str, delimiter: u8) -> (usize, usize) {
    let mut widths: HashMap<usize, usize> = HashMap::new();
    let start = &text[..text.floor_char_boundary(1 << 16)];
    for record in reader(start, delimiter).into_byte_records().flatten().filter(|record| record.len() > 1) {
        *widths.entry(record.len()).or_default() += 1;
    }
    let split: usize = widths.values().sum();
    widths.into_iter().map(|(width, rows)| (split + rows, width)).max().unwrap_or_default()
}

/// Drops the spaces before an opening quote, which would hide it from the parser, and refuses a
/// quote that is never closed, which would swallow the rows after it.
fn tidy_quotes(text: &str, delimiter: char) -> Result<String> {
    let mut tidy = String::with_capacity(text.len());
    let (mut letters, mut at_start, mut line) = (text.chars().peekable(), true, 1);
    while let Some(letter) = letters.next() {
        if letter != '"' || !at_start {
            at_start = letter == delimiter || letter == '\n' || (at_start && letter == ' ');
            line += usize::from(letter == '\n');
            tidy.push(letter);
            continue;
        }
        tidy.truncate(tidy.trim_end_matches(' ').len());
        tidy.push('"');
        let opened = line;
        let unclosed = || Message::new("import-open-quote").with("line", opened);
        loop {
            let inner = letters.next().ok_or_else(unclosed)?;
            line += usize::from(inner == '\n');
            tidy.push(inner);
            if inner == '"' {
                let Some(doubled) = letters.next_if_eq(&'"') else { break };
                tidy.push(doubled);
            }
        }
        // Lines later, a quote with text after it is the opening of another cell.
        if line > opened && letters.peek().is_some_and(|next| *next != delimiter && !next.is_whitespace()) {
            return Err(unclosed());
        }
        at_start = false;
    }
    Ok(tidy)
}
