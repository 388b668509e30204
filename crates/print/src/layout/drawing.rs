//! Signatures and sketches, as vectors. Their points run from 0 to 1000 across.

use hayro::kurbo::{self, BezPath, PathEl};
use icsdesk_forms::Result;
use icsdesk_forms::typed::read_strokes;

use super::block::Block;
use super::element::{Element, allow, colour, elements, misplaced, name, number};
use super::measure::Setting;
use crate::page::{Area, BLACK, Colour, Mark, Path, WHITE};
use crate::text::{Span, Style, break_lines, shape};

type Point = (f64, f64);

/// A sketch's height, for a width of 1000.
const SKETCH_HEIGHT: f64 = 750.0;
const SYMBOL_SIZE: f64 = 44.0;
const TEXT_SIZE: f64 = 19.0;

/// A signature, as large as fits. Points that cannot be read are a finding, and draw nothing.
pub fn strokes(element: Element, setting: &Setting) -> Result<Block> {
    allow(element, &[&["points", "height"]])?;
    let height = number(element, "height", 8.0, 200.0)?.unwrap_or(20.0);
    let strokes = read_strokes(element.attribute("points").unwrap_or_default()).unwrap_or_default();
    let span = |of: fn(&Point) -> f64| {
        strokes.iter().flatten().map(of).fold((1000.0, 0.0), |(low, high), at| (at.min(low), at.max(high)))
    };
    let ((left, right), (top, bottom)) = (span(|point| point.0), span(|point| point.1));
    let scale =
        ((setting.width - 8.0) / (right - left).max(100.0)).min((height - 2.0) / (bottom - top).max(100.0));
    let placed = |(x, y): &Point| (setting.x + 4.0 + (x - left) * scale, 1.0 + (y - top) * scale);
    Ok(Block::Drawing {
        height,
        marks: strokes.iter().map(|stroke| Mark::line(stroke.iter().map(placed).collect(), 0.9)).collect(),
    })
}

pub fn picture(element: Element, setting: &Setting) -> Result<Block> {
    allow(element, &[&["name", "height"]])?;
    let height = number(element, "height", 8.0, 2000.0)?.unwrap_or(100.0).min(setting.tallest.max(40.0));
    let area = Area { x: setting.x + 4.0, y: 2.0, width: setting.width - 8.0, height: height - 4.0 };
    let name = element.attribute("name").unwrap_or_default().to_owned();
    Ok(Block::Drawing { height, marks: vec![Mark::Picture { area, name, align: setting.align }] })
}

/// A text too long for a QR code draws none. The cover prints it in words as well.
pub fn qr(element: Element, setting: &Setting) -> Result<Block> {
    allow(element, &[&["text", "height"]])?;
    let Ok(code) = qrcode::QrCode::new(element.attribute("text").unwrap_or_default()) else {
        return Ok(Block::Drawing { height: 0.0, marks: Vec::new() });
    };
    let height = number(element, "height", 30.0, 300.0)?.unwrap_or(90.0).min(setting.width);
    // A reader needs four modules of white all round.
    let module = height / (code.width() + 8) as f64;
    let (left, mut marks) = (setting.x + (setting.width - height) * setting.align + 4.0 * module, Vec::new());
    for (row, modules) in code.to_colors().chunks(code.width()).enumerate() {
        let mut column = 0;
        for run in modules.chunk_by(|one, other| one == other) {
            let area = Area {
                x: left + column as f64 * module,
                y: (row + 4) as f64 * module,
                width: run.len() as f64 * module,
                height: module + 0.05,
            };
            marks.extend((run[0] == qrcode::Color::Dark).then_some(Mark::Shade { area, colour: BLACK }));
            column += run.len();
        }
    }
    Ok(Block::Drawing { height, marks })
}

pub fn sketch(element: Element, setting: &Setting) -> Result<Block> {
    allow(element, &[&["picture"]])?;
    let scale = ((setting.width - 4.0) / 1000.0).min(setting.tallest.max(100.0) / (SKETCH_HEIGHT + 8.0));
    let area = Area {
        x: setting.x + (setting.width - 1000.0 * scale) / 2.0,
        y: 0.0,
        width: 1000.0 * scale,
        height: SKETCH_HEIGHT * scale,
    };
    let mut canvas = Canvas { area, scale, marks: Vec::new(), bottom: area.height };
    let picture = element.attribute("picture").filter(|picture| !picture.is_empty());
    canvas.marks.extend(picture.map(|picture| Mark::Picture { area, name: picture.to_owned(), align: 0.5 }));
    for mark in elements(element)? {
        if name(mark) != "mark" {
            return Err(misplaced(mark));
        }
        canvas.draw(mark)?;
    }
    Ok(Block::Drawing { height: canvas.bottom + 2.0, marks: canvas.marks })
}

struct Canvas {
    area: Area,
    scale: f64,
    marks: Vec<Mark>,
    bottom: f64,
}

