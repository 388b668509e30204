//! Printing: a form's values go through its template to markup, the markup is laid out as pages
//! of positioned marks, and the pages are drawn as a PDF. A preview is a picture of that PDF.

mod adapted;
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
pub use pdf::check_picture;
pub use preview::pictures;
pub use printer::Printer;
pub use templates::code_of as template_code;
pub use text::unprintable;

/// Gives a file that the incident keeps, by its SHA-256.
pub type Blobs<'a> = &'a dyn Fn(&str) -> icsdesk_forms::Result<Option<Vec<u8>>>;
