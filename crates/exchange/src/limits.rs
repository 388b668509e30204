//! How much a file may hold. Each limit is far above real use, and is there to refuse quickly.

use icsdesk_forms::{Message, Result};

pub const FILE_BYTES: usize = 50 << 20;
/// What a workbook may come to once unpacked.
pub const UNPACKED_BYTES: usize = 200 << 20;
pub const ROWS: usize = 200_000;
pub const CELLS: usize = 10_000_000;
pub const XML_DEPTH: usize = 32;

pub fn check_size(bytes: u64) -> Result<()> {
    match bytes > FILE_BYTES as u64 {
        true => Err(Message::new("file-too-large").with("most", FILE_BYTES >> 20)),
        false => Ok(()),
    }
}

/// What has been read of a spreadsheet so far.
#[derive(Default)]
pub(crate) struct Budget {
    rows: usize,
    cells: usize,
    bytes: usize,
}

impl Budget {
    pub fn spend(&mut self, rows: usize, cells: usize, bytes: usize) -> Result<()> {
        self.rows = self.rows.saturating_add(rows);
        self.cells = self.cells.saturating_add(cells);
        self.bytes = self.bytes.saturating_add(bytes);
        if self.rows > ROWS {
            Err(Message::new("import-too-many-rows").with("most", ROWS))
        } else if self.cells > CELLS {
            Err(Message::new("import-too-many-cells").with("most", CELLS))
        } else if self.bytes > UNPACKED_BYTES {
            Err(Message::new("import-unpacks-too-large").with("most", UNPACKED_BYTES >> 20))
        } else {
            Ok(())
        }
    }
}
