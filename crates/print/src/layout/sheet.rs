//! Whole pages: the title, the frame, and what is repeated at the head and foot of each.

use icsdesk_forms::{Lang, Message, Result};

use super::block::{Block, Border, Look, Stack};
use super::element::{Element, allow, elements, flag, keyword, misplaced, name};
use super::margins::{centred, words};
use super::measure::Setting;
use super::split::Room;
use crate::Paper;
use crate::page::{Area, Mark, Page};
use crate::text::Style;

pub const SIDE: f64 = 36.0;
pub const TOP: f64 = 28.0;
pub const BOTTOM: f64 = 44.0;
/// Kept free on each side of the title, for the stamp.
pub const CORNER: f64 = 78.0;
const TITLE: Style = Style { size: 14.0, bold: true };
const LABEL_ROOM: f64 = 14.0;
pub const FRAME: f64 = 1.6;

/// Whose forms these are: printed above every page.
#[derive(Clone, Default, PartialEq)]
pub struct Letterhead {
    pub agency: String,
    pub logo: Option<String>,
    /// The word that marks every page of an exercise.
    pub exercise: Option<String>,
}

pub fn lay_out(markup: &str, paper: Paper, lang: Lang, letterhead: &Letterhead) -> Result<Vec<Page>> {
    let document = roxmltree::Document::parse(markup).map_err(|error| {
        let line = markup.lines().nth(error.pos().row as usize - 1).unwrap_or_default();
        Message::new("markup-syntax").with("detail", &error).quoting("line", line)
    })?;
    let root = document.root_element();
    let sheets = if name(root) == "pages" { elements(root)? } else { vec![root] };
    let continued = Message::new("continued").text(lang);
    let at_scale = |scale: f64| {
        let mut pages = Vec::new();
        for sheet in &sheets {
            pages.extend(
                paginate(*sheet, paper.scaled(1.0 / scale), &continued, letterhead)?
                    .into_iter()
                    .map(|page| Page { scale, ..page }),
            );
        }
        if pages.is_empty() { Err(misplaced(root)) } else { Ok(pages) }
    };
    // On a large sheet, the largest type in which each page of the form is still one page.
    let scales = std::iter::successors(Some(paper.enlargement()), |scale| {
        (*scale > 1.0).then(|| (scale * 0.93).max(1.0))
    });
    let mut fewest: Option<Vec<Page>> = None;
    for scale in scales {
        let pages = at_scale(scale)?;
        if pages.len() == sheets.len() {
            return Ok(pages);
        }
        // If it runs over even so, type too small for a wall would gain nothing.
        if scale >= paper.enlargement() / 2.5
            && fewest.as_ref().is_none_or(|fewest| pages.len() < fewest.len())
        {
            fewest = Some(pages);
        }
    }
    fewest.ok_or_else(|| misplaced(root))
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
    let mut heading =
        Vec::from_iter(letterhead.logo.clone().map(|name| Mark::Picture { area: corner, name, align: 0.0 }));
    let above = Area { x: SIDE, y: TOP - 11.5, width, height: 13.0 };
    heading.extend(
        letterhead.exercise.iter().flat_map(|word| words(&[word.as_str(); 3].join(" – "), 9.0, above, 0.5)),
    );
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
        let mut marks = heading.clone();
        title.clone().place(TOP, title.height(), &mut marks);
        page.place(area.y, area.height, &mut marks);
        marks.extend(framed.then_some(Mark::Outline { area, weight: FRAME }));
        pages.push(Page { paper, scale: 1.0, marks, foreign: None });
    }
    Ok(pages)
}
