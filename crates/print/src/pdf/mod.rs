//! Draws pages through printpdf, and finishes the file with lopdf.

mod draw;
mod finish;
mod subset;

use icsdesk_forms::{Lang, Message, Result};
use printpdf::{PdfDocument, PdfSaveOptions};

use crate::Paper;
use crate::page::Mark;

/// A page's marks, in as many runs as they come in.
pub struct Sheet<'a> {
    pub paper: Paper,
    pub marks: Vec<&'a Mark>,
}

pub struct Bookmark {
    pub title: String,
    /// Counted from 1.
    pub page: usize,
    pub children: Vec<Bookmark>,
}

/// The same sheets always give the same bytes.
pub fn write(sheets: &[Sheet], title: &str, bookmarks: &[Bookmark], lang: Lang) -> Result<Vec<u8>> {
    let mut pdf = PdfDocument::new(title);
    let fonts = subset::Fonts::embed(sheets, &mut pdf)?;
    pdf.pages = sheets.iter().map(|sheet| draw::page(sheet, &fonts, sheets.len())).collect();
    let options = PdfSaveOptions { optimize: false, subset_fonts: false, ..PdfSaveOptions::default() };
    let file = pdf.to_lopdf_document(&options, &mut Vec::new());
    drop(pdf);
    finish::finish(file, title, bookmarks, lang).map_err(failed)
}

fn failed(detail: impl ToString) -> Message {
    Message::new("pdf-failed").with("detail", detail)
}
