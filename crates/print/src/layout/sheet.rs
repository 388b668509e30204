//! Whole pages: the title, the frame, and what is repeated at the head and foot of each.

use icsdesk_forms::{Lang, Message, Result};

use super::block::{Block, Border, Look, Stack};
use super::element::{Element, allow, elements, flag, keyword, misplaced, name};
use super::measure::Setting;
use super::split::Room;
use crate::Paper;
use crate::page::{Area, Mark, Page};
use crate::text::{Span, Style};

const SIDE: f64 = 36.0;
const TOP: f64 = 28.0;
const BOTTOM: f64 = 44.0;
/// Kept free on each side of the title, for the stamp.
const CORNER: f64 = 78.0;
const TITLE: Style = Style { size: 14.0, bold: true };
const LABEL_ROOM: f64 = 14.0;
const FRAME: f64 = 1.6;

/// The words outside the frame, which are known only once the whole document is.
#[derive(Default)]
pub struct Margins {
    pub stamp: Option<String>,
    /// Left, centre and right, under the frame.
    pub footer: [String; 3],
}

/// Whose forms these are: printed above every page.
#[derive(Clone, Default, PartialEq)]
pub struct Letterhead {
    pub agency: String,
    pub logo: Option<String>,
}

pub fn lay_out(markup: &str, paper: Paper, lang: Lang, letterhead: &Letterhead) -> Result<Vec<Page>> {
    let document = roxmltree::Document::parse(markup).map_err(|error| {
        let line = markup.lines().nth(error.pos().row as usize - 1).unwrap_or_default();
        Message::new("markup-syntax").with("detail", &error).quoting("line", line)
    })?;
    let root = document.root_element();
    let sheets = if name(root) == "pages" { elements(root)? } else { vec![root] };
    let continued = Message::new("continued").text(lang);
    let mut pages = Vec::new();
    for sheet in sheets {
        pages.extend(paginate(sheet, paper, &continued, letterhead)?);
    }
    if pages.is_empty() { Err(misplaced(root)) } else { Ok(pages) }
}

/// One page of the paper form, and as many continuation pages as its content needs.
fn paginate(sheet: Element, paper: Paper, continued: &str, letterhead: &Letterhead) -> Result<Vec<Page>> {
    if name(sheet) != "page" {
        return Err(misplaced(sheet));
    }
    allow(sheet, &[&["title", "orientation", "frame"]])?;
    let paper = keyword(sheet, "orientation", &[("portrait", paper), ("landscape", paper.turned())])?
        .unwrap_or(paper);
    let framed = flag(sheet, "frame")?.unwrap_or(true);
    let width = paper.width - 2.0 * SIDE;
    let mut setting = Setting::new(SIDE, width, continued);
    setting.border = if framed { Border::All } else { Border::None };

    let mut title =
        centred(SIDE + CORNER, width - 2.0 * CORNER, sheet.attribute("title").unwrap_or_default(), TITLE);
    if !letterhead.agency.is_empty() {
        let agency = centred(
            SIDE + CORNER,
            width - 2.0 * CORNER,
            &letterhead.agency,
            Style { size: 9.0, bold: false },
        );
        agency.into_blocks().into_iter().rev().for_each(|line| title.push_front(line));
    }
    let top = TOP + title.height().max(if letterhead.logo.is_some() { 30.0 } else { 20.0 }) + 3.0;
    let corner = Area { x: SIDE, y: TOP - 4.0, width: CORNER - 6.0, height: top - TOP + 1.0 };
    let logo = letterhead.logo.clone().map(|name| Mark::Picture { area: corner, name, align: 0.0 });
    let area = Area { x: SIDE, y: top, width, height: paper.height - BOTTOM - top };
    if area.height < paper.height / 2.0 {
        return Err(super::element::flaw(sheet, Message::new("markup-title-too-long")));
    }
    let part = |wanted: &str| {
        let mut stack = Stack::new(SIDE, width, Look::default());
        let parts = sheet.children().filter(|child| name(*child) == wanted);
        setting.fill(&mut stack, parts.flat_map(|part| part.children())).map(|()| stack)
    };
    let (mut head, mut foot) = (Some(part("head")?), Some(part("foot")?));
    let mut body = Stack::new(SIDE, width, Look::default());
    let repeated: f64 = head.iter().chain(&foot).map(|part| part.height().min(area.height / 4.0)).sum();
    Setting { tallest: area.height - repeated - LABEL_ROOM, ..setting }
        .fill(&mut body, sheet.children().filter(|child| !matches!(name(*child), "head" | "foot")))?;
    // A head or foot swollen by a long value is printed once, as content, to leave room for the rest.
    let swollen = |part: &mut Stack| part.height() > area.height / 4.0;
    head.take_if(swollen).into_iter().for_each(|head| body.push_front(head.into()));
    foot.take_if(swollen).into_iter().for_each(|foot| body.push(foot.into()));
    let left = area.height - head.iter().chain(&foot).map(Stack::height).sum::<f64>();

    let mut pages = Vec::new();
    while pages.is_empty() || !body.children().is_empty() {
        let mut content = body.take(Room { left, whole: left, at_top: true });
        content.look.grow = 1.0;
        let mut page = Stack::new(SIDE, width, Look::default());
        let parts = head.clone().into_iter().chain([content]).chain(foot.clone());
        parts.for_each(|part| page.push(Block::from(part)));
        let mut marks = Vec::from_iter(logo.clone());
        title.clone().place(TOP, title.height(), &mut marks);
        page.place(area.y, area.height, &mut marks);
        marks.extend(framed.then_some(Mark::Outline { area, weight: FRAME }));
        pages.push(Page { paper, marks });
    }
    Ok(pages)
}

fn aligned(x: f64, width: f64, text: &str, style: Style, align: f64) -> Stack {
    let mut setting = Setting::new(x, width, "");
    setting.align = align;
    setting.paragraph(&[Span::Text(text.to_owned(), style)])
}

fn centred(x: f64, width: f64, text: &str, style: Style) -> Stack {
    aligned(x, width, text, style, 0.5)
}

/// The stamp sits in a corner of the margin, where it can cover nothing.
pub fn margins(paper: Paper, words: &Margins) -> Vec<Mark> {
    let mut marks = Vec::new();
    if let Some(stamp) = &words.stamp {
        let width = CORNER - 6.0;
        let area = |height| Area { x: paper.width - SIDE - width, y: TOP, width, height };
        let stamp = centred(area(0.0).x, width, stamp, Style { size: 11.0, bold: true });
        let height = stamp.height();
        marks.push(Mark::Outline { area: area(height), weight: FRAME });
        stamp.place(TOP, height, &mut marks);
    }
    let third = (paper.width - 2.0 * SIDE) / 3.0;
    for (text, index) in words.footer.iter().zip([0.0, 1.0, 2.0]) {
        let text =
            aligned(SIDE + third * index, third, text, Style { size: 8.0, bold: index == 0.0 }, index / 2.0);
        let height = text.height();
        text.place(paper.height - BOTTOM + 2.0, height, &mut marks);
    }
    marks
}
