//! Pictures of a finished PDF, so that what is previewed is what is printed.

use hayro::hayro_interpret::InterpreterSettings;
use hayro::hayro_syntax::Pdf;
use hayro::vello_cpu::color::palette::css::WHITE;
use hayro::{PixmapSettings, RenderCache, RenderSettings};
use icsdesk_forms::{Message, Result};

/// Each page as a PNG that is `width` pixels across.
pub fn pictures(pdf: Vec<u8>, width: u32) -> Result<Vec<Vec<u8>>> {
    let failed = |detail: String| Message::new("pdf-failed").with("detail", detail);
    let pdf = Pdf::new(pdf).map_err(|error| failed(format!("{error:?}")))?;
    let cache = RenderCache::new();
    let pictures = pdf.pages().iter().map(|page| {
        let scale = width.clamp(50, 4000) as f32 / page.render_dimensions().0;
        let size = PixmapSettings { x_scale: scale, y_scale: scale, bg_color: WHITE };
        // Hinting distorts the smallest labels at the size of a side pane.
        let quality = RenderSettings { hinting: false, ..RenderSettings::default() };
        let pixels = hayro::render(page, &cache, &InterpreterSettings::default(), &quality, &size);
        pixels.into_png().map_err(|error| failed(error.to_string()))
    });
    pictures.collect()
}
