//! Turns markup into measured blocks. `docs/templates.md` describes the markup.

use icsdesk_forms::{Message, Result};

use super::block::{Block, Border, Look, Stack};
use super::element::{
    Element, allow, colour, elements, flag, flaw, keyword, misplaced, name, number, numbers,
};
use super::{chart, drawing};
use crate::page::Mark;
use crate::parallel::in_shares;
use crate::text::{LINE_BREAK, Span, Style, break_lines, shape};

const VALUE: Style = Style { size: 9.5, bold: false };
const LABEL: Style = Style { size: 7.5, bold: true };
const CAPTION: Style = Style { size: 7.0, bold: false };
const SMALLEST_VALUE: f64 = 8.0;
const PAD_X: f64 = 3.0;
const PAD_Y: f64 = 1.8;
const ROW_HEIGHT: f64 = 18.0;
const DEEPEST: usize = 24;
const ROWS_WORTH_A_THREAD: usize = 250;

/// Attributes that pass down to everything inside the element that has them.
const INHERITED: &[&str] = &["size", "bold", "align", "border"];
const SIZING: &[&str] = &["grow", "height", "keep"];

/// The width that an element is given, and what it inherits.
#[derive(Clone, Copy)]
pub struct Setting<'s> {
    pub x: f64,
    pub width: f64,
    pub style: Style,
    /// From 0 (left) to 1 (right).
    pub align: f64,
    pub border: Border,
    /// The column widths of the table that rows are directly in.
    pub(super) columns: &'s [f64],
    /// Follows a label that is repeated on a continuation page.
    pub(super) continued: &'s str,
    pub(super) depth: usize,
    /// The tallest that a drawing can be and still fit a page under its label.
    pub tallest: f64,
}

impl<'s> Setting<'s> {
    pub fn new(x: f64, width: f64, continued: &'s str) -> Self {
        Self {
            x,
            width,
            style: VALUE,
            align: 0.0,
            border: Border::All,
            columns: &[],
            continued,
            depth: 0,
            tallest: 0.0,
        }
    }

    fn inside(mut self, element: Element, own: &[&str]) -> Result<Self> {
        allow(element, &[INHERITED, own])?;
        if self.depth == DEEPEST {
            return Err(flaw(element, Message::new("markup-too-deep")));
        }
        self.depth += 1;
        self.style.size =
            number(element, "size", SMALLEST_VALUE, 72.0)?.map_or(self.style.size, |size| size as f32);
        self.style.bold = flag(element, "bold")?.unwrap_or(self.style.bold);
        self.align = keyword(element, "align", &[("left", 0.0), ("center", 0.5), ("right", 1.0)])?
            .unwrap_or(self.align);
        let borders =
            [("all", Border::All), ("none", Border::None), ("bottom", Border::Bottom), ("cut", Border::Cut)];
        self.border = keyword(element, "border", &borders)?.unwrap_or(self.border);
        Ok(self)
    }

    pub fn paragraph(&self, spans: &[Span]) -> Stack {
        let mut paragraph =
            Stack::new(self.x, self.width, Look { pad_top: PAD_Y, pad_bottom: PAD_Y, ..Look::default() });
        let room = self.width - 2.0 * PAD_X;
        for line in break_lines(&shape(spans), room) {
            paragraph.push(Block::Line { x: self.x + PAD_X + (room - line.width) * self.align, line });
        }
        paragraph
    }

    /// A box that holds anything: text, rows, tables and other boxes.
    pub fn frame(self, element: Element, own: &[&str]) -> Result<Stack> {
        let own = [SIZING, &["label", "shade", "valign"], own].concat();
        let setting = Self { columns: &[], ..self.inside(element, &own)? };
        let mut stack = setting.labelled(element)?;
        stack.look.border = setting.border;
        stack.look.shade = colour(element, "shade")?;
        stack.look.sink = keyword(element, "valign", &[("top", 0.0), ("middle", 0.5), ("bottom", 1.0)])?
            .unwrap_or_default();
        setting.fill(&mut stack, element.children())?;
        Ok(stack)
    }

