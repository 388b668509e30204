//! Pictures in a PDF, at their full resolution. A JPEG goes in as it is.

use std::collections::BTreeMap;
use std::io::Cursor;

use icsdesk_forms::{Message, Result};
use image::metadata::Orientation;
use image::{DynamicImage, ExtendedColorType, ImageDecoder, ImageFormat, ImageReader};
use lopdf::{Document, Stream, dictionary};

use super::Sheet;
use crate::Blobs;
use crate::page::Mark;

pub struct Picture {
    stream: Stream,
    /// As it is seen, once turned the way its camera was held.
    pub size: (f64, f64),
    orientation: Orientation,
}

pub struct Pictures(BTreeMap<String, Picture>);

fn unreadable(detail: impl ToString) -> Message {
    Message::new("picture-unreadable").with("detail", detail)
}

/// The picture's size in pixels. It is decoded whole, so that a damaged one is refused now.
pub fn check_picture(bytes: &[u8]) -> Result<(f64, f64)> {
    let picture = Picture::read(bytes.to_vec())?;
    let ends = bytes.starts_with(b"\x89PNG")
        || bytes.windows(2).rposition(|pair| pair == b"\xff\xd9")
            > bytes.windows(2).rposition(|pair| pair == b"\xff\xda");
    image::load_from_memory(bytes).map_err(unreadable).and(if ends {
        Ok(picture.size)
    } else {
        Err(Message::new("picture-cut-short"))
    })
}

impl Picture {
    fn read(bytes: Vec<u8>) -> Result<Self> {
        let reader = ImageReader::new(Cursor::new(&bytes)).with_guessed_format().map_err(unreadable)?;
        let format = reader.format().filter(|format| matches!(format, ImageFormat::Png | ImageFormat::Jpeg));
        let format = format.ok_or_else(|| Message::new("picture-format"))?;
        let mut decoder = reader.into_decoder().map_err(unreadable)?;
        let ((width, height), orientation) =
            (decoder.dimensions(), decoder.orientation().map_err(unreadable)?);
        if decoder.total_bytes() > 500_000_000 {
            return Err(Message::new("picture-too-large").with("width", width).with("height", height));
        }
        let mut image = dictionary! { "Type" => "XObject", "Subtype" => "Image", "Width" => width, "Height" => height, "BitsPerComponent" => 8 };
        let passes = format == ImageFormat::Jpeg
            && matches!(
                (components(&bytes), decoder.original_color_type()),
                (Some(3), _) | (Some(1), ExtendedColorType::L8)
            );
        let stream = if passes {
            image.set("ColorSpace", if components(&bytes) == Some(1) { "DeviceGray" } else { "DeviceRGB" });
            image.set("Filter", "DCTDecode");
            drop(decoder);
            Stream::new(image, bytes)
        } else {
            image.set("ColorSpace", "DeviceRGB");
            let pixels = DynamicImage::from_decoder(decoder).map_err(unreadable)?.into_rgba8();
            let on_white =
                |value: u8, alpha: u8| (255 - (255 - u16::from(value)) * u16::from(alpha) / 255) as u8;
            Stream::new(
                image,
                pixels
                    .pixels()
                    .flat_map(|pixel| [0, 1, 2].map(|channel| on_white(pixel[channel], pixel[3])))
                    .collect(),
            )
        };
        let sideways = orientation.to_exif() >= 5;
        let size = if sideways { (height.into(), width.into()) } else { (width.into(), height.into()) };
        Ok(Self { stream, size, orientation })
    }

    /// The matrix that draws it upright in a rectangle, given from its bottom left corner.
    pub fn matrix(&self, x: f64, y: f64, width: f64, height: f64) -> [f64; 6] {
        let [a, b, c, d, e, f] = match self.orientation {
            Orientation::NoTransforms => [1, 0, 0, 1, 0, 0],
            Orientation::FlipHorizontal => [-1, 0, 0, 1, 1, 0],
            Orientation::Rotate180 => [-1, 0, 0, -1, 1, 1],
            Orientation::FlipVertical => [1, 0, 0, -1, 0, 1],
            Orientation::Rotate90FlipH => [0, -1, -1, 0, 1, 1],
            Orientation::Rotate90 => [0, -1, 1, 0, 0, 1],
            Orientation::Rotate270FlipH => [0, 1, 1, 0, 0, 0],
            Orientation::Rotate270 => [0, 1, -1, 0, 1, 0],
        }
        .map(f64::from);
        [a * width, b * height, c * width, d * height, x + e * width, y + f * height]
    }
}

/// How many colour components a JPEG has. With four (CMYK) it must be converted.
fn components(jpeg: &[u8]) -> Option<u8> {
    let mut at = 2;
    loop {
        match *jpeg.get(at..at + 4)? {
            [0xff, 0xc0..=0xc2, ..] => return jpeg.get(at + 9).copied(),
            [0xff, _, high, low] => at += 2 + usize::from(u16::from_be_bytes([high, low])),
            _ => return None,
        }
    }
}

/// A picture's name among a page's resources.
pub fn resource_name(name: &str) -> String {
    format!("P{}", &icsdesk_incident::sha256(name.as_bytes())[..16])
}

impl Pictures {
    pub fn load(sheets: &[Sheet], blobs: Blobs) -> Result<Self> {
        let mut pictures = BTreeMap::new();
        for mark in sheets.iter().flat_map(Sheet::marks) {
            if let Mark::Picture { name, .. } = mark
                && !pictures.contains_key(name)
            {
                let bytes =
                    blobs(name)?.ok_or_else(|| Message::new("picture-missing").quoting("name", name))?;
                pictures.insert(name.clone(), Picture::read(bytes)?);
            }
        }
        Ok(Self(pictures))
    }

    pub fn get(&self, name: &str) -> Option<&Picture> {
        self.0.get(name)
    }

    /// printpdf would shrink them, so they are added to the resources that its pages share.
    pub fn embed(self, file: &mut Document) -> lopdf::Result<()> {
        let Some(page) = file.page_iter().next() else { return Ok(()) };
        let resources = file.get_dictionary(page)?.get(b"Resources")?.as_reference()?;
        let shared = file.get_dictionary(resources)?.get(b"XObject")?.as_reference()?;
        for (name, picture) in self.0 {
            let id = file.add_object(picture.stream);
            file.get_dictionary_mut(shared)?.set(resource_name(&name), id);
        }
        Ok(())
    }
}
