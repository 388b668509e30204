//! Pictures of a finished PDF, so that what is previewed is what is printed.

use hayro::hayro_interpret::InterpreterSettings;
use hayro::hayro_syntax::Pdf;
use hayro::vello_cpu::color::palette::css::WHITE;
use hayro::{PixmapSettings, RenderCache, RenderSettings};
use icsdesk_forms::{Message, Result};

pub fn page_count(pdf: &[u8]) -> usize {
    Pdf::new(pdf.to_vec()).map_or(0, |pdf| pdf.pages().len())
}

/// In points.
pub fn first_page_size(pdf: &[u8]) -> Option<(f32, f32)> {
    Some(Pdf::new(pdf.to_vec()).ok()?.pages().first()?.render_dimensions())
}

/// A page, counted from 0, as a PNG that is `width` pixels across.
pub fn picture(pdf: Vec<u8>, page: usize, width: u32) -> Result<Vec<u8>> {
    let failed = |detail: String| Message::new("pdf-failed").with("detail", detail);
    let pdf = Pdf::new(pdf).map_err(|error| failed(format!("{error:?}")))?;
    let page = pdf.pages().get(page).ok_or_else(|| Message::new("plan-empty"))?;
    let (across, down) = page.render_dimensions();
    let scale = (width.clamp(50, 4000) as f32 / across).min(8000.0 / down);
    let size = PixmapSettings { x_scale: scale, y_scale: scale, bg_color: WHITE };
    // Hinting distorts the smallest labels at the size of a side pane.
    let quality = RenderSettings { hinting: false, ..RenderSettings::default() };
    let pixels = hayro::render(page, &RenderCache::new(), &InterpreterSettings::default(), &quality, &size);
    pixels.into_png().map_err(|error| failed(error.to_string()))
}
