//! A laid-out page: marks at positions, in points from its top left corner.

use crate::Paper;
use crate::text::Cluster;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Area {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

#[derive(Debug, Clone)]
pub enum Mark {
    /// Clusters from left to right, on a baseline.
    Text {
        x: f64,
        baseline: f64,
        clusters: Vec<Cluster>,
    },
    Outline {
        area: Area,
        weight: f64,
    },
    /// Clusters from bottom to top, starting at a point of their baseline.
    TurnedText {
        baseline: f64,
        y: f64,
        clusters: Vec<Cluster>,
    },
    Shade {
        area: Area,
        colour: Colour,
    },
    Path(Path),
    /// A picture that the incident keeps, as large as fits, placed from 0 (left) to 1 (right).
    Picture {
        area: Area,
        name: String,
        align: f64,
    },
    /// A click here goes to a page of the document, counted from 1.
    Link {
        area: Area,
        page: usize,
    },
}

#[derive(Debug, Clone)]
pub struct Page {
    pub paper: Paper,
    pub marks: Vec<Mark>,
}

/// Red, green and blue, from 0 to 1.
pub type Colour = [f32; 3];
pub const BLACK: Colour = [0.0; 3];
pub const WHITE: Colour = [1.0; 3];

#[derive(Debug, Clone, Default)]
pub struct Path {
    pub points: Vec<(f64, f64)>,
    pub weight: f64,
    pub colour: Colour,
    pub closed: bool,
    pub dashed: bool,
    pub fill: Option<Colour>,
}

impl Area {
    pub fn corners(self) -> Vec<(f64, f64)> {
        let (right, bottom) = (self.x + self.width, self.y + self.height);
        vec![(self.x, self.y), (right, self.y), (right, bottom), (self.x, bottom)]
    }
}

impl Mark {
    pub fn line(points: Vec<(f64, f64)>, weight: f64) -> Self {
        Mark::Path(Path { points, weight, ..Path::default() })
    }

    pub fn lowered(mut self, by: f64) -> Self {
        match &mut self {
            Mark::Text { baseline: y, .. } | Mark::TurnedText { y, .. } => *y += by,
            Mark::Outline { area, .. }
            | Mark::Shade { area, .. }
            | Mark::Link { area, .. }
            | Mark::Picture { area, .. } => area.y += by,
            Mark::Path(path) => path.points.iter_mut().for_each(|(_, y)| *y += by),
        }
        self
    }
}
