//! Fits one chart to one area, in the largest type that will go.
//!
//! The top post is centred, with its staff on either side of the line that comes down from it.
//! Each post that reports to it heads one or more columns, in which further posts hang from a spine.
//! Every box has a place of its own and every line runs in a gutter, so nothing can overlap.

use super::block::Block;
use super::chart::Post;
use super::place::RULE;
use crate::page::{Area, Mark};
use crate::text::{Line, Span, Style, break_lines, shape};

/// The type of names, in points. Titles are a little smaller, but never under the least.
const SIZES: [f64; 9] = [16.0, 14.5, 13.0, 12.0, 11.0, 10.5, 10.0, 9.5, 9.0];
const LEAST_TITLE: f64 = 6.5;
/// In ems.
const NARROWEST_COLUMN: f64 = 9.0;
const WIDEST_COLUMN: f64 = 19.0;

/// A post that reports to the top one and those under it, or posts with no head of their own.
struct Group<'p> {
    head: Option<&'p Post>,
    members: Vec<&'p Post>,
    columns: usize,
}

pub fn fit(top: &Post, x: f64, width: f64, height: f64) -> Option<Block> {
    let (staff, line): (Vec<&Post>, Vec<&Post>) =
        top.below.iter().partition(|post| post.beside && post.below.is_empty());
    SIZES.into_iter().find_map(|size| {
        let most = ((width / size / NARROWEST_COLUMN) as usize).max(1);
        let mut groups: Vec<Group> = match line.len() <= most {
            true => line
                .iter()
                .map(|head| Group { head: Some(head), members: head.below.iter().collect(), columns: 1 })
                .collect(),
            false => vec![Group { head: None, members: line.clone(), columns: 1 }],
        };
        loop {
            let mut pen = Pen { size, marks: Vec::new(), cuts_a_word: false };
            let (bottom, tallest) = pen.chart(top, &staff, &groups, x, width);
            if bottom + size / 2.0 <= height && (!pen.cuts_a_word || size == SIZES[SIZES.len() - 1]) {
                return Some(Block::Drawing { height, marks: pen.marks });
            }
            let used: usize = groups.iter().map(|group| group.columns).sum();
            groups
                .get_mut(tallest)
                .filter(|group| used < most && group.columns < group.members.len())?
                .columns += 1;
        }
    })
}

struct Pen {
    size: f64,
    marks: Vec<Mark>,
    cuts_a_word: bool,
}

impl Pen {
    fn gap(&self) -> f64 {
        self.size * 0.55
    }

    fn line(&mut self, points: &[(f64, f64)]) {
        self.marks.push(Mark::line(points.to_vec(), RULE * 1.3));
    }

    /// Returns the chart's height, and which group reaches lowest.
    fn chart(&mut self, top: &Post, staff: &[&Post], groups: &[Group], x: f64, width: f64) -> (f64, usize) {
        let (gap, middle) = (self.gap(), x + width / 2.0);
        let own_width = (self.size * WIDEST_COLUMN).min(width / 2.0 - 3.0 * gap);
        let mut y = self.post(top, middle - own_width * 0.6, gap / 2.0, own_width * 1.2);
        let mut trunk = (y, y);
        // Staff stand in rows of as many as fit, hung from a rail on each side of the trunk.
        let per_side = (((width / 2.0 - 2.0 * gap) / (self.size * 11.0)) as usize)
            .clamp(1, staff.len().div_ceil(2).max(1));
        let pitch = ((width / 2.0 - gap) / per_side as f64).min(own_width + gap);
        for row in staff.chunks(2 * per_side) {
            let rail = y + gap;
            let mut bottom = rail;
            for (index, post) in row.iter().enumerate() {
                let offset = (index / 2) as f64 * pitch + gap;
                let left = if index % 2 == 0 { middle + offset } else { middle - offset - (pitch - gap) };
                let centre = left + (pitch - gap) / 2.0;
                self.line(&[(middle, rail), (centre, rail), (centre, rail + gap)]);
                bottom = bottom.max(self.post(post, left, rail + gap, pitch - gap));
            }
            (trunk.1, y) = (rail, bottom);
        }
        let columns: usize = groups.iter().map(|group| group.columns).sum();
        let pitch = ((width - gap) / columns.max(1) as f64).min(self.size * WIDEST_COLUMN);
        let (rail, mut left) = (y + gap, middle - pitch * columns as f64 / 2.0 + gap / 2.0);
        let mut lowest = (y, 0);
        for (index, group) in groups.iter().enumerate() {
            let bottom = self.group(group, middle, rail, left, pitch);
            lowest = if bottom > lowest.0 { (bottom, index) } else { lowest };
            left += pitch * group.columns as f64;
            trunk.1 = rail;
        }
        self.line(&[(middle, trunk.0), (middle, trunk.1)]);
        lowest
    }

