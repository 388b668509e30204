//! Turns a page's marks into printpdf operations.

use printpdf::{
    Actions, BorderArray, Color, Destination, Greyscale, Line, LinePoint, LinkAnnotation, Op, PaintMode,
    PdfFontHandle, PdfPage, Point, Pt, Rect, TextItem, TextMatrix,
};

use super::Sheet;
use super::subset::{Fonts, font_id};
use crate::page::{Area, Mark};
use crate::text::{Cluster, Face, Ink};

pub fn page(sheet: &Sheet, fonts: &Fonts, page_count: usize) -> PdfPage {
    let mut pen = Pen {
        ops: Vec::new(),
        height: sheet.paper.height,
        fonts,
        font: None,
        weight: 0.0,
        ticks: Vec::new(),
    };
    // Grounds first, then text, then rules, so that none hides another.
    for mark in &sheet.marks {
        if let Mark::Shade { area, grey } = mark {
            pen.fill(*grey);
            pen.rectangle(*area, PaintMode::Fill);
        }
    }
    pen.fill(0.0);
    pen.ops.push(Op::StartTextSection);
    for mark in &sheet.marks {
        if let Mark::Text { x, baseline, clusters } = mark {
            pen.text(*x, *baseline, clusters);
        }
    }
    pen.ops.push(Op::EndTextSection);
    let ticks = std::mem::take(&mut pen.ticks);
    for mark in sheet.marks.iter().copied().chain(&ticks) {
        match mark {
            Mark::Outline { area, weight } => {
                pen.weight(*weight);
                pen.rectangle(*area, PaintMode::Stroke);
            }
            Mark::Stroke { points, weight } => pen.stroke(points, *weight),
            Mark::Link { area, page } if *page <= page_count => pen.link(*area, *page),
            _ => {}
        }
    }
    let bounds = Rect::from_wh(points(sheet.paper.width), points(sheet.paper.height));
    PdfPage { media_box: bounds.clone(), trim_box: bounds.clone(), crop_box: bounds, ops: pen.ops }
}

/// Hundredths of a point are finer than any printer, and keep the file small.
fn points(length: f64) -> Pt {
    Pt(((length * 100.0).round() / 100.0) as f32)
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
    fn fill(&mut self, grey: f64) {
        self.ops.push(Op::SetFillColor { col: Color::Greyscale(Greyscale::new(grey as f32, None)) });
    }

    fn weight(&mut self, weight: f64) {
        if std::mem::replace(&mut self.weight, weight) != weight {
            self.ops.push(Op::SetOutlineThickness { pt: points(weight) });
        }
    }

    fn rect(&self, area: Area, mode: Option<PaintMode>) -> Rect {
        let (x, y) = (points(area.x), points(self.height - area.y - area.height));
        Rect { x, y, width: points(area.width), height: points(area.height), mode, winding_order: None }
    }

    fn rectangle(&mut self, area: Area, mode: PaintMode) {
        self.ops.push(Op::DrawRectangle { rectangle: self.rect(area, Some(mode)) });
    }

    fn stroke(&mut self, path: &[(f64, f64)], weight: f64) {
        self.weight(weight);
        let point = |(x, y): &(f64, f64)| LinePoint {
            p: Point { x: points(*x), y: points(self.height - y) },
            bezier: false,
        };
        self.ops
            .push(Op::DrawLine { line: Line { points: path.iter().map(point).collect(), is_closed: false } });
    }

    fn link(&mut self, area: Area, page: usize) {
        let go = Actions::go_to(Destination::Xyz { page, left: None, top: None, zoom: None });
        let link =
            LinkAnnotation::new(self.rect(area, None), go, Some(BorderArray::Solid([0.0; 3])), None, None);
        self.ops.push(Op::LinkAnnotation { link });
    }

    fn text(&mut self, mut x: f64, baseline: f64, clusters: &[Cluster]) {
        let plain = |cluster: &Cluster| matches!(cluster.ink, Ink::Letter(_) | Ink::Space);
        for run in clusters.chunk_by(|one, other| {
            plain(one) && plain(other) && (one.face, one.size) == (other.face, other.size)
        }) {
            let first = &run[0];
            match &first.ink {
                Ink::Tick(on) => self.tick(x, baseline, f64::from(first.size), *on),
                Ink::Glyphs(glyphs) => {
                    for glyph in glyphs.iter() {
                        let item =
                            TextItem::GlyphIds(self.fonts.codepoint(first.face, glyph).into_iter().collect());
                        self.show(x + f64::from(glyph.x), baseline - f64::from(glyph.y), first, item);
                    }
                }
                _ => {
                    let letters = run
                        .iter()
                        .map(|cluster| if let Ink::Letter(letter) = cluster.ink { letter } else { ' ' });
                    self.show(x, baseline, first, TextItem::Text(letters.collect()));
                }
            }
            x += run.iter().map(|cluster| f64::from(cluster.advance)).sum::<f64>();
        }
    }

    fn show(&mut self, x: f64, baseline: f64, like: &Cluster, item: TextItem) {
        if self.font.replace((like.face, like.size)) != Some((like.face, like.size)) {
            self.ops
                .push(Op::SetFont { font: PdfFontHandle::External(font_id(like.face)), size: Pt(like.size) });
        }
        self.ops.push(Op::SetTextMatrix {
            matrix: TextMatrix::Translate(points(x), points(self.height - baseline)),
        });
        self.ops.push(Op::ShowText { items: vec![item] });
    }

    fn tick(&mut self, x: f64, baseline: f64, size: f64, on: bool) {
        let side = size * 0.82;
        let (left, top) = (x + size * 0.04, baseline + size * 0.07 - side);
        self.ticks
            .push(Mark::Outline { area: Area { x: left, y: top, width: side, height: side }, weight: 0.7 });
        for (from, to) in [(0.18, 0.82), (0.82, 0.18)].into_iter().filter(|_| on) {
            let points = vec![(left + side * from, top + side * 0.18), (left + side * to, top + side * 0.82)];
            self.ticks.push(Mark::Stroke { points, weight: 1.3 });
        }
    }
}
