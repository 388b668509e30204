//! The forms that radio operators pass. flmsg and Winlink both hold a flat list of keys and
//! values, so one map for each says all that is particular to a form.

mod flmsg;
mod pages;
mod winlink;

use std::collections::BTreeMap;
use std::sync::LazyLock;

use icsdesk_forms::{Message, Result};
use indexmap::IndexMap;
pub use pages::{File, write};
use serde::Deserialize;

use crate::incoming::{Line, assemble};
use crate::source::Source;
use crate::targets::{Target, built_in};
use crate::{Incoming, Report};

/// Between two of our fields that share one of theirs, such as a name and a position.
const JOINT: &str = " / ";

type Pairs = Vec<(String, String)>;

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Flmsg,
    Winlink,
}

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields)]
struct Maps {
    first_row: usize,
    /// The key of the page number, on the forms that have one.
    page: String,
    /// Keys that belong to the program rather than to the form.
    ignored: Vec<String>,
    /// What the program takes for the kind of form, wherever it stands between angle brackets.
    tags: Vec<String>,
    forms: Vec<Map>,
}

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields)]
struct Map {
    form: String,
    /// What files call it. The first is the one written.
    names: Vec<String>,
    /// Written only when this field is filled.
    when: Option<String>,
    paged: bool,
    reply_template: String,
    /// Their keys that we have nothing for.
    blank: Vec<String>,
    /// Their key, and ours: `at:date` for part of a field, `to/to_position` for two.
    fields: IndexMap<String, String>,
    tables: Vec<TableMap>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct TableMap {
    table: String,
    rows: usize,
    /// In their keys, `#` stands for the row's number, and `##` for it in two digits.
    columns: IndexMap<String, String>,
}

static FLMSG: LazyLock<Maps> =
    LazyLock::new(|| built_in(include_str!("../../../../forms-schema/exchange/flmsg.json")));
static WINLINK: LazyLock<Maps> =
    LazyLock::new(|| built_in(include_str!("../../../../forms-schema/exchange/winlink.json")));

impl Format {
    fn maps(self) -> &'static Maps {
        match self {
            Format::Flmsg => &FLMSG,
            Format::Winlink => &WINLINK,
        }
    }

    pub fn carries(self, code: &str) -> bool {
        self.maps().forms.iter().any(|map| map.form == code)
    }
}

/// The number of the row that a key belongs to, if it is of this pattern.
fn row_number(pattern: &str, key: &str) -> Option<usize> {
    let (before, after) = pattern.split_once('#')?;
    let digits = key.strip_prefix(before)?.strip_suffix(after.trim_start_matches('#'))?;
    digits.parse().ok().filter(|_| digits.len() <= 4)
}

pub(crate) fn read(format: Format, text: &str, report: &mut Report) -> Result<Source> {
    let (name, pairs) = match format {
        Format::Flmsg => flmsg::read(text)?,
        Format::Winlink => winlink::read(text)?,
    };
    let maps = format.maps();
    let map = maps.forms.iter().find(|map| map.names.iter().any(|known| known.eq_ignore_ascii_case(&name)));
    let (map, target) = map
        .and_then(|map| Some((map, Target::of(&map.form)?)))
        .ok_or_else(|| Message::new("import-other-form").quoting("name", &name))?;
    let mut given: IndexMap<&str, &str> = IndexMap::new();
    for (key, value) in
        pairs.iter().filter(|(key, value)| !value.trim().is_empty() && !maps.ignored.contains(key))
    {
        if *given.entry(key).or_insert(value) != value {
            report.note(no_place(key, value));
        }
    }
    let mut fields = Vec::new();
    for (theirs, ours) in &map.fields {
        let Some(value) = given.shift_remove(theirs.as_str()) else { continue };
        let halves = value.split_once(JOINT).or_else(|| Some(("", value.strip_prefix(JOINT.trim_start())?)));
        match (ours.split_once('/'), halves) {
            (Some((first, second)), Some((one, other))) => fields.extend([(first, one), (second, other)]),
            (Some((first, _)), None) => fields.push((first, value)),
            (None, _) => fields.push((ours.as_str(), value)),
        }
    }
    let mut tables = IndexMap::new();
    for table in &map.tables {
        let mut rows: BTreeMap<usize, Vec<(&str, &str)>> = BTreeMap::new();
        given.retain(|key, value| {
            let found =
                table.columns.iter().find_map(|(pattern, ours)| Some((row_number(pattern, key)?, ours)));
            found.inspect(|(row, ours)| rows.entry(*row).or_default().push((ours, *value))).is_none()
        });
        let line = |(row, cells): (usize, _)| Line {
            number: row + 1 - maps.first_row,
            values: assemble(cells, report),
        };
        let lines: Vec<Line> = rows.into_iter().map(line).filter(|line| !line.values.is_empty()).collect();
        tables.insert(table.table.clone(), lines);
    }
    for (key, value) in given {
        report.note(no_place(key, value));
    }
    Ok(Source::Form(format, Incoming { target, fields: assemble(fields, report), tables }))
}

/// Quotes the value at length, since this note is all that is left of it.
fn no_place(key: &str, value: &str) -> Message {
    const MOST: usize = 2000;
    let letters = value.trim().chars().map(|letter| if letter.is_control() { ' ' } else { letter });
    let quoted: String = letters.take(MOST).chain(value.trim().chars().nth(MOST).map(|_| '…')).collect();
    Message::new("import-no-place").quoting("key", key).with("value", quoted)
}
