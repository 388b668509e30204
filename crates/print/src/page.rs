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
    /// What it is laid out on. The sheet is `scale` times as large.
    pub paper: Paper,
    pub scale: f64,
    pub marks: Vec<Mark>,
    pub foreign: Option<Foreign>,
}

/// A page of an attached PDF, counted from 0.
#[derive(Debug, Clone)]
pub struct Foreign {
    pub file: String,
    pub index: usize,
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

    pub fn bounds(&self) -> Area {
        let extent = |clusters: &[Cluster]| {
            clusters.iter().fold((0.0, 0.0), |(length, size): (f64, f64), cluster| {
                (length + f64::from(cluster.advance), size.max(cluster.size.into()))
            })
        };
        match self {
            Mark::Outline { area, .. }
            | Mark::Shade { area, .. }
            | Mark::Link { area, .. }
            | Mark::Picture { area, .. } => *area,
            Mark::Text { x, baseline, clusters } => {
                let (width, size) = extent(clusters);
                Area { x: *x, y: baseline - size, width, height: size * 1.3 }
            }
            Mark::TurnedText { baseline, y, clusters } => {
                let (height, size) = extent(clusters);
                Area { x: baseline - size, y: y - height, width: size * 1.3, height }
            }
            Mark::Path(path) => {
                let span = |of: fn(&(f64, f64)) -> f64| {
                    path.points
                        .iter()
                        .map(of)
                        .fold((f64::MAX, f64::MIN), |(low, high), at| (low.min(at), high.max(at)))
                };
                let ((left, right), (top, bottom)) = (span(|point| point.0), span(|point| point.1));
                Area { x: left, y: top, width: right - left, height: bottom - top }
            }
        }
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
