//! The words outside the frame, which are known only once the whole document is.

use super::block::Stack;
use super::measure::Setting;
use super::sheet::{BOTTOM, CORNER, FRAME, SIDE, TOP};
use crate::Paper;
use crate::page::{Area, Mark, WHITE};
use crate::text::{Span, Style};

pub struct Margins {
    pub stamp: Option<String>,
    /// Left, centre and right, under the frame.
    pub footer: [String; 3],
    /// A line under the footer.
    pub note: String,
    /// The page is someone else's, and may have ink anywhere.
    pub over_content: bool,
}

fn aligned(x: f64, width: f64, text: &str, style: Style, align: f64) -> Stack {
    let mut setting = Setting::new(x, width, "");
    setting.align = align;
    setting.paragraph(&[Span::Text(text.to_owned(), style)])
}

pub fn centred(x: f64, width: f64, text: &str, style: Style) -> Stack {
    aligned(x, width, text, style, 0.5)
}

/// Text in the middle of an area's height, in bold if it is larger than a footer's.
pub fn words(text: &str, size: f64, area: Area, align: f64) -> Vec<Mark> {
    let (text, mut marks) =
        (aligned(area.x, area.width, text, Style { size: size as f32, bold: size > 8.0 }, align), Vec::new());
    let height = text.height();
    text.place(area.y + (area.height - height) / 2.0, height, &mut marks);
    marks
}

/// The stamp sits in a corner of the margin, where it can cover nothing.
pub fn margins(paper: Paper, given: &Margins) -> Vec<Mark> {
    let width = paper.width - 2.0 * SIDE;
    if given.over_content {
        // One short line on a white ground, as low as a printer reaches, to hide as little as can be.
        let parts = given
            .stamp
            .iter()
            .chain([&given.footer[2]])
            .filter(|part| !part.is_empty())
            .cloned()
            .collect::<Vec<_>>();
        let text = words(
            &parts.join(" · "),
            8.0,
            Area { x: SIDE, y: paper.height - 29.0, width: width + 14.0, height: 10.0 },
            1.0,
        );
        return text
            .iter()
            .map(|line| Mark::Shade { area: line.bounds(), colour: WHITE })
            .chain(text.clone())
            .collect();
    }
    let mut marks = Vec::new();
    if let Some(stamp) = &given.stamp {
        let area = Area { x: paper.width - SIDE - CORNER + 6.0, y: TOP, width: CORNER - 6.0, height: 17.0 };
        marks.push(Mark::Outline { area, weight: FRAME });
        marks.extend(words(stamp, 11.0, area, 0.5));
    }
    let line = Area { x: SIDE, y: paper.height - BOTTOM + 3.0, width: width / 3.0, height: 11.0 };
    for (text, index) in given.footer.iter().zip([0.0, 1.0, 2.0]) {
        marks.extend(words(
            text,
            if index == 0.0 { 8.5 } else { 8.0 },
            Area { x: SIDE + line.width * index, ..line },
            index / 2.0,
        ));
    }
    marks.extend(words(&given.note, 8.0, Area { y: line.y + 11.0, width, ..line }, 0.5));
    marks
}
