//! Shares out a page's spare height, and turns its blocks into marks.

use super::block::{Block, Border, Stack, height_of};
use crate::page::{Area, Mark, Path};

pub const RULE: f64 = 0.6;

impl Block {
    /// The height it would like, with room to write in.
    fn wish(&self) -> f64 {
        match self {
            Block::Line { .. } | Block::Drawing { .. } => self.height(),
            Block::Stack(stack) => stack.wish(),
            Block::Row(cells) => cells.iter().map(Stack::wish).fold(0.0, f64::max),
        }
    }

    fn grow(&self) -> f64 {
        match self {
            Block::Line { .. } | Block::Drawing { .. } => 0.0,
            Block::Stack(stack) => stack.grow(),
            Block::Row(cells) => cells.iter().map(Stack::grow).fold(0.0, f64::max),
        }
    }

    /// Whether it has rules, which must reach the bottom of the box around it.
    fn is_ruled(&self) -> bool {
        match self {
            Block::Line { .. } | Block::Drawing { .. } => false,
            Block::Stack(stack) => stack.look.border == Border::All,
            Block::Row(cells) => cells.iter().any(|cell| cell.look.border == Border::All),
        }
    }

    pub fn place(self, y: f64, height: f64, marks: &mut Vec<Mark>) {
        match self {
            Block::Line { x, line } => {
                marks.push(Mark::Text { x, baseline: y + line.baseline, clusters: line.clusters })
            }
            Block::Drawing { marks: own, .. } => marks.extend(own.into_iter().map(|mark| mark.lowered(y))),
            Block::Stack(stack) => stack.place(y, height, marks),
            Block::Row(cells) => cells.into_iter().for_each(|cell| cell.place(y, height, marks)),
        }
    }
}

impl Stack {
    fn wish(&self) -> f64 {
        let missing_rows = self.look.wished_rows.saturating_sub(self.children().len());
        let padding = self.filler.as_ref().map_or(0.0, |filler| filler.wish() * missing_rows as f64);
        let content = self.overhead() + self.children().iter().map(Block::wish).sum::<f64>() + padding;
        content.max(self.look.wished_height)
    }

    fn grow(&self) -> f64 {
        if self.look.grow > 0.0 { self.look.grow } else { self.children().iter().map(Block::grow).sum() }
    }

    pub fn place(mut self, y: f64, height: f64, marks: &mut Vec<Mark>) {
        let area = Area { x: self.x, y, width: self.width, height };
        marks.extend(self.look.shade.map(|colour| Mark::Shade { area, colour }));
        marks.extend(self.look.link.map(|page| Mark::Link { area, page }));
        match self.look.border {
            Border::All => marks.push(Mark::Outline { area, weight: RULE }),
            Border::Bottom => marks.push(Mark::line(area.corners().split_off(2), RULE)),
            Border::Cut => marks.push(Mark::Path(Path {
                points: area.corners(),
                weight: RULE,
                closed: true,
                dashed: true,
                ..Path::default()
            })),
            Border::None => {}
        }
        let room = height - self.overhead();
        let padded = self.pad_with_rows(room);
        let heights = self.share(room, padded);
        let mut top = y + self.look.pad_top;
        let sunk = (room - heights.iter().sum::<f64>()) * self.look.sink;
        let heights: Vec<f64> = self.lead.iter().map(Block::height).chain(heights).collect();
        let first_child = self.lead.len();
        for (index, (block, height)) in self.into_blocks().into_iter().zip(heights).enumerate() {
            top += if index == first_child { sunk } else { 0.0 };
            block.place(top, height, marks);
            top += height;
        }
    }

    /// Adds as many empty rows to a table as it has room for.
    fn pad_with_rows(&mut self, room: f64) -> bool {
        let Some(filler) = self.filler.take() else { return false };
        let spare = room - self.children().iter().map(Block::wish).sum::<f64>();
        let tightest = (room - height_of(self.children())) / filler.height().max(1.0);
        let count = (spare / filler.wish().max(8.0)).round().min(tightest.floor()).max(0.0);
        (0..count as usize).for_each(|_| self.push(filler.clone()));
        true
    }

    /// The height of each child: first their wishes, as far as there is room, then their growth.
    fn share(&self, room: f64, evenly: bool) -> Vec<f64> {
        let children = self.children();
        let natural = height_of(children);
        let wished: f64 = children.iter().map(Block::wish).sum();
        let granted =
            if wished > natural { ((room - natural) / (wished - natural)).clamp(0.0, 1.0) } else { 0.0 };
        let mut weights: Vec<f64> =
            children.iter().map(|child| if evenly { 1.0 } else { child.grow() }).collect();
        if let (true, Some(last)) = (weights.iter().all(|weight| *weight == 0.0), weights.last_mut()) {
            *last = if children.back().is_some_and(Block::is_ruled) { 1.0 } else { 0.0 };
        }
        let per_weight = (room - wished).max(0.0) / weights.iter().sum::<f64>().max(f64::EPSILON);
        let height = |(child, weight): (&Block, f64)| {
            child.height() + (child.wish() - child.height()) * granted + weight * per_weight
        };
        children.iter().zip(weights).map(height).collect()
    }
}
