//! flmsg's files: `:key:length value`, with no escaping.

use icsdesk_forms::{Message, Result};

use super::{Format, Map, Pairs, row_number};
use crate::Report;

const VERSION: &str = "4.0.20";

/// The form's tag and its fields. It goes by the lengths, so a value that looks like a field is not one.
pub fn read(text: &str) -> Result<(String, Pairs)> {
    let mut rest = text.split_once('\n').map_or("", |(_, rest)| rest).trim_start();
    let (mut tag, mut pairs) = (None, Pairs::new());
    while !rest.is_empty() {
        let line = || text[..text.len() - rest.len()].matches('\n').count() + 1;
        if let Some((name, after)) =
            rest.strip_prefix('<').and_then(|rest| rest.split_once('>')).filter(|_| tag.is_none())
        {
            (tag, rest) = (Some(name), after.trim_start());
            continue;
        }
        let (key, value, after) =
            field(rest).ok_or_else(|| Message::new("import-flmsg-damaged").with("line", line()))?;
        pairs.push((key.to_owned(), value.to_owned()));
        rest = after.trim_start();
    }
    Ok((tag.ok_or_else(|| Message::new("import-empty"))?.to_owned(), pairs))
}

fn field(text: &str) -> Option<(&str, &str, &str)> {
    let (key, rest) = text.strip_prefix(':')?.split_once(':').filter(|(key, _)| !key.contains('\n'))?;
    let (length, rest) = rest.split_at(rest.find([' ', '\n'])?);
    let (length, rest) = (length.parse::<usize>().ok()?, rest.strip_prefix(' ').unwrap_or(rest));
    // Versions that wrote Windows-1252 counted one for each letter.
    let in_letters = || rest.char_indices().map(|(at, _)| at).chain([rest.len()]).nth(length);
    let ending_at = |end: usize| {
        let (value, after) = rest.split_at_checked(end)?;
        let ends_line = after.is_empty() || after.trim_start_matches([' ', '\t']).starts_with('\n');
        let next = after.trim_start();
        (ends_line && (next.is_empty() || next.starts_with([':', '<']))).then_some((key, value, after))
    };
    ending_at(length).or_else(|| ending_at(in_letters()?))
}

pub fn write(map: &Map, name: &str, pairs: &Pairs, report: &mut Report) -> String {
    let mut text = format!("<flmsg>{VERSION}\n<{name}>\n");
    for (key, value) in pairs.iter().filter(|(_, value)| !value.is_empty()) {
        let value = defused(map, value, report);
        text += &format!(":{key}:{} {value}\n", value.len());
    }
    text
}

/// flmsg takes a key or a form's tag wherever it finds one, even inside a message. A space prevents it.
fn defused(map: &Map, value: &str, report: &mut Report) -> String {
    let is_key = |word: &str| {
        let mut patterns = map.tables.iter().flat_map(|table| table.columns.keys());
        map.fields.contains_key(word)
            || word.starts_with("hdr_")
            || patterns.any(|pattern| row_number(pattern, word).is_some())
    };
    let mut pieces: Vec<String> = value.split(':').map(str::to_owned).collect();
    let inner = pieces.len() - 1;
    for piece in pieces.iter_mut().take(inner).skip(1).filter(|piece| is_key(piece)) {
        report.note(Message::new("export-flmsg-key").quoting("key", &format!(":{piece}:")));
        piece.push(' ');
    }
    let mut text = pieces.join(":");
    for tag in Format::Flmsg.maps().tags.iter().filter(|tag| value.contains(&format!("<{tag}>"))) {
        report.note(Message::new("export-flmsg-key").with("key", format!("<{tag}>")));
        text = text.replace(&format!("<{tag}>"), &format!("<{tag} >"));
    }
    text
}
