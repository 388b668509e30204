//! The paginator. Markup is measured into blocks at their natural height, the blocks are split
//! over pages, and only then is each page's spare height shared out. So room for handwriting
//! never pushes a form onto another page.

mod block;
mod chart;
mod chart_fit;
mod drawing;
mod element;
mod margins;
mod measure;
mod place;
mod sheet;
mod split;

pub use margins::{Margins, margins, words};
pub use sheet::{Letterhead, lay_out};
