//! A PDF or a picture as pages of the plan.

use icsdesk_forms::calc::Place;
use icsdesk_forms::names::excerpt;
use icsdesk_forms::{Message, Result};
use icsdesk_incident::Node;

use crate::page::{Area, Foreign, Mark, Page};
use crate::{Paper, Part, pdf};

/// Checks a file, and describes it as the plan keeps it: `pdf` or `picture`, then the size of each
/// page in points, or of the picture in pixels. Laying out a plan then never has to open the file.
pub fn describe(bytes: &[u8]) -> Result<String> {
    let is_pdf = bytes[..bytes.len().min(1024)].windows(5).any(|window| window == b"%PDF-");
    let (kind, sizes) = match is_pdf {
        true => ("pdf", pdf::page_sizes(bytes)?),
        false if bytes.starts_with(b"\x89PNG") || bytes.starts_with(b"\xff\xd8") => {
            ("picture", pdf::check_picture(bytes).map(|(width, height)| vec![Paper { width, height }])?)
        }
        false => return Err(Message::new("attachment-format")),
    };
    Ok(sizes
        .iter()
        .fold(kind.to_owned(), |text, size| format!("{text} {:.2}x{:.2}", size.width, size.height)))
}

pub fn part(row: &Node, paper: Paper) -> Result<Part> {
    let (file, shape) = (row.text_of("file"), row.text_of("shape"));
    let size = |size: &str| {
        let (width, height) = size.split_once('x')?;
        Some(Paper { width: width.parse().ok()?, height: height.parse().ok()? })
            .filter(|size| size.width >= 1.0 && size.height >= 1.0)
    };
    let sizes: Option<Vec<Paper>> = shape.split(' ').skip(1).map(size).collect();
    let sizes = sizes
        .filter(|sizes| !sizes.is_empty())
        .ok_or_else(|| Message::new("attachment-missing").quoting("name", &row.name()))?;
    let page = |(index, size): (usize, Paper)| {
        if shape.starts_with("pdf") {
            // The page number grows with a large map, and shrinks to fit a small cutting.
            let upright = Paper { width: size.width.min(size.height), height: size.width.max(size.height) };
            let scale = upright.enlargement().min(size.width / 420.0).min(size.height / 120.0);
            return Page {
                paper: size.scaled(1.0 / scale),
                scale,
                marks: Vec::new(),
                foreign: Some(Foreign { file: file.clone(), index }),
            };
        }
        let paper = if size.width > size.height { paper.turned() } else { paper };
        let area = Area { x: 36.0, y: 52.0, width: paper.width - 72.0, height: paper.height - 98.0 };
        let mut marks = crate::layout::words(
            &excerpt(&row.name()),
            11.0,
            Area { x: 114.0, y: 22.0, width: paper.width - 228.0, height: 28.0 },
            0.5,
        );
        marks.push(Mark::Picture { area, name: file.clone(), align: 0.5 });
        Page { paper, scale: 1.0, marks, foreign: None }
    };
    Ok(Part {
        title: excerpt(&row.name()),
        pages: sizes.into_iter().enumerate().map(page).collect(),
        ..Part::default()
    })
}
