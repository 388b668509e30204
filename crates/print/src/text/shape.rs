//! Turns styled text into clusters: the smallest pieces that a line can end between.

use std::sync::Arc;

use harfrust::{Buffer, ClusterLevel, Direction, Feature, ShapeOptions, ShaperFont, Tag};
use unicode_bidi::{BidiClass, Level, ParagraphBidiInfo, bidi_class};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;
use unicode_segmentation::UnicodeSegmentation;

use super::clean::{is_invisible, is_plain};
use super::{Face, LINE_BREAK};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Style {
    pub size: f32,
    pub bold: bool,
}

pub enum Span {
    Text(String, Style),
    /// A check box, drawn with lines since a font's could be missing or look the same both ways.
    Tick(bool, Style),
}

#[derive(Debug, Clone, PartialEq)]
pub struct Cluster {
    pub ink: Ink,
    pub face: Face,
    pub size: f32,
    /// In points.
    pub advance: f32,
    /// Odd for right-to-left text.
    pub level: u8,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Ink {
    Letter(char),
    /// A space at which a line may end.
    Space,
    LineBreak,
    /// A letter with marks, or one whose form depends on its neighbours.
    Glyphs(Arc<Vec<Glyph>>),
    Tick(bool),
}

#[derive(Debug, Clone, PartialEq)]
pub struct Glyph {
    pub id: u16,
    /// From the start of the cluster, and up from the baseline, in points.
    pub x: f32,
    pub y: f32,
    /// What a search of the PDF finds here.
    pub text: String,
}

/// The width of a check box and the gap after it, in ems.
const TICK_ADVANCE: f32 = 0.9;

pub fn shape(spans: &[Span]) -> Vec<Cluster> {
    let length = |span: &Span| if let Span::Text(text, _) = span { text.len() } else { 1 };
    let mut clusters = Vec::with_capacity(spans.iter().map(length).sum());
    for span in spans {
        match span {
            Span::Tick(on, Style { size, .. }) => {
                clusters.push(Cluster {
                    ink: Ink::Tick(*on),
                    face: Face::Regular,
                    size: *size,
                    advance: size * TICK_ADVANCE,
                    level: 0,
                });
            }
            Span::Text(text, style) if text.chars().all(is_plain) => {
                clusters.extend(text.chars().map(|letter| simple(letter, *style, 0)));
            }
            Span::Text(text, style) => {
                let text: String = text.chars().filter(|letter| !is_invisible(*letter)).nfc().collect();
                text.split_inclusive(LINE_BREAK)
                    .for_each(|paragraph| shape_paragraph(paragraph, *style, &mut clusters));
            }
        }
    }
    clusters
}

/// One character as its font draws it alone. One that no font has is a visible replacement mark.
fn simple(letter: char, style: Style, level: u8) -> Cluster {
    let (ink, drawn) = match letter {
        LINE_BREAK => (Ink::LineBreak, ' '),
        '\u{a0}' | '\u{202f}' | '\u{2007}' => (Ink::Letter(' '), ' '),
        _ if letter.is_whitespace() => (Ink::Space, ' '),
        _ => (Ink::Letter(letter), letter),
    };
    match Face::having([drawn], style.bold) {
        Some(face) => Cluster {
            ink,
            face,
            size: style.size,
            advance: face.advance(drawn).unwrap_or_default() * style.size,
            level,
        },
        None => simple(char::REPLACEMENT_CHARACTER, style, level),
    }
}

fn shape_paragraph(text: &str, style: Style, clusters: &mut Vec<Cluster>) {
    let right_to_left = |letter| matches!(bidi_class(letter), BidiClass::R | BidiClass::AL);
    let levels =
        text.contains(right_to_left).then(|| ParagraphBidiInfo::new(text, Some(Level::ltr())).levels);
    // Each grapheme with its level and, if it needs shaping, the font that has all of it.
    let graphemes = text.grapheme_indices(true).map(|(at, grapheme)| {
        let level = levels.as_ref().map_or(0, |levels| levels[at].number());
        let complex = (level % 2 == 1 || grapheme.contains(is_combining_mark))
            && !grapheme.starts_with(char::is_whitespace);
        (grapheme, level, complex.then(|| Face::having(grapheme.chars(), style.bold)).flatten())
    });
    for run in graphemes.collect::<Vec<_>>().chunk_by(|one, other| (one.1, one.2) == (other.1, other.2)) {
        let (_, level, face) = run[0];
        let text: String = run.iter().map(|(grapheme, ..)| *grapheme).collect();
        match face.and_then(|face| shape_run(&text, face, style, level)) {
            Some(shaped) => clusters.extend(shaped),
            None => clusters.extend(text.chars().map(|letter| simple(letter, style, level))),
        }
    }
}

/// Shapes text in one font and one direction. The clusters come back in reading order.
fn shape_run(text: &str, face: Face, style: Style, level: u8) -> Option<Vec<Cluster>> {
    let mut buffer = Buffer::new();
    buffer.push_str(text);
    buffer.set_direction(if level % 2 == 1 { Direction::RightToLeft } else { Direction::LeftToRight });
    buffer.set_cluster_level(ClusterLevel::MonotoneCharacters);
    buffer.guess_segment_properties();
    let features = [Feature::new(Tag::new(b"liga"), 0, ..)];
    harfrust::shape(&ShaperFont::new(face.font()), &mut buffer, ShapeOptions::new().features(&features))
        .ok()?;

    let scale = style.size / f32::from(face.font().units_per_em());
    let graphemes: Vec<usize> = text.grapheme_indices(true).map(|(at, _)| at).collect();
    let mut starts: Vec<usize> =
        buffer.glyph_infos().iter().map(|info| info.cluster as usize).chain([text.len()]).collect();
    starts.sort_unstable();
    let glyphs: Vec<_> = buffer.glyph_infos().iter().zip(buffer.glyph_positions()).collect();
    let grapheme_of = |start: u32| graphemes.partition_point(|at| *at <= start as usize);
    let mut clusters = Vec::new();
    for group in
        glyphs.chunk_by(|(one, _), (other, _)| grapheme_of(one.cluster) == grapheme_of(other.cluster))
    {
        let (mut advance, mut placed, mut named) = (0.0, Vec::new(), None);
        for (info, position) in group {
            let start = info.cluster as usize;
            let end = *starts.get(starts.partition_point(|at| *at <= start))?;
            let own_text = if named.replace(start) == Some(start) { "" } else { text.get(start..end)? };
            let (x, y) = (advance + position.x_offset as f32 * scale, position.y_offset as f32 * scale);
            placed.push(Glyph { id: info.glyph_id as u16, x, y, text: own_text.to_owned() });
            advance += position.x_advance as f32 * scale;
        }
        clusters.push(Cluster { ink: Ink::Glyphs(Arc::new(placed)), face, size: style.size, advance, level });
    }
    if level % 2 == 1 {
        clusters.reverse();
    }
    Some(clusters)
}
