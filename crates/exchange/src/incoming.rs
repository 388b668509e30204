//! What every format is read into before it touches an incident, and the account given of it.

use icsdesk_forms::Message;
use indexmap::IndexMap;

use crate::targets::Target;

/// Text by field key. What the file does not say is absent. Empty text says that a field is blank.
pub(crate) type Values = IndexMap<String, String>;

/// One form's worth of a file.
pub struct Incoming {
    pub(crate) target: &'static Target,
    pub(crate) fields: Values,
    /// By table key.
    pub(crate) tables: IndexMap<String, Vec<Line>>,
}

pub(crate) struct Line {
    /// As the user would count it in their file.
    pub number: usize,
    pub values: Values,
}

#[derive(Default)]
pub struct Report {
    pub added: usize,
    pub updated: usize,
    /// Each reason, with its rows.
    pub skipped: Vec<(Message, Vec<usize>)>,
    notes: Vec<Message>,
    /// How many notes there were of each kind, shown or not.
    kinds: IndexMap<&'static str, usize>,
}

/// Enough to show what is wrong with a column, without a line for each of its thousand rows.
const NOTES_OF_A_KIND: usize = 25;

impl Report {
    pub(crate) fn skip(&mut self, row: usize, reason: Message) {
        match self.skipped.iter_mut().find(|(known, _)| *known == reason) {
            Some((_, rows)) => rows.push(row),
            None => self.skipped.push((reason, vec![row])),
        }
    }

    pub fn note(&mut self, note: Message) {
        if !self.notes.contains(&note) {
            let count = self.kinds.entry(note.id()).or_default();
            *count += 1;
            self.notes.extend((*count <= NOTES_OF_A_KIND).then_some(note));
        }
    }

    pub(crate) fn note_row(&mut self, row: usize, note: Message) {
        self.note(Message::new("import-on-row").with("row", row).with_message("note", note));
    }

    pub fn notes(&self) -> Vec<Message> {
        let unshown: usize = self.kinds.values().map(|count| count.saturating_sub(NOTES_OF_A_KIND)).sum();
        let more = (unshown > 0).then(|| Message::new("import-more-notes").counting("count", unshown));
        self.notes.iter().cloned().chain(more).collect()
    }
}

impl Incoming {
    pub fn code(&self) -> &'static str {
        &self.target.form
    }
}

/// `rx:width` is the part `width` of the field `rx`.
pub(crate) fn split_part(key: &str) -> (&str, &str) {
    key.split_once(':').unwrap_or((key, ""))
}

/// Puts together the fields that a file gives in parts. Of a key given twice, the first counts.
pub(crate) fn assemble<'a>(
    cells: impl IntoIterator<Item = (&'a str, &'a str)>,
    report: &mut Report,
) -> Values {
    let mut cells: Vec<_> = cells.into_iter().map(|(key, text)| (split_part(key), text.trim())).collect();
    cells.retain(|(_, text)| !text.is_empty());
    cells.sort_by_key(|((_, part), _)| matches!(*part, "date" | "first" | "width"));
    let mut values = Values::new();
    for ((key, part), text) in cells {
        let joined = match (part, values.get(key)) {
            ("width", frequency) => match (text.to_uppercase().as_str(), frequency) {
                (_, Some(frequency)) if !frequency.starts_with(|first: char| first.is_ascii_digit()) => {
                    continue;
                }
                (width @ ("N" | "W" | "NARROW" | "WIDE"), Some(frequency)) => {
                    format!("{} {}", frequency.trim_end_matches(['N', 'W', ' ']), &width[..1])
                }
                // Winlink's forms come with a width already chosen on their empty rows.
                (_, None) => continue,
                _ => {
                    report.note(Message::new("import-width-unknown").quoting("value", text));
                    continue;
                }
            },
            (_, None) => text.to_owned(),
            ("date", Some(time)) if !time.starts_with(text) => {
                format!("{} {time}", text.trim_end_matches(" 00:00"))
            }
            ("first", Some(name)) => format!("{text} {name}"),
            _ => continue,
        };
        values.insert(key.to_owned(), joined);
    }
    values
}
