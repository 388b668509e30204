//! Paper sizes.

use icsdesk_forms::{Message, Result};

/// A sheet held upright, in points.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Paper {
    pub width: f64,
    pub height: f64,
}

const SIZES: [(&str, Paper); 3] = [
    ("letter", Paper::LETTER),
    ("legal", Paper { width: 612.0, height: 1008.0 }),
    ("a4", Paper { width: 595.276, height: 841.89 }),
];

impl Paper {
    pub const LETTER: Paper = Paper { width: 612.0, height: 792.0 };

    pub fn named(name: &str) -> Result<Self> {
        let found = SIZES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name.trim()));
        found.map(|(_, paper)| *paper).ok_or_else(|| {
            Message::new("paper-unknown")
                .quoting("paper", name)
                .with("papers", SIZES.map(|(name, _)| name).join(", "))
        })
    }

    pub(crate) fn turned(self) -> Self {
        Self { width: self.height, height: self.width }
    }
}
