//! A large page as office sheets to tape together, and the map that says how.

use icsdesk_forms::{Lang, Message};

use crate::Paper;
use crate::layout::words;
use crate::page::{Area, Mark, Path};
use crate::pdf::{Layer, Sheet};

/// Between the paper's edge and the chart: what printers cannot reach, then room for labels.
const MARGIN: f64 = 36.0;
/// The edge that no office printer prints on.
const UNPRINTABLE: f64 = 18.5;
/// What neighbouring sheets both show, so that a crooked cut loses nothing.
const OVERLAP: f64 = 20.0;

struct Grid {
    paper: Paper,
    columns: usize,
    rows: usize,
}

impl Grid {
    fn window(&self) -> Area {
        Area {
            x: MARGIN,
            y: MARGIN,
            width: self.paper.width - 2.0 * MARGIN,
            height: self.paper.height - 2.0 * MARGIN,
        }
    }

    /// The part of the chart that one sheet shows.
    fn cell(&self, row: usize, column: usize) -> Area {
        let window = self.window();
        Area {
            x: column as f64 * (window.width - OVERLAP),
            y: row as f64 * (window.height - OVERLAP),
            ..window
        }
    }

    fn cells(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.rows).flat_map(|row| (0..self.columns).map(move |column| (row, column)))
    }
}

fn name(row: usize, column: usize) -> String {
    format!("{}{}", char::from(b'A' + (row % 26) as u8).to_string().repeat(row / 26 + 1), column + 1)
}

/// The assembly map, then the sheets row by row, turned whichever way takes fewer.
pub fn tiles<'m>(chart: &Sheet<'m>, paper: Paper, title: &str, lang: Lang) -> Vec<Sheet<'m>> {
    let grid_on = |paper: Paper| {
        let count = |length: f64, side: f64| {
            ((length - OVERLAP) / (side - 2.0 * MARGIN - OVERLAP)).ceil().max(1.0) as usize
        };
        Grid {
            paper,
            columns: count(chart.paper.width, paper.width),
            rows: count(chart.paper.height, paper.height),
        }
    };
    let [upright, turned] = [grid_on(paper), grid_on(paper.turned())];
    let grid = if turned.columns * turned.rows < upright.columns * upright.rows { turned } else { upright };
    let sheets = grid.cells().map(|(row, column)| {
        let cell = grid.cell(row, column);
        let mut layers: Vec<Layer> = chart
            .layers
            .iter()
            .map(|layer| layer.moved(1.0, (MARGIN - cell.x, MARGIN - cell.y)).seen_through(grid.window()))
            .collect();
        let label = Message::new("tile-label")
            .with("name", name(row, column))
            .with("row", row + 1)
            .with("rows", grid.rows)
            .with("column", column + 1)
            .with("columns", grid.columns);
        let mut marks =
            words(&label.text(lang), 8.0, Area { y: UNPRINTABLE, height: 14.0, ..grid.window() }, 0.5);
        marks.extend(trim_marks(&grid, row, column));
        layers.push(Layer::owning(marks, grid.paper));
        Sheet { paper: grid.paper, layers, foreign: None }
    });
    [map(chart, &grid, title, lang)].into_iter().chain(sheets).collect()
}

/// Solid marks show where to cut this sheet. Dashed ones show where the next one's cut edge goes.
fn trim_marks(grid: &Grid, row: usize, column: usize) -> Vec<Mark> {
    let (window, Paper { width, height }) = (grid.window(), grid.paper);
    let stub = |points, dashed| Mark::Path(Path { points, weight: 0.5, dashed, ..Path::default() });
    let (near, far) = (UNPRINTABLE + 1.0, MARGIN - 2.0);
    let across =
        [(column > 0, window.x, false), (column + 1 < grid.columns, window.x + window.width - OVERLAP, true)];
    let down = [(row > 0, window.y, false), (row + 1 < grid.rows, window.y + window.height - OVERLAP, true)];
    let upright = across.into_iter().filter(|mark| mark.0).flat_map(|(_, x, dashed)| {
        [stub(vec![(x, near), (x, far)], dashed), stub(vec![(x, height - near), (x, height - far)], dashed)]
    });
    let level = down.into_iter().filter(|mark| mark.0).flat_map(|(_, y, dashed)| {
        [stub(vec![(near, y), (far, y)], dashed), stub(vec![(width - near, y), (width - far, y)], dashed)]
    });
    upright.chain(level).collect()
}

fn map<'m>(chart: &Sheet<'m>, grid: &Grid, title: &str, lang: Lang) -> Sheet<'m> {
    let window = grid.window();
    let heading = Message::new("tile-map").with("title", title).with("count", grid.columns * grid.rows);
    let mut marks = words(&heading.text(lang), 14.0, Area { height: 36.0, ..window }, 0.5);
    marks.extend(words(
        &Message::new("tile-how").text(lang),
        9.0,
        Area { y: window.y + 40.0, height: 50.0, ..window },
        0.5,
    ));
    let (top, last) = (window.y + 100.0, grid.cell(grid.rows - 1, grid.columns - 1));
    let scale =
        (window.width / (last.x + last.width)).min((window.y + window.height - top) / (last.y + last.height));
    for (row, column) in grid.cells() {
        let cell = grid.cell(row, column);
        let area = Area {
            x: window.x + cell.x * scale,
            y: top + cell.y * scale,
            width: (cell.width - OVERLAP) * scale,
            height: (cell.height - OVERLAP) * scale,
        };
        marks.push(Mark::Outline { area, weight: 1.2 });
        marks.extend(words(&name(row, column), (area.width / 3.5).clamp(4.0, 16.0), area, 0.5));
    }
    // The chart's boxes without its words, which would be too small to read.
    let outlines = chart.layers.iter().map(|layer| layer.moved(scale, (window.x, top)).without_text());
    Sheet {
        paper: grid.paper,
        layers: outlines.chain([Layer::owning(marks, grid.paper)]).collect(),
        foreign: None,
    }
}
