//! Embeds only the glyphs that a document uses.

use std::collections::BTreeMap;

use harfrust::GlyphId;
use icsdesk_forms::Result;
use printpdf::{
    Codepoint, FontId, FontMetrics, Op, ParsedFont, PdfDocument, PdfFont, PdfFontHandle, Pt, TextItem,
};
use sha2::{Digest, Sha256};
use subsetter::GlyphRemapper;

use super::{Sheet, failed};
use crate::page::Mark;
use crate::text::{Face, Glyph, Ink};

pub struct Fonts(BTreeMap<Face, Subset>);

#[derive(Default)]
struct Subset {
    /// With their ids in the subset, once it is built.
    letters: BTreeMap<char, u16>,
    /// The text behind each glyph, by its id in the whole font.
    texts: BTreeMap<u16, String>,
    ids: GlyphRemapper,
}

pub fn font_id(face: Face) -> FontId {
    FontId(format!("T{}", face as usize))
}

impl Fonts {
    pub fn embed(sheets: &[Sheet], pdf: &mut PdfDocument) -> Result<Self> {
        let mut subsets: BTreeMap<Face, Subset> = BTreeMap::new();
        // The face in which each common letter was last met, which spares a search for nearly all.
        let mut met = [None; 256];
        for mark in sheets.iter().flat_map(Sheet::marks) {
            let (Mark::Text { clusters, .. } | Mark::TurnedText { clusters, .. }) = mark else { continue };
            for cluster in clusters {
                let code = match cluster.ink {
                    Ink::Letter(letter) => letter as usize,
                    Ink::Space => ' ' as usize,
                    _ => usize::MAX,
                };
                if met.get_mut(code).is_some_and(|met| met.replace(cluster.face) == Some(cluster.face)) {
                    continue;
                }
                let subset = subsets.entry(cluster.face).or_default();
                match &cluster.ink {
                    Ink::Letter(letter) => _ = subset.letters.insert(*letter, 0),
                    Ink::Space => _ = subset.letters.insert(' ', 0),
                    Ink::Glyphs(glyphs) => {
                        subset.texts.extend(glyphs.iter().map(|glyph| (glyph.id, glyph.text.clone())))
                    }
                    Ink::LineBreak | Ink::Tick(_) => {}
                }
            }
        }
        for (face, subset) in &mut subsets {
            pdf.resources.fonts.map.insert(font_id(*face), PdfFont::new(subset.build(*face)?));
        }
        Ok(Self(subsets))
    }

    /// Operations that show every glyph once.
    pub fn specimen(&self) -> Vec<Op> {
        let shown = self.0.iter().flat_map(|(face, subset)| {
            let glyphs = subset.texts.keys().filter_map(|glyph| subset.codepoint(*glyph)).collect();
            let font = PdfFontHandle::External(font_id(*face));
            [Op::SetFont { font, size: Pt(1.0) }, Op::ShowText { items: vec![TextItem::GlyphIds(glyphs)] }]
        });
        [Op::StartTextSection].into_iter().chain(shown).chain([Op::EndTextSection]).collect()
    }

    /// Letters as a page shows them: two bytes each.
    pub fn encode(&self, face: Face, letters: impl ExactSizeIterator<Item = char>) -> Vec<u8> {
        let (subset, mut bytes) = (self.0.get(&face), Vec::with_capacity(2 * letters.len()));
        let id = |letter| subset.and_then(|subset| subset.letters.get(&letter).copied()).unwrap_or_default();
        letters.for_each(|letter| bytes.extend(id(letter).to_be_bytes()));
        bytes
    }

    pub fn codepoint(&self, face: Face, glyph: &Glyph) -> Option<Codepoint> {
        self.0.get(&face)?.codepoint(glyph.id)
    }
}

impl Subset {
    fn codepoint(&self, glyph: u16) -> Option<Codepoint> {
        Some(Codepoint::with_cid(self.ids.get(glyph)?, 0.0, self.texts.get(&glyph)?.clone()))
    }

    fn build(&mut self, face: Face) -> Result<ParsedFont> {
        let letters: Vec<(char, u16)> =
            self.letters.keys().filter_map(|letter| Some((*letter, face.glyph(*letter)?))).collect();
        // A letter's own meaning wins over the one that shaping lent its glyph, as to a mirrored bracket.
        self.texts.extend(letters.iter().rev().map(|(letter, glyph)| (*glyph, letter.to_string())));
        let metrics = face.font().glyph_metrics();
        let widths = self
            .texts
            .keys()
            .map(|glyph| (self.ids.remap(*glyph), metrics.h_advance(GlyphId::from(*glyph)) as u16));
        let widths = widths.collect();
        self.letters = letters.iter().map(|(letter, glyph)| (*letter, self.ids.remap(*glyph))).collect();
        let codes = self.letters.iter().map(|(letter, id)| (u32::from(*letter), *id)).collect();
        let bytes = subsetter::subset(face.bytes(), 0, &self.ids).map_err(failed)?;
        let tag: String =
            Sha256::digest(&bytes).iter().take(6).map(|byte| char::from(b'A' + byte % 26)).collect();
        let em = face.font().units_per_em();
        // One height for all fonts, so that a selection in a viewer keeps to its own line.
        let extent =
            FontMetrics { ascent: (f32::from(em) * 0.905) as i16, descent: (f32::from(em) * -0.212) as i16 };
        let mut font = ParsedFont::with_glyph_data(
            bytes,
            0,
            Some(format!("{tag}+{}", face.name())),
            codes,
            widths,
            em,
            extent,
        );
        let bounds = &mut font.pdf_font_metrics;
        (bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max) =
            (em as i16 / -2, em as i16 / -3, em as i16 * 2, em as i16);
        Ok(font)
    }
}
