//! A CHIRP list as channels.

use std::collections::HashMap;

use icsdesk_forms::{Message, Result};

use super::{ANALOG_MODES, DIGITAL_MODES, code, frequency, hertz, megahertz};
use crate::Report;
use crate::columns::heading_key;
use crate::incoming::{Line, Values};
use crate::sheet::Row;

/// What sets up a radio, and has no place on a form.
const RADIO_SETTINGS: [&str; 8] =
    ["Location", "TStep", "Skip", "Power", "URCALL", "RPT1CALL", "RPT2CALL", "DVCODE"];

fn name(heading: &str) -> String {
    heading_key(heading).replace(' ', "")
}

pub fn is_heading_row(row: &Row) -> bool {
    ["frequency", "duplex", "offset"].iter().all(|wanted| row.cells.iter().any(|cell| name(cell) == *wanted))
}

struct Memory<'a> {
    columns: &'a HashMap<String, usize>,
    row: &'a Row,
}

pub fn lines(headings: &Row, body: &[Row], report: &mut Report) -> Vec<Line> {
    let columns = headings.cells.iter().enumerate().map(|(index, cell)| (name(cell), index)).collect();
    let memories = || body.iter().map(|row| Memory { columns: &columns, row });
    let mut lines = Vec::new();
    for memory in memories() {
        match memory.channel(headings) {
            Ok(values) => lines.push(Line { number: memory.row.number, values }),
            Err(reason) => report.skip(memory.row.number, reason),
        }
    }
    let used =
        RADIO_SETTINGS.into_iter().filter(|column| memories().any(|memory| !memory.cell(column).is_empty()));
    let used: Vec<&str> = used.collect();
    if !used.is_empty() {
        report.note(Message::new("import-columns-left").with("columns", used.join(", ")));
    }
    lines
}

fn unreadable(column: &str) -> Message {
    Message::new("skip-unreadable").with("column", column)
}

impl Memory<'_> {
    fn cell(&self, column: &str) -> &str {
        self.columns.get(&column.to_ascii_lowercase()).map_or("", |index| self.row.cell(*index))
    }

    /// A channel that is only partly understood is skipped: it could transmit where it must not.
    fn channel(&self, headings: &Row) -> Result<Values> {
        if self.row.cell(0).starts_with('#') || self.cell("Frequency").is_empty() {
            return Err(Message::new("skip-not-a-row"));
        }
        if self.row.cells.iter().skip(headings.cells.len()).any(|cell| !cell.is_empty()) {
            return Err(Message::new("skip-too-many-cells"));
        }
        let rx =
            frequency(self.cell("Frequency")).filter(|rx| *rx > 0).ok_or_else(|| unreadable("Frequency"))?;
        let offset = || frequency(self.cell("Offset")).ok_or_else(|| unreadable("Offset"));
        let tx = match self.cell("Duplex").to_lowercase().as_str() {
            "" => Some(rx),
            "+" => Some(rx + offset()?),
            "-" | "−" | "–" => Some(rx - offset()?),
            "split" => Some(offset()?),
            "off" => None,
            _ => return Err(unreadable("Duplex")),
        };
        if tx.is_some_and(|tx| tx <= 0) {
            return Err(unreadable("Offset"));
        }
        let (tx_tone, rx_tone) = self.tones()?;
        let mode = self.cell("Mode").to_uppercase();
        // Wide is what a frequency is unless it says otherwise.
        let spelt = |hertz| megahertz(hertz) + if mode == "NFM" { " N" } else { "" };
        let kind = match mode.as_str() {
            mode if ANALOG_MODES.contains(&mode) => "A",
            mode if DIGITAL_MODES.contains(&mode) => "D",
            _ => "",
        };
        let values = [
            ("name", self.cell("Name").to_owned()),
            ("rx", spelt(rx)),
            ("tx", tx.map(spelt).unwrap_or_default()),
            ("rx_tone", rx_tone),
            ("tx_tone", tx_tone),
            ("mode", kind.to_owned()),
            (
                "system",
                if matches!(mode.as_str(), "FM" | "NFM" | "DIG") { String::new() } else { mode.clone() },
            ),
            ("remarks", self.cell("Comment").to_owned()),
        ];
        Ok(values
            .into_iter()
            // Here a blank says something: no tone, or no transmitting.
            .filter(|(key, text)| !text.is_empty() || matches!(*key, "tx" | "rx_tone" | "tx_tone"))
            .map(|(key, text)| (key.to_owned(), text))
            .collect())
    }

    /// Transmit, then receive.
    fn tones(&self) -> Result<(String, String)> {
        let tone = |column: &str| hertz(self.cell(column)).ok_or_else(|| unreadable(column));
        let dcs = |column: &str, side: usize| {
            let inverted =
                self.cell("DtcsPolarity").chars().nth(side).is_some_and(|mark| matches!(mark, 'R' | 'r'));
            let code = code(self.cell(column)).ok_or_else(|| unreadable(column))?;
            Ok(format!("D{code}{}", if inverted { "I" } else { "" }))
        };
        let side = |mode: &str, tone_in: &str, code_in: &str, index: usize| match mode.trim() {
            "" => Ok(String::new()),
            "tone" => tone(tone_in),
            "dtcs" => dcs(code_in, index),
            _ => Err(unreadable("CrossMode")),
        };
        match self.cell("Tone").to_lowercase().as_str() {
            "" => Ok(Default::default()),
            "tone" => Ok((tone("rToneFreq")?, String::new())),
            "tsql" => Ok((tone("cToneFreq")?, tone("cToneFreq")?)),
            "dtcs" => Ok((dcs("DtcsCode", 0)?, dcs("DtcsCode", 1)?)),
            "cross" => {
                // Lists of 17 columns have no CrossMode, and CHIRP then takes two tones.
                let stated =
                    self.columns.contains_key("crossmode").then(|| self.cell("CrossMode").to_lowercase());
                let cross = stated.unwrap_or_else(|| "tone->tone".to_owned());
                let (tx, rx) = cross.split_once("->").ok_or_else(|| unreadable("CrossMode"))?;
                Ok((side(tx, "rToneFreq", "DtcsCode", 0)?, side(rx, "cToneFreq", "RxDtcsCode", 1)?))
            }
            _ => Err(unreadable("Tone")),
        }
    }
}
