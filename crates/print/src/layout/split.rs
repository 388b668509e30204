//! Cuts blocks across pages. Every cut makes progress, whatever the content.

use super::block::{Block, Stack, height_of};

/// Rounding must not send a block that just fits to the next page.
pub const SLACK: f64 = 1e-6;

#[derive(Clone, Copy)]
pub struct Room {
    /// What is left on this page.
    pub left: f64,
    /// What an empty page has.
    pub whole: f64,
    /// Nothing is above on this page, so the next page would be no better.
    pub at_top: bool,
}

impl Room {
    /// Blocks up to this tall go to the next page whole rather than be cut.
    fn keep_together(self) -> f64 {
        self.whole / 5.0
    }

    /// A lead taller than this is ordinary content, or it would crowd every page.
    fn tallest_lead(self) -> f64 {
        self.whole / 3.0
    }
}

impl Block {
    /// The least height that can be left at the foot of a page.
    fn least_piece(&self, room: Room) -> f64 {
        match self {
            _ if self.height() <= room.keep_together() => self.height(),
            Block::Line { .. } | Block::Drawing { .. } => self.height(),
            Block::Stack(stack) if stack.look.keep && self.height() <= room.whole * 0.9 => self.height(),
            Block::Row(cells)
                if cells.iter().any(|cell| cell.look.keep) && self.height() <= room.whole * 0.9 =>
            {
                self.height()
            }
            Block::Stack(stack) => stack.least_piece(room),
            Block::Row(cells) => cells.iter().map(|cell| cell.least_piece(room)).fold(0.0, f64::max),
        }
    }

    /// The piece for this page, and what remains.
    fn cut(self, room: Room) -> (Block, Option<Block>) {
        match self {
            Block::Line { .. } | Block::Drawing { .. } => (self, None),
            Block::Stack(mut stack) => {
                let piece = stack.take(room);
                (piece.into(), (!stack.children().is_empty()).then_some(Block::Stack(stack)))
            }
            Block::Row(mut cells) => {
                let piece = Block::Row(cells.iter_mut().map(|cell| cell.take(room)).collect());
                (piece, cells.iter().any(|cell| !cell.children().is_empty()).then_some(Block::Row(cells)))
            }
        }
    }
}

impl Stack {
    fn least_piece(&self, room: Room) -> f64 {
        match self.lead.first().filter(|_| height_of(&self.lead) > room.tallest_lead()) {
            Some(first) => self.look.pad_top + first.least_piece(room) + self.look.pad_bottom,
            None => self.overhead() + self.children().front().map_or(0.0, |first| first.least_piece(room)),
        }
    }

    /// Removes and returns as much as fits.
    pub fn take(&mut self, room: Room) -> Stack {
        if height_of(&self.lead) > room.tallest_lead() || self.least_piece(room) > room.left + SLACK {
            self.lead_again.clear();
            std::mem::take(&mut self.lead).into_iter().rev().for_each(|block| self.push_front(block));
        }
        let mut piece = Stack::new(self.x, self.width, self.look);
        piece.lead = std::mem::take(&mut self.lead);
        while let Some(child) = self.pop_front() {
            let inner = Room {
                left: room.left - piece.height(),
                at_top: room.at_top && piece.children().is_empty(),
                ..room
            };
            if child.height() <= inner.left + SLACK {
                piece.push(child);
                continue;
            }
            if !inner.at_top && child.least_piece(inner) > inner.left + SLACK {
                self.push_front(child);
                break;
            }
            let (first, rest) = child.cut(inner);
            piece.push(first);
            rest.into_iter().for_each(|rest| self.push_front(rest));
            break;
        }
        if self.children().is_empty() {
            piece.filler = self.filler.take();
        } else {
            self.lead.clone_from(&self.lead_again);
        }
        piece
    }
}
