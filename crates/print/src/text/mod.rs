//! Text: which font prints each character, how wide it is, and where lines end.

mod clean;
mod fonts;
mod lines;
mod shape;

pub use clean::{LINE_BREAK, escape_for_markup, is_invisible, unprintable};
pub use fonts::Face;
pub use lines::{Line, break_lines};
pub use shape::{Cluster, Glyph, Ink, Span, Style, shape};
