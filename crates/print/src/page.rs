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
    /// A grey ground, from 0 (black) to 1 (white).
    Shade {
        area: Area,
        grey: f64,
    },
    Stroke {
        points: Vec<(f64, f64)>,
        weight: f64,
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
