//! Printing: a form's values go through its template to markup, the markup is laid out as pages
//! of positioned marks, and the pages are drawn as a PDF. A preview is a picture of that PDF.

mod context;
mod document;
mod layout;
mod page;
mod paper;
mod pdf;
mod preview;
mod printer;
mod templates;
mod text;

pub use document::{Document, Part};
pub use paper::Paper;
pub use preview::pictures;
pub use printer::Printer;
pub use text::unprintable;
