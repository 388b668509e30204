//! Draws pages through printpdf, and finishes the file with lopdf.

mod draw;
mod finish;
mod foreign;
mod layer;
mod picture;
mod subset;

use icsdesk_forms::{Lang, Message, Result};
use printpdf::{PdfDocument, PdfSaveOptions};

pub use foreign::{append, page_sizes};
pub use layer::{Layer, Sheet};
pub use picture::check_picture;

use crate::Blobs;

pub struct Bookmark {
    pub title: String,
    /// Counted from 1.
    pub page: usize,
    pub children: Vec<Bookmark>,
}

/// The same sheets always give the same bytes.
pub fn write(
    sheets: &[Sheet],
    title: &str,
    bookmarks: &[Bookmark],
    lang: Lang,
    blobs: Blobs,
) -> Result<Vec<u8>> {
    let mut pdf = PdfDocument::new(title);
    let fonts = subset::Fonts::embed(sheets, &mut pdf)?;
    let pictures = picture::Pictures::load(sheets, blobs)?;
    pdf.pages = sheets.iter().map(|sheet| draw::page(sheet, &fonts, &pictures, sheets.len())).collect();
    let options =
        PdfSaveOptions { optimize: false, subset_fonts: false, secure: false, ..PdfSaveOptions::default() };
    let mut file = pdf.to_lopdf_document(&options, &mut Vec::new());
    drop(pdf);
    pictures.embed(&mut file).map_err(failed)?;
    foreign::replace_pages(
        &mut file,
        &sheets.iter().map(|sheet| sheet.foreign.clone()).collect::<Vec<_>>(),
        blobs,
    )?;
    finish::finish(file, title, bookmarks, lang).map_err(failed)
}

fn failed(detail: impl ToString) -> Message {
    Message::new("pdf-failed").with("detail", detail)
}
