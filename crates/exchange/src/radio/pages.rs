//! A form as flmsg or Winlink files: as many as its rows need.

use std::collections::HashSet;
use std::path::PathBuf;

use chrono::{DateTime, Utc};
use icsdesk_forms::calc::{Place, Value};
use icsdesk_forms::names::slug;
use icsdesk_forms::schema::Field;
use icsdesk_forms::typed::Scalar;
use icsdesk_forms::{Message, Words};
use icsdesk_incident::Node;
use indexmap::IndexMap;

use super::{Format, JOINT, Map, Pairs, flmsg, winlink};
use crate::Report;
use crate::columns::label_at;
use crate::incoming::split_part;
use crate::spelling::{spell, value_at};
use crate::targets::Target;

pub struct File {
    /// Within the folder that was asked for.
    pub path: PathBuf,
    pub text: String,
}

pub fn write(format: Format, forms: &[Node], now: DateTime<Utc>, report: &mut Report) -> Vec<File> {
    let mut all = Vec::new();
    for top in forms {
        let fits = |map: &&Map| {
            top.form().is_some_and(|form| form.code == map.form)
                && map.when.as_ref().is_none_or(|key| top.get(key).is_filled())
        };
        let Some(map) = format.maps().forms.iter().find(fits) else { continue };
        let pages = pages(format, map, top, report);
        if pages.len() > 1 {
            report.note(Message::new("export-split").with("count", pages.len()));
        }
        let title: String = slug(&top.name().replace(|letter: char| !letter.is_alphanumeric(), " "))
            .chars()
            .take(30)
            .collect();
        let title = if top.name().is_empty() { map.form.clone() } else { format!("{}-{title}", map.form) };
        all.extend(pages.into_iter().map(|pairs| (map, title.clone(), pairs)));
    }
    let (several, digits) = (all.len() > 1, all.len().to_string().len());
    let file = |(index, (map, title, pairs)): (usize, (&Map, String, Pairs))| {
        let stem = if several { format!("{:0digits$}-{title}", index + 1) } else { title };
        let name = map.names.first().map_or("", String::as_str);
        match format {
            Format::Flmsg => File {
                path: format!("{stem}.{}", map.form).into(),
                text: flmsg::write(map, name, &pairs, report),
            },
            // Every attachment of a kind has the same name, so each needs a folder.
            Format::Winlink => File {
                path: PathBuf::from(if several { stem } else { String::new() })
                    .join(winlink::file_name(name)),
                text: winlink::write(map, name, &pairs, now),
            },
        }
    };
    all.into_iter().enumerate().map(file).collect()
}

fn pages(format: Format, map: &Map, top: &Node, report: &mut Report) -> Vec<Pairs> {
    let lists = Target::of(&map.form).map_or(&[][..], |target| &target.lists);
    let mut tables = Vec::new();
    for table in &map.tables {
        let rows = top.field(&table.table).map(|field| top.filled_rows(field)).unwrap_or_default();
        let through =
            lists.iter().find(|list| list.table == table.table).and_then(|list| list.through.as_deref());
        rows.iter().for_each(|row| note_left_out(row, &table.columns, through.as_slice(), report));
        tables.push((table, rows, through));
    }
    let mapped: Vec<&str> = map.tables.iter().map(|table| table.table.as_str()).collect();
    note_left_out(top, &map.fields, &mapped, report);
    let count = tables.iter().map(|(table, rows, _)| rows.len().div_ceil(table.rows)).fold(1, usize::max);
    let page = |page: usize| {
        let mut pairs: Pairs =
            map.fields.iter().map(|(theirs, ours)| (theirs.clone(), text(top, ours, None, report))).collect();
        pairs.extend(map.paged.then(|| (format.maps().page.clone(), (page + 1).to_string())));
        for (table, rows, through) in &tables {
            for index in 0..table.rows {
                let (row, number) = (rows.get(page * table.rows + index), index + format.maps().first_row);
                for (pattern, ours) in &table.columns {
                    let key =
                        pattern.replace("##", &format!("{number:02}")).replace('#', &number.to_string());
                    pairs.push((key, row.map(|row| text(row, ours, *through, report)).unwrap_or_default()));
                }
            }
        }
        pairs
    };
    (0..count).map(page).collect()
}

fn text(node: &Node, ours: &str, through: Option<&str>, report: &mut Report) -> String {
    if let Some((first, second)) = ours.split_once('/') {
        return match (text(node, first, through, report), text(node, second, through, report)) {
            (first, second) if second.is_empty() => first,
            (first, second) => format!("{first}{JOINT}{second}").trim_start().to_owned(),
        };
    }
    let (key, part) = split_part(ours);
    let value = value_at(node, key, through);
    let whole = spell(&value, node).replace("\r\n", "\n");
    let (start, end) = match value {
        Value::One(Scalar::Moment(_) | Scalar::Text(_)) => whole.split_once(' ').unwrap_or((&whole, "")),
        // What could not be read stays in one piece.
        _ => (whole.as_str(), ""),
    };
    let text = match (part, &value) {
        ("date" | "number", _) => start.to_owned(),
        ("time" | "width", _) => end.to_owned(),
        ("code", Value::One(choice)) => choice.stored(),
        _ => whole.clone(),
    };
    let is_unwritable = |letter: char| {
        (letter.is_control() && !matches!(letter, '\n' | '\t')) || matches!(letter, '\u{fffe}' | '\u{ffff}')
    };
    if text.contains(is_unwritable) {
        report.note(Message::new("export-control-characters").quoting("value", &text));
    }
    text.replace(is_unwritable, " ")
}

/// Names each filled field of a form or row for which the format has no key.
fn note_left_out(node: &Node, map: &IndexMap<String, String>, also: &[&str], report: &mut Report) {
    let keys = map.values().flat_map(|ours| ours.split('/')).map(|key| split_part(key).0);
    let carried: HashSet<&str> = keys.chain(also.iter().copied()).collect();
    let mut left: Vec<Words> = Vec::new();
    for field in node.fields().iter().filter(|field| !carried.contains(field.key.as_str())) {
        let is_left = |holder: &Node, field: &Field| holder.stored(field).is_some();
        if field.kind().is_group() {
            let members = field.fields.iter().filter(|member| is_left(&node.group(field), member));
            let paths = members.map(|member| format!("{}.{}", field.key, member.key));
            left.extend(
                paths
                    .filter(|path| !carried.contains(path.as_str()))
                    .map(|path| label_at(node.fields(), &path)),
            );
            continue;
        }
        // A value drawn from a row's record counts. The headings that a form draws do not.
        let counts = match node.target(field) {
            _ if field.kind().is_container() => node.value(field).is_filled(),
            Some((holder, source)) => {
                (field.is_stored() || node.parent().is_some()) && is_left(&holder, source)
            }
            None => false,
        };
        left.extend(counts.then(|| label_at(node.fields(), &field.key)));
    }
    left.iter().for_each(|field| report.note(Message::new("export-not-carried").with_words("field", field)));
}
