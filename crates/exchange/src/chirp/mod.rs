//! CHIRP's channel lists, which give a transmit frequency as an offset and tones as a mode.

mod read;
mod write;

use icsdesk_forms::schema::RecordKind;
pub(crate) use read::{is_heading_row, lines};
pub use write::write;

pub const RECORDS: RecordKind = RecordKind::Channels;

const ANALOG_MODES: [&str; 8] = ["FM", "NFM", "WFM", "AM", "NAM", "USB", "LSB", "CW"];
const DIGITAL_MODES: [&str; 5] = ["DIG", "DV", "DMR", "DN", "P25"];

/// Megahertz as whole hertz, so that offsets add up exactly.
fn frequency(text: &str) -> Option<i64> {
    let megahertz: f64 = text.trim_end_matches(['N', 'W', ' ']).replace(',', ".").parse().ok()?;
    (0.0..=100_000.0).contains(&megahertz).then(|| (megahertz * 1e6).round() as i64)
}

fn megahertz(hertz: i64) -> String {
    format!("{}.{:06}", hertz / 1_000_000, hertz % 1_000_000)
}

/// A CTCSS tone, to its one decimal.
pub(crate) fn hertz(text: &str) -> Option<String> {
    let number = text.to_lowercase().trim_end_matches("hz").trim().replace(',', ".");
    let tone: f64 = number.parse().ok().filter(|_| !number.starts_with('0'))?;
    let written = format!("{tone:.1}");
    ((60.0..=260.0).contains(&tone) && written.parse() == Ok(tone)).then_some(written)
}

/// A DCS code, to its three octal digits.
fn code(digits: &str) -> Option<String> {
    let digits = digits.strip_suffix(".0").or(digits.strip_suffix(",0")).unwrap_or(digits);
    let is_octal = (1..=3).contains(&digits.len()) && digits.bytes().all(|byte| matches!(byte, b'0'..=b'7'));
    is_octal.then(|| format!("{digits:0>3}"))
}
