//! Tells a file's format from its content, whatever its name.

use icsdesk_forms::{Message, Result};

use crate::radio::{self, Format};
use crate::sheet::{self, Sheet};
use crate::{Incoming, Report, limits, text};

pub enum Source {
    Sheets(Vec<Sheet>),
    Form(Format, Incoming),
}

pub fn read(bytes: &[u8], report: &mut Report) -> Result<Source> {
    limits::check_size(bytes.len() as u64)?;
    if bytes.starts_with(b"PK\x03\x04") {
        return sheet::read_workbook(bytes).map(Source::Sheets);
    }
    if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return Err(Message::new("import-old-workbook"));
    }
    let unknown = || Message::new("import-unknown-format");
    if [b"%PDF".as_slice(), b"\x89PNG", b"\xFF\xD8\xFF", b"SQLite format"]
        .iter()
        .any(|mark| bytes.starts_with(mark))
    {
        return Err(unknown());
    }
    let (text, assumed) = text::decode(bytes)?;
    assumed.into_iter().for_each(|note| report.note(note));
    // Old programs end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    let start = text.trim_start();
    match start.chars().next() {
        None => Err(Message::new("import-empty")),
        _ if text.contains('\0') => Err(unknown()),
        Some('{') => Err(Message::new("import-is-json")),
        _ if start.starts_with("<flmsg>") => radio::read(Format::Flmsg, start, report),
        Some('<') => radio::read(Format::Winlink, start, report),
        Some(_) => Ok(Source::Sheets(vec![sheet::read_delimited(&text)?])),
    }
}
