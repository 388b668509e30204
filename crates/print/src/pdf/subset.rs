//! Embeds only the glyphs that a document uses.

use std::collections::{BTreeMap, BTreeSet};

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
    letters: BTreeSet<char>,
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
        for mark in sheets.iter().flat_map(Sheet::marks) {
            let (Mark::Text { clusters, .. } | Mark::TurnedText { clusters, .. }) = mark else { continue };
            for cluster in clusters {
                let subset = subsets.entry(cluster.face).or_default();
                match &cluster.ink {
                    Ink::Letter(letter) => _ = subset.letters.insert(*letter),
                    Ink::Space => _ = subset.letters.insert(' '),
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
            self.letters.iter().filter_map(|letter| Some((*letter, face.glyph(*letter)?))).collect();
        // A letter's own meaning wins over the one that shaping lent its glyph, as to a mirrored bracket.
        self.texts.extend(letters.iter().rev().map(|(letter, glyph)| (*glyph, letter.to_string())));
        let metrics = face.font().glyph_metrics();
        let widths = self
            .texts
            .keys()
            .map(|glyph| (self.ids.remap(*glyph), metrics.h_advance(GlyphId::from(*glyph)) as u16));
        let widths = widths.collect();
        let codes =
            letters.iter().map(|(letter, glyph)| (u32::from(*letter), self.ids.remap(*glyph))).collect();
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
