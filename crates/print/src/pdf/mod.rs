//! Draws pages through printpdf, and finishes the file with lopdf.

mod content;
mod draw;
mod finish;
mod foreign;
mod layer;
mod picture;
mod subset;

use icsdesk_forms::{Lang, Message, Result};
use printpdf::PdfDocument;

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
    let contents: Vec<Vec<u8>>;
    (pdf.pages, contents) = content::encode(sheets, &pdf, &fonts, &pictures).into_iter().unzip();
    // printpdf embeds the glyphs that it sees used. The real contents then take this one's place.
    pdf.pages.iter_mut().take(1).for_each(|first| first.ops.extend(fonts.specimen()));
    let mut file = content::to_lopdf(&pdf);
    for (page, content) in file.page_iter().zip(contents).collect::<Vec<_>>() {
        let id = *file.get_page_contents(page).first().ok_or_else(|| failed("a page has no content"))?;
        file.get_object_mut(id).and_then(lopdf::Object::as_stream_mut).map_err(failed)?.set_content(content);
    }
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