impl Canvas {
    fn draw(&mut self, mark: Element) -> Result<()> {
        allow(mark, &[&["tool", "points", "colour", "outline", "solid", "letter"]])?;
        let attribute = |key| mark.attribute(key).unwrap_or_default();
        let colour = colour(mark, "colour").ok().flatten().unwrap_or(BLACK);
        let strokes = read_strokes(attribute("points")).unwrap_or_default();
        let points: Vec<Point> = strokes
            .concat()
            .iter()
            .map(|(x, y)| (self.area.x + x * self.scale, y.min(SKETCH_HEIGHT) * self.scale))
            .collect();
        let (Some(first), Some(last)) = (points.first().copied(), points.last().copied()) else {
            return Ok(());
        };
        let line = Path { points: points.clone(), weight: 3.0 * self.scale, colour, ..Path::default() };
        // A white edge, so that a line shows on a map of its own colour.
        let edge = Path {
            weight: line.weight * 2.2,
            colour: WHITE,
            closed: attribute("tool") == "area",
            ..line.clone()
        };
        self.marks.extend((points.len() > 1).then_some(Mark::Path(edge)));
        let mut label_at = first;
        match attribute("tool") {
            "text" => {}
            "freehand" | "line" => self.marks.push(Mark::Path(line)),
            "area" => {
                let middle = |of: fn(&Point) -> f64| points.iter().map(of).sum::<f64>() / points.len() as f64;
                label_at = (middle(|point| point.0), middle(|point| point.1));
                self.marks.push(Mark::Path(Path { closed: true, dashed: true, ..line }));
            }
            "arrow" => {
                let angle = (last.1 - first.1).atan2(last.0 - first.0);
                let barb = |turn: f64| {
                    (
                        last.0 - 22.0 * self.scale * (angle + turn).cos(),
                        last.1 - 22.0 * self.scale * (angle + turn).sin(),
                    )
                };
                let head = Path {
                    points: vec![last, barb(0.4), barb(-0.4)],
                    closed: true,
                    fill: Some(colour),
                    ..line.clone()
                };
                self.marks.extend([Mark::Path(line), Mark::Path(head)]);
            }
            _ => {
                let half = SYMBOL_SIZE * self.scale / 2.0;
                let centre = (
                    first.0.clamp(self.area.x + half, self.area.x + self.area.width - half),
                    first.1.clamp(half, self.area.height - half),
                );
                self.symbol(attribute("outline"), centre, colour, WHITE);
                self.symbol(attribute("solid"), centre, colour, colour);
                self.text(attribute("letter"), centre, true);
                label_at = (centre.0, centre.1 + half + TEXT_SIZE * self.scale * 0.8);
            }
        }
        self.text(mark.text().unwrap_or_default(), label_at, false);
        Ok(())
    }

    fn symbol(&mut self, outline: &str, centre: Point, colour: Colour, fill: Colour) {
        let scale = SYMBOL_SIZE * self.scale / 100.0;
        let mut shapes: Vec<Vec<Point>> = Vec::new();
        kurbo::flatten(BezPath::from_svg(outline).unwrap_or_default(), 0.3, |element| {
            shapes.extend(matches!(element, PathEl::MoveTo(_)).then(Vec::new));
            if let (PathEl::MoveTo(point) | PathEl::LineTo(point), Some(shape)) = (element, shapes.last_mut())
            {
                shape.push((centre.0 + point.x * scale, centre.1 + point.y * scale));
            }
        });
        let path = |points| {
            Mark::Path(Path {
                points,
                weight: 2.0 * self.scale,
                colour,
                closed: true,
                dashed: false,
                fill: Some(fill),
            })
        };
        self.marks.extend(shapes.into_iter().map(path));
    }

    /// Centred on a point, but moved as need be to stay on the sketch. A label has a white ground,
    /// so that it reads over a map.
    fn text(&mut self, text: &str, (x, y): Point, is_letter: bool) {
        let style = Style { size: (TEXT_SIZE * self.scale).max(8.0) as f32, bold: true };
        let lines = break_lines(
            &shape(&[Span::Text(text.to_owned(), style)]),
            self.area.width * if text.len() > 200 { 0.98 } else { 0.4 },
        );
        let height: f64 = lines.iter().map(|line| line.height).sum();
        let mut top = (y - height / 2.0).min(self.area.height - height).max(0.0);
        for line in lines {
            let left =
                (x - line.width / 2.0).min(self.area.x + self.area.width - line.width).max(self.area.x);
            let ground = Area { x: left - 1.0, y: top, width: line.width + 2.0, height: line.height };
            self.marks.extend((!is_letter).then(|| {
                Mark::Path(Path {
                    points: ground.corners(),
                    colour: WHITE,
                    closed: true,
                    fill: Some(WHITE),
                    ..Path::default()
                })
            }));
            self.marks.push(Mark::Text { x: left, baseline: top + line.baseline, clusters: line.clusters });
            top += line.height;
        }
        self.bottom = self.bottom.max(top);
    }
}
