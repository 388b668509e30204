//! What goes on one sheet of the PDF, and where.

use std::borrow::Cow;

use crate::Paper;
use crate::page::{Area, Foreign, Mark};

pub struct Sheet<'m> {
    pub paper: Paper,
    pub layers: Vec<Layer<'m>>,
    /// The page of an attachment that the layers are drawn over.
    pub foreign: Option<Foreign>,
}

/// Marks that were laid out on some paper, and are enlarged and moved onto the sheet.
#[derive(Clone)]
pub struct Layer<'m> {
    pub marks: Vec<Cow<'m, Mark>>,
    pub laid_out_on: Paper,
    pub scale: f64,
    /// Where its top left corner falls on the sheet.
    pub origin: (f64, f64),
    pub clip: Option<Area>,
}

impl<'m> Sheet<'m> {
    pub fn marks(&self) -> impl Iterator<Item = &Mark> {
        self.layers.iter().flat_map(|layer| &layer.marks).map(Cow::as_ref)
    }
}

impl<'m> Layer<'m> {
    pub fn owning(marks: Vec<Mark>, laid_out_on: Paper) -> Self {
        Self {
            marks: marks.into_iter().map(Cow::Owned).collect(),
            laid_out_on,
            scale: 1.0,
            origin: (0.0, 0.0),
            clip: None,
        }
    }

    pub fn moved(&self, scale: f64, (x, y): (f64, f64)) -> Self {
        Self {
            scale: self.scale * scale,
            origin: (x + self.origin.0 * scale, y + self.origin.1 * scale),
            ..self.clone()
        }
    }

    /// Only what shows in an area of the sheet.
    pub fn seen_through(mut self, window: Area) -> Self {
        let (scale, (x, y)) = (self.scale, self.origin);
        self.marks.retain(|mark| {
            let own = mark.bounds();
            let (left, top) = (x + (own.x - 2.0) * scale, y + (own.y - 2.0) * scale);
            let (right, bottom) = (left + (own.width + 4.0) * scale, top + (own.height + 4.0) * scale);
            left < window.x + window.width
                && right > window.x
                && top < window.y + window.height
                && bottom > window.y
        });
        Self { clip: Some(window), ..self }
    }

    pub fn without_text(mut self) -> Self {
        self.marks.retain(|mark| matches!(**mark, Mark::Outline { .. } | Mark::Path(_)));
        self
    }
}
