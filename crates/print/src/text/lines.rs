//! Breaks clusters into lines. A line ends at a space, so that a frequency or a unit's name stays
//! whole. Only a word wider than the line is cut: where Unicode allows if it can be, else anywhere.

use unicode_bidi::{BidiInfo, Level};

use super::{Cluster, Ink};

const LEADING: f64 = 1.2;

#[derive(Debug, Clone)]
pub struct Line {
    /// From left to right.
    pub clusters: Vec<Cluster>,
    pub width: f64,
    pub height: f64,
    /// From the top of the line.
    pub baseline: f64,
}

fn width_of(clusters: &[Cluster]) -> f64 {
    clusters.iter().map(|cluster| f64::from(cluster.advance)).sum()
}

pub fn break_lines(clusters: &[Cluster], width: f64) -> Vec<Line> {
    let blank = |cluster: &Cluster| matches!(cluster.ink, Ink::Space | Ink::LineBreak);
    let start = clusters.iter().position(|cluster| !blank(cluster));
    let end = clusters.iter().rposition(|cluster| !blank(cluster));
    let Some((start, end)) = start.zip(end) else { return Vec::new() };
    let mut filler =
        Filler { width, lines: Vec::new(), current: Vec::new(), used: 0.0, size: clusters[start].size };
    let mut space = None;
    for piece in clusters[start..=end].chunk_by(|one, other| !blank(one) && !blank(other)) {
        match piece[0].ink {
            Ink::LineBreak => filler.end_line(),
            Ink::Space => space = Some(&piece[0]),
            _ => filler.word(space.take(), piece),
        }
    }
    filler.end_line();
    filler.lines
}

struct Filler {
    width: f64,
    lines: Vec<Line>,
    current: Vec<Cluster>,
    used: f64,
    /// The height of an empty line.
    size: f32,
}

impl Filler {
    fn word(&mut self, space: Option<&Cluster>, word: &[Cluster]) {
        if let Some(space) = space.filter(|_| !self.current.is_empty()) {
            if self.used + f64::from(space.advance) + width_of(word) > self.width {
                self.end_line();
            } else {
                self.push(std::slice::from_ref(space));
            }
        }
        if width_of(word) <= self.width {
            return self.push(word);
        }
        for part in break_opportunities(word) {
            if width_of(part) <= self.width {
                self.push(part);
            } else {
                part.chunks(1).for_each(|cluster| self.push(cluster));
            }
        }
    }

    /// Adds clusters that must stay together, on a new line if this one has no room.
    fn push(&mut self, clusters: &[Cluster]) {
        let width = width_of(clusters);
        if self.used + width > self.width + 1e-6 && !self.current.is_empty() {
            self.end_line();
        }
        self.used += width;
        self.current.extend_from_slice(clusters);
    }

    fn end_line(&mut self) {
        // A copy has no spare room, which adds up over a long log.
        let mut clusters = self.current.clone();
        self.current.clear();
        if clusters.iter().any(|cluster| cluster.level > 0) {
            let levels: Vec<Level> = clusters.iter().map(|cluster| Level::from(cluster.level)).collect();
            clusters =
                BidiInfo::reorder_visual(&levels).into_iter().map(|index| clusters[index].clone()).collect();
        }
        self.size = clusters.iter().map(|cluster| cluster.size).reduce(f32::max).unwrap_or(self.size);
        let size = f64::from(self.size);
        self.lines.push(Line {
            clusters,
            width: std::mem::take(&mut self.used),
            height: size * LEADING,
            baseline: size * 0.94,
        });
    }
}

fn break_opportunities(word: &[Cluster]) -> Vec<&[Cluster]> {
    let text: String =
        word.iter().map(|cluster| if let Ink::Letter(letter) = cluster.ink { letter } else { 'a' }).collect();
    let (mut rest, mut from) = (word, 0);
    let parts = unicode_linebreak::linebreaks(&text).map(|(to, _)| {
        let part;
        (part, rest) = rest.split_at(text[from..to].chars().count());
        from = to;
        part
    });
    parts.collect()
}