    pub fn fill<'x>(self, stack: &mut Stack, children: impl Iterator<Item = Element<'x>>) -> Result<()> {
        let mut spans = Vec::new();
        let flush = |stack: &mut Stack, spans: &mut Vec<Span>| {
            let mut paragraph = self.paragraph(&std::mem::take(spans));
            if !stack.lead.is_empty() && stack.children().is_empty() {
                paragraph.look.pad_top = 0.0;
            }
            if !paragraph.children().is_empty() {
                stack.push(paragraph.into());
            }
        };
        for child in children {
            let block = match name(child) {
                "box" => self.frame(child, &["width"])?.into(),
                "turned" => self.inside(child, &["height"])?.turned(child)?,
                "strokes" => drawing::strokes(child, &self)?,
                "sketch" => drawing::sketch(child, &self)?,
                "qr" => drawing::qr(child, &self)?,
                "picture" => drawing::picture(child, &self)?,
                "chart" => chart::lay_out(child, &self)?.into(),
                "row" => self.row(child, 0.0)?,
                "table" => self.table(child)?.into(),
                "text" => Self { border: Border::None, ..self }.frame(child, &[])?.into(),
                _ => {
                    self.inline(child, &mut spans)?;
                    continue;
                }
            };
            flush(stack, &mut spans);
            stack.push(block);
        }
        flush(stack, &mut spans);
        Ok(())
    }

    /// Text that reads upward, for the heading of a narrow column. What would not fit is set level.
    fn turned(self, element: Element) -> Result<Block> {
        let height = number(element, "height", 20.0, 200.0)?.unwrap_or(60.0);
        let mut spans = Vec::new();
        element.children().try_for_each(|child| self.inline(child, &mut spans))?;
        let lines = break_lines(&shape(&spans), height - 2.0 * PAD_X);
        let thickness: f64 = lines.iter().map(|line| line.height).sum();
        if thickness > self.width - 1.0 {
            return Ok(self.paragraph(&spans).into());
        }
        let mut x = self.x + (self.width - thickness) / 2.0;
        let marks = lines.into_iter().map(|line| {
            x += line.height;
            Mark::TurnedText {
                baseline: x - line.height + line.baseline,
                y: height - PAD_X,
                clusters: line.clusters,
            }
        });
        Ok(Block::Drawing { height, marks: marks.collect() })
    }

    fn inline(self, node: Element, spans: &mut Vec<Span>) -> Result<()> {
        let style = match name(node) {
            _ if !node.is_element() => {
                spans.extend(
                    node.text()
                        .filter(|_| node.is_text())
                        .map(|text| Span::Text(text.to_owned(), self.style)),
                );
                return Ok(());
            }
            "b" => Style { bold: true, ..self.style },
            "label" => LABEL,
            "caption" => CAPTION,
            "br" => {
                spans.push(Span::Text(LINE_BREAK.to_string(), self.style));
                self.style
            }
            "tick" => {
                spans.push(Span::Tick(flag(node, "on")?.unwrap_or_default(), VALUE));
                self.style
            }
            _ => return Err(misplaced(node)),
        };
        let setting = Self { style, ..self }.inside(node, &["on"])?;
        node.children().try_for_each(|child| setting.inline(child, spans))
    }

    /// An empty stack with the element's label and sizing.
    fn labelled(&self, element: Element) -> Result<Stack> {
        let grow = number(element, "grow", 0.0, 1000.0)?.unwrap_or_default();
        let wished_height = number(element, "height", 0.0, 5000.0)?.unwrap_or_default();
        let mut stack = Stack::new(
            self.x,
            self.width,
            Look { grow, wished_height, keep: flag(element, "keep")?.unwrap_or_default(), ..Look::default() },
        );
        if let Some(label) = element.attribute("label").filter(|label| !label.trim().is_empty()) {
            let set =
                |text: String| Self { align: 0.0, ..*self }.paragraph(&[Span::Text(text, LABEL)]).into();
            stack.lead.push(set(label.to_owned()));
            stack.lead_again.push(set(format!("{label} {}", self.continued)));
        }
        Ok(stack)
    }

    fn row(self, element: Element, wished_height: f64) -> Result<Block> {
        let setting = self.inside(element, &[SIZING, &["link"]].concat())?;
        let look = setting.labelled(element)?.look;
        let link = number(element, "link", 1.0, 1e6)?.map(|page| page as usize);
        let boxes = elements(element)?;
        let mut cells = Vec::new();
        let mut x = self.x;
        for (cell, width) in boxes.iter().zip(setting.cell_widths(element, &boxes)?) {
            let mut stack = match name(*cell) {
                "box" => Self { x, width, ..setting }.frame(*cell, &["width", "span"])?,
                _ => return Err(misplaced(*cell)),
            };
            stack.look.grow = stack.look.grow.max(look.grow);
            let wished = if element.has_attribute("height") { look.wished_height } else { wished_height };
            stack.look.wished_height = stack.look.wished_height.max(wished);
            stack.look.link = link;
            stack.look.keep |= look.keep;
            cells.push(stack);
            x += width;
        }
        Ok(Block::Row(cells))
    }

    fn cell_widths(&self, row: Element, boxes: &[Element]) -> Result<Vec<f64>> {
        let mut columns = self.columns.iter();
        let mut shares = Vec::new();
        for cell in boxes {
            let span = number(*cell, "span", 1.0, 1000.0)?.unwrap_or(1.0) as usize;
            shares.push(match self.columns {
                [] => number(*cell, "width", 0.1, 1000.0)?.unwrap_or(1.0),
                _ => columns.by_ref().take(span).sum(),
            });
        }
        if columns.next().is_some() || shares.contains(&0.0) {
            return Err(flaw(row, Message::new("markup-columns").with("count", self.columns.len())));
        }
        Ok(self.shared_out(&shares))
    }

    fn shared_out(&self, shares: &[f64]) -> Vec<f64> {
        let total: f64 = shares.iter().sum();
        shares.iter().map(|share| self.width * share / total).collect()
    }

    fn table(self, element: Element) -> Result<Stack> {
        let columns = numbers(element, "widths", 0.1, 1000.0)?;
        let own = [SIZING, &["label", "widths", "rows", "row-height"]].concat();
        let setting = Setting { columns: &columns, ..self.inside(element, &own)? };
        let row_height = number(element, "row-height", 8.0, 500.0)?.unwrap_or(ROW_HEIGHT);
        let mut table = setting.labelled(element)?;
        table.look.border = setting.border;
        table.look.wished_rows = number(element, "rows", 0.0, 1000.0)?.unwrap_or_default() as usize;
        let mut filler = setting.empty_row(row_height);
        let (rows, others): (Vec<_>, Vec<_>) =
            elements(element)?.into_iter().partition(|child| name(*child) == "row");
        let measure = |rows: &[Element]| rows.iter().map(|row| setting.row(*row, row_height)).collect();
        for row in in_shares(&rows, ROWS_WORTH_A_THREAD, measure) {
            table.push(row?);
        }
        for child in others {
            match name(child) {
                "blank" => filler = setting.row(child, row_height)?,
                "header" => {
                    let header = Setting { style: LABEL, ..setting }.row(child, 0.0)?;
                    table.lead_again.push(header.clone());
                    table.lead.push(header);
                }
                _ => return Err(misplaced(child)),
            }
        }
        if element.has_attribute("rows") {
            if table.children().is_empty() {
                table.push(filler.clone());
            }
            table.filler = Some(filler);
        }
        Ok(table)
    }

    fn empty_row(&self, wished_height: f64) -> Block {
        let look =
            Look { border: self.border, wished_height, pad_top: wished_height.min(12.0), ..Look::default() };
        let mut x = self.x;
        let cells = self.shared_out(self.columns).into_iter().map(|width| {
            x += width;
            Stack::new(x - width, width, look)
        });
        Block::Row(cells.collect())
    }
}
