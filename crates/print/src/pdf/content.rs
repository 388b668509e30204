//! The pages' drawing instructions as bytes. printpdf holds all of a document's operations at
//! once, so it is given a few pages at a time, on several threads if there are many.

use printpdf::{Op, PdfDocument, PdfPage, PdfSaveOptions};

use super::picture::Pictures;
use super::subset::Fonts;
use super::{Sheet, draw};
use crate::parallel::in_shares;

const PAGES_AT_ONCE: usize = 6;
const WORTH_A_THREAD: usize = 48;

pub fn to_lopdf(pdf: &PdfDocument) -> lopdf::Document {
    let options =
        PdfSaveOptions { optimize: false, subset_fonts: false, secure: false, ..PdfSaveOptions::default() };
    pdf.to_lopdf_document(&options, &mut Vec::new())
}

/// For each sheet, a page that has only its links, and that page's content. `empty` has the fonts.
pub fn encode(
    sheets: &[Sheet],
    empty: &PdfDocument,
    fonts: &Fonts,
    pictures: &Pictures,
) -> Vec<(PdfPage, Vec<u8>)> {
    let batch = |batch: &[Sheet]| {
        let pages = batch.iter().map(|sheet| draw::page(sheet, fonts, pictures, sheets.len())).collect();
        let mut pdf = PdfDocument { pages, ..empty.clone() };
        let links = |page: &mut PdfPage| {
            page.ops.extract_if(.., |op| matches!(op, Op::LinkAnnotation { .. })).collect()
        };
        let links: Vec<Vec<Op>> = pdf.pages.iter_mut().map(links).collect();
        let file = to_lopdf(&pdf);
        let contents = file.page_iter().map(|page| file.get_page_content(page));
        let pages = pdf.pages.into_iter().zip(links).map(|(page, ops)| PdfPage { ops, ..page });
        pages.zip(contents).collect::<Vec<_>>()
    };
    in_shares(sheets, WORTH_A_THREAD, |share| share.chunks(PAGES_AT_ONCE).flat_map(batch).collect())
}
