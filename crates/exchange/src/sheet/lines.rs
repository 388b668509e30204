//! Tells a spreadsheet's rows from the section headings, legends and footnotes among them.

use icsdesk_forms::names::excerpt;
use icsdesk_forms::{Message, Result};
use indexmap::IndexMap;

use super::{Layout, Row};
use crate::columns::heading_key;
use crate::incoming::{Line, Values, assemble, split_part};
use crate::targets::List;
use crate::{Incoming, Report, chirp};

impl Layout<'_> {
    /// One for each form that the rows belong to.
    pub fn incoming(&self, report: &mut Report) -> Result<Vec<Incoming>> {
        self.problem().map_or(Ok(()), Err)?;
        let Some(list) = self.target.lists.first() else { return Ok(Vec::new()) };
        let lines = match self.headings.filter(|_| self.is_chirp) {
            Some(headings) => chirp::lines(headings, self.body, report),
            None => self.lines(list, report),
        };
        let mut forms: IndexMap<Vec<(String, String)>, Vec<Line>> = IndexMap::new();
        for mut line in lines {
            let form =
                self.target.same_form.iter().filter_map(|key| line.values.shift_remove_entry(key)).collect();
            forms.entry(form).or_default().push(line);
        }
        let incoming = |(fields, lines): (Vec<_>, _)| Incoming {
            target: self.target,
            fields: Values::from_iter(fields),
            tables: IndexMap::from([(list.table.clone(), lines)]),
        };
        Ok(forms.into_iter().map(incoming).collect())
    }

    fn lines(&self, list: &List, report: &mut Report) -> Vec<Line> {
        let matched: Vec<(usize, &str)> =
            self.keys.iter().enumerate().filter_map(|(index, key)| Some((index, key.as_deref()?))).collect();
        let fuller = self.body.iter().filter(|row| row.filled().count() > 1).count();
        let lone_cells_stand_out = fuller * 2 >= self.body.len();
        let (mut lines, mut day, mut left_out) = (Vec::new(), "", vec![false; self.keys.len()]);
        for row in self.body {
            if let Some(reason) = self.why_not(row, list, lone_cells_stand_out) {
                report.skip(row.number, reason);
                continue;
            }
            let cells = matched.iter().map(|(index, key)| match (split_part(key).1, row.cell(*index)) {
                // A log gives its date only where it changes.
                ("date", "") if list.records.is_none() => (*key, day),
                ("date", date) => {
                    day = date;
                    (*key, date)
                }
                (_, cell) => (*key, cell),
            });
            lines.push(Line { number: row.number, values: assemble(cells, report) });
            for ((left_out, key), cell) in left_out.iter_mut().zip(&self.keys).zip(&row.cells) {
                *left_out |= key.is_none() && !cell.is_empty();
            }
        }
        let name = |index: usize| match self.heading(index) {
            "" => format!("#{}", index + 1),
            heading => excerpt(heading),
        };
        let left_out: Vec<String> = (0..left_out.len()).filter(|index| left_out[*index]).map(name).collect();
        if !left_out.is_empty() {
            report.note(Message::new("import-columns-left").with("columns", left_out.join(", ")));
        }
        lines
    }

    fn why_not(&self, row: &Row, list: &List, lone_cells_stand_out: bool) -> Option<Message> {
        if let Some(headings) = self.headings {
            if row.filled().count() > 1 && row.filled().eq(headings.filled()) {
                return Some(Message::new("skip-headings-again"));
            }
            // In a text file, a separator left unquoted shifts every value after it.
            let overflows = row.cells.iter().skip(headings.cells.len()).any(|cell| !cell.is_empty());
            if overflows && self.sheet.name.is_empty() && !self.every_row {
                return Some(Message::new("skip-too-many-cells"));
            }
        }
        let needed =
            |(key, _): &(&Option<String>, &String)| key.as_ref().is_some_and(|key| list.needs.contains(key));
        let needed: Vec<&str> =
            self.keys.iter().zip(&row.cells).filter(needed).map(|(_, cell)| cell.as_str()).collect();
        let is_lone = row.filled().count() == 1;
        let Some(name) = needed.iter().find(|cell| !cell.is_empty()) else {
            let column = self.columns.iter().find(|column| Some(&column.key) == list.needs.first());
            return Some(match column.filter(|_| !is_lone) {
                Some(column) => Message::new("skip-lacks").with_words("column", &column.label),
                None => Message::new("skip-not-a-row"),
            });
        };
        let is_total = || {
            let words = heading_key(name);
            let words: Vec<&str> = words.split(' ').collect();
            matches!(words[..], ["total" | "totals" | "totaux" | "subtotal"] | ["sous" | "grand", "total"])
        };
        let is_aside = (is_lone && lone_cells_stand_out && !is_identifier(name))
            || (row.filled().count() > 2 && row.filled().all(is_legend))
            || !name.contains(char::is_alphanumeric)
            || is_total();
        (is_aside && list.records.is_some() && !self.every_row).then(|| Message::new("skip-not-a-row"))
    }
}

/// `AP-201` or `Engine 12`, as against `Engines` or `Updated 2 May 2026`.
fn is_identifier(cell: &str) -> bool {
    let words = cell.split_whitespace().count();
    cell.starts_with(char::is_alphanumeric)
        && !cell.contains([':', '('])
        && words <= 2
        && cell.contains(|letter: char| letter.is_ascii_digit())
}

/// `TL - Team leader`.
fn is_legend(cell: &str) -> bool {
    cell.split_once(['-', '=', '–']).is_some_and(|(short, meaning)| {
        (1..=4).contains(&short.trim().len())
            && !short.contains(char::is_lowercase)
            && meaning.contains(char::is_lowercase)
    })
}
