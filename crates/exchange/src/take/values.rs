//! Reads a file's text as the fields' types. What cannot be read is kept as typed, and noted.

use std::collections::HashMap;

use icsdesk_forms::schema::{Field, Kind};
use icsdesk_forms::typed::{self, Anchor, DateOrder, Locale, Scalar};
use icsdesk_forms::{Message, Result};

use super::dates;
use crate::Report;
use crate::columns::{heading_key, label_at};
use crate::incoming::Line;
use crate::targets::Vocabulary;

#[derive(Clone, Copy)]
pub struct Typing<'a> {
    pub locale: Locale,
    pub vocabulary: &'static Vocabulary,
    /// The order of each column's dates, by its table and key.
    pub orders: &'a HashMap<(String, String), DateOrder>,
    /// What dates a lone time.
    pub anchor: Anchor,
}

impl Typing<'_> {
    /// Puts a table's values into the spelling that is stored.
    pub fn lines(&self, table: &str, fields: &[&Field], lines: &mut [Line], report: &mut Report) {
        for field in fields {
            for line in lines.iter_mut() {
                let Some(text) = line.values.get_mut(&field.key) else { continue };
                match self.read(table, field, text, report) {
                    Ok(value) => *text = value.stored(),
                    Err(why) => report.note_row(line.number, kept_as_typed(field, text, why)),
                }
            }
        }
    }

    pub fn read(&self, table: &str, field: &Field, text: &str, report: &mut Report) -> Result<Scalar> {
        let order = self.orders.get(&(table.to_owned(), field.key.clone())).copied();
        let locale = Locale { date_order: order.unwrap_or(self.locale.date_order), ..self.locale };
        let read = |text: &str| typed::read(field, text, locale, self.anchor);
        match field.kind() {
            Kind::DateTime => read(&dates::respell(text, locale.date_order)),
            Kind::Date => {
                let text = dates::respell(text, locale.date_order);
                let midnight = ["T00:00:00", " 00:00:00", " 00:00", " 0:00"]
                    .iter()
                    .find_map(|time| text.strip_suffix(time));
                read(midnight.unwrap_or(&text))
            }
            Kind::Choice => read(text).or_else(|why| {
                let mut choices = self.vocabulary.values.get(&field.key).into_iter().flatten();
                let (choice, _) =
                    choices.find(|(_, others)| others.contains(&heading_key(text))).ok_or(why)?;
                let value = read(choice)?;
                if let Scalar::Choice(choice) = &value {
                    report.note(
                        Message::new("import-read-as")
                            .quoting("value", text)
                            .with_words("choice", &choice.label),
                    );
                }
                Ok(value)
            }),
            // A spreadsheet turns the tone 100.0 into 100, or 100,0.
            _ if self.vocabulary.tones.contains(&field.key) => match crate::chirp::hertz(text) {
                Some(tone) => Ok(Scalar::Text(tone)),
                None => read(text),
            },
            _ => read(text),
        }
    }
}

pub fn kept_as_typed(field: &Field, text: &str, why: Message) -> Message {
    Message::new("import-kept-as-typed")
        .with_words("field", &label_at(std::slice::from_ref(field), &field.key))
        .quoting("value", text)
        .with_message("why", why)
}
