//! Measured content. Widths and horizontal positions are final; heights are the least that fit.

use std::collections::VecDeque;

use crate::page::{Colour, Mark};
use crate::text::Line;

#[derive(Debug, Clone)]
pub enum Block {
    Line {
        x: f64,
        line: Line,
    },
    /// Marks that are never split, measured down from its own top.
    Drawing {
        height: f64,
        marks: Vec<Mark>,
    },
    Stack(Box<Stack>),
    /// Cells side by side, all as tall as the tallest.
    Row(Vec<Stack>),
}

/// Blocks one above the other: a box, a table or a paragraph.
#[derive(Debug, Clone, Default)]
pub struct Stack {
    pub x: f64,
    pub width: f64,
    pub look: Look,
    /// A label and a table's header, which stay with what follows them.
    pub lead: Vec<Block>,
    /// The lead on continuation pages.
    pub lead_again: Vec<Block>,
    children: VecDeque<Block>,
    children_height: f64,
    /// For a table, the empty row that pads it.
    pub filler: Option<Block>,
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Look {
    pub border: Border,
    pub shade: Option<Colour>,
    /// It is cut across pages only if it is taller than one.
    pub keep: bool,
    pub pad_top: f64,
    pub pad_bottom: f64,
    /// Its share of a page's spare height.
    pub grow: f64,
    /// The height it would like, if the page has room.
    pub wished_height: f64,
    /// For a table, the number of rows it would like.
    pub wished_rows: usize,
    /// Where its content sits in spare height, from 0 (top) to 1 (bottom).
    pub sink: f64,
    pub link: Option<usize>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub enum Border {
    #[default]
    None,
    All,
    Bottom,
    /// Dashed, for scissors.
    Cut,
}

pub fn height_of<'b>(blocks: impl IntoIterator<Item = &'b Block>) -> f64 {
    blocks.into_iter().map(Block::height).sum()
}

impl Block {
    pub fn height(&self) -> f64 {
        match self {
            Block::Line { line, .. } => line.height,
            Block::Drawing { height, .. } => *height,
            Block::Stack(stack) => stack.height(),
            Block::Row(cells) => cells.iter().map(Stack::height).fold(0.0, f64::max),
        }
    }
}

impl From<Stack> for Block {
    fn from(stack: Stack) -> Self {
        Block::Stack(Box::new(stack))
    }
}

impl Stack {
    pub fn new(x: f64, width: f64, look: Look) -> Self {
        Self { x, width, look, ..Self::default() }
    }

    pub fn children(&self) -> &VecDeque<Block> {
        &self.children
    }

    pub fn into_blocks(self) -> Vec<Block> {
        self.lead.into_iter().chain(self.children).collect()
    }

    pub fn push(&mut self, block: Block) {
        self.children_height += block.height();
        // Most stacks hold one block, and would otherwise be given room for four.
        self.children.reserve_exact(usize::from(self.children.is_empty()));
        self.children.push_back(block);
    }

    pub fn push_front(&mut self, block: Block) {
        self.children_height += block.height();
        self.children.push_front(block);
    }

    pub fn pop_front(&mut self) -> Option<Block> {
        let block = self.children.pop_front()?;
        self.children_height =
            if self.children.is_empty() { 0.0 } else { self.children_height - block.height() };
        Some(block)
    }

    /// The height of everything but its children.
    pub fn overhead(&self) -> f64 {
        self.look.pad_top + height_of(&self.lead) + self.look.pad_bottom
    }

    pub fn height(&self) -> f64 {
        self.overhead() + self.children_height
    }
}
