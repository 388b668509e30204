//! The embedded fonts, and the order in which they are tried.

use std::sync::OnceLock;

use harfrust::{Font, GlyphId};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Face {
    Regular,
    Bold,
    Syllabics,
    Fallback,
}

struct Loaded {
    font: Font,
    /// The advances of the first code points, which are nearly all that forms hold.
    common: Vec<Option<f32>>,
}

macro_rules! font_file {
    ($name:literal) => {
        ($name, include_bytes!(concat!("../../../../templates/fonts/", $name, ".ttf")))
    };
}

static FILES: [(&str, &[u8]); 4] = [
    font_file!("LiberationSans-Regular"),
    font_file!("LiberationSans-Bold"),
    font_file!("NotoSansCanadianAboriginal-Regular"),
    font_file!("DejaVuSans"),
];

impl Face {
    /// The first font that has all these characters.
    pub fn having(letters: impl IntoIterator<Item = char> + Clone, bold: bool) -> Option<Face> {
        let order = [Face::Bold, Face::Regular, Face::Syllabics, Face::Fallback];
        let has_all = |face: &Face| letters.clone().into_iter().all(|letter| face.advance(letter).is_some());
        order.into_iter().skip(usize::from(!bold)).find(has_all)
    }

    pub fn name(self) -> &'static str {
        FILES[self as usize].0
    }

    pub fn bytes(self) -> &'static [u8] {
        FILES[self as usize].1
    }

    fn loaded(self) -> &'static Loaded {
        static LOADED: [OnceLock<Loaded>; 4] = [const { OnceLock::new() }; 4];
        LOADED[self as usize].get_or_init(|| {
            let font = Font::new(self.bytes(), 0).expect("the embedded fonts are valid");
            Loaded { common: ('\0'..'\u{180}').map(|letter| advance_in(&font, letter)).collect(), font }
        })
    }

    pub fn font(self) -> &'static Font {
        &self.loaded().font
    }

    pub fn glyph(self, letter: char) -> Option<u16> {
        glyph_in(self.font(), letter).map(|glyph| glyph.to_u32() as u16)
    }

    /// In ems. `None` if the font lacks the character.
    pub fn advance(self, letter: char) -> Option<f32> {
        let loaded = self.loaded();
        loaded.common.get(letter as usize).copied().unwrap_or_else(|| advance_in(&loaded.font, letter))
    }
}

fn glyph_in(font: &Font, letter: char) -> Option<GlyphId> {
    font.charmap().map_unicode(letter).filter(|glyph| glyph.to_u32() != 0)
}

fn advance_in(font: &Font, letter: char) -> Option<f32> {
    Some(font.glyph_metrics().h_advance(glyph_in(font, letter)?) / f32::from(font.units_per_em()))
}
