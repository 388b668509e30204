//! Printing: a form's values go through its template to markup, the markup is laid out as pages
//! of positioned marks, and the pages are drawn as a PDF. A preview is a picture of that PDF.

mod adapted;
mod assemble;
mod attachment;
mod context;
mod document;
mod layout;
mod page;
mod paper;
mod parallel;
mod pdf;
mod preview;
mod printer;
mod templates;
mod text;
mod tile;

pub use assemble::{Edition, titled};
pub use attachment::describe as describe_attachment;
pub use context::moment;
pub use document::{Document, Part};
pub use paper::Paper;
pub use pdf::{append, check_picture};
pub use preview::{first_page_size, page_count, picture};
pub use printer::Printer;
pub use templates::{code_of as template_code, serve_templates_if_asked};
pub use text::unprintable;

/// Gives a file that the incident keeps, by its SHA-256.
pub type Blobs<'a> = &'a dyn Fn(&str) -> icsdesk_forms::Result<Option<Vec<u8>>>;
