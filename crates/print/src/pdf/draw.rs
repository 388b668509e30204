//! Turns a page's marks into printpdf operations.

use printpdf::{
    Actions, BorderArray, Color, CurTransMat, Destination, DictItem, Line, LineCapStyle, LineDashPattern,
    LineJoinStyle, LinePoint, LinkAnnotation, Op, PaintMode, PdfFontHandle, PdfPage, Point, Polygon,
    PolygonRing, Pt, Rect, Rgb, TextItem, TextMatrix, WindingOrder,
};

use super::picture::{Pictures, resource_name};
use super::subset::{Fonts, font_id};
use super::{Layer, Sheet};
use crate::page::{Area, BLACK, Colour, Mark, Path};
use crate::text::{Cluster, Face, Ink};

pub fn page(sheet: &Sheet, fonts: &Fonts, pictures: &Pictures, page_count: usize) -> PdfPage {
    let mut ops = Vec::new();
    for layer in &sheet.layers {
        let mut pen =
            Pen { ops, height: sheet.paper.height, fonts, font: None, weight: 0.0, ticks: Vec::new() };
        pen.ops.push(Op::SaveGraphicsState);
        layer.clip.inspect(|clip| pen.rectangle(*clip, PaintMode::Clip));
        pen.height = layer.laid_out_on.height;
        let is_moved = (layer.scale, layer.origin) != (1.0, (0.0, 0.0));
        let matrix = [
            layer.scale,
            0.0,
            0.0,
            layer.scale,
            layer.origin.0,
            sheet.paper.height - layer.origin.1 - pen.height * layer.scale,
        ];
        pen.ops.extend(is_moved.then(|| Op::SetTransformationMatrix {
            matrix: CurTransMat::Raw(matrix.map(|number| number as f32)),
        }));
        // A link is not moved with the marks, so it would lie in the wrong place.
        draw(layer, &mut pen, pictures, if is_moved { 0 } else { page_count });
        pen.ops.push(Op::RestoreGraphicsState);
        ops = pen.ops;
    }
    let bounds = Rect::from_wh(points(sheet.paper.width), points(sheet.paper.height));
    PdfPage { media_box: bounds.clone(), trim_box: bounds.clone(), crop_box: bounds, ops }
}

fn draw(layer: &Layer, pen: &mut Pen, pictures: &Pictures, page_count: usize) {
    let marks = || layer.marks.iter().map(AsRef::<Mark>::as_ref);
    // Grounds first, then lines, then text, so that none hides what matters more.
    for mark in marks() {
        match mark {
            Mark::Shade { area, colour } => {
                pen.ops.push(Op::SetFillColor { col: colour_of(*colour) });
                pen.rectangle(*area, PaintMode::Fill);
            }
            Mark::Picture { area, name, align } => pen.picture(*area, name, *align, pictures),
            _ => {}
        }
    }
    marks().for_each(|mark| pen.lines(mark, page_count));
    pen.ops.extend([Op::SetFillColor { col: colour_of(BLACK) }, Op::StartTextSection]);
    for mark in marks() {
        match mark {
            Mark::Text { x, baseline, clusters } => pen.text(*x, *baseline, clusters, false),
            Mark::TurnedText { baseline, y, clusters } => pen.text(*baseline, *y, clusters, true),
            _ => {}
        }
    }
    pen.ops.push(Op::EndTextSection);
    std::mem::take(&mut pen.ticks).iter().for_each(|tick| pen.lines(tick, page_count));
}

/// Hundredths of a point are finer than any printer, and keep the file small.
fn points(length: f64) -> Pt {
    Pt(((length * 100.0).round() / 100.0) as f32)
}

fn colour_of([red, green, blue]: Colour) -> Color {
    Color::Rgb(Rgb::new(red, green, blue, None))
}

struct Pen<'a> {
    ops: Vec<Op>,
    height: f64,
    fonts: &'a Fonts,
    font: Option<(Face, f32)>,
    weight: f64,
    /// Check boxes met among the text, which cannot be drawn until it ends.
    ticks: Vec<Mark>,
}

