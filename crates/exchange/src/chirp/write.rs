//! Channels as a CHIRP list, to program radios.

use icsdesk_forms::calc::Value;
use icsdesk_forms::names::plain;
use icsdesk_forms::{Message, Result};
use icsdesk_incident::Node;

use super::{ANALOG_MODES, DIGITAL_MODES, RECORDS, code, frequency, hertz, megahertz};
use crate::Report;
use crate::columns::{is_plain, label_at};
use crate::spelling::{guard, spell, value_at};
use crate::tables::delimited;
use crate::targets::Target;

const HEADINGS: &str = "Location,Name,Frequency,Duplex,Offset,Tone,rToneFreq,cToneFreq,DtcsCode,DtcsPolarity,\
    RxDtcsCode,CrossMode,Mode,TStep,Skip,Power,Comment,URCALL,RPT1CALL,RPT2CALL,DVCODE";
const CARRIED: [&str; 7] = ["name", "rx", "tx", "rx_tone", "tx_tone", "mode", "remarks"];
/// Beyond this, radios want the transmit frequency itself.
const LARGEST_OFFSET: i64 = 70_000_000;
const AIR_BAND: std::ops::Range<i64> = 108_000_000..137_000_000;

#[derive(PartialEq)]
enum Tone {
    None,
    Hertz(String),
    Code(String, char),
}

/// Takes a form that lists channels, or the list of channels itself.
pub fn write(top: &Node, report: &mut Report) -> Result<Vec<u8>> {
    let list = top.form().and_then(|form| Target::of(&form.code)?.lists.first());
    let through = list.and_then(|list| list.through.as_deref());
    let table = top.field(list.map_or(RECORDS.key(), |list| &list.table));
    let mut rows = vec![HEADINGS.split(',').map(str::to_owned).collect::<Vec<_>>()];
    for row in table.map(|table| top.filled_rows(table)).unwrap_or_default() {
        let text = |key: &str| match value_at(&row, key, through) {
            Value::One(value) => value.stored(),
            other => spell(&other, &row),
        };
        match memory(rows.len(), &text, report) {
            Some(cells) => rows.push(cells),
            None => report.note(Message::new("export-no-frequency").quoting("name", &text("name"))),
        }
        let left = row.fields().iter().filter(|field| is_plain(field) && field.value.is_none());
        for field in
            left.filter(|field| !CARRIED.contains(&field.key.as_str()) && Some(field.key.as_str()) != through)
        {
            if row.value(field).is_filled() {
                report.note(
                    Message::new("export-not-carried")
                        .with_words("field", &label_at(row.fields(), &field.key)),
                );
            }
        }
    }
    delimited(&rows, b',')
}

fn memory(location: usize, text: &dyn Fn(&str) -> String, report: &mut Report) -> Option<Vec<String>> {
    let rx = frequency(&text("rx")).filter(|rx| *rx > 0)?;
    let (duplex, offset) = match text("tx").as_str() {
        "" => ("off", 0),
        tx => match frequency(tx)? - rx {
            0 => ("", 0),
            shift if shift.abs() > LARGEST_OFFSET => ("split", rx + shift),
            shift => (if shift > 0 { "+" } else { "-" }, shift.abs()),
        },
    };
    let [tx_tone, rx_tone] = ["tx_tone", "rx_tone"].map(|key| {
        tone(&text(key)).unwrap_or_else(|| {
            report.note(
                Message::new("export-tone-unknown")
                    .quoting("name", &text("name"))
                    .quoting("value", &text(key)),
            );
            Tone::None
        })
    });
    let (mode, cross) = match (&tx_tone, &rx_tone) {
        (Tone::None, Tone::None) => ("", None),
        (Tone::Hertz(_), Tone::None) => ("Tone", None),
        (Tone::Hertz(tx), Tone::Hertz(rx)) if tx == rx => ("TSQL", None),
        (Tone::Code(tx, _), Tone::Code(rx, _)) if tx == rx => ("DTCS", None),
        (tx, rx) => ("Cross", Some(format!("{}->{}", tx.cells().0, rx.cells().0))),
    };
    let ((_, tx_hertz, tx_code, tx_polarity), (_, rx_hertz, rx_code, rx_polarity)) =
        (tx_tone.cells(), rx_tone.cells());
    let system = text("system").to_uppercase();
    let modulation = match system.as_str() {
        named if ANALOG_MODES[2..].contains(&named) || DIGITAL_MODES.contains(&named) => named,
        _ if text("mode") == "D" => "DIG",
        _ if AIR_BAND.contains(&rx) => "AM",
        _ if text("rx").ends_with('N') || text("tx").ends_with('N') => "NFM",
        _ => "FM",
    };
    let step = [5_000, 12_500, 6_250, 2_500].into_iter().find(|step| rx % step == 0).unwrap_or(5_000);
    let cells: [&str; 17] = [
        &location.to_string(),
        &guard(&text("name")),
        &megahertz(rx),
        duplex,
        &megahertz(offset),
        mode,
        tx_hertz,
        rx_hertz,
        tx_code,
        &format!("{tx_polarity}{rx_polarity}"),
        rx_code,
        cross.as_deref().unwrap_or("Tone->Tone"),
        modulation,
        &format!("{:.2}", step as f64 / 1000.0),
        "",
        "",
        &guard(&text("remarks").replace('\n', " ")),
    ];
    Some(cells.into_iter().chain([""; 4]).map(str::to_owned).collect())
}

/// `136.5`, `D023`, `D023I`, `DCS 23` or `CSQ`, less any footnote mark.
fn tone(text: &str) -> Option<Tone> {
    let text = plain(text.trim_end_matches(['†', '‡', '*']));
    if matches!(text.as_str(), "" | "csq" | "none" | "aucune" | "off" | "-" | "n/a" | "s.o.") {
        return Some(Tone::None);
    }
    let Some(digits) = ["dtcs", "dcs", "dpl", "d"].iter().find_map(|mark| text.strip_prefix(mark)) else {
        return hertz(text.trim_start_matches("ctcss").trim_start_matches("pl")).map(Tone::Hertz);
    };
    let polarity = if digits.ends_with(['i', 'r']) { 'R' } else { 'N' };
    Some(Tone::Code(code(digits.trim_end_matches(['n', 'i', 'r']).trim())?, polarity))
}

impl Tone {
    /// Its half of `CrossMode`, then its tone, code and polarity. CHIRP wants filler in unused cells.
    fn cells(&self) -> (&str, &str, &str, char) {
        match self {
            Tone::None => ("", "88.5", "023", 'N'),
            Tone::Hertz(tone) => ("Tone", tone, "023", 'N'),
            Tone::Code(code, polarity) => ("DTCS", "88.5", code, *polarity),
        }
    }
}
