//! Paper sizes.

use icsdesk_forms::{Message, Result};

/// A sheet held upright, in points.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Paper {
    pub width: f64,
    pub height: f64,
}

const INCH: f64 = 72.0;
const MM: f64 = INCH / 25.4;

const fn sized(width: f64, height: f64, unit: f64) -> Paper {
    Paper { width: width * unit, height: height * unit }
}

const SIZES: [(&str, Paper); 10] = [
    ("letter", Paper::LETTER),
    ("legal", sized(8.5, 14.0, INCH)),
    ("tabloid", sized(11.0, 17.0, INCH)),
    ("a4", sized(210.0, 297.0, MM)),
    ("a3", sized(297.0, 420.0, MM)),
    ("a2", sized(420.0, 594.0, MM)),
    ("a1", sized(594.0, 841.0, MM)),
    ("a0", sized(841.0, 1189.0, MM)),
    ("arch-d", sized(24.0, 36.0, INCH)),
    ("arch-e", sized(36.0, 48.0, INCH)),
];

impl Paper {
    pub const LETTER: Paper = sized(8.5, 11.0, INCH);

    /// One of the usual sizes, or a custom one such as `36x24in` or `900x600mm`.
    pub fn named(name: &str) -> Result<Self> {
        let lower = name.trim().to_lowercase();
        let usual = SIZES.iter().find(|(known, _)| *known == lower).map(|(_, paper)| *paper);
        usual.or_else(|| Self::custom(&lower)).ok_or_else(|| {
            Message::new("paper-unknown")
                .quoting("paper", name)
                .with("papers", SIZES.map(|(name, _)| name).join(", "))
        })
    }

    /// The name that CUPS knows a page by, from its sides in points.
    pub fn media_name(one: f64, other: f64) -> String {
        let sides = |paper: Paper| (paper.width.round(), paper.height.round());
        let (short, long) = sides(sized(one.min(other), one.max(other), 1.0));
        let usual = SIZES.iter().find(|(name, paper)| sides(*paper) == (short, long) && !name.contains('-'));
        usual.map_or_else(
            || format!("Custom.{short}x{long}"),
            |(name, _)| name[..1].to_uppercase() + &name[1..],
        )
    }

    fn custom(name: &str) -> Option<Self> {
        let (sides, unit) = [("in", INCH), ("po", INCH), ("mm", MM), ("cm", 10.0 * MM)]
            .into_iter()
            .find_map(|(suffix, unit)| Some((name.strip_suffix(suffix)?, unit)))?;
        let (one, other) = sides.split_once(['x', '×'])?;
        let [one, other] = [one, other].map(|side| side.trim().replace(',', ".").parse::<f64>().ok());
        let paper = sized(one?.min(other?), one?.max(other?), unit);
        // No smaller than the forms are drawn for, and no larger than a PDF page can be.
        (paper.width >= 595.0 && (792.0..=14_400.0).contains(&paper.height)).then_some(paper)
    }

    /// How many times a Letter page fits it, each way.
    pub(crate) fn enlargement(self) -> f64 {
        (self.width / Self::LETTER.width).min(self.height / Self::LETTER.height).max(1.0)
    }

    pub(crate) fn scaled(self, by: f64) -> Self {
        Self { width: self.width * by, height: self.height * by }
    }

    pub(crate) fn turned(self) -> Self {
        Self { width: self.height, height: self.width }
    }
}
