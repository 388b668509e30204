//! Damaged files end in an import or a refusal, never a panic. The damage is seeded, so a failure repeats.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::io::{Cursor, Read, Write};

use icsdesk_exchange::sheet::{Layout, Matching};
use icsdesk_exchange::source::{self, Source};
use icsdesk_exchange::{Report, chirp, radio, tables, take};
use icsdesk_forms::{Catalog, Result};
use icsdesk_incident::{Edit, Incident, World};

const SAMPLES: [(&str, &[u8]); 6] = [
    ("211", include_bytes!("../../../tests/data/exchange/resources.csv")),
    ("205", include_bytes!("../../../tests/data/exchange/channels.csv")),
    ("205", include_bytes!("../../../tests/data/exchange/chirp.csv")),
    ("309", include_bytes!("../../../tests/data/exchange/log.csv")),
    ("213", include_bytes!("../../../tests/data/exchange/message.213")),
    ("309", include_bytes!("../../../tests/data/exchange/log.xml")),
];
const SPLINTERS: [&str; 16] = [
    "\"",
    ",",
    ";",
    "\n",
    "\r",
    ":",
    "é",
    "\u{feff}",
    "<",
    "99999999999999999999",
    "-",
    "/",
    " PM",
    "0",
    "NaN",
    "1e308",
];

struct Dice(u64);

impl Dice {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound.max(1)
    }

    fn damage(&mut self, sample: &[u8]) -> Vec<u8> {
        let mut bytes = sample.to_vec();
        for _ in 0..=self.below(3) {
            let start = self.below(bytes.len());
            let end = (start + self.below(12)).min(bytes.len());
            let (range, with) = match self.below(12) {
                0 => (start..bytes.len(), Vec::new()),
                1 => (start..end, vec![self.below(256) as u8]),
                2 | 3 => (start..end, Vec::new()),
                4 | 5 => (start..start, bytes[start..end].to_vec()),
                _ => (start..start, SPLINTERS[self.below(SPLINTERS.len())].into()),
            };
            bytes.splice(range, with);
        }
        bytes
    }

    /// Damages what is inside, or the archive's checksums would stop every case at the door.
    fn damage_workbook(&mut self, workbook: &[u8]) -> zip::result::ZipResult<Vec<u8>> {
        let mut archive = zip::ZipArchive::new(Cursor::new(workbook))?;
        let mut copy = zip::ZipWriter::new(Cursor::new(Vec::new()));
        let stored =
            zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
        for name in [
            "_rels/.rels",
            "xl/workbook.xml",
            "xl/_rels/workbook.xml.rels",
            "xl/styles.xml",
            "xl/sharedStrings.xml",
            "xl/worksheets/sheet1.xml",
        ] {
            let mut part = Vec::new();
            archive.by_name(name)?.read_to_end(&mut part)?;
            copy.start_file(name, stored)?;
            copy.write_all(&if self.below(4) == 0 { self.damage(&part) } else { part })?;
        }
        Ok(copy.finish()?.into_inner())
    }
}

/// Imports a file and exports what came of it in every format. Returns the workbook.
fn there_and_back(catalog: &Catalog, code: &str, bytes: &[u8]) -> Result<Vec<u8>> {
    let count = Cell::new(0);
    let new_uid = || format!("u{}", count.replace(count.get() + 1));
    let world = World { catalog, lang: None, now: Default::default(), new_uid: &new_uid };
    let (mut edit, report) = (Edit::new(world, Incident::default()), &mut Report::default());
    let period = edit.add_period()?;
    let file = match source::read(bytes, report)? {
        Source::Form(_, form) => vec![form],
        Source::Sheets(sheets) => {
            Layout::of(&sheets, catalog, Some(code), &Matching::default(), &BTreeMap::new())?
                .incoming(report)?
        }
    };
    let doc =
        take::take(&mut edit, file, take::Into { period: Some(&period), ..Default::default() }, report)?;
    let reader = edit.reader();
    let tops = Vec::from_iter(doc.and_then(|doc| reader.open(&doc, Some(&period))));
    for format in [radio::Format::Flmsg, radio::Format::Winlink] {
        for file in radio::write(format, &tops, world.now, report) {
            let read = source::read(file.text.as_bytes(), report);
            assert!(read.is_ok(), "our own export is refused: {}", file.text);
        }
    }
    tops.iter().try_for_each(|top| chirp::write(top, report).map(|_| ()))?;
    tables::xlsx(&tables::tables(&tops))
}

/// `ICSDESK_MUTATIONS` asks for a longer run.
#[test]
fn no_damage_makes_a_parser_panic() {
    let catalog = Catalog::load(&[]).expect("the forms load");
    let rounds =
        std::env::var("ICSDESK_MUTATIONS").ok().and_then(|rounds| rounds.parse().ok()).unwrap_or(100);
    let (mut dice, mut taken, mut refused) = (Dice(217), 0, 0);
    for (code, sample) in SAMPLES {
        let workbook = there_and_back(&catalog, code, sample).expect("the sample imports");
        for _ in 0..rounds {
            for bytes in [dice.damage(sample), dice.damage_workbook(&workbook).expect("the workbook unpacks")]
            {
                let attempt = std::panic::AssertUnwindSafe(|| there_and_back(&catalog, code, &bytes));
                match std::panic::catch_unwind(attempt) {
                    Ok(Ok(_)) => taken += 1,
                    Ok(Err(_)) => refused += 1,
                    Err(_) => panic!("a panic on {:?}", String::from_utf8_lossy(&bytes)),
                }
            }
        }
    }
    println!("{taken} taken, {refused} refused");
    assert!(taken > rounds && refused > rounds, "the damage must reach both ends");
}