    fn group(&mut self, group: &Group, mut from: f64, mut rail: f64, left: f64, pitch: f64) -> f64 {
        let (gap, mut bottom) = (self.gap(), rail);
        if let Some(head) = group.head {
            let span = pitch * group.columns as f64 - gap;
            let (width, centre) = (span.min(self.size * WIDEST_COLUMN), left + span / 2.0);
            self.line(&[(from, rail), (centre, rail), (centre, rail + gap)]);
            bottom = self.post(head, centre - width / 2.0, rail + gap, width);
            if group.columns == 1 {
                return self.hang(&group.members, left + gap / 2.0, bottom, left + span);
            }
            self.line(&[(centre, bottom), (centre, bottom + gap)]);
            (from, rail) = (centre, bottom + gap);
        }
        let per_column = group.members.len().div_ceil(group.columns).max(1);
        for (index, members) in group.members.chunks(per_column).enumerate() {
            let spine = left + pitch * index as f64;
            self.line(&[(from, rail), (spine, rail)]);
            bottom = bottom.max(self.hang(members, spine, rail, spine + pitch - gap));
        }
        bottom
    }

    /// Hangs posts one under the other from a spine. Returns the bottom of the last.
    fn hang(&mut self, posts: &[&Post], spine: f64, top: f64, right: f64) -> f64 {
        let (gap, mut y) = (self.gap(), top);
        for post in posts {
            let (left, elbow) = (spine + gap * 0.8, y + gap + self.size * 0.8);
            self.line(&[(spine, top), (spine, elbow), (left, elbow)]);
            let bottom = self.post(post, left, y + gap, right - left);
            y = self.hang(&post.below.iter().collect::<Vec<_>>(), left + gap / 2.0, bottom, right);
        }
        y
    }

    /// Draws one box. Returns its bottom.
    fn post(&mut self, post: &Post, x: f64, top: f64, width: f64) -> f64 {
        let pad = self.size * 0.25;
        let title = Style { size: (self.size * 0.76).max(LEAST_TITLE) as f32, bold: true };
        let name = Style { size: self.size as f32, bold: false };
        let mut lines: Vec<Line> = Vec::new();
        for (text, style) in
            [(&post.title, title)].into_iter().chain(post.names.iter().map(|text| (text, name)))
        {
            let clusters = shape(&[Span::Text(text.clone(), style)]);
            let mut words = clusters.split(|cluster| cluster.ink == crate::text::Ink::Space);
            self.cuts_a_word |= words.any(|word| {
                word.iter().map(|cluster| f64::from(cluster.advance)).sum::<f64>() > width - 2.0 * pad
            });
            lines.extend(break_lines(&clusters, width - 2.0 * pad));
        }
        let mut y = top + pad;
        for line in lines {
            self.marks.push(Mark::Text {
                x: x + (width - line.width) / 2.0,
                baseline: y + line.baseline,
                clusters: line.clusters,
            });
            y += line.height;
        }
        // A vacant post has room for a name to be written in.
        y += pad + if post.names.is_empty() { self.size * 1.2 } else { 0.0 };
        self.marks
            .push(Mark::Outline { area: Area { x, y: top, width, height: y - top }, weight: RULE * 1.5 });
        y
    }
}
