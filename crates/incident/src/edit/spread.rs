//! Giving what one division's form says to the others'.

use icsdesk_forms::calc::Place;
use icsdesk_forms::names::has_lines;
use icsdesk_forms::schema::{Field, Kind};
use icsdesk_forms::{Message, Result};

use super::{Edit, Typed};
use crate::{Address, DocId, Node, Row};

fn cells(row: &Node, table: &Field) -> Row {
    table
        .fields
        .iter()
        .filter_map(|column| Some((column.key.clone(), row.stored(column)?.to_owned())))
        .collect()
}

impl Edit<'_> {
    /// Adds a field's lines or rows to the same field of other forms. They keep what they had, and
    /// get nothing twice. With `only`, adds that text in place of the field's own.
    pub fn spread(&mut self, from: &Address, only: Option<&str>, to: &[DocId]) -> Result<()> {
        for doc in to.iter().filter(|doc| doc.code() == from.doc.code() && doc.period() == from.doc.period())
        {
            let (reader, at) = (self.reader(), Address { doc: doc.clone(), ..from.clone() });
            let find = |at: &Address| {
                reader.open(&at.doc, None).and_then(|top| top.find(at)).filter(|(_, field)| field.spreads)
            };
            let ((source, field), (target, _)) =
                find(from).zip(find(&at)).ok_or_else(|| Message::new("spread-refused"))?;
            if field.kind() == Kind::Table {
                let had: Vec<Row> = target.stored_rows(field).iter().map(|row| cells(row, field)).collect();
                let rows = source
                    .stored_rows(field)
                    .into_iter()
                    .filter(|row| !row.is_empty())
                    .map(|row| cells(&row, field));
                let new: Vec<Row> = rows.filter(|row| !had.contains(row)).collect();
                drop((source, target));
                new.iter()
                    .try_for_each(|row| self.start_rows(doc, &at.row_path(&self.new_uid()), row, None))?;
            } else {
                let had = target.stored(field).unwrap_or_default().trim_end();
                let lines = only.or(source.stored(field)).unwrap_or_default().lines();
                let text = [had]
                    .into_iter()
                    .chain(lines.filter(|line| !has_lines(had, line)))
                    .filter(|line| !line.trim().is_empty());
                let text = text.collect::<Vec<_>>().join("\n");
                drop((source, target));
                self.set(&Typed::plain(&at, &text, doc.period()))?;
            }
        }
        Ok(())
    }
}