impl Pen<'_> {
    fn lines(&mut self, mark: &Mark, page_count: usize) {
        match mark {
            Mark::Outline { area, weight } => {
                if std::mem::replace(&mut self.weight, *weight) != *weight {
                    self.ops.push(Op::SetOutlineThickness { pt: points(*weight) });
                }
                self.rectangle(*area, PaintMode::Stroke);
            }
            Mark::Path(path) => self.path(path),
            Mark::Link { area, page } if *page <= page_count => {
                let go = Actions::go_to(Destination::Xyz { page: *page, left: None, top: None, zoom: None });
                let link = LinkAnnotation::new(
                    self.rect(*area, None),
                    go,
                    Some(BorderArray::Solid([0.0; 3])),
                    None,
                    None,
                );
                self.ops.push(Op::LinkAnnotation { link });
            }
            _ => {}
        }
    }

    fn rect(&self, area: Area, mode: Option<PaintMode>) -> Rect {
        let (x, y) = (points(area.x), points(self.height - area.y - area.height));
        Rect { x, y, width: points(area.width), height: points(area.height), mode, winding_order: None }
    }

    fn rectangle(&mut self, area: Area, mode: PaintMode) {
        self.ops.push(Op::DrawRectangle { rectangle: self.rect(area, Some(mode)) });
    }

    fn path(&mut self, path: &Path) {
        let point = |(x, y): &(f64, f64)| LinePoint {
            p: Point { x: points(*x), y: points(self.height - y) },
            bezier: false,
        };
        // A lone point is drawn to itself, which the round cap makes a dot.
        let all: Vec<LinePoint> =
            path.points.iter().cycle().take(path.points.len().max(2)).map(point).collect();
        self.ops.extend([
            Op::SaveGraphicsState,
            Op::SetOutlineThickness { pt: points(path.weight) },
            Op::SetOutlineColor { col: colour_of(path.colour) },
            Op::SetLineCapStyle { cap: LineCapStyle::Round },
            Op::SetLineJoinStyle { join: LineJoinStyle::Round },
        ]);
        if path.dashed {
            self.ops.push(Op::SetLineDashPattern { dash: LineDashPattern::new(0.0, &[5.0, 3.5]) });
        }
        match path.fill {
            None => self.ops.push(Op::DrawLine { line: Line { points: all, is_closed: path.closed } }),
            Some(fill) => {
                let polygon = Polygon {
                    rings: vec![PolygonRing { points: all }],
                    mode: PaintMode::FillStroke,
                    winding_order: WindingOrder::NonZero,
                };
                self.ops.extend([Op::SetFillColor { col: colour_of(fill) }, Op::DrawPolygon { polygon }]);
            }
        }
        self.ops.push(Op::RestoreGraphicsState);
    }

    fn picture(&mut self, area: Area, name: &str, align: f64, pictures: &Pictures) {
        let Some(picture) = pictures.get(name) else { return };
        let scale = (area.width / picture.size.0).min(area.height / picture.size.1);
        let (width, height) = (picture.size.0 * scale, picture.size.1 * scale);
        let (x, y) =
            (area.x + (area.width - width) * align, self.height - area.y - (area.height + height) / 2.0);
        self.ops.extend([
            Op::SaveGraphicsState,
            Op::SetTransformationMatrix {
                matrix: CurTransMat::Raw(picture.matrix(x, y, width, height).map(|number| number as f32)),
            },
            Op::Unknown {
                key: "Do".to_owned(),
                value: vec![DictItem::Name(resource_name(name).into_bytes())],
            },
            Op::RestoreGraphicsState,
        ]);
    }

    fn text(&mut self, x: f64, y: f64, clusters: &[Cluster], turned: bool) {
        // From the start of the line: how far along it, and how far above its baseline.
        let at =
            |along: f64, above: f64| if turned { (x - above, y - along) } else { (x + along, y - above) };
        let plain = |cluster: &Cluster| matches!(cluster.ink, Ink::Letter(_) | Ink::Space);
        let mut along = 0.0;
        for run in clusters.chunk_by(|one, other| {
            plain(one) && plain(other) && (one.face, one.size) == (other.face, other.size)
        }) {
            let first = &run[0];
            match &first.ink {
                Ink::Tick(on) => self.tick(at(along, 0.0), f64::from(first.size), *on),
                Ink::Glyphs(glyphs) => {
                    for glyph in glyphs.iter() {
                        let item =
                            TextItem::GlyphIds(self.fonts.codepoint(first.face, glyph).into_iter().collect());
                        self.show(
                            at(along + f64::from(glyph.x), f64::from(glyph.y)),
                            turned,
                            first,
                            Op::ShowText { items: vec![item] },
                        );
                    }
                }
                _ => {
                    let letters = run
                        .iter()
                        .map(|cluster| if let Ink::Letter(letter) = cluster.ink { letter } else { ' ' });
                    // printpdf would spell these out in hexadecimal, which is slow and twice as long.
                    let text =
                        DictItem::String { data: self.fonts.encode(first.face, letters), literal: true };
                    self.show(
                        at(along, 0.0),
                        turned,
                        first,
                        Op::Unknown { key: "Tj".to_owned(), value: vec![text] },
                    );
                }
            }
            along += run.iter().map(|cluster| f64::from(cluster.advance)).sum::<f64>();
        }
    }

    fn show(&mut self, (x, y): (f64, f64), turned: bool, like: &Cluster, text: Op) {
        if self.font.replace((like.face, like.size)) != Some((like.face, like.size)) {
            self.ops
                .push(Op::SetFont { font: PdfFontHandle::External(font_id(like.face)), size: Pt(like.size) });
        }
        let [a, b, c, d] = if turned { [0.0, 1.0, -1.0, 0.0] } else { [1.0, 0.0, 0.0, 1.0] };
        self.ops.push(Op::SetTextMatrix {
            matrix: TextMatrix::Raw([a, b, c, d, points(x).0, points(self.height - y).0]),
        });
        self.ops.push(text);
    }

    fn tick(&mut self, (x, baseline): (f64, f64), size: f64, on: bool) {
        let side = size * 0.82;
        let (left, top) = (x + size * 0.04, baseline + size * 0.07 - side);
        self.ticks
            .push(Mark::Outline { area: Area { x: left, y: top, width: side, height: side }, weight: 0.7 });
        for (from, to) in [(0.2, 0.8), (0.8, 0.2)].into_iter().filter(|_| on) {
            self.ticks.push(Mark::line(
                vec![(left + side * from, top + side * 0.2), (left + side * to, top + side * 0.8)],
                1.2,
            ));
        }
    }
}
